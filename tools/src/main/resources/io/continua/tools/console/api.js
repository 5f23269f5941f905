// The console's JSON API. The token lives in this tab's storage, never in a cookie.

const TOKEN = "continua-token";
const GET_TIMEOUT_MS = 4000;
const POST_TIMEOUT_MS = 90000;

/** A refusal, or a failure to get through, whose status is then 0. */
export class ApiError extends Error {
  constructor(status, body) {
    super(body.error);
    this.status = status;
    this.body = body;
  }
}

// An order's id has 63 bits, more than a JavaScript number keeps, so in the page it is a string.
const parse = (text) => JSON.parse(text.replace(/([{,]"id":)(\d+)/g, '$1"$2"'));
const stringify = (value) => JSON.stringify(value).replace(/([{,]"id":)"(\d+)"/g, "$1$2");

async function call(method, path, query, body) {
  let response, json;
  try {
    response = await fetch(`api/${path}?${new URLSearchParams(query)}`, {
      method,
      body,
      headers: { Authorization: `Bearer ${sessionStorage.getItem(TOKEN)}` },
      signal: AbortSignal.timeout(method === "GET" ? GET_TIMEOUT_MS : POST_TIMEOUT_MS),
    });
    json = parse(await response.text());
  } catch {
    const doubt = path === "commands" ? "; check whether the command took effect" : "";
    throw new ApiError(0, { error: `the console's server did not answer${doubt}` });
  }
  if (!response.ok) {
    throw new ApiError(response.status, json);
  }
  return json;
}

export const get = (path, query = {}) => call("GET", path, query);

/** Sends a command or a list of them, and returns their events. */
export const send = async (commands) => (await call("POST", "commands", {}, stringify(commands))).events;

export const preview = (file, query) => call("POST", "import", query, file);

export const hasToken = () => sessionStorage.getItem(TOKEN) !== null;

export async function logOn(user, key) {
  sessionStorage.setItem(TOKEN, (await call("POST", "logon", {}, JSON.stringify({ user, key }))).token);
}

export async function logOff() {
  // A server that does not answer drops the token by itself, once it lies unused.
  await call("POST", "logoff", {}, "").catch(() => {});
  sessionStorage.removeItem(TOKEN);
}
