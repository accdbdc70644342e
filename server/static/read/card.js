// All about one word: its form, the reason for its translation, other meanings and the tree.

import { diagram } from "../diagram.js";
import { h } from "../dom.js";
import { furigana, prose } from "../japanese.js";
import { saveButton } from "../saved/button.js";
import { PARTS_OF_SPEECH, RELATIONS } from "./names.js";
import { elsewhere, otherMeanings } from "./others.js";
import { deciding, dictionaryForm, isWord, members } from "./tokens.js";

export function card(lookup, index, sentence, close) {
  const { tokens, from, to } = lookup;
  const token = tokens[index];
  const [best, ...others] = token.translations;
  const words = members(tokens, index).map((member) => tokens[member]);
  const save = (translation) => saveButton(toSave(lookup, words, token, sentence, translation));
  const clues = deciding(tokens, index).filter((other) => other !== index);
  const title = words.map(({ text, reading }, place) => [
    place > 0 && from !== "ja" && " ",
    furigana(text, reading),
  ]);
  const closer = h("button.quiet.close", { "aria-label": "Close", onclick: close }, "×");
  return h(
    "section.card",
    { "aria-label": `About ${token.text}` },
    h(
      "div.card-head",
      h(
        "div",
        h("h2", h("span", { lang: from }, title), best && meaning(best, to)),
        h("p.note", grammarOf(token, from)),
      ),
      h("div.actions", best && save(best), closer),
    ),
    h(
      "div.card-body",
      facts(token, to, clues.map((clue) => tokens[clue].text)),
      h("div.others", otherMeanings(others, to, save), from === "en" && elsewhere(token, to)),
    ),
    tree(lookup, sentence.indexes, index, clues),
  );
}

function meaning(translation, lang) {
  return [h("span.arrow", " → "), h("span.meaning", { lang }, dictionaryForm(translation))];
}

function grammarOf({ text, lemma, pos }, lang) {
  const isInflected = lemma.toLowerCase() !== text.toLowerCase();
  return [PARTS_OF_SPEECH[pos] ?? "word", isInflected && [", from ", h("i", { lang }, lemma)]];
}

function facts(token, lang, clues) {
  const [best] = token.translations;
  const note = token.note ?? (!best && "The dictionary has no translation for this word.");
  const definition = best?.definition ?? token.definition;
  const rows = [
    ["Form here", best?.form && h("b", { lang }, best.form)],
    ["Why", best && marked(best.because, clues)],
    ["Note", note && prose(note)],
    ["Takes", best?.governs.length > 0 && prose(best.governs.join(", "))],
    ["Sense", definition && prose(definition)],
  ];
  return h("dl", rows.map(([name, value]) => value && [h("dt", name), h("dd", value)]));
}

/** The reason, with the deciding words highlighted where it quotes them or starts with them. */
function marked(reason, clues) {
  if (!clues.length) return prose(reason);
  const any = clues.map((clue) => clue.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")).join("|");
  const pattern = `((?<=^|; |")(?:${any})(?![a-z])|(?=[^ -~])(?:${any}))`;
  const parts = reason.split(new RegExp(pattern, "u"));
  return parts.map((part, place) => (place % 2 ? h("mark", prose(part)) : prose(part)));
}

function tree({ tokens, from }, indexes, chosen, clues) {
  const shown = indexes.filter((index) => isWord(tokens[index]));
  const styleOf = (index) => (index === chosen ? "chosen" : clues.includes(index) && "deciding");
  const arcs = shown.flatMap((index, dependent) => {
    const { head, relation } = tokens[index];
    const label = RELATIONS[relation] ?? RELATIONS[relation.split(":")[0]] ?? relation;
    const style = [head, index].includes(chosen) && "chosen";
    return shown.includes(head) ? [{ head: shown.indexOf(head), dependent, label, style }] : [];
  });
  if (!arcs.length) return null;
  const words = shown.map((index) => ({ text: tokens[index].text, style: styleOf(index) }));
  return [h("h3.label", "How the sentence fits together"), diagram(words, arcs, from)];
}

function toSave({ tokens, from, to }, words, token, { indexes, slice }, translation) {
  const [start, end] = [tokens[indexes[0]].start, tokens[indexes.at(-1)].end];
  const spelt = words.map((word) => (word === token ? word.lemma : word.text));
  return {
    from,
    to,
    word: spelt.join(from === "ja" ? "" : " "),
    sentence: slice(start, end),
    start: words[0].start - start,
    end: words.at(-1).end - start,
    translation: translation.lemma,
    reading: translation.reading,
    form: translation.form,
    definition: translation.definition,
  };
}
