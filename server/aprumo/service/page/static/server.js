// Calls to the server, and what to tell the writer when one fails.

import { byId } from "./dom.js";

const PATIENCE_MS = 30_000; // and a millisecond more for each character

/** `transient` says that the same request may succeed later, not before `waitMs`. */
export class Failure extends Error {
  constructor(message, { transient = false, waitMs = 0, needsSecret = false } = {}) {
    super(message);
    Object.assign(this, { transient, waitMs, needsSecret });
  }
}

function refusal({ status, headers }, secret) {
  if (status === 401) {
    const message = secret ? "a chave de acesso não confere" : "informe a chave de acesso";
    return new Failure(message, { needsSecret: true });
  }
  if (status === 413) return new Failure("ele é longo demais; cole uma parte de cada vez");
  if (status === 429 || status === 503) {
    const waitMs = 1000 * Number(headers.get("Retry-After")) || 0;
    return new Failure("o servidor está ocupado", { transient: true, waitMs });
  }
  if (status === 408 || status >= 500) return new Failure("o servidor falhou", { transient: true });
  return new Failure(`o servidor recusou o pedido (erro ${status})`);
}

/** The server's answer. Throws a Failure, also when `controller` cancels the request. */
export async function ask(path, fields, controller = new AbortController()) {
  const apiKey = byId("secret").value.trim();
  const timer = setTimeout(() => controller.abort(), PATIENCE_MS + fields.text.length);
  try {
    const body = new URLSearchParams({ ...fields, apiKey });
    const response = await fetch(path, { method: "POST", body, signal: controller.signal });
    if (!response.ok) throw refusal(response, apiKey);
    return await response.json();
  } catch (error) {
    throw error instanceof Failure ? error : new Failure("o servidor não responde", { transient: true });
  } finally {
    clearTimeout(timer);
  }
}

/** The server counts code points, and JavaScript UTF-16 units. Gives the conversion for `text`. */
export function unitOffsets(text) {
  const offsets = [0];
  for (const character of text) offsets.push(offsets.at(-1) + character.length);
  return (offset) => offsets[offset];
}
