// The service's address and the language to translate English into.

const LOCAL_HOSTS = ["localhost", "127.0.0.1"];

/** The service writes its own address into the defaults.json of a download. */
export async function settings() {
  const defaults = await (await fetch(chrome.runtime.getURL("defaults.json"))).json();
  return chrome.storage.local.get(defaults);
}

export function choose(changes) {
  return chrome.storage.local.set(changes);
}

/** The origin that a typed address or port means. Page text may go to this computer only. */
export function localAddress(typed) {
  const full = typed.trim().replace(/^:?(?=\d+$)/, "localhost:");
  const written = full.includes("://") ? full : `http://${full}`;
  const url = URL.canParse(written) ? new URL(written) : null;
  if (url?.protocol === "http:" && LOCAL_HOSTS.includes(url.hostname)) return url.origin;
  throw new Error("Give an address on this computer, such as http://localhost:8000.");
}
