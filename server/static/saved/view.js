// The list of saved words, and its export.

import { button, byId, download, h } from "../dom.js";
import { furigana } from "../japanese.js";
import { failure, Panel } from "../panel.js";
import { address } from "../router.js";
import { counted, slicer } from "../text.js";
import { ankiFile } from "./anki.js";
import { acceptWords } from "./extension.js";
import { known } from "./known.js";
import { onChange } from "./store.js";
import { saved } from "./words.js";

const panel = new Panel(byId("saved-answer"));
const knownPanel = new Panel(byId("known-answer"));
let removed = null;

onChange(show);
show();
acceptWords((error) => byId("saved-answer").prepend(failure(error.message)));

export function show() {
  showKnown();
  const store = saved.read();
  byId("saved-count").textContent = store.words.length || "";
  if (store.problem) return panel.show(trouble(saved, store));
  const undo = button("Undo", () => attempt(() => saved.add(removed), null), ".quiet");
  panel.show(
    removed && h("p.notice", "Removed ", h("b", { lang: removed.from }, removed.word), undo),
    store.words.length ? list(store.words) : empty(),
  );
}

function showKnown() {
  const store = known.read();
  if (store.problem) return knownPanel.show(store.raw && trouble(known, store));
  const chip = (word) => {
    const forget = () => attempt(() => known.remove(word), removed);
    const label = `${word.word} → ${word.translation}`;
    return h("button.chip", { onclick: forget, "aria-label": `Unmark ${label}` }, `${label} ×`);
  };
  knownPanel.show(
    store.words.length > 0 && [
      h("h2.label", "Known words, whose translations are hidden"),
      h("div.chips", store.words.map(chip).reverse()),
    ],
  );
}

/** `undoable` is the word that Undo will bring back if the change succeeds. */
function attempt(change, undoable) {
  try {
    change();
    removed = undoable;
    show();
  } catch (error) {
    byId("saved-answer").prepend(failure(error.message));
  }
}

function trouble(list, { problem, message, raw }) {
  const name = `${list.key.replace(".", "-")}.json`;
  const startAnew = () => attempt(() => list.setAside(), null);
  return failure(
    message,
    raw && button("Download it as it is", () => download(name, raw)),
    problem === "damaged" && button("Set it aside and start anew", startAnew),
  );
}

function empty() {
  const read = h("a", { href: "#read" }, "Read");
  return h("p.empty", "Nothing is saved yet. In ", read, ", choose a word and press Save.");
}

function list(words) {
  const exported = () => download("xdgdict-anki.txt", ankiFile(words));
  return [
    h(
      "div.actions.spread",
      h("p.note", `${counted(words.length, "word")}. In Anki, open the file with File → Import.`),
      button("Export for Anki", exported, ".primary"),
    ),
    h("ul.rows", words.map(item).reverse()),
  ];
}

function item(own) {
  const { word, sentence, start, end, from, to, translation, reading } = own;
  const slice = slicer(sentence);
  const drop = button("Remove", () => attempt(() => saved.remove(own), own), ".quiet");
  drop.ariaLabel = `Remove ${word}`;
  return h(
    "li",
    h(
      "div",
      h(
        "p.sample",
        h("span", { lang: from }, word),
        h("span.arrow", " → "),
        h("span.meaning", { lang: to }, furigana(translation, reading)),
      ),
      h("a.context", { href: address("read", { from, to, text: sentence }), lang: from }, [
        slice(0, start),
        h("mark", slice(start, end)),
        slice(end),
      ]),
      own.sentence_translation && h("p.note", { lang: to }, own.sentence_translation),
    ),
    drop,
  );
}
