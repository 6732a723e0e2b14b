"use strict";
/* global say */

/** @typedef {{packs: {name: string, rules: unknown[]}[], largest_upload: number}} Offer */

/** @type {(selector: string) => any} */
const part = (selector) => document.querySelector(selector);

/** @type {Record<string, string>} */
const STAGES = {
  waiting: say("drop-waiting"),
  loading: say("drop-loading"),
  reading: say("drop-reading"),
  checking: say("drop-checking"),
  describing: say("drop-describing"),
  meshing: say("drop-meshing"),
  writing: say("drop-writing"),
};

/** @type {Map<string, File>} */
const files = new Map();
/** @type {XMLHttpRequest | null} */
let running = null;
/** @type {string[]} The addresses of the last reports, which hold their bytes until they are revoked. */
let addresses = [];
let largestUpload = Infinity;

/** @returns {Record<string, string>} */
const credentials = () => (part("#token").value ? { Authorization: `Bearer ${encodeURI(part("#token").value)}` } : {});

/** @param {File} file */
const isModel = (file) => !/\.(ids|feature)$/i.test(file.name);

/**
 * @param {string} tag
 * @param {object} properties
 * @param {(Node | string)[]} children Strings become text, never markup.
 */
function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

async function showPacks() {
  const answer = await fetch("v1/rules", { headers: credentials() });
  part("#locked").hidden = answer.status !== 401;
  if (!answer.ok) return;
  /** @type {Offer} */
  const offer = await answer.json();
  largestUpload = offer.largest_upload;
  const choices = offer.packs.map(({ name, rules }) =>
    make("label", {}, make("input", { type: "checkbox", value: name, checked: true }), ` ${name} (${rules.length})`),
  );
  part("#packs").replaceChildren(part("legend"), ...choices);
}

/** @param {Iterable<File>} more */
function showFiles(more = []) {
  for (const file of more) files.set(file.name, file);
  const lines = Array.from(files.values(), (file) => {
    const onclick = () => files.delete(file.name) && showFiles();
    const remove = make("button", { type: "button", ariaLabel: say("drop-remove-file", { name: file.name }), onclick }, say("drop-remove"));
    return make("li", {}, `${file.name}, ${(file.size / 1e6).toFixed(1)} MB`, remove);
  });
  part("#chosen").replaceChildren(...lines);
  part("#start").disabled = running || ![...files.values()].some(isModel);
}

/**
 * @param {string} stage
 * @param {number} [percent]
 */
function showProgress(stage, percent = 0) {
  if (part("#stage").textContent !== stage) part("#stage").textContent = stage;
  part("progress").value = percent;
  part("progress").hidden = part("#stop").hidden = !running;
}

/** @param {FormData} reports */
function showReports(reports) {
  addresses.forEach((address) => URL.revokeObjectURL(address));
  const stem = [...files.values()].find(isModel)?.name.replace(/\.[^.]*$/, "") ?? "report";
  addresses = Array.from(reports, ([format, report]) => {
    const href = URL.createObjectURL(/** @type {File} */ (report));
    Object.assign(part(`[data-format=${format}]`), { href, download: `${stem}.${format}` });
    return href;
  });
  part("iframe").src = part("[data-format=html]").href;
  part("#result").hidden = false;
  part("#result").scrollIntoView();
}

/**
 * @param {XMLHttpRequest} request
 * @param {string} ticket
 */
async function watch(request, ticket) {
  while (running === request) {
    const answer = await fetch(`v1/progress/${ticket}`, { headers: credentials() }).catch(() => null);
    const progress = answer?.ok && (await answer.json());
    if (progress && running === request) showProgress(STAGES[progress.stage], progress.percent);
    await new Promise((done) => setTimeout(done, 300));
  }
}

/** @param {XMLHttpRequest} request */
async function finish(request) {
  running = null;
  showFiles();
  showProgress(request.status === 200 ? say("drop-done") : "");
  const answer = new Response(request.response, { headers: { "Content-Type": request.getResponseHeader("Content-Type") ?? "" } });
  if (request.status === 200) return showReports(await answer.formData());
  const refusal = await answer.json().catch(() => ({ error: say("drop-no-answer") }));
  const cause = request.status === 401 ? say("drop-locked") : refusal.error;
  part("#error").textContent = say("drop-no-report", { cause });
}

// XMLHttpRequest, since fetch tells nothing of an upload's progress.
function check() {
  const isTooLarge = [...files.values()].reduce((sum, file) => sum + file.size, 0) > largestUpload;
  part("#error").textContent = isTooLarge ? say("drop-too-large", { most: largestUpload / 1e6 }) : "";
  part("#result").hidden = true;
  if (isTooLarge) return;
  const [request, body, ticket] = [new XMLHttpRequest(), new FormData(), crypto.getRandomValues(new Uint32Array(4)).join("-")];
  const packs = Array.from(part("#packs").querySelectorAll(":checked"), (/** @type {HTMLInputElement} */ box) => box.value);
  files.forEach((file) => body.append("file", file));
  const query = new URLSearchParams({ format: "html,bcf,xlsx,json", packs: packs.join(), ticket, lang: document.documentElement.lang });
  request.open("POST", `v1/check?${query}`);
  Object.entries(credentials()).forEach(([name, value]) => request.setRequestHeader(name, value));
  request.responseType = "blob";
  request.upload.onprogress = ({ loaded, total }) => showProgress(say("drop-uploading"), (100 * loaded) / (total || 1));
  request.upload.onload = () => watch(request, ticket);
  request.onloadend = () => finish(request);
  running = request;
  showFiles();
  showProgress(say("drop-uploading"));
  request.send(body);
}

part("form").addEventListener("submit", (/** @type {Event} */ event) => {
  event.preventDefault();
  check();
});
part("#stop").addEventListener("click", () => running?.abort());
part("#token").addEventListener("input", showPacks);
part("#files").addEventListener("change", () => {
  showFiles(part("#files").files);
  part("#files").value = "";
});
for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    part("#drop").classList.toggle("over", type === "dragover");
    if (type === "drop") showFiles(event.dataTransfer?.files);
  });
}
showPacks();
