// Subtitles, HTML and Markdown as the plain text that their reader sees.

const TIMING = /^\s*(\d+:)?\d+:\d+([.,]\d+)?\s*-->\s*\d+:\d+/;
const UNREAD = "script, style, noscript, template, svg, rt, rp, select, textarea, [hidden]";
const BLOCKS = `address, article, aside, blockquote, caption, dd, div, dt, figcaption, footer, h1,
  h2, h3, h4, h5, h6, header, hr, li, main, nav, p, pre, section, summary, td, th`;
const WRAPPED_JAPANESE = /(?<=[\u3001-\u9fff！-｠])[ \t]*\n\s*(?=[\u3001-\u9fff！-｠])/g;

// What DOMParser makes runs no script and loads nothing, and only its text is taken.
const rules = { createHTML: (html) => html };
const policy = globalThis.trustedTypes?.createPolicy("opened-file", rules) ?? rules;

export function plainText(source, name) {
  const text = source
    .normalize()
    .replace(/\r\n?/g, "\n")
    .replace(/[\ufeff\x1a]/g, "");
  return converted(text, name)
    .replace(/[^\S\n]+$/gm, "")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/^\n+|\n+$/g, "");
}

function converted(text, name) {
  if (/\.x?html?$/i.test(name) || /^\s*<(!doctype html|html)/i.test(text)) return fromHtml(text);
  if (/\.(md|markdown)$/i.test(name)) return fromMarkdown(text);
  const lines = text.split("\n");
  return lines.slice(0, 100).some((line) => TIMING.test(line)) ? fromSubtitles(lines) : text;
}

function parsed(html) {
  const { body } = new DOMParser().parseFromString(policy.createHTML(html), "text/html");
  body.querySelectorAll(UNREAD).forEach((element) => element.remove());
  return body;
}

function fromHtml(html) {
  const body = parsed(html);
  const walker = body.ownerDocument.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    if (node.parentElement.closest("pre")) continue;
    node.data = node.data.replace(WRAPPED_JAPANESE, "").replace(/[ \t\n]+/g, " ");
  }
  body.querySelectorAll("br").forEach((element) => element.replaceWith("\n"));
  for (const block of body.querySelectorAll(BLOCKS)) {
    block.before("\n\n");
    block.after("\n\n");
  }
  return body.textContent.replace(/^ +| +(?= )/gm, "");
}

/** A cue is a paragraph, unless it goes on with the sentence of the one before. */
function fromSubtitles(lines) {
  const cues = [];
  let isInCue = false;
  lines.forEach((line, place) => {
    const isNumber = /^\s*\d+\s*$/.test(line) && TIMING.test(lines[place + 1] ?? "");
    if (TIMING.test(line)) isInCue = cues.push([]) > 0;
    else if (!line.trim()) isInCue &&= cues.at(-1).length === 0;
    else if (isInCue && !isNumber) cues.at(-1).push(line.trim());
  });
  const texts = cues.map((cue) => inline(cue.join("\n").replace(/\{\\[^}]*\}|<\d[\d:.]+>/g, "")));
  return texts
    .filter(Boolean)
    .map((cue, place, all) => {
      const goesOn = /^\p{Ll}/u.test(cue) || /[,、]$/.test(all[place - 1] ?? "");
      return (goesOn ? "\n" : "\n\n") + cue;
    })
    .join("");
}

function fromMarkdown(markdown) {
  const text = markdown
    .replace(/^---\n\w+:.*?\n---\n/s, "")
    .replace(/^ {0,3}(```|~~~).*?^ {0,3}\1[`~]*/gms, "")
    .replace(/^ {0,3}\[[^\]^]+\]: .*$|^[ |:]*([-=*_][ |:]*){3,}$/gm, "")
    .replace(/^( {0,3}> ?)+/gm, "")
    .replace(/^ {0,3}#{1,6} +(.*?)( +#+)? *$/gm, "\n$1\n")
    .replace(/^\|(.*)\| *$/gm, (_, cells) => `${cells.trim().replace(/ *\| */g, "\n\n")}\n`)
    .replace(/^( *)[*+] /gm, "$1- ")
    .replace(/!?\[([^\]]*)\](\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])/g, "$1")
    .replace(/\[\^[^\]]+\]:?/g, "")
    .replace(
      /`+([^`]+)`+|<(https?:[^>]+)>/g,
      (_, code, url) => url ?? code.replace(/[<&*_]/g, entity),
    )
    .replace(/\\([!-/:-@[-`{-~])/g, (_, mark) => entity(mark))
    .replace(/(\*{1,3}|~~)(?=[^\s*])((?:.|\n(?!\n))*?[^\s*])\1/g, "$2")
    .replace(/(?<!\w)(_{1,3})(?=\S)(.*?\S)\1(?!\w)/g, "$2");
  return inline(text);
}

function entity(mark) {
  return `&#${mark.charCodeAt(0)};`;
}

/** Without tags and entities, and with its own line breaks. */
function inline(text) {
  return /[<&]/.test(text) ? parsed(text.replace(/<br\s*\/?>/gi, "\n")).textContent : text;
}
