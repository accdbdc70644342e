// Shift over a word opens its card. Until then, nothing of the page is read or sent.

// The pointer must rest, so that words on the way to the card are not looked up.
const REST_MS = 90;
// Longer, so that the Shift of a capital or a shortcut is followed by its key first.
const HOLD_MS = 250;
const SLOW_MS = 500;

let pointer = null;
let timer;
let shown = [];
let latestQuestion = 0;

function listen(type, action) {
  const options = { capture: true, passive: true };
  addEventListener(type, (event) => event.isTrusted && action(event), options);
}

function isOnCard(event) {
  return event.composedPath().includes(cardHost);
}

function isShiftAlone({ shiftKey, ctrlKey, altKey, metaKey }) {
  return shiftKey && !ctrlKey && !altKey && !metaKey;
}

function isTyping(event) {
  const [target] = event.composedPath();
  return target.isContentEditable || target.matches?.("input, textarea");
}

function dismiss() {
  clearTimeout(timer);
  latestQuestion++;
  shown = [];
  closeCard();
}

async function explain() {
  const place = pointer && letterAt(pointer.x, pointer.y);
  if (!place || shown.some((each) => each.node === place.node && each.offset === place.offset)) {
    return;
  }
  const question = ++latestQuestion;
  const { text, at, letters } = passageAround(place);
  const show = (content, marked) => {
    const boxes = marked.flatMap(({ node, offset, size }) =>
      node ? boxesOf(node, offset, offset + size) : [],
    );
    if (question !== latestQuestion || !boxes.length) return;
    openCard(content, boxes, place.node);
  };
  shown = [];
  await loadStyle();
  const slow = setTimeout(() => show("Looking it up…", [letters[at]]), SLOW_MS);
  try {
    const meaning = await request("meaning", { text, at });
    if (question !== latestQuestion) return;
    if (!meaning) return dismiss();
    shown = meaning.spans.flatMap(([start, end]) => letters.slice(start, end));
    show(meaningContent(meaning), shown);
  } catch (trouble) {
    show(troubleContent(trouble), [letters[at]]);
  } finally {
    clearTimeout(slow);
  }
}

listen("mousemove", (event) => {
  clearTimeout(timer);
  pointer = isOnCard(event) ? null : { x: event.clientX, y: event.clientY };
  if (isShiftAlone(event) && !event.buttons) timer = setTimeout(explain, REST_MS);
});
listen("mouseout", (event) => event.relatedTarget ?? (pointer = null));
listen("keydown", (event) => {
  if (event.key === "Escape") return dismiss();
  if (event.repeat && event.key === "Shift") return;
  clearTimeout(timer);
  if (event.key === "Shift" && isShiftAlone(event) && !isTyping(event)) {
    timer = setTimeout(explain, HOLD_MS);
  }
});
listen("keyup", (event) => event.key === "Shift" && clearTimeout(timer));
listen("mousedown", (event) => isOnCard(event) || dismiss());
// A ticker that scrolls by itself elsewhere has not moved the word.
listen("scroll", ({ target }) => {
  if (target === document || target.contains(shown[0]?.node ?? null)) dismiss();
});
listen("resize", dismiss);
