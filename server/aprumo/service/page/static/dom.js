// Building elements, and wording numbers.

export const byId = (id) => document.getElementById(id);

// Children are appended as nodes or as text, never parsed, so the writer's text stays text.
export function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const element = (name, attributes, ...children) =>
  fill(document.createElement(name), attributes, children);

export function button(attributes, label, action) {
  const node = element("button", { type: "button", ...attributes }, label);
  node.addEventListener("click", action);
  return node;
}

// A screen reader announces a live region at each write, even of the same words.
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

export const number = (value) => value.toLocaleString("pt-BR", { maximumFractionDigits: 1 });
export const counted = (n, one, many) => `${number(n)} ${n === 1 ? one : many}`;

/** The part of the window where text shows: under the bar, and above a phone's list. */
export function readingArea() {
  const review = byId("review");
  const covers = getComputedStyle(review).position === "fixed";
  const { left, right } = byId("sheet").getBoundingClientRect();
  return {
    top: byId("bar").getBoundingClientRect().bottom,
    bottom: covers ? review.getBoundingClientRect().top : innerHeight,
    left,
    right,
  };
}
