// The dialog, and the message in the corner.

import { byId } from "./request.js";

const BRIEF_MILLISECONDS = 7000;
let timer;

/** A message that has a button or an error stays until it is closed. */
export function toast(html) {
  const box = byId("toast");
  box.hidePopover(); // shown anew, it lies above an open dialog
  box.showPopover();
  box.firstElementChild.innerHTML = html;
  clearTimeout(timer);
  if (!box.firstElementChild.querySelector("button, .error")) {
    timer = setTimeout(() => box.hidePopover(), BRIEF_MILLISECONDS);
  }
}

export function showDialog(html) {
  byId("toast").hidePopover();
  byId("dialog").innerHTML = html;
  byId("dialog").showModal();
}

export function setUpOverlays() {
  const dialog = byId("dialog");
  const isAtWork = () => dialog.querySelector("[data-work], .primary[aria-busy]");
  document.addEventListener("click", ({ target }) => {
    if (!target.closest("[data-close]")) return;
    if (!target.closest("dialog")) byId("toast").hidePopover();
    else if (!isAtWork()) dialog.close();
  });
  dialog.addEventListener("cancel", (event) => {
    if (isAtWork()) event.preventDefault();
  });
  // With its fields goes any password that was typed.
  dialog.addEventListener("close", () => dialog.open || dialog.replaceChildren());
  if (dialog.children.length) dialog.showModal();
}
