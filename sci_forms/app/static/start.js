import { clear } from "./files.js";
import { ask, byId, fields } from "./request.js";

const list = byId("incidents");
const forms = byId("forms");
const { edition, choose } = byId("new").elements;
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const linksIn = (parent) => [...parent.querySelectorAll("li a")].map((link) => link.textContent).join();

async function refreshList() {
  if (document.body.classList.contains("quitting")) return;
  const answer = await ask(list.dataset.source);
  const fresh = Object.assign(document.createElement("template"), { innerHTML: answer.html }).content;
  // Left alone if it is the same, since the click that brought the window forward may be landing on it.
  if (answer.ok && linksIn(fresh) !== linksIn(list)) list.replaceChildren(fresh);
}

async function refreshForms() {
  const asked = edition.value;
  if (!choose.checked) return;
  const answer = await ask(`${forms.dataset.source}?${new URLSearchParams({ edition: asked })}`);
  if (asked === edition.value) forms.innerHTML = answer.html;
}

async function takeIn({ target: input }) {
  const place = input.form.querySelector(".answer");
  if (!input.reportValidity()) return;
  place.replaceChildren();
  input.parentElement.setAttribute("aria-busy", "true");
  // One at a time, so that a file which is refused does not cost the others.
  for (const file of [...input.files]) {
    place.insertAdjacentHTML("beforeend", (await ask(input.form.action, fields({ files: file }))).html);
  }
  input.parentElement.removeAttribute("aria-busy");
  clear(input);
  await refreshList();
  place.scrollIntoView({ block: "nearest" });
}

list.addEventListener("input", () => {
  const wanted = plain(byId("search")?.value ?? "");
  for (const item of list.querySelectorAll("li")) item.hidden = !plain(item.querySelector("input").value).includes(wanted);
  if (byId("join")) byId("open-together").disabled = !list.querySelector("li :checked");
});
forms.addEventListener("change", () => {
  forms.querySelector("input").setCustomValidity(forms.querySelector(":checked") ? "" : forms.dataset.none);
});
edition.addEventListener("change", refreshForms);
choose.addEventListener("change", refreshForms);
byId("drop").addEventListener("change", takeIn);
window.addEventListener("focus", refreshList);
