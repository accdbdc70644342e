// Questions about a lookup's tokens.

import { furigana, inflectedFurigana } from "../japanese.js";
import { members, sentenceOf } from "../shared/words.js";

export function isWord(token) {
  return token.pos !== "PUNCT" || token.translations.length > 0;
}

/** Unlike "the", an ending or a word of an expression, it should have had a translation. */
export function isUnknown({ text, pos, reading, translations: [best], note, part_of }) {
  if (["PUNCT", "SYM"].includes(pos) || !/\p{L}/u.test(text) || part_of !== null) return false;
  // A strange word is often taken for a name, but names have capitals.
  if (best) return best.origin === "name" && /^\p{Ll}+$/u.test(text);
  // A Japanese noun's note is about its role, and does not excuse it.
  return !note || (Boolean(reading) && ["NOUN", "PROPN"].includes(pos));
}

/** Each of the lookup's sentences, with its tokens' `indexes`. */
export function sentences(lookup) {
  const runs = new Map();
  lookup.tokens.forEach((token, index) => {
    // A text of nothing but emoji may have no sentence.
    const own = sentenceOf(lookup, token);
    if (!runs.has(own)) runs.set(own, { ...own, indexes: [] });
    runs.get(own).indexes.push(index);
  });
  return [...runs.values()];
}

/**
 * Each word with the marks `before` and `after` it, and each mark that touches no word.
 * A piece runs from the token `first` to the token `last`.
 */
export function withPunctuation(tokens, indexes) {
  const pieces = [];
  let waiting = "";
  for (const index of indexes) {
    const token = tokens[index];
    const touches = pieces.length > 0 && !waiting && tokens[index - 1].end === token.start;
    const leads = index !== indexes.at(-1) && tokens[index + 1].start === token.end;
    const isMark = !isWord(token);
    if (isMark && leads && (!touches || /^\p{Ps}/u.test(token.text))) waiting += token.text;
    else if (isMark && touches) {
      pieces.at(-1).after += token.text;
      pieces.at(-1).last = index;
    } else {
      const first = pieces.length ? pieces.at(-1).last + 1 : indexes[0];
      pieces.push({ index, first, last: index, before: waiting, after: "" });
      waiting = "";
    }
  }
  return pieces;
}

export function deciding(tokens, index) {
  return [...members(tokens, index), ...(tokens[index].translations[0]?.decided_by ?? [])];
}

export function dictionaryForm({ lemma, reading }) {
  return furigana(lemma, reading);
}

/** As it stands in this sentence, where that is known. */
export function translated({ form, lemma, reading }) {
  return inflectedFurigana(form || lemma, lemma, reading);
}
