// A list of words in this browser's localStorage; docs/page.md describes the formats.
// Each change starts from what is stored now, since another tab may have written it.

const VERSION = 1;

const PROBLEMS = {
  blocked: () => "This browser does not let the page store anything, so words cannot be saved.",
  later: (name) => `Your ${name} are from a later version of xdgdict. They are left untouched.`,
  damaged: (name) => `The stored list of ${name} is damaged. It has been left untouched.`,
};

export class WordList {
  /** A word replaces any other with the same `identity`. */
  constructor({ key, name, isWord, identity }) {
    Object.assign(this, { key, name, isWord, identity });
  }

  /** `{words}`, or for a store that must not be written, also `{problem, message, raw}`. */
  read() {
    let raw, content;
    const refused = (problem) => ({
      words: [],
      problem,
      message: PROBLEMS[problem](this.name),
      raw,
    });
    try {
      raw = localStorage.getItem(this.key);
      content = raw === null ? { version: VERSION, words: [] } : JSON.parse(raw);
    } catch {
      return refused(raw === undefined ? "blocked" : "damaged");
    }
    if (content?.version > VERSION) return refused("later");
    const isSound = content?.version === VERSION && Array.isArray(content.words);
    if (!isSound || !content.words.every(this.isWord)) return refused("damaged");
    return { words: content.words, content };
  }

  has(word) {
    const isSame = (each) => this.identity(each) === this.identity(word);
    return this.read().words.some((each) => each.translation === word.translation && isSame(each));
  }

  add(...words) {
    this.#replace(words, words);
  }

  remove(word) {
    this.#replace([word], []);
  }

  /** Start a new list, keeping the damaged one under another key. */
  setAside() {
    const { problem, raw } = this.read();
    if (problem === "damaged") {
      write(`${this.key}.damaged.${Date.now()}`, raw);
      localStorage.removeItem(this.key);
    }
    dispatchEvent(new Event("storage"));
  }

  #replace(old, added) {
    const { content, message } = this.read();
    if (!content) throw new Error(message);
    const gone = new Set(old.map(this.identity));
    const kept = content.words.filter((each) => !gone.has(this.identity(each)));
    write(this.key, JSON.stringify({ ...content, words: [...kept, ...added] }));
    // The browser tells only the other tabs.
    dispatchEvent(new Event("storage"));
  }
}

export function onChange(action) {
  addEventListener("storage", action);
}

function write(key, text) {
  try {
    localStorage.setItem(key, text);
  } catch {
    throw new Error("This browser has no room to store more. Nothing was changed.");
  }
}
