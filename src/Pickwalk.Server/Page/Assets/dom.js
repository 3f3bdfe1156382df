// Small helpers for finding, creating and reacting to the page's elements.

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} selector @param {ParentNode} parent */
export const selectAll = (selector, parent = document) =>
  /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);

/**
 * Creates an element. Strings become text nodes, so a user's text is never taken for markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {(string | Node)[]} children
 */
export function createElement(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

/** Runs an action, and shows its error at the top of the page if it fails. @param {() => unknown} action */
export async function runShowingErrors(action) {
  const banner = byId("error-banner");
  try {
    banner.hidden = true;
    await action();
  } catch (error) {
    banner.textContent = error instanceof Error ? error.message : String(error);
    banner.hidden = false;
  }
}

/**
 * Makes a click run an action instead of the element's default, and returns the element.
 * @param {HTMLElement} element
 * @param {() => unknown} action
 */
export function onClick(element, action) {
  element.addEventListener("click", (event) => {
    event.preventDefault();
    runShowingErrors(action);
  });
  return element;
}

/** @param {number} value */
export const formatNumber = (value) => value.toLocaleString("en", { maximumFractionDigits: 2 });
