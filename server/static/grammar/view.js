// Grammar: the editors, and the query that they make. Edited texts go into the URL whole.

import { ask, once } from "../api.js";
import { button, byId, onSubmit } from "../dom.js";
import { examples, Panel } from "../panel.js";
import { address, go, record, route } from "../router.js";
import { Results } from "./results.js";
import { editors, edits, forget, keep, open, picked } from "./sources.js";
import { showSwitches, switchedOff } from "./switches.js";

const form = byId("grammar-form");
const { shipped: picker, text: sentence } = form.elements;
const shippedGrammars = once("grammars");
const panel = new Panel(byId("grammar-answer"), jumpToMistake);
const results = new Results(editors, (text, conflict) =>
  go("grammar", { ...typed(), text, run: "parse", conflict }),
);

if (matchMedia("(width < 60rem)").matches) {
  for (const editor of form.querySelectorAll("details.source")) editor.open = false;
}
onSubmit(form, (run) => go("grammar", { ...typed(), run: run ?? lastRun() ?? "parse" }));
form.addEventListener("change", ({ target }) => {
  if (target === picker) go("grammar", picked());
  else if (target.type === "checkbox") go("grammar", { ...typed(), run: lastRun() });
  // Back then returns to an edit, whatever is chosen next.
  else if (target !== sentence && route().view === "grammar") recordEdits();
});
byId("discard-draft").addEventListener("click", () => {
  if (confirm("Delete this draft from the browser?")) go("grammar", forget());
});

function recordEdits() {
  record("grammar", { ...typed(), run: lastRun() });
  keep();
}

function lastRun() {
  return route().params.get("run");
}

function typed() {
  return { text: sentence.value || null, without: switchedOff(), ...edits() };
}

export function show(params) {
  sentence.value = params.get("text") ?? "";
  panel.load(
    async (signal) => {
      const { grammars } = await shippedGrammars();
      signal.throwIfAborted();
      if (open(grammars, params)) {
        record("grammar", { ...asked(params), ...edits() }, { replace: true });
        keep();
      }
      return run(params, signal);
    },
    (draw) => draw(),
  );
}

function asked(params) {
  return { text: params.get("text"), without: params.getAll("without"), run: params.get("run") };
}

/** Ask the service, and return how to draw its answer. */
async function run(params, signal) {
  const grammar = editors.grammar.text;
  const { principles, warnings } = await ask("principles", { grammar }, signal);
  const without = params.getAll("without").filter((key) => principles.includes(key));
  showSwitches(principles, without);
  const kind = params.get("run");
  const text = params.get("text")?.trim();
  const answer = async (path, query) => {
    const result = await ask(path, { grammar, without, ...query }, signal);
    return () => [results[path](result), results.warnings(result.warnings)];
  };
  if (kind === "test") return answer(kind, { suite: editors.suite.text });
  if (kind === "orderings" && text) return answer(kind, { text });
  if (text) return answer("parse", { text, all: true, conflict: params.has("conflict") });
  return () => [
    examples("Type a sentence, or try one from the suite", suiteExamples()),
    results.warnings(warnings),
  ];
}

function suiteExamples() {
  const cases = [...editors.suite.text.matchAll(/^(good|bad|\d+): *(.+)$/gm)];
  const isBad = ([, mark]) => mark === "bad" || mark === "0";
  const chosen = [
    ...cases.filter((each) => !isBad(each)).slice(-3),
    ...cases.filter(isBad).slice(0, 1),
  ];
  return chosen.map((each) => ({
    href: address("grammar", { ...typed(), text: each[2], run: "parse" }),
    text: each[2],
    about: isBad(each) ? "see why there is no parse" : "see the diagrams",
  }));
}

function jumpToMistake({ message }) {
  const [, editor, line] = message.match(/^the (grammar|suite):(\d+)/) ?? [];
  return editor && button(`Go to line ${line}`, () => editors[editor].select(Number(line)));
}
