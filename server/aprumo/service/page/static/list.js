// The list of findings, which follows the reader through the text.

import { restore, visit } from "./actions.js";
import { listCard, quotation } from "./cards.js";
import { button, byId, counted, element, number, setText } from "./dom.js";
import { onScreen } from "./editor.js";
import { review } from "./review.js";

const MOST_CARDS = 60; // a thesis can have thousands of findings, and typing must not wait for them
const CARDS_BEHIND = 10;

const cards = new WeakMap(); // by `about`: a card that stays keeps its focus and its open explanation
let first = 0; // the index of the first finding that has a card

function cardOf(view, finding) {
  if (!cards.has(finding.about)) cards.set(finding.about, listCard(view, finding.about));
  const card = cards.get(finding.about);
  const [holder, quote] = [card.querySelector(".quotation"), quotation(view.state, finding)];
  if (holder.textContent !== quote.textContent) holder.replaceChildren(quote);
  card.classList.toggle("open", finding.about === view.state.field(review).open);
  return card;
}

// Unlike replaceChildren, this does not take out and put back the children that stay.
function setChildren(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  children.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
}

function showBeyond(view, id, count, nearest, where) {
  byId(id).hidden = count <= 0;
  setText(byId(id), `Mais ${counted(count, "ponto", "pontos")} ${where}`);
  byId(id).onclick = () => visit(view, nearest.about);
}

function showIgnored(view) {
  const { hidden } = view.state.field(review);
  const row = (finding) =>
    element("li", {}, quotation(view.state, finding), button({}, "Restaurar", () => restore(view, finding.about)));
  byId("ignored").hidden = !hidden.length;
  setText(byId("ignored-count"), number(hidden.length));
  byId("ignored-findings").replaceChildren(...hidden.map(row));
}

export function showList(view) {
  const { shown } = view.state.field(review);
  first = Math.max(0, Math.min(first, shown.length - MOST_CARDS));
  const end = first + MOST_CARDS;
  setChildren(byId("findings"), shown.slice(first, end).map((finding) => cardOf(view, finding)));
  showBeyond(view, "earlier", first, shown[first - 1], "antes");
  showBeyond(view, "later", shown.length - end, shown[end], "adiante");
  setText(byId("count"), shown.length ? number(shown.length) : "");
  byId("previous-finding").disabled = byId("next-finding").disabled = !shown.length;
  showIgnored(view);
}

function inSight({ about }) {
  const card = cards.get(about);
  if (!card?.isConnected) return false;
  const [list, { top }] = [byId("list").getBoundingClientRect(), card.getBoundingClientRect()];
  return top >= list.top - 1 && top < list.bottom - 100;
}

function bringToTop(view, index) {
  if (index < first || index >= first + MOST_CARDS - CARDS_BEHIND) {
    first = index - CARDS_BEHIND;
    showList(view);
  }
  const card = cards.get(view.state.field(review).shown[index].about);
  byId("list").scrollTop += card.getBoundingClientRect().top - byId("list").getBoundingClientRect().top;
}

/** Moves the list only when it shows nothing of what the reader is looking at. */
export function follow(view) {
  const { shown, open } = view.state.field(review);
  if (!shown.length || !byId("list").offsetHeight) return;
  const screen = onScreen(view);
  const visible = shown.filter(({ from, to }) => to >= screen.from && from <= screen.to);
  const opened = visible.filter(({ about }) => about === open);
  const nearest = shown.find(({ to }) => to >= screen.from) ?? shown.at(-1);
  const wanted = [opened, visible, [nearest]].find((findings) => findings.length);
  if (!wanted.some(inSight)) bringToTop(view, shown.indexOf(wanted[0]));
}
