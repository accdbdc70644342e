// Speaking a word. Only the computer's own voices are used: the others send the text away.

import { h } from "../dom.js";

const languageOf = new WeakMap();

// Browsers find their voices some time after they are first asked.
globalThis.speechSynthesis?.addEventListener("voiceschanged", () =>
  document.querySelectorAll("button.speak").forEach(refresh),
);
globalThis.speechSynthesis?.getVoices();

/** A button, hidden while there is no voice. A voice would have to guess how kanji are read. */
export function speaker(text, lang, readings) {
  const speak = () => {
    const utterance = new SpeechSynthesisUtterance(
      readings.every(Boolean) && /\p{sc=Han}/u.test(text) ? readings.join("") : text,
    );
    utterance.voice = voiceFor(lang);
    utterance.lang = utterance.voice.lang;
    speechSynthesis.cancel();
    speechSynthesis.speak(utterance);
  };
  const button = h(
    "button.speak",
    { type: "button", onclick: speak },
    "Say ",
    h("i", { lang }, text),
  );
  languageOf.set(button, lang);
  refresh(button);
  return button;
}

function refresh(button) {
  button.hidden = !voiceFor(languageOf.get(button));
}

function voiceFor(lang) {
  const voices = (globalThis.speechSynthesis?.getVoices() ?? []).filter(
    (voice) => voice.localService && voice.lang.toLowerCase().split(/[-_]/)[0] === lang,
  );
  return voices.find((voice) => voice.default) ?? voices[0];
}
