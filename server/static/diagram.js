// An arc diagram of words, for a lookup's tree and for each dimension of a grammar's solution.

import { h, svg } from "./dom.js";

const STEP = 24;
const GAP = 22;
const WORD_SIZE = 16;
const LABEL_SIZE = 12;
const SMALLEST_SCALE = 0.8;
const ruler = document.createElement("canvas").getContext("2d");

/** Words are `{text, note, style}`; arcs are `{head, dependent, label, style}`. */
export function diagram(words, arcs, lang) {
  const { centres, width } = columns(words, arcs);
  const heights = levels(arcs);
  const floor = Math.max(0, ...heights) * STEP + 14;
  const height = floor + (words.some((word) => word.note) ? 46 : 28);
  const described = arcs.map(
    ({ head, dependent, label }) => `${words[dependent].text}: ${label} of ${words[head].text}`,
  );
  const frame = framed(width, height, described.join("; ") || "No edges", [
    arcs.map((arc, index) => drawn(arc, centres, floor, floor - heights[index] * STEP)),
    words.map(({ text, note, style }, index) => {
      const x = centres[index];
      return svg(
        "g",
        { class: style },
        svg("text.node", { x, y: floor + 19, "font-size": WORD_SIZE, lang }, text),
        note && svg("text.under", { x, y: floor + 38, "font-size": LABEL_SIZE }, note),
      );
    }),
  ]);
  const chosen = centres[words.findIndex((word) => word.style === "chosen")];
  requestAnimationFrame(() => {
    if (chosen) frame.scrollLeft = (chosen / width) * frame.scrollWidth - frame.clientWidth / 2;
  });
  return frame;
}

/** A picture that shrinks a little to fit, and beyond that scrolls. */
export function framed(width, height, description, shapes) {
  const viewBox = `0 0 ${width} ${height}`;
  const picture = svg("svg", { width, viewBox, role: "img", "aria-label": description }, shapes);
  picture.style.minWidth = `${SMALLEST_SCALE * width}px`;
  return h("div.diagram", picture);
}

export function measured(text, size) {
  ruler.font = `600 ${size}px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text ?? "").width;
}

/** Each word stands far enough from those before it for the labels between them. */
function columns(words, arcs) {
  const centres = [];
  let edge = 0;
  words.forEach(({ text, note }, index) => {
    const half = (Math.max(measured(text, WORD_SIZE), measured(note, LABEL_SIZE)) + GAP) / 2;
    const needs = arcs
      .filter((arc) => arc.head !== arc.dependent && span(arc)[1] === index)
      .map((arc) => centres[span(arc)[0]] + measured(arc.label, LABEL_SIZE) + GAP + 6);
    centres.push(Math.max(edge + half, ...needs));
    edge = centres[index] + half;
  });
  return { centres, width: Math.ceil(edge) };
}

function span({ head, dependent }) {
  return [Math.min(head, dependent), Math.max(head, dependent)];
}

/** An arc lies above every shorter one that it overlaps. */
function levels(arcs) {
  const spans = arcs.map(span);
  const length = (index) => spans[index][1] - spans[index][0];
  const heights = arcs.map(() => 0);
  for (const index of [...arcs.keys()].sort((a, b) => length(a) - length(b))) {
    const [left, right] = spans[index];
    const below = heights.filter((_, other) => spans[other][0] < right && left < spans[other][1]);
    heights[index] = Math.max(0, ...below) + 1;
  }
  return heights;
}

function drawn({ head, dependent, label, style }, centres, floor, roof) {
  const way = dependent > head ? 1 : -1;
  // An arc leaves beside the word's centre, where arrows arrive.
  const [start, end] = [centres[head] + 7 * way, centres[dependent]];
  const bend = way * Math.min(10, Math.abs(end - start) / 2);
  const rise = `M${start} ${floor}V${roof + 10}Q${start} ${roof} ${start + bend} ${roof}`;
  const fall = `H${end - bend}Q${end} ${roof} ${end} ${roof + 10}V${floor - 5}`;
  const [x, width] = [(start + end) / 2, measured(label, LABEL_SIZE) + 4];
  return svg(
    style ? `g.arc.${style}` : "g.arc",
    svg("path.line", { d: rise + fall }),
    svg("path.tip", { d: `M${end} ${floor}l-3.5 -7h7z` }),
    svg("rect", { x: x - width / 2, y: roof - 7, width, height: 14 }),
    svg("text", { x, y: roof + 4, "font-size": LABEL_SIZE }, label),
  );
}
