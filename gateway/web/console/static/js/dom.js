// The only place that makes elements. Strings become text nodes, so data is never read as markup.

export const byId = (id) => document.getElementById(id);

const present = (value) => value !== null && value !== undefined && value !== false;

function furnish(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (typeof value === "function") element.addEventListener(name.replace(/^on/, ""), value);
    else if (present(value)) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, ...children);
}

/** `h("td.number.bid", {title}, ...children)`: a tag, then its classes. */
export function h(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  return furnish(element, attributes, children);
}

export function svg(tag, attributes, ...children) {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(present));
  return element;
}

const drawn = new WeakMap();

// A click is lost if its element is replaced between the press and the release.
let pressed = null;
addEventListener("mousedown", ({ target }) => (pressed = target.closest("select") ? null : target));
for (const end of ["mouseup", "blur", "contextmenu"]) addEventListener(end, () => (pressed = null));

/** Redraw only when the data changed, so that focus, hover and selected text survive a poll. */
export function draw(element, data, render) {
  const signature = JSON.stringify(data);
  if (drawn.get(element) === signature || element.contains(pressed)) return false;
  drawn.set(element, signature);
  fill(element, render(data));
  return true;
}

export function setOptions(element, values) {
  const chosen = element.value;
  draw(element, values, () => values.map((value) => h("option", { value }, value)));
  if (values.includes(chosen)) element.value = chosen;
}

export const badge = (text, tone = "") => h(`span.badge.${tone}`, null, text);

export const empty = (text) => h("p.empty", null, text);
