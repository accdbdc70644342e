// Saved words as a text file for Anki's File → Import: a front and a back, both in HTML.

import { languageName, slicer } from "../text.js";

const HEADERS = ["#separator:Tab", "#html:true", "#columns:Front\tBack", "#tags:xdgdict"];

export function ankiFile(words) {
  const notes = words.map((word) => `${front(word)}\t${back(word)}`);
  return [...HEADERS, ...notes, ""].join("\n");
}

function front({ word, sentence, start, end, from, to }) {
  const slice = slicer(sentence);
  const [before, own, after] = [slice(0, start), slice(start, end), slice(end)].map(escaped);
  return [
    block(`<b>${escaped(word)}</b>`, from),
    block(`${before}<u>${own}</u>${after}`, from),
    block(`<small>in ${escaped(languageName(to))}</small>`, "en"),
  ].join(" ");
}

function back({ translation, reading, form, definition, to, ...word }) {
  const lines = [
    block(`<b>${escaped(translation)}</b>`, to),
    reading && reading !== translation && block(escaped(reading), "ja"),
    form && form !== translation && block(`→ ${escaped(form)}`, to),
    definition && block(`<small>${escaped(definition)}</small>`, "en"),
    word.sentence_translation && block(`<i>${escaped(word.sentence_translation)}</i>`, to),
    word.sentence_reading && block(`<small>${escaped(word.sentence_reading)}</small>`, "ja"),
  ];
  return lines.filter(Boolean).join(" ");
}

// A field thus starts with a tag: never with #, which is a comment, or with a spreadsheet's =.
function block(html, lang) {
  return `<div lang='${lang.replace(/[^\w-]/g, "")}'>${html}</div>`;
}

/** Besides HTML and the file's own separators, Anki acts on [sound:…], {{c1::…}} and \(…\). */
function escaped(text) {
  return text
    .replace(/[&<>"[{\p{Cc}]/gu, (character) => `&#${character.codePointAt(0)};`)
    .replaceAll("\\", "<span>\\</span>");
}
