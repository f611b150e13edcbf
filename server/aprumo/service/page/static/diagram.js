// A sentence's diagram: arcs above its words and phrases below, in lines that fit the window.

import { fill } from "./dom.js";
import { className, phraseName, relationName } from "./terms.js";

const LEVEL = 24; // pixels between nested arcs
const LONGEST_WORD = 24;

const shape = (name, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);
const isMark = (token) => token.class === "PUNCT";
const shortened = (word, most) => (word.length > most ? `${word.slice(0, most - 1)}…` : word);
const arcClass = (token) => (token.relation.startsWith("nsubj") ? "arc subject" : "arc");

function widthOf(token) {
  const word = 10 * shortened(token.form, LONGEST_WORD).length + 14;
  if (isMark(token)) return word;
  return Math.max(88, word, 6.4 * Math.max(className(token).length, relationName(token).length) + 8);
}

/** Each line is {start, end, edges}: its tokens, and where each begins. */
function wrapped(tokens, width) {
  const lines = [];
  tokens.forEach((token, index) => {
    const mark = tokens[index + 1] && isMark(tokens[index + 1]) ? widthOf(tokens[index + 1]) : 0;
    const fits = lines.length && lines.at(-1).edges.at(-1) + widthOf(token) + mark <= width;
    if (!fits) lines.push({ start: index, edges: [0] });
    const line = lines.at(-1);
    line.edges.push(line.edges.at(-1) + widthOf(token));
    line.end = index + 1;
  });
  return lines;
}

// Each arc lies one level above the highest of the shorter arcs that it passes over. One from
// another line comes straight down, from above the arcs that meet at its word.
function layered(tokens, { start, end }) {
  const arcs = tokens
    .slice(start, end)
    .map((token, index) => ({ token, index, head: token.head - start, near: token.head >= start && token.head < end }))
    .filter(({ token }) => token.head >= 0 && !isMark(token));
  const span = ({ index, head }) => Math.abs(index - head);
  const heights = Array(end - start).fill(0);
  for (const arc of arcs.filter(({ near }) => near).sort((a, b) => span(a) - span(b))) {
    const [left, right] = [Math.min(arc.index, arc.head), Math.max(arc.index, arc.head)];
    arc.level = 1 + Math.max(...heights.slice(left, right));
    heights.fill(arc.level, left, right);
  }
  for (const arc of arcs) arc.level ??= 1 + Math.max(heights[arc.index - 1] ?? 0, heights[arc.index]);
  return arcs;
}

const tip = (x, floor) => shape("path", { class: "tip", d: `M${x} ${floor + 1}l-4 -8h8z` });

function drawArc({ token, index, head, level }, middle, floor) {
  const way = Math.sign(index - head);
  const [from, to, top] = [middle(head) + 7 * way, middle(index), floor - LEVEL * level];
  const line = `M${from} ${floor}V${top + 8}q0 -8 ${8 * way} -8H${to - 8 * way}q${8 * way} 0 ${8 * way} 8V${floor - 4}`;
  return shape(
    "g",
    { class: arcClass(token) },
    shape("path", { class: "line", d: line }),
    tip(to, floor),
    shape("text", { x: (from + to) / 2, y: top - 4 }, relationName(token)),
  );
}

function drawFarArc({ token, index, level }, governor, middle, floor) {
  const [x, top] = [middle(index), floor - LEVEL * level + 4];
  return shape(
    "g",
    { class: `${arcClass(token)} far` },
    shape("path", { class: "line", d: `M${x} ${top}V${floor - 4}` }),
    tip(x, floor),
    shape("text", { x, y: top - 17 }, relationName(token)),
    shape("text", { x, y: top - 4, class: "governor" }, `(${shortened(governor.form, 12)})`),
  );
}

function drawPhrase(phrase, { start, end, edges }, y) {
  const [left, right] = [edges[Math.max(phrase.start, start) - start], edges[Math.min(phrase.end, end) - start]];
  return shape(
    "g",
    { class: `phrase ${phrase.kind} ${phrase.role}` },
    shape("rect", { x: left + 2, y, width: right - left - 4, height: 22, rx: 6 }),
    shape("text", { x: (left + right) / 2, y: y + 15 }, phraseName(phrase)),
  );
}

function drawLine({ tokens, phrases }, line) {
  const { start, end, edges } = line;
  const middle = (index) => (edges[index] + edges[index + 1]) / 2;
  const arcs = layered(tokens, line);
  const floor = Math.max(0, ...arcs.map(({ level, near }) => LEVEL * level + (near ? 16 : 26)));
  const words = tokens.slice(start, end).flatMap((token, index) => [
    shape("text", { class: "word", x: middle(index), y: floor + 22 }, shortened(token.form, LONGEST_WORD)),
    isMark(token) ? "" : shape("text", { class: "class", x: middle(index), y: floor + 40 }, className(token)),
  ]);
  return shape(
    "svg",
    { width: edges.at(-1), height: floor + 74 },
    ...arcs.map((arc) => (arc.near ? drawArc(arc, middle, floor) : drawFarArc(arc, tokens[arc.token.head], middle, floor))),
    ...words,
    ...phrases.filter((phrase) => phrase.start < end && phrase.end > start).map((phrase) => drawPhrase(phrase, line, floor + 50)),
  );
}

export const diagram = (sentence, width) => wrapped(sentence.tokens, width).map((line) => drawLine(sentence, line));
