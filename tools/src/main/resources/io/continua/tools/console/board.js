import { get } from "./api.js";
import { h, panel, setOptions } from "./dom.js";
import { countdown, dayName, delivery, mw, price } from "./format.js";
import { Table } from "./table.js";

const CLOSING_MS = 5 * 60000;
const FRESH_MS = 1000;
const isHour = (row) => row.last > row.first;
/** A contract's code without its day, which the row has already. */
const shortName = (row) => row.contract.replace(/^\d{8}-|-\d{4}-\d\d-\d\d/, "");
const inTimeOrder = (a, b) => (a.first ? a.first - b.first || b.last - a.last : 0);

/** A market's contracts that are trading, one of which is chosen. */
export class Board {
  #session;
  #market;
  #table;
  #zone = h("select", { name: "zone", "aria-label": "Zone" });
  #day = h("select", { name: "day", "aria-label": "Delivery day" });
  #product = setOptions(h("select", { name: "product", "aria-label": "Products" }), [
    ["", "Hours and quarters"],
    ["true", "Hours"],
    ["false", "Quarter-hours"],
  ]);

  constructor(session, market, onChange) {
    this.#session = session;
    this.#market = market;
    const left = (row) => Date.parse(row.closesAt) - session.now();
    const columns = [
      { title: "Delivery", text: delivery, tone: (row) => (isHour(row) ? "hour" : "") },
      { title: "Contract", kind: "dim", text: shortName },
      { title: "MW", kind: "number", text: (row) => mw(row.bidQty) },
      { title: "Bid", kind: "number buy", text: (row) => price(row.bid) },
      { title: "Ask", kind: "number sell", text: (row) => price(row.ask) },
      { title: "MW", kind: "number", text: (row) => mw(row.askQty) },
      { title: "Last", kind: "number", text: (row) => price(row.lastTrade?.price), tone: (row) => this.#fresh(row) },
      market === "XBID"
        ? { title: "MW", kind: "number dim", text: (row) => mw(row.lastTrade?.qty) }
        : { title: "Control", kind: "number dim", text: (row) => price(row.controlPrice) },
      {
        title: "Closes in",
        kind: "number",
        text: (row) => (row.halted ? "Halted" : countdown(left(row))),
        tone: (row) => (row.halted || left(row) < CLOSING_MS ? "warn" : "dim"),
      },
    ];
    const empty = `No ${market} contract is trading now.`;
    this.#table = new Table(columns, { key: (row) => row.contract, label: "Contracts", empty, onSelect: onChange });
    const filters = market === "XBID" ? [this.#zone, this.#day, this.#product] : [];
    filters.forEach((filter) => filter.addEventListener("change", onChange));
    this.element = panel("board", `${market} board`, filters, this.#table.element);
  }

  get selected() {
    return this.#table.selected;
  }

  /** Empty in a market without zones. */
  get zone() {
    return this.#zone.value;
  }

  set zone(code) {
    this.#zone.value = code;
  }

  focusZone() {
    this.#zone.focus();
  }

  nextDay() {
    this.#day.selectedIndex = (this.#day.selectedIndex + 1) % this.#day.length;
    this.#session.refreshSoon();
  }

  onKey(event) {
    this.#table.onKey(event);
  }

  async refresh() {
    const zoned = this.#market === "XBID";
    if (zoned) {
      const first = this.zone === "";
      setOptions(this.#zone, this.#session.codes.zones);
      this.zone = (first && this.#session.accounts.values().next().value?.zone) || this.zone;
    }
    const { contracts } = await get("board", { market: this.#market, zone: this.zone });
    const days = [...new Set(contracts.map((row) => row.day))].sort();
    setOptions(
      this.#day,
      days.map((day) => [day, dayName(day)]),
    );
    const wanted = (row) => row.day === this.#day.value && this.#product.value !== String(!isHour(row));
    this.#table.update(zoned ? contracts.filter(wanted).sort(inTimeOrder) : contracts);
    if (!this.selected) {
      this.#table.select();
    }
  }

  #fresh(row) {
    return row.lastTrade && this.#session.now() - Date.parse(row.lastTrade.time) < FRESH_MS ? "fresh" : "";
  }
}
