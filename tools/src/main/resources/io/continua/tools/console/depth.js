import { get } from "./api.js";
import { h, panel, setText } from "./dom.js";
import { mw, price } from "./format.js";
import { Table } from "./table.js";

/** The price levels of one book. Clicking a level offers to trade with it. */
export class Depth {
  #title = h("span", { class: "dim" });
  #table;
  #levels = [];

  constructor(onPick) {
    const half = (name, tone) => [
      {
        title: "Total",
        kind: `number dim shaded ${tone}-shade`,
        text: (row) => mw(row[name]?.total),
        share: (row) => row[name]?.share,
      },
      { title: "MW", kind: "number", text: (row) => mw(row[name]?.qty) },
      { title: name === "bid" ? "Bid" : "Ask", kind: `number ${tone}`, text: (row) => price(row[name]?.price) },
    ];
    this.#table = new Table([...half("bid", "buy"), ...half("ask", "sell").reverse()], {
      key: (row) => row.rank,
      label: "Depth",
      empty: "The book is empty.",
    });
    this.#table.element.addEventListener("click", (event) => {
      const cell = event.target.closest("td");
      const name = cell?.cellIndex < 3 ? "bid" : "ask";
      const level = this.#levels[cell?.parentElement.sectionRowIndex]?.[name];
      if (level) {
        onPick(name === "bid" ? "sell" : "buy", level.price, level.total);
      }
    });
    this.element = panel("depth", "Depth", this.#title, this.#table.element);
  }

  async refresh(row, zone) {
    const empty = { bids: [], asks: [] };
    const closed = (error) => (error.status === 404 ? empty : Promise.reject(error));
    const book = row ? await get("book", { contract: row.contract, zone }).catch(closed) : empty;
    const [bids, asks] = [accumulate(book.bids), accumulate(book.asks)];
    const most = Math.max(bids.at(-1)?.total ?? 0, asks.at(-1)?.total ?? 0);
    [...bids, ...asks].forEach((level) => (level.share = level.total / most));
    const length = Math.max(bids.length, asks.length);
    this.#levels = Array.from({ length }, (_, rank) => ({ rank, bid: bids[rank], ask: asks[rank] }));
    this.#table.update(this.#levels);
    setText(this.#title, [row?.contract, zone].filter(Boolean).join(" · "));
  }
}

function accumulate(levels) {
  let kw = 0;
  return levels.map(([price, qty]) => ({ price, qty, total: (kw += Math.round(qty * 1000)) / 1000 }));
}
