// The editor is a plain textarea, so typing, undo, dictation and screen readers work as usual.
// The underlines are drawn on an invisible copy of its text that lies behind it.

import { showAnalysis } from "./analysis.js";
import { ask, button, byId, element, say } from "./common.js";

const PAUSE_MS = 400;
const MOST_CARDS = 200;
const MOST_FIXES = 5;
const SAMPLE =
  "Fazem dois anos que a biblioteca do bairro reabriu. Desde então, os morador participam " +
  "de rodas de leitura, e muitos vão até lá à pé.\n\n" +
  "Ontem, as crianças chegou cedo e começaram à escolher os livros. A professora, meia " +
  "cansada, deixou um conto para mim ler.";

const box = byId("text");
const popup = byId("popup");
const ignored = new Set();
let text = ""; // what the offsets of `matches` refer to
let matches = [];
let timer = 0;
let checking = false;

const end = (match) => match.offset + match.length;
const marked = (match) => text.slice(match.offset, end(match));
const identity = (match) => JSON.stringify([match.rule.id, marked(match), match.sentence]);
const counted = (n, one, many) => `${n.toLocaleString("pt-BR")} ${n === 1 ? one : many}`;

// One request at a time: a long text must not pile up on the server while the writer types.
async function check() {
  if (checking) return;
  const [sent, picky] = [text, byId("style").checked];
  if (!sent.trim()) return say("As correções aparecem aqui enquanto você escreve.");
  checking = true;
  if (!matches.length) say("Revisando…");
  const level = picky ? "picky" : "default";
  const answer = await ask("v2/check", { language: "pt-BR", level, text: sent });
  checking = false;
  if (sent !== text || picky !== byId("style").checked) return check();
  if (!answer) return;
  const found = answer.matches.filter((match) => !ignored.has(identity(match)));
  const summary = (list) => JSON.stringify(list.map((m) => [m.offset, m.message, m.replacements]));
  const changed = summary(found) !== summary(matches);
  matches.forEach((match, index) => changed || Object.assign(match, found[index]));
  if (changed) show(found); // redrawing for nothing would take the focus from a button
  sayCount();
}

function sayCount() {
  if (matches.length) say(counted(matches.length, "ponto a revisar", "pontos a revisar"));
  else say("Nenhum problema encontrado.", "clean");
}

