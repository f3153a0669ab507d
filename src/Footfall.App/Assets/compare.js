// Step 4: the choices become a command, whose report is shown in the page.
import { choicesForm } from "./choices.js";
import { fill, html } from "./dom.js";
import { callout, commandBox, count, failure, fileLinks, heading } from "./parts.js";

export async function showCompare({ root }, study) {
  const title = heading("Compare", "Choose the columns. Groups, visits and scores come from the grid of step 1.");
  if (study.work.isRunning) {
    fill(root, title, callout("plain", "Waiting for the run to finish"));
  }
  await study.until(work => !work.isBusy);
  const { toDo } = await study.api.post("/tables");
  await study.until(work => !work.isBusy);
  const [choices, result] = [html("div"), html("div", { id: "result" })];

  async function compare(choice) {
    fill(result, html("p", { class: "note", role: "status" }, "Working…"));
    try {
      const { files, command } = await study.api.post("/compare", choice);
      const page = files.find(file => file.endsWith(".html"));
      const report = html("iframe", { title: "Tables and plots", src: study.api.urlOf(page) });
      fill(result, fileLinks(study, files), report, commandBox(command));
    } catch (error) {
      fill(result, html("div", { role: "alert" }, failure(error)));
    }
    result.firstElementChild.scrollIntoView({ block: "nearest" });
  }

  async function useTable(table) {
    fill(choices, choicesForm(table, await study.api.get("/columns", { table }), { onTable: useTable, onSubmit: compare }));
  }

  const behind = toDo > 0 && callout("doubt", `${count(toDo, "recording has", "recordings have")} no current results`,
    html("p", {}, "The tables may lack them, or hold older figures. ", html("a", { href: study.link("run") }, "Run the study")));
  await useTable("outcomes.csv");
  fill(result, html("p", { class: "placeholder note" }, "The tables and plots will appear here."));
  fill(root, title, study.work.failure && failure({ message: study.work.failure }), behind,
    html("div", { class: "compare" }, choices, result));
}
