// Moving the selection with the arrow keys.

import { elementOf } from "./canvas.js";
import { goTo } from "./sentence.js";
import { nodeNamed, state } from "./state.js";

/**
 * Sideways, a word leads to the next word, and a phrase to its sister. So does a word of a phrase
 * when the selection is extended, as sisters are what one wraps.
 * @param {"left" | "right" | "up" | "down"} direction
 */
export function walk(direction, extend = false) {
  const { view, selection } = state;
  if (!view?.svg) return;
  const node = nodeNamed(selection.at(-1) ?? "");
  const next = node
    ? neighbourOf(view, node, direction, extend)
    : view.nodes.find(({ id }) => elementOf(id));
  if (next)
    return goTo(extend ? [...selection.filter((id) => id !== next.id), next.id] : [next.id]);
}

/** @param {View} view @param {TreeNode} node @param {string} direction @param {boolean} extend */
function neighbourOf(view, node, direction, extend) {
  if (direction === "up") return nodeNamed(node.parent);
  if (direction === "down") return view.nodes.find(({ parent }) => parent === node.id);
  const bySisters = !view.isDependency && (extend || node.kind === "phrase");
  const row = view.nodes.filter((other) =>
    bySisters ? other.parent === node.parent : other.kind !== "phrase",
  );
  return row[row.indexOf(node) + ((direction === "right") === view.isRightToLeft ? -1 : 1)];
}
