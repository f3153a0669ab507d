"use strict";

const FIRST_ROWS = 200;

// A cell's parts, such as a figure and the small print below it, are separate words.
const wordsIn = cell => [...cell.childNodes]
  .map(node => node.nodeName === "SMALL" ? ` ${node.textContent} ` : node.textContent).join("").replace(/[ \n]+/g, " ").trim();

function sortRows(table, column, sign) {
  const headings = [...table.tHead.rows[0].cells];
  headings.forEach(heading => heading.removeAttribute("aria-sort"));
  headings[column].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const byText = new Intl.Collator("en", { numeric: true }).compare;
  const entries = [...table.tBodies[0].rows].map(row => {
    const cell = row.cells[column];
    const [key, text] = [parseFloat(cell.dataset.key), cell.textContent];
    const isEmpty = !isFinite(key) && (text === "" || text === "–" || cell.matches(".n"));
    return { row, key, text, isEmpty };
  });
  // Empty cells stay last in both directions.
  entries.sort((a, b) => a.isEmpty - b.isEmpty || sign * (isFinite(a.key - b.key) ? a.key - b.key : byText(a.text, b.text)));
  table.tBodies[0].replaceChildren();
  entries.forEach(entry => table.tBodies[0].append(entry.row));
}

// Each word must begin a word or a number of the row, so that "usable" does not find "unusable", nor "male" "female".
function matchingRows(holder) {
  const words = (holder.querySelector("input")?.value ?? "").normalize().split(/\s+/).filter(word => word !== "");
  const patterns = words.map(word => {
    const boundary = /^\p{N}/u.test(word) ? "(?<![1-9]0*)" : /^\p{L}/u.test(word) ? "(?<!\\p{L})" : "";
    return new RegExp(boundary + word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"), "iu");
  });
  const textOf = row => [...row.cells].map(wordsIn).join(" ").normalize() + (row.querySelector(".doubted") ? " doubted" : "");
  const matches = text => patterns.every(pattern => pattern.test(text));
  return [...holder.querySelectorAll("tbody tr")].filter(row => patterns.length === 0 || matches(textOf(row)));
}

// Laying out thousands of rows takes seconds, so only the first matches are shown until all are asked for.
function filterRows(holder, most) {
  const [rows, matching] = [holder.querySelectorAll("tbody tr"), matchingRows(holder)];
  const shown = new Set(matching.slice(0, most));
  rows.forEach(row => row.hidden = !shown.has(row));
  const isFiltered = matching.length < rows.length;
  const count = `${isFiltered ? matching.length + " of " : ""}${rows.length} ${rows.length === 1 ? "row" : "rows"}`;
  holder.querySelector("output").value = count + (matching.length > most ? `; the first ${most} are shown` : "");
  const filter = holder.querySelector("input").value.trim();
  holder.querySelector(".filtered").textContent = isFiltered ? `Filtered by “${filter}”: ${count}.` : "";
  holder.querySelector("[data-more]").hidden = matching.length <= most;
  holder.classList.toggle("long", rows.length > 20);
}

// The clipboard gets a bare table between its title and its notes, which takes the style of the document that it is pasted into.
function copyTable(button) {
  const holder = button.closest(".journal");
  const paragraphs = selector => [...holder.querySelectorAll(selector)].map(wordsIn).filter(text => text !== "");
  const [above, below] = [paragraphs("h3"), paragraphs(".note")];
  const rows = [...holder.querySelectorAll("thead tr"), ...matchingRows(holder)].map(row => [...row.cells].map(wordsIn));
  const element = (name, ...children) => {
    const made = document.createElement(name);
    made.append(...children);
    return made;
  };
  const table = element("table", ...rows.map(cells => element("tr", ...cells.map(text => element("td", text)))));
  const whole = element("div", ...above.map(text => element("p", element("b", text))), table, ...below.map(text => element("p", text)));
  document.addEventListener("copy", event => {
    event.clipboardData.setData("text/html", whole.innerHTML);
    event.clipboardData.setData("text/plain", [...above, ...rows.map(cells => cells.join("\t")), ...below].join("\n"));
    event.preventDefault();
  }, { once: true });
  const count = rows.length - 1;
  button.textContent = document.execCommand("copy") ? `Copied ${count} ${count === 1 ? "row" : "rows"}` : "Press Ctrl+C";
}

document.addEventListener("click", ({ target }) => target.matches("[data-copy-table]") && copyTable(target));

document.querySelectorAll(".sortable").forEach((holder, number) => {
  const [table, input] = [holder.querySelector("table"), holder.querySelector("input")];
  // Rows that tie keep the order of the sort before, so every sorted column is kept, the latest last.
  const view = choices[`table${number}`] ?? { filter: "", sorts: [], showsAll: false };
  const show = () => filterRows(holder, view.showsAll ? Infinity : FIRST_ROWS);
  const change = changes => {
    remember(`table${number}`, Object.assign(view, changes));
    show();
  };

  input.addEventListener("input", () => change({ filter: input.value }));
  holder.querySelector("[data-more]").addEventListener("click", () => change({ showsAll: true }));
  table.querySelectorAll("th").forEach((heading, column) => heading.addEventListener("click", () => {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    sortRows(table, column, sign);
    change({ sorts: [...view.sorts.filter(sort => sort.column !== column), { column, sign }] });
  }));
  addEventListener("beforeprint", () => filterRows(holder, Infinity));
  addEventListener("afterprint", show);

  input.value = view.filter;
  view.sorts.filter(({ column }) => column < table.rows[0].cells.length).forEach(({ column, sign }) => sortRows(table, column, sign));
  show();
});
