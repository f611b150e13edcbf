// All that the page takes from CodeMirror. The rest is left out of the bundle.

export { history, historyKeymap, insertNewline, invertedEffects, isolateHistory, standardKeymap, undo } from "@codemirror/commands";
export { closeSearchPanel, findNext, findPrevious, openSearchPanel, search } from "@codemirror/search";
export { EditorState, StateEffect, StateField } from "@codemirror/state";
export { Decoration, EditorView, keymap, panels, placeholder, showTooltip, tooltips } from "@codemirror/view";
