// Figures and times, as the screen writes and reads them. Every time is Italy's.

const numbers = (least, most) => {
  const format = new Intl.NumberFormat("en-GB", { minimumFractionDigits: least, maximumFractionDigits: most });
  return (value) => (value === undefined ? "" : format.format(value));
};
const inItaly = (locale, parts) => new Intl.DateTimeFormat(locale, { timeZone: "Europe/Rome", ...parts });
const CLOCK = inItaly("en-GB", { timeStyle: "medium" });
const ISO_DAY = inItaly("sv-SE", { dateStyle: "short" });
const DAY_NAME = inItaly("en-GB", { weekday: "short", day: "numeric", month: "short" });
const MONTH_NAME = inItaly("en-GB", { month: "short", year: "numeric" });
const HOUR_MS = 3600000;

export const QUARTER_MS = HOUR_MS / 4;
export const price = numbers(2, 2);
export const mw = numbers(1, 3);
export const count = numbers(0, 0);
export const eur = (value) => `€${price(value)}`;
export const clock = (time) => CLOCK.format(new Date(time));
export const hourMinute = (time) => clock(time).slice(0, 5);
export const isoDay = (time) => ISO_DAY.format(new Date(time));
export const sentence = (text) => `${text[0].toUpperCase()}${text.slice(1)}.`;

const noon = (day) => Date.parse(`${day}T12:00:00Z`);
export const dayName = (day) => DAY_NAME.format(noon(day));
export const addDays = (day, days) => isoDay(noon(day) + days * 24 * HOUR_MS);

/** Italy is one or two hours ahead of UTC. */
export function midnight(day) {
  const summer = Date.parse(`${day}T00:00:00+02:00`);
  return isoDay(summer) === day ? summer : summer + HOUR_MS;
}

/** 92, 96 or 100. */
export const periodsIn = (day) => (midnight(addDays(day, 1)) - midnight(day)) / QUARTER_MS;
export const periodStart = (day, period) => midnight(day) + (period - 1) * QUARTER_MS;
export const periodName = (day, period) =>
  `${hourMinute(periodStart(day, period))}–${hourMinute(periodStart(day, period + 1))}`;

/** What a row of a board delivers. */
export function delivery(row) {
  if (row.deliveryStart) {
    return `${hourMinute(row.deliveryStart)}–${hourMinute(row.deliveryEnd)}`;
  }
  const [profile, tenor, year, ordinal] = row.contract.split("-");
  const when =
    { M: MONTH_NAME.format(noon(row.day)), Q: `Q${Number(ordinal)} ${year}`, Y: year }[tenor] ??
    `${dayName(row.day)}${row.contract.endsWith("FULL") ? "" : " ± PUN"}`;
  return `${profile === "BL" ? "Base" : "Peak"} ${when}`;
}

export function countdown(ms) {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const two = (value) => String(Math.floor(value)).padStart(2, "0");
  return seconds < 3600
    ? `${Math.floor(seconds / 60)}:${two(seconds % 60)}`
    : `${Math.floor(seconds / 3600)}h ${two((seconds / 60) % 60)}m`;
}

/** Reads a field with a decimal point or comma. What could be thousands, such as 1,000, is refused and never guessed. */
export function readNumber(input, name, decimals) {
  const text = input.value.trim();
  const parts = /^[-+]?\d{1,13}(?:([.,])(\d+))?$/.exec(text);
  const places = parts?.[2]?.length ?? 0;
  if (!parts || places > decimals || (places === 3 && parts[1] === ",")) {
    input.focus();
    throw new Error(`${name} must be a number with at most ${decimals} decimals, and no mark for thousands`);
  }
  return Number(text.replace(",", "."));
}
