// Shows the screen that the address names: #/, or #/study/step/recording.
import { api } from "./api.js";
import { showCompare } from "./compare.js";
import { fill, html } from "./dom.js";
import { showFiles } from "./files.js";
import { allowFolder } from "./folder-picker.js";
import { button, callout, failure, heading } from "./parts.js";
import { showReview } from "./review.js";
import { showRun } from "./run.js";
import { showStart } from "./start.js";
import { Study } from "./study.js";

const STEPS = {
  files: { title: "Describe the files", show: showFiles },
  run: { title: "Run", show: showRun },
  review: { title: "Review", show: showReview },
  compare: { title: "Compare", show: showCompare },
};

const byId = id => document.getElementById(id);
const main = document.querySelector("main");
let study = null;

// A screen draws into its root. It may set beforeLeaving, and goTo to show another recording without being drawn anew.
let screen = null;

function showFailure(error) {
  const message = failure(error);
  message.append(button("Dismiss", () => fill(byId("failure"))));
  fill(byId("failure"), message);
}

function showHeader(step) {
  document.title = [STEPS[step]?.title, study?.name, "Footfall"].filter(Boolean).join(" · ");
  fill(byId("study-name"), study?.name, study?.isDemo && html("span", { class: "badge plain" }, "simulated data"));
  byId("steps").hidden = !study;
  fill(byId("steps"), study && Object.entries(STEPS).map(([name, { title }], index) =>
    html("a", { href: study.link(name), "aria-current": name === step && "step" }, html("i", {}, index + 1), title)));
  showActivity();
}

function showActivity() {
  const work = study?.work;
  fill(byId("activity"), work?.isBusy && (work.isRunning ? `Running: ${Math.floor(100 * work.share)} %` : "Applying corrections"));
}

async function useStudy(id) {
  if (study?.id !== id) {
    study?.close();
    study = null;
    study = id ? await Study.open(id) : null;
    study?.addEventListener("work", showActivity);
  }
}

async function route() {
  const [id, step, recording] = location.hash.slice(2).split("/").map(decodeURIComponent);
  if (screen?.goTo && id === study?.id && step === screen.step) {
    return screen.goTo(recording);
  }
  const [previous, leaving] = [screen, new AbortController()];
  const root = html("div", {}, html("p", { class: "note", role: "status" }, "Reading…"));
  screen = { step, root, leaving, signal: leaving.signal };
  const mine = screen;
  previous?.leaving.abort();
  fill(byId("failure"));
  fill(main, root);
  await previous?.beforeLeaving?.().catch(showFailure);
  try {
    await useStudy(id);
    if (study && !STEPS[step]) {
      return location.replace(study.link(study.nextStep));
    }
    showHeader(step);
    await (study ? STEPS[step].show(mine, study, recording) : showStart(mine, !previous));
    root.querySelector("h1")?.focus({ preventScroll: true });
  } catch (error) {
    fill(root, heading(STEPS[step]?.title ?? "Footfall"), failure(error), html("p", { class: "tools" }, remediesFor(error, step)));
  }
}

function remediesFor(error, step) {
  const [href, label] = study && step !== "files" ? [study.link("files"), "Go to step 1"] : ["#/", "Go to the first page"];
  const isOutside = study && error.message.includes("outside the folders that you chose");
  return [
    html("a", { class: "button", href }, label),
    isOutside && button("Allow a folder", async () => await allowFolder(study) && route()),
  ];
}

async function quit() {
  if (!study?.work.isBusy || confirm("Footfall is still at work. Finished recordings are kept, and you can go on later. Quit now?")) {
    await screen.beforeLeaving?.();
    screen.leaving.abort();
    await useStudy(null);
    await api().post("quit");
    showHeader();
    byId("quit").hidden = true;
    fill(main, heading("Footfall has stopped"), callout("good", "Your work is saved", html("p", {}, "You can close this tab.")));
  }
}

addEventListener("unhandledrejection", event => showFailure(event.reason));
addEventListener("error", event => event.error && showFailure(event.error));
addEventListener("hashchange", route);
byId("quit").addEventListener("click", quit);
route();
