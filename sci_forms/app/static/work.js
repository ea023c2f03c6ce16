// Following long work: the `progress` macro of `parts.html`.

import { ask, fields, pause } from "./request.js";

const POLL_MILLISECONDS = 200;

/** Puts the work's result in the place of its progress bar, and says whether it succeeded. */
export async function follow(element) {
  const [bar, count, cancel] = ["progress", ".count", "button"].map((name) => element.querySelector(name));
  cancel.addEventListener("click", () => {
    cancel.disabled = true;
    cancel.textContent = cancel.dataset.cancelling;
    ask(`${element.dataset.work}/cancel`, fields());
  });
  let state = await ask(element.dataset.work);
  while (state.is_running && element.isConnected) {
    if (state.total) Object.assign(bar, { max: state.total, value: state.done });
    if (count.textContent !== state.text) count.textContent = state.text;
    await pause(POLL_MILLISECONDS);
    state = await ask(element.dataset.work);
  }
  if (element.isConnected) element.outerHTML = state.html;
  return Boolean(state.ok);
}
