// What follows from the tree as it now is: its dependency conversion and its verb groups.

import { button, byId, fill, make, oneAtATime, parsePicture } from "./dom.js";
import { goTo, refit } from "./sentence.js";
import { ask } from "./server.js";
import { on, state } from "./state.js";

const panel = byId("beside");
let shown = "";

const update = oneAtATime(async () => {
  const { view } = state;
  if (panel.hidden || !view || shown === view.version) return;
  const { version, svg, remarks, groups } = await ask("beside", { key: view.key });
  if (version !== state.view?.version) return;
  shown = version;
  const buttons = groups.map(({ words, nodes, description }) =>
    button("", () => goTo(nodes), make("b", "", words), ` ${description}`),
  );
  fill(
    panel,
    make(
      "div",
      "tools",
      make("span", "faint", groups.length ? "Verb groups" : "No verb groups were found."),
      ...buttons,
    ),
    ...remarks.map((remark) => make("p", "warning", `Conversion: ${remark}`)),
    svg && parsePicture(svg),
  );
});

export const isBesideShown = () => !panel.hidden;

export async function toggleBeside() {
  panel.hidden = !panel.hidden;
  shown = "";
  fill(panel, make("span", "faint", "Converting …"));
  await update();
  await refit();
}

on(["view"], update);
