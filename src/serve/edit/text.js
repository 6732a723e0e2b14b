"use strict";
/* global say */
/* exported FeatureText, make, part */

/** @typedef {{severity: string, line: number | null, column: number | null, length: number | null, message: string}} Lint */
/** @typedef {{label: string, text: string, before: string, after: string, count: number | null}} Completion */
/** @typedef {{above: string, before: string, after: string}} Typed */
/**
 * @typedef {object} StepCounts What preview.rs writes.
 * @property {boolean} judges
 * @property {boolean} selects
 * @property {number} kept
 * @property {number} dropped
 * @property {number} left_out
 * @property {number} checked
 * @property {number} failed
 * @property {number} ruled_out
 * @property {string | null} undecided
 * @property {string[]} remarks
 * @property {string | null} reading
 */

/** @type {(selector: string) => any} */
const part = (selector) => document.querySelector(selector);

/**
 * An element. Its texts stay texts.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {object} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * The badges beside a step, each as its class and its words.
 * @param {StepCounts} step
 * @returns {[string, string][]}
 */
function badgesOf(step) {
  if (step.undecided) return [["undecided", say("edit-undecided")]];
  /** @type {[string, string][]} */
  const badges = [];
  if (step.judges && step.failed) badges.push(["fails", say("edit-count-failed", { count: step.failed })]);
  if (step.judges && step.checked > step.failed) badges.push(["passes", say("edit-count-passed", { count: step.checked - step.failed })]);
  if (!step.judges && step.selects) badges.push([step.kept ? "kept" : "warning", say("edit-count-kept", { count: step.kept })]);
  if (step.dropped) badges.push(["dropped", say("edit-count-dropped", { count: step.dropped })]);
  if (step.left_out) badges.push(["left_out", say("edit-count-left-out", { count: step.left_out })]);
  if (step.ruled_out) badges.push(["dropped", say("edit-ruled-out")]);
  if (step.judges && step.selects && !badges.length) badges.push(["warning", say("edit-not-judged")]);
  return badges;
}

// The feature's text. A copy of its lines lies under the text area, and carries the marks and the counts.
class FeatureText {
  /** @param {(typed: Typed) => Promise<Completion[]>} complete */
  constructor(complete) {
    this.complete = complete;
    /** @type {HTMLTextAreaElement} */
    this.area = part("#text");
    /** @type {HTMLElement} */
    this.lines = part("#lines");
    /** @type {HTMLElement} */
    this.list = part("#choices");
    /** @type {Completion[]} */
    this.choices = [];
    this.active = 0;
    /** Enter starts a new line, unless the list was asked for or moved in. */
    this.isChoosing = false;
    this.area.addEventListener("keydown", (event) => this.press(event));
    this.area.addEventListener("input", (event) => {
      this.mark([], {});
      this.offer([]);
      if (event instanceof InputEvent && event.inputType === "insertText" && !this.isTaking) this.suggest(false);
    });
    for (const type of ["blur", "click"]) this.area.addEventListener(type, () => this.offer([]));
    this.isTaking = false;
  }

  /** From 1. */
  get line() {
    return this.area.value.slice(0, this.area.selectionStart).split("\n").length;
  }

  /** @returns {Typed} */
  get typed() {
    const { value, selectionStart } = this.area;
    const start = value.slice(0, selectionStart).lastIndexOf("\n") + 1;
    return { above: value.slice(0, start), before: value.slice(start, selectionStart), after: value.slice(selectionStart).split("\n")[0] };
  }

