// Takes in the words saved with the extension; its content/handover.js is the other side.

import { saved } from "./words.js";

const tell = (message) => postMessage(message, location.origin);

/** Words that cannot be stored stay with the extension, which offers them again. */
export function acceptWords(onError) {
  addEventListener("message", ({ source, data }) => {
    if (source !== window || data?.xdgdict !== "offer" || data.version !== 1) return;
    const words = data.words.filter(saved.isWord);
    try {
      saved.add(...words);
      tell({ xdgdict: "taken", words });
    } catch (error) {
      onError(new Error(`The extension keeps its new words for now. ${error.message}`));
    }
  });
  const ready = () => document.hidden || tell({ xdgdict: "ready" });
  document.addEventListener("visibilitychange", ready);
  addEventListener("focus", ready);
  ready();
}
