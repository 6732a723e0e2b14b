"use strict";
/* global Orbit, Renderer, GHOST, SOLID, CHOSEN, VEILED, HIDDEN, say */
/* exported Building */

/**
 * @typedef {object} Thing
 * @property {string[]} keys Its own and its wholes', as `model:number`.
 * @property {string} label
 * @property {string} storey
 * @property {[string, string] | undefined} material A name and a colour.
 * @property {boolean} isAir
 * @property {boolean} isGuest It is of another model.
 * @property {Box} box
 */
/**
 * @typedef {object} Choice A finding.
 * @property {string[]} keys The products that it is about.
 * @property {string | null} other The second element of a clash.
 * @property {string} status
 */
/**
 * @typedef {object} Data What building.rs writes.
 * @property {number} model
 * @property {Box} home
 * @property {[string, string][]} materials
 * @property {[number, number[], string, string, string, number | null, boolean][]} things
 * @property {string} geometry
 */

/** @type {Record<string, string>} */
const COLOURS = {
  error: "#cf3f35", warning: "#f2b63c", left_out: "#7d55bd", passed: "#4fa876", waived: "#8d99a8", other: "#2f7de1", none: "#9aa7b6", bare: "#e3e6ea",
};
const HINT = say("view-hint");

/** @param {string} colour */
const bytesOf = (colour) => [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));

/** @returns {Box} */
const emptyBox = () => [[Infinity, Infinity, Infinity], [-Infinity, -Infinity, -Infinity]];

/** @param {Thing[]} things */
function boxAround(things) {
  const box = emptyBox();
  for (const { box: [least, most] } of things) {
    least.forEach((own, axis) => (box[0][axis] = Math.min(box[0][axis], own)));
    most.forEach((own, axis) => (box[1][axis] = Math.max(box[1][axis], own)));
  }
  return box;
}

/**
 * Puts each piece in its place, and gives each thing its box.
 * @param {string} base64
 * @param {Thing[]} things
 * @returns {Promise<Geometry>}
 */
async function unpack(base64, things) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, place) => text.charCodeAt(place));
  const buffer = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
  const [words, floats] = [new Uint32Array(buffer), new Float32Array(buffer)];
  let at = 2;
  const meshes = Array.from({ length: words[0] }, () => {
    const [points, triangles, edges] = [3 * words[at], 3 * words[at + 1], 2 * words[at + 2]];
    const own = floats.subarray((at += 3), (at += points));
    return { points: own, lists: [words.subarray(at, (at += triangles)), words.subarray(at, (at += edges))] };
  });
  const pieces = Array.from({ length: words[1] }, (_, place) => at + 14 * place);
  /** @param {(mesh: (typeof meshes)[0]) => number} count */
  const total = (count) => pieces.reduce((sum, piece) => sum + count(meshes[words[piece + 1]]), 0);
  const points = new Float32Array(total((mesh) => (mesh.points.length / 3) * 4));
  const lists = [0, 1].map((list) => new Uint32Array(total((mesh) => mesh.lists[list].length)));
  const [starts, filled] = [new Uint32Array(2 * things.length + 2), [0, 0]];
  let next = 0;
  for (const piece of pieces) {
    const [thing, mesh, axes] = [words[piece], meshes[words[piece + 1]], floats.subarray(piece + 2, piece + 14)];
    mesh.lists.forEach((own, list) => {
      for (let place = 0; place < own.length; place++) lists[list][filled[list] + place] = own[place] + next;
      starts[2 * thing + 2 + list] = filled[list] += own.length;
    });
    const [[least, most], own] = [things[thing].box, mesh.points];
    for (let place = 0; place < own.length; place += 3, next++) {
      for (let axis = 0; axis < 3; axis++) {
        const value = own[place] * axes[axis] + own[place + 1] * axes[3 + axis] + own[place + 2] * axes[6 + axis] + axes[9 + axis];
        points[4 * next + axis] = value;
        least[axis] = Math.min(least[axis], value);
        most[axis] = Math.max(most[axis], value);
      }
      points[4 * next + 3] = thing;
    }
  }
  return { points, triangles: lists[0], edges: lists[1], starts };
}

