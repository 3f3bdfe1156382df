// Converts between the form's inputs and a settings file. An input's name is its path in that file, such as
// "warehouse.aisles".

import { byId, onClick, selectAll } from "./dom.js";
import { files } from "./files.js";

/** A settings file, or an object in it. @typedef {{ [name: string]: unknown }} Settings */

/** The columns that the user has chosen, by field. @type {Map<string, string>} */
export const chosenColumns = new Map();

/** @param {ParentNode} parent */
export const inputsIn = (parent) => /** @type {HTMLInputElement[]} */ (selectAll("[name]", parent));

const inputsOutsideCarts = () => inputsIn(byId("settings")).filter((input) => !input.closest(".cart"));

/**
 * Reads a number with a decimal point or a decimal comma. Other text stays text, and so does an ambiguous number such
 * as 1,250. The server then refuses it and names its field.
 * @param {string} text
 */
const parseNumber = (text) => (/^(\d*\.?\d+|\d+,\d{1,2})$/.test(text) ? Number(text.replace(",", ".")) : text);

/** @param {HTMLInputElement} input */
function valueOf(input) {
  const text = input.value.trim();
  if ("list" in input.dataset) {
    return text.split(/[,;\s]+/).map(parseNumber);
  }

  return input.inputMode === "decimal" ? parseNumber(text) : text;
}

/** Builds settings from the inputs that are not empty. @param {HTMLInputElement[]} inputs */
function readInputs(inputs) {
  /** @type {Settings} */
  const settings = {};
  for (const input of inputs.filter((input) => input.value.trim() !== "")) {
    const path = input.name.split(".");
    let parent = settings;
    for (const name of path.slice(0, -1)) {
      parent[name] ??= {};
      parent = /** @type {Settings} */ (parent[name]);
    }

    parent[path[path.length - 1]] = valueOf(input);
  }

  return settings;
}

/**
 * Sets each input to its value in the settings, or empties it.
 * @param {HTMLInputElement[]} inputs
 * @param {Settings} settings
 */
export function fillInputs(inputs, settings) {
  for (const input of inputs) {
    /** @type {unknown} */
    let value = settings;
    for (const name of input.name.split(".")) {
      value = /** @type {Settings | undefined} */ (value)?.[name];
    }

    input.value = Array.isArray(value) ? value.join(", ") : String(value ?? "");
  }
}

/** The settings that the form now shows. */
export function readSettings() {
  const settings = readInputs(inputsOutsideCarts());
  settings.carts = selectAll(".cart").map((cart) => ({ capacity: {}, ...readInputs(inputsIn(cart)) }));
  settings.columns = Object.fromEntries(chosenColumns);
  settings.warehouse = { kind: "aisles", .../** @type {Settings} */ (settings.warehouse) };

  // The start and the end have a meaning only for an uploaded warehouse.
  return files.has("warehouse") ? settings : { ...settings, start: undefined, end: undefined };
}

/** Shows settings in the form. If they have no warehouse, its inputs stay as they are. @param {Settings} settings */
export function showSettings(settings) {
  const inputs = inputsOutsideCarts().filter((input) => settings.warehouse || !input.name.startsWith("warehouse."));
  fillInputs(inputs, settings);
  byId("carts").replaceChildren();
  /** @type {Settings[]} */ (settings.carts ?? [{}]).forEach(addCart);
  chosenColumns.clear();
  Object.entries(settings.columns ?? {}).forEach(([field, column]) => chosenColumns.set(field, column));
}

/** Adds a row of inputs for one kind of cart. @param {Settings} values */
export function addCart(values) {
  const template = /** @type {HTMLTemplateElement} */ (byId("cart"));
  const cart = /** @type {HTMLElement} */ (template.content.children[0].cloneNode(true));
  fillInputs(inputsIn(cart), values);
  const removeButton = selectAll("button", cart)[0];
  onClick(removeButton, () => {
    cart.remove();
    byId("settings").dispatchEvent(new Event("input"));
  });
  byId("carts").append(cart);
}
