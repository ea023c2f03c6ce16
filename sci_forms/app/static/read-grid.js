// The chosen cell of the grid, and moving it with the keyboard as in Excel.

const WAYS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1], PageUp: [-15, 0], PageDown: [15, 0] };
const LETTERS = 26;
const BEFORE_A = 64;

export const referenceOf = (cell) => cell.id.replace("cell-", "");

function spotOf(reference) {
  const [, letters, row] = /([A-Z]+)(\d+)/.exec(reference) ?? ["", "A", "1"];
  return [Number(row), [...letters].reduce((number, letter) => number * LETTERS + letter.charCodeAt(0) - BEFORE_A, 0)];
}

function lettersOf(column) {
  return column ? lettersOf(Math.floor((column - 1) / LETTERS)) + String.fromCharCode(BEFORE_A + 1 + ((column - 1) % LETTERS)) : "";
}

/** The cell of that reference, or the merged cell that covers it. */
export function cellAt(grid, reference) {
  const [row, column] = spotOf(reference);
  const covers = (cell) => {
    const [top, left] = spotOf(referenceOf(cell));
    return top <= row && row < top + cell.rowSpan && left <= column && column < left + cell.colSpan;
  };
  return document.getElementById(`cell-${reference}`) ?? [...grid.querySelectorAll("[rowspan], [colspan]")].find(covers);
}

/** Where the key leads from the cell, or nothing if it is no key for moving. */
export function movedBy(key, cell) {
  const [row, column] = spotOf(referenceOf(cell));
  if (key === "Home") return `A${row}`;
  if (!(key in WAYS)) return null;
  const [down, across] = WAYS[key];
  const toRow = row + down + (down > 0 ? cell.rowSpan - 1 : 0);
  const toColumn = column + across + (across > 0 ? cell.colSpan - 1 : 0);
  return `${lettersOf(Math.max(toColumn, 1))}${Math.max(toRow, 1)}`;
}

/** One cell is the grid's stop for the Tab key, whether or not any is chosen. */
export function markChosen(grid, reference) {
  const chosen = reference ? cellAt(grid, reference) : null;
  const stop = chosen ?? grid.querySelector("td");
  if (stop) stop.tabIndex = 0;
  chosen?.setAttribute("aria-selected", "true");
  if (grid.contains(document.activeElement)) stop?.focus({ preventScroll: true });
  for (const cell of grid.querySelectorAll("[tabindex]")) {
    if (cell !== chosen) cell.removeAttribute("aria-selected");
    if (cell !== stop) cell.removeAttribute("tabindex");
  }
  return chosen;
}
