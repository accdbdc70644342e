// The two editors, what they started from, and the drafts that keep every edit.

import { byId, fill, h } from "../dom.js";
import { drafts, isSame, replace } from "./drafts.js";
import { Editor } from "./editor.js";

const { shipped: picker, grammar, suite } = byId("grammar-form").elements;
const [discard, unsaved] = [byId("discard-draft"), byId("draft-unsaved")];
const WHEN = { dateStyle: "medium", timeStyle: "short" };

export const editors = { grammar: new Editor(grammar), suite: new Editor(suite) };
let shipped = [];
let base = { name: null, text: "", suite: "" };
let shown = null;
let listed = [];

for (const area of [grammar, suite]) area.addEventListener("input", () => keep(location.hash));
addEventListener("storage", () => shown && list());
addEventListener("beforeunload", (event) => unsaved.hidden || event.preventDefault());

/** The texts as a query's parameters: only those that differ from the shipped ones. */
export function edits(texts = current(), from = base) {
  return {
    name: from.name,
    suite: texts.suite !== from.suite && texts.suite,
    grammar: texts.grammar !== from.text && texts.grammar,
  };
}

/** The query for what has just been picked under "Start from". */
export function picked() {
  const draft = listed[picker.selectedOptions[0].dataset.draft];
  return draft ? edits(draft, named(draft.name)) : { name: picker.value };
}

/** Show a query's texts. Returns true if a reload has brought back typing that they lack. */
export function open(grammars, params) {
  shipped = grammars;
  base = named(params.get("name"));
  const typed = shown ? null : drafts()?.find((draft) => draft.typedAt === location.hash);
  editors.grammar.text = typed?.grammar ?? params.get("grammar") ?? base.text;
  editors.suite.text = typed?.suite ?? params.get("suite") ?? base.suite;
  shown = current();
  list();
  return Boolean(typed);
}

/** Store the editors' texts. `typedAt` is the URL's fragment, as long as that lacks them. */
export function keep(typedAt = null) {
  if (!shown) return;
  const [texts, changes] = [current(), edits()];
  const isEdited = changes.grammar !== false || changes.suite !== false;
  const draft = { name: base.name, ...texts, edited: new Date().toISOString(), typedAt };
  const isKept = replace(shown, isEdited ? draft : null);
  unsaved.hidden = isKept || !isEdited;
  if (isKept) shown = texts;
  list();
}

/** Forget the draft on show, and return the query for the grammar that it started from. */
export function forget() {
  replace(shown, null);
  return { name: base.name };
}

function current() {
  return { grammar: editors.grammar.text, suite: editors.suite.text };
}

function named(name) {
  const find = (wanted) => shipped.find((each) => each.name === wanted);
  return find(name) ?? find("english");
}

function list() {
  listed = drafts() ?? [];
  const option = ({ name, edited }, index) =>
    h("option", { "data-draft": `${index}` }, `${name}, edited ${when(edited)}`);
  fill(
    picker,
    shipped.map(({ name }) => h("option", name)),
    listed.length > 0 && h("optgroup", { label: "Your drafts" }, listed.map(option)),
  );
  const index = listed.findIndex((draft) => isSame(draft, current()));
  picker.selectedIndex = index < 0 ? shipped.indexOf(base) : shipped.length + index;
  discard.hidden = index < 0;
}

function when(time) {
  return new Date(time).toLocaleString(undefined, WHEN);
}
