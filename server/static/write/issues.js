// A diagnosis: the text with its errors underlined, and a hint or the answer for each.

import { button, h } from "../dom.js";
import { prose } from "../japanese.js";
import { counted, slicer } from "../text.js";

/** `reveal` asks for the answers; `field` is where the text was typed. */
export function issues(diagnosis, { reveal, field }) {
  const { text, lang, corrected, issues: found } = diagnosis;
  const slice = slicer(text);
  const mend = () => {
    field.focus();
    if (field.value !== text) return;
    field.setSelectionRange(slice(0, found[0].start).length, slice(0, found[0].end).length);
  };
  const adopt = () => {
    field.value = corrected;
    field.form.requestSubmit();
  };
  return [
    h("p.summary.note", `${counted(found.length, "thing")} to look at.`),
    h("p.sample.checked", { lang }, underlined(text, found)),
    h(
      "ol.issues",
      found.map((issue) => item(issue, slice, lang)),
    ),
    corrected === null
      ? h("div.actions", button("Fix it myself", mend), button("Show the answer", reveal))
      : [
          h("h2.label", "With these changes"),
          h("p.sample.whole", { lang }, corrected),
          h("p.note", diagnosis.scope),
          h("div.actions", button("Use this", adopt)),
        ],
  ];
}

/** Silence is no approval, so this has no tick. */
export function nothingFound({ scope }) {
  return h("div.nothing-found", h("p.summary", "Nothing found."), h("p.note", scope));
}

/** An answer that an exercise cannot judge is not marked as wrong. */
export function unexpected({ issues: [{ message }], corrected }, reveal) {
  return [
    h("div.nothing-found", h("p.summary", "Not judged."), h("p.note", prose(message))),
    corrected === null && h("div.actions", button("Show the answer", reveal)),
  ];
}

export function praise(headline, detail) {
  return h("div.praise", h("p.summary", headline), h("p.note", detail));
}

/** Spans may overlap, so the text is cut at every edge. An insertion gets a gap. */
function underlined(text, found) {
  const slice = slicer(text);
  const edges = [0, [...text].length, ...found.flatMap(({ start, end }) => [start, end])];
  const cuts = [...new Set(edges)].sort((a, b) => a - b);
  return cuts.map((cut, place) => {
    const piece = slice(cut, cuts[place + 1] ?? cut);
    const isWrong = found.some(({ start, end }) => start <= cut && cut < end);
    const labels = found.map(
      ({ start, end }, index) => end === cut && [start === end && gap(), h("sup", index + 1)],
    );
    return [labels, isWrong ? h("u", piece) : piece];
  });
}

function gap() {
  return h("span.gap", { role: "img", lang: "en", "aria-label": "something missing" });
}

function item(issue, slice, lang) {
  const { kind, start, end, replacement, message, example, alternatives } = issue;
  const isAnswered = replacement !== null;
  const wrong = slice(start, end);
  // An insertion has no text of its own, so it is shown after what leads up to it.
  const lead = !wrong && slice(0, start).match(/([a-z'’]+|\S{0,6}) ?$/iu)[0];
  const change = isAnswered
    ? [lead, wrong && h("del", wrong), wrong && replacement && " → ", h("ins", replacement)]
    : [lead, wrong || gap()];
  return h(
    "li",
    h("p", h("b", { lang }, change), h("span.tag", kind.replaceAll("_", " "))),
    h("p", !isAnswered && h("i", "Hint: "), prose(message)),
    alternatives.map((other) => h("p.alternative", h("i", "Or: "), prose(other.message))),
    example && h("p.note", "For example: ", h("span", { lang }, example)),
    issue.example_reading && h("p.note", { lang }, issue.example_reading),
  );
}
