// A checkbox for each principle of the grammar, by dimension.

import { byId, fill, h } from "../dom.js";

const element = byId("principles");
const boxes = () => [...element.querySelectorAll("input")];

export function switchedOff() {
  return boxes()
    .filter((box) => !box.checked)
    .map((box) => box.value);
}

export function showSwitches(keys, off) {
  // Making them anew would take the focus from the one just used.
  if (`${keys}` !== element.dataset.keys) {
    element.dataset.keys = keys;
    const dimensions = [...new Set(keys.map(dimensionOf))];
    fill(
      element,
      dimensions.map((name) =>
        row(
          name,
          keys.filter((k) => dimensionOf(k) === name),
        ),
      ),
    );
  }
  for (const box of boxes()) box.checked = !off.includes(box.value);
  element.parentElement.hidden = !keys.length;
}

function dimensionOf(key) {
  return key.slice(0, key.indexOf(":") + 1);
}

function row(dimension, keys) {
  const box = (key) =>
    h("label.chip", h("input", { type: "checkbox", value: key }), key.slice(dimension.length));
  const name = dimension.slice(0, -1);
  return h(
    "div.switches",
    { role: "group", "aria-label": name },
    h("b", name),
    h("div", keys.map(box)),
  );
}
