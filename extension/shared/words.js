// What a lookup says of one word. The page loads this file too, as /static/shared/words.js.

const ENDINGS = ["aux", "case", "cop", "fixed", "mark"];
const UNSEEN = /\p{Cf}|《[^》]*》|<\/?[a-z][^<>]*>|[-‐]?[^\S\r\n]*[\r\n]\s*/giu;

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

/** The tokens of a carrier's expression, and then the endings that inflect it. */
export function wholeWord(lookup, index) {
  const own = members(lookup.tokens, index);
  const inflects = ["VERB", "ADJ"].includes(lookup.tokens[index].pos) && !isEnding(lookup, index);
  const words = own.map((member) => lookup.tokens[member]);
  const endings = inflects ? endingsAfter(lookup, own.at(-1)) : [];
  return { words, endings, whole: [...words, ...endings] };
}

/** A token's text without the line break, ruby or markup that may stand inside it. */
export function spelling({ text, lemma }) {
  const hyphen = lemma.includes("-") ? "-" : "";
  return text.replace(UNSEEN, (cut) => (/^[-‐]/.test(cut) ? hyphen : "")) || text;
}

/** The word as a dictionary lists it: "give up" for "gave up". */
export function headword(lookup, index) {
  const token = lookup.tokens[index];
  if (lookup.from === "ja") return token.expression ?? token.lemma;
  const { words } = wholeWord(lookup, index);
  return words.map((word) => (word === token ? word.lemma : spelling(word))).join(" ");
}

export function sentenceOf({ sentences }, token) {
  return sentences.findLast(({ start }) => start <= token.start) ?? sentences[0];
}

/** The translation whose sense is nearly as likely as the first's. */
export function closeCall({ translations, close_call }) {
  return close_call ? translations[close_call] : null;
}

/** The word in the format of saved words, which docs/page.md describes. */
export function savedWord(lookup, index, translation) {
  const { from, to, text, tokens } = lookup;
  const { whole } = wholeWord(lookup, index);
  const sentence = sentenceOf(lookup, tokens[index]);
  const start = Math.min(sentence.start, whole[0].start);
  const end = Math.max(sentence.end, whole.at(-1).end);
  // The sentence was translated with the word's first translation, and would belie another.
  const fits = translation === tokens[index].translations[0];
  return {
    from,
    to,
    word: headword(lookup, index),
    sentence: [...text].slice(start, end).join(""),
    start: whole[0].start - start,
    end: whole.at(-1).end - start,
    translation: translation.lemma,
    reading: from === "ja" ? (tokens[index].lemma_reading ?? null) : translation.reading,
    form: translation.form,
    definition: translation.definition,
    sentence_translation: fits ? sentence.translation : null,
    sentence_reading: fits ? sentence.reading : null,
  };
}

/** What makes two saved words one: a word of a sentence has one note in Anki. */
export function identity({ from, to, sentence, start }) {
  return JSON.stringify([from, to, sentence, start]);
}
