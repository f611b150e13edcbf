// The text box: CodeMirror, set up for prose.

import * as cm from "./codemirror.js";
import { byId, readingArea } from "./dom.js";

const PHRASES = {
  Find: "Localizar", Replace: "Substituir por", next: "Próxima", previous: "Anterior",
  "match case": "Diferenciar maiúsculas", "by word": "Palavra inteira", replace: "Substituir",
  "replace all": "Substituir todas", close: "Fechar", "current match": "Ocorrência atual",
  "on line": "na linha", "replaced $ matches": "$ ocorrências substituídas",
  "replaced match on line $": "Ocorrência substituída na linha $", "Selection deleted": "Seleção apagada",
};
const KEYS = [
  { key: "Enter", run: cm.insertNewline, shift: cm.insertNewline }, // the standard one indents code
  { key: "Mod-f", run: cm.openSearchPanel, scope: "editor search-panel" },
  { key: "F3", run: cm.findNext, shift: cm.findPrevious, scope: "editor search-panel" },
  { key: "Escape", run: cm.closeSearchPanel, scope: "editor search-panel" },
  ...cm.standardKeymap,
  ...cm.historyKeymap,
];

// One step of undo is a word and the space after it, however fast or slowly it was typed.
function continuesWord({ changes, startState }, adjacent) {
  let startsWord = false;
  changes.iterChanges((from, to, _from, _to, inserted) => {
    const [before, typed] = [startState.sliceDoc(Math.max(0, from - 1), from), inserted.toString()];
    startsWord ||= typed ? /^\s\S/.test(before + typed) : /\s/.test(startState.sliceDoc(from, to));
  });
  return adjacent && !startsWord;
}

function scrollMargins() {
  const { top, bottom } = readingArea();
  return { top: Math.min(top, byId("bar").offsetHeight) + 8, bottom: innerHeight - bottom + 8 };
}

export function createEditor({ text, caret, top }, extensions) {
  const doc = cm.EditorState.create({ doc: text }).doc;
  return new cm.EditorView({
    parent: byId("text"),
    doc,
    selection: { anchor: Math.min(caret, doc.length) },
    scrollTo: top ? cm.EditorView.scrollIntoView(Math.min(top, doc.length), { y: "start" }) : undefined,
    extensions: [
      extensions,
      cm.history({ minDepth: 1000, newGroupDelay: Infinity, joinToEvent: continuesWord }),
      cm.keymap.of(KEYS),
      // The browser's own search sees only the part of a long text that is drawn.
      cm.search({ top: true, literal: true }),
      cm.panels({ topContainer: byId("search") }),
      cm.tooltips({ tooltipSpace: readingArea }),
      cm.placeholder("Escreva ou cole seu texto aqui."),
      cm.EditorState.phrases.of(PHRASES),
      cm.EditorView.lineWrapping,
      cm.EditorView.scrollMargins.of(scrollMargins),
      cm.EditorView.cspNonce.of(document.querySelector("script[nonce]").nonce),
      cm.EditorView.contentAttributes.of({
        "aria-label": "Texto a revisar",
        "aria-describedby": "keys",
        autocapitalize: "sentences",
        autocorrect: "on",
      }),
    ],
  });
}

/** The offsets of the first and last text on the screen. */
export function onScreen(view) {
  const { top, bottom, left, right } = readingArea();
  return {
    from: view.posAtCoords({ x: left + 2, y: top + 8 }, false),
    to: view.posAtCoords({ x: right - 2, y: bottom - 8 }, false),
  };
}

/** Not on a touch screen, where the keyboard would come up over the text. */
export function returnToText(view) {
  if (!matchMedia("(pointer: coarse)").matches) view.focus();
}
