// Text only ever becomes text nodes. The page's policy forbids turning a string into markup.

const SVG = "http://www.w3.org/2000/svg";

const isPresent = value => value !== null && value !== undefined && value !== false;

// Replaces an element's children. Lists are flattened, and null and false are left out.
export function fill(element, ...children) {
  const nodes = document.createDocumentFragment();
  children.flat(Infinity).filter(isPresent).forEach(child => nodes.append(child));
  element.replaceChildren(nodes);
  return element;
}

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes).filter(([, value]) => isPresent(value))) {
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), value);
    } else {
      element.setAttribute(name, value === true ? "" : value);
    }
  }
  return fill(element, children);
}

export const html = (tag, attributes = {}, ...children) => build(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) => build(document.createElementNS(SVG, tag), attributes, children);
