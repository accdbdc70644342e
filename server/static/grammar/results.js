// The workbench's answers. Each public method draws the route of its name.

import { diagram } from "../diagram.js";
import { button, h } from "../dom.js";
import { counted } from "../text.js";
import { phraseTree } from "./phrase-tree.js";

const MOST_ORDERINGS = 200;
const VERDICTS = {
  pass: "passed",
  fail: "failed",
  undecided: "ran out of time",
  unchecked: "counted",
};

export class Results {
  #editors;
  #parse;

  /** `parse` asks for the parses of a sentence. */
  constructor(editors, parse) {
    this.#editors = editors;
    this.#parse = parse;
  }

  parse(result) {
    if (result.why_not) return this.#whyNot(result, "No parse");
    return [
      summary(result, "solution", result.solutions.length),
      result.solutions.map((solution, index) =>
        h(
          "section.solution",
          result.count > 1 && h("h3", `Solution ${index + 1}`),
          solution.nodes && phraseTree(solution.nodes),
          Object.keys(solution.edges).map((dimension) => drawn(solution, dimension)),
          solution.nodes
            ? h("details", h("summary", "Features"), this.#features(solution))
            : h("details", h("summary", "Entries"), this.#entries(solution.words)),
        ),
      ),
    ];
  }

  orderings(result) {
    if (result.why_not) return this.#whyNot(result, "No order works");
    const shown = result.orderings.slice(0, MOST_ORDERINGS);
    return [
      summary(result, "order", shown.length),
      h(
        "ul.rows",
        shown.map((text) => h("li", this.#sentence(text))),
      ),
    ];
  }

  test({ ok, cases, starred_lines: starred }) {
    const tally = Object.entries(VERDICTS).flatMap(([verdict, said]) => {
      const { length } = cases.filter((each) => each.verdict === verdict);
      return length ? [`${length} ${said}`] : [];
    });
    const row = ({ line, text, expected, count, complete, verdict }) => {
      const found = `found ${complete ? "" : "at least "}${count}`;
      const counts = h("p.note", expected !== null && `marked ${expected}, `, found);
      return h(
        "li.case",
        h(`span.tag.${verdict}`, verdict),
        h("div", this.#sentence(text), counts),
        this.#line("suite", line, "line "),
      );
    };
    return [
      h(`h2.summary.${ok ? "pass" : "fail"}`, tally.join(", ")),
      h("ul.rows", cases.map(row)),
      starred.length > 0 &&
        h("p.note", "Lines that start with * are comments; write bad: instead."),
    ];
  }

  #whyNot({ text, why_not: why }, headline) {
    const heading = h("h2.summary.fail", headline);
    if (!why.conflict.length) return [heading, h("p.lines", why.message)];
    const concerned = new Set(why.conflict.flatMap((reason) => reason.words));
    const words = text.trim().split(/\s+/);
    const reason = ({ principle, dimension, line, message }) =>
      h(
        "li",
        h("div", h("p", message), h("p.note", principle, dimension && ` on ${dimension}`)),
        line && this.#line("grammar", line, "line "),
      );
    return [
      heading,
      h(
        "p.sample",
        words.map((word, index) => [concerned.has(index) ? h("mark", word) : word, " "]),
      ),
      h("p.note", why.message.split("\n")[0]),
      h("ul.rows", why.conflict.map(reason)),
      !why.minimal && h("p.note", "A limit stopped the search, so fewer of them may be enough."),
    ];
  }

  #entries(words) {
    const features = (records) =>
      Object.entries(records).flatMap(([dimension, record]) =>
        Object.entries(record).map(([name, value]) => h("div", `${dimension}.${name}: ${value}`)),
      );
    const row = ({ text, line, entry, attrs }) =>
      h(
        "tr",
        h("td", h("b", text)),
        h("td.code", features(entry)),
        h("td.code", features(attrs)),
        h("td", this.#line("grammar", line)),
      );
    return table(["Word", "Entry", "Attributes", "Line"], words.map(row));
  }

  #features({ nodes, words }) {
    const row = ({ label, line, start, end }) =>
      h(
        "tr",
        h(
          "td",
          words
            .slice(start, end)
            .map((word) => word.text)
            .join(" "),
        ),
        h("td.code", label),
        h("td", line && this.#line("grammar", line)),
      );
    return table(["Words", "Category", "Line"], nodes.filter((node) => node.category).map(row));
  }

  #sentence(text) {
    return button(text, () => this.#parse(text), ".link");
  }

  #line(editor, line, prefix = "") {
    return button(`${prefix}${line}`, () => this.#editors[editor].select(line), ".link.place");
  }
}

function summary({ count, complete }, noun, shown) {
  if (!complete && !count) return h("h2.summary", "The time ran out before anything was found");
  return [
    h("h2.summary.pass", !complete && "At least ", counted(count, noun)),
    !complete && h("p.note", "A limit stopped the search."),
    shown < count && h("p.note", `The first ${shown} are shown.`),
  ];
}

function drawn({ words, edges }, dimension) {
  const nodes = words.map(({ text, labels }) => ({ text, note: labels[dimension] }));
  return h("figure", h("figcaption.tag", dimension), diagram(nodes, edges[dimension]));
}

function table(headings, rows) {
  const head = h(
    "thead",
    h(
      "tr",
      headings.map((heading) => h("th", heading)),
    ),
  );
  return h("div.scroller", h("table", head, h("tbody", rows)));
}
