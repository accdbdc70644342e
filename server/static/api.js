// The service's routes. URLs are relative, so the page also works under a path prefix.

class Refusal extends Error {
  /** `passing` says that the same request may succeed later. */
  constructor(message, passing) {
    super(message);
    this.passing = passing;
  }
}

/** POST where there is a body, so that no text of the user's is in a URL. */
export async function ask(path, body, signal) {
  const headers = { "Content-Type": "application/json" };
  const post = body && { method: "POST", headers, body: JSON.stringify(body) };
  const response = await fetch(`v1/${path}`, { ...post, signal }).catch(() => {
    throw new Refusal("The server cannot be reached. Check that it is running.", true);
  });
  const answer = await response.json().catch(() => null);
  if (response.ok && answer) return answer;
  const { code, message } = answer?.error ?? {};
  throw new Refusal(
    message ?? `The server gave no readable answer (status ${response.status}).`,
    !message || response.status >= 500 || ["busy", "deadline_exceeded"].includes(code),
  );
}

/** A function that gets a list from the service once, and again only after a failure. */
export function once(path) {
  let answer;
  return async () => (answer ??= await ask(path));
}
