// A text with translations under its words. The chosen word's card opens under its sentence.

import { h } from "../dom.js";
import { furigana } from "../japanese.js";
import { knownAmong, knownWord } from "../saved/known.js";
import { carrier, closeCall, isEnding, spelling } from "../shared/words.js";
import { counted, slicer } from "../text.js";
import { card } from "./card.js";
import { paragraphs, withLayout } from "./layout.js";
import { deciding, isUnknown, isWord, sentences, translated, withPunctuation } from "./tokens.js";
import { sharedReason, wholeSentences } from "./whole.js";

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
    const reason = sharedReason(lookup);
    const blocks = paragraphs(sentences(lookup), lookup.tokens, slice).map((own) => [
      h(
        "div.paragraph",
        { lang: lookup.from },
        own.map((sentence) => this.#row(sentence, slice)),
      ),
      !reason && wholeSentences(own, lookup, slice),
    ]);
    this.element = h(
      "div",
      { onkeydown: (event) => this.#onKey(event) },
      lookup.warnings.map(({ message }) => h("p.failure", { role: "alert" }, message)),
      h("p.summary.note", summary(lookup)),
      h("div.passage", blocks, reason && h("p.note.withheld", reason)),
    );
    this.markKnown();
    if (this.#buttons.has(chosen)) this.#open(chosen);
    this.#makeTabStop(this.#chosen ?? [...this.#buttons.keys()][0]);
  }

  markKnown() {
    const isKnown = knownAmong();
    for (const [index, button] of this.#buttons) {
      const isTranslated = this.#lookup.tokens[index].translations.length > 0;
      button.classList.toggle("known", isTranslated && isKnown(knownWord(this.#lookup, index)));
    }
  }

  #row(own, slice) {
    const { tokens, from } = this.#lookup;
    const row = h("div.sentence", { lang: from });
    for (const piece of withPunctuation(tokens, own.indexes)) {
      const { index, before, after } = piece;
      const [leading, trailing] = withLayout(piece, tokens, slice);
      row.append(...leading);
      // A line breaks between phrases, not before a Japanese ending.
      const goesOn = row.lastChild?.matches(".phrase") && isEnding(this.#lookup, index);
      if (!goesOn) row.append(h("span.phrase"));
      const mark = !isWord(tokens[index]) && h("span", before, tokens[index].text, after);
      row.lastChild.append(mark || this.#word(index, before, after));
      row.append(...trailing);
    }
    const sentence = { ...own, slice, row };
    for (const index of own.indexes) this.#sentences.set(index, sentence);
    return row;
  }

  #word(index, before, after) {
    const { tokens, to } = this.#lookup;
    const token = tokens[index];
    const [best] = token.translations;
    const rival = closeCall(token);
    const button = h(
      isUnknown(token) ? "button.word.unknown" : "button.word",
      {
        type: "button",
        tabindex: -1,
        title: isUnknown(token) && "Not in the dictionary",
        "aria-expanded": "false",
        onclick: () => this.#choose(index === this.#chosen ? null : index),
        onfocus: () => this.#makeTabStop(index),
      },
      h("span", before, furigana(spelling(token), token.reading), after),
      h("span.gloss", { lang: to }, best && translated(best)),
      rival &&
        h("span.gloss.rival", { lang: to }, h("i", { lang: "en" }, "or "), translated(rival)),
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
    this.#buttons.get(own)?.classList.add("asked");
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

function summary({ status, tokens }) {
  const unknown = tokens.filter(isUnknown).length;
  const parts = [
    "Choose a word to see why it means that here.",
    unknown > 0 && `Not in the dictionary, and underlined with dots: ${counted(unknown, "word")}.`,
    status === "partial" && "Parts of this text were hard to analyse.",
  ];
  return parts.filter(Boolean).join(" ");
}
