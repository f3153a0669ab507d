// The form of step 4. It starts with choices that suit the study, so that one click gives a sound comparison.
import { fill, html } from "./dom.js";
import { field, select } from "./parts.js";

const TABLES = {
  "outcomes.csv": "Whole recordings",
  "trials.csv": "Single tests",
  "combined.csv": "Sensors worn together",
  "subjects.csv": "Each person's recordings pooled",
  "states.csv": "States of a diary",
};

// Outcomes from different tests or sites must not be averaged, so these start at their commonest value.
const SETTINGS = ["test", "site", "method"];
const OF_FOOTFALL = [...SETTINGS, "side", "status", "verdict", "device", "up_axis", "forward_axis", "trial_number", "together"];
const FILTERS = [...SETTINGS, "condition", "state", "visit", "cohort"];
const NONE = ["", "none"];
const MAX_NUMBERED_GROUPS = 6;

const checkbox = (label, attributes) => html("label", { class: "check" }, html("input", { type: "checkbox", ...attributes }), label);
const ticked = holder => [...holder.querySelectorAll(":checked")].map(box => box.value);
const group = (legend, ...content) => html("fieldset", {}, html("legend", {}, legend), content);

function commonest(cells) {
  const counts = [...Map.groupBy(cells, cell => cell ?? "")];
  return counts.reduce((best, each) => each[1].length > best[1].length ? each : best)[0];
}

// A list for each column that parts the rows. Its value is the condition for --where.
function rowFilters(columns) {
  let rows = [...columns[0].cells.keys()];
  return FILTERS.flatMap(name => columns.filter(column => column.name === name && new Set(column.cells).size > 1)).map(column => {
    const levels = [...new Set(column.cells.map(cell => cell ?? ""))].sort();
    const usual = SETTINGS.includes(column.name) ? commonest(rows.map(row => column.cells[row])) : null;
    const labelOf = level => level || (column.name === "test" ? "free living" : "not given");
    const control = select([["", "all"], ...levels.map(level => [`${column.name}=${level}`, labelOf(level)])], `${column.name}=${usual}`);
    const keeps = row => control.value === "" || control.value === `${column.name}=${column.cells[row] ?? ""}`;
    rows = rows.filter(keeps);
    return { name: column.name, control, keeps, element: field(column.name, control) };
  });
}

export function choicesForm(table, { tables, columns, outcomes }, { onTable, onSubmit }) {
  const grouping = columns.filter(column => column.levels.length > 1).map(column => column.name)
    .sort((a, b) => OF_FOOTFALL.includes(a) - OF_FOOTFALL.includes(b));
  const own = columns.filter(column => !OF_FOOTFALL.includes(column.name) && new Set(column.cells).size > 1);
  const scores = columns.filter(column => column.isNumber && column.levels.length > MAX_NUMBERED_GROUPS).map(column => column.name);
  const usual = (...names) => grouping.find(name => names.includes(name.toLowerCase()));
  const isOfStates = table === "states.csv";
  const kind = select([["groups", "Groups of people"], ["visits", "Visits or conditions of the same people"]], isOfStates && "visits");
  const groupBy = select([NONE, ...grouping.filter(name => !scores.includes(name))], usual("cohort", "group", "arm"));
  const time = select([NONE, ...grouping], isOfStates ? "state" : usual("visit") ?? usual("condition"), { onchange: listBaselines });
  const baseline = select([]);
  const boxes = list => html("div", { class: "checks" }, list.map(({ name }) => checkbox(name, { value: name })));
  const [correlate, adjust] = [boxes(own.filter(column => column.isNumber)), boxes(own)];
  const filters = rowFilters(columns);
  const outcomeList = html("div", { class: "checks outcomes" });
  const withoutUnusable = checkbox("Leave out unusable recordings", { value: "verdict!=unusable", checked: true });
  const withoutDoubted = checkbox("Leave out doubted values");
  const hasUnusable = columns.some(column => column.name === "verdict" && column.cells.includes("unusable"));
  const ofVisits = html("div", {}, field("Column of visits", time), field("Baseline", baseline));
  const ofGroups = correlate.childElementCount > 0 ? group("Correlate with", correlate) : html("div");
  const isOfVisits = () => kind.value === "visits";
  const activeFilters = () => filters.filter(filter => filter.name !== groupBy.value && !(isOfVisits() && filter.name === time.value));

  function listBaselines() {
    const levels = columns.find(column => column.name === time.value)?.levels ?? [];
    fill(baseline, html("option", { value: "" }, "found by name or order"), levels.map(level => html("option", { value: level }, level)));
  }

  // Only outcomes that the chosen rows have. The headlines are ticked unless the user's own choice still applies.
  function update() {
    [ofVisits.hidden, ofGroups.hidden, time.required] = [!isOfVisits(), isOfVisits(), isOfVisits()];
    filters.forEach(filter => filter.element.hidden = !activeFilters().includes(filter));
    const rows = [...columns[0].cells.keys()].filter(row => activeFilters().every(filter => filter.keeps(row)));
    const present = outcomes.filter(outcome => rows.some(row => outcome.hasValue[row]));
    const tests = rows.map(row => columns.find(column => column.name === "test")?.cells[row] ?? "");
    const isHeadline = outcome => outcome.headlineOf.some(test => tests.includes(test));
    const signature = present.map(outcome => outcome.name).join();
    if (outcomeList.dataset.signature !== signature) {
      outcomeList.dataset.signature = signature;
      fill(outcomeList, present.toSorted((a, b) => isHeadline(b) - isHeadline(a)).map(outcome => checkbox(
        `${outcome.label}${outcome.unit && ` (${outcome.unit})`}${outcome.isExperimental ? ", experimental" : ""}`,
        { value: outcome.name, checked: isHeadline(outcome), title: outcome.definition })));
    }
    outcomeList.querySelector("input")?.setCustomValidity(ticked(outcomeList).length > 0 ? "" : "Tick at least one outcome.");
  }

  function onsubmit(event) {
    event.preventDefault();
    onSubmit({
      table,
      group: groupBy.value || null,
      ...isOfVisits() ? { time: time.value, baseline: baseline.value } : { correlate: ticked(correlate) },
      adjust: ticked(adjust),
      outcomes: ticked(outcomeList),
      where: [...activeFilters().map(filter => filter.control.value).filter(Boolean), ...hasUnusable ? ticked(withoutUnusable) : []],
      withoutDoubted: withoutDoubted.control.checked,
    });
  }

  const tableList = select(tables.map(name => [name, TABLES[name]]), table, { onchange: () => onTable(tableList.value) });
  listBaselines();
  update();
  return html("form", { onsubmit, onchange: update },
    tables.length > 1 && field("Table", tableList), field("What to compare", kind), ofVisits, field("Column of groups", groupBy),
    filters.length > 0 && group("Use only", html("div", { class: "pairs" }, filters.map(filter => filter.element))),
    group("Outcomes", outcomeList),
    html("details", {}, html("summary", {}, "Scores, covariates and more"),
      ofGroups, own.length > 0 && group("Allow for", adjust), withoutDoubted),
    hasUnusable && withoutUnusable,
    html("p", { class: "submit" }, html("button", { class: "primary" }, "Compare")));
}
