// All about one word: its form, the reason for its translation, other meanings and the tree.

import { h } from "../dom.js";
import { furigana, prose } from "../japanese.js";
import { knownButton, saveButton } from "../saved/button.js";
import { knownWord } from "../saved/known.js";
import { closeCall, savedWord, spelling, wholeWord } from "../shared/words.js";
import { PARTS_OF_SPEECH } from "./names.js";
import { elsewhere, otherMeanings } from "./others.js";
import { speaker } from "./speech.js";
import { deciding, dictionaryForm } from "./tokens.js";
import { tree } from "./tree.js";
import { sentenceTranslation } from "./whole.js";

export function card(lookup, index, sentence, close) {
  const { tokens, from, to } = lookup;
  const token = tokens[index];
  const [best, ...others] = token.translations;
  const { whole, endings } = wholeWord(lookup, index);
  const save = (translation) => saveButton(savedWord(lookup, index, translation));
  const clues = deciding(tokens, index).filter((other) => other !== index);
  const gap = from === "ja" ? "" : " ";
  const title = whole.map((word, place) => [
    place > 0 && gap,
    furigana(spelling(word), word.reading),
  ]);
  const speakers = [
    speaker(
      whole.map(spelling).join(gap),
      from,
      whole.map((word) => word.reading),
    ),
    best && speaker(best.lemma, to, [best.reading]),
  ];
  const known = best && knownButton(knownWord(lookup, index));
  const closer = h("button.quiet.close", { "aria-label": "Close", onclick: close }, "×");
  return h(
    "section.card",
    { "aria-label": `About ${spelling(token)}`, lang: "en" },
    h(
      "div.card-head",
      h(
        "div",
        h("h2", h("span", { lang: from }, title), best && meaning(best, to)),
        h("p.note", grammarOf(token, from)),
      ),
      h("div.actions", best && save(best), closer),
    ),
    h("div.actions.tools", known, speakers),
    h(
      "div.card-body",
      facts(
        token,
        to,
        clues.map((clue) => tokens[clue].text),
        endings,
        sentence,
      ),
      h("div.others", otherMeanings(others, to, save), from === "en" && elsewhere(token, to)),
    ),
    tree(lookup, sentence, index, clues),
  );
}

function meaning(translation, lang) {
  return [h("span.arrow", " → "), h("span.meaning", { lang }, dictionaryForm(translation))];
}

function grammarOf(token, lang) {
  const { lemma, pos, expression } = token;
  const text = spelling(token);
  const name = lang === "ja" && pos === "ADP" ? "particle" : (PARTS_OF_SPEECH[pos] ?? "word");
  const base = expression ?? lemma;
  return [name, base.toLowerCase() !== text.toLowerCase() && [", from ", h("i", { lang }, base)]];
}

function facts(token, lang, clues, endings, sentence) {
  const [best] = token.translations;
  const note = token.note ?? (!best && "The dictionary has no translation for this word.");
  const definition = best?.definition ?? token.definition;
  const rival = closeCall(token);
  const ending = ({ text, note }) => h("div", h("b", { lang: "ja" }, text), " ", prose(note));
  const rows = [
    ["Form here", best?.form && h("b", { lang }, best.form)],
    ["Why", best && !token.note?.includes(best.because) && marked(best.because, clues)],
    ["Note", note && prose(note)],
    ["Takes", best?.governs.length > 0 && prose(best.governs.join(", "))],
    ["Sense", definition && prose(definition)],
    ["Or", rival && nearly(rival, lang)],
    ["Endings", endings.length > 0 && endings.map(ending)],
    ["Sentence", sentence.translation && sentenceTranslation(sentence, lang)],
  ];
  return h(
    "dl",
    rows.map(([name, value]) => value && [h("dt", name), h("dd", value)]),
  );
}

function nearly(rival, lang) {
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
