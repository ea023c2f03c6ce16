// Arithmetic on boxes, which are [left, top, width, height] in points, and on rules, which are [at, start, end].

const SMALLEST = 4;
const SAME = 0.6; // points: an edge this close to a rule is on it

/** `edges` names the sides that a gesture moves, such as "se"; all four are a move. */
export const WHOLE = "nesw";

const sides = ([x, y, width, height]) => ({ w: x, n: y, e: x + width, s: y + height });
const isUpright = (edge) => edge === "w" || edge === "e";

export function between([x1, y1], [x2, y2]) {
  return [Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1)];
}

export function overlaps(a, b) {
  const [one, other] = [sides(a), sides(b)];
  const across = Math.min(one.e, other.e) - Math.max(one.w, other.w);
  const down = Math.min(one.s, other.s) - Math.max(one.n, other.n);
  return across > 0 && down > 0 && across * down > Math.min(a[2] * a[3], b[2] * b[3]) / 4;
}

/** The box with those edges shifted, still on the page and not turned inside out. */
export function shifted(box, edges, [dx, dy], [width, height]) {
  const at = sides(box);
  const within = (value, least, most) => Math.max(least, Math.min(value, most));
  for (const [low, high, by, extent] of [["w", "e", dx, width], ["n", "s", dy, height]]) {
    const [hasLow, hasHigh] = [edges.includes(low), edges.includes(high)];
    const least = hasLow ? -at[low] : at[low] + SMALLEST - at[high];
    const most = hasHigh ? extent - at[high] : at[high] - SMALLEST - at[low];
    const step = within(by, least, most);
    if (hasLow) at[low] += step;
    if (hasHigh) at[high] += step;
  }
  return between([at.w, at.n], [at.e, at.s]);
}

/** How far each rule that runs along that edge of the box is from it. */
function distances(box, edge, rules) {
  const at = sides(box);
  const [start, end] = isUpright(edge) ? [at.n, at.s] : [at.w, at.e];
  const middle = (start + end) / 2;
  // A crooked rule comes in pieces, and the piece by the middle of the edge stands for it.
  const isAlong = ([, from, to]) => (from <= middle && middle <= to) || Math.min(to, end) - Math.max(from, start) > (end - start) / 3;
  return (isUpright(edge) ? rules.upright : rules.level).filter(isAlong).map(([rule]) => rule - at[edge]);
}

const nearest = (steps) => steps.toSorted((a, b) => Math.abs(a) - Math.abs(b))[0] ?? 0;

/** The box with its moving edges on the rules that are within reach. */
export function snapped(box, edges, rules, reach, size) {
  const pull = (some) => nearest([...some].flatMap((edge) => distances(box, edge, rules)).filter((step) => Math.abs(step) <= reach));
  const moving = (pair) => [...pair].filter((edge) => edges.includes(edge));
  return shifted(box, edges, [pull(moving("we")), pull(moving("ns"))], size);
}

/** Each of the four edges by itself, as for a box that is being drawn. */
export function snappedAllRound(box, rules, reach, size) {
  return snapped(snapped(box, "nw", rules, reach, size), "se", rules, reach, size);
}

/** The step in that direction, such as [1, 0], which brings one of the edges onto the next rule. */
export function toNextRule(box, edges, [dx, dy], rules) {
  const moving = [...edges].filter((edge) => isUpright(edge) === Boolean(dx));
  const steps = moving.flatMap((edge) => distances(box, edge, rules)).filter((step) => step * (dx + dy) > SAME);
  return dx ? [nearest(steps), 0] : [0, nearest(steps)];
}
