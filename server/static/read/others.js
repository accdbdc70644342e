// A word's other meanings: those that fit this sentence too, and those that need another.

import { ask } from "../api.js";
import { h } from "../dom.js";
import { prose } from "../japanese.js";
import { Panel } from "../panel.js";
import { address } from "../router.js";
import { dictionaryForm } from "./tokens.js";

const MOST_UNFOLDED = 3;
const ENTRY_TAGS = { VERB: "verb", NOUN: "noun", ADJ: "adj", ADV: "adv", ADP: "prep" };

export function otherMeanings(translations, lang, save) {
  const items = translations.map((translation) => {
    const sense = h("small", prose(translation.definition ?? translation.because));
    return h(
      "li",
      h("div", h("b", { lang }, dictionaryForm(translation)), sense),
      save(translation),
    );
  });
  return listed("Other meanings", items);
}

/** The entries that the lookup ruled out, each with its definition or a link to its example. */
export function elsewhere(token, to) {
  const element = h("div");
  // In a batch the word stays out of the URL, and so out of a proxy's log.
  const requests = [{ path: "/v1/entries/{word}", body: { word: token.lemma } }];
  const draw = ({ responses: [{ body }] }) =>
    listed("In other sentences", ruledOut(body.entries ?? [], token, to).map(item));
  const item = ({ translation, definition, example }) => {
    const href = example && address("read", { from: "en", to, text: example });
    const about = [definition && `${definition} `, example && h("a.context", { href }, example)];
    return h("li", h("div", h("b", { lang: to }, dictionaryForm(translation)), h("small", about)));
  };
  new Panel(element).load((signal) => ask("batch", { requests }, signal), draw);
  return element;
}

function ruledOut(entries, { lemma, pos, translations }, to) {
  const seen = new Set(["-", ...translations.map((each) => each.lemma)]);
  const found = new Map();
  for (const entry of entries) {
    const [translation] = entry.translations[to] ?? [];
    const isSameWord = entry.headword === lemma.toLowerCase() && entry.pos === ENTRY_TAGS[pos];
    if (!isSameWord || !translation || seen.has(translation.lemma)) continue;
    const known = found.get(translation.lemma) ?? { translation };
    known.definition ??= entry.definition;
    known.example ??= entry.example;
    if (known.definition || known.example) found.set(translation.lemma, known);
  }
  return [...found.values()];
}

function listed(heading, items) {
  const folded = items.slice(MOST_UNFOLDED);
  return (
    items.length > 0 &&
    h(
      "div",
      h("h3.label", heading),
      h("ul", items.slice(0, MOST_UNFOLDED)),
      folded.length > 0 && h("details", h("summary", `${folded.length} more`), h("ul", folded)),
    )
  );
}
