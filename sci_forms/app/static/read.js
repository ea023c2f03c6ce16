// Keeps "What was read" as the workbook is, and follows the officer from sheet to sheet and from cell to cell.

import { whileBusy } from "./actions.js";
import { toast } from "./overlays.js";
import { cellAt, markChosen, movedBy, referenceOf } from "./read-grid.js";
import { setUpQuestion } from "./read-question.js";
import { address, fill, forget } from "./regions.js";
import { ask, byId, pause } from "./request.js";

const POLL_MILLISECONDS = 250;
const OFFLINE_POLL_MILLISECONDS = 2000;
const SLOW_MILLISECONDS = 400; // an answer that takes longer means that the workbook is being read
const NEAREST = { block: "nearest", inline: "nearest" };

const [screen, grid, panel] = ["read", "grid", "panel"].map(byId);
const given = new URLSearchParams(location.search);
// `isAsking` says that the side shows the cell, or without one the sheet, and not the list of doubts.
let place = { tab: given.get("tab"), cell: given.get("cell"), isAsking: given.has("cell") };
let shownPlace = null;
let drawn = "";
let focusAfter = null;
let wake = () => {};
const lastCells = new Map(); // of the sheets that were left

/** `focus` is the grid or the panel, if the keyboard should go there. */
function go(change, focus = null) {
  place = { ...place, ...change };
  focusAfter = focus;
  if (place.tab === shownPlace?.tab) markChosen(grid, place.cell)?.scrollIntoView(NEAREST);
  panel.inert = true; // until it is about the new place
  wake();
}

function toSheet(tab) {
  lastCells.set(place.tab, place.cell);
  go({ tab, cell: lastCells.get(tab) ?? null, isAsking: false });
}

function drawRegions({ regions, state, tab, drawn: next }) {
  const withoutRevision = (key) => key.replace(/\S+/, "");
  for (const [id, html] of Object.entries(regions)) fill(byId(id), html);
  screen.dataset.state = state;
  // A sheet that was renamed or deleted gives way to another.
  if (tab && tab !== place.tab) place = { tab, cell: null, isAsking: false };
  if (withoutRevision(next) !== withoutRevision(drawn)) {
    grid.scrollTo(0, 0);
    byId("tabs").querySelector("[aria-current]")?.scrollIntoView(NEAREST);
  }
  drawn = next;
}

/** Returns the one of the side's two parts that is shown. */
function drawSide(question) {
  const isAsking = place.isAsking && Boolean(question);
  if (isAsking) fill(panel, question);
  else forget(panel);
  Object.assign(panel, { hidden: !isAsking, inert: false });
  byId("summary").hidden = isAsking;
  return isAsking ? panel : byId("summary");
}

function draw(answer, question) {
  const focus = focusAfter ?? (grid.contains(document.activeElement) ? grid : null);
  focusAfter = null;
  if (answer.regions) drawRegions(answer);
  const side = drawSide(question);
  const chosen = markChosen(grid, place.cell);
  if (focus) (focus === grid ? grid.querySelector("[tabindex]") : side)?.focus({ preventScroll: true });
  if (place !== shownPlace) {
    chosen?.scrollIntoView(NEAREST);
    byId("name-box").value = chosen ? referenceOf(chosen) : "";
    history.replaceState(null, "", `${location.pathname}${addressOf(screen.dataset.source, place).search}`);
  }
  shownPlace = place;
}

const addressOf = (base, { tab, cell }, more = {}) => address(base, { tab, cell, ...more });

/** Whether the server answered. */
async function refresh() {
  const asked = place;
  // A cell beyond the last row is drawn only once it is asked for.
  const isMissing = asked !== shownPlace && asked.cell && !cellAt(grid, asked.cell);
  const answer = await ask(addressOf(screen.dataset.source, asked, { drawn: isMissing ? "" : drawn }));
  if (!answer.drawn) {
    if (answer.html && byId("offline").hidden) fill(byId("banner"), answer.html);
    drawn = "";
    return false;
  }
  if (!answer.regions && asked === shownPlace) return true;
  const question = asked.isAsking ? (await ask(addressOf(screen.dataset.question, asked))).html : "";
  if (asked === place) draw(answer, question);
  return true;
}

async function follow() {
  for (;;) {
    const slow = setTimeout(() => screen.classList.add("slow"), SLOW_MILLISECONDS);
    const isThere = !document.body.classList.contains("quitting") && (await refresh());
    clearTimeout(slow);
    screen.classList.remove("slow");
    screen.classList.toggle("lost", !isThere);
    if (isThere && place !== shownPlace) continue;
    await new Promise((resolve) => {
      wake = resolve;
      pause(isThere ? POLL_MILLISECONDS : OFFLINE_POLL_MILLISECONDS).then(resolve);
    });
  }
}

async function correct(form) {
  const answer = await ask(form.getAttribute("action"), new FormData(form));
  const refusal = form.querySelector(".answer");
  if (answer.ok) {
    byId("outcome").innerHTML = answer.html;
    go({ isAsking: false }, panel);
  } else if (refusal) refusal.innerHTML = answer.html;
  else toast(answer.html);
}

function onClick(event) {
  const cell = event.target.closest("#grid td");
  const { sheet, ask: asked, turn } = event.target.closest("button")?.dataset ?? {};
  const link = event.target.closest(".finding a");
  if (cell || link || sheet !== undefined || asked !== undefined) byId("outcome").replaceChildren();
  if (cell) go({ cell: referenceOf(cell), isAsking: true }, grid);
  else if (sheet !== undefined) toSheet(sheet);
  else if (asked !== undefined) go({ cell: asked || null, isAsking: true }, panel);
  else if (turn) go({ cell: turn, isAsking: false });
  else if (event.target.closest("#to-summary")) go({ isAsking: false }, panel);
  else if (link) {
    event.preventDefault();
    const values = new URL(link.href).searchParams;
    go({ tab: values.get("tab"), cell: values.get("cell"), isAsking: true }, panel);
  }
}

function onKey(event) {
  const cell = event.target.closest("#grid td");
  const next = cell && !event.altKey && movedBy(event.key, cell);
  if (next) go({ cell: next, isAsking: true }, grid);
  else if (cell && ["Enter", " "].includes(event.key)) go({ cell: referenceOf(cell), isAsking: true }, panel);
  else if (event.key === "Escape" && place.isAsking) go({ isAsking: false }, grid);
  else return;
  event.preventDefault();
}

function onSubmit(event) {
  event.preventDefault();
  const form = event.target;
  if ("correct" in form.dataset) whileBusy(form.querySelector("button:not([type])"), () => correct(form));
  else go({ cell: byId("name-box").value.trim().toUpperCase(), isAsking: true }, grid);
}

if (screen) {
  screen.addEventListener("click", onClick);
  screen.addEventListener("keydown", onKey);
  screen.addEventListener("submit", onSubmit);
  setUpQuestion(panel);
  // A browser slows the timers of a window that Excel covers.
  document.addEventListener("visibilitychange", () => wake());
  follow().finally(() => screen.classList.add("lost"));
}
