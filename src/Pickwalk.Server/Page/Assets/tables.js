// Shows the first rows of the orders and the products, with a list for each field from which its column is chosen.

import { createElement } from "./dom.js";
import { files } from "./files.js";
import { chosenColumns } from "./settings.js";

/** @import { Message, Table } from "./server.js" */

/**
 * For each part, its fields as the settings name them, with their labels.
 * @type {Record<string, Record<string, string>>}
 */
const fieldLabels = {
  orders: {
    order: "Order",
    sku: "Product code",
    quantity: "Quantity",
    location: "Bin",
    name: "Product name",
    weight: "Weight",
    volume: "Volume",
    due: "Due time, with pickers",
    release: "Release time",
    priority: "Priority",
  },
  products: {
    "products.sku": "Product code",
    "products.location": "Bin",
    "products.name": "Product name",
    "products.weight": "Weight",
    "products.volume": "Volume",
    "products.stock": "Stock",
  },
};

// The value of the choice that lets the server find the column. No header can be a line break.
const automatic = "\n";

/**
 * How the settings name a column: by its header, or by its position if the header is repeated or was shortened.
 * @param {string[]} headers
 * @param {number} index
 */
function columnName(headers, index) {
  const header = headers[index];
  const isUnique = headers.filter((other) => other === header).length === 1;
  return isUnique && !header.endsWith("…") ? header : `#${index + 1}`;
}

/** @param {string} field @param {string} label @param {Table} table */
function createColumnList(field, label, { headers, columns }) {
  const chosen = chosenColumns.get(field);
  const automaticLabel = chosen === undefined ? (headers[columns[field]] ?? "(not found)") : "(find automatically)";
  const select = createElement(
    "select",
    new Option(automaticLabel, automatic),
    new Option("(none)", ""),
    ...headers.map((header, index) => new Option(header, columnName(headers, index))),
  );
  if (chosen !== undefined && ![...select.options].some((option) => option.value === chosen)) {
    select.append(new Option(`${chosen} (missing)`, chosen));
  }

  select.id = `column-${field}`;
  select.value = chosen ?? automatic;
  select.addEventListener("input", () => {
    if (select.value === automatic) {
      chosenColumns.delete(field);
    } else {
      chosenColumns.set(field, select.value);
    }
  });
  return createElement("label", label, select);
}

/** @param {string} part @param {Table} table @param {Message[]} errors */
function createRows(part, table, errors) {
  const labelByColumn = new Map(
    Object.entries(table.columns).map(([field, column]) => [column, fieldLabels[part][field] ?? field]),
  );

  // The columns that are used come first, since an export may have dozens.
  const columns = [...table.headers.keys()].sort((a, b) => Number(labelByColumn.has(b)) - Number(labelByColumn.has(a)));
  const headerCells = columns.map((column) =>
    createElement("th", createElement("em", labelByColumn.get(column) ?? ""), table.headers[column]),
  );
  const rows = Object.entries(table.rows).map(([number, values]) => {
    const rowErrors = errors.filter((error) => error.part === part && error.row === Number(number));
    const cells = columns.map((column) => {
      const hasError = rowErrors.some((error) => error.field === table.headers[column]);
      const cell = createElement("td", values[column] ?? "");
      cell.classList.toggle("bad", hasError);
      cell.classList.toggle("unused", !hasError && !labelByColumn.has(column));
      return cell;
    });
    const row = createElement("tr", createElement("th", number), ...cells);
    row.classList.toggle("faulty", rowErrors.length > 0);
    return row;
  });
  const head = createElement("thead", createElement("tr", createElement("th", "Row"), ...headerCells));
  return createElement("table", head, createElement("tbody", ...rows));
}

/**
 * The card for one table. Its rows and cells with errors are marked.
 * @param {string} part
 * @param {Table} table
 * @param {Message[]} errors
 */
export function createTableCard(part, table, errors) {
  const lists = Object.entries(fieldLabels[part]).map(([field, label]) => createColumnList(field, label, table));
  const card = createElement(
    "div",
    createElement("h3", files.get(part)?.name ?? "", createElement("small", table.format)),
    Object.assign(createElement("div", ...lists), { className: "fields" }),
    Object.assign(createElement("div", createRows(part, table, errors)), { className: "scroll", tabIndex: 0 }),
  );
  card.className = "card stack";
  return card;
}
