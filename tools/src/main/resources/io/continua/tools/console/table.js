import { h, setText } from "./dom.js";

const PAGE_ROWS = 16;

/**
 * A table that is updated in place, so that focus and scrolling outlast each refresh.
 *
 * A column has a `title`, and either `text(row)` or `build(current)`, which makes a cell's elements once; `current()`
 * is then the row. It may have a `kind`, a `tone(row)` and a `share(row)`, the part of the cell to shade.
 */
export class Table {
  #columns;
  #options;
  #body = h("tbody");
  #empty = h("p", { class: "empty" });
  #lines = new Map();
  #selected;

  /** The options are `key(row)`, `label` and `empty`; and, for one whose rows can be chosen, `onSelect(row)`. */
  constructor(columns, options) {
    this.#columns = columns;
    this.#options = options;
    const titles = columns.map((column) => h("th", { class: column.kind, scope: "col" }, column.title));
    this.element = h(
      "div",
      { class: "scroll", tabindex: 0, onkeydown: (event) => this.onKey(event) },
      h(
        "table",
        { role: options.onSelect && "grid", "aria-label": options.label },
        h("thead", {}, h("tr", {}, titles)),
        this.#body,
      ),
      this.#empty,
    );
  }

  get selected() {
    return this.#lines.get(this.#selected)?.row;
  }

  update(rows) {
    const lines = new Map();
    for (const row of rows) {
      const key = this.#options.key(row);
      lines.set(key, this.#draw(this.#lines.get(key) ?? this.#newLine(key), row));
    }
    this.#lines.forEach((line, key) => lines.has(key) || line.element.remove());
    let next = this.#body.firstChild;
    for (const line of lines.values()) {
      if (line.element === next) {
        next = next.nextSibling;
      } else {
        this.#body.insertBefore(line.element, next);
      }
    }
    this.#lines = lines;
    setText(this.#empty, rows.length === 0 ? this.#options.empty : "");
  }

  /** With no key, the first row. */
  select(key = this.#lines.keys().next().value) {
    const line = this.#lines.get(key);
    if (line) {
      this.#lines.get(this.#selected)?.element.removeAttribute("aria-selected");
      this.#selected = key;
      line.element.setAttribute("aria-selected", "true");
      line.element.scrollIntoView({ block: "nearest" });
      this.#options.onSelect(line.row);
    }
  }

  onKey(event) {
    const steps = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -PAGE_ROWS,
      PageDown: PAGE_ROWS,
      Home: -Infinity,
      End: Infinity,
    };
    if (this.#options.onSelect && event.key in steps && !event.defaultPrevented) {
      const keys = [...this.#lines.keys()];
      event.preventDefault();
      this.select(keys[Math.max(0, Math.min(keys.length - 1, keys.indexOf(this.#selected) + steps[event.key]))]);
    }
  }

  #newLine(key) {
    const line = {};
    const cells = this.#columns.map((column) =>
      h(
        "td",
        {},
        column.build?.(() => line.row),
      ),
    );
    const onmousedown = () => this.#options.onSelect && this.select(key);
    line.element = h("tr", { onmousedown, "aria-selected": key === this.#selected && "true" }, cells);
    return line;
  }

  #draw(line, row) {
    line.row = row;
    this.#columns.forEach((column, index) => {
      const cell = line.element.children[index];
      cell.className = `${column.kind ?? ""} ${column.tone?.(row) ?? ""}`;
      if (column.text) {
        setText(cell, String(column.text(row) ?? ""));
      }
      if (column.share) {
        cell.style.setProperty("--share", `${100 * Math.max(0, Math.min(1, column.share(row) || 0))}%`);
      }
    });
    return line;
  }
}
