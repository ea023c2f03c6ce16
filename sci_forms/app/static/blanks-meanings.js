// The dialogs that ask what a box or a column is for.

import { whileBusy } from "./actions.js";
import { correct, itemOf, pick, setTask } from "./blanks-store.js";
import { showDialog, toast } from "./overlays.js";
import { ask, byId } from "./request.js";

const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function filter({ target }) {
  if (target.id !== "meaning-search") return;
  const words = plain(target.value).split(/\s+/);
  for (const entry of byId("dialog").querySelectorAll(".meanings li")) {
    entry.hidden = !words.every((word) => plain(entry.textContent).includes(word));
  }
}

/** Resolves to an offer, to the label of a field of the agency's own, or to nothing if it is closed. */
function choose(html) {
  const dialog = byId("dialog");
  const listening = new AbortController();
  const on = (name, listener) => dialog.addEventListener(name, listener, { signal: listening.signal });
  let chosen = null;
  showDialog(html);
  on("input", filter);
  on("submit", ({ target }) => {
    const label = target.elements.label.value.trim();
    chosen = { label, name: label, kind: "text" };
  });
  on("click", ({ target }) => {
    const offer = target.closest("[data-offer]");
    if (!offer) return;
    chosen = { ...offer.dataset };
    dialog.close();
  });
  return new Promise((resolve) => on("close", () => resolve(chosen))).finally(() => listening.abort());
}

export const askOwnColumn = () => choose(byId("own-column").innerHTML);

/** Of the part with that id; with none, of a box that is yet to be drawn. */
async function askMeaning(button) {
  const part = button.dataset.askMeaning;
  let answer;
  await whileBusy(button, async () => {
    answer = await ask(`${byId("editor").dataset.meanings}&${new URLSearchParams({ part, kind: itemOf(part)?.kind ?? "" })}`);
  });
  if (answer && !answer.ok) toast(answer.html);
  const chosen = answer?.ok && (await choose(answer.html));
  if (!chosen) return;
  const { kind, name, ...meaning } = chosen;
  if (part) {
    setTask(null);
    correct({ action: "mean", part, ...meaning });
  } else {
    pick("");
    setTask({ correction: { action: "add", ...meaning }, kind, name });
    byId("prompt").querySelector("button").focus();
  }
}

export function setUpMeanings() {
  byId("editor").addEventListener("click", ({ target }) => {
    const button = target.closest("[data-ask-meaning]");
    if (button) askMeaning(button);
  });
}
