// Everything that the selected node has. A click on a value changes it.

import { button, byId, fill, make } from "./dom.js";
import { attach, change, link, unlink } from "./edits.js";
import { nameOf, nodeNamed, on, state } from "./state.js";

/** @param {string} text @param {string} ariaLabel @param {(beside: Element) => unknown} run */
function value(text, ariaLabel, run) {
  const made = button("", () => run(made), text || "–");
  return Object.assign(made, { ariaLabel, title: ariaLabel });
}

/** @param {View} view @param {TreeNode} node */
function rowsOf(view, node) {
  const plain = (
    /** @type {"tag" | "edge" | "lemma" | "form" | "xpos"} */ field,
    /** @type {string} */ name,
  ) => value(node[field], `Change the ${name}`, (beside) => change(field, { beside }));
  const named = (/** @type {Field} */ field, /** @type {[string, string][]} */ pairs) => [
    ...pairs.map(([name, own]) =>
      value(`${name}=${own}`, `Change ${name}`, (beside) => change(field, { name, beside })),
    ),
    value("+", `Add ${field === "feature" ? "a" : "an"} ${field}`, (beside) =>
      change(field, { beside }),
    ),
  ];
  const isWord = node.kind !== "phrase";
  const links = node.links.map((own) =>
    value(`${own[0]} of ${own[1]} ✕`, `Remove ${own[0]} of ${nameOf(own[1])}`, () => unlink(own)),
  );
  return {
    Word: isWord && [
      plain("form", "spelling"),
      make("span", "faint", "lemma"),
      plain("lemma", "lemma"),
    ],
    [isWord ? "Tag" : "Category"]: [
      plain("tag", isWord ? "tag" : "category"),
      view.isDependency && plain("xpos", "XPOS"),
    ],
    Label: [
      plain("edge", "label"),
      make("span", "faint", "under"),
      value(nameOf(node.parent), "Change the parent", () => attach()),
    ],
    Features: isWord && [
      ...named("feature", node.features),
      value("all", "Change all features", (beside) => change("morph", { beside })),
    ],
    [view.isDependency ? "Enhanced" : "Secondary"]: [
      ...links,
      value("+", "Add a further parent", () => link()),
    ],
    [view.isDependency ? "MISC" : "Other"]: named("attribute", node.attributes),
  };
}

function draw() {
  const { view, selection } = state;
  const node = nodeNamed(selection[0]);
  if (!view || !node || selection.length > 1) {
    const hint =
      "Click a tag or label to change it. Drag a node onto its new parent. Shift-click chooses several.";
    fill(
      byId("inspector"),
      make("p", "faint", node ? `Chosen: ${selection.map(nameOf).join(", ")}` : hint),
    );
    return;
  }
  const cells = Object.entries(rowsOf(view, node)).flatMap(([title, own]) =>
    own ? [make("span", "faint", title), make("span", "tools", ...own)] : [],
  );
  fill(byId("inspector"), ...cells);
}

on(["view", "marks"], draw);
