// A finding as the writer sees it: in a popup over the text, and in the list.

import { addToDictionary, fix, ignore, visit } from "./actions.js";
import { EditorView, showTooltip } from "./codemirror.js";
import { button, element } from "./dom.js";
import { kindOf, locate, review, setOpen } from "./review.js";

const MOST_FIXES = 5;
const NEAR_PX = 10; // a comma is too small a target by itself

const fixLabel = (value) => (value.trim() ? value : value ? "Deixar um espaço" : "Apagar");

function actions(view, about) {
  const fixes = about.suggestions.slice(0, MOST_FIXES).map((value, index) =>
    button({ class: index ? "fix" : "fix primary" }, fixLabel(value), () => fix(view, about, value)),
  );
  const learn = () => addToDictionary(view, about);
  return element(
    "div",
    { class: "actions once" },
    ...fixes,
    button({ class: "quiet ignore" }, "Ignorar", () => ignore(view, about)),
    about.misspelt ? button({ class: "quiet learn" }, "Adicionar ao dicionário", learn) : "",
  );
}

const heading = (about) => element("h3", {}, about.category_name);
const message = (about) => element("p", { class: "message" }, about.message);
const explanation = (about) => element("p", { class: "explanation" }, about.explanation);

/** The marked words, and two on each side. */
export function quotation(state, { from, to, about }) {
  const before = state.sliceDoc(Math.max(0, from - 40), from).match(/(?:\S+ +){0,2}\S*$/)[0];
  const after = state.sliceDoc(to, to + 40).match(/^\S*(?: +\S+){0,2}/)[0];
  const marked = state.sliceDoc(from, Math.min(to, from + 80)) + (to > from + 80 ? "…" : "");
  return element("span", {}, before, element("mark", { class: kindOf(about) }, marked), after);
}

/** Its quotation is left for the list to fill, since the words around a finding change. */
export function listCard(view, about) {
  return element(
    "li",
    { class: `card ${kindOf(about)}` },
    heading(about),
    button({ class: "quotation", title: "Mostrar no texto" }, "", () => visit(view, about)),
    message(about),
    actions(view, about),
    element("details", {}, element("summary", {}, "Por quê?"), explanation(about)),
  );
}

function popupCard(view, about) {
  const attributes = { id: "popup", class: `card ${kindOf(about)}`, role: "dialog", "aria-label": about.message };
  return element("div", attributes, heading(about), message(about), actions(view, about), explanation(about));
}

// The popup must cover neither line of a finding that wraps.
function boxOf(view, about) {
  const { from, to } = locate(view.state, about);
  const [first, last] = [view.coordsAtPos(from), view.coordsAtPos(to, -1)];
  return first && last && { left: Math.min(first.left, last.left), right: last.right, top: first.top, bottom: last.bottom };
}

// CodeMirror keeps a tooltip's element for as long as its `create` is the same function.
const creators = new WeakMap();

function tooltip(state) {
  const { open } = state.field(review);
  if (!open) return null;
  const create = (view) => ({ dom: popupCard(view, open), getCoords: () => boxOf(view, open), offset: { x: -12, y: 6 } });
  if (!creators.has(open)) creators.set(open, create);
  const { from, to } = locate(state, open);
  return { pos: from, end: to, create: creators.get(open) };
}

function onClick({ clientX: x, clientY: y }, view) {
  if (!view.state.selection.main.empty) return;
  const near = (box) => x > box.left - NEAR_PX && x < box.right + NEAR_PX && y > box.top - 6 && y < box.bottom + 6;
  const marks = [...view.contentDOM.querySelectorAll("mark")].filter((mark) => [...mark.getClientRects()].some(near));
  const mark = marks.find((each) => each === document.elementFromPoint(x, y)) ?? marks[0];
  const offset = mark ? view.posAtDOM(mark) : -1;
  const finding = view.state.field(review).shown.find(({ from, to }) => from <= offset && offset < to);
  view.dispatch({ effects: setOpen.of(finding?.about ?? null) });
}

export const popup = [showTooltip.compute([review], tooltip), EditorView.domEventHandlers({ click: onClick })];
