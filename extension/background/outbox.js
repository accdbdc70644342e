// Saved words wait here until the service's page takes them into its list.
// Each has a key of its own, so that two tabs never write over each other.

import { identity } from "../shared/words.js";

// The number is the version of the format of saved words.
const PREFIX = "saved.1.";
const keyOf = (word) => PREFIX + identity(word);

export function keep(word) {
  return chrome.storage.local.set({ [keyOf(word)]: { word, time: Date.now() } });
}

export function drop(words) {
  return chrome.storage.local.remove(words.map(keyOf));
}

export async function isKept(word) {
  const key = keyOf(word);
  return (await chrome.storage.local.get(key))[key]?.word.translation === word.translation;
}

/** Oldest first. */
export async function waiting() {
  const entries = Object.entries(await chrome.storage.local.get(null));
  const kept = entries.filter(([key]) => key.startsWith(PREFIX)).map(([, each]) => each);
  return kept.sort((one, other) => one.time - other.time).map(({ word }) => word);
}
