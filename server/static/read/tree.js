// A sentence's tree for learners: no punctuation, and Japanese words whole with their endings.

import { diagram } from "../diagram.js";
import { h } from "../dom.js";
import { endingsAfter, isEnding } from "../shared/words.js";
import { RELATIONS } from "./names.js";
import { isWord } from "./tokens.js";

export function tree(lookup, { indexes, slice }, chosen, clues) {
  const { tokens, from } = lookup;
  const shown = indexes.filter((index) => isWord(tokens[index]) && !isEnding(lookup, index));
  const placeOf = (index) => shown.findLastIndex((each) => each <= index);
  const own = placeOf(chosen);
  const arcs = shown.flatMap((index, dependent) => {
    const { head, relation } = tokens[index];
    const mother = head === null ? -1 : placeOf(head);
    if (mother < 0 || mother === dependent) return [];
    const label = RELATIONS[relation] ?? RELATIONS[relation.split(":")[0]] ?? relation;
    return { head: mother, dependent, label, style: [mother, dependent].includes(own) && "chosen" };
  });
  if (!arcs.length) return null;
  const words = shown.map((index, place) => ({
    text: slice(tokens[index].start, (endingsAfter(lookup, index).at(-1) ?? tokens[index]).end),
    style: place === own ? "chosen" : clues.includes(index) && "deciding",
  }));
  return [h("h3.label", "How the sentence fits together"), diagram(words, arcs, from)];
}
