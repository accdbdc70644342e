// The workbench's answers. Each public method draws the route of its name.

import { diagram } from "../diagram.js";
import { button, h } from "../dom.js";
import { counted } from "../text.js";
import { phraseTree } from "./phrase-tree.js";

const MOST_ORDERINGS = 200;
const VERDICTS = {
  pass: "passed",
  fail: "failed",
  undecided: "stopped by a limit",
  unchecked: "counted",
};

export class Results {
  #editors;
  #parse;

  /** `parse` asks for the parses of a sentence, and if told so for its whole conflict. */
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
          typeof solution.probability === "number" &&
            h("p.note", `Probability ${Number(solution.probability.toPrecision(6))}`),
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
    const row = ({ line, text, expected, count, complete, verdict, why_not: why }) => {
      const found = `found ${complete ? "" : "at least "}${count}`;
      const counts = h("p.note", expected !== null && `marked ${expected}, `, found);
      return h(
        "li.case",
        h(`span.tag.${verdict}`, verdict),
        h("div", this.#sentence(text), counts, why && h("p.note.lines", why.message)),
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

  warnings(warnings) {
    const row = ({ message, file, line }) =>
      h(
        "li",
        h("p", message.slice(`${file}:${line}: `.length)),
        this.#line(file === "the suite" ? "suite" : "grammar", line, "line "),
      );
    if (!warnings.length) return null;
    return h(
      "section.warnings",
      h("h2.label", counted(warnings.length, "warning")),
      h("ul.rows", warnings.map(row)),
    );
  }

  #whyNot({ text, why_not: why }, headline) {
    const heading = h("h2.summary.fail", headline);
    if (!why.conflict.length) return [heading, h("p.lines", why.message)];
    const faulty = new Set(why.faults.flatMap((fault) => fault.words));
    const words = text.trim().split(/\s+/);
    const marked = words.map((word, index) => [faulty.has(index) ? h("mark", word) : word, " "]);
    const fault = ({ line, entry_lines: entries, message }) =>
      h(
        "li",
        h("p", message),
        h(
          "div.places",
          entries.map((each) => this.#line("grammar", each, "entry ")),
          line && this.#line("grammar", line, why.nearest ? "principle " : "line "),
        ),
      );
    const phrase = ({ category, start, end }) =>
      h("li.chip", category && h("b", category), " ", words.slice(start, end).join(" "));
    const dimensions = Object.keys(why.nearest?.edges ?? {});
    return [
      heading,
      !dimensions.length && h("p.sample", marked),
      h("ul.rows", why.faults.map(fault)),
      dimensions.length > 0 &&
        h(
          "section.solution",
          h("h3", "The nearest analysis"),
          dimensions.map((dimension) => drawn(why.nearest, dimension, faulty)),
        ),
      why.phrases.length > 0 && [
        h("p.note", "The largest phrases"),
        h("ul.phrases", why.phrases.map(phrase)),
      ],
      this.#conflict(text, why),
      !why.minimal && h("p.note", "A limit stopped the search, so there may be a simpler reason."),
    ];
  }

  #conflict(text, { conflict, faults, given, nearest }) {
    if (JSON.stringify(conflict) === JSON.stringify(faults))
      return nearest && button("Show the whole conflict", () => this.#parse(text, true), ".link");
    const reason = ({ principle, dimension, line, message }) =>
      h(
        "li",
        h("div", h("p", message), h("p.note", principle, dimension && ` on ${dimension}`)),
        line && this.#line("grammar", line, "line "),
      );
    return [
      h("p.note", "These cannot all hold", given.length > 0 && `, given ${given.join(", ")}`),
      h("ul.rows", conflict.map(reason)),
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
    const row = ({ resolved, line, start, end }) =>
      h(
        "tr",
        h(
          "td",
          words
            .slice(start, end)
            .map((word) => word.text)
            .join(" "),
        ),
        h("td.code", resolved),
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

function summary({ count, complete, limit }, noun, shown) {
  const stopped = limit === "time" ? "The time ran out" : "The search reached its size limit";
  if (!complete && !count) return h("h2.summary", `${stopped} before anything was found`);
  return [
    h("h2.summary.pass", !complete && "At least ", counted(count, noun)),
    !complete && h("p.note", `${stopped}.`),
    shown < count && h("p.note", `The first ${shown} are shown.`),
  ];
}

function drawn({ words, edges }, dimension, faulty = new Set()) {
  const nodes = words.map(({ text, labels }, index) => ({
    text,
    note: labels[dimension],
    style: faulty.has(index) ? "faulty" : undefined,
  }));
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
