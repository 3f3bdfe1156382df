// Guesses the warehouse's aisles from the location codes of the orders.

import { byId } from "./dom.js";
import { fillInputs, inputsIn } from "./settings.js";

// An aisle, perhaps a separator, a bay, and perhaps a level or a slot: "A12", "A-12-3" or "07.12".
const codePattern = /^(?<aisle>[a-z]{1,2}|\d{1,3}(?=\W|_))(?<separator>[\W_]?)(?<bay>\d{1,3})(?<rest>\D.*)?$/i;

/** The number of an aisle or a bay. Letters count as in a spreadsheet: A is 1, and AA is 27. @param {string} text */
function numberOf(text) {
  const letterValue = (/** @type {string} */ letter) => letter.charCodeAt(0) - "A".charCodeAt(0) + 1;
  return Number(text) || [...text.toUpperCase()].reduce((value, letter) => 26 * value + letterValue(letter), 0);
}

/**
 * The pattern by which the server reads such codes, such as "{aisle}-{bay}-{*}".
 * @param {Record<string, string>[]} codes
 */
function locationCodeOf(codes) {
  const { separator } = codes[0];
  const aisleAndBay = `{aisle}${separator}{bay}`;
  if (codes.every((code) => code.rest?.[0] === separator)) {
    return `${aisleAndBay}${separator}{*}`;
  }

  return codes.some((code) => code.rest) ? `${aisleAndBay}{*}` : aisleAndBay;
}

/**
 * Fills in the pattern of codes and the numbers of aisles and bays.
 * @param {string[]} locations
 * @returns {boolean} Whether more than half of the locations show an aisle and a bay. If not, nothing is changed.
 */
export function guessAisles(locations) {
  const codes = locations.map((location) => codePattern.exec(location)?.groups).filter((code) => code !== undefined);
  if (codes.length <= locations.length / 2) {
    return false;
  }

  const highest = (/** @type {string} */ group) => Math.max(1, ...codes.map((code) => numberOf(code[group])));
  const warehouse = { locationCode: locationCodeOf(codes), aisles: highest("aisle"), baysPerBlock: highest("bay") };
  const guessedInputs = inputsIn(byId("aisles")).filter((input) => input.name.split(".")[1] in warehouse);
  fillInputs(guessedInputs, { warehouse });
  return true;
}
