"use strict";

// What the reader has chosen on this page. It is kept in the browser's history, so that Back, Forward and Reload find it again.
const choices = history.state?.choices ?? {};

function remember(name, choice) {
  choices[name] = choice;
  storeChoices();
}

function storeChoices() {
  try {
    history.replaceState({ ...history.state, choices }, "");
  } catch {
    // Some browsers refuse many calls in a row. The next call stores everything.
  }
}

// Where the browser keeps the clipboard from a local file, the text is left selected.
function copyText(button) {
  const paragraphs = [...button.parentElement.querySelectorAll("p")];
  getSelection().setBaseAndExtent(button.parentElement, 0, button.parentElement, paragraphs.length);
  navigator.clipboard?.writeText(paragraphs.map(paragraph => paragraph.textContent).join("\n\n"))
    .then(() => button.textContent = "Copied", () => button.textContent = "Selected: press Ctrl+C");
}

document.addEventListener("click", ({ target }) => target.matches("[data-copy]") && copyText(target));

document.querySelectorAll("details").forEach((details, number) => {
  details.open = choices[`details${number}`] ?? details.open;
  details.firstElementChild.addEventListener("click", () => remember(`details${number}`, !details.open));
});

// A link within the page makes a new entry in the history.
addEventListener("hashchange", storeChoices);

addEventListener("beforeprint", () => {
  const closed = document.querySelectorAll("details:not([open], .appendix)");
  closed.forEach(details => details.open = true);
  addEventListener("afterprint", () => closed.forEach(details => details.open = false), { once: true });
});
