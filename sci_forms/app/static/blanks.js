// The screen is either the list of blanks, or the editor of one.

import { setUpAdding } from "./blanks-adding.js";
import { setUpBoxes } from "./blanks-boxes.js";
import { setUpKeys } from "./blanks-keys.js";
import { setUpMeanings } from "./blanks-meanings.js";
import { setUpMouse } from "./blanks-mouse.js";
import { setUpPages } from "./blanks-pages.js";
import { setUpPlacing } from "./blanks-placing.js";
import { setUpSides } from "./blanks-sides.js";
import { setUpStore } from "./blanks-store.js";
import { byId } from "./request.js";

// Each draws after the one before it: boxes lie on pages, and free places between boxes.
const EDITOR = [setUpPages, setUpBoxes, setUpSides, setUpPlacing, setUpMeanings, setUpMouse, setUpKeys, setUpStore];

if (byId("editor")) for (const setUp of EDITOR) setUp();
if (byId("adding")) setUpAdding();
byId("shelf")?.addEventListener("change", ({ target }) => location.assign(target.value));
