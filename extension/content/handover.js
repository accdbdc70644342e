// Gives saved words to the service's page; server/static/saved/extension.js is the other side.
// The background gives none to any other origin, and keeps each until the page has stored it.

if (document.querySelector("meta[name=application-name][content=xdgdict]")) {
  const offer = async () => {
    const words = await request("waiting");
    if (words.length) postMessage({ xdgdict: "offer", version: 1, words }, location.origin);
  };
  addEventListener("message", ({ source, data }) => {
    if (source !== window) return;
    if (data?.xdgdict === "ready") offer();
    if (data?.xdgdict === "taken") request("taken", data.words);
  });
  offer();
}
