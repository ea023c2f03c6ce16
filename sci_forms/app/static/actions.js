// What buttons and forms do, by their `data-` attributes. docs/app.md lists them.

import { showDialog, toast } from "./overlays.js";
import { ask, byId, fields } from "./request.js";
import { follow } from "./work.js";

/** A second click does nothing until the first is answered. The button keeps the focus, unlike a disabled one. */
export async function whileBusy(button, work) {
  if (button.hasAttribute("aria-busy")) return;
  button.setAttribute("aria-busy", "true");
  try {
    await work();
  } finally {
    button.removeAttribute("aria-busy");
  }
}

const CLICKS = {
  open: async (path) => toast((await ask("/open", fields({ path }))).html),
  post: async (url) => toast((await ask(url, fields())).html),
  tab: (url) => window.open(url, "_blank", "noopener"),
  async dialog(url) {
    const answer = await ask(url);
    (answer.ok ? showDialog : toast)(answer.html);
    resumeWork(byId("dialog"));
  },
  async copy(text) {
    await navigator.clipboard.writeText(text);
    toast(byId("copied").innerHTML);
  },
};

const submitButton = (form) => form.querySelector("button:not([type])");

let lastSent = Promise.resolve();

async function send(form) {
  const place = form.querySelector(".answer");
  const body = new FormData(form);
  // In turn, so that the answer to an earlier choice never takes the place of a later one's.
  lastSent = lastSent.then(() => ask(form.getAttribute("action"), body));
  const answer = await lastSent;
  if (answer.go) return location.assign(answer.go);
  place.innerHTML = answer.html;
  place.scrollIntoView({ block: "nearest" });
  const work = place.querySelector("[data-work]");
  if (form.closest("dialog")) await settleDialog(form, place, answer, work);
  else if (work) await follow(work);
}

/** A dialog shows its question again only if the answer is no. */
async function settleDialog(form, place, answer, work) {
  form.classList.toggle("answered", answer.ok);
  work?.querySelector("button").focus();
  const ok = work ? await follow(work) : answer.ok;
  form.classList.toggle("answered", ok);
  if (ok) form.querySelector(".question").remove();
  (place.querySelector(".primary, input") ?? submitButton(form)).focus();
  place.scrollIntoView({ block: "nearest" });
}

/** Follows work that was started before this part of the screen was drawn. */
function resumeWork(parent) {
  for (const work of parent.querySelectorAll("[data-work]")) {
    const form = work.closest("form");
    if (form) whileBusy(submitButton(form), () => follow(work));
    else follow(work);
  }
}

/** Sends the form at once, in the place of any earlier sending that is still being followed. */
export function resend(form) {
  submitButton(form).removeAttribute("aria-busy");
  form.requestSubmit();
}

export function setUpActions() {
  document.addEventListener("click", ({ target }) => {
    const button = target.closest("button");
    const name = button && Object.keys(CLICKS).find((each) => each in button.dataset);
    if (name) whileBusy(button, () => CLICKS[name](button.dataset[name]));
  });
  document.addEventListener("submit", (event) => {
    if (!("action" in event.target.dataset)) return;
    event.preventDefault();
    whileBusy(submitButton(event.target), () => send(event.target));
  });
  document.addEventListener("change", ({ target }) => {
    if (!target.dataset.reveals) return;
    Object.assign(byId(target.dataset.reveals), { hidden: !target.checked, disabled: !target.checked });
  });
  resumeWork(document);
}
