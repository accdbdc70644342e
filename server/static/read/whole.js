// Each sentence's translation, or the reason why it has none.

import { h } from "../dom.js";
import { prose } from "../japanese.js";

const OPENING_LENGTH = 24;

export function sentenceTranslation({ translation, reading }, lang) {
  const kana = reading && reading !== translation && h("small.kana", { lang: "ja" }, reading);
  return [h("span.translation", { lang }, translation), kana];
}

/** A reason that holds for every sentence is given once. */
export function sharedReason({ sentences }) {
  const reasons = new Set(sentences.map(({ withheld }) => withheld));
  return reasons.size === 1 && [...reasons][0];
}

export function wholeSentences(sentences, { from, to }, slice) {
  const item = (sentence) => {
    if (sentence.translation) return h("li.sample", sentenceTranslation(sentence, to));
    const name = h("q", { lang: from }, opening(slice(sentence.start, sentence.end)));
    return h("li.note", sentences.length > 1 && [name, " "], prose(sentence.withheld));
  };
  return h("ul.wholes", { "aria-label": "Whole sentences" }, sentences.map(item));
}

function opening(sentence) {
  const letters = [...sentence];
  if (letters.length <= OPENING_LENGTH) return sentence;
  const start = letters.slice(0, OPENING_LENGTH).join("");
  return `${start.replace(/\s+\S*$/, "")}…`;
}
