// Shows the view that the URL names. A view is a section of index.html and a `show(params)`.

import { byId } from "./dom.js";
import * as grammar from "./grammar/view.js";
import * as read from "./read/view.js";
import { onRoute, route } from "./router.js";
import * as saved from "./saved/view.js";
import * as complete from "./write/complete.js";
import * as exercises from "./write/exercises.js";
import * as free from "./write/free.js";

const VIEWS = new Map(Object.entries({ read, exercises, free, complete, grammar, saved }));
const shown = new Map();

onRoute((how) => {
  const { view: asked, params } = route();
  const view = VIEWS.has(asked) ? asked : "read";
  for (const element of document.querySelectorAll("[data-views]")) {
    const isCurrent = element.dataset.views.split(" ").includes(view);
    if (element instanceof HTMLAnchorElement) markTab(element, isCurrent);
    else element.hidden = !isCurrent;
  }
  // Titles are kept in the history and shown on tabs, so they hold no text of the user's.
  document.title = `${document.querySelector("header [aria-current]").dataset.title} · xdgdict`;
  // Coming back to a view keeps what has been typed in it.
  const isNew = how === "asked" || (how === "visited" && shown.get(view) !== `${params}`);
  shown.set(view, `${params}`);
  if (isNew) VIEWS.get(view).show(params);
});

function markTab(link, isCurrent) {
  link.ariaCurrent = isCurrent ? "page" : null;
  if (isCurrent && location.hash) link.href = location.hash;
}

byId("starting").remove();
