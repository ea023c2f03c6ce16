// Moving, resizing and undoing with the keyboard.

import { hold, tableOf } from "./blanks-boxes.js";
import { shifted, toNextRule, WHOLE } from "./blanks-geometry.js";
import { boardOf, sizeOf } from "./blanks-pages.js";
import { boxOf, correct, itemOf, measuresOf, setTask, store } from "./blanks-store.js";
import { byId } from "./request.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const PAUSE_MILLISECONDS = 450; // a run of presses is one correction, and one step to undo
let timer;
let nudged = "";

function saveNudges() {
  clearTimeout(timer);
  if (store.unsaved.has(nudged)) correct({ action: "adjust", part: nudged, box: store.unsaved.get(nudged) });
  nudged = "";
}

function nudge(item, { key, shiftKey, ctrlKey, metaKey }) {
  const [whole, corner] = item.kind === "column" ? ["we", "e"] : [WHOLE, "se"];
  const edges = shiftKey ? corner : whole;
  const step = ctrlKey || metaKey ? toNextRule(boxOf(item), edges, ARROWS[key], measuresOf(item.page)) : ARROWS[key];
  hold(item, shifted(boxOf(item), edges, step, sizeOf(boardOf(item.page))));
  nudged = item.id;
  clearTimeout(timer);
  timer = setTimeout(saveNudges, PAUSE_MILLISECONDS);
}

function travel(action) {
  saveNudges();
  setTask(null);
  correct({ action });
}

function backToList() {
  const item = itemOf(store.picked);
  const entry = (id) => byId("parts").querySelector(`[data-pick="${id}"]`);
  setTask(null);
  (entry(item?.id) ?? entry(tableOf(item)?.id) ?? byId("add-part")).focus();
}

/** Returns whether the key was for the box that has the focus. */
function onBox(event) {
  const item = itemOf(event.target.closest(".shape")?.dataset.id);
  if (!item || event.altKey) return false;
  if (event.key in ARROWS) nudge(item, event);
  else if (event.key === "Delete") takeOff(item);
  else if (event.key === "Enter") byId("details").querySelector("button, select, input").focus();
  else return false;
  return true;
}

async function takeOff(item) {
  saveNudges();
  await correct({ action: "take-off", part: item.id });
  backToList();
}

function onKey(event) {
  if (byId("dialog").open || byId("editor").dataset.state !== "ready") return;
  const letter = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
  if (letter === "z" || letter === "y") travel(letter === "y" || event.shiftKey ? "redo" : "undo");
  else if (event.key === "Escape") backToList();
  else if (!onBox(event)) return;
  event.preventDefault();
}

export function setUpKeys() {
  document.addEventListener("keydown", onKey);
  for (const name of ["focusout", "pointerdown"]) byId("pages").addEventListener(name, saveNudges, true);
  for (const action of ["undo", "redo"]) {
    byId(action).addEventListener("click", () => travel(action));
    store.addEventListener("view", () => Object.assign(byId(action), { ariaDisabled: String(!store.view[`can_${action}`]) }));
  }
}
