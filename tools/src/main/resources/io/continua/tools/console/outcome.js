import { h } from "./dom.js";
import { sentence } from "./format.js";

/** The line under a form that says how its last action went. */
export class Outcome {
  element = h("p", { class: "outcome", role: "status" });
  #busy = false;

  /** Runs an action that returns a sentence or throws. A second press while it runs does nothing. */
  async run(action) {
    if (!this.#busy) {
      this.#busy = true;
      this.show("", "Sending…");
      try {
        this.show("good", (await action()) ?? "");
      } catch (error) {
        this.fail(error);
      } finally {
        this.#busy = false;
      }
    }
  }

  /** A form that runs this action. */
  form(action, properties, ...content) {
    const onsubmit = (event) => {
      event.preventDefault();
      this.run(action);
    };
    return h("form", { onsubmit, ...properties }, ...content, this.element);
  }

  fail(error) {
    this.show("bad", error.body?.reason ? `Refused: ${error.message}.` : sentence(error.message));
  }

  show(tone, text) {
    this.element.className = `outcome ${tone}`;
    this.element.textContent = text;
  }
}
