// What the browser keeps. Each value is a JSON object with "version": 1 and these fields:
//
//   aprumo.draft     text, caret, top (the reader's place), ignored (each with from, to, rule, fix)
//   aprumo.settings  profile, style
//   aprumo.words     words; in localStorage alone
//   aprumo.secret    secret; in sessionStorage alone

const VERSION = 1;
const DRAFT = "aprumo.draft";
const SETTINGS = "aprumo.settings";
const WORDS = "aprumo.words";
const SECRET = "aprumo.secret";

// A store goes by its name: where storage is blocked, merely reaching for one throws.
function read(store, key) {
  try {
    return JSON.parse(window[store].getItem(key));
  } catch {
    return null;
  }
}

function write(store, key, fields) {
  try {
    window[store].setItem(key, JSON.stringify({ version: VERSION, ...fields }));
    return true;
  } catch {
    return false;
  }
}

// Each tab has its own copy, so that two tabs keep two texts. A new tab takes the last one written.
const readOwn = (key) => read("sessionStorage", key) ?? read("localStorage", key) ?? {};
const writeOwn = (key, fields) =>
  ["sessionStorage", "localStorage"].map((store) => write(store, key, fields)).includes(true);
const listOf = (value) => (Array.isArray(value) ? value : []);

export function loadDraft() {
  const saved = readOwn(DRAFT);
  const text = typeof saved.text === "string" ? saved.text : "";
  const inText = (offset) => Number.isInteger(offset) && offset >= 0 && offset <= text.length;
  return {
    text,
    caret: inText(saved.caret) ? saved.caret : 0,
    top: inText(saved.top) ? saved.top : 0,
    ignored: listOf(saved.ignored).filter((span) => inText(span?.from) && inText(span.to)),
  };
}

/** Whether the browser took it. Unless it was `edited`, another tab's newer text stays the last. */
export const saveDraft = (draft, edited) =>
  edited ? writeOwn(DRAFT, draft) : write("sessionStorage", DRAFT, draft);

export const loadSettings = () => readOwn(SETTINGS);
export const saveSettings = (settings) => writeOwn(SETTINGS, settings);

export const loadWords = () =>
  listOf(read("localStorage", WORDS)?.words).filter((word) => typeof word === "string");
export const saveWords = (words) => write("localStorage", WORDS, { words });
export const onWordsFromAnotherTab = (action) =>
  addEventListener("storage", ({ key }) => key === WORDS && action());

export const loadSecret = () => read("sessionStorage", SECRET)?.secret ?? "";
export const saveSecret = (secret) => write("sessionStorage", SECRET, { secret });
