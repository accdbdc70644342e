// Small things about text and languages.

const JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu;
const LANGUAGES = new Intl.DisplayNames(["en"], { type: "language" });

/** A `slice` for the API's offsets, which count code points where JavaScript's count UTF-16. */
export function slicer(text) {
  const points = [...text];
  return (start, end) => points.slice(start, end).join("");
}

/** A Japanese name in an English sentence does not make it Japanese. */
export function looksJapanese(text) {
  const count = (pattern) => text.match(pattern)?.length ?? 0;
  return 3 * count(JAPANESE) > count(/[a-z]/gi);
}

export function languageName(code) {
  try {
    return LANGUAGES.of(code);
  } catch {
    return code;
  }
}

export function capitalised(text) {
  return text.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
}

export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
