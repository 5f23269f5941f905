import { h, svg } from "./dom.js";

const MARGIN = { left: 10, right: 58, top: 12, bottom: 24 };

/** A drawing that fills its panel, with a labelled vertical scale. */
export class Plot {
  #svg;

  constructor(label) {
    this.#svg = svg("svg", { role: "img", "aria-label": label });
    this.element = h("div", { class: "plot" }, this.#svg);
  }

  /** Draws what `shapes(x, y)` returns. `x` takes 0 to 1, and `y` a value from `low` to `high`. */
  draw(low, high, format, shapes) {
    const width = this.element.clientWidth - MARGIN.left - MARGIN.right;
    const height = this.element.clientHeight - MARGIN.top - MARGIN.bottom;
    const step = roundStep((high - low) / Math.max(2, height / 60));
    const [bottom, top] = [Math.floor(low / step), Math.ceil(high / step)];
    const x = (part) => MARGIN.left + part * width;
    const y = (value) => MARGIN.top + (height * (top - value / step)) / (top - bottom);
    const scale = Array.from({ length: top - bottom + 1 }, (_, index) => (bottom + index) * step).flatMap((value) => [
      svg("line", { class: "rule", x1: x(0), x2: x(1), y1: y(value), y2: y(value) }),
      svg("text", { x: x(1) + 6, y: y(value) + 4 }, format(value)),
    ]);
    this.#svg.replaceChildren(...scale, ...shapes(x, y));
  }

  /** A label under the drawing. */
  caption(x, text, anchor) {
    return svg("text", { x, y: this.element.clientHeight - 6, "text-anchor": anchor }, text);
  }

  say(text) {
    this.#svg.replaceChildren(svg("text", { x: "50%", y: "50%", "text-anchor": "middle" }, text));
  }
}

/** The least of 1, 2 and 5 times a power of ten that is no less than this. */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least);
}
