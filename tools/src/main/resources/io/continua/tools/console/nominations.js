import { send } from "./api.js";
import { field, h, hint, moveChoice, numberInput, panel, setOptions, sideways } from "./dom.js";
import { mw, periodName, periodsIn, readNumber } from "./format.js";
import { Outcome } from "./outcome.js";
import { Table } from "./table.js";

/** Each takes a question to the engine. */
const PERIODS_SHOWN = 8;

/** The programmes and commercial positions of some quarter-hours, as if nominations closed now, and the form. */
export function nominationsView(session) {
  const day = h("select", { name: "day", "aria-label": "Delivery day", onchange: session.refreshSoon });
  const from = h("select", { name: "from", "aria-label": "Quarter-hours", onchange: session.refreshSoon });
  const [unit, first, last] = ["unit", "first", "last"].map((name) => h("select", { name }));
  const amount = numberInput("mw");

  const when = { title: "Quarter-hour", text: (row) => `${row.period} · ${periodName(row.day, row.period)}` };
  const power = (title, name, tone) => ({ title, kind: "number", text: (row) => mw(row[name]), tone });
  const programmes = new Table(
    [
      when,
      { title: "Unit", text: (row) => row.unit },
      { title: "Nomination", kind: "dim", text: (row) => (row.explicit ? "explicit" : "implicit") },
      power("Nominated", "nominated"),
      power("Programme", "mw", (row) => (row.mw === row.nominated ? "" : "warn")),
    ],
    {
      key: (row) => `${row.period} ${row.unit}`,
      label: "Programmes",
      empty: "No sales or nominations in these hours.",
    },
  );
  const positions = new Table(
    [
      when,
      { title: "Zone", text: (row) => row.zone },
      { title: "Kind", kind: "dim", text: (row) => row.kind },
      power("Position", "mw"),
      power("Programmed", "programmed"),
      power("Balance", "balance", (row) => (row.balance === 0 ? "" : "warn")),
    ],
    {
      key: (row) => `${row.period} ${row.zone} ${row.kind}`,
      label: "Commercial positions",
      empty: "None in these hours.",
    },
  );

  const periods = () => Array.from({ length: periodsIn(day.value) }, (_, index) => index + 1);
  const ask = session.sparingly(
    () => `${day.value} ${from.value}`,
    async () => {
      const questions = periods()
        .slice(from.value - 1, from.value - 1 + PERIODS_SHOWN)
        .map((period) => ({ cmd: "programmes", day: day.value, period }));
      const answer = async (question) => (await send(question)).map((event) => ({ ...question, ...event }));
      const rows = (await Promise.all(questions.map(answer))).flat();
      programmes.update(rows.filter(({ event }) => event === "programme"));
      positions.update(rows.filter(({ event }) => event === "commercialPosition"));
    },
  );

  async function nominate() {
    const range = { first: Number(first.value), last: Number(last.value) };
    await send({ cmd: "nominate", unit: unit.value, day: day.value, ...range, mw: readNumber(amount, "MW", 3) });
    from.value = range.first - ((range.first - 1) % PERIODS_SHOWN);
    await ask(true);
    return "Nominated.";
  }

  const form =
    session.role === "trader" &&
    new Outcome().form(
      nominate,
      { class: "row" },
      field("Unit", unit),
      field("First", first),
      field("Last", last),
      field("MW", amount),
      h("button", {}, "Nominate"),
    );
  const legend = hint(
    "MW, with injection positive, as they would stand if nominations closed now. Amber marks a nomination that would be cut, or a balance left over.",
  );
  return {
    element: h(
      "div",
      { class: "view halves" },
      panel("programmes", "Programmes", [day, from], programmes.element, legend, form),
      panel("commercial", "Commercial positions", [], positions.element),
    ),
    keys: { "←→": "earlier, later", Tab: "next field" },
    onKey(event) {
      moveChoice(from, sideways(event));
      session.refreshSoon();
    },
    refresh() {
      setOptions(day, session.days());
      const options = periods().map((period) => [period, `${period} · ${periodName(day.value, period)}`]);
      const starts = options.filter((_, index) => index % PERIODS_SHOWN === 0);
      setOptions(
        from,
        starts.map(([period, label]) => [period, `Two hours from ${label.slice(-11, -6)}`]),
      );
      setOptions(first, options);
      setOptions(last, options);
      const isPortfolio = ([code]) => session.accounts.has(code) && !session.accounts.get(code).kind;
      setOptions(
        unit,
        session.accountOptions().filter((option) => !isPortfolio(option)),
      );
      return ask();
    },
  };
}
