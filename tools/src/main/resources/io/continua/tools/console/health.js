import { get } from "./api.js";
import { h, hint, panel, svg } from "./dom.js";
import { count } from "./format.js";
import { Plot } from "./plot.js";
import { Table } from "./table.js";

const SAMPLE_MS = 1000;
const SAMPLES = 300;
const WELL = ["trading", "following"];

/** Each node's state and queues, and the rate of commands while this view has been open. */
export function healthView() {
  const figure = (title, value) => ({ title, kind: "number", text: (node) => count(value(node)) });
  const table = new Table(
    [
      { title: "Node", text: (node) => node.address },
      {
        title: "State",
        text: (node) => node.state.replace("-", " "),
        tone: (node) => (WELL.includes(node.state) ? "good" : "warn"),
      },
      figure("Sequence", (node) => node.sequence),
      figure("Sessions", (node) => node.sessions),
      figure("Ring depth", (node) => node.ringDepth),
      figure("Journal lag", (node) => node.journalLag),
      figure("Feed lag", (node) => node.feedLag),
      figure("Disk free, MiB", (node) => node.diskFreeBytes && node.diskFreeBytes / 2 ** 20),
    ],
    {
      key: (node) => node.address,
      label: "Nodes",
      empty: "The console knows no node's address; start it with --monitor.",
    },
  );
  const plot = new Plot("Commands a second");
  let rates = [];
  let last = { at: -Infinity };

  function draw() {
    plot.draw(0, Math.max(10, ...rates), count, (x, y) => [
      svg("polyline", {
        class: "line",
        points: rates.map((rate, age) => `${x(1 - age / SAMPLES)},${y(rate)}`).join(" "),
      }),
      plot.caption(x(0), `${(SAMPLES * SAMPLE_MS) / 60000} minutes ago`, "start"),
      plot.caption(x(1), "now", "end"),
    ]);
  }

  const legend = hint("Depth and lags count commands. Each node serves these and more to Prometheus, at /metrics.");
  return {
    element: h(
      "div",
      { class: "view health" },
      panel("nodes", "Nodes", [], table.element, legend),
      panel("rate", "Commands a second", [], plot.element),
    ),
    async refresh() {
      if (performance.now() - last.at >= SAMPLE_MS) {
        const { nodes } = await get("health");
        const now = { at: performance.now(), sequence: Math.max(0, ...nodes.map((node) => node.sequence ?? 0)) };
        const unbroken = now.at - last.at < 5 * SAMPLE_MS && last.sequence > 0 && now.sequence >= last.sequence;
        rates = unbroken
          ? [(1000 * (now.sequence - last.sequence)) / (now.at - last.at), ...rates].slice(0, SAMPLES)
          : [];
        last = now;
        table.update(nodes);
      }
      draw();
    },
  };
}
