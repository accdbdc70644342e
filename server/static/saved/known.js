// Words that the reader knows. Knowing one meaning of "bank" does not hide the other.

import { headword } from "../shared/words.js";
import { WordList } from "./store.js";

const FIELDS = ["from", "to", "word", "translation"];

export const known = new WordList({
  key: "xdgdict.known",
  name: "known words",
  isWord: (word) => FIELDS.every((name) => typeof word?.[name] === "string"),
  identity: (word) => JSON.stringify(FIELDS.map((name) => word[name])),
});

export function knownWord(lookup, index) {
  const { from, to, tokens } = lookup;
  const translation = tokens[index].translations[0].lemma;
  return { from, to, word: headword(lookup, index), translation };
}

/** A test for many words, which reads the store once. */
export function knownAmong() {
  const identities = new Set(known.read().words.map(known.identity));
  return (word) => identities.has(known.identity(word));
}
