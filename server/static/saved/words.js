// Saved words, each with its sentence.

import { identity } from "../shared/words.js";
import { WordList } from "./store.js";

const TEXTS = ["from", "to", "word", "sentence", "translation"];
const OPTIONAL_TEXTS = [
  "reading",
  "form",
  "definition",
  "sentence_translation",
  "sentence_reading",
];

export const saved = new WordList({ key: "xdgdict.saved", name: "saved words", isWord, identity });

function isWord(word) {
  return (
    TEXTS.every((name) => typeof word?.[name] === "string") &&
    OPTIONAL_TEXTS.every((name) => typeof (word[name] ?? "") === "string") &&
    [word.start, word.end].every(Number.isInteger)
  );
}
