// Edited grammars, in this browser's localStorage; docs/page.md describes the format.
// Each change starts from what is stored now, since another tab may have written it.

const KEY = "xdgdict.drafts";
const VERSION = 1;
const TEXTS = ["name", "grammar", "suite", "edited"];

/** The drafts, newest first; null for a store that cannot be read, and so must not be written. */
export function drafts() {
  try {
    const content = JSON.parse(localStorage.getItem(KEY)) ?? { version: VERSION, drafts: [] };
    const isDraft = (draft) => TEXTS.every((key) => typeof draft[key] === "string");
    return content.version === VERSION && content.drafts.every(isDraft) ? content.drafts : null;
  } catch {
    return null;
  }
}

export function isSame(one, other) {
  return one.grammar === other.grammar && one.suite === other.suite;
}

/** Put a draft, or null, in the place of the texts that it was made from. False if that fails. */
export function replace(old, draft) {
  const others = drafts()?.filter((each) => !isSame(each, old) && !(draft && isSame(each, draft)));
  if (!others) return false;
  try {
    const all = draft ? [draft, ...others] : others;
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, drafts: all }));
    return true;
  } catch {
    return false;
  }
}
