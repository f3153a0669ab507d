// Step 2. The run belongs to the program, not to this page, so it goes on when the browser is closed.
import { fill, html } from "./dom.js";
import { badge, button, callout, commandBox, count, failure, fileLinks, heading, sentences, table } from "./parts.js";

const LIST_EVERY_MS = 3000;
const WHILE_RUNNING = "You can close the browser: the run goes on until Footfall is quit. Finished recordings are always kept.";
const OUTDATED = "results from another file, other options or another version of Footfall, which a run replaces. "
  + "If you made them with --settings, first save that file as settings.json in the study's folder.";

export async function showRun({ root, signal }, study) {
  const [state, bar, progressText] = [html("div", { role: "status" }), html("progress", { "aria-label": "Progress" }), html("p")];
  const [details, actions] = [html("div"), html("div", { class: "tools" })];
  let [shown, listedAt, timesListed] = [study.work, Date.now(), 0];
  let list = await study.api.get("/recordings");

  const act = path => async ({ target }) => {
    target.disabled = true;
    await study.api.post(path).finally(() => target.disabled = false);
    await study.watch();
    await follow();
  };
  const [start, stop] = [button("Run", act("/run")), button("Stop", act("/stop"))];
  const next = html("a", { class: "button primary", href: study.link("review") }, "Next: review");
  const running = html("div", { class: "card", "aria-live": "off" },
    html("h2", {}, "Running"), bar, progressText, html("p", { class: "note" }, WHILE_RUNNING));

  function showProgress({ share, finished, count: all, timeLeft }) {
    bar.value = share;
    const left = timeLeft ? `, about ${timeLeft} left` : "";
    progressText.textContent = `${Math.floor(100 * share)} %, ${finished} of ${count(all, "recording")}${left}`;
  }

  function summary(toDo, done) {
    const outdated = list.recordings.filter(each => each.isOutdated).length;
    const needLook = list.recordings.filter(each => each.needsALook).length;
    if (toDo === 0) {
      const failed = list.recordings.filter(each => each.isFailed).length;
      const notes = [
        failed > 0 && `${failed} failed. `,
        needLook > failed && `${count(needLook - failed, "needs", "need")} a look before use.`,
        needLook === 0 && "All can be used.",
      ];
      return callout(needLook > 0 ? "doubt" : "good", `${done - failed} of ${count(done, "recording")} analysed`, html("p", {}, notes));
    }
    return callout("plain", `${study.work.wasStopped ? "Stopped. " : ""}${count(toDo, "recording")} to analyse`,
      done > 0 && html("p", {}, `${count(done, "is", "are")} done, and will not be analysed again.`),
      outdated > 0 && html("p", {}, `${count(outdated, "has", "have")} ${OUTDATED}`));
  }

  function states() {
    const rows = list.recordings.map(each => html("tr", {},
      html("td", {}, html("a", { href: study.link("review", each.name) }, each.name)),
      html("td", {}, each.isOutdated ? badge("plain", "Out of date") : badge(each.tone, each.standing)),
      html("td", {}, each.why)));
    return table(["Recording", "State", "Why"], rows, { class: "states" });
  }

  function draw() {
    const { isRunning, failure: message, warnings } = study.work;
    const toDo = list.recordings.filter(each => each.isToDo).length;
    const done = list.recordings.length - toDo;
    const isFinished = toDo === 0 && list.files.some(file => file.endsWith("outcomes.csv"));
    Object.assign(start, { textContent: isFinished ? "Run again" : done > 0 ? "Go on" : "Run", className: isFinished ? "" : "primary" });
    [start.hidden, stop.hidden, next.hidden] = [isRunning, !isRunning, isRunning || !isFinished];
    if (!(isRunning && running.isConnected)) {
      fill(state, isRunning ? running : [message && failure({ message }), summary(toDo, done)]);
    }
    const notes = [...new Set([...list.warnings, ...warnings])];
    fill(details,
      notes.length > 0 && callout("doubt", "Worth knowing", sentences(notes)),
      !isRunning && fileLinks(study, list.files),
      states());
  }

  async function follow() {
    const [before, now] = [shown, shown = study.work];
    showProgress(now);
    if (now.isRunning && !before.isRunning) {
      draw();
    } else if (!now.isRunning || (now.finished !== before.finished && Date.now() - listedAt > LIST_EVERY_MS)) {
      const asked = ++timesListed;
      listedAt = Date.now();
      const answer = await study.api.get("/recordings");
      if (asked === timesListed) {
        list = answer;
        draw();
      }
    }
  }

  study.addEventListener("work", follow, { signal });
  fill(root, heading("Run", "Only recordings that are new or have changed are analysed.", fill(actions, start, stop, next)),
    state, details, commandBox(list.command));
  draw();
  if (shown.isBusy || shown !== study.work) {
    await follow();
  }
}
