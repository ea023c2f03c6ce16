// The form that corrects a cell: which of its parts is shown, and the search among its fields.

import { byId } from "./request.js";

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function search(text) {
  const words = folded(text).split(/\s+/);
  const hasAll = (said) => words.every((word) => folded(said).includes(word));
  const labels = [...byId("meanings").querySelectorAll("label")];
  for (const label of labels) {
    label.hidden = !hasAll(`${label.textContent} ${label.dataset.knownAs}`);
    // What cannot be seen must not be saved.
    if (label.hidden) label.control.checked = false;
  }
  for (const group of byId("meanings").querySelectorAll(".group")) group.hidden = !group.querySelector("label:not([hidden])");
  byId("no-match").hidden = labels.some((label) => !label.hidden);
  byId("meanings").scrollTop = 0;
}

export function setUpQuestion(panel) {
  panel.addEventListener("input", ({ target }) => {
    panel.querySelector(".answer").replaceChildren();
    if (target.id === "search") search(target.value);
    if (target.name !== "answer") return;
    for (const part of panel.querySelectorAll("[data-for]")) part.hidden = part.dataset.for !== target.value;
  });
  panel.addEventListener("keydown", (event) => {
    if (event.target.id !== "search" || !["Enter", "ArrowDown"].includes(event.key)) return;
    event.preventDefault();
    const first = byId("meanings").querySelector("label:not([hidden]) input");
    first?.click();
    first?.focus();
  });
}
