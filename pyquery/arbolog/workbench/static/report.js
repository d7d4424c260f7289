// The line that says what has just happened.

import { byId, fill, make } from "./dom.js";

/** @param {import("./dom.js").Child[]} parts @param {HTMLElement[]} buttons */
export function report(parts, buttons = []) {
  fill(byId("report"), make("div", "", ...parts), ...buttons);
}

/** @param {unknown} error */
export function complain(error) {
  report([make("b", "error", error instanceof Error ? error.message : String(error))]);
}
