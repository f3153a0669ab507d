// A browser's own picker never tells a page where a folder is, so the app lists folders itself.
import { api } from "./api.js";
import { fill, html } from "./dom.js";
import { ask, button, count, failure, field } from "./parts.js";

export const allowFolder = study => pickFolder("Allow this study another folder", folder => study.api.post("/allow", { folder }));

export function pickFolder(title, choose) {
  const path = html("input", { required: true, spellcheck: "false", autocomplete: "off" });
  const [list, contents] = [html("ul", { class: "rows folders" }), html("div", { role: "status" })];

  async function browse(folder) {
    const typed = path.value;
    try {
      const found = await api().get("folders", folder && { path: folder });
      const row = (label, target) => html("li", {}, button(label, () => browse(target).then(() => list.querySelector("button")?.focus())));
      path.value = path.value === typed ? found.path : path.value;
      fill(list, found.parent && row("↑ Up one folder", found.parent), found.folders.map(below => row(below.name, below.path)));
      const names = found.files.join(", ") + (found.fileCount > found.files.length ? ", …" : "");
      fill(contents, html("p", { class: "note" }, `${count(found.fileCount, "file")} here${names && ": "}${names}`));
    } catch (error) {
      fill(contents, failure(error));
    }
  }

  browse();
  return ask({
    title,
    content: [
      html("div", { class: "beside" }, field("Folder", path), button("Show", () => browse(path.value))),
      list,
      contents,
    ],
    confirm: "Use this folder",
    submit: () => choose(path.value),
  });
}
