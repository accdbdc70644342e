// Questions about a lookup's tokens.

import { furigana, inflectedFurigana } from "../japanese.js";

const ENDINGS = ["aux", "case", "cop", "fixed", "mark"];

export function isWord(token) {
  return token.pos !== "PUNCT" || token.translations.length > 0;
}

/** The tokens' indexes, in runs that share a root. */
export function sentences(tokens) {
  const runs = [];
  let last;
  for (const index of tokens.keys()) {
    let root = index;
    while (tokens[root].head !== null) root = tokens[root].head;
    if (root !== last) runs.push([]);
    runs.at(-1).push(index);
    last = root;
  }
  return runs;
}

/** Each word with the marks `before` and `after` it, and each mark that touches no word. */
export function withPunctuation(tokens, indexes) {
  const pieces = [];
  let waiting = "";
  for (const index of indexes) {
    const token = tokens[index];
    const touches = pieces.length > 0 && !waiting && tokens[index - 1].end === token.start;
    const leads = index !== indexes.at(-1) && tokens[index + 1].start === token.end;
    const isMark = !isWord(token);
    if (isMark && leads && (!touches || /^\p{Ps}/u.test(token.text))) waiting += token.text;
    else if (isMark && touches) pieces.at(-1).after += token.text;
    else {
      pieces.push({ index, before: waiting, after: "" });
      waiting = "";
    }
  }
  return pieces;
}

/** The token that has the translation: for "up" in "give up", "give". */
export function carrier(tokens, index) {
  return tokens[index].part_of ?? index;
}

/** A token with the other words of its expression. */
export function members(tokens, index) {
  return [...tokens.keys()].filter((other) => carrier(tokens, other) === index);
}

/** Whether a Japanese token is a particle or an ending of the word before it. */
export function isEnding({ tokens, from }, index) {
  const { head, relation } = tokens[index] ?? {};
  return from === "ja" && ENDINGS.includes(relation) && head < index;
}

export function endingsAfter(lookup, index) {
  const endings = [];
  while (isEnding(lookup, ++index)) endings.push(lookup.tokens[index]);
  return endings;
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
