// A recording's results in words: its verdict, its outcomes, and the places that deserve a look.
import { spanInWords } from "./corrections.js";
import { html } from "./dom.js";
import { badge, button, callout, capitalised, count, sentences, table } from "./parts.js";

const MAX_PLACES = 50;

export function verdictOf(recording, study) {
  const unapplied = recording.corrections.filter(row => row.stands && row.whyNotApplied).length;
  const isOverruled = recording.uncorrectedVerdict && recording.uncorrectedVerdict !== recording.standing.toLowerCase();
  const title = recording.standing + (isOverruled ? ` (uncorrected: ${recording.uncorrectedVerdict})` : "");
  return [
    recording.isOutdated && callout("plain", "These results are out of date", html("p", {},
      "They were made from another file, with other options or by another version. ",
      html("a", { href: study.link("run") }, "Run the study"))),
    (recording.reasons.length > 0 || isOverruled) && callout(recording.tone, title, sentences(recording.reasons)),
    !recording.hasResults && html("p", {}, "You can mend or remove its row in ", html("a", { href: study.link("files") }, "step 1"),
      ", and analyse it in ", html("a", { href: study.link("run") }, "step 2"), "."),
    unapplied > 0 && callout("bad", `${count(unapplied, "correction")} could not be applied`, html("p", {}, "The record below says why.")),
  ];
}

const hasChanged = outcome => outcome.value !== outcome.uncorrected;

export const headlinesOf = recording => recording.outcomes.filter(outcome => outcome.isHeadline).map(outcome =>
  html("div", { class: "card", title: outcome.whyEmpty ?? outcome.definition, "data-outcome": outcome.name },
    html("p", {}, outcome.label),
    html("p", { class: "value" }, outcome.value, " ", html("span", {}, outcome.unit)),
    hasChanged(outcome) && html("p", { class: "uncorrected" }, `uncorrected ${outcome.uncorrected}`),
    outcome.doubt && badge("doubt", "doubted")));

export const foundTests = recording => recording.tests.filter(test => test.startS !== null);

// The longest come first, since they weigh most in the outcomes.
const longestDoubts = recording => recording.doubted.toSorted((a, b) => (b.endS - b.startS) - (a.endS - a.startS)).slice(0, MAX_PLACES);

export const placesIn = recording => [...longestDoubts(recording), ...foundTests(recording)];

export function doubtedSpansOf(recording, { clock, goTo }) {
  const more = recording.doubted.length - MAX_PLACES;
  return recording.doubted.length > 0 && [
    html("h2", {}, count(recording.doubted.length, "doubted bout")),
    html("ul", { class: "rows places" }, longestDoubts(recording).map(span => html("li", {},
      button([html("span", {}, spanInWords(clock, span)), html("small", {}, capitalised(span.why))], () => goTo(span))))),
    more > 0 && html("p", { class: "note" }, `And ${more} shorter ones, which are marked on the signal.`),
  ];
}

// One test needs no list: the recording's figures and verdict are its own.
export function testsOf(recording, { clock, goTo, onVerdict }) {
  const row = test => html("tr", {},
    html("td", {}, html("b", {}, test.name)),
    html("td", {}, test.startS === null ? "Not found" : button(spanInWords(clock, test), () => goTo(test), { class: "link" })),
    html("td", {}, test.figures.join(" · "), html("small", {}, test.why)),
    html("td", {}, badge(test.tone, test.standing)),
    html("td", {}, test.startS !== null && button("Set", () => onVerdict(test), { "aria-label": `Set the verdict of ${test.name}` })));
  return recording.tests.length > 1 && [html("h2", {}, "Tests"), table([], recording.tests.map(row))];
}

export function outcomesOf(recording, onOverrule) {
  const row = outcome => html("tr", {},
    html("td", { title: outcome.definition }, outcome.label),
    html("td", { class: "n" }, `${outcome.value} ${outcome.unit}`,
      hasChanged(outcome) && html("small", {}, `uncorrected ${outcome.uncorrected}`)),
    html("td", {}, capitalised(outcome.doubt ?? outcome.whyEmpty ?? "")),
    html("td", {}, outcome.doubt &&
      button("Overrule", () => onOverrule(outcome), { "aria-label": `Overrule the doubt on ${outcome.label}` })));
  const group = (title, content, isOpen) => html("details", { open: isOpen }, html("summary", {}, title), content);
  const ofTests = recording.tests.length < 2 ? [] : foundTests(recording).flatMap(test =>
    test.doubted.map(outcome => ({ ...outcome, label: `${test.name}: ${outcome.label}`, test })));
  const doubted = [...recording.outcomes.filter(outcome => outcome.doubt), ...ofTests];
  const others = recording.outcomes.filter(outcome => !outcome.doubt);
  return [
    doubted.length > 0 && group(count(doubted.length, "doubted outcome"), table([], doubted.map(row)), doubted.length <= 6),
    others.length > 0 && group(count(others.length, doubted.length > 0 ? "other outcome" : "outcome"), table([], others.map(row))),
    recording.warnings.length > 0 && group(count(recording.warnings.length, "warning"), sentences(recording.warnings)),
  ];
}
