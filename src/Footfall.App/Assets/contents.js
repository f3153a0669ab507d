// The grid's cells that say what each file holds. A file is read whole for this, so only rows in view are, one at a time.
import { fill, html } from "./dom.js";

export function contentsCells(study, sheet, known, signal) {
  const columns = ["file", ...known.filter(column => column.isForReading).map(column => column.name)];
  const [answers, rowOf, inView] = [new Map(), new WeakMap(), new Set()];
  let queue = Promise.resolve();

  function inspect(cells) {
    const key = JSON.stringify(cells);
    if (!answers.has(key)) {
      const read = () => signal.aborted ? null : study.api.post("/contents", { columns, rows: [cells] });
      queue = queue.then(read).catch(error => ({ text: error.message, warnings: [], isFault: true }));
      answers.set(key, queue);
    }
    return answers.get(key);
  }

  async function show(cell) {
    const found = await inspect(columns.map(name => sheet.cell(rowOf.get(cell), name)));
    if (found) {
      fill(cell, html("small", { class: found.isFault && "fault" }, found.text), found.warnings.length > 0 &&
        html("details", {}, html("summary", { tabindex: -1 }, "Warnings"), found.warnings.map(warning => html("small", {}, warning))));
      cell.parentElement.querySelector("[data-name=site] input").placeholder = found.statesSite ? "as in the file" : "needed";
    }
  }

  const observer = new IntersectionObserver(entries => entries.forEach(({ target, isIntersecting }) => {
    inView[isIntersecting ? "add" : "delete"](target);
    if (isIntersecting && target.isConnected) {
      show(target);
    }
  }));
  signal.addEventListener("abort", () => observer.disconnect());

  return {
    cellOf(row) {
      const cell = html("td", { class: "contents" }, html("small", {}, "Reading…"));
      rowOf.set(cell, row);
      observer.observe(cell);
      return cell;
    },
    refresh: () => [...inView].filter(cell => cell.isConnected).forEach(show),
    forget: () => answers.clear(),
  };
}
