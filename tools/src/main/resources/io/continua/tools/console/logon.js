import { logOn } from "./api.js";
import { field, h, hint } from "./dom.js";
import { Outcome } from "./outcome.js";

const MAX_KEY_FILE_BYTES = 1024;

/** Shows the logon form, with the reason that the last session ended, and resolves once a logon has succeeded. */
export function askForLogon(reason) {
  const user = h("input", { name: "user", autocomplete: "username", required: true, onpaste: pasteKeyFile });
  const key = h("input", { name: "key", type: "password", autocomplete: "current-password", required: true });
  const file = h("input", { name: "file", type: "file", onchange: readKeyFile });
  const outcome = new Outcome();

  function takeKeyFile(text) {
    const words = text.trim().split(/\s+/);
    if (words.length === 2) {
      [user.value, key.value] = words;
      key.focus();
    }
    return words.length === 2;
  }

  function pasteKeyFile(event) {
    if (takeKeyFile(event.clipboardData.getData("text"))) {
      event.preventDefault();
    }
  }

  async function readKeyFile() {
    if (file.files[0] && !takeKeyFile(await file.files[0].slice(0, MAX_KEY_FILE_BYTES).text())) {
      outcome.show("bad", "That is not a key file.");
    }
  }

  return new Promise((resolve) => {
    document.body.replaceChildren(
      outcome.form(
        () => logOn(user.value.trim(), key.value.trim()).then(resolve),
        { class: "logon" },
        h("h1", { class: "brand" }, "Continua"),
        field("User", user),
        field("Key", key),
        field("Or take both from a key file", file),
        h("button", { class: "primary" }, "Log on"),
        hint("A user has one session at the exchange. Logging on here ends that of a program with the same user."),
      ),
    );
    outcome.show("bad", reason);
    user.focus();
  });
}
