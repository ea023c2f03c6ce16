// The list of parts on one side of the pages, and the picked part's panel on the other.

import { shapeOf, tableOf } from "./blanks-boxes.js";
import { askOwnColumn } from "./blanks-meanings.js";
import { startDrawing } from "./blanks-placing.js";
import { boxOf, correct, itemOf, pick, setTask, store } from "./blanks-store.js";
import { byId } from "./request.js";

const panels = document.createElement("template");

/** A control that is drawn anew keeps the focus. If it is gone, its side takes it. */
function keepingFocus(side, redraw) {
  const focused = side.contains(document.activeElement) && document.activeElement;
  redraw();
  if (focused && !focused.isConnected) (side.querySelector(`[data-key="${focused.dataset.key}"]`) ?? byId("details")).focus();
}

function showPicked() {
  const panel = (id) => panels.content.querySelector(`[data-part="${id}"]`);
  keepingFocus(byId("details"), () => byId("details").replaceChildren((panel(store.picked) ?? panel("")).cloneNode(true)));
  for (const entry of byId("parts").querySelectorAll("[data-pick]")) entry.ariaCurrent = entry.dataset.pick === store.picked ? "true" : null;
}

function showView() {
  panels.innerHTML = store.view.panels;
  keepingFocus(byId("parts"), () => Object.assign(byId("parts"), { innerHTML: store.view.list }));
  showPicked();
}

function goTo(item) {
  pick(item.id);
  if (item.box) setTask(null);
  else startDrawing(item, "draw");
  shapeOf(item.box ? item.id : tableOf(item)?.id)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  (shapeOf(item.id) ?? byId("prompt").querySelector("button"))?.focus({ preventScroll: true });
}

/** One doubt that is settled leads to the next. */
async function act(action, item, offer = "") {
  setTask(null);
  await correct({ action, part: item.id, offer });
  const next = store.view.items.find((each) => each.state === "doubtful" && each.kind !== "column");
  if (action !== "confirm" || !next || store.picked !== item.id) return;
  pick(next.id);
  shapeOf(next.id)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  byId("details").querySelector("[data-key=confirm]").focus();
}

function onClick({ target }) {
  const asked = target.closest(".side button")?.dataset ?? {};
  const item = itemOf(store.picked);
  if (asked.pick) goTo(itemOf(asked.pick));
  if (asked.correct) act(asked.correct, item, target.closest("form")?.elements.offer.value);
  if (asked.draw) {
    startDrawing(item, asked.draw);
    byId("prompt").querySelector("button").focus();
  }
  if ("find" in asked) correct({ action: "draw", part: item.id, page: item.page, box: boxOf(item) });
}

async function onChange({ target, part }) {
  const { strip, tick, rows } = target.dataset;
  if (strip) {
    const meaning = target.value === "own" ? await askOwnColumn() : { offer: target.value };
    if (meaning) correct({ action: "assign", part, number: strip, ...meaning });
    else showPicked();
  } else if (tick) {
    const ticked = [...byId("details").querySelectorAll(`[data-tick="${tick}"]:checked`)].map((box) => box.value);
    correct({ action: tick, part, ticked });
  } else if (rows !== undefined && target.reportValidity()) correct({ action: "rows", part, number: target.valueAsNumber });
}

/** The arrows change a closed list at each step, and each step would swap two columns. So they wait for Enter. */
function listenForChanges(details) {
  let isStepping = false;
  let pending = null;
  const settle = () => {
    const change = pending;
    pending = null;
    if (change) onChange(change);
  };
  details.addEventListener("keydown", ({ target, key, altKey }) => {
    isStepping = target.matches("select[data-strip]") && !altKey && !["Enter", " ", "Tab"].includes(key);
    if (key === "Enter") settle();
  });
  details.addEventListener("change", ({ target }) => {
    pending = { target, part: store.picked };
    if (!isStepping) settle();
  });
  details.addEventListener("focusout", settle);
  for (const name of ["keyup", "pointerdown"]) details.addEventListener(name, () => (isStepping = false));
}

export function setUpSides() {
  store.addEventListener("view", showView);
  store.addEventListener("pick", showPicked);
  byId("editor").addEventListener("click", onClick);
  listenForChanges(byId("details"));
}
