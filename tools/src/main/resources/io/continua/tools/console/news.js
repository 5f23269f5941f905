import { eur, mw, price } from "./format.js";

const words = (name) => name.toLowerCase().replaceAll("_", " ");

const NEWS = {
  fill: (e) => `${e.side === "buy" ? "Bought" : "Sold"} ${mw(e.qty)} MW of ${e.contract} at ${price(e.price)}.`,
  cancelled: (e) => `${mw(e.qty)} MW of ${e.contract} cancelled: ${words(e.reason)}.`,
  rejected: (e) => `Refused: ${e.cause}.`,
  marginCall: (e) => `Margin call: ${e.operator} has ${eur(e.eur)} on ${e.market}, and ${eur(e.coverEur)} of cover.`,
  halt: (e) => `${e.market} is halted.`,
  reopen: (e) => `${e.market} has reopened.`,
  haltNominations: () => "Nominations are halted.",
  reopenNominations: () => "Nominations have reopened.",
  suspend: (e) => `${e.operator} is suspended.`,
  reinstate: (e) => `${e.operator} is reinstated.`,
};

/** A reported event in a sentence, if it is worth one. */
export const describe = (event) => NEWS[event.event]?.(event);
