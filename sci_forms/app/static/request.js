// Asking the server. Every answer has the shape of `answers.py`, even when none came.

const TOO_LARGE = 413;
const REFUSED = 403;

export const byId = (id) => document.getElementById(id);
export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** With a body it is a POST. `isLost` marks an answer that the server did not give. */
export async function ask(url, body) {
  let status = 0;
  try {
    const response = await fetch(url, { method: body ? "POST" : "GET", body, headers: { Accept: "application/json" } });
    status = response.status;
    byId("offline").hidden = status !== REFUSED;
    return await response.json();
  } catch {
    // An upload also fails if its file has changed since it was chosen, and then the server is still there.
    if (!status && !body) byId("offline").hidden = false;
    return { ok: false, isLost: true, html: byId(status === TOO_LARGE ? "too-large" : "no-answer").innerHTML };
  }
}

export function fields(values = {}) {
  const body = new FormData();
  for (const [name, value] of Object.entries(values)) body.append(name, value);
  return body;
}
