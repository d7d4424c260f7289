// The list: filtering, ticking, the keyboard, and the patch. Only a batch is drawn at a time.

const BATCH = 25;
const data = JSON.parse(document.getElementById("data").textContent);
const [list, search, count, more, download, rules] =
  ["items", "search", "count", "more", "download", "rules"].map((id) => document.getElementById(id));
const chosenRules = new Set();
const decisions = new Map();
let matching = [];

function element(parent, name, text, className) {
  const made = parent.appendChild(document.createElement(name));
  if (text) made.textContent = text;
  if (className) made.className = className;
  return made;
}

function checkbox(parent, onChange) {
  const box = element(parent, "input");
  box.type = "checkbox";
  box.addEventListener("change", () => onChange(box.checked));
  return box;
}

const wordsOf = (sentence) => sentence.nodes.filter((node) => node[1] === "w").map((node) => node[3]);

function searchText(item) {
  const sentence = data.sentences[item.sentence];
  const parts = [item.rule, item.message, sentence.id, sentence.file, ...wordsOf(sentence)];
  return (item.searchText ??= parts.join(" ").toLowerCase());
}

function addChoices(card, item) {
  const row = element(card, "div", "", "choices");
  const boxes = {};
  const reason = document.createElement("input");
  const show = () => {
    const decision = decisions.get(item);
    for (const [kind, box] of Object.entries(boxes)) box.checked = String(decision?.kind) === kind;
    reason.hidden = decision?.kind !== "accept";
    download.disabled = decisions.size === 0;
    download.textContent = decisions.size ? `Download patch (${decisions.size})` : "Download patch";
  };
  const fixes = item.fixes.map(([, text, evidence], at) => [at, `${at ? "Or" : "Fix"}: ${text}`, evidence]);
  for (const [kind, text, evidence] of [...fixes, ["accept", "Correct as it is", ""]]) {
    const label = element(row, "label");
    label.title = evidence;
    boxes[kind] = checkbox(label, (ticked) => {
      if (ticked) decisions.set(item, { kind, reason: reason.value });
      else decisions.delete(item);
      show();
    });
    boxes[kind].className = kind === "accept" ? kind : `fix fix${kind + 1}`;
    label.append(` ${text}`);
  }
  Object.assign(row.appendChild(reason), { type: "text", placeholder: "Why?", ariaLabel: "Reason" });
  reason.value = decisions.get(item)?.reason ?? "";
  reason.addEventListener("input", () => { decisions.get(item).reason = reason.value; });
  show();
}

function addCard(item) {
  const sentence = data.sentences[item.sentence];
  const card = element(list, "article");
  card.tabIndex = 0;
  const heading = element(card, "h2");
  if (item.rule) element(heading, "span", `${item.severity} ${item.rule}: `, item.severity);
  heading.append(item.message || sentence.id);
  element(card, "p", `${sentence.file}:${item.line}, sentence ${sentence.id}`, "place");
  const text = element(card, "p");
  text.dir = "auto";
  wordsOf(sentence).forEach((word, at) => {
    if (item.marked?.includes(at + 1)) element(text, "mark", word);
    else text.append(word);
    text.append(" ");
  });
  if (sentence.shape !== "broken") {
    const frame = element(card, "div", "", "tree");
    const { svg, focus } = drawTree(sentence, item.nodes);
    frame.append(svg);
    frame.scrollLeft = focus - frame.clientWidth / 2;
  }
  for (const other of item.also ?? []) element(card, "p", `Also ${other}`, "guideline");
  if (data.guidelines[item.rule]) element(card, "p", data.guidelines[item.rule], "guideline");
  if (item.accept) addChoices(card, item);
}

function showMore() {
  const shown = list.childElementCount;
  matching.slice(shown, shown + BATCH).forEach(addCard);
  more.hidden = list.childElementCount >= matching.length;
}

function filter() {
  const terms = search.value.normalize().toLowerCase().split(/\s+/).filter(Boolean);
  matching = data.items.filter((item) => (!chosenRules.size || chosenRules.has(item.rule))
    && terms.every((term) => searchText(item).includes(term)));
  count.textContent = `${matching.length.toLocaleString("en")} of ${data.items.length.toLocaleString("en")}`;
  list.replaceChildren();
  showMore();
}

function addRules() {
  const groups = new Map();
  for (const { rule, severity } of data.items.filter((item) => item.rule)) {
    groups.set(rule, { severity, total: (groups.get(rule)?.total ?? 0) + 1 });
  }
  const rank = (group) => ["error", "warning", "info"].indexOf(group.severity);
  for (const [rule, group] of [...groups].sort(([, a], [, b]) => rank(a) - rank(b) || b.total - a.total)) {
    const label = element(rules, "label");
    label.title = group.severity;
    checkbox(label, (ticked) => { chosenRules[ticked ? "add" : "delete"](rule); filter(); });
    element(label, "span", rule, group.severity);
    element(label, "span", group.total.toLocaleString("en"));
  }
  rules.hidden = download.hidden = document.querySelector(".deciding").hidden = groups.size === 0;
}

function downloadPatch() {
  const entries = data.items.filter((item) => decisions.has(item)).map((item) => {
    const { kind, reason } = decisions.get(item);
    const why = reason.replace(/\s+/g, " ").trim() || "Right as it stands.";
    return kind === "accept" ? `${item.accept.replace(/^ +accept .*$/gm, (line) => `${line}  # ${why}`)}\n` : item.fixes[kind][0];
  });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([data.header, ...entries], { type: "text/plain" }));
  link.download = "decisions.patch";
  link.click();
}

function move(step) {
  const card = document.activeElement.closest("article");
  if (step > 0 && card && !card.nextElementSibling) showMore();
  const next = card ? (step > 0 ? card.nextElementSibling : card.previousElementSibling) : list.firstElementChild;
  next?.focus({ preventScroll: true });
  next?.scrollIntoView({ block: "nearest" });
}

const tick = (kind) => document.activeElement.closest("article")?.querySelector(`input.${kind}`)?.click();
const KEYS = {
  j: () => move(1), k: () => move(-1), f: () => tick("fix"), c: () => tick("accept"),
  1: () => tick("fix1"), 2: () => tick("fix2"), 3: () => tick("fix3"),
  d: () => download.click(), "/": () => search.focus(),
};

document.addEventListener("keydown", (event) => {
  if (["text", "search"].includes(event.target.type)) {
    if (event.key === "Enter") (event.target.closest("article") ?? list.firstElementChild)?.focus();
  } else if (Object.hasOwn(KEYS, event.key) && !(event.ctrlKey || event.metaKey || event.altKey)) {
    event.preventDefault();
    KEYS[event.key]();
  }
});
search.addEventListener("input", filter);
more.addEventListener("click", showMore);
download.addEventListener("click", downloadPatch);
new IntersectionObserver((seen) => seen[0].isIntersecting && showMore()).observe(more);
addRules();
filter();
