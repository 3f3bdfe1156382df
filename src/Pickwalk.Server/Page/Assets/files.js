// The files that the user has chosen, and the drop zones that take them. Each zone stands for one part of the form
// that is sent to the server, such as "orders" or "products".

import { createElement, onClick, runShowingErrors, selectAll } from "./dom.js";

/** The chosen files, by part. @type {Map<string, File>} */
export const files = new Map();

/** Shows each chosen file's name in its drop zone. */
export function showFiles() {
  for (const zone of selectAll(".drop")) {
    const file = files.get(zone.dataset.part ?? "");
    zone.classList.toggle("filled", file !== undefined);
    selectAll("b", zone)[0].textContent = file?.name ?? "";
  }
}

/** @param {HTMLElement} zone @param {(part: string) => unknown} onChange */
function setUpDropZone(zone, onChange) {
  const part = zone.dataset.part ?? "";
  const input = Object.assign(createElement("input"), { type: "file", ariaLabel: `Choose the ${part} file` });

  /** @param {File | undefined} file The new file, or undefined to remove the chosen one. */
  async function setFile(file) {
    if (file) {
      // The file is copied, because a browser refuses to send one that has changed on disk since it was chosen.
      files.set(part, new File([await file.arrayBuffer()], file.name));
    } else {
      files.delete(part);
    }

    input.value = "";
    showFiles();
    await onChange(part);
  }

  /** @param {FileList | null | undefined} list */
  function takeFirst(list) {
    const file = list?.[0];
    if (file) {
      runShowingErrors(() => setFile(file));
    }
  }

  input.addEventListener("change", () => takeFirst(input.files));
  zone.addEventListener("drop", (event) => takeFirst(event.dataTransfer?.files));
  const chooseButton = createElement("label", "Choose a file", input);
  const fileName = createElement("b");
  const removeButton = onClick(createElement("button", "Remove"), () => setFile(undefined));
  zone.append(createElement("div", chooseButton, fileName, removeButton));
}

/** @param {(part: string) => unknown} onChange Called after a part's file has been chosen or removed. */
export function setUpDropZones(onChange) {
  for (const zone of selectAll(".drop")) {
    setUpDropZone(zone, onChange);
  }

  // Without this, the browser would leave the page to open a file that is dropped outside a zone.
  for (const type of ["dragover", "drop"]) {
    document.addEventListener(type, (event) => event.preventDefault());
  }
}
