// Keeps the Plan screen as the workbook is. The server is asked often, and answers at length only after a change.

import { Pages } from "./plan-pages.js";
import { address, fill, forget } from "./regions.js";
import { ask, byId, pause } from "./request.js";

const POLL_MILLISECONDS = 100;
const OFFLINE_POLL_MILLISECONDS = 2000;
const SLOW_MILLISECONDS = 400; // an answer that takes longer means that the workbook is being read

const plan = byId("plan");
const given = new URLSearchParams(location.search);
let choice = { document: given.get("document"), period: given.get("period") };
let revision = "";
let shownChoice = "";
let wake = () => {};

/** Pages and buttons change in one step, so a button always stands for the pages beside it. */
async function show(pages, answer, asked) {
  const isSameDocument = JSON.stringify(answer.choice) === shownChoice;
  await pages.prepare(answer.pages, isSameDocument);
  if (asked !== choice) return;
  for (const [id, html] of Object.entries(answer.regions)) fill(byId(id), html);
  byId("signatures").hidden = !answer.regions.signatures.trim();
  pages.show(answer.pages, isSameDocument);
  plan.dataset.state = answer.state;
  revision = plan.dataset.revision = answer.revision;
  shownChoice = JSON.stringify(answer.choice);
  choice = answer.choice;
  const here = address(plan.dataset.source, choice);
  history.replaceState(null, "", `${location.pathname}${here.search}`);
}

async function follow(pages) {
  for (;;) {
    const asked = choice;
    let answer = { isLost: true };
    if (!document.body.classList.contains("quitting")) {
      const slow = setTimeout(() => plan.classList.add("slow"), SLOW_MILLISECONDS);
      answer = await ask(address(plan.dataset.source, { ...asked, revision }));
      if (answer.regions && asked === choice) await show(pages, answer, asked);
      clearTimeout(slow);
    }
    plan.classList.remove("slow");
    plan.classList.toggle("lost", !answer.revision);
    if (!answer.revision && answer.html && byId("offline").hidden) {
      fill(byId("banner"), answer.html);
      revision = "";
    }
    if (asked === choice || answer.choice === choice) {
      await new Promise((resolve) => {
        wake = resolve;
        pause(answer.revision ? POLL_MILLISECONDS : OFFLINE_POLL_MILLISECONDS).then(resolve);
      });
    }
  }
}

if (plan) {
  byId("choosers").addEventListener("change", ({ target }) => {
    choice = { ...choice, [target.id]: target.value };
    revision = "";
    forget(byId("choosers"));
    plan.dataset.state = "choosing";
    wake();
  });
  // A browser slows the timers of a window that Excel covers.
  document.addEventListener("visibilitychange", () => wake());
  // If it ever stops, the plan must not go on looking current.
  follow(new Pages(byId("pages"), plan.dataset.pictures)).finally(() => plan.classList.add("lost"));
}
