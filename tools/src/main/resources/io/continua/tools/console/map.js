import { get } from "./api.js";
import { h, hint, moveChoice, panel, setOptions, sideways, svg } from "./dom.js";
import { count, dayName, delivery, mw, price } from "./format.js";
import { outlines, places, VIEW_BOX } from "./italy.js";
import { Table } from "./table.js";

const BOX = { width: 104, height: 36 };

/** The zones in one XBID contract: their best prices, the flows between them, and the borders that are full. */
export function mapView(session) {
  const contract = h("select", { name: "contract", "aria-label": "Contract", onchange: session.refreshSoon });
  const network = svg("g");
  const land = outlines().map((points) => svg("polygon", { class: "land", points }));
  const drawing = svg("svg", { viewBox: VIEW_BOX, role: "img", "aria-label": "Zones and flows" }, land, network);
  const room = (title, name) => ({
    title,
    kind: "number",
    text: (row) => (row[name] === 0 ? "full" : mw(row[name])),
    tone: (row) => (row[name] === 0 ? "warn" : ""),
  });
  const table = new Table(
    [
      { title: "Border", text: (row) => `${row.from} → ${row.to}` },
      { title: "Flow", kind: "number", text: (row) => mw(row.flow) },
      room("Free this way", "available"),
      room("Free back", "back"),
    ],
    { key: (row) => [row.from, row.to].sort().join(" "), label: "Borders", empty: "No XBID contract is trading now." },
  );

  const legend = hint(
    "Arrows show the net MW that XBID's trades send. An amber border is congested: it has no room left in one direction or both. Under each zone are its best bid and ask.",
  );
  return {
    element: h(
      "div",
      { class: "view map" },
      panel("zones", "Zones", contract, h("div", { class: "plot" }, drawing)),
      panel("borders", "Borders, MW", [], table.element, legend),
    ),
    keys: { "←→": "contract" },
    onKey(event) {
      moveChoice(contract, sideways(event));
      session.refreshSoon();
    },
    async refresh() {
      const { contracts } = await get("board", { market: "XBID", zone: session.codes.zones[0] });
      setOptions(
        contract,
        contracts.map((row) => [row.contract, `${dayName(row.day)} ${delivery(row)}`]),
      );
      const grid = contract.value ? await get("grid", { contract: contract.value }) : { zones: [], borders: [] };
      const at = places(grid.zones.map(({ zone }) => zone));
      const borders = alongTheFlow(grid.borders);
      table.update(borders);
      network.replaceChildren(
        ...borders.map((border) => drawBorder(border, at.get(border.from), at.get(border.to))),
        ...grid.zones.map((zone) => drawZone(zone, at.get(zone.zone))),
      );
    },
  };
}

/** Each border once, pointing the way that its energy goes, and in an order that flows do not change. */
function alongTheFlow(links) {
  return links
    .filter((link) => link.from < link.to)
    .map((link) => [link, links.find((back) => back.from === link.to && back.to === link.from)])
    .map(([link, back]) => (link.flow < 0 ? { ...back, back: link.available } : { ...link, back: back.available }));
}

function drawBorder({ flow, available, back }, [x1, y1], [x2, y2]) {
  const middle = `translate(${(x1 + x2) / 2} ${(y1 + y2) / 2})`;
  const angle = Math.atan2(y2 - y1, x2 - x1);
  const aside = Math.sin(angle) > 0 ? 24 : -24;
  const label = { x: aside * Math.sin(angle), y: 4 - aside * Math.cos(angle) * 0.7 };
  return svg(
    "g",
    { class: `border ${available === 0 || back === 0 ? "congested" : ""} ${flow > 0 ? "flowing" : ""}` },
    svg("line", { x1, y1, x2, y2, "stroke-width": 1.5 + Math.min(5, Math.sqrt(flow) / 3) }),
    flow > 0 && svg("path", { d: "M10,0 -8,9 -8,-9Z", transform: `${middle} rotate(${(angle * 180) / Math.PI})` }),
    flow > 0 && svg("text", { transform: middle, ...label }, flow < 10 ? mw(flow) : count(flow)),
  );
}

function drawZone({ zone, bid, ask }, [x, y]) {
  return svg(
    "g",
    { class: "zone", transform: `translate(${x} ${y})` },
    svg("rect", { x: -BOX.width / 2, y: -BOX.height / 2, ...BOX, rx: 4 }),
    svg("text", { class: "code", y: -3 }, zone),
    svg(
      "text",
      { y: 12 },
      svg("tspan", { class: "buy" }, price(bid) || "–"),
      " / ",
      svg("tspan", { class: "sell" }, price(ask) || "–"),
    ),
  );
}
