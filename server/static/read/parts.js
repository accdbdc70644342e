// A file or a long text, read a part at a time. It is held in memory, and the part in the URL.

import { button, h } from "../dom.js";

// What one lookup takes, and what is quick to look up and fills a few screens.
const LONGEST_TEXT = 10_000;
const LONGEST_PART = 2_000;
// Where a part may end, best first.
const ENDS = [/\n\s*\n/g, /[.!?]["'”’)]*\s+|[。！？][」』）]*\s*/g, /\n/g, /\s+|、/g];

let opened = { parts: [] };

export function isTooLong(text) {
  return [...text].length > LONGEST_TEXT;
}

/** Make this the text whose parts are on offer, and return the first. */
export function divide(text, name = "Your text") {
  const parts = [];
  for (let start = 0; start < text.length;) {
    const length = firstPartOf(text.slice(start, start + LONGEST_PART + 1));
    parts.push(text.slice(start, (start += length)).trimEnd());
  }
  opened = { name, parts: parts.filter(Boolean) };
  return opened.parts[0] ?? "";
}

function firstPartOf(window) {
  if (window.length <= LONGEST_PART) return window.length;
  const ends = ENDS.map((pattern) => [...window.matchAll(pattern)].at(-1));
  const best = ends.find((end) => end?.index > LONGEST_PART / 3);
  if (best) return best.index + best[0].length;
  return window.codePointAt(LONGEST_PART - 1) > 0xffff ? LONGEST_PART - 1 : LONGEST_PART;
}

/** The controls for moving on, if `text` is that part. `turn` gets a number and its text. */
export function pager(text, number, turn) {
  const { name, parts } = opened;
  if (parts.length < 2 || parts[number - 1] !== text) return null;
  const turnTo = (other) => {
    turn(other, parts[other - 1]);
    scrollTo(0, 0);
  };
  const step = (label, other) =>
    Object.assign(
      button(label, () => turnTo(other)),
      { disabled: !parts[other - 1] },
    );
  const options = parts.map((_, place) =>
    h("option", { selected: place + 1 === number }, `Part ${place + 1} of ${parts.length}`),
  );
  const onchange = ({ target }) => turnTo(target.selectedIndex + 1);
  return h(
    "div.actions.pager",
    h("span.note", name),
    h("select", { "aria-label": "Part", onchange }, options),
    step("Previous", number - 1),
    step("Next", number + 1),
  );
}
