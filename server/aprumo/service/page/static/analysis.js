// The dialog with the analysis of the sentence that the reader is at.

import { diagram } from "./diagram.js";
import { byId, element } from "./dom.js";
import { onScreen } from "./editor.js";
import { ask, unitOffsets } from "./server.js";
import { className, inflection, relationName } from "./terms.js";

const REACH = 3000; // characters sent from each side: more than the longest sentence

let sentences = [];
let current = 0;
let request = null;

export async function showAnalysis(view) {
  const [screen, caret] = [onScreen(view), view.state.selection.main.head];
  const at = caret >= screen.from && caret <= screen.to ? caret : screen.from;
  const start = Math.max(0, at - REACH);
  const text = view.state.sliceDoc(start, at + REACH);
  const own = (request = new AbortController());
  say("Analisando…");
  byId("analysis").showModal();
  const answer = await ask("page/analysis", { text }, own).catch((failure) => failure);
  if (own !== request) return;
  if (answer instanceof Error) return say(`Frase não analisada: ${answer.message}.`);
  // The sentences at the ends of the excerpt may have been cut.
  sentences = answer.slice(start > 0 ? 1 : 0, at + REACH < view.state.doc.length ? -1 : undefined);
  if (!sentences.length) return say("Não há frase neste ponto do texto.");
  const units = unitOffsets(text);
  draw(Math.max(0, sentences.findLastIndex((sentence) => start + units(sentence.start) <= at)));
}

function say(message) {
  sentences = [];
  byId("sentence").textContent = message;
  byId("result").hidden = byId("previous").disabled = byId("next").disabled = true;
}

function draw(index) {
  current = index;
  const { text, tokens } = sentences[index];
  byId("result").hidden = false;
  byId("previous").disabled = index === 0;
  byId("next").disabled = index === sentences.length - 1;
  byId("sentence").textContent = text;
  byId("tokens").replaceChildren(...tokens.map((token) => row(token, tokens[token.head])));
  drawDiagram();
}

function drawDiagram() {
  if (sentences.length) byId("diagram").replaceChildren(...diagram(sentences[current], byId("diagram").clientWidth));
}

function row(token, governor) {
  const cells = [token.form, token.lemma, className(token), inflection(token), relationName(token), governor?.form];
  return element("tr", {}, ...cells.map((cell) => element("td", {}, cell ?? "")));
}

byId("previous").addEventListener("click", () => draw(current - 1));
byId("next").addEventListener("click", () => draw(current + 1));
byId("close-analysis").addEventListener("click", () => byId("analysis").close());
addEventListener("resize", () => byId("analysis").open && drawDiagram());
