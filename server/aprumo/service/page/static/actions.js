// What the writer can do with a finding, and how each is undone.

import { EditorView, isolateHistory, undo } from "./codemirror.js";
import { button, byId, element } from "./dom.js";
import { onScreen, returnToText } from "./editor.js";
import { addIgnore, locate, removeIgnore, review, setOpen, setWords } from "./review.js";
import { loadWords, saveWords } from "./storage.js";

const NOTICE_MS = 8000;
const OWN_STEP = isolateHistory.of("full");

let noticeTimer = 0;

export function closeNotice() {
  clearTimeout(noticeTimer);
  byId("notice").replaceChildren();
}

/** Says what was done. A phone has no Ctrl+Z, so `revert` gets a button. */
export function notify(message, revert) {
  closeNotice();
  const onUndo = () => {
    closeNotice();
    revert();
  };
  byId("notice").append(element("span", {}, message), revert ? button({}, "Desfazer", onUndo) : "");
  noticeTimer = setTimeout(closeNotice, NOTICE_MS);
}

/** Makes a change that is one step of undo. */
export function perform(view, change, message) {
  view.dispatch({ ...change, annotations: OWN_STEP });
  returnToText(view);
  notify(message, () => {
    undo(view);
    returnToText(view);
  });
}

function reveal(view, { from, to }) {
  const screen = onScreen(view);
  return from >= screen.from && to <= screen.to ? [] : [EditorView.scrollIntoView(from, { y: "start", yMargin: 48 })];
}

export function fix(view, about, insert) {
  const finding = locate(view.state, about);
  if (!finding) return;
  const { from, to } = finding;
  const selection = { anchor: from + insert.length };
  perform(view, { changes: { from, to, insert }, selection, effects: reveal(view, finding) }, "Correção aplicada.");
}

export function ignore(view, about) {
  const finding = locate(view.state, about);
  if (!finding) return;
  const { from, to } = finding;
  const effects = addIgnore.of({ from, to, rule: about.rule, fix: about.suggestions[0] ?? null });
  perform(view, { effects }, "Ponto ignorado.");
}

export function restore(view, about) {
  const finding = view.state.field(review).hidden.find((each) => each.about === about);
  if (finding) perform(view, { effects: removeIgnore.of(finding.ignore) }, "O ponto voltou à lista.");
}

export function showWords(view) {
  const words = loadWords().sort(new Intl.Collator("pt-BR").compare);
  view.dispatch({ effects: setWords.of(words) });
  const row = (word) => {
    const remove = button({ "aria-label": `Remover ${word}` }, "Remover", () => removeWord(view, word));
    return element("li", {}, element("span", {}, word), remove);
  };
  byId("dictionary").hidden = !words.length;
  byId("dictionary-count").textContent = words.length;
  byId("dictionary-words").replaceChildren(...words.map(row));
}

function changeWords(view, words, message, revert) {
  const saved = saveWords(words);
  showWords(view);
  returnToText(view);
  if (saved) notify(message, revert);
  else notify("O navegador não deixou guardar o dicionário.");
}

function addWord(view, word) {
  const words = [...new Set([...loadWords(), word])];
  changeWords(view, words, `“${word}” entrou no seu dicionário.`, () => removeWord(view, word));
}

function removeWord(view, word) {
  const words = loadWords().filter((other) => other !== word);
  changeWords(view, words, `“${word}” saiu do seu dicionário.`, () => addWord(view, word));
}

export function addToDictionary(view, about) {
  const finding = locate(view.state, about);
  if (finding) addWord(view, view.state.sliceDoc(finding.from, finding.to));
}

/** Brings a finding onto the screen and opens it. */
export function visit(view, about) {
  const finding = locate(view.state, about);
  if (!finding) return;
  view.dispatch({ selection: { anchor: finding.to }, effects: [setOpen.of(about), ...reveal(view, finding)] });
  // The popup has its place, and so can take the focus, only once the editor has scrolled.
  requestAnimationFrame(() => byId("popup")?.querySelector("button").focus({ preventScroll: true }));
}

/** Opens the next (1) or previous (-1) finding: from the caret, if the reader can see it. */
export function step(view, way) {
  const { shown, open } = view.state.field(review);
  if (!shown.length) return;
  const [screen, caret] = [onScreen(view), view.state.selection.main.head];
  const start = caret >= screen.from && caret <= screen.to ? caret : screen.from;
  const ahead = shown.findIndex(({ to, about }) => (open ? about === open : to >= start));
  const index = ahead < 0 ? Math.min(way, 0) : ahead + (open ? way : Math.min(way, 0));
  visit(view, shown.at(index % shown.length).about);
}

/** After a fix or an ignore, something else lies under the pointer or has the focus. */
export function guardAgainstRepeats() {
  let acted = false;
  const swallow = (event) => {
    event.preventDefault();
    event.stopPropagation();
  };
  const onPointer = (event) => {
    if (acted && event.detail > 1) swallow(event);
    else if (event.type === "click") acted = Boolean(event.target.closest(".once button, button.once"));
  };
  for (const type of ["mousedown", "click", "dblclick"]) addEventListener(type, onPointer, true);
  addEventListener("keydown", (event) => (acted && event.repeat ? swallow(event) : (acted = false)), true);
}
