"use strict";
/* global Building, say */

const PAGE = 25;
// Paper has no pages to turn: it gets the first findings of each rule, or many of a chosen rule.
const PRINTED_WHOLE = 100;
const PRINTED_OF_EACH_RULE = 5;
const PRINTED_OF_ONE_RULE = 500;
const STATUSES = ["error", "warning", "waived", "fixed"];
/** @type {Record<string, string>} */
const STATUS_WORDS = { error: say("view-error"), warning: say("view-warning"), waived: say("view-waived"), fixed: say("view-fixed") };

// The places in the arrays that findings.rs writes. Texts are places in their batch's table.
const [NUMBER, ENTITY, NAME, GLOBAL_ID] = [0, 1, 2, 3];
const [SUBJECT, PRODUCTS, STOREY, MESSAGE, LINE, SOURCE, WAIVER, IS_NEW, CLAUSE, UNLISTED, OTHER] = Array(11).keys();

const grouped = (number) => number.toLocaleString(document.documentElement.lang);
const folded = (text) => text.normalize("NFC").toLowerCase();

function load() {
  const scripts = document.querySelectorAll('[data-kind="findings"]');
  const batches = Array.from(scripts, (script) => JSON.parse(script.textContent));
  for (const { rows, others } of batches) others.forEach(([place, other]) => (rows[place][OTHER] = other.join(":")));
  // What the modeller can fix comes first, and what is settled last.
  const part = (batch) => (["waived", "fixed"].includes(batch.status) ? 2 : Number(batch.is_for_exporter));
  return batches.sort((a, b) => part(a) - part(b) || STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
}

// Strings become text nodes, so nothing from a model is ever parsed as HTML.
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children.filter(Boolean));
  return node;
}

// The products that a row is about, as the view of the building knows them. A fixed finding is of another file.
function keysOf({ model, products, status }, row) {
  const numbers = status === "fixed" ? [] : [row[SUBJECT][NUMBER], ...row[PRODUCTS].map((place) => products[place][NUMBER])];
  return numbers.map((number) => `${model}:${number}`);
}

// The rows of a batch that pass the filters. A finding is found by its products' classes and names too.
function matchingRows(batch, { search, status, rule, clause, entity, storey, age }, picked) {
  if ((status && batch.status !== status) || (rule && batch.rule !== rule)) return [];
  const { texts, products } = batch;
  const concerns = (test) => {
    const owners = products.map(test);
    return (row) => test(row[SUBJECT]) || row[PRODUCTS].some((place) => owners[place]);
  };
  const tests = [];
  if (picked.length) tests.push((row) => [...keysOf(batch, row), row[OTHER]].some((key) => picked.includes(key)));
  if (clause) tests.push((row) => texts[row[CLAUSE]] === clause);
  if (storey) tests.push((row) => texts[row[STOREY]] === storey);
  if (age) tests.push((row) => String(row[IS_NEW]) === age);
  if (entity) tests.push(concerns((subject) => texts[subject[ENTITY]] === entity));
  const query = folded(search.trim());
  if (query) {
    batch.folded ??= texts.map(folded);
    const hits = batch.folded.map((text) => text.includes(query));
    const number = /^#\d+$/.test(query) ? Number(query.slice(1)) : NaN;
    const isNamed = concerns((subject) => hits[subject[NAME]] || hits[subject[GLOBAL_ID]] || subject[NUMBER] === number);
    tests.push((row) => isNamed(row) || (Number.isNaN(number) && hits[row[MESSAGE]]));
  }
  return tests.reduce((rows, test) => rows.filter(test), batch.rows);
}

function subjectCell({ texts, products }, row) {
  const [number, entity, name, globalId] = row[SUBJECT];
  if (number === null) return element("td", "quiet", row[LINE] ? say("view-file") : say("view-whole-model"));
  const identity = (id) => id && element("code", "", texts[id]);
  const owner = (place) => {
    const product = products[place];
    return element("div", "owner", say("view-owner", { entity: texts[product[ENTITY]], name: texts[product[NAME]] }), identity(product[GLOBAL_ID]));
  };
  const [first, ...others] = row[PRODUCTS].map(owner);
  const [listed, count] = [others.length, grouped(others.length + row[UNLISTED])];
  const counted = row[UNLISTED] ? say("view-more-in-part", { count, listed }) : say("view-more", { count });
  const summary = row[UNLISTED] === null ? say("view-more-at-least", { listed }) : counted;
  return element(
    "td",
    "",
    name && element("div", "", element("b", "", texts[name])),
    `${texts[entity]} #${number}`,
    identity(globalId),
    first,
    others.length && element("details", "", element("summary", "", summary), ...others),
  );
}

