// The cells of the manifest, and the edits that can be made to them. It knows nothing of the page.

const MAX_UNDO = 50;
const KEYS = ["file", "recording", "subject"];
const EVERYDAY_NAMES = { person: "subject", participant: "subject", filename: "file", height: "height_m" };

const bare = text => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
const stemOf = file => file.toLowerCase().split(/[\\/]/).at(-1).replace(/(\.gz)?$/, "").replace(/\.[a-z]\w*$/, "");

// Excel separates cells with tabs, and puts quotes round one that holds a tab, a line break or a quote.
export function cellsOfPaste(text) {
  const rows = [[]];
  const cells = text.replace(/\r\n?/g, "\n").replace(/\n$/, "").matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g);
  for (const [, quoted, plain, end] of cells) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (end === "") {
      break;
    } else if (end === "\n") {
      rows.push([]);
    }
  }
  return rows;
}

export class Sheet {
  #history = [];

  // The known names are those of the columns that Footfall reads.
  constructor({ columns, rows }, knownNames) {
    Object.assign(this, { columns, rows, knownNames });
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  toJSON() {
    return { columns: this.columns, rows: this.rows };
  }

  cell(row, name) {
    return this.rows[row][this.columns.indexOf(name)] ?? "";
  }

  remember() {
    this.#history = [...this.#history.slice(-MAX_UNDO), structuredClone(this.toJSON())];
  }

  undo() {
    Object.assign(this, this.#history.pop());
  }

  // The index of the column with this name, which is added if need be.
  column(written) {
    const name = this.#nameFor(written) ?? written;
    if (!this.columns.includes(name)) {
      this.columns.push(name);
      this.rows.forEach(cells => cells.push(""));
    }
    return this.columns.indexOf(name);
  }

  append({ columns, rows }) {
    const indices = columns.map(name => this.column(name));
    this.rows.push(...rows.map(cells => this.columns.map((_, index) => cells[indices.indexOf(index)] ?? "")));
  }

  // Pastes at a row, into the columns given in their order on screen. Returns what to tell the user.
  paste(pasted, row, columns) {
    const [headings, ...rows] = pasted;
    const names = headings.map(heading => this.#nameFor(heading));
    // One familiar word proves nothing, since "visit" is also a test.
    const isSurelyHeading = (name, index) => name !== undefined && (KEYS.includes(name) || name === this.columns[columns[index]]);
    const hasNumber = headings.some(heading => heading !== "" && !isNaN(Number(heading)));
    const hasHeadings = rows.length > 0 && !hasNumber && (names.filter(Boolean).length > 1 || names.some(isSurelyHeading));
    if (!hasHeadings) {
      return this.#pasteInOrder(pasted, row, columns);
    }
    const isFilled = name => this.rows.every((_, index) => this.cell(index, name) !== "");
    const keys = KEYS.filter(name => names.includes(name) && isFilled(name));
    const named = headings.map(heading => heading === "" ? undefined : this.column(heading));
    // A file of several trials has several rows, which only their names tell apart.
    const sharesFiles = new Set(this.rows.map((_, index) => this.cell(index, "file"))).size < this.rows.length;
    const key = sharesFiles && keys.includes("recording") ? "recording" : keys[0];
    return key ? this.#pasteByKey(rows, key, names, named) : this.#pasteInOrder(rows, row, named);
  }

  #nameFor(written) {
    const names = [...this.columns, ...this.knownNames];
    return names.find(name => bare(name) !== "" && bare(name) === bare(written)) ?? EVERYDAY_NAMES[bare(written)];
  }

  #write(row, cells, columns) {
    cells.forEach((cell, index) => columns[index] !== undefined && (this.rows[row][columns[index]] = cell));
  }

  #pasteInOrder(rows, first, columns) {
    const fitting = rows.slice(0, this.rows.length - first);
    fitting.forEach((cells, index) => this.#write(first + index, cells, columns));
    const isCut = fitting.length < rows.length || rows[0].length > columns.length;
    return {
      text: `Pasted ${fitting.length} of ${rows.length} rows, in their order. Check that each belongs to its file.`,
      problem: isCut && "Some of what you pasted did not fit in the grid, and was left out.",
    };
  }

  // Rows go to the file or person that they name, so their order in the user's workbook does not matter.
  #pasteByKey(rows, key, names, columns) {
    const at = names.indexOf(key);
    const hasVisits = key === "subject" && names.includes("visit") && this.rows.some((_, row) => this.cell(row, "visit") !== "");
    const isSame = (one, other) => one.toLowerCase() === other.toLowerCase();
    const targetsOf = cells => {
      const all = [...this.rows.keys()].filter(row => !hasVisits || isSame(this.cell(row, "visit"), cells[names.indexOf("visit")] ?? ""));
      const exact = all.filter(row => isSame(this.cell(row, key), cells[at]));
      const byStem = key === "file" ? all.filter(row => stemOf(this.cell(row, key)) === stemOf(cells[at])) : [];
      return exact.length > 0 || byStem.length !== 1 ? exact : byStem;
    };
    const matches = rows.filter(cells => cells[at]).map(cells => ({ cells, targets: targetsOf(cells) }));
    const isRepeated = match => matches.some(other => other !== match && other.targets[0] === match.targets[0]);
    const placed = matches.filter(match => match.targets.length > 0 && !isRepeated(match));
    const toWrite = columns.map((column, index) => index === at || names[index] === "file" ? undefined : column);
    placed.forEach(({ cells, targets }) => targets.forEach(row => this.#write(row, cells, toWrite)));
    const left = [...new Set(matches.filter(match => !placed.includes(match)).map(match => match.cells[at]))];
    return {
      text: `Pasted ${placed.length} of ${rows.length} rows, matched by ${key}.`,
      problem: left.length > 0 && `Left out, since the grid has no such ${key} or you pasted it more than once: ${left.join(", ")}.`,
    };
  }
}
