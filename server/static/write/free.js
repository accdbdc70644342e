// Free writing in Japanese or English.

import { ask } from "../api.js";
import { byId, onSubmit } from "../dom.js";
import { examples, Panel } from "../panel.js";
import { address, go } from "../router.js";
import { languageOf } from "../text.js";
import { issues, nothingFound } from "./issues.js";

const EXAMPLES = [
  ["ja", "毎朝バスを乗って、学校に行きます。", "Japanese: a particle"],
  ["ja", "この部屋はきれいくないです。", "Japanese: a form"],
  ["en", "We discussed about the plan and went to home.", "English: a word too many"],
  ["en", "It depends of the weather.", "English: the wrong preposition"],
];

const form = byId("free-form");
const { text, language } = form.elements;
const panel = new Panel(byId("free-answer"));

onSubmit(form, () => {
  go("free", { lang: languageOf(text.value, language.value), text: text.value });
});
language.addEventListener("change", () => (text.lang = language.value));

export function show(params) {
  const query = { lang: params.get("lang") === "en" ? "en" : "ja", text: params.get("text") ?? "" };
  text.lang = language.value = query.lang;
  text.value = query.text;
  if (!query.text.trim()) return panel.show(examples("Or find the mistake", EXAMPLES.map(example)));
  const reveal = () => go("free", { ...query, answer: true });
  panel.load(
    (signal) => ask("diagnose", { ...query, hint: !params.has("answer") }, signal),
    (diagnosis) =>
      diagnosis.issues.length
        ? issues(diagnosis, { reveal, field: text })
        : nothingFound(diagnosis),
  );
}

function example([lang, text, about]) {
  return { href: address("free", { lang, text }), text, lang, about };
}