// Until the server answers, keeps the underlines that the edit did not touch.
function onEdit() {
  const now = box.value;
  const shortest = Math.min(text.length, now.length);
  let head = 0;
  while (head < shortest && text[head] === now[head]) head++;
  let tail = 0;
  while (tail < shortest - head && text.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const before = matches.filter((match) => end(match) < head);
  const after = matches.filter((match) => match.offset > text.length - tail);
  for (const match of after) match.offset += now.length - text.length;
  text = now;
  show([...before, ...after]);
  const words = text.match(/\S+/g)?.length ?? 0;
  byId("words").textContent = words ? counted(words, "palavra", "palavras") : "";
  byId("sample").hidden = words > 0;
  byId("analyze").hidden = words === 0;
  clearTimeout(timer);
  timer = setTimeout(check, PAUSE_MS);
}

function show(list) {
  matches = list;
  const hadFocus = document.activeElement.closest("#popup, #findings");
  closePopup();
  const copy = document.createDocumentFragment();
  let position = 0;
  for (const match of matches) {
    match.underline = element("mark", { class: match.rule.issueType }, marked(match));
    copy.append(text.slice(position, match.offset), match.underline);
    position = end(match);
  }
  copy.append(text.slice(position) + "\n"); // a final empty line needs its height too
  byId("underlines").replaceChildren(copy);
  const cards = matches.slice(0, MOST_CARDS).map((match) => element("li", {}, card(match, true)));
  if (matches.length > MOST_CARDS) {
    cards.push(element("li", { class: "more" }, "Os demais pontos estão sublinhados no texto."));
  }
  byId("findings").replaceChildren(...cards);
  if (hadFocus) returnToText();
}

// In the list a card quotes the text and folds its explanation; over the text it does neither.
function card(match, inList) {
  const fixes = match.replacements.slice(0, MOST_FIXES).map(({ value }) =>
    button({ class: "primary fix" }, value.trim() ? value : blankLabel(value), () => fix(match, value)),
  );
  const explanation = element("p", { class: "explanation" }, match.rule.explanation);
  const folded = () => element("details", {}, element("summary", {}, "Por quê?"), explanation);
  return element(
    "article",
    { class: `card ${match.rule.issueType}` },
    element("h3", {}, match.rule.category.name),
    inList ? quotation(match) : "",
    element("p", { class: "message" }, match.message),
    inList ? "" : explanation,
    element("div", { class: "actions" }, ...fixes, button({}, "Ignorar", () => ignore(match))),
    inList ? folded() : "",
  );
}

const blankLabel = (value) => (value ? "Deixar um espaço" : "Apagar");

function quotation(match) {
  const near = text.slice(Math.max(0, match.offset - 60), match.offset);
  const before = near.match(/(?:\S+ +){0,2}\S*$/)[0];
  const after = text.slice(end(match), end(match) + 60).match(/^\S*(?: +\S+){0,2}/)[0];
  const mark = element("mark", { class: match.rule.issueType }, marked(match));
  const quote = element("span", {}, before, mark, after);
  return button({ class: "quotation", title: "Mostrar no texto" }, quote, () => visit(match));
}

function fix(match, value) {
  box.focus({ preventScroll: true });
  box.setSelectionRange(match.offset, end(match));
  // Only execCommand leaves the change in the browser's undo history.
  if (!document.execCommand(value ? "insertText" : "delete", false, value)) {
    box.setRangeText(value, match.offset, end(match), "end");
    onEdit();
  }
  show(matches.filter((other) => other !== match));
}

function ignore(match) {
  ignored.add(identity(match));
  show(matches.filter((other) => other !== match));
  sayCount();
}

function openPopup(match) {
  closePopup();
  match.underline.classList.add("active");
  popup.replaceChildren(card(match, false));
  popup.hidden = false;
  const sheet = byId("sheet").getBoundingClientRect();
  const line = [...match.underline.getClientRects()].at(-1);
  const left = Math.min(line.left - sheet.left - 16, sheet.width - popup.offsetWidth - 8);
  popup.style.left = `${Math.max(8, left)}px`;
  popup.style.top = `${line.bottom - sheet.top + 8}px`;
  popup.scrollIntoView({ block: "nearest" });
}

function closePopup() {
  popup.hidden = true;
  document.querySelector("mark.active")?.classList.remove("active");
}

function visit(match) {
  box.setSelectionRange(end(match), end(match));
  match.underline.scrollIntoView({ block: "nearest" });
  openPopup(match);
  popup.querySelector("button").focus();
}

function returnToText() {
  closePopup();
  box.focus({ preventScroll: true });
}

function onKey(event) {
  if (event.key === "Escape" && !popup.hidden) returnToText();
  if (event.key === "Enter" && event.altKey && matches.length) {
    event.preventDefault();
    const from = box.selectionStart + (popup.hidden ? 0 : 1);
    visit(matches.find((match) => end(match) >= from) ?? matches[0]);
  }
}

function onClick(event) {
  if (event.target.closest("#popup, #findings")) return;
  const { clientX: x, clientY: y } = event;
  const under = (r) => x >= r.left - 4 && x <= r.right + 4 && y >= r.top - 4 && y <= r.bottom + 6;
  const selecting = box.selectionStart !== box.selectionEnd;
  const match = matches.find((each) => [...each.underline.getClientRects()].some(under));
  if (match && event.target === box && !selecting) openPopup(match);
  else closePopup();
}

box.addEventListener("input", onEdit);
document.addEventListener("keydown", onKey);
document.addEventListener("click", onClick);
byId("style").addEventListener("change", check);
byId("analyze").addEventListener("click", () => showAnalysis(text, box.selectionStart));
byId("sample").addEventListener("click", () => {
  box.value = SAMPLE;
  onEdit();
  returnToText();
});
byId("login").addEventListener("submit", (event) => {
  event.preventDefault();
  returnToText();
  check();
});
onEdit(); // the browser may have restored the text of an earlier visit
check();
