// What the page says of the review as a whole.

import { byId, counted, number, setText } from "./dom.js";

function failed({ message, transient }) {
  return [`Texto não revisado: ${message}.${transient ? " Tentando de novo…" : ""}`, "trouble"];
}

// "Nenhum problema" is kept for a text that was checked whole, as it now stands.
function verdict({ shown, hidden }, { skipped, checked, incomplete }) {
  const points = counted(shown.length, "ponto a revisar", "pontos a revisar");
  if (!checked) {
    if (skipped.length) return ["Texto não revisado: não parece estar em português.", "partial"];
    if (!shown.length) return ["Ainda não há palavras para revisar.", "empty"];
  }
  if (incomplete) return [`${points} só no começo; divida o texto para ver o resto.`, "partial"];
  if (skipped.length) {
    const left = counted(skipped.length, "trecho em outra língua ficou", "trechos em outra língua ficaram");
    return [`${shown.length ? `${points}; ` : ""}${left} sem revisão.`, "partial"];
  }
  if (shown.length) return [points, "found"];
  if (hidden.length) return [`Nada mais a revisar (${counted(hidden.length, "ignorado", "ignorados")}).`, "clean"];
  return ["Nenhum problema encontrado.", "clean"];
}

function status(review, { answer, failure, slow }, blank) {
  if (blank) return ["As correções aparecem enquanto você escreve.", "empty"];
  if (failure) return failed(failure);
  if (answer) return verdict(review, answer);
  return [slow ? "Ainda revisando: o servidor está demorando…" : "Revisando…", "waiting"];
}

function showFigures({ words, words_per_sentence: length, readability, difficulty }) {
  setText(byId("words"), number(words));
  setText(byId("sentence-length"), difficulty ? number(length) : "–");
  setText(byId("readability"), difficulty ? `${readability} (${difficulty})` : "–");
}

export function showStatus(review, checking, blank) {
  const [message, mood] = status(review, checking, blank);
  setText(byId("status"), message);
  byId("bar").className = mood;
  byId("retry").hidden = blank || !checking.failure?.transient;
  byId("login").hidden = !checking.failure?.needsSecret;
  byId("figures").classList.toggle("stale", !checking.answer);
  if (checking.answer) showFigures(checking.answer.statistics);
  else if (blank) showFigures({ words: 0 });
}
