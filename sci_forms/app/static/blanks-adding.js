// Adding a blank. The file stays in its field, and is sent again with the answer to any question.

import { clear } from "./files.js";
import { ask, byId } from "./request.js";
import { follow } from "./work.js";

async function refreshList() {
  const answer = await ask(byId("adopted").dataset.source);
  if (answer.ok) byId("adopted").innerHTML = answer.html;
}

async function send(form) {
  const { blank } = form.elements;
  const place = form.querySelector(".answer");
  const body = new FormData(form);
  blank.disabled = true;
  blank.parentElement.setAttribute("aria-busy", "true");
  place.replaceChildren();
  place.innerHTML = (await ask(form.getAttribute("action"), body)).html;
  blank.parentElement.removeAttribute("aria-busy");
  const work = place.querySelector("[data-work]");
  work?.querySelector("button").focus();
  if (work) await follow(work);
  blank.disabled = false;
  if (!place.querySelector("[name]")) clear(blank);
  (place.querySelector("a.primary, select, .primary") ?? blank).focus();
  await refreshList();
}

export function setUpAdding() {
  const form = byId("adding");
  const { blank } = form.elements;
  const place = form.querySelector(".answer");
  blank.addEventListener("change", () => {
    if (blank.disabled) return; // one was dropped while another is being read
    place.replaceChildren();
    if (blank.files.length && blank.checkValidity()) send(form);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    send(form);
  });
  form.addEventListener("reset", () => {
    place.replaceChildren();
    clear(blank);
    blank.focus();
  });
}