function tableRow(batch, row, title) {
  const { texts, status, rule } = batch;
  const source = row[SOURCE] && element("code", "source", element("b", "", `${say("view-line", { line: row[LINE] })} `), row[SOURCE]);
  const waiver = row[WAIVER] && element("div", "quiet", say("view-waiver", { reason: texts[row[WAIVER]] }));
  const clause = row[CLAUSE] && element("div", "", element("code", "", texts[row[CLAUSE]]));
  const badges = [element("span", `badge ${status}`, STATUS_WORDS[status]), row[IS_NEW] && element("span", "badge new", say("view-new"))];
  return element(
    "tr",
    "",
    element("td", "", ...badges, element("div", "", title), element("code", "", rule)),
    subjectCell(batch, row),
    element("td", "", texts[row[STOREY]]),
    element("td", "", texts[row[MESSAGE]], clause, waiver, source),
  );
}

// One model's findings, with their filters and pages.
class Explorer {
  constructor(section, batches, building) {
    this.building = building;
    // The element that was clicked in the building, with its wholes.
    this.picked = [];
    this.batches = batches;
    this.form = section.querySelector("form");
    this.body = section.querySelector("tbody");
    this.count = section.querySelector('[role="status"]');
    this.turners = section.querySelectorAll("[data-turn]");
    this.titles = new Map(Array.from(this.form.elements.rule.options, (option) => [option.value, option.dataset.title]));
    this.offerChoices();
    this.listen(section);
    this.filter();
  }

  offerChoices() {
    const [entities, storeys, clauses] = [new Set(), new Set(), new Set()];
    for (const { texts, products, rows } of this.batches) {
      for (const product of products) entities.add(texts[product[ENTITY]]);
      for (const row of rows) {
        entities.add(texts[row[SUBJECT][ENTITY]]);
        storeys.add(texts[row[STOREY]]);
        if (row[CLAUSE]) clauses.add(texts[row[CLAUSE]]);
      }
    }
    const sorted = (values) => [...values].sort(new Intl.Collator(document.documentElement.lang, { numeric: true }).compare);
    const status = new Set(this.batches.map((batch) => batch.status));
    const choices = { status, clause: sorted(clauses), entity: sorted(entities), storey: sorted(storeys) };
    for (const [name, values] of Object.entries(choices)) {
      for (const value of values) {
        if (value) this.form.elements[name].add(new Option(name === "status" ? STATUS_WORDS[value] : value, value));
      }
    }
    if (!clauses.size) this.form.elements.clause.closest("label").remove();
  }

  listen(section) {
    this.form.addEventListener("input", ({ target }) => {
      this.picked = [];
      this.filter();
      if (target.name === "storey") this.building?.isolate(target.value);
    });
    this.form.addEventListener("submit", (event) => event.preventDefault());
    // The event comes before the fields are cleared.
    this.form.addEventListener("reset", () => {
      this.picked = [];
      this.filter({ search: "" });
      this.building?.isolate("");
    });
    if (this.building) {
      this.building.onPick = (keys) => {
        this.picked = keys;
        this.filter();
      };
      this.building.figure.addEventListener("choice", () => this.showChoice());
    }
    for (const turner of this.turners) {
      turner.addEventListener("click", () => this.turn(Number(turner.dataset.turn)));
    }
    for (const link of section.closest("article").querySelectorAll("[data-rule]")) {
      link.addEventListener("click", () => {
        this.form.reset();
        this.form.elements.rule.value = link.dataset.rule;
        this.filter();
      });
    }
    addEventListener("beforeprint", () => this.showForPrint());
    addEventListener("afterprint", () => this.turn(0));
  }

  filter(filters = Object.fromEntries(new FormData(this.form))) {
    this.filters = filters;
    this.matches = this.batches.map((batch) => [batch, matchingRows(batch, filters, this.picked)]);
    this.total = this.matches.reduce((sum, [, rows]) => sum + rows.length, 0);
    this.start = 0;
    this.turn(0);
    let statuses;
    this.building?.follow(() => (statuses ??= this.statuses()));
  }

