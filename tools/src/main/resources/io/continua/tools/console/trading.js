import { Blotter } from "./blotter.js";
import { Board } from "./board.js";
import { Chart } from "./chart.js";
import { Depth } from "./depth.js";
import { h } from "./dom.js";
import { Ticket } from "./ticket.js";

/** One market's board, with the chosen contract's depth and chart; and, for a firm, its orders and trades. */
export function tradingView(session, market) {
  const ticket = session.role === "trader" ? new Ticket(session, market) : null;
  const blotter = session.operator ? new Blotter(session, market, ticket) : null;
  const depth = new Depth((side, price, qty) => ticket?.start(side, price, qty));
  const chart = new Chart();
  const board = new Board(session, market, session.refreshSoon);

  const start = (side) => ticket.start(side, board.selected?.[side === "buy" ? "ask" : "bid"]);
  const actions = {
    ...(market === "XBID" && { z: () => board.focusZone(), d: () => board.nextDay() }),
    ...(blotter && { o: () => blotter.focus() }),
    ...(ticket && { b: () => start("buy"), s: () => start("sell"), escape: () => ticket.stopModifying() }),
  };

  return {
    element: h(
      "div",
      { class: `view trading ${ticket ? "with-ticket" : ""} ${blotter ? "with-blotter" : ""}` },
      board.element,
      depth.element,
      chart.element,
      ticket?.element,
      blotter?.element,
    ),
    keys: {
      "↑↓": "contract",
      ...(market === "XBID" && { Z: "zone", D: "day" }),
      ...(ticket && { B: "buy", S: "sell", O: "orders", M: "modify", Del: "cancel" }),
    },
    onKey(event) {
      const action = actions[event.key.toLowerCase()];
      if (action) {
        event.preventDefault();
        action();
      } else {
        board.onKey(event);
      }
    },
    async refresh() {
      await board.refresh();
      ticket?.follow(board);
      await Promise.all([depth.refresh(board.selected, board.zone), chart.refresh(board.selected), blotter?.refresh()]);
    },
  };
}
