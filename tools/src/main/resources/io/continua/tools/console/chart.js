import { get } from "./api.js";
import { h, panel, setText, svg } from "./dom.js";
import { clock, count, price } from "./format.js";
import { Plot } from "./plot.js";

const LEAST_RANGE = 0.2;

/** A contract's latest trades, from every zone: a line for the price, and a dot for each, by its size. */
export class Chart {
  #plot = new Plot("Trade prices");
  #summary = h("span", { class: "dim" });
  element = panel("chart", "Price", this.#summary, this.#plot.element);

  async refresh(row) {
    const trades = row ? (await get("tape", { contract: row.contract })).trades : [];
    if (trades.length === 0) {
      setText(this.#summary, "");
      this.#plot.say("No trades since the console started.");
      return;
    }
    const prices = trades.map((trade) => trade.price);
    const [low, high] = [Math.min(...prices), Math.max(...prices)];
    const [start, end] = [trades[0], trades.at(-1)].map((trade) => Date.parse(trade.time));
    const largest = Math.max(...trades.map((trade) => trade.qty));
    setText(this.#summary, `last ${count(trades.length)} trades, ${price(low)} to ${price(high)}`);
    this.#plot.draw(low - LEAST_RANGE, high + LEAST_RANGE, price, (x, y) => {
      const across = (trade) => x(end > start ? (Date.parse(trade.time) - start) / (end - start) : 1);
      const steps = trades.map((trade) => `H${across(trade)}V${y(trade.price)}`).join("");
      const dot = (trade) => ({ cx: across(trade), cy: y(trade.price), r: 1.5 + 2.5 * Math.sqrt(trade.qty / largest) });
      return [
        svg("path", { class: "line", d: `M${x(0)},${y(prices[0])}${steps}` }),
        ...trades.map((trade) => svg("circle", { class: "dot", ...dot(trade) })),
        this.#plot.caption(x(0), clock(start), "start"),
        this.#plot.caption(x(1), clock(end), "end"),
      ];
    });
  }
}
