// A teacher's own exercise. Its text lives in the URL, so the link is all that a class needs.

import { announce, button, byId, h, onSubmit } from "../dom.js";
import { address, go } from "../router.js";

const TEMPLATE = `prompt My younger sister bought a map at the station.
meaning 買う(かう) past = buy
  subject 妹(いもうと) = younger sister
  place 駅(えき) = station
  object 地図(ちず) = map
`;

const [box, form] = [byId("authoring"), byId("authoring-form")];
const field = form.elements.exercise;
field.value = TEMPLATE;
onSubmit(form, () => go("exercises", { exercise: field.value }));

/** An id is one word. */
export const isWritten = (exercise) => /\S\s+\S/.test(exercise ?? "");

/** The editor shows beside the list, and beside the mistakes of a written exercise. */
export function prepare(asked) {
  const isOwn = isWritten(asked?.exercise);
  if (isOwn) field.value = asked.exercise;
  box.hidden = Boolean(asked) && !isOwn;
  box.open = isOwn;
}

/** The tree would give the answer away. */
export function hide() {
  box.hidden = true;
}

export function sharing(exercise) {
  const link = new URL(address("exercises", { exercise }), location.href).href;
  const shown = h("input", { readonly: true, value: link, "aria-label": "Link to this exercise" });
  const copy = async () => {
    shown.select();
    // The clipboard is not offered to a page on plain HTTP, where the selection has to do.
    await navigator.clipboard?.writeText(link);
    announce(navigator.clipboard ? "Link copied." : "Link selected.");
  };
  const edit = () => {
    box.hidden = false;
    field.focus();
  };
  return h("div.actions.sharing", shown, button("Copy link", copy), button("Edit", edit, ".quiet"));
}
