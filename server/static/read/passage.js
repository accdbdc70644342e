// A text with translations under its words. The chosen word's card opens under its sentence.

import { h } from "../dom.js";
import { furigana } from "../japanese.js";
import { slicer } from "../text.js";
import { card } from "./card.js";
import {
  carrier,
  deciding,
  isEnding,
  isWord,
  sentences,
  translated,
  withPunctuation,
} from "./tokens.js";

export class Passage {
  #lookup;
  #onChoice;
  #buttons = new Map();
  #sentences = new Map();
  #chosen = null;
  #card = null;

  /** `onChoice` gets the index of the token that the user chooses, or null. */
  constructor(lookup, chosen, onChoice) {
    this.#lookup = lookup;
    this.#onChoice = onChoice;
    const slice = slicer(lookup.text);
    const rows = sentences(lookup.tokens).map((indexes) => this.#row(indexes, slice));
    const doubt = lookup.status === "partial" ? " Parts of this text were hard to analyse." : "";
    this.element = h(
      "div",
      { onkeydown: (event) => this.#onKey(event) },
      h("p.summary.note", `Choose a word to see why it means that here.${doubt}`),
      h("div.passage", rows),
      lookup.translation && [
        h("h2.label", "The whole text"),
        h("p.sample.whole", { lang: lookup.to }, lookup.translation),
      ],
    );
    if (this.#buttons.has(chosen)) this.#open(chosen);
    this.#makeTabStop(this.#chosen ?? [...this.#buttons.keys()][0]);
  }

  #row(indexes, slice) {
    const { tokens, from } = this.#lookup;
    const row = h("div.sentence", { lang: from });
    for (const { index, before, after } of withPunctuation(tokens, indexes)) {
      // A line breaks between phrases, not before a Japanese ending.
      if (!row.lastChild || !isEnding(this.#lookup, index)) row.append(h("span.phrase"));
      const mark = !isWord(tokens[index]) && h("span", before, tokens[index].text, after);
      row.lastChild.append(mark || this.#word(index, before, after));
    }
    const sentence = { indexes, slice, row };
    for (const index of indexes) this.#sentences.set(index, sentence);
    return row;
  }

  #word(index, before, after) {
    const { tokens, to } = this.#lookup;
    const token = tokens[index];
    const [best] = token.translations;
    const button = h(
      "button.word",
      {
        type: "button",
        tabindex: -1,
        "aria-expanded": "false",
        onclick: () => this.#choose(index === this.#chosen ? null : index),
        onfocus: () => this.#makeTabStop(index),
      },
      h("span", before, furigana(token.text, token.reading), after),
      h("span.gloss", { lang: to }, best && translated(best)),
    );
    this.#buttons.set(index, button);
    return button;
  }

  #choose(index) {
    const button = this.#buttons.get(index ?? this.#chosen);
    const top = button.getBoundingClientRect().top;
    this.#open(index);
    // Closing a card further up must not move the word from under the pointer.
    scrollBy(0, button.getBoundingClientRect().top - top);
    this.#card?.firstChild.scrollIntoView({ block: "nearest" });
    button.focus({ preventScroll: Boolean(this.#card) });
    this.#onChoice(index);
  }

  #open(index) {
    this.#chosen = index;
    this.#card?.remove();
    this.#card = null;
    this.#highlight([]);
    if (index === null) return;
    const { tokens } = this.#lookup;
    const own = carrier(tokens, index);
    const sentence = this.#sentences.get(index);
    this.#highlight(deciding(tokens, own));
    this.#card = card(this.#lookup, own, sentence, () => this.#choose(null));
    sentence.row.after(this.#card);
  }

  #highlight(indexes) {
    for (const [index, button] of this.#buttons) {
      button.ariaExpanded = index === this.#chosen;
      button.classList.toggle("deciding", index !== this.#chosen && indexes.includes(index));
    }
  }

  /** The text is one stop for Tab, and the arrow keys move within it. */
  #makeTabStop(stop) {
    for (const [index, button] of this.#buttons) button.tabIndex = index === stop ? 0 : -1;
  }

  #onKey(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape" && this.#card) return this.#choose(null);
    const words = [...this.#buttons];
    const at = words.findIndex(([, button]) => button === event.target);
    const places = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: words.length - 1 };
    const [index, button] = (at >= 0 && words[places[event.key]]) || [];
    if (!button) return;
    event.preventDefault();
    if (this.#card) this.#choose(index);
    else button.focus();
  }
}
