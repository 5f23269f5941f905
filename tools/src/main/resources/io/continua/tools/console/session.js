import { get, send } from "./api.js";
import { addDays, dayName, isoDay } from "./format.js";

const SOONEST_MS = 2000;
const LATEST_MS = 30000;

/** Who is logged on, what they may name, and how things stood at the last refresh. */
export class Session {
  #readAt = 0;

  /** The accounts that the operator owns, with their zones and kinds. */
  accounts = new Map();

  /** Refreshes, and returns the events that have been reported since the last time. */
  async refresh() {
    const seen = this.lastEvent;
    Object.assign(this, await get("session"));
    this.#readAt = performance.now();
    const { events, missed } = this.lastEvent > seen ? await get("events", { after: seen }) : { events: [] };
    this.lastEvent = events.at(-1)?.number ?? this.lastEvent;
    if (!this.codes || missed || events.some(({ event }) => /Added$|Named$|^delegated$/.test(event))) {
      await this.#readCodes();
    }
    return events;
  }

  /** The exchange's time, in milliseconds. */
  now() {
    return Date.parse(this.time) + performance.now() - this.#readAt;
  }

  /** Tomorrow and today, as options. */
  days() {
    return [1, 0].map((ahead) => addDays(isoDay(this.now()), ahead)).map((day) => [day, dayName(day)]);
  }

  /** Every account that it may name, as options: delegated ones too. */
  accountOptions() {
    return this.codes.accounts.map((code) => [code, `${code} · ${this.accounts.get(code)?.zone ?? "delegated"}`]);
  }

  /**
   * Wraps a view's questions to the engine, each of which is journalled and counts against the firm's message rate.
   * They are asked again when their subject changes, soon after any report, and otherwise seldom.
   */
  sparingly(subject, ask) {
    let last = {};
    return async (force = false) => {
      const now = { subject: subject(), event: this.lastEvent, at: performance.now() };
      const due = now.at - last.at > (now.event === last.event ? LATEST_MS : SOONEST_MS);
      if (force || due || now.subject !== last.subject) {
        last = now;
        await ask().catch((error) => {
          last.event = undefined;
          throw error;
        });
      }
    };
  }

  async #readCodes() {
    const own = this.operator ? (await send({ cmd: "accounts" })).filter(({ event }) => event === "account") : [];
    this.accounts = new Map(own.map((account) => [account.account, account]));
    this.codes = await get("codes");
  }
}
