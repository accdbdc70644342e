// Japanese sentences from content words.

import { ask } from "../api.js";
import { byId, h, onSubmit } from "../dom.js";
import { furigana, prose } from "../japanese.js";
import { examples, Panel } from "../panel.js";
import { address, go } from "../router.js";

const ENDINGS = ["polite", "question", "past", "negative"];
const EXAMPLES = [
  [{ words: "私 図書館 本 読む", polite: true }, "I, library, book, read"],
  [{ words: "tomodachi eiga miru", polite: true, past: true }, "friend, film, watch: in romaji"],
  [{ words: "駅 どこ", polite: true, question: true }, "station, where: a question"],
  [{ words: "猫 魚", polite: true }, "cat, fish: which verb?"],
];

const form = byId("complete-form");
const panel = new Panel(byId("complete-answer"));

onSubmit(form, submit);
form.addEventListener("change", ({ target }) => target.type === "checkbox" && submit());

function submit() {
  const endings = ENDINGS.map((name) => [name, form.elements[name].checked]);
  go("complete", { words: form.elements.words.value, ...Object.fromEntries(endings) });
}

export function show(params) {
  form.elements.words.value = params.get("words") ?? "";
  for (const name of ENDINGS) form.elements[name].checked = params.has(name);
  const words = form.elements.words.value.split(/[\s,、，]+/).filter(Boolean);
  if (!words.length) return panel.show(examples("Or try these", EXAMPLES.map(example)));
  // An ending that is not asked for stays as the last word has it.
  const endings = ENDINGS.filter((name) => params.has(name)).map((name) => [name, true]);
  const query = { words, ...Object.fromEntries(endings) };
  panel.load((signal) => ask("complete", query, signal), completion);
}

function example([values, about]) {
  return { href: address("complete", values), text: values.words, lang: "ja", about };
}

function completion({ candidates, verbs }) {
  if (!candidates.length && !verbs.length) {
    return h("p.summary.empty", "These words make no sentence. Try putting the verb last.");
  }
  const sentences = candidates.length > 0 && [
    h("h2.summary.label", "Sentences, likeliest first"),
    candidates.map(candidate),
  ];
  const fitting = verbs.length > 0 && [h("h2.summary.label", "Verbs that fit"), verbs.map(verb)];
  return [fitting, sentences];
}

function candidate({ phrases }, rank) {
  return h(
    "details.candidate",
    { open: rank === 0 },
    h("summary", h("span.sample", { lang: "ja" }, phrases.map(phrase))),
    h(
      "dl",
      phrases.map((each) => [h("dt", { lang: "ja" }, each.text), h("dd", prose(each.because))]),
    ),
  );
}

/** What was added to the word is highlighted. */
function phrase({ text, function_words: added }) {
  const tail = added.join("");
  return tail && text.endsWith(tail) ? [text.slice(0, -tail.length), h("mark", tail)] : text;
}

function verb({ verb, reading, english, text, because }) {
  return h(
    "details.candidate",
    h("summary", h("span.sample", { lang: "ja" }, text), " ", english.join(", ")),
    h("dl", h("dt", { lang: "ja" }, furigana(verb, reading)), h("dd", prose(because))),
  );
}