// One model's view. Until it has come into sight, and wherever WebGL is lacking, the still picture stays.
class Building {
  /** @param {HTMLElement} figure */
  constructor(figure) {
    /** @type {(selector: string) => any} */
    const part = (selector) => figure.querySelector(selector);
    this.figure = figure;
    /** @type {HTMLCanvasElement} */
    this.canvas = part("canvas");
    /** @type {HTMLSelectElement} */
    this.level = part("[name=level]");
    /** @type {HTMLSelectElement} */
    this.paint = part("[name=paint]");
    /** @type {HTMLElement} */
    this.tools = part(".tools");
    /** @type {HTMLElement} */
    this.caption = part(".caption");
    /** @type {Data} */
    const data = JSON.parse(document.querySelector(`[data-kind="building-${figure.dataset.model}"]`)?.textContent ?? "");
    this.home = data.home;
    /** @type {Thing[]} */
    this.things = data.things.map(([model, numbers, entity, name, storey, material, isAir]) => ({
      keys: numbers.map((number) => `${model}:${number}`),
      label: `${entity} #${numbers[0]} ${name}`,
      material: data.materials[material ?? -1],
      isGuest: model !== data.model,
      box: emptyBox(),
      storey,
      isAir,
    }));
    this.keys = new Set(this.things.flatMap((thing) => thing.keys));
    /** @type {() => Map<string, string>} The status of each product that passes the filters. */
    this.statuses = () => new Map();
    /** @type {Choice | null} */
    this.choice = null;
    /** @type {(keys: string[]) => void} Told of a click, with no keys if it was on nothing. */
    this.onPick = () => {};
    /** @type {{renderer: Renderer, orbit: Orbit} | null} */
    this.live = null;
    this.frame = 0;
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      this.start(data.geometry);
    });
    observer.observe(figure);
  }

  /** @param {string} geometry */
  async start(geometry) {
    const { canvas } = this;
    const gl = "DecompressionStream" in window && canvas.getContext("webgl2", { alpha: false });
    const renderer = gl && new Renderer(gl, await unpack(geometry, this.things));
    if (!renderer || !renderer.works) return;
    this.showCanvas(true);
    const orbit = new Orbit(canvas, this.home, { moved: () => this.redraw(), clicked: (x, y) => this.click(x, y) });
    this.live = { renderer, orbit };
    const levels = new Map(this.things.filter((own) => own.storey && !own.isGuest).map((own) => [own.storey, own.box[0][2]]));
    for (const [name] of [...levels].sort((one, other) => other[1] - one[1])) this.level.add(new Option(name, name));
    this.level.addEventListener("input", () => this.isolate(this.level.value));
    this.paint.addEventListener("input", () => this.repaint());
    this.tools.querySelector("button")?.addEventListener("click", () => this.isolate(""));
    canvas.addEventListener("keydown", (event) => {
      if (event.key !== "Home") return;
      event.preventDefault();
      this.isolate("");
    });
    canvas.addEventListener("webglcontextlost", () => this.showCanvas(false));
    new ResizeObserver(() => this.redraw()).observe(canvas);
    this.choose(this.choice);
  }

  /** @param {boolean} isLive */
  showCanvas(isLive) {
    this.canvas.hidden = this.tools.hidden = !isLive;
    this.figure.classList.toggle("live", isLive);
    this.figure.parentElement?.classList.toggle("has-view", isLive);
    this.caption.textContent = isLive ? HINT : "";
  }

  /** @param {() => Map<string, string>} statuses */
  follow(statuses) {
    this.statuses = statuses;
    this.choose(null);
  }

  /** @param {string} storey All storeys, if it is empty. */
  isolate(storey) {
    this.level.value = storey;
    this.level.selectedIndex = Math.max(0, this.level.selectedIndex);
    this.choose(null);
    this.live?.orbit.flyTo(this.level.value ? boxAround(this.things.filter((own) => own.storey === storey)) : this.home);
  }

  /** @param {Choice | null} choice */
  choose(choice) {
    this.choice = choice;
    const chosen = this.things.filter((thing) => this.roleOf(thing));
    if (chosen.some((thing) => thing.storey !== this.level.value)) this.level.value = "";
    this.figure.dispatchEvent(new Event("choice"));
    if (!this.live) return;
    this.repaint();
    const [first, second] = chosen.map((own) => own.label);
    const named = second ? say("view-pair", { first, second }) : (first ?? HINT);
    this.caption.textContent = chosen.length > 2 ? say("view-elements", { count: chosen.length }) : named;
    if (chosen.length) this.live.orbit.flyTo(boxAround(chosen), 1.6);
  }

  /**
   * The colour that a thing has in the chosen finding, if it is in it.
   * @param {Thing} thing
   */
  roleOf({ keys }) {
    const { choice } = this;
    if (!choice) return null;
    return keys.some((key) => choice.keys.includes(key)) ? choice.status : choice.other && keys.includes(choice.other) ? "other" : null;
  }

  repaint() {
    const [statuses, level, byMaterial] = [this.statuses(), this.level.value, this.paint.value === "material"];
    this.live?.renderer.paint((place) => {
      const thing = this.things[place];
      const role = this.roleOf(thing);
      if (role) return [...bytesOf(COLOURS[role]), CHOSEN];
      const own = thing.keys.map((key) => statuses.get(key));
      const status = ["error", "warning", "left_out", "passed", "waived", "other"].find((one) => own.includes(one));
      const isUnwanted = thing.isAir ? !status || byMaterial || this.choice : thing.isGuest && (!status || byMaterial);
      if (isUnwanted || (level && thing.storey !== level)) return [0, 0, 0, HIDDEN];
      if (byMaterial) return [...bytesOf(thing.material?.[1] ?? COLOURS.bare), this.choice ? GHOST : SOLID];
      if (!status || this.choice) return [...bytesOf(COLOURS.none), GHOST];
      return [...bytesOf(COLOURS[status]), thing.isAir || status === "other" ? VEILED : SOLID];
    });
    this.redraw();
  }

  redraw() {
    this.frame ||= requestAnimationFrame(() => {
      const { canvas, live } = this;
      this.frame = 0;
      const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((own) => Math.round(own * Math.min(2, devicePixelRatio)));
      if (!width || !height) return;
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      live?.renderer.draw(live.orbit.lens);
    });
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  click(x, y) {
    const { canvas, live } = this;
    const scale = canvas.height / canvas.clientHeight;
    const thing = live && this.things[live.renderer.pick(live.orbit.lens, x * scale, canvas.height - y * scale)];
    this.onPick(thing?.keys ?? []);
    this.caption.textContent = thing ? [thing.label, thing.storey, thing.material?.[0]].filter(Boolean).join(" · ") : HINT;
  }
}
