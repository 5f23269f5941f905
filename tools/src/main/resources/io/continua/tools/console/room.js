import { send } from "./api.js";
import { h, hint, panel, setOptions, setText, sideways, svg } from "./dom.js";
import { count, hourMinute, mw, periodName, periodStart } from "./format.js";
import { Plot } from "./plot.js";

/** An account's room to sell and to buy in each quarter-hour of a day. */
export function roomView(session) {
  const account = h("select", { name: "account", "aria-label": "Account", onchange: session.refreshSoon });
  const day = h("select", { name: "day", "aria-label": "Delivery day", onchange: session.refreshSoon });
  const reading = h("p", { class: "reading", role: "status" });
  const plot = new Plot("Room in each quarter-hour");
  let shown = { periods: [], note: "The firm has no units." };
  let cursor = 0;

  const ask = session.sparingly(
    () => `${account.value} ${day.value}`,
    async () => {
      const question = { cmd: "rooms", account: account.value, day: day.value };
      const notHeld = (error) =>
        error.status === 403
          ? [{ periods: [], note: "The firm does not hold it on this day." }]
          : Promise.reject(error);
      shown = { day: question.day, ...(await send(question).catch(notHeld))[0] };
    },
  );

  function moveTo(index) {
    cursor = Math.max(0, Math.min(shown.periods.length - 1, index));
    draw();
  }

  function draw() {
    const { periods } = shown;
    if (periods.length === 0) {
      setText(reading, "");
      plot.say(shown.note);
      return;
    }
    const [up, down] = periods[Math.min(cursor, periods.length - 1)];
    setText(
      reading,
      `QH${cursor + 1}, ${periodName(shown.day, cursor + 1)}: ${mw(up)} MW to sell, ${mw(down)} MW to buy`,
    );
    const heights = periods.flatMap(([sell, buy]) => [sell, -buy]);
    const label = (value) => count(Math.abs(value));
    plot.draw(Math.min(-5, ...heights), Math.max(5, ...heights), label, (x, y) =>
      periods.flatMap(([sell, buy], index) => {
        const left = x(index / periods.length);
        const width = x((index + 1) / periods.length) - left;
        const bar = (tone, value) =>
          svg("rect", {
            class: tone,
            x: left + 1,
            width: Math.max(1, width - 2),
            y: y(Math.max(0, value)),
            height: Math.abs(y(value) - y(0)),
          });
        const onmousemove = () => index === cursor || moveTo(index);
        return [
          bar(sell < 0 ? "warn" : "sell", sell),
          bar(buy < 0 ? "warn" : "buy", -buy),
          svg("rect", { class: index === cursor ? "cursor" : "column", x: left, width, height: "100%", onmousemove }),
          ...(index % 8 === 0 ? [plot.caption(left, hourMinute(periodStart(shown.day, index + 1)), "start")] : []),
        ];
      }),
    );
  }

  const legend = hint(
    "MW that the margins still allow, after trades and open orders: to sell above the line, to buy below it. Amber is room that a cut in the margins has made negative.",
  );
  return {
    element: h("div", { class: "view" }, panel("room", "Room", [account, day], reading, plot.element, legend)),
    keys: { "←→": "quarter-hour" },
    onKey: (event) => moveTo(cursor + sideways(event)),
    async refresh() {
      setOptions(account, session.accountOptions());
      setOptions(day, session.days());
      if (account.value) {
        await ask();
      }
      draw();
    },
  };
}
