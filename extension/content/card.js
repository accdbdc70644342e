// The card beside a word. It lives in a shadow tree, and every string becomes a text node.

const MARGIN = 8;
let cardStyle;
let cardHost = null;

/** Run one of background/main.js's actions. */
async function request(action, argument) {
  if (!chrome.runtime?.id) throw new Error("The extension has changed. Reload this page.");
  const { value, trouble } = await chrome.runtime.sendMessage({ action, argument });
  if (trouble) throw trouble;
  return value;
}

function element(selector, properties, ...children) {
  const [tag, className = ""] = selector.split(".");
  const made = document.createElementNS("http://www.w3.org/1999/xhtml", tag);
  made.append(...children.flat(Infinity).filter(Boolean));
  return Object.assign(made, { className }, properties);
}

/** A page's script can make clicks too, and they must do nothing. */
function pressable(label, action) {
  const onclick = (event) => event.isTrusted && action(event.currentTarget);
  return element("button", { type: "button", onclick }, label);
}

async function loadStyle() {
  cardStyle ??= await request("style").catch(() => undefined);
}

/** In Firefox a page's policy can forbid <style>, and only the unwrapped root adopts a sheet. */
function adoptStyle(root) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(cardStyle ?? "");
  (root.wrappedJSObject ?? root).adoptedStyleSheets.push(sheet);
}

function closeCard() {
  cardHost?.remove();
  cardHost = null;
}

/** `boxes` are the word's rectangles, and `node` is its text node. */
function openCard(content, boxes, node) {
  closeCard();
  const card = element("div.card", { role: "dialog", ariaLabel: "xdgdict", lang: "en" }, content);
  const marks = boxes.map(({ left, top, width, height }) =>
    inPixels(element("div.mark"), { left, top, width, height }),
  );
  const layer = element("div.layer", { popover: "manual" }, marks, card);
  cardHost = element("xdgdict-card");
  const root = cardHost.attachShadow({ mode: "open" });
  root.append(layer);
  adoptStyle(root);
  // Outside a modal dialog nothing can be pressed.
  (node.parentElement?.closest(":modal") ?? document.documentElement).append(cardHost);
  layer.showPopover();
  const top = Math.min(...boxes.map((box) => box.top)) - MARGIN / 2;
  const bottom = Math.max(...boxes.map((box) => box.bottom)) + MARGIN / 2;
  const [above, below] = [top - MARGIN, layer.clientHeight - bottom - MARGIN];
  const goesBelow = card.offsetHeight <= below || below >= above;
  inPixels(card, { maxHeight: goesBelow ? below : above });
  inPixels(card, {
    left: Math.max(0, Math.min(boxes[0].left, layer.clientWidth - card.offsetWidth - MARGIN)),
    top: goesBelow ? bottom : top - card.offsetHeight,
  });
}

function inPixels(target, lengths) {
  for (const [name, length] of Object.entries(lengths)) target.style[name] = `${length}px`;
  return target;
}

function troubleContent({ message, command }) {
  return element("p.trouble", { role: "alert" }, message, command && element("code", {}, command));
}

function meaningContent({ from, to, warnings, text, reading, headword, ...rest }) {
  const { note, senses, others, sentence } = rest;
  const isInflected = headword.toLowerCase() !== text.toLowerCase();
  const listed = others.map(({ lemma }) => lemma).join(", ");
  return [
    warnings.map(troubleContent),
    element(
      "p.word",
      { lang: from },
      element("b", {}, text),
      kana(reading, text),
      isInflected && element("small", {}, ` ← ${headword}`),
    ),
    senses.map((sense, place) => senseContent(sense, to, place > 0)),
    note && !senses[0]?.because.includes(note) && element("p.note", {}, note),
    listed && element("p.note", {}, "Also: ", element("span", { lang: to }, listed)),
    sentence?.translation &&
      element(
        "p.sentence",
        { lang: to },
        sentence.translation,
        kana(sentence.reading, sentence.translation),
      ),
    element(
      "p.foot",
      {},
      pressable("Saved words", () => request("openSaved")),
    ),
  ];
}

function kana(reading, text) {
  return reading && reading !== text && element("span.reading", { lang: "ja" }, " ", reading);
}

function senseContent({ lemma, reading, form, definition, because, word, isSaved }, lang, isRival) {
  const label = () => (isSaved ? "Saved" : "Save");
  const toggle = async (button) => {
    try {
      await request(isSaved ? "unsave" : "save", word);
    } catch (trouble) {
      return button.closest(".sense").append(troubleContent(trouble));
    }
    isSaved = !isSaved;
    button.textContent = label();
    // A word of a sentence has one saved sense.
    for (const other of button.closest(".card").querySelectorAll(".head button")) {
      if (other !== button) other.dispatchEvent(new Event("replaced"));
    }
  };
  const button = pressable(label(), toggle);
  button.addEventListener("replaced", () => {
    isSaved = false;
    button.textContent = label();
  });
  const translation = element(
    "span",
    { lang },
    element("b.meaning", {}, lemma),
    kana(reading, lemma),
    form && form !== lemma && ` → ${form}`,
  );
  return element(
    "div.sense",
    {},
    isRival && element("p.note", {}, "Or, nearly as likely here:"),
    element("p.head", {}, translation, button),
    definition && element("p.definition", {}, definition),
    !isRival && element("p.why", {}, `Why: ${because}`),
  );
}
