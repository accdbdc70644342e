// Saved words, in this browser's localStorage; docs/page.md describes the format.
// Each change starts from what is stored now, since another tab may have written it.

const KEY = "xdgdict.saved";
const VERSION = 1;
const TEXTS = ["from", "to", "word", "sentence", "translation"];
const OPTIONAL_TEXTS = ["reading", "form", "definition"];

const PROBLEMS = {
  blocked: "This browser does not let the page store anything, so words cannot be saved.",
  later: "Your words were saved by a later version of xdgdict. This one leaves them untouched.",
  damaged: "The stored list of words is damaged. It has been left untouched.",
};

/** `{words}`, or for a store that must not be written, also `{problem, message, raw}`. */
export function stored() {
  const refused = (problem, raw) => ({ words: [], problem, message: PROBLEMS[problem], raw });
  let raw, content;
  try {
    raw = localStorage.getItem(KEY);
    content = raw === null ? { version: VERSION, words: [] } : JSON.parse(raw);
  } catch {
    return refused(raw === undefined ? "blocked" : "damaged", raw);
  }
  if (content?.version > VERSION) return refused("later", raw);
  const isSound = content?.version === VERSION && Array.isArray(content.words);
  if (!isSound || !content.words.every(isWord)) return refused("damaged", raw);
  return { words: content.words, content };
}

export function isSaved(word) {
  return stored().words.some((each) => isSame(each, word) && each.translation === word.translation);
}

/** A word of a sentence has one saved translation, because Anki allows one note for a front. */
export function save(word) {
  change((words) => [...words.filter((each) => !isSame(each, word)), word]);
}

export function remove(word) {
  change((words) => words.filter((each) => !isSame(each, word)));
}

/** Start a new list, keeping the damaged one under another key. */
export function setAside() {
  const { problem, raw } = stored();
  if (problem === "damaged") {
    write(`${KEY}.damaged.${Date.now()}`, raw);
    localStorage.removeItem(KEY);
  }
  dispatchEvent(new Event("storage"));
}

export function onChange(action) {
  addEventListener("storage", action);
}

function change(edit) {
  const { content, message } = stored();
  if (!content) throw new Error(message);
  write(KEY, JSON.stringify({ ...content, words: edit(content.words) }));
  // The browser tells only the other tabs.
  dispatchEvent(new Event("storage"));
}

function write(key, text) {
  try {
    localStorage.setItem(key, text);
  } catch {
    throw new Error("This browser has no room to store more. Nothing was changed.");
  }
}

function isWord(word) {
  return (
    TEXTS.every((name) => typeof word?.[name] === "string") &&
    OPTIONAL_TEXTS.every((name) => typeof (word[name] ?? "") === "string") &&
    [word.start, word.end].every(Number.isInteger)
  );
}

function isSame(one, other) {
  return ["from", "to", "sentence", "start"].every((name) => one[name] === other[name]);
}
