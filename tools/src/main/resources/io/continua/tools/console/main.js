// Logs on, and runs the screen until the session ends.

import { hasToken, logOff } from "./api.js";
import { sentence } from "./format.js";
import { askForLogon } from "./logon.js";
import { runScreen } from "./screen.js";

for (let reason = ""; ;) {
  if (!hasToken()) {
    await askForLogon(reason);
  }
  const ending = await runScreen();
  reason = ending && sentence(`your session has ended: ${ending}`);
  await logOff();
}
