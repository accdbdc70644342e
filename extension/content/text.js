// The text around a point of the page, as a reader sees it.
// The content scripts share one scope, in the order that the manifest lists them.

// Characters on each side of the word: more than the longest sentence that is read whole.
const REACH = 600;
const NOT_PROSE = "rt, rp, script, style, noscript, select, textarea, svg:not(:has(text))";
const FOOTNOTE = /^\s*(\[.{1,20}\]|[\d*†‡,–\s]+)\s*$/;
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}！-｠]/u;

/** `{node, offset}` of the letter at a point, or null. Clear overlays are looked through. */
function letterAt(x, y, root = document) {
  for (const element of root.elementsFromPoint(x, y)) {
    if (element.getRootNode() !== root) continue;
    const inner = element.shadowRoot && letterAt(x, y, element.shadowRoot);
    if (inner) return inner;
    for (const node of element.matches(NOT_PROSE) ? [] : element.childNodes) {
      const offset = node.nodeType === Node.TEXT_NODE ? offsetAt(node, x, y) : null;
      if (offset === null) continue;
      return /^[\p{L}\p{N}]/u.test(node.data.slice(offset, offset + 2)) ? { node, offset } : null;
    }
    const isClear = getComputedStyle(element).backgroundColor === "rgba(0, 0, 0, 0)";
    if (!isClear || element.matches("img, video, canvas, input, textarea")) break;
  }
  return null;
}

/** By halving, since a caret's position is not given in buttons or unselectable text. */
function offsetAt(node, x, y) {
  const covers = (start, end) =>
    boxesOf(node, start, end).some(
      (box) => box.left <= x && x < box.right && box.top <= y && y < box.bottom,
    );
  let [start, end] = [0, node.length];
  if (!covers(start, end)) return null;
  while (end - start > 1) {
    const middle = (start + end) >> 1;
    if (covers(start, middle)) end = middle;
    else start = middle;
  }
  return isSecondHalf(node.data, start) ? start - 1 : start;
}

function isSecondHalf(text, offset) {
  return text.codePointAt(offset - 1) > 0xffff;
}

function boxesOf(node, start, end) {
  const range = new Range();
  range.setStart(node, Math.min(start, node.length));
  range.setEnd(node, Math.min(end, node.length));
  return [...range.getClientRects()];
}

/** `{text, at, letters}`, with a `{letter, node, offset}` for each code point of the text. */
function passageAround({ node, offset }) {
  const before = lettersFrom(node, offset, false).reverse();
  const all = [...before, ...lettersFrom(node, offset, true)];
  const letters = all.filter((each, place) => {
    if (!each.collapses) return true;
    const [last, next] = [all[place - 1], all[place + 1]];
    if (!last || !next || last.collapses) return false;
    // Where a Japanese paragraph's source is wrapped, its author meant no space.
    const following = all.find((other, later) => later > place && !other.collapses);
    return !(each.wraps && UNSPACED.test(last.letter) && UNSPACED.test(following?.letter));
  });
  const text = letters.map(({ letter }) => letter).join("");
  return { text, at: letters.indexOf(all[before.length]), letters };
}

/** Outwards from an offset, up to the edge of its paragraph. */
function lettersFrom(start, offset, forwards) {
  const letters = [];
  for (const node of inlineNodes(start, forwards)) {
    if (node.nodeType !== Node.TEXT_NODE) letters.push({ letter: "\n" });
    else {
      const edge = node === start ? offset : forwards ? 0 : node.length;
      const own = forwards
        ? lettersOf(node, edge, edge + REACH)
        : lettersOf(node, edge - REACH, edge);
      letters.push(...(forwards ? own : own.reverse()));
    }
    if (letters.length >= REACH) break;
  }
  return letters;
}

function lettersOf(node, from, to) {
  const whole = (edge) => (isSecondHalf(node.data, edge) ? edge + 1 : Math.max(edge, 0));
  const style = getComputedStyle(node.parentElement ?? node.parentNode.host);
  const keepsSpace = style.whiteSpaceCollapse !== "collapse";
  let offset = whole(from);
  return [...node.data.slice(offset, whole(to)).toWellFormed()].map((letter) => {
    const collapses = !keepsSpace && /[ \t\r\n]/.test(letter);
    const place = { node, offset, size: letter.length, collapses, wraps: letter === "\n" };
    offset += letter.length;
    return { letter: collapses ? " " : letter, ...place };
  });
}

/** A text node and its neighbours in one direction: text nodes and <br> elements. */
function* inlineNodes(start, forwards) {
  const next = forwards ? "nextSibling" : "previousSibling";
  // These return whether the paragraph goes on.
  function* run(first) {
    for (let node = first; node; node = node[next]) if (!(yield* within(node))) return false;
    return true;
  }
  function* within(node) {
    if (node.nodeType === Node.TEXT_NODE || node.localName === "br") yield node;
    else if (node.nodeType === Node.ELEMENT_NODE && !isAside(node)) {
      return flows(node) && (yield* run(forwards ? node.firstChild : node.lastChild));
    }
    return true;
  }
  yield start;
  let node = start;
  while ((yield* run(node[next])) && (node = node.parentElement) && flows(node));
}

function flows(element) {
  // A PDF viewer's text layer places each piece of a line by itself.
  const isPiece = element.localName === "span" && element.closest(".textLayer");
  return isPiece || /^(inline|ruby|contents)/.test(getComputedStyle(element).display);
}

function isAside(element) {
  const { display, visibility } = getComputedStyle(element);
  const isFootnote = element.localName === "sup" && FOOTNOTE.test(element.textContent);
  return display === "none" || visibility === "hidden" || isFootnote || element.matches(NOT_PROSE);
}
