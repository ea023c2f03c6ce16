// The boxes over the pages, with the handles of the one that is picked, and a picked table's rows and columns.

import { boardOf, lay, sizeOf } from "./blanks-pages.js";
import { boxOf, itemOf, store } from "./blanks-store.js";

const shapes = new Map();

export const shapeOf = (id) => shapes.get(id);
export const tableOf = (item) => (item?.kind === "column" ? itemOf(item.id.split(".")[0]) : item?.kind === "table" && item);

const make = (tag, className, more = {}) => Object.assign(document.createElement(tag), { className, ...more });

function handles(item) {
  const all = item.kind === "column" ? ["w", "e"] : ["n", "e", "s", "w", "nw", "ne", "se", "sw"];
  // On a tick box, eight handles would leave nothing to move it by.
  return (item.kind === "tick" ? ["se"] : all).map((edges) => {
    const handle = make("span", "handle");
    handle.dataset.edges = edges;
    return handle;
  });
}

/** Each of the blank's columns has its number above it, which also picks it. */
function grid(table) {
  const [x, y, ...size] = table.box;
  const rows = table.row_edges.slice(1, -1).map((edge) => lay(make("span", "row"), [0, edge - y, size[0], 0], size));
  const strips = table.strips.map(([left, right, , part], index) => {
    const strip = lay(make("span", part ? "strip" : "strip free"), [left - x, 0, right - left, size[1]], size);
    strip.append(make("span", "number"));
    Object.assign(strip.firstChild.dataset, { column: part, strip: index, number: index + 1 });
    return strip;
  });
  return [...rows, ...strips];
}

function showBoxes() {
  const table = tableOf(itemOf(store.picked));
  const items = store.view.items.filter((item) => item.box && boardOf(item.page) && (item.kind !== "column" || item.id === store.picked));
  for (const [id, shape] of shapes) if (!items.some((item) => item.id === id) && shapes.delete(id)) shape.remove();
  for (const item of items) {
    if (!shapes.has(item.id)) shapes.set(item.id, make("button", "", { type: "button" }));
    const [shape, board, isPicked] = [shapes.get(item.id), boardOf(item.page), item.id === store.picked];
    if (shape.parentElement !== board) board.append(shape);
    Object.assign(shape, { className: `shape ${item.state}`, title: item.name, ariaLabel: item.name, tabIndex: isPicked ? 0 : -1 });
    Object.assign(shape.dataset, { id: item.id, kind: item.kind });
    shape.classList.toggle("picked", isPicked);
    shape.classList.toggle("covers", Boolean(item.covers));
    shape.replaceChildren(...(item === table ? grid(item) : []), ...(isPicked ? handles(item) : []));
    lay(shape, boxOf(item), sizeOf(board));
  }
}

/** Shows a box where the hand has it, before it is saved. */
export function hold(item, box) {
  store.unsaved.set(item.id, box);
  lay(shapeOf(item.id), box, sizeOf(boardOf(item.page)));
}

export function setUpBoxes() {
  store.addEventListener("view", showBoxes);
  store.addEventListener("pick", showBoxes);
}
