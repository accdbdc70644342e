// How exercises look: the list by level, and one exercise with its words.

import { h } from "../dom.js";
import { furigana, prose } from "../japanese.js";
import { address } from "../router.js";
import { counted } from "../text.js";

const hrefOf = ({ id }) => address("exercises", { exercise: id });

export function catalogue(exercises, solved, openLevel = exercises[0]?.level) {
  const tile = (exercise) =>
    h(
      "li",
      h(
        "a.tile",
        { href: hrefOf(exercise) },
        h("span.sample", exercise.prompt),
        solved.has(exercise.id) && h("small", { role: "img", "aria-label": "solved" }, "✓"),
      ),
    );
  return [...new Set(exercises.map(({ level }) => level))].map((level) => {
    const own = exercises.filter((exercise) => exercise.level === level);
    return h(
      "details.level",
      { open: level === openLevel },
      h("summary", `Level ${level} `, h("small", counted(own.length, "exercise"))),
      h("ul.tiles", own.map(tile)),
    );
  });
}

/** `insert` gets a word that the user picks from the list. */
export function task({ id, level, prompt, words, situation }, next, insert) {
  const choice = ({ word, reading, english }) =>
    h(
      "button",
      { onclick: () => insert(word) },
      h("span", { lang: "ja" }, furigana(word, reading)),
      h("small", english),
    );
  return [
    h(
      "div.actions.steps",
      id && h("span.tag", `Level ${level}`),
      h("a", { href: "#exercises" }, "All exercises"),
      next && h("a", { href: hrefOf(next) }, "Skip"),
    ),
    h("h2.summary.sample.prompt", prompt),
    h("p.note", prose(situation.description)),
    h("div.chips.vocabulary", { role: "group", "aria-label": "Words to use" }, words.map(choice)),
  ];
}
