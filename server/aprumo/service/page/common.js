// What the editor and the analysis share: building elements, and calling the server.

export const byId = (id) => document.getElementById(id);

// Children are appended as nodes or as text, never parsed, so the writer's text stays text.
export function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const element = (name, attributes, ...children) =>
  fill(document.createElement(name), attributes, children);

export function button(attributes, label, action) {
  const node = element("button", { type: "button", ...attributes }, label);
  node.addEventListener("click", action);
  return node;
}

export function say(message, mood = "") {
  byId("status").textContent = message;
  byId("status").className = mood;
}

const TROUBLE = {
  401: "Informe a chave de acesso para revisar o texto.",
  413: "O texto é longo demais. Envie uma parte de cada vez.",
  503: "O servidor está ocupado com outros textos longos. Tente de novo em instantes.",
};

// Gives the server's answer, or says what went wrong and gives null.
export async function ask(path, fields) {
  const apiKey = byId("secret").value.trim();
  try {
    const body = new URLSearchParams({ ...fields, apiKey });
    const response = await fetch(path, { method: "POST", body });
    byId("login").hidden = response.status !== 401;
    if (response.ok) return await response.json();
    if (response.status === 401 && apiKey) say("A chave de acesso não confere.", "trouble");
    else say(TROUBLE[response.status] ?? "O servidor não conseguiu ler este texto.", "trouble");
  } catch {
    say("Sem resposta do servidor. Verifique se o Aprumo está em execução.", "trouble");
  }
  return null;
}
