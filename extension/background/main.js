// Answers the content scripts, which may neither reach the service nor import modules.

import { meaning } from "./meaning.js";
import { drop, keep, waiting } from "./outbox.js";
import { settings } from "./settings.js";

const ACTIONS = {
  meaning,
  style: async () => (await fetch(chrome.runtime.getURL("content/card.css"))).text(),
  save: keep,
  unsave: (word) => drop([word]),
  openSaved: async () => {
    await chrome.tabs.create({ url: `${(await settings()).address}/#saved` });
  },
  waiting: async (_, sender) => ((await isOwnPage(sender)) ? waiting() : []),
  taken: async (words, sender) => (await isOwnPage(sender)) && drop(words),
};

async function isOwnPage({ url }) {
  return new URL(url).origin === (await settings()).address;
}

chrome.runtime.onMessage.addListener(({ action, argument }, sender, respond) => {
  ACTIONS[action](argument, sender).then(
    (value) => respond({ value }),
    ({ message, command }) => respond({ trouble: { message, command } }),
  );
  return true;
});
