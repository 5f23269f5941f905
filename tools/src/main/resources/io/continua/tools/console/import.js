import { preview, send } from "./api.js";
import { button, field, h, hint, panel, setOptions } from "./dom.js";
import { count } from "./format.js";
import { Outcome } from "./outcome.js";
import { Table } from "./table.js";

const KINDS = {
  staff: [
    "operators",
    "units",
    "margins",
    "capacity",
    "auction-results",
    "orders",
    "nominations",
    "prices",
    "control-prices",
  ],
  tso: ["margins", "capacity", "auction-results"],
  trader: ["orders", "nominations"],
};
const MAX_SHOWN = 500;
const COMMANDS_PER_REQUEST = 200;

/** Reads a file into commands, shows them, and sends them only when told to. */
export function importView(session) {
  const choice = (name, options) => setOptions(h("select", { name }), options);
  const settings = {
    kind: choice("kind", KINDS[session.role]),
    decimal: choice("decimal", [["", "as the file shows"], "point", "comma"]),
    dates: choice("dates", [
      ["", "as the file shows"],
      ["dmy", "day first"],
      ["mdy", "month first"],
    ]),
    sheet: h("input", { name: "sheet" }),
  };
  const ignore = h("input", { name: "ignore", placeholder: "names, with commas" });
  const file = h("input", { name: "file", type: "file", required: true });
  const sheet = h("div", { class: "sheet" });
  const [reading, sending] = [new Outcome(), new Outcome()];
  const sendButton = button("", () => sending.run(sendRest), { class: "primary" });
  const skipButton = button("Skip the refused one", () => draw(batch.next++));
  let batch;

  /** The commands before `next` have been sent or skipped. The one at `refused` failed. */
  function reset(commands = []) {
    const names = [...new Set(commands.flatMap(Object.keys))];
    const columns = names.map((name) => ({ title: name, text: (row) => row.command[name] }));
    const table = new Table([{ title: "No.", kind: "dim", text: (row) => count(row.number) }, ...columns], {
      key: (row) => row.number,
      label: "Commands",
      empty: "Nothing is waiting to be sent.",
    });
    batch = { commands, table, next: 0, refused: -1 };
    sheet.replaceChildren(table.element);
    sending.show("", "");
    draw();
  }

  function draw() {
    const { commands, table, next, refused } = batch;
    table.update(
      commands.slice(next, next + MAX_SHOWN).map((command, index) => ({ command, number: next + index + 1 })),
    );
    sendButton.textContent = `Send ${count(commands.length - next)} commands`;
    sendButton.disabled = next === commands.length;
    skipButton.hidden = refused !== next;
  }

  async function read() {
    reset();
    const query = Object.entries(settings).map(([name, control]) => [name, control.value]);
    const ignored = ignore.value.split(",").map((name) => ["ignore", name.trim()]);
    const { commands, notes } = await preview(file.files[0], [...query, ...ignored.filter(([, name]) => name)]);
    reset(commands);
    return [`Read ${count(commands.length)} commands. Nothing has been sent.`, ...notes].join(" ");
  }

  /** It stops if another file is chosen meanwhile. */
  async function sendRest() {
    const own = batch;
    reading.show("", "");
    try {
      while (own === batch && own.next < own.commands.length) {
        const some = own.commands.slice(own.next, own.next + COMMANDS_PER_REQUEST);
        await send(some);
        own.next += some.length;
        draw();
      }
      return own === batch ? "All have been sent." : `Stopped after command ${count(own.next)}.`;
    } catch (error) {
      own.refused = own.next += error.body?.done ?? 0;
      draw();
      throw new Error(`stopped at command ${count(own.next + 1)}: ${error.message}`, { cause: error });
    }
  }

  const form = reading.form(
    read,
    { class: "row", onchange: () => reset() },
    field("It holds", settings.kind),
    field("CSV, xlsx or GME XML, up to 10 MiB", file),
    field("--decimal", settings.decimal),
    field("--dates", settings.dates),
    field("--sheet", settings.sheet),
    field("--ignore", ignore),
    h("button", {}, "Preview"),
  );
  const legend = hint(
    `The next ${MAX_SHOWN} are shown. They are sent in order, and the first that is refused stops the rest.`,
  );
  reset();
  return {
    element: h(
      "div",
      { class: "view import" },
      panel("file", "File", [], form),
      panel("preview", "Preview", [skipButton, sendButton], sending.element, sheet, legend),
    ),
    keys: { Tab: "next field" },
    refresh() {},
  };
}
