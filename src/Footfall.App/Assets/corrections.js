// What a reviewer can do, the dialog that asks why, and the record of what was done.
import { duration } from "./clock.js";
import { html } from "./dom.js";
import { ask, badge, button, field, select, table } from "./parts.js";

// "needs" is what must be selected first. "done" names a correction on the signal and in the record.
export const ACTIONS = {
  reject: {
    label: "Reject walking", done: "Rejected", needs: "span", key: "r", ink: "red",
    effect: "The walking in this span is taken out of every outcome.",
  },
  non_wear: {
    label: "Mark as not worn", done: "Not worn", needs: "span", key: "w", ink: "grey",
    effect: "This span no longer counts as wear, and nothing in it is measured.",
  },
  move_test: {
    label: "Set as the test", done: "Test set", needs: "span", key: "t", isForTests: true,
    effect: "The test that overlaps this span is taken to have lasted exactly this span. If none does, it is added.",
  },
  reject_day: {
    label: "Reject the day", done: "Day rejected", needs: "any", key: "d", isForDays: true,
    effect: "The whole day is no longer valid, and its walking is taken out.",
  },
  add_initial_contact: {
    label: "Add a landing", done: "Landing added", needs: "moment", key: "a", hasFoot: true, effect: "A foot landed at this moment.",
  },
  add_final_contact: {
    label: "Add a lift", done: "Lift added", needs: "moment", key: "f", hasFoot: true, effect: "A foot left the ground at this moment.",
  },
  remove_contact: {
    label: "Remove a contact", done: "Contact removed", needs: "moment", key: "x",
    effect: "The landing or lift at this moment, or within 0.1 s of it, is removed.",
  },
  set_verdict: { label: "Set the verdict", done: "Verdict set", key: "v", effect: "Your verdict replaces Footfall's." },
  clear_doubt: { label: "Overrule the doubt", done: "Doubt overruled", effect: "This outcome is no longer marked as doubted." },
};

export function spanInWords(clock, { startS, endS }) {
  const when = clock?.moment(startS, endS > startS ? 1 : 0.01) ?? `${startS} s`;
  return endS > startS ? `${duration(endS - startS)} from ${when}` : when;
}

function askWhy(title, content, recording, save) {
  const reason = html("input", { required: true, autofocus: true, autocomplete: "off" });
  const by = html("input", { required: true, value: localStorage.reviewer ?? recording.user });
  const submit = async () => {
    await save({ recording: recording.name, reason: reason.value, by: by.value });
    localStorage.reviewer = by.value;
  };
  const fields = [field("Why", reason), field("Your name", by, "It goes on the record with the reason and the time.")];
  return ask({ title, content: [content, fields], confirm: "Save", submit });
}

// A verdict or a doubt may be that of one test among several. Resolves to whether a correction was saved.
export function correct(study, recording, name, { clock, span, outcome, test }) {
  const action = ACTIONS[name];
  const seconds = value => html("input", { type: "number", step: "any", min: 0, required: true, value: value.toFixed(3) });
  const [start, end] = [action.needs && seconds(span.startS), action.needs === "span" ? seconds(span.endS) : undefined];
  const choice = name === "set_verdict" ? select(["usable", "doubtful", "unusable"])
    : action.hasFoot && recording.asksForFoot ? select([["", "not known"], "left", "right"]) : null;
  const about = name === "reject_day" ? clock.date(span.startS) : action.needs ? spanInWords(clock, span) : outcome?.label ?? test?.name;
  const content = [
    html("p", {}, about && html("b", {}, about + ". "), action.effect),
    start && name !== "reject_day" &&
      html("div", { class: "beside" }, field(`${end ? "From" : "At"} (s from the first sample)`, start), end && field("To (s)", end)),
    choice && field(name === "set_verdict" ? "Verdict" : "Foot", choice),
  ];
  return askWhy(action.label, content, recording, why => study.api.post("/corrections", {
    ...why,
    action: name,
    startS: test ? Number(((test.startS + test.endS) / 2).toFixed(3)) : start?.valueAsNumber,
    endS: end?.valueAsNumber,
    value: choice?.value ?? outcome?.name,
  }));
}

export const undo = (study, recording, row) => askWhy(
  `Undo "${ACTIONS[row.action].done}"`,
  html("p", {}, "The correction stays on the record, with a new row that takes it back."),
  recording,
  why => study.api.post("/undo", { ...why, id: row.id }));

export function recordOf(recording, { clock, goTo, onUndo }) {
  const state = row => row.isUndo ? null : !row.stands ? badge("plain", "Undone")
    : [button("Undo", () => onUndo(row)), row.whyNotApplied && html("small", { class: "fault" }, `Not applied: ${row.whyNotApplied}`)];
  const rows = recording.corrections.toReversed().map(row => html("tr", {},
    html("td", {}, `${row.isUndo ? "Undid: " : ""}${ACTIONS[row.action].done}`, row.value && html("small", {}, row.value)),
    html("td", {}, row.startS !== null && button(spanInWords(clock, row), () => goTo(row), { class: "link" })),
    html("td", {}, row.reason),
    html("td", {}, row.by, html("small", {}, row.at.replace("T", " "))),
    html("td", {}, state(row))));
  return table(["What", "Where", "Why", "Who", "State"], rows, { id: "record" });
}
