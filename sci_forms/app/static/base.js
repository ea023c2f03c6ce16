// What every screen has.

import { setUpActions, whileBusy } from "./actions.js";
import { setUpFiles } from "./files.js";
import { setUpOverlays, showDialog, toast } from "./overlays.js";
import { ask, byId, fields } from "./request.js";

async function quit() {
  document.body.classList.add("quitting"); // screens stop asking
  const answer = await ask("/quit", fields());
  byId("dialog").close();
  if (!answer.ok) {
    document.body.classList.remove("quitting");
    return toast(answer.html);
  }
  document.body.classList.add("closed");
  for (const part of byId("main").children) part.hidden = true;
  byId("main").insertAdjacentHTML("beforeend", answer.html);
}

byId("language").addEventListener("change", async ({ target }) => {
  await ask("/language", fields({ lang: target.value }));
  // Each language has a guide of its own.
  if (document.querySelector("[data-is-guide]")) location.assign("/help");
  else location.reload();
});
byId("quit").addEventListener("click", () => {
  showDialog(byId("quit-dialog").innerHTML);
  byId("confirm-quit").addEventListener("click", ({ currentTarget }) => whileBusy(currentTarget, quit));
});
setUpOverlays();
setUpFiles();
setUpActions();
