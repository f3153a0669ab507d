// The small pieces that the screens are made of, in the look of the report pages.
import { fill, html } from "./dom.js";

export const count = (number, noun, plural = noun + "s") => `${number} ${number === 1 ? noun : plural}`;

export const capitalised = text => text.charAt(0).toUpperCase() + text.slice(1);

export const badge = (tone, text) => html("span", { class: "badge " + tone }, text);

export const callout = (tone, heading, ...content) =>
  html("div", { class: "callout " + tone }, html("p", {}, html("strong", {}, heading)), content);

export const sentences = texts => texts.length > 0 && html("ul", {}, texts.map(text => html("li", {}, text)));

export const failure = error => callout("bad", "That did not work", html("p", { class: "lines" }, error.message));

export const button = (label, onclick, attributes = {}) => html("button", { type: "button", onclick, ...attributes }, label);

export const field = (label, control, hint) =>
  html("label", { class: "field" }, html("span", {}, label), control, hint && html("small", {}, hint));

export const table = (headings, rows, attributes = {}) => html("table", attributes,
  headings.length > 0 && html("thead", {}, html("tr", {}, headings.map(heading => html("th", {}, heading)))),
  html("tbody", {}, rows));

// Each option is a value, or a value with its label.
export function select(options, chosen, attributes = {}) {
  const pairs = options.map(option => Array.isArray(option) ? option : [option, option]);
  return html("select", attributes, pairs.map(([value, label]) => html("option", { value, selected: value === chosen }, label)));
}

export const heading = (title, lead, ...tools) => html("div", { class: "title" },
  html("div", {}, html("h1", { tabindex: -1 }, title), lead && html("p", { class: "note" }, lead)),
  html("div", { class: "tools" }, tools));

export function commandBox(command, note = "The same step in a terminal. It writes the same files.") {
  const copy = button("Copy", async () => {
    await navigator.clipboard.writeText(command + "\n");
    copy.textContent = "Copied";
  });
  return html("div", { class: "command" }, html("div", {}, html("small", {}, note), html("code", { class: "lines" }, command)), copy);
}

// Links to result files: each page to open, and each table as Excel and as CSV.
export const fileLinks = (study, files) => html("ul", { class: "downloads" }, files.map(file => {
  const [url, name] = [study.api.urlOf(file), file.split("/").at(-1).replace(/\.\w+$/, "")];
  const link = (kind, href) => html("a", { href, download: true, "aria-label": `${name} as ${kind}` }, kind);
  return file.endsWith(".html") ? html("li", {}, html("a", { href: url, target: "_blank", rel: "noopener" }, "Open the report"))
    : file.endsWith(".csv") && html("li", {}, capitalised(name.replaceAll("_", " ")), link("Excel", url + "?excel=true"), link("CSV", url));
}));

// A form in a dialog. It stays open, and says why, if the submit function fails. Resolves to whether it was submitted.
export function ask({ title, content, confirm, submit = () => {} }) {
  const [problem, accept] = [html("div", { role: "alert" }), html("button", { class: "primary" }, confirm)];
  const onsubmit = async event => {
    event.preventDefault();
    accept.disabled = true;
    try {
      await submit();
      dialog.close("done");
    } catch (error) {
      fill(problem, failure(error));
    }
    accept.disabled = false;
  };
  const dialog = html("dialog", { "aria-label": title }, html("form", { onsubmit },
    html("h2", {}, title), content, problem, html("p", { class: "tools end" }, button("Cancel", () => dialog.close()), accept)));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise(resolve => dialog.addEventListener("close", () => {
    dialog.remove();
    resolve(dialog.returnValue === "done");
  }));
}
