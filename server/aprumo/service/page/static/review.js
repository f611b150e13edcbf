// The review as part of the editor's state, so that each span moves with the text.
//
// A finding is {from, to, about}. `about` is the server's description, and stays the same object
// for as long as the finding lasts. An ignore is {from, to, rule, fix}.

import { Decoration, EditorView, invertedEffects, StateEffect, StateField } from "./codemirror.js";

const moved = (span, changes) => ({
  ...span,
  from: changes.mapPos(span.from, 1),
  to: changes.mapPos(span.to, -1),
});

export const setAnswer = StateEffect.define();
export const setWords = StateEffect.define();
export const setOpen = StateEffect.define();
export const addIgnore = StateEffect.define({ map: moved });
export const removeIgnore = StateEffect.define({ map: moved });

/** The spans in their new places. Typing against one changes its word, so that one is dropped. */
export const untouched = (spans, changes) =>
  spans.filter(({ from, to }) => !changes.touchesRange(from, to)).map((span) => moved(span, changes));

function rewrites(changes, { from, to }) {
  let inside = false;
  changes.iterChangedRanges((start, end) => (inside ||= start < to && end > from));
  return inside;
}

const samePlace = (a, b) => a.from === b.from && a.to === b.to;

// An edit nearby can widen a finding, or make another rule propose the same fix.
function hides(ignore, finding) {
  const { rule, suggestions, misspelt } = finding.about;
  if (samePlace(ignore, finding)) return ignore.rule === rule || ignore.fix === suggestions[0];
  return ignore.rule === rule && !misspelt && ignore.from < finding.to && finding.from < ignore.to;
}

// A word added in lower case is right with capitals too, but "Itaú" does not excuse "itaú".
const spellings = (word) => [word, word[0].toUpperCase() + word.slice(1), word.toUpperCase()];

function keepingIdentity(findings, earlier) {
  const key = (finding) => JSON.stringify([finding.from, finding.to, finding.about]);
  const known = new Map(earlier.map((finding) => [key(finding), finding]));
  return findings.map((finding) => known.get(key(finding)) ?? finding);
}

function afterEdit(value, changes) {
  const kept = (spans) => spans.filter((span) => !rewrites(changes, span));
  return {
    ...value,
    findings: untouched(value.findings, changes),
    skipped: untouched(value.skipped, changes),
    ignored: kept(value.ignored).map((span) => moved(span, changes)),
    open: null,
  };
}

function afterEffect(value, effect) {
  const given = effect.value;
  const others = () => value.ignored.filter((ignore) => !samePlace(ignore, given));
  if (effect.is(setAnswer)) {
    return { ...value, skipped: given.skipped, findings: keepingIdentity(given.findings, value.findings) };
  }
  if (effect.is(setWords)) return { ...value, words: new Set(given.filter(Boolean).flatMap(spellings)) };
  if (effect.is(setOpen)) return { ...value, open: given };
  if (effect.is(addIgnore)) return { ...value, ignored: [...others(), given] };
  if (effect.is(removeIgnore)) return { ...value, ignored: others() };
  return value;
}

/** Adds what follows from the rest: the findings `shown`, and those `hidden` by an ignore. */
function sorted(value, doc) {
  const [shown, hidden] = [[], []];
  for (const finding of value.findings) {
    if (finding.about.misspelt && value.words.has(doc.sliceString(finding.from, finding.to))) continue;
    const ignore = value.ignored.find((each) => hides(each, finding));
    if (ignore) hidden.push({ ...finding, ignore });
    else shown.push(finding);
  }
  return { ...value, shown, hidden, open: shown.some(({ about }) => about === value.open) ? value.open : null };
}

export const kindOf = (about) => (about.misspelt ? "spelling" : about.level);

const SKIPPED = Decoration.mark({
  class: "skipped",
  attributes: { title: "Trecho não revisado: não parece estar em português" },
});

function underlines({ shown, skipped, open }) {
  const mark = (about) =>
    Decoration.mark({ tagName: "mark", class: kindOf(about) + (about === open ? " open" : "") });
  const ranges = [
    ...shown.map(({ from, to, about }) => mark(about).range(from, to)),
    ...skipped.map(({ from, to }) => SKIPPED.range(from, to)),
  ];
  return Decoration.set(ranges, true);
}

const EMPTY = { findings: [], skipped: [], ignored: [], words: new Set(), shown: [], hidden: [], open: null };

export const review = StateField.define({
  create: () => EMPTY,
  update(before, transaction) {
    let value = transaction.docChanged ? afterEdit(before, transaction.changes) : before;
    if (transaction.selection && value.open) value = { ...value, open: null };
    value = transaction.effects.reduce(afterEffect, value);
    return value === before ? before : sorted(value, transaction.newDoc);
  },
  provide: (field) => EditorView.decorations.from(field, underlines),
});

// Undo takes an ignore back, and brings back one that was deleted with its words.
const undoableIgnores = invertedEffects.of(({ effects, changes, startState }) => [
  ...effects.filter((effect) => effect.is(addIgnore)).map(({ value }) => removeIgnore.of(value)),
  ...effects.filter((effect) => effect.is(removeIgnore)).map(({ value }) => addIgnore.of(value)),
  ...startState.field(review).ignored.filter((span) => rewrites(changes, span)).map((span) => addIgnore.of(span)),
]);

export const reviewing = (ignored) => [review.init(() => ({ ...EMPTY, ignored })), undoableIgnores];

export const locate = (state, about) => state.field(review).shown.find((finding) => finding.about === about);
