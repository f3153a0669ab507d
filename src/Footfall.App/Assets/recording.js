// One recording in step 3: its results, its signal, and the tools that correct it.
import { ACTIONS, correct, recordOf, spanInWords, undo } from "./corrections.js";
import { fill, html } from "./dom.js";
import { doubtedSpansOf, foundTests, headlinesOf, outcomesOf, placesIn, testsOf, verdictOf } from "./findings.js";
import { badge, button, callout, commandBox, failure, fileLinks } from "./parts.js";
import { Viewer } from "./viewer.js";

const HINT = "Drag across the signal to zoom in and select. Click it to pick a moment, or click a bar above it to select that bout.";

function spansOnSignal(recording) {
  const corrected = recording.corrections.filter(row => row.stands && !row.whyNotApplied)
    .filter(row => ACTIONS[row.action].needs && !ACTIONS[row.action].isForTests)
    .map(row => ({ name: ACTIONS[row.action].done, ink: ACTIONS[row.action].ink, startS: row.startS, endS: row.endS ?? row.startS }));
  return [...foundTests(recording), ...recording.doubted.map(span => ({ ...span, ink: "flag" })), ...corrected];
}

// Returns the recording's keys, each with what it does.
export async function showRecording(root, study, name, { signal, onCorrected }) {
  const [title, verdict, headlines] = [html("div", { class: "title" }), html("div"), html("div", { class: "cards headlines" })];
  const [stage, tools, below] = [html("div", { class: "stage" }), html("div", { class: "correcting" }), html("div")];
  const applying = html("div", { role: "status" });
  let [recording, viewer, place] = [await study.api.get("/recording", { name }), null, -1];

  const fitsRecording = action => !(action.isForTests && !recording.isTest) && !(action.isForDays && recording.isTest);

  function fitsSelection({ needs }) {
    const span = viewer?.selection;
    return !needs || (Boolean(span) && (needs === "any" || (needs === "span") === span.endS > span.startS));
  }

  function goTo(span) {
    viewer?.goTo({ name: span.name, startS: span.startS, endS: span.endS ?? span.startS });
    stage.scrollIntoView({ block: "nearest" });
  }

  async function apply(saving) {
    if (await saving) {
      headlines.ariaBusy = true;
      viewer?.select(null);
      fill(applying, html("p", { class: "note" },
        study.work.isRunning ? "Saved. It is applied when the run has finished." : "Saved. Working out the outcomes again…"));
      await study.until(work => !work.waiting.includes(name));
      recording = await study.api.get("/recording", { name });
      fill(applying, study.work.failure && failure({ message: study.work.failure }));
      draw();
      await viewer?.load(spansOnSignal(recording), recording.bouts);
      headlines.ariaBusy = false;
      await onCorrected();
    }
  }

  function start(action, about = {}) {
    if (recording.hasResults && fitsRecording(ACTIONS[action]) && fitsSelection(ACTIONS[action])) {
      apply(correct(study, recording, action, { clock: viewer?.clock, span: viewer?.selection, ...about }));
    }
  }

  function drawTools() {
    const span = viewer?.selection;
    const offered = Object.entries(ACTIONS).filter(([, action]) => action.needs && fitsRecording(action) && fitsSelection(action));
    fill(tools, recording.hasResults && viewer && (span
      ? [html("b", {}, `${span.name ?? "Selected"}: ${spanInWords(viewer.clock, span)}`),
        offered.map(([action, { label, key }]) => button(label, () => start(action), { title: key.toUpperCase() }))]
      : html("span", { class: "note" }, HINT)));
  }

  function draw() {
    const onUndo = row => apply(undo(study, recording, row));
    const context = { clock: viewer?.clock, goTo, onUndo, onVerdict: test => start("set_verdict", { test }) };
    fill(title,
      html("div", {},
        html("h1", { tabindex: -1 }, recording.name, " ", badge(recording.tone, recording.standing)),
        html("ul", { class: "facts" }, recording.facts.map(fact => html("li", {}, fact)))),
      recording.hasResults && button(ACTIONS.set_verdict.label, () => start("set_verdict"), { title: "V" }));
    fill(verdict, verdictOf(recording, study));
    fill(headlines, headlinesOf(recording));
    fill(below,
      recording.corrections.length > 0 && [html("h2", {}, "Corrections"), recordOf(recording, context)],
      testsOf(recording, context),
      doubtedSpansOf(recording, context),
      outcomesOf(recording, outcome => start("clear_doubt", { outcome, test: outcome.test })),
      fileLinks(study, recording.files),
      commandBox(recording.command, "In a terminal, this gives the same results, corrections included."));
    drawTools();
  }

  async function openSignal() {
    const bar = html("progress", { "aria-label": "Opening the signal" });
    fill(stage, html("div", { class: "card" }, html("p", {}, "Preparing the signal for viewing. This is done once."), bar));
    let opened;
    do {
      opened = await study.api.get("/signal", { recording: name });
      bar.value = opened.share ?? 1;
    } while (!opened.key && !signal.aborted);
    if (!signal.aborted) {
      viewer = new Viewer(study, opened, signal);
      viewer.addEventListener("select", drawTools);
      fill(stage, viewer.element, tools);
      await viewer.load(spansOnSignal(recording), recording.bouts);
      draw();
    }
  }

  function toNextPlace() {
    const places = placesIn(recording);
    if (places.length > 0) {
      goTo(places[++place % places.length]);
    }
  }

  if (signal.aborted) {
    return {};
  }
  draw();
  fill(root, title, verdict, headlines, stage, applying, below);
  openSignal().catch(error => fill(stage, recording.hasResults && callout("plain", "No signal to show", html("p", {}, error.message))));
  const middleS = () => (viewer.fromS + viewer.toS) / 2;
  return {
    "+": () => viewer?.zoom(0.5),
    "=": () => viewer?.zoom(0.5),
    "-": () => viewer?.zoom(2),
    "0": () => viewer?.showAll(),
    arrowleft: () => viewer?.pan(-0.25),
    arrowright: () => viewer?.pan(0.25),
    ",": () => viewer?.toBout(-1),
    ".": () => viewer?.toBout(1),
    l: toNextPlace,
    s: () => viewer?.select({ startS: viewer.fromS, endS: viewer.toS }),
    m: () => viewer?.select({ startS: middleS(), endS: middleS() }),
    escape: () => viewer?.select(null),
    ...Object.fromEntries(Object.entries(ACTIONS).filter(([, { key }]) => key).map(([action, { key }]) => [key, () => start(action)])),
  };
}
