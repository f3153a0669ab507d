import { api } from "./api.js";
import { fill, html } from "./dom.js";
import { pickFolder } from "./folder-picker.js";
import { button } from "./parts.js";

const enter = (study, step = study.nextStep) => location.hash = `#/${study.id}/${step}`;

async function open(folder) {
  enter(await api().post("open", { folder }));
}

async function openDemo({ target }) {
  const label = target.textContent;
  Object.assign(target, { disabled: true, textContent: "Simulating the recordings…" });
  try {
    enter(await api().post("demo"), "run");
  } finally {
    Object.assign(target, { disabled: false, textContent: label });
  }
}

const card = (title, text, action) => html("div", { class: "card" }, html("h2", {}, title), html("p", {}, text), action);

export async function showStart({ root }, isFirstScreen) {
  const start = await api().get("start");
  if (start.given && isFirstScreen) {
    return location.replace(`#/${start.given}`);
  }
  const isFirstStart = start.recent.length === 0;
  const choose = () => pickFolder("Choose the folder that holds the devices' files", open);
  const cards = [
    card(
      "Your own recordings",
      "Choose the folder that holds the devices' files, or a study that you began before. The files are never changed.",
      button("Choose a folder", choose, { class: !isFirstStart && "primary" })),
    card(
      isFirstStart ? "New here? Start with the demo" : "The demo",
      ["A small simulated study, to try every step on. It is written to ", html("code", {}, start.demoFolder), "."],
      button("Try the demo", openDemo, { class: isFirstStart && "primary" })),
  ];
  fill(root, html("div", { class: "welcome" },
    html("h1", { tabindex: -1 }, "Gait, balance and mobility from a body-worn sensor"),
    html("p", { class: "note" },
      `Describe your files, run them, review what needs a look, and compare groups or visits. This is Footfall ${start.version}.`),
    html("div", { class: "choices" }, isFirstStart ? cards.reverse() : cards),
    !isFirstStart && html("section", {}, html("h2", {}, "Go on with a study"), html("ul", { class: "rows" }, start.recent.map(study =>
      html("li", {}, button([html("b", {}, study.name), html("small", {}, study.folder)], () => open(study.folder))))))));
}
