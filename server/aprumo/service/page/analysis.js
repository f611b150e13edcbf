// A sentence's analysis: its words with their classes, its phrases below and its arcs above.

import { ask, byId, element, fill } from "./common.js";

const CLASSES = {
  ADJ: "adjetivo", ADP: "preposição", ADV: "advérbio", AUX: "verbo auxiliar", CCONJ: "conjunção",
  DET: "determinante", INTJ: "interjeição", NOUN: "substantivo", NUM: "numeral",
  PART: "partícula", PRON: "pronome", PROPN: "nome próprio", PUNCT: "pontuação",
  SCONJ: "conjunção", SYM: "símbolo", VERB: "verbo", X: "outra",
};
const RELATIONS = {
  acl: "oração adjetiva", advcl: "oração adverbial", advmod: "adj. adverbial",
  amod: "adj. adnominal", appos: "aposto", aux: "auxiliar", case: "preposição", cc: "conjunção",
  ccomp: "oração objetiva", compound: "composto", conj: "coordenação", cop: "ligação",
  csubj: "oração subjetiva", dep: "dependente", det: "determinante", discourse: "marcador",
  dislocated: "tópico", expl: "partícula", fixed: "locução", flat: "nome composto",
  goeswith: "mesma palavra", iobj: "objeto indireto", list: "lista", mark: "conectivo",
  nmod: "modificador", nsubj: "sujeito", nummod: "numeral", obj: "objeto direto",
  obl: "compl. ou adjunto", "obl:agent": "agente da passiva", orphan: "elipse",
  parataxis: "justaposição", punct: "pontuação", reparandum: "correção", root: "núcleo da frase",
  vocative: "vocativo", xcomp: "complemento",
};
const FEATURES = {
  "Gender=Fem": "feminino", "Gender=Masc": "masculino",
  "Person=1": "1ª pessoa", "Person=2": "2ª pessoa", "Person=3": "3ª pessoa",
  "Number=Sing": "singular", "Number=Plur": "plural",
  "Tense=Pres": "presente", "Tense=Past": "pretérito perfeito", "Tense=Imp": "pretérito imperfeito",
  "Tense=Pqp": "pretérito mais-que-perfeito", "Tense=Fut": "futuro",
  "Mood=Cnd": "futuro do pretérito", "Mood=Ind": "indicativo", "Mood=Sub": "subjuntivo",
  "Mood=Imp": "imperativo", "VerbForm=Inf": "infinitivo", "VerbForm=Ger": "gerúndio",
  "VerbForm=Part": "particípio", "Voice=Pass": "voz passiva",
};
const REACH = 3000; // characters sent from each side of the caret
const LEVEL = 26; // pixels between nested arcs

let sentences = [];
let current = 0;

const className = (token) => CLASSES[token.class] ?? token.class;
const relation = ({ relation }) => RELATIONS[relation] ?? RELATIONS[relation.split(":")[0]] ?? relation;
const shape = (name, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);

export async function showAnalysis(text, caret) {
  const start = Math.max(0, caret - REACH);
  const answer = await ask("page/analysis", { text: text.slice(start, caret + REACH) });
  if (!answer?.length) return;
  sentences = answer;
  const offset = [...text.slice(start, caret)].length; // the server counts code points here
  byId("analysis").hidden = false;
  draw(Math.max(0, sentences.findLastIndex((sentence) => sentence.start <= offset)));
  byId("analysis-title").focus({ preventScroll: true });
  byId("analysis").scrollIntoView({ block: "nearest" });
}

function draw(index) {
  current = (index + sentences.length) % sentences.length;
  const { text, tokens, phrases } = sentences[current];
  byId("previous").hidden = byId("next").hidden = sentences.length === 1;
  byId("sentence").textContent = text;
  byId("diagram").replaceChildren(diagram(tokens, phrases));
  byId("tokens").replaceChildren(...tokens.map((token) => row(token, tokens[token.head])));
}

function row(token, governor) {
  const own = token.features.split("|");
  const features = Object.keys(FEATURES).filter((key) => own.includes(key));
  const flexion = features.map((key) => FEATURES[key]).join(", ");
  const cells = [token.form, token.lemma, className(token), flexion, relation(token), governor?.form];
  return element("tr", {}, ...cells.map((cell) => element("td", {}, cell ?? "")));
}

function diagram(tokens, phrases) {
  const edges = [0];
  for (const token of tokens) {
    const width = token.class === "PUNCT" ? 66 : Math.max(92, 10 * token.form.length + 16);
    edges.push(edges.at(-1) + width);
  }
  const middle = (index) => (edges[index] + edges[index + 1]) / 2;
  const arcs = layered(tokens);
  const floor = LEVEL * Math.max(0, ...arcs.map((arc) => arc.level)) + 20;
  const words = tokens.flatMap((token, index) => [
    shape("text", { class: "word", x: middle(index), y: floor + 22 }, token.form),
    shape("text", { class: "class", x: middle(index), y: floor + 40 }, className(token)),
  ]);
  return shape(
    "svg",
    { width: edges.at(-1), height: floor + 82, role: "img", "aria-label": "Funções das palavras" },
    ...arcs.map((arc) => drawArc(arc, middle, floor)),
    ...words,
    ...phrases.map((phrase) => drawPhrase(phrase, edges, floor + 52)),
  );
}

// Each arc lies one level above the highest of the shorter arcs that it passes over.
function layered(tokens) {
  const arcs = tokens
    .map((token, index) => ({ token, index, head: token.head }))
    .filter(({ token, head }) => head >= 0 && token.class !== "PUNCT")
    .sort((a, b) => Math.abs(a.index - a.head) - Math.abs(b.index - b.head));
  const heights = tokens.map(() => 0);
  for (const arc of arcs) {
    const [left, right] = [Math.min(arc.index, arc.head), Math.max(arc.index, arc.head)];
    arc.level = 1 + Math.max(...heights.slice(left, right));
    heights.fill(arc.level, left, right);
  }
  return arcs;
}

function drawArc({ token, index, head, level }, middle, floor) {
  const way = Math.sign(index - head);
  const [from, to, top] = [middle(head) + 7 * way, middle(index), floor - LEVEL * level];
  const line = `M${from} ${floor}V${top + 8}q0 -8 ${8 * way} -8H${to - 8 * way}q${8 * way} 0 ${8 * way} 8V${floor - 4}`;
  return shape(
    "g",
    { class: token.relation.startsWith("nsubj") ? "arc subject" : "arc" },
    shape("path", { class: "line", d: line }),
    shape("path", { class: "tip", d: `M${to} ${floor + 1}l-4 -8h8z` }),
    shape("text", { x: (from + to) / 2, y: top - 4 }, relation(token)),
  );
}

function drawPhrase({ kind, start, end, role }, edges, y) {
  const [x, width] = [edges[start] + 3, edges[end] - edges[start] - 6];
  const nominal = role === "SUBJ" ? "sujeito" : "grupo nominal";
  return shape(
    "g",
    { class: `phrase ${kind} ${role}` },
    shape("rect", { x, y, width, height: 22, rx: 6 }),
    shape("text", { x: x + width / 2, y: y + 15 }, kind === "VP" ? "grupo verbal" : nominal),
  );
}

byId("previous").addEventListener("click", () => draw(current - 1));
byId("next").addEventListener("click", () => draw(current + 1));
byId("close-analysis").addEventListener("click", () => {
  byId("analysis").hidden = true;
  byId("text").focus();
});
