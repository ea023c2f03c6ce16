// Parts of a screen that are drawn again while the officer looks at them.

import { byId } from "./request.js";

const drawn = new Map();

export function address(base, values) {
  const url = new URL(base, location.href);
  for (const [name, value] of Object.entries(values)) if (value !== null) url.searchParams.set(name, value);
  return url;
}

/** The focus stays where it was, and so does each list that was unfolded. */
export function fill(region, html) {
  if (drawn.get(region) === html) return;
  drawn.set(region, html);
  const focused = region.contains(document.activeElement) && document.activeElement.id;
  const unfolded = new Set([...region.querySelectorAll("details[open]")].map((each) => each.dataset.key));
  const { scrollTop, scrollLeft } = region;
  region.innerHTML = html;
  for (const each of region.querySelectorAll("details")) each.open = unfolded.has(each.dataset.key);
  Object.assign(region, { scrollTop, scrollLeft });
  if (focused) byId(focused)?.focus({ preventScroll: true });
}

/** The next `fill` draws it even if it is the same. */
export const forget = (region) => drawn.delete(region);
