// The list of saved words, and its export.

import { button, byId, download, h } from "../dom.js";
import { furigana } from "../japanese.js";
import { failure, Panel } from "../panel.js";
import { address } from "../router.js";
import { counted, slicer } from "../text.js";
import { ankiFile } from "./anki.js";
import { onChange, remove, save, setAside, stored } from "./store.js";

const panel = new Panel(byId("saved-answer"));
let removed = null;

onChange(show);
show();

export function show() {
  const store = stored();
  byId("saved-count").textContent = store.words.length || "";
  if (store.problem) return panel.show(trouble(store));
  const undo = button("Undo", () => attempt(() => save(removed), null), ".quiet");
  panel.show(
    removed && h("p.notice", "Removed ", h("b", { lang: removed.from }, removed.word), undo),
    store.words.length ? list(store.words) : empty(),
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

function trouble({ problem, message, raw }) {
  return failure(
    message,
    raw && button("Download it as it is", () => download("xdgdict-saved.json", raw)),
    problem === "damaged" && button("Set it aside and start anew", () => attempt(setAside, null)),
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

function item(saved) {
  const { word, sentence, start, end, from, to, translation, reading } = saved;
  const slice = slicer(sentence);
  const drop = button("Remove", () => attempt(() => remove(saved), saved), ".quiet");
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
    ),
    drop,
  );
}
