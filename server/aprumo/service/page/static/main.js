// Puts the page together.

import { closeNotice, guardAgainstRepeats, notify, perform, showWords, step } from "./actions.js";
import { showAnalysis } from "./analysis.js";
import { popup } from "./cards.js";
import { Checking } from "./checking.js";
import { EditorView } from "./codemirror.js";
import { byId } from "./dom.js";
import { createEditor, onScreen, returnToText } from "./editor.js";
import { follow, showList } from "./list.js";
import { review, reviewing, setAnswer, setOpen } from "./review.js";
import { showStatus } from "./status.js";
import * as storage from "./storage.js";

const SAVE_MS = 500;
const SAMPLE =
  "Fazem dois anos que a biblioteca do bairro reabriu. Desde então, os morador participam " +
  "de rodas de leitura, sem excessão, e muitos vão até lá à pé.\n\n" +
  "Ontem, as crianças chegou cedo e começaram à escolher os livros. A professora, meia " +
  "cansada, deixou um conto para mim ler.";

const draft = storage.loadDraft();
const view = createEditor(draft, [reviewing(draft.ignored), popup, EditorView.updateListener.of(onUpdate)]);
const settings = () => ({ profile: byId("profile").value, style: byId("style").checked });
const checking = new Checking(view, settings, showState);
let unsaved = false;
let saveTimer = 0;

function isBlank() {
  for (const piece of view.state.doc) if (/\S/.test(piece)) return false;
  return true;
}

function showState() {
  const blank = isBlank();
  showStatus(view.state.field(review), checking, blank);
  byId("welcome").hidden = !blank;
  for (const id of ["analyze", "copy", "clear"]) byId(id).disabled = blank;
}

function onUpdate({ docChanged, changes, state, startState, transactions }) {
  const [now, before] = [state.field(review), startState.field(review)];
  if (docChanged) checking.edited(changes);
  if (docChanged || now.ignored !== before.ignored) {
    closeNotice(); // its "Desfazer" would now undo something else
    unsaved = true;
    saveTimer ||= setTimeout(save, SAVE_MS);
  }
  if (now === before) return;
  showState();
  const sameCards = now.shown.length === before.shown.length && now.hidden.length === before.hidden.length;
  if (docChanged && sameCards && now.open === before.open) return; // most keystrokes end here
  showList(view);
  const answered = transactions.some(({ effects }) => effects.some((effect) => effect.is(setAnswer)));
  const readingList = byId("list").matches(":hover, :focus-within");
  if ((now.open && now.open !== before.open) || (answered && !readingList)) requestAnimationFrame(() => follow(view));
}

function save() {
  clearTimeout(saveTimer);
  saveTimer = 0;
  const { doc, selection } = view.state;
  const { ignored } = view.state.field(review);
  const place = { caret: selection.main.head, top: onScreen(view).from };
  const saved = storage.saveDraft({ text: doc.toString(), ignored, ...place }, unsaved);
  unsaved &&= !saved;
  byId("unsaved").hidden = !unsaved;
}

function onKey(event) {
  if (byId("analysis").open) return;
  if (event.key === "Enter" && event.altKey) {
    event.preventDefault();
    step(view, event.shiftKey ? -1 : 1);
  } else if (event.key === "Escape" && view.state.field(review).open) {
    view.dispatch({ effects: setOpen.of(null) });
    view.focus();
  }
}

function onClickElsewhere({ target }) {
  const outside = target.isConnected && !target.closest("#text, #list, #steps");
  if (outside && view.state.field(review).open) view.dispatch({ effects: setOpen.of(null) });
}

function onSettings() {
  storage.saveSettings(settings());
  checking.restart();
}

function restoreSettings() {
  const { profile, style } = storage.loadSettings();
  byId("profile").value = profile;
  byId("profile").value ||= "geral";
  byId("style").checked = style === true;
  byId("secret").value = storage.loadSecret();
}

function toggle({ currentTarget: control }) {
  control.setAttribute("aria-expanded", control.getAttribute("aria-expanded") !== "true");
  follow(view);
}

function showSample() {
  if (!isBlank()) return;
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: SAMPLE }, userEvent: "input.paste" });
  returnToText(view);
}

const copy = () =>
  navigator.clipboard.writeText(view.state.doc.toString()).then(
    () => notify("Texto copiado."),
    () => notify("O navegador não deixou copiar. Selecione o texto e copie-o."),
  );

const CLICKS = {
  analyze: () => showAnalysis(view),
  clear: () => perform(view, { changes: { from: 0, to: view.state.doc.length } }, "Texto apagado."),
  copy,
  "next-finding": () => step(view, 1),
  "previous-finding": () => step(view, -1),
  retry: () => checking.restart(),
  sample: showSample,
  "toggle-options": toggle,
  "toggle-review": toggle,
};
for (const [id, action] of Object.entries(CLICKS)) byId(id).addEventListener("click", action);
for (const id of ["profile", "style"]) byId(id).addEventListener("change", onSettings);
byId("login").addEventListener("submit", (event) => {
  event.preventDefault();
  storage.saveSecret(byId("secret").value);
  returnToText(view);
  checking.restart();
});
addEventListener("keydown", onKey);
addEventListener("click", onClickElsewhere);
addEventListener("scroll", () => requestAnimationFrame(() => follow(view)));
addEventListener("online", () => checking.failure && checking.restart());
addEventListener("pagehide", save);
document.addEventListener("visibilitychange", () => document.hidden && save());
addEventListener("beforeunload", (event) => {
  save();
  if (unsaved && !isBlank()) event.preventDefault();
});
// The bar grows with its messages, and the list begins where it ends.
new ResizeObserver(() => byId("review").style.setProperty("--bar", `${byId("bar").offsetHeight}px`)).observe(byId("bar"));
storage.onWordsFromAnotherTab(() => showWords(view));
guardAgainstRepeats();

history.scrollRestoration = "manual"; // the editor goes back to the reader's place by itself
restoreSettings();
showWords(view);
checking.restart();
returnToText(view);
