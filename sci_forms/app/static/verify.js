import { resend } from "./actions.js";
import { clear } from "./files.js";
import { byId } from "./request.js";

const form = byId("verify");
const { pdf, path } = form.elements;

/** There is one thing to check: the last one that was dropped or picked. */
function check({ target } = {}) {
  if (target === pdf) path.value = "";
  if (target === path) clear(pdf);
  const isChosen = Boolean(pdf.files.length || path.value);
  path.required = false;
  path.setCustomValidity(isChosen ? "" : path.dataset.none);
  if (isChosen) resend(form);
}

form.addEventListener("change", check);
check();
