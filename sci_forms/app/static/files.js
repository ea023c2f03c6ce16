// File fields: the `file_field` macro of `parts.html`.

export function showChosen(input) {
  const field = input.closest(".file");
  const hint = field.querySelector(".hint");
  const files = [...input.files];
  // Said at once, and not after the whole file has been sent.
  const isTooLarge = files.some((file) => file.size > Number(input.dataset.most));
  const names = files.map((file) => file.name).join(", ");
  input.setCustomValidity(isTooLarge ? input.dataset.tooLarge : "");
  hint.textContent = isTooLarge ? `${names}: ${input.dataset.tooLarge}` : names || hint.dataset.hint;
  field.classList.toggle("chosen", files.length > 0 && !isTooLarge);
  field.classList.toggle("refused", isTooLarge);
}

export function clear(input) {
  input.value = "";
  showChosen(input);
}

/** A file that is dropped beside any field goes to the screen's large one. */
function fieldUnder({ target }) {
  const large = document.querySelector("dialog[open]") ? null : document.querySelector(".file.large");
  return target.closest?.(".file") ?? large;
}

function markTarget(target) {
  for (const field of document.querySelectorAll(".file")) field.classList.toggle("target", field === target);
}

export function setUpFiles() {
  document.addEventListener("change", ({ target }) => target.type === "file" && showChosen(target), true);
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault(); // or the browser would leave the app to show the file
    event.dataTransfer.dropEffect = fieldUnder(event) ? "copy" : "none";
    markTarget(fieldUnder(event));
  });
  document.addEventListener("dragleave", (event) => event.relatedTarget || markTarget(null));
  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    markTarget(null);
    const input = fieldUnder(event)?.querySelector("input");
    if (!input) return;
    const kept = new DataTransfer();
    for (const file of [...event.dataTransfer.files].slice(0, input.multiple ? undefined : 1)) kept.items.add(file);
    input.files = kept.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
}
