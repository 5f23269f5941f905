import { controlView } from "./control.js";
import { coverView } from "./cover.js";
import { button, h, setText } from "./dom.js";
import { clock, dayName, isoDay, sentence } from "./format.js";
import { healthView } from "./health.js";
import { importView } from "./import.js";
import { mapView } from "./map.js";
import { describe } from "./news.js";
import { nominationsView } from "./nominations.js";
import { roomView } from "./room.js";
import { Session } from "./session.js";
import { tradingView } from "./trading.js";

const REFRESH_MS = 400;
const anyone = () => true;
const firms = (session) => session.operator;
const staff = (session) => session.role === "staff";

// A view is made when it is first shown. It has an `element` and `refresh()`, and may have `keys` and `onKey(event)`.
const VIEWS = [
  ["XBID", anyone, (session) => tradingView(session, "XBID")],
  ["MPEG", anyone, (session) => tradingView(session, "MPEG")],
  ["MTE", anyone, (session) => tradingView(session, "MTE")],
  ["Map", anyone, mapView],
  ["Room", firms, roomView],
  ["Cover", firms, coverView],
  ["Nominations", firms, nominationsView],
  ["Control", staff, controlView],
  ["Import", (session) => session.role !== "drop-copy", importView],
  ["Health", staff, healthView],
];

/** The frame around the views: tabs, the clock, the state of the connection and the latest report. */
class Screen {
  #session = new Session();
  #tabs = [];
  #current;
  #nav = h("nav", { "aria-label": "Views" });
  #main = h("main");
  #clock = h("span", { class: "clock" });
  #link = h("span", { class: "link" });
  #user = h("span", { class: "user" });
  #banner = h("div", { class: "banner", role: "alert" });
  #news = h("span", { class: "news", role: "status" });
  #keys = h("span", { class: "keys" });
  #wake = () => {};
  #leaving = false;

  /** Resolves with the reason that the session ended, which is empty if the user logged off. */
  async run() {
    const listening = new AbortController();
    document.addEventListener("keydown", (event) => this.#onKey(event), { signal: listening.signal });
    this.#build();
    try {
      while (!this.#leaving) {
        const pause = new Promise((resolve) => setTimeout((this.#wake = resolve), REFRESH_MS));
        await this.#refresh();
        await pause;
      }
      return "";
    } catch (unauthorised) {
      return unauthorised.message;
    } finally {
      listening.abort();
    }
  }

  #build() {
    const leave = () => {
      this.#leaving = true;
      this.#wake();
    };
    this.#session.refreshSoon = () => this.#wake();
    const brand = h("h1", { class: "brand" }, "Continua");
    document.body.replaceChildren(
      h("header", { class: "bar" }, brand, this.#nav, this.#clock, this.#link, this.#user, button("Log off", leave)),
      this.#banner,
      this.#main,
      h("footer", {}, this.#news, this.#keys),
    );
  }

  async #refresh() {
    const session = this.#session;
    let trouble = "";
    try {
      const news = (await session.refresh()).map(describe).findLast(Boolean);
      setText(this.#news, news ? `${clock(session.now())}  ${news}` : this.#news.textContent);
      setText(this.#clock, `${dayName(isoDay(session.now()))}  ${clock(session.now())}`);
      if (this.#tabs.length === 0) {
        this.#buildTabs();
      }
      if (!session.connected) {
        trouble = "the exchange is out of reach";
      } else if (!session.marketData) {
        trouble = "market data has stopped";
      }
      await this.#current.view.refresh();
    } catch (error) {
      if (error.status === 401) {
        throw error;
      }
      trouble ||= error.message;
    }
    const connected = trouble === "";
    document.body.classList.toggle("stale", !connected);
    setText(this.#link, connected ? "Live" : "Disconnected");
    setText(this.#banner, connected ? "" : `${sentence(trouble)} What you see may be out of date. Trying again…`);
  }

  #buildTabs() {
    const { user, role, operator } = this.#session;
    this.#user.textContent = `${user} · ${operator ?? role}${role === "drop-copy" ? " · read only" : ""}`;
    this.#tabs = VIEWS.filter(([, allowed]) => allowed(this.#session)).map(([name, , make], index) => {
      const tab = { name, make };
      tab.button = button([h("kbd", {}, String(index + 1)), name], () => this.#show(tab), { "data-view": name });
      return tab;
    });
    this.#nav.replaceChildren(...this.#tabs.map((tab) => tab.button));
    this.#show(this.#tabs.find((tab) => `#${tab.name}` === location.hash) ?? this.#tabs[0]);
  }

  #show(tab) {
    tab.view ??= tab.make(this.#session);
    this.#current = tab;
    this.#tabs.forEach((each) => each.button.setAttribute("aria-current", each === tab));
    this.#main.replaceChildren(tab.view.element);
    const keys = { [`1–${this.#tabs.length}`]: "views", ...tab.view.keys, Esc: "leave a field" };
    this.#keys.replaceChildren(...Object.entries(keys).flatMap(([key, does]) => [h("kbd", {}, key), does]));
    history.replaceState(null, "", `#${tab.name}`);
    this.#wake();
  }

  #onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    const tab = this.#tabs[Number(event.key) - 1];
    if (event.key === "Escape") {
      document.activeElement.blur();
    } else if (event.target.matches("input, select")) {
      return;
    } else if (tab) {
      this.#show(tab);
      return;
    }
    this.#current?.view.onKey?.(event);
  }
}

export const runScreen = () => new Screen().run();
