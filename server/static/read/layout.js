// What lies between the tokens: line breaks, indentation, and marks that the lookup passed over.

import { h } from "../dom.js";

const LINE_END = /\r\n|[\r\n\u2028\u2029]/;
const DEEPEST_INDENT = 16;

/** The sentences, in runs that no blank line divides. */
export function paragraphs(sentences, tokens, slice) {
  const runs = [];
  for (const sentence of sentences) {
    const lines = gapBefore(sentence.indexes[0], tokens, slice).split(LINE_END);
    if (!runs.length || lines.length > 2) runs.push([]);
    runs.at(-1).push(sentence);
  }
  return runs;
}

/** The elements that go before and after one of `withPunctuation`'s pieces. */
export function withLayout({ index, first, last }, tokens, slice) {
  const [sameLine, ...later] = gapBefore(first, tokens, slice).split(LINE_END);
  const [rest] = gapBefore(last + 1, tokens, slice).split(LINE_END);
  // What stands on the line of the piece before has been shown with that one.
  const lines = first === 0 ? [sameLine, ...later] : later;
  const leading = lines.flatMap((line, place) => {
    const isOwn = place === lines.length - 1;
    return isOwn || line.trim() ? [lineBreak(), indent(line), skipped(line)] : [];
  });
  const isWrapped = LINE_END.test(tokens[index].text);
  const isLast = last === tokens.length - 1;
  const trailing = [skipped(isLast ? slice(tokens[last].end) : rest), isWrapped && lineBreak()];
  return [leading.filter(Boolean), trailing.filter(Boolean)];
}

function gapBefore(index, tokens, slice) {
  return slice(tokens[index - 1]?.end ?? 0, tokens[index]?.start);
}

function lineBreak() {
  return h("span.line-break");
}

function indent(line) {
  const spaces = line.match(/^\s*/)[0].replaceAll("\t", "    ").replaceAll("\u3000", "  ").length;
  if (!spaces) return null;
  const element = h("span.indent");
  element.style.width = `${Math.min(spaces, DEEPEST_INDENT) / 2}em`;
  return element;
}

function skipped(text) {
  return /[^\s\p{Cf}]/u.test(text) && h("span.skipped", text.trim());
}
