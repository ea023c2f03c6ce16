// What the editor knows, and its talk with the server. The other modules listen for "view", "pick" and "task".

import { toast } from "./overlays.js";
import { ask, byId, fields } from "./request.js";

export const store = Object.assign(new EventTarget(), {
  view: null, // the server's last answer
  picked: "", // the id of the part that is being worked on
  task: null, // what the next box that is drawn will be for
  unsaved: new Map(), // boxes by id, as they were left by hand and until the server has them
});

const measured = new Map();
let queue = Promise.resolve();
let waiting = 0;

export const tell = (name) => store.dispatchEvent(new Event(name));
export const itemOf = (id) => store.view?.items.find((item) => item.id === id);
const keyIn = (view, id) => view?.items?.find((item) => item.id === id)?.key;
export const boxOf = (item) => store.unsaved.get(item.id) ?? item.box;

export function pick(id) {
  store.picked = itemOf(id) ? id : "";
  tell("pick");
}

export function setTask(task) {
  store.task = task;
  tell("task");
}

/** A page's rules and free places; empty until they have come. */
export function measuresOf(page) {
  if (!measured.has(page)) {
    measured.set(page, { level: [], upright: [], places: { box: [], tick: [], table: [] } });
    ask(`${byId("editor").dataset.rules}&page=${page}`).then((answer) => {
      if (!answer.ok) return measured.delete(page);
      measured.set(page, answer);
      return tell("measures");
    });
  }
  return measured.get(page);
}

/** `picked` is what to work on from now; by default the same, if its id still names it. */
function show(answer, picked) {
  const editor = byId("editor");
  if (answer.isLost && store.view) {
    tell("view"); // a box that was not saved goes back
    return toast(answer.html);
  }
  editor.dataset.state = answer.ok ? "ready" : "failed";
  if (!answer.ok) return Object.assign(byId("why"), { innerHTML: answer.html });
  store.picked = picked ?? (keyIn(answer, store.picked) === keyIn(store.view, store.picked) ? store.picked : "");
  store.view = answer;
  tell("view");
  return answer.refusal && toast(answer.refusal);
}

/** Requests go in turn, so that each is made on the answer to the one before. */
function inTurn(request) {
  queue = queue.then(request).catch(reportError);
  return queue;
}

export function refresh() {
  return inTurn(async () => {
    const answer = await ask(byId("editor").dataset.source);
    const looks = (view) => [view?.version, view?.pages?.map((page) => page.look)].join();
    // Left alone if it is the same, since the click that brought the window forward may be landing on it.
    if (looks(answer) !== looks(store.view) || byId("editor").dataset.state !== "ready") show(answer);
  });
}

/** Saves a correction. A list, such as a box, is sent as several fields of one name. */
export function correct(correction) {
  const editor = byId("editor");
  const { view: seen, picked } = store;
  waiting += 1;
  editor.dataset.saving = "yes";
  return inTurn(async () => {
    // If ids have shifted since the gesture, the server is told which version they belong to.
    const body = fields({ version: (keyIn(seen, correction.part) === keyIn(store.view, correction.part) ? store.view : seen).version });
    for (const [name, value] of Object.entries(correction)) for (const each of [value].flat()) body.append(name, each);
    const answer = await ask(editor.dataset.correct, body);
    if (store.unsaved.get(correction.part) === correction.box) store.unsaved.delete(correction.part);
    waiting -= 1;
    if (!waiting) editor.dataset.saving = answer.ok && !answer.refusal ? "done" : "";
    show(answer, store.picked === picked ? answer.picked : undefined);
  });
}

export function setUpStore() {
  byId("retry").addEventListener("click", refresh);
  // Someone may have edited the file in another window.
  window.addEventListener("focus", () => document.body.classList.contains("quitting") || refresh());
  window.addEventListener("beforeunload", (event) => (waiting || store.unsaved.size) && event.preventDefault());
  refresh();
}
