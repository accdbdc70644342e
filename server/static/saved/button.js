// The button that saves a word, or takes it off the list again.

import { h } from "../dom.js";
import { failure } from "../panel.js";
import { isSaved, onChange, remove, save } from "./store.js";

const wordOf = new WeakMap();

onChange(() => document.querySelectorAll("button.save").forEach(refresh));

export function saveButton(word) {
  const button = h("button.save", { type: "button", onclick: () => toggle(button) });
  wordOf.set(button, word);
  refresh(button);
  return button;
}

function toggle(button) {
  const word = wordOf.get(button);
  const section = button.closest("section");
  section.querySelector(".failure")?.remove();
  try {
    (isSaved(word) ? remove : save)(word);
  } catch (error) {
    section.firstChild.after(failure(error.message, h("a", { href: "#saved" }, "Saved words")));
  }
}

function refresh(button) {
  const word = wordOf.get(button);
  const isOn = isSaved(word);
  button.textContent = isOn ? "Saved" : "Save";
  button.ariaLabel = `${button.textContent} ${word.translation}`;
  button.classList.toggle("on", isOn);
}
