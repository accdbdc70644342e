// All about one word: its form, the reason for its translation, other meanings and the tree.

import { h } from "../dom.js";
import { furigana, prose } from "../japanese.js";
import { saveButton } from "../saved/button.js";
import { PARTS_OF_SPEECH } from "./names.js";
import { elsewhere, otherMeanings } from "./others.js";
import { deciding, dictionaryForm, endingsAfter, isEnding, members } from "./tokens.js";
import { tree } from "./tree.js";

export function card(lookup, index, sentence, close) {
  const { tokens, from, to } = lookup;
  const token = tokens[index];
  const [best, ...others] = token.translations;
  const own = members(tokens, index);
  const words = own.map((member) => tokens[member]);
  const inflects = ["VERB", "ADJ"].includes(token.pos) && !isEnding(lookup, index);
  const endings = inflects ? endingsAfter(lookup, own.at(-1)) : [];
  const whole = [...words, ...endings];
  const save = (translation) => saveButton(toSave(lookup, token, whole, sentence, translation));
  const clues = deciding(tokens, index).filter((other) => other !== index);
  const title = whole.map(({ text, reading }, place) => [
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
      facts(
        token,
        to,
        clues.map((clue) => tokens[clue].text),
        endings,
      ),
      h("div.others", otherMeanings(others, to, save), from === "en" && elsewhere(token, to)),
    ),
    tree(lookup, sentence, index, clues),
  );
}

function meaning(translation, lang) {
  return [h("span.arrow", " → "), h("span.meaning", { lang }, dictionaryForm(translation))];
}

function grammarOf({ text, lemma, pos, expression }, lang) {
  const name = lang === "ja" && pos === "ADP" ? "particle" : (PARTS_OF_SPEECH[pos] ?? "word");
  const base = expression ?? lemma;
  return [name, base.toLowerCase() !== text.toLowerCase() && [", from ", h("i", { lang }, base)]];
}

function facts(token, lang, clues, endings) {
  const [best] = token.translations;
  const note = token.note ?? (!best && "The dictionary has no translation for this word.");
  const definition = best?.definition ?? token.definition;
  const rival = token.close_call && token.translations[token.close_call];
  const ending = ({ text, note }) => h("div", h("b", { lang: "ja" }, text), " ", prose(note));
  const rows = [
    ["Form here", best?.form && h("b", { lang }, best.form)],
    ["Why", best && !token.note?.includes(best.because) && marked(best.because, clues)],
    ["Note", note && prose(note)],
    ["Takes", best?.governs.length > 0 && prose(best.governs.join(", "))],
    ["Sense", definition && prose(definition)],
    ["Or", rival && closeCall(rival, lang)],
    ["Endings", endings.length > 0 && endings.map(ending)],
  ];
  return h(
    "dl",
    rows.map(([name, value]) => value && [h("dt", name), h("dd", value)]),
  );
}

function closeCall(rival, lang) {
  const sense = rival.definition ? `, ${rival.definition}` : "";
  return [h("b", { lang }, dictionaryForm(rival)), prose(`${sense} (nearly as likely here)`)];
}

/** An English clue is marked only where it leads or is quoted: the reason has its own "a". */
function marked(reason, clues) {
  if (!clues.length) return prose(reason);
  const any = clues.map((clue) => clue.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")).join("|");
  const parts = reason.split(
    new RegExp(`((?<=^|; |")(?:${any})(?![a-z])|(?<= )(?![ -~])(?:${any}))`),
  );
  return parts.map((part, place) => (place % 2 ? h("mark", prose(part)) : prose(part)));
}

function toSave({ tokens, from, to }, token, whole, { indexes, slice }, translation) {
  const [start, end] = [tokens[indexes[0]].start, tokens[indexes.at(-1)].end];
  const spelt = whole.map((word) => (word === token ? word.lemma : word.text)).join(" ");
  const sound = whole.map((word) => word.reading ?? word.text).join("");
  return {
    from,
    to,
    word: from === "ja" ? (token.expression ?? token.lemma) : spelt,
    sentence: slice(start, end),
    start: whole[0].start - start,
    end: whole.at(-1).end - start,
    translation: translation.lemma,
    reading: from === "ja" ? sound : translation.reading,
    form: translation.form,
    definition: translation.definition,
  };
}
