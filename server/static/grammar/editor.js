// A text area with line numbers.

export class Editor {
  #area;
  #gutter;

  constructor(area) {
    this.#area = area;
    this.#gutter = area.previousElementSibling;
    area.addEventListener("input", () => this.#number());
    area.addEventListener("scroll", () => (this.#gutter.scrollTop = area.scrollTop));
  }

  get text() {
    return this.#area.value;
  }

  set text(text) {
    // Setting the same text would move the caret and clear the undo history.
    if (text !== this.text) this.#area.value = text;
    this.#number();
  }

  /** Select a line, counted from 1, and bring it into view. */
  select(line) {
    const lines = this.text.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    const area = this.#area;
    area.closest("details").open = true;
    area.focus();
    area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    const lineHeight = Number.parseFloat(getComputedStyle(area).lineHeight);
    area.scrollTo(0, line * lineHeight - area.clientHeight / 2);
  }

  #number() {
    this.#gutter.textContent = this.text
      .split("\n")
      .map((_, index) => index + 1)
      .join("\n");
  }
}
