// From a chosen or dropped file to its text. The file itself is not uploaded.

import { button } from "../dom.js";
import { failure } from "../panel.js";
import { plainText } from "./formats.js";

const MOST_MEGABYTES = 10;
const NOT_TEXT = [
  [/^%PDF-/, "is a PDF. Copy its text and paste it here"],
  [/^(PK\x03\x04|ÐÏ\x11à|\{\\rtf)/, "is an office document or a zip file. Save it as plain text"],
];
const MARKS = [
  [/^ÿþ(?!\0\0)/, "utf-16le"],
  [/^þÿ/, "utf-16be"],
  [/^ï»¿/, "utf-8"],
];
const DECLARED = /<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?([\w-]+)/i;
const CODE_PAGES = { "Shift JIS": "shift_jis", "EUC-JP": "euc-jp", Western: "windows-1252" };

/** `action` gets the text and the name of each file that is given to the form. */
export function onFile(form, panel, action) {
  const { open, file: input } = form.elements;
  const read = async (file, encoding) => {
    try {
      action(await textOf(file, encoding), file.name);
    } catch (error) {
      const choices = Object.entries(error.cause === "encoding" ? CODE_PAGES : {});
      const again = ([name, label]) => button(`Open as ${name}`, () => read(file, label));
      panel.show(failure(`The file ${file.name} ${error.message}.`, choices.map(again)));
    }
  };
  open.addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    if (input.files.length) read(input.files[0]);
    input.value = "";
  });
  form.addEventListener("dragover", (event) => {
    if (event.dataTransfer.types.includes("Files")) event.preventDefault();
  });
  form.addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    read(event.dataTransfer.files[0]);
  });
}

export async function textOf(file, encoding) {
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error("cannot be read");
  });
  const start = new TextDecoder("latin1").decode(bytes.slice(0, 2048));
  const [, kind] = NOT_TEXT.find(([pattern]) => pattern.test(start)) ?? [];
  if (kind) throw new Error(kind);
  if (file.size > MOST_MEGABYTES * 1e6) throw new Error(`is over ${MOST_MEGABYTES} MB`);
  const [, marked] = MARKS.find(([pattern]) => pattern.test(start)) ?? [];
  if (!marked && start.includes("\0"))
    throw new Error("is not text. If it should be, save it in UTF-8");
  // Editors save a page in UTF-8 and leave its declaration, so that comes second.
  const labels = [encoding ?? marked ?? "utf-8", start.match(DECLARED)?.[1]];
  const text = plainText(decoded(bytes, labels.filter(Boolean)), file.name);
  if (!text.trim()) throw new Error("holds no text");
  return text;
}

/** A code page is never guessed, since the wrong one gives letters too. */
function decoded(bytes, labels) {
  for (const label of labels) {
    try {
      return new TextDecoder(label, { fatal: true }).decode(bytes);
    } catch {
      continue;
    }
  }
  const problem = `is not in ${labels[0].toUpperCase()}. Choose its encoding`;
  throw new Error(problem, { cause: "encoding" });
}
