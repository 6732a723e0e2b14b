"use strict";
/* global Building, make, part, say */
/* exported Elements */

/** @typedef {{model: number, instance: number, entity: string, name: string | null, verdict: string, line: number, message: string | null, cells: [string[], number][]}} Row */
/** @typedef {{scenario: string, columns: string[], counts: Record<string, number>, total: number, rows: Row[], products: Record<string, string[]>}} Table */

/** @type {Record<string, string>} */
const VERDICTS = {
  fails: say("edit-fails"),
  undecided: say("edit-undecided"),
  left_out: say("edit-left-out"),
  passes: say("edit-passes"),
  not_judged: say("edit-not-judged"),
  dropped: say("edit-dropped"),
};
/** @type {Record<string, string>} The status that the 3D view paints each verdict as. */
const PAINTS = { fails: "error", undecided: "warning", left_out: "left_out", passes: "passed", not_judged: "waived" };
const FIRST_ROWS = 50;
/** As in preview.rs. */
const MOST_ROWS = 2000;

/** @param {Row} row */
const keyOf = (row) => `${row.model}:${row.instance}`;

// The elements of a scenario, in a table and in the 3D view.
class Elements {
  /**
   * @param {() => void} refresh Asks for the table again.
   * @param {(place: number) => Promise<object | null>} fetchView Gets a model's shapes.
   */
  constructor(refresh, fetchView) {
    this.refresh = refresh;
    this.fetchView = fetchView;
    /** @type {string[]} */
    this.models = [];
    /** @type {(Building | undefined)[]} */
    this.views = [];
    /** @type {string | null} */
    this.only = null;
    this.rows = FIRST_ROWS;
    /** @type {string[]} Those that were clicked in the view. */
    this.picked = [];
    /** @type {Set<string>} Those that are ticked for an example. */
    this.ticked = new Set();
    /** @type {Map<string, string>} */
    this.statuses = new Map();
    part("#more").addEventListener("click", () => {
      this.rows *= 4;
      refresh();
    });
  }

  /** The part of the table to ask for. */
  get window() {
    return { only: this.only, rows: this.rows, first: this.picked.map((key) => key.split(":").map(Number)) };
  }

  /** @param {string[]} models */
  start(models) {
    this.models = models;
    part("#model").append(...models.map((name) => new Option(name)));
    part("#model").hidden = models.length < 2;
    part("#model").addEventListener("input", () => this.showModel(part("#model").selectedIndex));
    return this.showModel(0);
  }

  /** @param {number} place */
  async showModel(place) {
    part("#model").selectedIndex = place;
    const data = this.views[place] ? null : await this.fetchView(place);
    if (data && !this.views[place]) {
      const [script, figure] = [make("script", { type: "application/json" }, JSON.stringify(data)), part("#view").content.firstElementChild.cloneNode(true)];
      [script.dataset.kind, figure.dataset.model] = [`building-${place}`, place];
      part("#views").append(script, figure);
      const view = (this.views[place] = new Building(figure));
      view.follow(() => this.statuses);
      view.onPick = (keys) => {
        this.picked = keys;
        view.choose(null);
        part("#elements").scrollTop = 0;
        this.refresh();
      };
    }
    this.views.forEach((view, own) => view && (view.figure.hidden = own !== part("#model").selectedIndex));
  }

  /** @param {Table} table */
  show(table) {
    part("h2").textContent = table.scenario;
    const [all, focused] = [Object.values(table.counts).reduce((sum, count) => sum + count, 0), document.activeElement?.id];
    const verdicts = Object.keys(VERDICTS).filter((verdict) => table.counts[verdict] || verdict === this.only);
    part("#verdicts").replaceChildren(this.filter(null, all), ...verdicts.map((verdict) => this.filter(verdict, table.counts[verdict] ?? 0)));
    const titles = ["", say("edit-element"), say("edit-verdict"), ...table.columns.map((source) => `[${source}]`)];
    part("thead").replaceChildren(make("tr", {}, ...titles.map((title) => make("th", { scope: "col" }, title))));
    this.ticked = new Set(table.rows.map(keyOf).filter((key) => this.ticked.has(key)));
    part("tbody").replaceChildren(...table.rows.map((row) => this.row(row)));
    part("#empty").hidden = table.rows.length > 0;
    const more = { hidden: table.total === table.rows.length, disabled: table.rows.length >= MOST_ROWS };
    Object.assign(part("#more"), more, { textContent: say("edit-more", { shown: table.rows.length, total: table.total }) });
    part("#example").disabled = !this.ticked.size;
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
    const painted = Object.entries(table.products).filter(([verdict]) => PAINTS[verdict] || verdict === this.only);
    this.statuses = new Map(painted.flatMap(([verdict, keys]) => keys.map((key) => [key, PAINTS[verdict] ?? "waived"])));
    this.views.forEach((view) => view?.choose(null));
  }

  /**
   * @param {string | null} verdict
   * @param {number} count
   */
  filter(verdict, count) {
    const properties = { id: `only-${verdict}`, className: `badge ${verdict ?? "all"}`, ariaPressed: String(verdict === this.only) };
    const button = make("button", properties, `${verdict ? VERDICTS[verdict] : say("edit-all")} ${count}`);
    button.addEventListener("click", () => {
      [this.only, this.rows, this.picked] = [verdict, FIRST_ROWS, []];
      this.refresh();
    });
    return button;
  }

  /** @param {Row} row */
  row(row) {
    const [key, element] = [keyOf(row), `#${row.instance} ${row.entity}`];
    const tick = make("input", { type: "checkbox", id: `tick-${key}`, checked: this.ticked.has(key), ariaLabel: say("edit-tick", { element }) });
    tick.addEventListener("input", () => {
      if (tick.checked) this.ticked.add(key);
      else this.ticked.delete(key);
      part("#example").disabled = !this.ticked.size;
    });
    const link = make("button", { id: `show-${key}` }, element);
    link.addEventListener("click", async () => {
      await this.showModel(row.model);
      this.views[row.model]?.choose({ keys: [key], other: null, status: PAINTS[row.verdict] ?? "waived" });
    });
    const names = [row.name, this.models.length > 1 ? this.models[row.model] : null].flatMap((name) => (name ? [make("p", { className: "quiet", title: name }, name)] : []));
    const why = row.message ?? (["passes", "not_judged"].includes(row.verdict) ? "" : say("edit-line", { line: row.line }));
    /** @type {HTMLElement[]} */
    const verdict = [make("span", { className: `badge ${row.verdict}` }, VERDICTS[row.verdict]), make("p", { className: "quiet" }, why)];
    /** @type {HTMLElement[][]} */
    const values = row.cells.map(([shown, more]) => {
      const texts = more ? [...shown, say("edit-more-values", { count: more })] : shown;
      return [make("ul", {}, ...texts.map((text) => make("li", {}, text)))];
    });
    /** @type {HTMLElement[][]} */
    const cells = [[tick], [link, ...names], verdict, ...values];
    return make("tr", { className: this.picked.includes(key) ? "chosen" : "" }, ...cells.map((content) => make("td", {}, ...content)));
  }
}
