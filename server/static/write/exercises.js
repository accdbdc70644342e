// Exercises: the list, one exercise, and the verdict on an answer.

import { ask, once } from "../api.js";
import { byId, h, onSubmit } from "../dom.js";
import { Panel } from "../panel.js";
import { address, go } from "../router.js";
import * as authoring from "./authoring.js";
import { issues, praise, unexpected } from "./issues.js";
import { catalogue, task } from "./task.js";

const MOST_SENTENCES = 4;

const [ownForm, form] = [byId("meaning-form"), byId("exercise-form")];
const field = form.elements.text;
const taskPanel = new Panel(byId("exercise-task"));
const verdictPanel = new Panel(byId("exercise-answer"));
const allExercises = once("exercises");
// Ticks last as long as the page is open.
const solved = new Set();
// `{exercise}` with an id, or `{meaning}`, as both the URL and the service take it.
let current = null;
let next = null;

onSubmit(ownForm, () => go("exercises", { meaning: ownForm.elements.meaning.value }));
onSubmit(form, () => go("exercises", { ...current, text: field.value }));
form.elements.solve.addEventListener("click", reveal);

function reveal() {
  go("exercises", { ...current, text: field.value || null, answer: true });
}

export function show(params) {
  const name = ["exercise", "meaning"].find((each) => params.get(each));
  const asked = name ? { [name]: params.get(name) } : null;
  const isShown = !form.hidden && JSON.stringify(asked) === JSON.stringify(current);
  current = asked;
  field.value = params.get("text") ?? "";
  if (isShown) {
    authoring.hide();
    return judge(params);
  }
  form.hidden = true;
  ownForm.hidden = name === "exercise";
  ownForm.elements.meaning.value = params.get("meaning") ?? "";
  authoring.prepare(asked);
  verdictPanel.show();
  taskPanel.load(
    (signal) => Promise.all([allExercises(), asked && ask("exercises", asked, signal)]),
    ([all, one]) => (one ? begin(one.exercises[0], all.exercises, params) : list(all.exercises)),
  );
}

function list(exercises) {
  return catalogue(exercises, solved, next?.level);
}

function begin(exercise, all, params) {
  const place = all.findIndex(({ id }) => id === exercise.id);
  next = place < 0 ? null : all[place + 1];
  ownForm.hidden = true;
  form.hidden = false;
  authoring.hide();
  judge(params);
  requestAnimationFrame(() => {
    byId("exercise-task").scrollIntoView({ block: "nearest" });
    // On a phone, the keyboard would cover the exercise.
    if (matchMedia("(pointer: fine)").matches) field.focus();
  });
  const isWritten = authoring.isWritten(current.exercise);
  return [task(exercise, next, insert), isWritten && authoring.sharing(current.exercise)];
}

function insert(word) {
  field.setRangeText(word, field.selectionStart, field.selectionEnd, "end");
  field.focus();
}

function judge(params) {
  const [asked, text, isRevealed] = [current, params.get("text")?.trim(), params.has("answer")];
  if (!text && !isRevealed) return verdictPanel.show();
  verdictPanel.load(
    async (signal) => {
      const query = { ...asked, text: params.get("text"), hint: !isRevealed };
      const diagnosis = text && (await ask("diagnose", query, signal));
      if (diagnosis && diagnosis.issues.length) return { diagnosis };
      return ask("generate", { ...asked, limit: MOST_SENTENCES }, signal);
    },
    ({ diagnosis, sentences }) => {
      const isUnjudged = diagnosis?.issues.every(({ kind }) => kind === "unexpected_answer");
      if (isUnjudged) return unexpected(diagnosis, reveal);
      if (diagnosis) return issues(diagnosis, { reveal, field });
      if (text) solved.add(asked.exercise);
      return [text && praise("Correct!", "That says what was asked."), ways(sentences), onward()];
    },
  );
}

function ways(sentences) {
  const item = ({ text, reading }) => {
    const href = address("read", { from: "ja", to: "en", text });
    const sentence = h("div", { lang: "ja" }, h("p.sample", text), h("p.note", reading));
    return h("li", sentence, h("a.note", { href, "aria-label": `Read ${text}` }, "Read"));
  };
  return [h("h2.summary.label", "Ways to say it"), h("ul.rows", sentences.map(item))];
}

function onward() {
  const href = address("exercises", { exercise: next?.id });
  return h("p.onward", h("a", { href }, next ? `Next: ${next.prompt}` : "All exercises"));
}
