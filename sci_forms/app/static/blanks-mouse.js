// Drawing, moving and resizing with the mouse.

import { hold, shapeOf } from "./blanks-boxes.js";
import { between, shifted, snapped, snappedAllRound, WHOLE } from "./blanks-geometry.js";
import { lay, pageOf, pointOn, sizeOf } from "./blanks-pages.js";
import { boxOfRoom, place, usualBoxAt } from "./blanks-placing.js";
import { boxOf, correct, itemOf, measuresOf, pick, store, tell } from "./blanks-store.js";
import { byId } from "./request.js";

const SNAP_PIXELS = 7;
const DRAG_PIXELS = 4; // a hand that clicks moves less
const EDGE_PIXELS = 24; // a drag this near the edge scrolls the pages
const SCROLL_MILLISECONDS = 25;

/** In points. Nothing snaps while Alt is held. */
function reachOn(board, event) {
  const isOn = byId("snapping").checked && !event.altKey;
  return isOn ? (SNAP_PIXELS * sizeOf(board)[0]) / board.clientWidth : 0;
}

/** A table may be taller than the window. */
function scrollTowards({ clientX, clientY }) {
  const { left, top, right, bottom } = byId("pages").getBoundingClientRect();
  const beyond = (at, low, high) => Math.min(at - low - EDGE_PIXELS, 0) + Math.max(at - high + EDGE_PIXELS, 0);
  byId("pages").scrollBy(beyond(clientX, left, right) / 2, beyond(clientY, top, bottom) / 2);
}

/** Resolves to "click", "drag" or, after Escape, "cancel". */
function followDrag(board, start, onMove) {
  const listening = new AbortController();
  const on = (name, listener) => window.addEventListener(name, listener, { signal: listening.signal, capture: true });
  let hasMoved = false;
  let latest = start;
  const follow = () => hasMoved && onMove(pointOn(board, latest), reachOn(board, latest));
  const scrolling = setInterval(() => hasMoved && scrollTowards(latest), SCROLL_MILLISECONDS);
  board.setPointerCapture(start.pointerId);
  return new Promise((resolve) => {
    on("pointermove", (event) => {
      hasMoved ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > DRAG_PIXELS;
      latest = event;
      follow();
    });
    on("scroll", follow);
    on("pointerup", () => resolve(hasMoved ? "drag" : "click"));
    on("pointercancel", () => resolve("cancel"));
    on("keydown", (event) => event.key === "Escape" && resolve("cancel"));
  }).finally(() => {
    listening.abort();
    clearInterval(scrolling);
  });
}

async function draw(board, event) {
  const [from, size, room] = [pointOn(board, event), sizeOf(board), event.target.closest(".room")];
  const outline = Object.assign(document.createElement("div"), { className: "outline" });
  let box = room ? boxOfRoom(room) : store.task.kind === "tick" && usualBoxAt(from);
  const ending = await followDrag(board, event, (point, reach) => {
    box = snappedAllRound(between(from, point), measuresOf(pageOf(board)), reach, size);
    board.append(lay(outline, box, size));
  });
  outline.remove();
  if (box && ending !== "cancel" && store.task) place(board, box);
}

async function adjust(board, event, item) {
  const [from, size, before] = [pointOn(board, event), sizeOf(board), boxOf(item)];
  const edges = event.target.dataset.edges ?? (item.kind === "column" ? "we" : WHOLE);
  if (item.id !== store.picked) pick(item.id);
  shapeOf(item.id).focus({ preventScroll: true });
  const ending = await followDrag(board, event, ([x, y], reach) => {
    const moved = shifted(before, edges, [x - from[0], y - from[1]], size);
    hold(item, snapped(moved, edges, measuresOf(item.page), reach, size));
  });
  if (ending === "drag") correct({ action: "adjust", part: item.id, box: boxOf(item) });
  if (ending === "cancel" && store.unsaved.delete(item.id)) tell("pick");
}

function press(event) {
  const board = event.target.closest(".board[data-page]");
  if (!board || event.button) return;
  event.preventDefault();
  const { column, strip } = event.target.dataset;
  const item = itemOf(column ?? event.target.closest(".shape")?.dataset.id);
  if (store.task) draw(board, event);
  else if (item) adjust(board, event, item);
  else if (strip) byId("details").querySelector(`[data-strip="${strip}"]`)?.focus();
  else pick("");
}

export function setUpMouse() {
  byId("pages").addEventListener("pointerdown", press);
}
