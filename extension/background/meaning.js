// What the card says of the word at an offset.

import {
  carrier,
  closeCall,
  headword,
  savedWord,
  sentenceOf,
  spelling,
  wholeWord,
} from "../shared/words.js";
import { isKept } from "./outbox.js";
import { ask } from "./service.js";
import { settings } from "./settings.js";

const JAPANESE = /^\p{N}*[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]/u;
const MOST_OTHERS = 3;

/** Null where there is no word. */
export async function meaning({ text, at }) {
  const lookup = await lookUp(text, at);
  if (lookup.focus === null) return null;
  const { tokens, from, to, warnings } = lookup;
  const index = carrier(tokens, lookup.focus);
  const token = tokens[index];
  const { whole } = wholeWord(lookup, index);
  const joined = (part) => whole.map(part).join(from === "ja" ? "" : " ");
  const [best, ...others] = token.translations;
  const rival = closeCall(token);
  const sense = async (translation) => {
    const word = savedWord(lookup, index, translation);
    return { ...translation, word, isSaved: await isKept(word) };
  };
  return {
    from,
    to,
    warnings,
    text: joined(spelling),
    reading: joined((word) => word.reading ?? spelling(word)),
    headword: headword(lookup, index),
    spans: whole.map(({ start, end }) => [start, end]),
    note: token.note ?? (best ? null : "The dictionary has no translation for this word."),
    senses: await Promise.all([best, rival].filter(Boolean).map(sense)),
    others: others.filter((other) => other !== rival).slice(0, MOST_OTHERS),
    sentence: sentenceOf(lookup, token),
  };
}

/** The word's own script decides, since pages mix languages within a line. */
async function lookUp(text, at) {
  const isJapanese = JAPANESE.test([...text].slice(at).join(""));
  const pair = isJapanese ? { from: "ja", to: "en" } : { from: "en", to: (await settings()).to };
  return ask("lookup", { text, at, ...pair });
}
