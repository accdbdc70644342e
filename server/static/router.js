// A query lives in the URL's fragment, `#view?name=value`, which browsers send to no server.

let listener;

export function route() {
  const [, view, query] = location.hash.match(/^#?([^?]*)\??(.*)$/s);
  return { view, params: new URLSearchParams(query) };
}

/** Null and false are left out, true is 1, and a list repeats its name. */
export function address(view, values = {}) {
  const pairs = Object.entries(values).flatMap(([name, value]) =>
    [value]
      .flat()
      .filter((each) => each !== null && each !== undefined && each !== false)
      .map((each) => [name, each === true ? 1 : each]),
  );
  return pairs.length ? `#${view}?${new URLSearchParams(pairs)}` : `#${view}`;
}

/** Ask a query, even if it is the one on show. */
export function go(view, values) {
  write(address(view, values), false);
  listener("asked");
}

/** Make the URL follow what a view already shows. */
export function record(view, values, { replace = false } = {}) {
  write(address(view, values), replace);
  listener("recorded");
}

export function onRoute(action) {
  listener = action;
  addEventListener("hashchange", () => action("visited"));
  action("visited");
}

function write(hash, replace) {
  history[replace || hash === location.hash ? "replaceState" : "pushState"](null, "", hash);
}
