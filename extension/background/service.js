// Requests to the user's own service. The host permission stands in for CORS.

import { settings } from "./settings.js";

// The service's own deadline is 20 seconds, and Chromium stops a worker that waits for 30.
const PATIENCE_MS = 25_000;

export class Trouble extends Error {
  /** `command` is what the user can run to put it right. */
  constructor(message, command) {
    super(message);
    this.command = command;
  }
}

export async function ask(path, body) {
  const { address } = await settings();
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(`${address}/v1/${path}`, {
    ...(body && { method: "POST", headers, body: JSON.stringify(body) }),
    credentials: "omit",
    redirect: "error",
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).catch((error) => {
    if (error.name === "TimeoutError") throw new Trouble(`${address} did not answer in time.`);
    const { port } = new URL(address);
    throw new Trouble(
      `xdgdict is not running at ${address}. Start it in a terminal:`,
      port === "8000" ? "xdgdict serve" : `xdgdict serve --port ${port || 80}`,
    );
  });
  const answer = await response.json().catch(() => null);
  if (response.ok && (answer?.tokens ?? answer?.pairs)) return answer;
  if (answer?.error?.message) throw new Trouble(`xdgdict says: ${answer.error.message}`);
  throw new Trouble(
    `What answers at ${address} is not xdgdict. Set the address in the extension's options.`,
  );
}
