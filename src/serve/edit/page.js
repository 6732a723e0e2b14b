"use strict";
/* global Elements, FeatureText, make, part, say */

/** @typedef {{text: string, version: string}} Saved */
/** @typedef {{topic: string, title: string, text: string}} Starter */

/** In milliseconds. A key that follows sooner makes one request of both. */
const PAUSE = 30;

/**
 * @param {string} method
 * @param {string} path
 * @param {object} [body]
 */
async function ask(method, path, body) {
  // A browser sends the part after `#` to no server and in no header.
  const headers = { Authorization: `Bearer ${location.hash.slice(1)}`, "Content-Type": "application/json" };
  const sent = fetch(`/v1/${path}?lang=${document.documentElement.lang}`, { method, headers, body: body && JSON.stringify(body) });
  const response = await sent.catch(() => Promise.reject(new Error(say("edit-no-server"))));
  if (response.status === 401) throw new Error(say("edit-no-token"));
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

/** @param {Error | null} error */
function complain(error) {
  Object.assign(part("#failure"), { textContent: error?.message, hidden: !error });
}

const text = new FeatureText((typed) => ask("POST", "completions", typed).catch(() => []));
const elements = new Elements(refresh, (place) => ask("GET", `buildings/${place}`));
/** @type {Saved} The file that the text was made from. */
let saved = { text: "", version: "" };
/** @type {Saved} The file as another editor has left it. */
let theirs = saved;
/** @type {Record<string, StepCounts>} */
let steps = {};
/** The number of the latest request. An answer to an earlier one is not shown. */
let latest = 0;
/** The line of the cursor when the table was asked for. */
let askedLine = 0;

function refresh() {
  const own = ++latest;
  part("#elements").ariaBusy = "true";
  setTimeout(async () => {
    if (own !== latest) return;
    askedLine = text.line;
    try {
      const { lints, preview } = await ask("POST", "preview", { text: text.area.value, window: { ...elements.window, line: askedLine } });
      if (own !== latest) return;
      steps = preview?.steps ?? {};
      text.mark(lints, steps);
      showProblems(lints);
      showReading();
      elements.show(preview?.table ?? { scenario: "", columns: [], counts: {}, total: 0, rows: [], products: {} });
      part("#elements").ariaBusy = "false";
    } catch (error) {
      if (own === latest) complain(/** @type {Error} */ (error));
    }
  }, PAUSE);
}

/** @param {Lint[]} lints */
function showProblems(lints) {
  const ofSteps = Object.entries(steps).flatMap(([line, step]) => {
    const place = { line: Number(line), column: null, length: null };
    const isNew = step.undecided && !lints.some((lint) => lint.line === place.line && lint.severity === "error");
    const reasons = isNew ? [{ ...place, severity: "warning", message: step.undecided ?? "" }] : [];
    return [...reasons, ...step.remarks.map((message) => ({ ...place, severity: "remark", message }))];
  });
  const items = [...lints, ...ofSteps].map(({ severity, line, column, length, message }) => {
    const button = make("button", {}, say("edit-line", { line: line ?? 1 }));
    button.addEventListener("click", () => text.goTo(line ?? 1, column === null ? undefined : column - 1 + (length ?? 0)));
    return make("li", { className: severity }, button, message);
  });
  part("#problems").replaceChildren(...(items.length ? items : [make("li", { className: "quiet" }, say("edit-no-problems"))]));
}

function showReading() {
  const reading = steps[text.line]?.reading;
  part("#reading").hidden = !reading;
  part("#reading").replaceChildren(say("edit-read-as", { line: text.line }), " ", make("code", {}, reading ?? ""));
}

function showState() {
  const isSaved = saved.version !== "" && text.area.value === saved.text;
  part("#status").textContent = isSaved ? say("edit-saved") : say("edit-unsaved");
  part("#save").disabled = isSaved;
}

/** Tells whether the file now holds the text. */
async function save() {
  const answer = await ask("PUT", "feature", { text: text.area.value, version: saved.version });
  if (answer.is_saved) saved = answer.saved;
  else theirs = answer.saved;
  part("#conflict").hidden = answer.is_saved;
  part("#starting").hidden = true;
  complain(null);
  showState();
  return answer.is_saved;
}

async function keepExample() {
  // An example belongs to the rule as it is on disk.
  if (!(await save())) return;
  const instances = [...elements.ticked].map((key) => key.split(":").map(Number));
  const { files } = await ask("POST", "examples", { instances });
  elements.ticked.clear();
  part("#status").textContent = say("edit-example-kept", { files: files.join(", ") });
  refresh();
}

/** @param {string} whole */
function replaceText(whole) {
  text.area.select();
  text.insert(whole);
  text.goTo(1, 0);
}

/** @param {Starter[]} starters */
function offerStarters(starters) {
  const select = part("#starter");
  select.append(new Option(say("edit-choose-a-rule"), ""));
  for (const topic of new Set(starters.map((starter) => starter.topic))) {
    const options = starters.filter((starter) => starter.topic === topic).map((starter) => new Option(starter.title, starter.text));
    select.append(make("optgroup", { label: topic }, ...options));
  }
  select.addEventListener("change", () => {
    if (select.value) replaceText(select.value);
    select.focus();
  });
  part("#starting").hidden = false;
}

async function start() {
  const opened = await ask("GET", "feature");
  saved = opened.saved;
  document.title = `${opened.name} · ifc-rules`;
  part("h1").textContent = opened.name;
  part("#notices").append(...opened.losses.map((/** @type {string} */ loss) => make("p", { className: "warning" }, loss)));
  Object.assign(text.area, { value: saved.text, disabled: false });
  text.mark([], {});
  text.goTo(1, 0);
  if (!saved.text.trim()) offerStarters(opened.starters);
  showState();
  refresh();
  await elements.start(opened.models);
}

text.area.addEventListener("input", () => {
  complain(null);
  showState();
  refresh();
});
document.addEventListener("selectionchange", () => {
  if (document.activeElement === text.area && text.line !== askedLine) refresh();
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || text.area.disabled) return;
  event.preventDefault();
  save().catch(complain);
});
addEventListener("beforeunload", (event) => {
  if (text.area.value !== saved.text) event.preventDefault();
});
part("#save").addEventListener("click", () => save().catch(complain));
part("#example").addEventListener("click", () => keepExample().catch(complain));
part("#keep-mine").addEventListener("click", () => {
  saved = theirs;
  save().catch(complain);
});
part("#take-theirs").addEventListener("click", () => {
  saved = theirs;
  part("#conflict").hidden = true;
  replaceText(saved.text);
});
start().catch(complain);
