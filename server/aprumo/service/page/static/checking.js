// Keeps the review up to date: one request at a time, after a pause, and again after an outage.

import { setAnswer, untouched } from "./review.js";
import { ask, Failure, unitOffsets } from "./server.js";

const PAUSE_MS = 400;
const SLOW_MS = 5000;
const RETRY_MS = [1000, 2000, 4000, 8000, 15_000];

export class Checking {
  /** The answer for exactly the present text and settings, or null. */
  answer = null;
  /** Why the last request failed, until one succeeds. */
  failure = null;
  slow = false;

  #view;
  #settings;
  #onChange;
  #request = null; // the one under way: its controller, and the edits made since it left
  #timer = 0;
  #failures = 0;

  constructor(view, settings, onChange) {
    this.#view = view;
    this.#settings = settings;
    this.#onChange = onChange;
  }

  edited(changes) {
    this.answer = null;
    if (this.#request) {
      this.#request.edits = this.#request.edits.compose(changes);
      if (replacesMost(this.#request.edits)) this.#cancel();
    }
    this.#schedule(PAUSE_MS);
  }

  /** Checks at once. A request under way is given up. */
  restart() {
    this.answer = null;
    this.#cancel();
    this.#run();
  }

  #cancel() {
    this.#request?.controller.abort();
    this.#request = null;
    this.slow = false;
  }

  #schedule(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#run(), delay);
  }

  async #run() {
    clearTimeout(this.#timer);
    if (this.#request) return; // it starts the next one when it ends
    const { state } = this.#view;
    const text = state.doc.toString();
    if (!text.trim()) return this.#onChange();
    const request = (this.#request = { controller: new AbortController(), edits: state.changes() });
    const watch = setTimeout(() => {
      this.slow = true;
      this.#onChange();
    }, SLOW_MS);
    this.#onChange();
    const result = await ask("page/check", { ...this.#settings(), text }, request.controller).catch((failure) => failure);
    clearTimeout(watch);
    if (this.#request !== request) return;
    this.#cancel();
    if (result instanceof Failure) this.#failed(result, request.edits);
    else this.#answered(result, text, request.edits);
    this.#onChange();
  }

  #failed(failure, edits) {
    this.failure = failure;
    const backoff = RETRY_MS[Math.min(this.#failures++, RETRY_MS.length - 1)];
    if (failure.transient) this.#schedule(Math.max(backoff, failure.waitMs));
    else if (!edits.empty) this.#schedule(PAUSE_MS);
  }

  // An answer to an older text still holds wherever the writer has not typed since.
  #answered(answer, text, edits) {
    const units = unitOffsets(text);
    const placed = (spans) =>
      untouched(spans.map(({ start, end, ...about }) => ({ from: units(start), to: units(end), about })), edits);
    this.failure = null;
    this.#failures = 0;
    this.answer = edits.empty ? answer : null;
    this.#view.dispatch({
      effects: setAnswer.of({ findings: placed(answer.findings), skipped: placed(answer.skipped) }),
    });
    if (!edits.empty) this.#schedule(PAUSE_MS);
  }
}

function replacesMost(changes) {
  let kept = 0;
  changes.iterGaps((_before, _after, length) => (kept += length));
  return 2 * kept < changes.length;
}
