import { send } from "./api.js";
import { button, field, h, numberInput, panel, setOptions, setText } from "./dom.js";
import { dayName, delivery, mw, price, readNumber } from "./format.js";
import { Outcome } from "./outcome.js";

const KINDS = [
  ["", "Limit"],
  ["IOC", "Immediate or cancel"],
  ["FOK", "Fill or kill"],
  ["iceberg", "Iceberg"],
];

/** Microseconds, with the last three digits drawn by lot: two traders of one firm are unlikely to meet. */
const newId = () => String(Date.now() * 1000 + Math.floor(Math.random() * 1000));

/** The form for a new order in the chosen contract, or for a change to an open one. */
export class Ticket {
  #session;
  #market;
  #board;
  #zone;
  #chosen;
  #side = "buy";
  #modifying = null;
  #contract = h("strong");
  #delivery = h("span", { class: "dim" });
  #sides = ["buy", "sell"].map((side) => button(side, () => this.start(side), { class: `side ${side}` }));
  #account = h("select", { name: "account", onchange: () => this.#showAccountsZone() });
  #qty = numberInput("qty");
  #price = numberInput("price");
  #kind = h("select", { name: "kind", onchange: () => this.#draw() });
  #peak = numberInput("peak");
  #submit = h("button");
  #outcome = new Outcome();

  constructor(session, market) {
    this.#session = session;
    this.#market = market;
    const zoned = market === "XBID";
    setOptions(this.#kind, { XBID: KINDS, MPEG: KINDS.slice(0, 1), MTE: [KINDS[0], ["any", "At any price"]] }[market]);
    const form = this.#outcome.form(
      () => (this.#modifying ? this.#modify() : this.#order()),
      { oninput: () => this.#draw() },
      h("div", { class: "subject" }, this.#contract, this.#delivery),
      h("div", { class: "pair" }, this.#sides),
      h("div", { class: "pair" }, field("MW", this.#qty), field("EUR/MWh", this.#price)),
      h("div", { class: "pair" }, zoned && field("Account", this.#account), field("Type", this.#kind)),
      field("MW to show", this.#peak),
      this.#submit,
    );
    this.element = panel("ticket", "Order", [], form);
    this.#draw();
  }

  /** The account follows the board's zone, where the firm has one there. */
  follow(board) {
    this.#board = board;
    setOptions(this.#account, this.#session.accountOptions());
    if (board.zone !== this.#zone && this.#zoneOfAccount() !== board.zone) {
      const local = [...this.#session.accounts.values()].find((account) => account.zone === board.zone);
      this.#account.value = local?.account ?? this.#account.value;
    }
    this.#zone = board.zone;
    this.#noteContract();
    this.#draw();
  }

  start(side, limit, qty) {
    this.stopModifying();
    this.#fill(side, limit, qty);
  }

  startModifying(order) {
    this.#modifying = order;
    this.#fill(order.side, order.price, order.open);
  }

  stopModifying() {
    if (this.#modifying) {
      this.#modifying = null;
      this.#price.value = "";
    }
    this.#draw();
  }

  /** Cancels these orders, and says how it went. */
  cancel(command) {
    return this.#outcome.run(async () => {
      const cancelled = (await this.#send(command)).filter(({ event }) => event === "cancelled").length;
      return cancelled === 1 ? "Cancelled." : `Cancelled ${cancelled} orders.`;
    });
  }

  /** A price is for one contract. The board moves on by itself when that closes, and the price must not go along. */
  #noteContract() {
    const contract = this.#board?.selected?.contract;
    if (contract !== this.#chosen && !this.#modifying) {
      this.#price.value = "";
    }
    this.#chosen = contract;
  }

  #fill(side, limit, qty) {
    this.#noteContract();
    this.#side = side;
    this.#price.value = limit?.toFixed(2) ?? this.#price.value;
    this.#qty.value = qty ?? this.#qty.value;
    this.#outcome.show("", "");
    this.#draw();
    this.#qty.focus();
    this.#qty.select();
  }

  #zoneOfAccount() {
    return this.#session.accounts.get(this.#account.value)?.zone;
  }

  #showAccountsZone() {
    this.#board.zone = this.#zoneOfAccount() ?? this.#board.zone;
    this.#session.refreshSoon();
  }

  #draw() {
    const row = this.#board?.selected;
    const order = this.#modifying;
    const kind = order ? "" : this.#kind.value;
    const when = row ? `${row.deliveryStart ? `${dayName(row.day)} ` : ""}${delivery(row)}` : "";
    setText(this.#contract, order?.contract ?? row?.contract ?? "No contract");
    setText(this.#delivery, order ? "Modifying; Esc gives up" : when);
    this.#sides.forEach((each) => each.setAttribute("aria-pressed", each.textContent === this.#side));
    this.#account.disabled = this.#kind.disabled = order !== null;
    this.#price.disabled = kind === "any";
    this.#peak.parentElement.hidden = kind !== "iceberg";
    const terms = `${this.#qty.value || "…"} MW at ${kind === "any" ? "any price" : this.#price.value || "…"}`;
    const verb = { buy: "Buy", sell: "Sell" }[this.#side];
    setText(this.#submit, `${order ? "Change to" : verb} ${terms}`);
    this.#submit.className = `primary ${this.#side}`;
    this.#submit.disabled = !order && !row;
  }

  async #order() {
    const kind = this.#kind.value;
    const order = {
      cmd: "order",
      id: newId(),
      contract: this.#contract.textContent,
      account: this.#market === "XBID" ? this.#account.value || undefined : undefined,
      side: this.#side,
      qty: readNumber(this.#qty, "MW", 1),
      price: kind === "any" ? undefined : readNumber(this.#price, "the price", 2),
      tif: ["IOC", "FOK"].includes(kind) ? kind : undefined,
      peak: kind === "iceberg" ? readNumber(this.#peak, "MW to show", 1) : undefined,
    };
    return summary(order, order.qty, await this.#send(order));
  }

  /** A modification states the order's total, so a fill that crosses with it is not traded twice. */
  async #modify() {
    const order = this.#modifying;
    const open = readNumber(this.#qty, "MW", 1);
    const qty = Math.round(10 * (open + order.filled)) / 10;
    const events = await this.#send({
      cmd: "modify",
      id: order.id,
      qty,
      price: readNumber(this.#price, "the price", 2),
    });
    this.stopModifying();
    return summary(order, events.find(({ event }) => event === "modified")?.open ?? open, events);
  }

  /** Leaving the form keeps a second Enter from sending the order again. */
  async #send(command) {
    const events = await send(command);
    if (this.element.contains(document.activeElement)) {
      document.activeElement.blur();
    }
    this.#session.refreshSoon();
    return events;
  }
}

function summary(order, qty, events) {
  const own = events.filter((event) => event.id === order.id);
  const fills = own.filter(({ event }) => event === "fill");
  const traded = fills.reduce((sum, fill) => sum + fill.qty, 0);
  const mean = fills.reduce((sum, fill) => sum + fill.qty * fill.price, 0) / traded;
  const left = fills.at(-1)?.open ?? qty;
  const rest = own.some(({ event }) => event === "cancelled") ? "did not trade, and is cancelled" : "is in the book";
  return [
    traded > 0 && `${order.side === "buy" ? "Bought" : "Sold"} ${mw(traded)} MW at ${price(mean)}.`,
    left > 0 && `${mw(left)} MW ${rest}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
