// Shows a Sheet as a table of inputs that behaves like a spreadsheet.
import { fill, html } from "./dom.js";
import { button } from "./parts.js";
import { cellsOfPaste } from "./sheet.js";

// The columns that come first, in plain words.
const FIRST = {
  file: "File", subject: "Person", site: "Worn on", side: "Side", height_m: "Height (m)", test: "Test", visit: "Visit", cohort: "Group",
};
const PLACEHOLDERS = { test: "free living" };

export const USUAL_COLUMNS = Object.keys(FIRST);

export class Grid {
  element = html("div", { class: "sheet" });
  #inputs = [];
  #faults = [];
  #focus = null;
  #isRemembered = false;

  // contentsOf(row) gives the cell that says what the row's file holds.
  constructor(sheet, known, { contentsOf, onChange, onPaste }) {
    Object.assign(this, { sheet, known, contentsOf, onChange, onPaste });
    this.element.addEventListener("focusin", ({ target }) => this.#enter(target));
    this.element.addEventListener("input", ({ target }) => this.#type(target));
    this.element.addEventListener("keydown", event => this.#press(event));
    this.element.addEventListener("paste", event => this.#paste(event));
  }

  // The sheet's columns in their order on screen.
  get #order() {
    const names = [...new Set([...USUAL_COLUMNS, ...this.sheet.columns])];
    return names.map(name => this.sheet.columns.indexOf(name)).filter(column => column >= 0);
  }

  draw() {
    const { scrollTop, scrollLeft } = this.element;
    const [file, ...others] = this.#order;
    this.#inputs = this.sheet.rows.map((cells, row) => cells.map((value, column) => this.#input(value, row, column)));
    const cell = (row, column) => html("td", { "data-name": this.sheet.columns[column] }, this.#inputs[row][column]);
    const remove = row => button("×", () => this.edit(() => this.sheet.rows.splice(row, 1)), {
      "aria-label": `Leave out ${this.sheet.cell(row, "file")}`, title: "Leave this file out of the study", tabindex: -1,
    });
    fill(this.element,
      html("table", { "aria-label": "Recordings" },
        html("thead", {}, html("tr", {},
          this.#heading(file), html("th", {}, "What it holds"), others.map(column => this.#heading(column)), html("th", {}, "Remove"))),
        html("tbody", {}, this.sheet.rows.map((_, row) => html("tr", {},
          cell(row, file), this.contentsOf(row), others.map(column => cell(row, column)), html("td", {}, remove(row)))))),
      this.known.map(({ name, choices }) => html("datalist", { id: "choices-" + name }, choices.map(value => html("option", { value })))));
    Object.assign(this.element, { scrollTop, scrollLeft });
  }

  // Makes an edit that can be undone, and keeps the cursor where it was.
  edit(change) {
    this.sheet.remember();
    change();
    this.#changed();
  }

  undo() {
    if (this.sheet.canUndo) {
      this.sheet.undo();
      this.#changed();
    }
  }

  // Copies the current cell into the empty cells below it. False if no cell is current.
  fillDown() {
    const { row, column } = this.#focus ?? {};
    const value = this.sheet.rows[row]?.[column];
    if (value) {
      this.edit(() => this.sheet.rows.slice(row).forEach(cells => cells[column] ||= value));
    }
    return Boolean(value);
  }

  focus(row, column) {
    this.#inputs[row]?.[column]?.focus();
    this.#inputs[row]?.[column]?.parentElement.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  showFaults(faults) {
    for (const { input, note } of this.#faults) {
      note.remove();
      input.removeAttribute("aria-invalid");
      input.removeAttribute("aria-describedby");
    }
    this.#faults = faults.filter(fault => this.#inputs[fault.row]).map(({ row, column, text }, index) => {
      const [input, note] = [this.#inputs[row][column ?? this.#order[0]], html("small", { class: "fault", id: "fault-" + index }, text)];
      input.setAttribute("aria-invalid", "true");
      input.setAttribute("aria-describedby", note.id);
      input.after(note);
      return { input, note };
    });
  }

  #changed() {
    const hadFocus = this.#focus;
    this.draw();
    this.focus(hadFocus?.row, hadFocus?.column);
    this.onChange();
  }

  #heading(column) {
    const name = this.sheet.columns[column];
    const help = this.known.find(each => each.name === name)?.help;
    return html("th", { title: help }, FIRST[name] ?? name, FIRST[name] && html("small", {}, name));
  }

  #input(value, row, column) {
    const name = this.sheet.columns[column];
    return html("input", {
      value,
      "data-row": row,
      "data-column": column,
      "aria-label": `${FIRST[name] ?? name}, row ${row + 1}`,
      list: this.known.some(each => each.name === name && each.choices.length > 0) && "choices-" + name,
      placeholder: PLACEHOLDERS[name],
      title: name === "file" && value,
      autocomplete: "off",
      spellcheck: "false",
    });
  }

  #enter(target) {
    if (target.matches("input")) {
      this.#focus = { row: Number(target.dataset.row), column: Number(target.dataset.column) };
      this.#isRemembered = false;
      target.select();
    }
  }

  #type(input) {
    if (!this.#isRemembered) {
      this.sheet.remember();
      this.#isRemembered = true;
    }
    this.sheet.rows[input.dataset.row][input.dataset.column] = input.value;
    this.onChange();
  }

  #press(event) {
    const input = event.target;
    if (!input.matches("input") || event.altKey) {
      return;
    }
    const { row, column } = this.#focus;
    const beside = step => this.#order[this.#order.indexOf(column) + step];
    const withControl = { d: () => this.fillDown(), z: () => this.undo(), Delete: () => this.edit(() => this.sheet.rows.splice(row, 1)) };
    const alone = {
      Enter: () => this.focus(row + (event.shiftKey ? -1 : 1), column),
      ArrowDown: () => this.focus(row + 1, column),
      ArrowUp: () => this.focus(row - 1, column),
      ArrowLeft: input.selectionStart === 0 && !event.shiftKey && (() => this.focus(row, beside(-1))),
      ArrowRight: input.selectionEnd === input.value.length && !event.shiftKey && (() => this.focus(row, beside(1))),
    };
    const action = (event.ctrlKey || event.metaKey ? withControl : alone)[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  }

  #paste(event) {
    const pasted = cellsOfPaste(event.clipboardData.getData("text/plain"));
    if (event.target.matches("input") && pasted.flat().length > 1) {
      event.preventDefault();
      const { row, column } = this.#focus;
      this.edit(() => this.onPaste(this.sheet.paste(pasted, row, this.#order.slice(this.#order.indexOf(column)))));
    }
  }
}