  // The worst status of each product among the findings that pass the filters.
  statuses() {
    const statuses = new Map();
    const rank = (status) => (STATUSES.includes(status) ? STATUSES.indexOf(status) : STATUSES.length);
    for (const [batch, rows] of this.matches) {
      for (const row of rows) {
        for (const key of keysOf(batch, row)) if (rank(batch.status) < rank(statuses.get(key))) statuses.set(key, batch.status);
        if (row[OTHER] && !statuses.has(row[OTHER])) statuses.set(row[OTHER], "other");
      }
    }
    return statuses;
  }

  // Lets a row be chosen, if the building has something to show for it.
  linked(line, batch, row) {
    const { building } = this;
    const keys = building ? keysOf(batch, row).filter((key) => building.keys.has(key)) : [];
    if (!keys.length) return line;
    const button = Object.assign(element("button", "show", say("view-show")), { type: "button", row });
    line.firstChild.append(button);
    line.addEventListener("click", ({ target }) => {
      if (target !== button && (target.closest("details") || !getSelection().isCollapsed)) return;
      building.choose(building.choice?.row === row ? null : { keys, other: row[OTHER], status: batch.status, row });
    });
    return line;
  }

  showChoice() {
    for (const button of this.body.querySelectorAll(".show")) {
      button.setAttribute("aria-pressed", button.row === this.building.choice?.row);
    }
  }

  hasPage(pages) {
    const start = this.start + pages * PAGE;
    return start >= 0 && start < this.total;
  }

  turn(pages) {
    if (this.hasPage(pages)) this.start += pages * PAGE;
    let position = -this.start;
    const shown = this.show((_, rows) => {
      const page = rows.slice(Math.max(0, -position), Math.max(0, PAGE - position));
      position += rows.length;
      return page;
    });
    const range = `${grouped(this.start + 1)}–${grouped(this.start + shown)}`;
    const total = grouped(this.total);
    const [some, none] = this.picked.length
      ? [say("view-range-picked", { range, total }), say("view-none-picked")]
      : [say("view-range", { range, total }), say("view-none")];
    this.count.textContent = shown ? some : none;
    // A disabled button would drop the keyboard's focus.
    for (const turner of this.turners) {
      turner.setAttribute("aria-disabled", !this.hasPage(Number(turner.dataset.turn)));
    }
  }

  showForPrint() {
    const most = this.filters.rule || this.total <= PRINTED_WHOLE ? PRINTED_OF_ONE_RULE : PRINTED_OF_EACH_RULE;
    const printed = new Map();
    const shown = this.show(({ rule }, rows) => {
      const before = printed.get(rule) ?? 0;
      printed.set(rule, before + rows.length);
      return rows.slice(0, Math.max(0, most - before));
    });
    const chosen = Array.from(this.form.elements, (field) => field.value && (field.selectedOptions?.[0].text ?? field.value));
    const filters = chosen.filter(Boolean).join(", ");
    const total = grouped(this.total);
    const extent = shown < this.total ? say("view-print-first", { most, shown: grouped(shown), total }) : say("view-print-all", { total });
    this.count.textContent = filters ? say("view-print-filtered", { extent, filters }) : say("view-print", { extent });
  }

  // Shows the rows that `choose` takes from each batch's matches, and gives their number.
  show(choose) {
    const lines = this.matches.flatMap(([batch, rows]) =>
      choose(batch, rows).map((row) => this.linked(tableRow(batch, row, this.titles.get(batch.rule)), batch, row)),
    );
    this.body.replaceChildren(...lines);
    this.showChoice();
    return lines.length;
  }
}

function openShelvesForPrint() {
  let closed = [];
  addEventListener("beforeprint", () => {
    closed = document.querySelectorAll(".shelf:not([open])");
    closed.forEach((shelf) => (shelf.open = true));
  });
  addEventListener("afterprint", () => closed.forEach((shelf) => (shelf.open = false)));
}

const batches = load();
const buildings = new Map(Array.from(document.querySelectorAll(".building"), (own) => [own.dataset.model, new Building(own)]));
for (const section of document.querySelectorAll(".findings")) {
  const { model } = section.dataset;
  new Explorer(section, batches.filter((batch) => batch.model === Number(model)), buildings.get(model));
}
openShelvesForPrint();
