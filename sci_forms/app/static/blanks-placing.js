// While something waits for its box: the prompt, and the blank's free places that one click can give it.

import { shapeOf, tableOf } from "./blanks-boxes.js";
import { overlaps } from "./blanks-geometry.js";
import { boardInView, boardOf, boards, lay, pageOf, pointOn, sizeOf } from "./blanks-pages.js";
import { correct, itemOf, measuresOf, setTask, store } from "./blanks-store.js";
import { byId } from "./request.js";

const USUAL_SIZES = { box: [140, 20], tick: [10, 10], table: [300, 100], column: [60, 20] }; // points

export const familyOf = (kind) => (kind in USUAL_SIZES ? kind : "box");

/** `action` is "draw" or "copy". */
export function startDrawing(item, action) {
  setTask({ correction: { action, part: item.id }, kind: item.kind, name: item.name });
}

export async function place(board, box) {
  const { correction } = store.task;
  const outline = lay(Object.assign(document.createElement("div"), { className: "outline" }), box, sizeOf(board));
  setTask(null);
  board.append(outline);
  await correct({ ...correction, page: pageOf(board), box });
  outline.remove();
  // A table's columns are named next, by its heads, which a long drag has scrolled away.
  shapeOf(store.picked)?.querySelector(".number")?.scrollIntoView({ block: "nearest" });
  if (!store.task && !byId("editor").querySelector(".side :focus")) shapeOf(store.picked)?.focus({ preventScroll: true });
}

/** A box of the usual size about that point, for a click with no drag and for the keyboard. */
export function usualBoxAt([x, y]) {
  const [width, height] = USUAL_SIZES[familyOf(store.task.kind)];
  return [Math.max(x - width / 2, 0), Math.max(y - height / 2, 0), width, height];
}

function freePlaces(page) {
  const family = familyOf(store.task.kind);
  const { part, action } = store.task.correction;
  if (family === "column") {
    const { page: own, box, strips } = tableOf(itemOf(part));
    const free = strips.filter(([, , offer]) => own === page && !offer);
    return free.map(([left, right]) => [left, box[1], right - left, box[3]]);
  }
  const taken = store.view.items.filter((item) => item.box && item.page === page && (item.id !== part || action === "copy"));
  const isTaken = (box) => taken.some((item) => item.kind !== "column" && overlaps(box, item.box));
  return measuresOf(page).places[family].filter((box) => !isTaken(box));
}

function showFreePlaces() {
  for (const room of document.querySelectorAll(".room")) room.remove();
  if (store.task?.correction.part && !itemOf(store.task.correction.part)) return setTask(null);
  for (const board of store.task ? boards() : []) {
    for (const box of freePlaces(pageOf(board))) {
      const room = lay(byId("room").content.firstElementChild.cloneNode(), box, sizeOf(board));
      room.dataset.box = box;
      board.append(room);
    }
  }
  return undefined;
}

export const boxOfRoom = (room) => room.dataset.box.split(",").map(Number);

function showPrompt() {
  const { task } = store;
  byId("editor").classList.toggle("drawing", Boolean(task));
  byId("prompt").replaceChildren(...(task ? [byId(`prompt-${familyOf(task.kind)}`).content.cloneNode(true)] : []));
  if (task) byId("prompt").querySelector("strong").textContent = `${task.name}:`;
}

/** The keyboard goes through the free places. Where there is none, it gets a box to move with the arrows. */
function placeByKeys() {
  const table = store.task.kind === "column" && tableOf(itemOf(store.task.correction.part));
  const board = table ? boardOf(table.page) : boardInView();
  const room = board.querySelector(".room");
  if (room) return room.focus();
  const { left, top, width, height } = byId("pages").getBoundingClientRect();
  return place(board, usualBoxAt(pointOn(board, { clientX: left + width / 2, clientY: top + height / 2 })));
}

export function setUpPlacing() {
  store.addEventListener("task", showPrompt);
  for (const name of ["task", "view", "measures"]) store.addEventListener(name, showFreePlaces);
  byId("editor").addEventListener("click", ({ target, detail }) => {
    if (target.closest("[data-stop]")) setTask(null);
    if (target.closest("[data-by-keys]")) placeByKeys();
    // A click of the mouse on a free place may be the start of a drag, so `blanks-mouse.js` has that.
    if (target.matches(".room") && !detail) place(target.parentElement, boxOfRoom(target));
  });
}
