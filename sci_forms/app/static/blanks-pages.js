// The filled pages. On each page of the blank lies a board, whose own coordinates are the blank's points.

import { measuresOf, store } from "./blanks-store.js";
import { byId } from "./request.js";

const ZOOMS = [0.75, 1, 1.4, 2, 2.8];
const PIXEL_STEP = 200; // so that a small change of the window does not fetch every page again
const figures = new Map();
let zoom = ZOOMS.indexOf(1);

export const boards = () => [...document.querySelectorAll(".board[data-page]")];
export const boardOf = (page) => boards().find((board) => pageOf(board) === page);
export const pageOf = (board) => Number(board.dataset.page);
export const sizeOf = (board) => board.dataset.size.split(",").map(Number);

export function pointOn(board, { clientX, clientY }) {
  const { left, top, width } = board.getBoundingClientRect();
  const [across, down] = sizeOf(board);
  const scale = across / width;
  return [Math.max(0, Math.min((clientX - left) * scale, across)), Math.max(0, Math.min((clientY - top) * scale, down))];
}

/** Lays the element over a box of something that has that size. */
export function lay(element, [x, y, width, height], [across, down]) {
  const share = (part, whole) => `${(100 * part) / whole}%`;
  Object.assign(element.style, { left: share(x, across), top: share(y, down), width: share(width, across), height: share(height, down) });
  return element;
}

/** The page of the blank that takes most of the window. */
export function boardInView() {
  const view = byId("pages").getBoundingClientRect();
  const seen = (board) => {
    const { top, bottom } = board.getBoundingClientRect();
    return Math.min(bottom, view.bottom) - Math.max(top, view.top);
  };
  return boards().toSorted((a, b) => seen(b) - seen(a))[0];
}

function showPictures() {
  for (const figure of figures.values()) {
    const width = Math.ceil((figure.clientWidth * devicePixelRatio * 1.5) / PIXEL_STEP) * PIXEL_STEP;
    const source = `${byId("editor").dataset.pictures}&look=${figure.dataset.look}&width=${width}`;
    const picture = figure.querySelector("img");
    // The browser keeps the old picture on the screen until the new one has come.
    if (width && picture.getAttribute("src") !== source) picture.src = source;
  }
}

function newFigure() {
  const figure = byId("page").content.firstElementChild.cloneNode(true);
  figure.querySelector("img").addEventListener("load", ({ target }) => {
    figure.dataset.shown = new URL(target.src).searchParams.get("look");
  });
  return figure;
}

function showPages() {
  const wanted = new Map(store.view.pages.map((page, index) => [page.role === "blank" ? `page ${page.number}` : index, page]));
  for (const [key, figure] of figures) if (!wanted.has(key) && figures.delete(key)) figure.remove();
  [...wanted].forEach(([key, page], index) => {
    if (!figures.has(key)) figures.set(key, newFigure());
    const figure = figures.get(key);
    const there = byId("pages").children[index];
    if (there !== figure) byId("pages").insertBefore(figure, there ?? null);
    Object.assign(figure.dataset, { look: page.look, role: page.role });
    figure.style.setProperty("--shape", page.size[0] / page.size[1]);
    figure.querySelector("figcaption").innerHTML = page.caption;
    if (page.role !== "blank") return;
    Object.assign(lay(figure.querySelector(".board"), page.frame, page.size).dataset, { page: page.number, size: page.size });
    measuresOf(page.number);
  });
  showPictures();
}

function zoomBy(step) {
  const pages = byId("pages");
  const middle = (pages.scrollTop + pages.clientHeight / 2) / pages.scrollHeight;
  zoom = Math.max(0, Math.min(zoom + step, ZOOMS.length - 1));
  pages.style.setProperty("--zoom", ZOOMS[zoom]);
  pages.scrollTop = middle * pages.scrollHeight - pages.clientHeight / 2;
  pages.querySelector(".shape.picked")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  showPictures();
}

export function setUpPages() {
  store.addEventListener("view", showPages);
  window.addEventListener("resize", showPictures);
  byId("smaller").addEventListener("click", () => zoomBy(-1));
  byId("larger").addEventListener("click", () => zoomBy(1));
}
