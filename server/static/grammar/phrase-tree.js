// A feature grammar's tree, with the words along the bottom.

import { framed, measured } from "../diagram.js";
import { h, svg } from "../dom.js";

const STEP = 40;
const GAP = 20;
const SIZE = 14;

/** In `nodes`, each comes after its mother and its left sisters. */
export function phraseTree(nodes) {
  const boxes = nodes.map(({ category, label }) => ({ text: category ?? label, daughters: [] }));
  nodes.forEach(({ mother }, index) => boxes[mother]?.daughters.push(boxes[index]));
  for (const box of [...boxes].reverse()) {
    box.inner = box.daughters.reduce((sum, daughter) => sum + daughter.width, 0);
    box.width = Math.max(box.inner, measured(box.text, SIZE) + GAP);
  }
  Object.assign(boxes[0], { x: boxes[0].width / 2, y: SIZE });
  for (const box of boxes) {
    let left = box.x - box.inner / 2;
    for (const daughter of box.daughters) {
      Object.assign(daughter, { x: left + daughter.width / 2, y: box.y + STEP });
      left += daughter.width;
    }
  }
  const floor = Math.max(...boxes.map((box) => box.y));
  for (const [index, { category }] of nodes.entries())
    if (category === null) boxes[index].y = floor;
  const drawn = ({ text, x, y, daughters }, index) =>
    svg(
      nodes[index].category === null ? "g" : "g.arc",
      svg("text", { x, y, "font-size": SIZE }, text),
      daughters.map((end) => svg("path.line", { d: `M${x} ${y + 6}L${end.x} ${end.y - SIZE}` })),
    );
  return h("figure", framed(boxes[0].width, floor + 8, bracketed(boxes[0]), boxes.map(drawn)));
}

function bracketed({ text, daughters }) {
  return daughters.length ? `(${text} ${daughters.map(bracketed).join(" ")})` : text;
}
