import { get } from "./api.js";
import { button, h, panel, setText } from "./dom.js";
import { clock, count, mw, price } from "./format.js";
import { Table } from "./table.js";

const marketOf = ({ contract }) => (/^\d/.test(contract) ? "XBID" : /^.L-\d/.test(contract) ? "MPEG" : "MTE");
const SIDE = { title: "Side", kind: "word", text: (row) => row.side, tone: (row) => row.side };
const CONTRACT = { title: "Contract", text: (row) => row.contract };
const PRICE = { title: "Price", kind: "number", text: (row) => price(row.price) };

/** The firm's open orders and latest trades in one market. With no ticket, they can only be read. */
export class Blotter {
  #session;
  #market;
  #orders;
  #trades;
  #count = h("span", { class: "dim" });
  #shownAt;

  constructor(session, market, ticket) {
    this.#session = session;
    this.#market = market;
    const account = market === "XBID" ? [{ title: "Account", kind: "dim", text: (row) => row.account }] : [];
    const modify = (order) => ticket.startModifying(order);
    const cancel = (order) => ticket.cancel({ cmd: "cancel", id: order.id });
    const cancelAll = () =>
      confirm(`Cancel all of ${session.operator}'s ${market} orders?`) && ticket.cancel({ cmd: "massCancel", market });
    const actions = (order) => [button("Modify", () => modify(order())), button("Cancel", () => cancel(order()))];
    this.#orders = new Table(
      [
        CONTRACT,
        SIDE,
        { title: "Open", kind: "number", text: (row) => mw(row.open) },
        PRICE,
        { title: "Filled", kind: "number dim", text: (row) => mw(row.filled) },
        ...account,
        { title: "", kind: "dim", text: (row) => (row.hibernated ? "hibernated" : row.peak && "iceberg") },
        ...(ticket ? [{ title: "", kind: "actions", build: actions }] : []),
      ],
      { key: (row) => row.id, label: "Open orders", empty: "No open orders.", onSelect: () => {} },
    );
    this.#orders.element.addEventListener("keydown", (event) => {
      const action = { m: modify, delete: cancel, backspace: cancel }[event.key.toLowerCase()];
      if (ticket && action && this.#orders.selected && !event.ctrlKey && !event.metaKey) {
        event.preventDefault();
        action(this.#orders.selected);
      }
    });
    this.#trades = new Table(
      [
        { title: "Time", kind: "dim", text: (row) => clock(row.time) },
        CONTRACT,
        SIDE,
        { title: "MW", kind: "number", text: (row) => mw(row.qty) },
        PRICE,
        ...account,
      ],
      { key: (row) => `${row.tradeId} ${row.side}`, label: "Trades", empty: "No trades." },
    );
    this.element = [
      panel("orders", "Open orders", [this.#count, ticket && button("Cancel all", cancelAll)], this.#orders.element),
      panel("trades", "Trades", [], this.#trades.element),
    ];
  }

  focus() {
    this.#orders.element.focus();
    this.#orders.select(this.#orders.selected?.id);
  }

  async refresh() {
    const lastEvent = this.#session.lastEvent;
    if (lastEvent !== this.#shownAt) {
      const [open, { trades }] = await Promise.all([get("orders"), get("trades")]);
      const here = (row) => marketOf(row) === this.#market;
      this.#orders.update(open.orders.filter(here).reverse());
      this.#trades.update(trades.filter(here));
      setText(this.#count, open.complete ? "" : `only the firm's newest ${count(open.orders.length)}`);
      this.#shownAt = lastEvent;
    }
  }
}
