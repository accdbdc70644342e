// Small things about text and languages.

const JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu;
const NOT_ROMAJI = /[lqvx]|c[^ch]|th|[^aeioun]$|[bdfgkpst]r|s[kmnpt]/i;
const LANGUAGES = new Intl.DisplayNames(["en"], { type: "language" });

/** A `slice` for the API's offsets, which count code points where JavaScript's count UTF-16. */
export function slicer(text) {
  const points = [...text];
  return (start, end) => points.slice(start, end).join("");
}

/** "ja" or "en" where the text shows it. Romaji may be either, and is left as `chosen`. */
export function languageOf(text, chosen) {
  const count = (pattern) => text.match(pattern)?.length ?? 0;
  // A Japanese name in an English sentence does not make it Japanese.
  if (3 * count(JAPANESE) > count(/[a-z]/gi)) return "ja";
  const words =
    text
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[a-z]+/gi) ?? [];
  return 3 * words.filter((word) => NOT_ROMAJI.test(word)).length > words.length ? "en" : chosen;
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
