// Step 1. Every edit is saved as the manifest a moment after it is made, faults and all.
import { contentsCells } from "./contents.js";
import { fill, html } from "./dom.js";
import { allowFolder } from "./folder-picker.js";
import { Grid, USUAL_COLUMNS } from "./grid.js";
import { ask, button, callout, commandBox, count, field, heading, sentences } from "./parts.js";
import { Sheet } from "./sheet.js";

const SAVE_DELAY_MS = 300;

export async function showFiles(screen, study) {
  const manifest = await study.api.get("/manifest");
  const sheet = new Sheet(manifest.grid, manifest.known.map(column => column.name));
  USUAL_COLUMNS.forEach(name => sheet.column(name));
  const [saved, notice, faultBox] = [html("output", { id: "saved" }), html("div", { role: "status" }), html("div")];
  const faultTools = html("span", { class: "tools" });
  const contents = contentsCells(study, sheet, manifest.known, screen.signal);
  const grid = new Grid(sheet, manifest.known, { contentsOf: contents.cellOf, onChange: saveSoon, onPaste: tell });
  let [version, isDirty, timer, saving] = [manifest.version, false, null, Promise.resolve()];
  let faults = [];

  function saveSoon() {
    isDirty = true;
    saved.value = "Saving…";
    clearTimeout(timer);
    timer = setTimeout(save, SAVE_DELAY_MS);
  }

  function save() {
    clearTimeout(timer);
    return saving = saving.catch(() => {}).then(async () => {
      if (isDirty || version === null) {
        const sent = JSON.stringify(sheet);
        const answer = await study.api.put("/manifest", { grid: sheet, version }).catch(error => {
          saved.value = "Not saved";
          throw error;
        });
        version = answer.version;
        isDirty = JSON.stringify(sheet) !== sent;
        if (!isDirty) {
          saved.value = `Saved as ${manifest.savedAs}`;
          showFaults(answer.faults);
          contents.refresh();
        }
      }
    });
  }

  function showFaults(latest) {
    faults = latest;
    grid.showFaults(faults);
    const general = faults.filter(fault => fault.row === null).map(fault => fault.text);
    fill(faultTools,
      faults.length > 0 && button(`${count(faults.length, "fault")} to mend`, goToFault, { class: "bad alarm", title: "Go to the first" }),
      faults.some(fault => fault.isOutside) && button("Allow a folder", allow));
    fill(faultBox, general.length > 0 && callout("bad", "The columns need mending", sentences(general)));
  }

  function goToFault() {
    const first = faults.filter(fault => fault.row !== null).sort((a, b) => a.row - b.row)[0];
    grid.focus(first?.row, first?.column ?? sheet.column("file"));
  }

  async function goOn() {
    await save();
    if (faults.length > 0) {
      goToFault();
    } else {
      location.hash = study.link("run");
    }
  }

  function tell({ text, problem }) {
    fill(notice, problem ? callout("doubt", text, html("p", {}, problem)) : html("p", { class: "note" }, text));
  }

  async function allow() {
    if (await allowFolder(study)) {
      contents.forget();
      saveSoon();
    }
  }

  function addColumn() {
    const name = html("input", { required: true, list: "known-columns", autocomplete: "off" });
    const unused = manifest.known.filter(column => !sheet.columns.includes(column.name));
    const options = html("datalist", { id: "known-columns" }, unused.map(column => html("option", { value: column.name }, column.help)));
    const hint = "One of Footfall's from the list, or your own, such as age or uhdrs_tms. Your own go on into the results.";
    const submit = () => grid.edit(() => sheet.column(name.value.trim()));
    ask({ title: "Add a column", content: [field("Name", name, hint), options], confirm: "Add", submit })
      .then(isAdded => isAdded && grid.focus(0, sheet.column(name.value.trim())));
  }

  async function addNewFiles() {
    const found = await study.api.post("/new-files", sheet);
    tell({ text: `Found ${count(found.rows.length, "new recording")}.` });
    if (found.rows.length > 0) {
      grid.edit(() => sheet.append(found));
    }
  }

  function offerRemembered(cells) {
    const take = () => {
      grid.edit(() => cells.forEach(({ row, column, value }) => sheet.rows[row][sheet.column(column)] ||= value));
      fill(notice);
    };
    const names = [...new Set(cells.map(cell => cell.column))].join(", ");
    return callout("doubt", "The present results were made with more than the grid says",
      html("p", {}, `A command was also told: ${names}. A run from here uses only the grid.`), button("Copy these into the grid", take));
  }

  screen.beforeLeaving = () => isDirty || location.hash.includes(study.id) ? save() : Promise.resolve();
  addEventListener("beforeunload", event => isDirty && event.preventDefault(), { signal: screen.signal });
  const isOwnFile = manifest.readFrom && manifest.readFrom !== manifest.savedAs;
  saved.value = isOwnFile ? `Read from ${manifest.readFrom}. Edits are saved beside it, as ${manifest.savedAs}`
    : manifest.readFrom ? `Saved as ${manifest.savedAs}` : "";
  fill(notice, manifest.remembered.length > 0 && offerRemembered(manifest.remembered));
  fill(screen.root,
    heading(
      "Describe the files",
      "Say where each sensor was worn. Add the person's height for speeds and lengths, and the test if it was one. "
      + "You can paste from Excel: with headings such as file and subject, each row finds its own place.",
      button("Next: run", goOn, { class: "primary" })),
    html("p", { class: "tools" },
      button("Fill down", () => grid.fillDown() || tell({ text: "First click a cell that holds the value to copy down." }),
        { title: "Copy this cell into the empty cells below it (Ctrl+D)" }),
      button("Undo", () => grid.undo(), { title: "Ctrl+Z" }),
      button("Add a column", addColumn),
      button("Look for new files", addNewFiles),
      faultTools, saved),
    notice, faultBox, grid.element, manifest.notes.map(note => html("p", { class: "note" }, note)),
    commandBox(manifest.command, "In a terminal, this drafts a manifest to fill in, where there is none yet."));
  grid.draw();
  showFaults(manifest.faults);
}
