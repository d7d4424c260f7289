// Saving a decision, undoing it, and saying what came of it. The page says "Saved" only once the
// server has answered, and the server answers only once the patch is on the disk.

import { button, byId, counted, make, shortId } from "./dom.js";
import { complain, report } from "./report.js";
import { look, open, redraw, show } from "./sentence.js";
import { ask, Refusal } from "./server.js";
import { announce, sameKey, state } from "./state.js";

/** @typedef {{step: Step} | {skipping: {key: Key, findings: string[], isSkipped: boolean}}} Reversal */

/** They outlast a reload of this tab. @type {{undo: Reversal[], redo: Reversal[]}} */
const stacks = JSON.parse(sessionStorage.getItem(location.pathname) ?? '{"undo": [], "redo": []}');

export const can = (/** @type {"undo" | "redo"} */ way) => stacks[way].length > 0;

function storeStacks() {
  try {
    sessionStorage.setItem(location.pathname, JSON.stringify(stacks));
  } catch {
    sessionStorage.removeItem(location.pathname); // Too large. The Patch tab can still take entries out.
  }
}

/** @param {Reversal} reversal */
export function remember(reversal) {
  stacks.undo.push(reversal);
  stacks.redo = [];
  storeStacks();
}

/** One decision at a time: a key that is pressed twice must not decide what has not been seen. */
export async function alone(/** @type {() => Promise<unknown>} */ work) {
  if (state.isBusy) return;
  state.isBusy = true;
  document.body.ariaBusy = "true";
  try {
    await work();
  } catch (error) {
    complain(error);
    if (error instanceof Refusal && error.isOutdated) await redraw({ marked: [] }).catch(complain);
  } finally {
    state.isBusy = false;
    document.body.ariaBusy = "false";
    announce("changed");
  }
}

/** @param {string} usual */
export const reasonOr = (usual) => byId("reason").value.trim() || usual;

/**
 * To be called within `alone`.
 * @param {View} view The sentence as the user saw it when the gesture began.
 * @param {Gesture} gesture @param {string} reason
 */
export async function save(view, gesture, reason = "") {
  if (view.isOriginal)
    throw new Error("This is the tree before your corrections. Press Shift+B to go back.");
  const { key, version } = view;
  const reply = await ask("edit", {
    key,
    version,
    gesture,
    reason: reasonOr(reason),
    look: look(),
  });
  remember({ step: reply.undo });
  byId("reason").value = "";
  Object.assign(state, { others: reply.others, hit: [] });
  if (reply.view && sameKey(key, state.view?.key)) {
    const added = reply.view.nodes.find(({ id }) => !view.nodes.some((old) => old.id === id));
    if (added) state.selection = [added.id];
    if (reply.new.length) state.finding = reply.new[0].id;
    show(reply.view);
  }
  const listed = (/** @type {Finding[]} */ findings) =>
    findings.map(({ message }) => message).join("; ");
  const solved = make(
    "b",
    "good",
    ` ${gesture.kind === "accept" ? "Marked as correct:" : "Solved"} ${counted(reply.solved.length, "finding")}.`,
  );
  const done = `${reply.done.slice(0, 3).join("; ")}${reply.done.length > 3 ? " …" : "."}`;
  report(
    [
      make("b", "", `Saved in ${shortId(key[2])}. `),
      reply.done.length > 0 && done,
      reply.solved.length > 0 && Object.assign(solved, { title: listed(reply.solved) }),
      reply.new.length > 0 && make("b", "error", ` New: ${listed(reply.new)}.`),
    ],
    reply.others.length
      ? [button("", () => announce("others"), "Fix the others like it", make("kbd", "", "o"))]
      : [],
  );
  return reply;
}

/** @param {Step} step */
async function showResultOf(step) {
  const key = step.changes.findLast((change) => change.key)?.key;
  state.others = [];
  await (key && !sameKey(key, state.view?.key) ? open(key) : redraw());
}

/** @param {Step} step @param {string} message */
export const amend = (step, message) =>
  alone(async () => {
    remember({ step: (await ask("amend", step)).undo });
    report([make("b", "", message)]);
    await showResultOf(step);
  });

/** @param {"undo" | "redo"} way */
export const reverse = (way) =>
  alone(async () => {
    const [from, to] = way === "undo" ? [stacks.undo, stacks.redo] : [stacks.redo, stacks.undo];
    const last = from.pop();
    if (!last) return;
    try {
      if ("step" in last) {
        to.push({ step: (await ask("amend", last.step)).undo });
      } else {
        await ask("skip", last.skipping);
        to.push({ skipping: { ...last.skipping, isSkipped: !last.skipping.isSkipped } });
      }
    } catch (error) {
      // One that others have overtaken can never succeed, and would block those before it.
      if (!(error instanceof Refusal && error.isOutdated)) from.push(last);
      throw error;
    } finally {
      storeStacks();
    }
    report([make("b", "", way === "undo" ? "Undone." : "Done again.")]);
    await ("step" in last ? showResultOf(last.step) : open(last.skipping.key));
  });
