"use strict";

const PAINTS = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-opacity", "stroke-linecap", "stroke-dasharray", "opacity"];
const SAVED = { marginPx: 12, linePx: 17, swatchPx: 11, family: "Arial, sans-serif" };

function svgElement(name, attributes, text) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
  element.textContent = text ?? "";
  return element;
}

// A copy of a mark that needs no stylesheet, percentages or stretching, which drawing programs do not all understand.
function plainCopy(mark, widthPx, stretch = 1) {
  const copy = mark.tagName === "svg" ? svgElement("g", {}) : mark.cloneNode(mark.childElementCount === 0);
  const style = getComputedStyle(mark);
  copy.removeAttribute("class");
  for (const { name, value } of [...copy.attributes].filter(attribute => attribute.value.endsWith("%"))) {
    copy.setAttribute(name, (parseFloat(value) * widthPx / 100).toFixed(2));
  }
  if (mark.tagName === "path") {
    copy.setAttribute("d", mark.getAttribute("d").replace(/(-?[\d.]+),/g, (_, x) => (x * stretch).toFixed(2) + ","));
  }
  for (const name of PAINTS) {
    copy.setAttribute(name, style.getPropertyValue(name).replace("currentcolor", style.color));
  }
  const inner = mark.hasAttribute("preserveAspectRatio") ? widthPx / mark.viewBox.baseVal.width : stretch;
  copy.append(...[...mark.children].map(child => plainCopy(child, widthPx, inner)));
  return copy;
}

function textWidthPx(text, font = "12px") {
  const ruler = document.createElement("canvas").getContext("2d");
  ruler.font = `${font} ${SAVED.family}`;
  return ruler.measureText(text).width;
}

// SVG does not wrap text. A word that is too long for a line, such as a column's name, is cut.
function wrapped(text, widthPx, font) {
  const fits = line => textWidthPx(line, font) <= widthPx;
  const pieces = text.trim().split(/\s+/).flatMap(word => fits(word) ? [" " + word] : [" ", ...word]);
  const lines = [""];
  for (const piece of pieces) {
    const longer = (lines.at(-1) + piece).trimStart();
    lines.splice(-1, 1, ...fits(longer) ? [longer] : [lines.at(-1), piece.trimStart()]);
  }
  return lines;
}

function swatchOf(key, x, y) {
  const style = getComputedStyle(key);
  const paint = { stroke: style.color, "stroke-width": 1.5, opacity: style.opacity };
  const [width, height] = [key.offsetWidth, SAVED.swatchPx];
  if (key.matches(".hollow")) {
    return svgElement("circle", { cx: x + width / 2, cy: y + height / 2, r: width / 2 - 1, fill: "white", ...paint });
  }
  return style.borderLeftStyle === "dotted"
    ? svgElement("line", { x1: x, x2: x, y1: y, y2: y + height, "stroke-dasharray": "2 2", ...paint })
    : svgElement("rect", { x, y, width, height, fill: style.color, opacity: style.opacity });
}

// The figure's title, plot, legend and captions, one below the other and in the light scheme.
function standaloneSvg(figure) {
  figure.classList.add("light");
  const [frame, plot] = [".plot", ".plot > svg"].map(selector => figure.querySelector(selector));
  const [frameBox, plotBox] = [frame, plot].map(element => element.getBoundingClientRect());
  const content = svgElement("g", { transform: `translate(${SAVED.marginPx} ${SAVED.marginPx})` });
  let y = 0;
  const write = (text, x, font, attributes) => wrapped(text, frameBox.width - x, font).forEach(line => {
    content.append(svgElement("text", { x, y: y + 12, ...attributes }, line));
    y += SAVED.linePx;
  });

  write(figure.querySelector("h3").textContent, 0, "bold 14px", { "font-size": 14, "font-weight": "bold" });
  const marks = svgElement("g", { transform: `translate(${plotBox.left - frameBox.left} ${y + 6 + plotBox.top - frameBox.top})` });
  marks.append(...[...plot.children].map(mark => plainCopy(mark, plotBox.width)));
  content.append(marks);
  y += frameBox.height + 10;

  let x = 0;
  for (const key of figure.querySelectorAll(".keys li:not([hidden])")) {
    const widthPx = SAVED.swatchPx + 5 + textWidthPx(key.textContent);
    [x, y] = x > 0 && x + widthPx <= frameBox.width ? [x, y - SAVED.linePx] : [0, y];
    content.append(swatchOf(key.firstElementChild, x, y + 2));
    write(key.textContent, x + SAVED.swatchPx + 5);
    x += widthPx + 16;
  }
  for (const caption of figure.querySelectorAll(".note:not(.tools, :empty, [hidden])")) {
    y += 4;
    write(caption.textContent, 0, "12px", { fill: getComputedStyle(caption).color });
  }
  figure.classList.remove("light");

  const [width, height] = [frameBox.width, y].map(size => Math.ceil(size + 2 * SAVED.marginPx));
  const file = svgElement("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": SAVED.family, "font-size": 12 });
  file.append(svgElement("rect", { width, height, fill: "white" }), content);
  return new XMLSerializer().serializeToString(file);
}

function saveFigure(figure) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([standaloneSvg(figure)], { type: "image/svg+xml" }));
  link.download = figure.querySelector("h3").textContent.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") + ".svg";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

document.addEventListener("click", ({ target }) => target.matches("[data-save]") && saveFigure(target.closest("figure")));
