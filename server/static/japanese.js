// Japanese text as nodes.

import { h } from "./dom.js";

const KANA = /([\p{sc=Hiragana}\p{sc=Katakana}ー]+)/u;
const RUN = /([\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]+)/u;
// くる, きます; なに, なんです; いい, よかった.
const CHANGES_READING = /(来る|何|良い)$/;

const hiragana = (text) =>
  text.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));

/** The reading goes over the kanji alone, where the word's own kana can be found in it. */
export function furigana(text, reading) {
  return aligned(text, reading).map(annotated);
}

/** An inflected form, with the reading of as much as it keeps of its dictionary form. */
export function inflectedFurigana(form, lemma, reading) {
  const runs = aligned(lemma, reading);
  const stem = runs.slice(0, runs.findLastIndex(([, own]) => own) + 1);
  const kept = stem.map(([text]) => text).join("");
  if (!form.startsWith(kept) || (form !== lemma && CHANGES_READING.test(lemma))) return form;
  return [stem.map(annotated), form.slice(kept.length)];
}

/** English prose that quotes Japanese, marked so that it gets Japanese glyphs and speech. */
export function prose(text) {
  const parts = (text ?? "").split(RUN);
  return parts.map((part, index) => (index % 2 ? h("span.quoted", { lang: "ja" }, part) : part));
}

/** Runs of `[text, reading]`; a run of kana has no reading. */
function aligned(text, reading) {
  if (!reading || !/\p{sc=Han}/u.test(text)) return [[text]];
  const runs = text.split(KANA).filter(Boolean);
  const groups = runs.map((run) => (KANA.test(run) ? `(${hiragana(run)})` : "(.+?)"));
  const found = hiragana(reading).match(new RegExp(`^${groups.join("")}$`, "u"));
  if (!found) return [[text, reading]];
  return runs.map((run, index) => (KANA.test(run) ? [run] : [run, found[index + 1]]));
}

function annotated([text, reading]) {
  return reading ? h("ruby", text, h("rt", reading)) : text;
}