  /**
   * Puts the cursor at a place, or at the end of what is marked there.
   * @param {number} line
   * @param {number} [characters] How many come before it in the line.
   */
  goTo(line, characters = Infinity) {
    const lines = this.area.value.split("\n").slice(0, line);
    const last = Array.from(lines.pop() ?? "").slice(0, characters).join("");
    const place = [...lines, last].join("\n").length;
    this.area.setSelectionRange(place, place);
    this.area.focus({ preventScroll: true });
    this.lines.children[line - 1]?.scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {Lint[]} lints
   * @param {Record<string, StepCounts>} steps By line.
   */
  mark(lints, steps) {
    const lines = this.area.value.split("\n").map((text, place) => {
      const [letters, line, step] = [Array.from(text), make("div", {}), steps[place + 1]];
      const here = lints.filter((lint) => lint.line === place + 1).sort((one, other) => (one.column ?? 0) - (other.column ?? 0));
      let done = 0;
      for (const { severity, column, length } of here) {
        const start = Math.max(done, (column ?? 1) - 1);
        const end = Math.max(start, (column ?? 1) - 1 + (length ?? letters.length));
        line.append(letters.slice(done, start).join(""), make("mark", { className: severity }, letters.slice(start, end).join("")));
        done = end;
      }
      line.append(letters.slice(done).join(""));
      const badges = step ? badgesOf(step).map(([tone, words]) => make("span", { className: `badge ${tone}` }, words)) : [];
      if (badges.length) line.append(make("span", { className: "counts" }, ...badges));
      return line;
    });
    this.lines.replaceChildren(...lines);
    // The margin only widens, so that the text does not jump about.
    const style = document.documentElement.style;
    const widths = Array.from(this.lines.querySelectorAll(".counts"), (counts) => counts.clientWidth + 16);
    style.setProperty("--counts", `${Math.max(parseFloat(style.getPropertyValue("--counts")) || 150, ...widths)}px`);
  }

  /** @param {boolean} isAskedFor */
  async suggest(isAskedFor) {
    const typed = this.typed;
    const choices = await this.complete(typed);
    if (JSON.stringify(typed) !== JSON.stringify(this.typed) || document.activeElement !== this.area) return;
    this.offer(choices);
    this.isChoosing = isAskedFor;
  }

  /** @param {Completion[]} choices */
  offer(choices) {
    [this.choices, this.isChoosing, this.list.hidden] = [choices, false, !choices.length];
    const items = choices.map((choice, place) => {
      const item = make("li", { id: `choice-${place}`, role: "option" }, choice.label, make("span", { className: "quiet" }, String(choice.count ?? "")));
      item.addEventListener("mousedown", (event) => {
        event.preventDefault();
        this.take(choice);
      });
      return item;
    });
    this.list.replaceChildren(...items);
    this.area.removeAttribute("aria-activedescendant");
    if (!choices.length) return;
    const [cursor, paper] = [this.cursorBox(), part("#paper").getBoundingClientRect()];
    this.list.style.top = `${cursor.bottom - paper.top + 4}px`;
    this.list.style.left = `${Math.max(0, Math.min(cursor.left - paper.left - 20, paper.width - this.list.offsetWidth))}px`;
    this.activate(0);
  }

  cursorBox() {
    const line = this.lines.children[this.line - 1];
    const [texts, range] = [document.createTreeWalker(line, NodeFilter.SHOW_TEXT), document.createRange()];
    let left = this.typed.before.length;
    for (let text = texts.nextNode(); text; text = texts.nextNode()) {
      const length = text.textContent?.length ?? 0;
      if (length && left <= length) {
        range.setStart(text, left);
        range.collapse(true);
        return range.getBoundingClientRect();
      }
      left -= length;
    }
    return line.getBoundingClientRect();
  }

  /** @param {number} place */
  activate(place) {
    this.active = (place + this.choices.length) % this.choices.length;
    Array.from(this.list.children).forEach((item, own) => (item.ariaSelected = String(own === this.active)));
    this.list.children[this.active].scrollIntoView({ block: "nearest" });
    this.area.setAttribute("aria-activedescendant", `choice-${this.active}`);
  }

  /** @param {Completion} choice */
  take({ text, before, after }) {
    const place = this.area.selectionStart;
    this.area.setSelectionRange(place - before.length, place + after.length);
    this.insert(text);
    // A phrase such as `property '` goes on with a name.
    if (text.endsWith(" '")) this.suggest(true);
  }

  /**
   * Replaces what is selected. Unlike setting the value, this can be undone.
   * @param {string} text
   */
  insert(text) {
    this.isTaking = true;
    this.area.focus();
    document.execCommand("insertText", false, text);
    this.isTaking = false;
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const [{ key }, isOpen] = [event, this.choices.length > 0];
    if (event.isComposing) return;
    if (key === " " && event.ctrlKey) {
      this.suggest(true);
    } else if (isOpen && (key === "ArrowDown" || key === "ArrowUp")) {
      this.activate(this.active + (key === "ArrowDown" ? 1 : -1));
      this.isChoosing = true;
    } else if (isOpen && ((key === "Tab" && !event.shiftKey) || (key === "Enter" && this.isChoosing))) {
      this.take(this.choices[this.active]);
    } else {
      if (["Escape", "ArrowLeft", "ArrowRight", "Home", "End"].includes(key)) this.offer([]);
      return;
    }
    event.preventDefault();
  }
}
