// Read: the form, and the lookup that it asks for.

import { ask, once } from "../api.js";
import { byId, h, onSubmit } from "../dom.js";
import { examples, Panel } from "../panel.js";
import { address, go, record, route } from "../router.js";
import { onChange } from "../saved/store.js";
import { languageName, languageOf } from "../text.js";
import { onFile } from "./opening.js";
import { divide, isTooLong, pager } from "./parts.js";
import { Passage } from "./passage.js";

const EXAMPLES = [
  ["en", "fi", "She plays the violin, and her brothers play football.", "one verb, two words"],
  ["en", "fi", "We travel to Helsinki. I like the old market.", "endings for prepositions"],
  ["en", "ja", "He wears a hat. She wears boots and I wear a coat.", "three ways to wear"],
  ["ja", "en", "母に電話をかけた。それから眼鏡をかけて、新聞を読んだ。", "with furigana"],
];

const form = byId("read-form");
const { text, pair, hide } = form.elements;
const answer = byId("read-answer");
const panel = new Panel(answer);
const languages = once("languages");
let targetForEnglish = "fi";
let passage;

onSubmit(form, () => (isTooLong(text.value) ? open(text.value) : go("read", typed())));
onFile(form, panel, open);
onChange(() => passage?.markKnown());
pair.addEventListener("change", () => {
  choosePair(...pair.value.split(" "));
  if (text.value.trim() && typed().from === text.lang) form.requestSubmit();
});
hide.addEventListener("change", () => {
  answer.querySelectorAll(".asked").forEach((word) => word.classList.remove("asked"));
  answer.classList.toggle("hiding", hide.checked);
  amend({ hide: hide.checked });
});

function typed() {
  const from = languageOf(text.value, text.lang);
  const to = from === "ja" ? "en" : targetForEnglish;
  return { from, to, text: text.value, hide: hide.checked };
}

function open(whole, name) {
  text.value = divide(whole, name);
  go("read", typed());
}

function amend(changes) {
  record("read", { ...Object.fromEntries(route().params), ...changes }, { replace: true });
}

export function show(params) {
  const from = params.get("from") ?? "en";
  const to = params.get("to") ?? { en: "fi", ja: "en" }[from];
  const query = { from, to, text: params.get("text") ?? "" };
  choosePair(from, to);
  text.value = query.text;
  answer.classList.toggle("hiding", (hide.checked = params.get("hide") === "1"));
  // Without the list, the usual pairs are still on offer.
  languages().then(({ pairs }) => pairs.forEach((each) => offer(each.from, each.to)), Boolean);
  if (!query.text.trim()) return panel.show(examples("Or try one", EXAMPLES.map(example)));
  const turn = (part, text) => go("read", { ...query, text, part, hide: hide.checked });
  const pages = () => pager(query.text, Number(params.get("part") ?? 1), turn);
  panel.load(
    (signal) => ask("lookup", query, signal),
    (lookup) => {
      if (from === "auto") choosePair(lookup.from, lookup.to);
      const chosen = Number.parseInt(params.get("word"));
      passage = new Passage(lookup, chosen, (word) => amend({ word }));
      return [pages(), passage.element, pages()];
    },
  );
}

function choosePair(from, to) {
  if (from === "auto") return;
  offer(from, to);
  pair.value = `${from} ${to}`;
  text.lang = from;
  if (from === "en") targetForEnglish = to;
}

/** The server may have more languages, from imported dictionaries. */
function offer(from, to) {
  const value = `${from} ${to}`;
  if (![...pair.options].some((option) => option.value === value)) {
    pair.append(h("option", { value }, pairName(from, to)));
  }
}

function pairName(from, to) {
  return `${languageName(from)} → ${languageName(to)}`;
}

function example([from, to, text, point]) {
  const about = `${pairName(from, to)}: ${point}`;
  return { href: address("read", { from, to, text }), text, lang: from, about };
}
