// The buttons that put a word on a list, or take it off again.

import { h } from "../dom.js";
import { failure } from "../panel.js";
import { known } from "./known.js";
import { onChange } from "./store.js";
import { saved } from "./words.js";

const states = new WeakMap();

onChange(() => document.querySelectorAll("button.listing").forEach(refresh));

export function saveButton(word) {
  return listing({ list: saved, word, labels: ["Save", "Saved"], about: word.translation });
}

export function knownButton(word) {
  return listing({ list: known, word, labels: ["Mark as known", "Known"], about: word.word });
}

function listing(state) {
  const button = h("button.listing", { type: "button", onclick: () => toggle(button) });
  states.set(button, state);
  refresh(button);
  return button;
}

function toggle(button) {
  const { list, word } = states.get(button);
  const section = button.closest("section");
  section.querySelector(".failure")?.remove();
  try {
    if (list.has(word)) list.remove(word);
    else list.add(word);
  } catch (error) {
    section.firstChild.after(failure(error.message, h("a", { href: "#saved" }, "Saved words")));
  }
}

function refresh(button) {
  const { list, word, labels, about } = states.get(button);
  const isOn = list.has(word);
  button.textContent = labels[Number(isOn)];
  button.ariaLabel = `${button.textContent} ${about}`;
  button.classList.toggle("on", isOn);
}
