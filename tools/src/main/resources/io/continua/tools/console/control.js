import { get, send } from "./api.js";
import { MARKETS, USED, used } from "./cover.js";
import { button, field, h, hint, numberInput, panel } from "./dom.js";
import { count, eur, price, readNumber } from "./format.js";
import { Outcome } from "./outcome.js";
import { Table } from "./table.js";

const MAX_OPERATORS_SHOWN = 500;

/** The staff's desk: halts, control prices, margin calls and suspensions. */
export function controlView(session) {
  const parts = [marketsPanel(session), controlPricesPanel(session), operatorsPanels(session)];
  return {
    element: h("div", { class: "view control" }, ...parts.map((part) => part.element)),
    keys: { Tab: "next control" },
    async refresh() {
      const zone = session.codes.zones[0];
      const boards = await Promise.all(MARKETS.map((market) => get("board", { market, zone })));
      await Promise.all(parts.map((part) => part.refresh(boards.map((board) => board.contracts))));
    },
  };
}

/** Sends a command that is hard to take back, once the user has confirmed it. */
function confirmed(session, outcome, question, command) {
  if (confirm(question)) {
    outcome.run(async () => {
      await send(command);
      session.refreshSoon();
      return "Done.";
    });
  }
}

function marketsPanel(session) {
  const outcome = new Outcome();
  const action = (verb, current) =>
    button(verb, () => {
      const { name, contracts } = current();
      const command = contracts
        ? { cmd: verb.toLowerCase(), market: name }
        : { cmd: `${verb.toLowerCase()}Nominations` };
      confirmed(session, outcome, `${verb} ${name}?`, command);
    });
  const halted = (row) => row.contracts?.some((contract) => contract.halted);
  const state = (row) =>
    row.contracts.length === 0 ? "no session" : `${count(row.contracts.length)} contracts trading`;
  const table = new Table(
    [
      { title: "Market", text: (row) => row.name },
      {
        title: "State",
        text: (row) => row.contracts && (halted(row) ? "halted" : state(row)),
        tone: (row) => (halted(row) ? "warn" : "dim"),
      },
      { title: "", kind: "actions", build: (current) => [action("Halt", current), action("Reopen", current)] },
    ],
    { key: (row) => row.name, label: "Markets", empty: "" },
  );
  return {
    element: panel("markets", "Markets", [], table.element, outcome.element),
    refresh: (boards) =>
      table.update([...MARKETS.map((name, index) => ({ name, contracts: boards[index] })), { name: "Nominations" }]),
  };
}

function controlPricesPanel(session) {
  const contract = h("input", { name: "contract", autocomplete: "off", required: true, placeholder: "BL-M-2027-01" });
  const amount = numberInput("price");
  const figure = (title, value) => ({ title, kind: "number", text: (row) => price(value(row)) });
  const table = new Table(
    [
      { title: "Contract", text: (row) => row.contract },
      figure("Control", (row) => row.controlPrice),
      figure("Bid", (row) => row.bid),
      figure("Ask", (row) => row.ask),
      figure("Last", (row) => row.lastTrade?.price),
    ],
    {
      key: (row) => row.contract,
      label: "Control prices",
      empty: "MTE and MPEG are not in session.",
      onSelect: (row) => (contract.value = row.contract),
    },
  );
  const set = async () => {
    await send({ cmd: "controlPrice", contract: contract.value.trim(), price: readNumber(amount, "the price", 2) });
    session.refreshSoon();
    return "Set.";
  };
  const form = new Outcome().form(
    set,
    { class: "row" },
    field("Contract", contract),
    field("EUR/MWh", amount),
    h("button", {}, "Set"),
  );
  return {
    element: panel("prices", "Control prices", [], table.element, form),
    refresh: ([, daily, forward]) => table.update([...forward, ...daily]),
  };
}

function operatorsPanels(session) {
  const outcome = new Outcome();
  const search = h("input", { type: "search", "aria-label": "Find an operator", placeholder: "Find", oninput: draw });
  const name = { title: "Operator", text: (row) => row.operator };
  const money = (title, value, tone) => ({ title, kind: `number ${tone}`, text: (row) => eur(value(row)) });
  const calls = new Table(
    [
      name,
      { title: "Market", text: (row) => row.market },
      money("Exposure", (row) => row.eur, ""),
      money("Cover", (row) => row.coverEur, ""),
      money("Short by", (row) => row.eur - row.coverEur, "warn"),
    ],
    {
      key: (row) => `${row.operator} ${row.market}`,
      label: "Margin calls",
      empty: "Every operator is within its cover.",
    },
  );
  const gauge = (title, index) => {
    const ofMarket = (figure) => (row) => figure(row.markets[index]);
    return { ...USED, title, text: ofMarket(USED.text), tone: ofMarket(USED.tone), share: ofMarket(used) };
  };
  const action = (verb, current) =>
    button(verb, () => {
      const { operator } = current();
      confirmed(session, outcome, `${verb} ${operator}?`, { cmd: verb.toLowerCase(), operator });
    });
  const operators = new Table(
    [
      name,
      {
        title: "State",
        text: (row) => (row.suspended ? "suspended" : "active"),
        tone: (row) => (row.suspended ? "warn" : "dim"),
      },
      ...MARKETS.map(gauge),
      { title: "", kind: "actions", build: (current) => [action("Suspend", current), action("Reinstate", current)] },
    ],
    { key: (row) => row.operator, label: "Operators", empty: "No operators." },
  );
  let standings = [];

  function draw() {
    const found = standings.filter((row) => row.operator.toLowerCase().includes(search.value.toLowerCase()));
    operators.update(found.slice(0, MAX_OPERATORS_SHOWN));
    const markets = standings.flatMap((row) => row.markets.map((market) => ({ ...market, operator: row.operator })));
    calls.update(markets.filter((row) => row.eur > row.coverEur));
  }

  const ask = session.sparingly(
    () => "",
    async () => {
      standings = await send({ cmd: "standings" });
      draw();
    },
  );
  const legend = hint(
    `The part of its cover that each uses. At most ${MAX_OPERATORS_SHOWN} are listed; search for others.`,
  );
  return {
    element: [
      panel("calls", "Margin calls", [], calls.element),
      panel("operators", "Operators", search, operators.element, legend, outcome.element),
    ],
    refresh: () => ask(),
  };
}
