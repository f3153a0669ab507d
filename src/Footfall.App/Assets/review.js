// Step 3: the recordings, worst first, beside the one that is open.
import { ACTIONS } from "./corrections.js";
import { fill, html } from "./dom.js";
import { badge, count, failure } from "./parts.js";
import { showRecording } from "./recording.js";

const KEYS = [
  ["N P", "Next or previous recording"], ["L", "Next doubted bout or test"], [". ,", "Next or previous bout"], ["← →", "Move"],
  ["+ - 0", "Zoom in, out, or to all"], ["S", "Select all in view"], ["M", "Pick the middle moment"],
  ...Object.values(ACTIONS).filter(action => action.key).map(action => [action.key.toUpperCase(), action.label]),
];

export async function showReview(screen, study, first) {
  const filter = html("input", { type: "search", placeholder: "Find a recording", "aria-label": "Find a recording", oninput: drawList });
  const [tally, list, open] = [html("p", { class: "note" }), html("ul", { class: "rows" }), html("div", { class: "open" })];
  let { recordings } = await study.api.get("/recordings");
  let [current, keys, leaving] = [null, {}, null];

  const matching = () => recordings.filter(each => `${each.name} ${each.subject ?? ""}`.toLowerCase().includes(filter.value.toLowerCase()));

  function drawList() {
    const needLook = recordings.filter(each => each.needsALook).length;
    const doubted = recordings.filter(each => !each.needsALook && each.doubts > 0).length;
    const others = doubted > 0 ? `${count(doubted, "usable one has", "usable ones have")} a doubted outcome. ` : "";
    tally.textContent = `${needLook} of ${recordings.length} ${needLook === 1 ? "needs" : "need"} a look. ${others}Worst first.`;
    fill(list, matching().map(each => {
      const notes = [
        each.isOutdated && "out of date",
        each.doubts > 0 && count(each.doubts, "doubt"),
        each.corrections > 0 && count(each.corrections, "correction"),
        each.notApplied > 0 && `${each.notApplied} not applied`,
      ];
      return html("li", {}, html("a", { href: study.link("review", each.name), "aria-current": each.name === current && "page" },
        html("span", {}, each.name, html("small", {}, notes.filter(Boolean).join(", "))), badge(each.tone, each.standing)));
    }));
    list.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest", container: "nearest" });
  }

  // The order stays as it was, so that "next" does not lose its place after a correction.
  async function updateList() {
    const latest = new Map((await study.api.get("/recordings")).recordings.map(each => [each.name, each]));
    recordings = recordings.map(each => latest.get(each.name) ?? each);
    drawList();
  }

  async function goTo(name = recordings[0].name) {
    leaving?.abort();
    [current, keys, leaving] = [name, {}, new AbortController()];
    const signal = AbortSignal.any([leaving.signal, screen.signal]);
    drawList();
    try {
      const own = await showRecording(open, study, name, { signal, onCorrected: updateList });
      keys = signal.aborted ? keys : own;
    } catch (error) {
      fill(open, html("h1", {}, name), failure(error));
    }
  }

  function step(direction) {
    const shown = matching();
    const next = shown[shown.findIndex(each => each.name === current) + direction];
    if (next) {
      location.hash = study.link("review", next.name);
    }
  }

  document.addEventListener("keydown", event => {
    const action = { n: () => step(1), p: () => step(-1), ...keys }[event.key?.toLowerCase()];
    if (action && !event.target.closest("input, select, dialog") && !(event.ctrlKey || event.metaKey || event.altKey)) {
      event.preventDefault();
      action();
    }
  }, { signal: screen.signal });

  const help = html("details", {}, html("summary", {}, "Keyboard"),
    html("dl", {}, KEYS.map(([pressed, what]) => [html("dt", {}, html("kbd", {}, pressed)), html("dd", {}, what)])));
  fill(screen.root, html("div", { class: "review" }, html("aside", { "aria-label": "Recordings" }, tally, filter, list, help), open));
  screen.goTo = goTo;
  await goTo(first);
}
