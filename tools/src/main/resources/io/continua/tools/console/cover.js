import { send } from "./api.js";
import { field, h, hint, numberInput, panel, setOptions } from "./dom.js";
import { addDays, count, dayName, eur, isoDay, mw, readNumber } from "./format.js";
import { Outcome } from "./outcome.js";
import { Table } from "./table.js";

export const MARKETS = ["XBID", "MPEG", "MTE"];
const DAYS_SHOWN = 7;
const NEARLY_ALL = 0.9;

/** The part of its cover that an exposure takes. */
export const used = (row) => (row.eur <= 0 ? 0 : row.eur / row.coverEur);

export const USED = {
  title: "Used",
  kind: "number shaded gauge",
  text: (row) => (row.eur > row.coverEur ? "over" : `${count(100 * used(row))}%`),
  tone: (row) => (used(row) > NEARLY_ALL ? "sell-shade" : "buy-shade"),
  share: used,
};

/** The firm's exposure against its cover, its positions and MPEG margins, and the forms that book them. */
export function coverView(session) {
  const money = (title, value) => ({ title, kind: "number", text: (row) => eur(value(row)) });
  const power = (title, name) => ({ title, kind: "number", text: (row) => mw(row[name]) });
  const exposures = new Table(
    [
      { title: "Market", text: (row) => row.market },
      money("Exposure", (row) => row.eur),
      money("Cover", (row) => row.coverEur),
      money("Free", (row) => row.coverEur - row.eur),
      USED,
    ],
    { key: (row) => row.market, label: "Exposure", empty: "" },
  );
  const positions = new Table(
    [{ title: "Contract", text: (row) => row.contract }, power("MW, sold less bought", "mw")],
    {
      key: (row) => row.contract,
      label: "Positions",
      empty: "No positions.",
    },
  );
  const margins = new Table(
    [
      { title: "Day", text: (row) => dayName(row.day) },
      power("To sell", "up"),
      power("Left", "upLeft"),
      power("To buy", "down"),
      power("Left", "downLeft"),
    ],
    { key: (row) => row.day, label: "MPEG margins", empty: "" },
  );
  const days = () => Array.from({ length: DAYS_SHOWN }, (_, index) => addDays(isoDay(session.now()), index + 1));

  const ask = session.sparingly(
    () => days()[0],
    async () => {
      const listed = days();
      const answers = await send([
        ...MARKETS.map((market) => ({ cmd: "exposure", market })),
        ...listed.map((day) => ({ cmd: "bookedRoom", day })),
        { cmd: "positions" },
      ]);
      const of = (name) => answers.filter(({ event }) => event === name);
      exposures.update(of("exposure").map((answer, index) => ({ ...answer, market: MARKETS[index] })));
      margins.update(of("bookedRoom").map((answer, index) => ({ ...answer, day: listed[index] })));
      positions.update(of("position"));
    },
  );

  const form = (label, command, ...fields) =>
    session.role === "trader" &&
    new Outcome().form(
      () =>
        send(command())
          .then(() => ask(true))
          .then(() => "Done."),
      { class: "row" },
      ...fields,
      h("button", {}, label),
    );
  const [booking, allotment, up, down] = ["booking", "allotment", "up", "down"].map((name) => numberInput(name));
  const market = setOptions(h("select", { name: "market" }), MARKETS);
  const day = h("select", { name: "day" });

  return {
    element: h(
      "div",
      { class: "view cover" },
      panel(
        "exposure",
        "Exposure and cover",
        [],
        exposures.element,
        hint(
          "XBID's cover is what the firm has booked of its allotment. In MPEG and MTE it is the usable part of the allotment.",
        ),
        form(
          "Book",
          () => ({ cmd: "bookGuarantee", eur: readNumber(booking, "the booking", 2) }),
          field("XBID booking in all, EUR", booking),
        ),
        form(
          "Allot",
          () => ({ cmd: "allot", market: market.value, eur: readNumber(allotment, "the allotment", 2) }),
          field("Market", market),
          field("Allotment in all, EUR", allotment),
        ),
      ),
      panel(
        "margins",
        "MPEG margins booked, MW",
        [],
        margins.element,
        form(
          "Book",
          () => ({
            cmd: "bookMargin",
            day: day.value,
            up: readNumber(up, "MW to sell", 3),
            down: readNumber(down, "MW to buy", 3),
          }),
          field("Day", day),
          field("MW to sell", up),
          field("MW to buy", down),
        ),
      ),
      panel("positions", "Positions", [], positions.element),
    ),
    keys: { Tab: "next field" },
    refresh() {
      setOptions(
        day,
        days().map((each) => [each, dayName(each)]),
      );
      return ask();
    },
  };
}
