// The place for a query's answer, with its empty, loading and error states.

import { announce, button, fill, h } from "./dom.js";
import { capitalised } from "./text.js";

export class Panel {
  #element;
  #extras;
  #pending;

  /** `extras` gives further buttons for an error. */
  constructor(element, extras = () => null) {
    this.#element = element;
    this.#extras = extras;
  }

  show(...nodes) {
    this.#pending?.abort();
    const hadFocus = this.#element.contains(document.activeElement);
    fill(this.#element, nodes).removeAttribute("aria-busy");
    // The control that was used has gone, and the focus must not fall to the top of the page.
    if (hadFocus) this.#element.focus({ preventScroll: true });
  }

  /** Show `draw(await get(signal))`, unless something else has been asked for since. */
  async load(get, draw) {
    this.#pending?.abort();
    const { signal } = (this.#pending = new AbortController());
    this.#element.setAttribute("aria-busy", "true");
    try {
      const answer = await get(signal);
      if (signal.aborted) return;
      this.show(draw(answer));
      announce(this.#element.querySelector(".summary")?.textContent ?? "");
    } catch (error) {
      if (signal.aborted) return;
      const again = error.passing && button("Try again", () => this.load(get, draw));
      this.show(failure(error.message, again, this.#extras(error)));
    }
  }
}

/** Lines after the first quote a source, with a caret under the mistake. */
export function failure(message, ...buttons) {
  const [first, ...quoted] = message.split("\n");
  return h(
    "div.failure",
    { role: "alert" },
    h("p", capitalised(first)),
    quoted.length > 0 && h("pre", quoted.join("\n")),
    h("div.actions", buttons),
  );
}

/** An empty state. Each example is `{href, text, lang, about}`. */
export function examples(invitation, list) {
  const link = ({ href, text, lang, about }) =>
    h("li", h("a.tile", { href }, h("span.sample", { lang }, text), h("small", about)));
  return [h("h2.label", invitation), h("ul.tiles", list.map(link))];
}
