// Read: the form, and the lookup that it asks for.

import { ask } from "../api.js";
import { byId, h, onSubmit } from "../dom.js";
import { examples, Panel } from "../panel.js";
import { address, go, record } from "../router.js";
import { languageName, languageOf } from "../text.js";
import { Passage } from "./passage.js";

const EXAMPLES = [
  ["en", "fi", "She plays the violin, and her brothers play football.", "one verb, two words"],
  ["en", "fi", "We travel to Helsinki. I like the old market.", "endings for prepositions"],
  ["en", "ja", "He wears a hat. She wears boots and I wear a coat.", "three ways to wear"],
  ["ja", "en", "母に電話をかけた。それから眼鏡をかけて、新聞を読んだ。", "with furigana"],
];

const form = byId("read-form");
const { text, pair } = form.elements;
const panel = new Panel(byId("read-answer"));
let targetForEnglish = "fi";

onSubmit(form, () => go("read", typed()));
pair.addEventListener("change", () => {
  choosePair(...pair.value.split(" "));
  if (text.value.trim() && typed().from === text.lang) form.requestSubmit();
});

function typed() {
  const from = languageOf(text.value, text.lang);
  return { from, to: from === "ja" ? "en" : targetForEnglish, text: text.value };
}

export function show(params) {
  const from = params.get("from") ?? "en";
  const to = params.get("to") ?? (from === "en" ? "fi" : "en");
  const query = { from, to, text: params.get("text") ?? "" };
  choosePair(from, to);
  text.value = query.text;
  if (!query.text.trim()) return panel.show(examples("Or try one", EXAMPLES.map(example)));
  const onChoice = (word) => record("read", { ...query, word }, { replace: true });
  panel.load(
    (signal) => ask("lookup", query, signal),
    (lookup) => new Passage(lookup, Number.parseInt(params.get("word")), onChoice).element,
  );
}

/** A link may name a language that the server has from an imported dictionary. */
function choosePair(from, to) {
  const value = `${from} ${to}`;
  if (![...pair.options].some((option) => option.value === value)) {
    pair.append(h("option", { value }, pairName(from, to)));
  }
  pair.value = value;
  text.lang = from;
  if (from === "en") targetForEnglish = to;
}

function pairName(from, to) {
  return `${languageName(from)} → ${languageName(to)}`;
}

function example([from, to, text, point]) {
  const about = `${pairName(from, to)}: ${point}`;
  return { href: address("read", { from, to, text }), text, lang: from, about };
}
