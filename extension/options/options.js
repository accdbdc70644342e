// The options, which are also the toolbar button's popup.

import { waiting } from "../background/outbox.js";
import { ask } from "../background/service.js";
import { choose, localAddress, settings } from "../background/settings.js";

const [form] = document.forms;
const { address, to } = form.elements;
const status = document.querySelector("[role=status]");
const link = document.querySelector("a");

to.addEventListener("change", () => choose({ to: to.value }));
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  try {
    await choose({ address: localAddress(address.value) });
    await show();
  } catch (error) {
    status.textContent = error.message;
  }
});
show();

async function show() {
  const [chosen, { length }] = await Promise.all([settings(), waiting()]);
  address.value = chosen.address;
  link.href = `${chosen.address}/#saved`;
  link.textContent = length ? `Saved words (${length} new)` : "Saved words";
  list(["fi", "ja"], chosen.to);
  status.textContent = "Connecting…";
  try {
    const { pairs } = await ask("languages");
    const targets = pairs.filter((pair) => pair.from === "en").map((pair) => pair.to);
    list(targets, chosen.to);
    status.textContent = "Connected.";
  } catch ({ message, command }) {
    status.textContent = [message, command].join(" ");
  }
}

function list(codes, chosen) {
  const options = [...new Set([...codes, chosen])].map((code) => new Option(nameOf(code), code));
  to.replaceChildren(...options);
  to.value = chosen;
}

/** An imported dictionary may have a code that is no language tag. */
function nameOf(code) {
  try {
    return new Intl.DisplayNames(["en"], { type: "language" }).of(code);
  } catch {
    return code;
  }
}
