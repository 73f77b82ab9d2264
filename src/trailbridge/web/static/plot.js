// Draws lines of chainage and level at true scale, so that a slope line shows its real angle.

import { fill, svg } from "./dom.js";
import { Viewport } from "./viewport.js";

const ORDER = ["flood", "water", "limit", "ground", "slope", "block", "hanger", "deck", "cable", "peg"];
const FILLED = ["flood", "water", "ground"];
const TICK_PX = 45;
const LINE_PX = 17;

export function levelAt(ground, x) {
  const n =
    Math.max(
      ground.findIndex(([each]) => each > x),
      x < ground[0][0] ? 1 : 0,
    ) || ground.length - 1;
  const [[x0, z0], [x1, z1]] = [ground[n - 1], ground[n]];
  return x1 === x0 ? z1 : z0 + ((z1 - z0) * (x - x0)) / (x1 - x0);
}

// With room for labels and axes. The viewport's y runs down.
export function boxOf(points) {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, z]) => -z)];
  const [x0, y0, x1, y1] = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  const [across, up] = [Math.max(0.07 * (x1 - x0), 1), Math.max(0.16 * (y1 - y0), 1)];
  return [x0 - across, y0 - up, x1 + across, y1 + up];
}

function ticks(from, to, step) {
  const first = Math.ceil(from / step);
  return Array.from(
    { length: Math.max(Math.floor(to / step) - first + 1, 0) },
    (_, n) => +((first + n) * step).toFixed(2),
  );
}

export class Plot {
  lines = [];
  note = "";

  constructor(element, drawn = () => {}) {
    this.picture = element.appendChild(svg("svg", { "aria-hidden": "true" }));
    this.view = new Viewport(element, () => (this.#draw(), drawn()), 30);
  }

  at([x, z]) {
    return this.view.at([x, -z]);
  }

  shows(point) {
    const [x, y] = this.at(point);
    return x > TICK_PX && x < this.view.width - TICK_PX && y > TICK_PX && y < this.view.height - LINE_PX;
  }

  #draw() {
    const lines = ORDER.flatMap((kind) => this.lines.filter((each) => each.kind === kind));
    const note = svg("text", { class: "note", x: "50%", y: 18 }, this.note);
    const shapes = lines.length
      ? [lines.map((each) => this.#shape(each)), this.#axes(), lines.map((each) => this.#label(each))]
      : [];
    fill(this.picture, svg("g", {}, shapes), note);
  }

  #shape({ kind, points }) {
    const screen = points.map((each) => this.at(each));
    const path = `M${screen.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
    if (kind === "peg") return svg("circle", { class: kind, cx: screen[0][0], cy: screen[0][1], r: 2.5 });
    return [
      FILLED.includes(kind) &&
        svg("path", { class: `${kind}-fill`, d: `${path}V${this.view.height}H${screen[0][0]}Z` }),
      svg("path", { class: kind, d: kind === "block" ? `${path}Z` : path }),
    ];
  }

  #label({ kind, points, label }) {
    if (!label) return null;
    const screen = points.map((each) => this.at(each));
    const middle = (n) => screen.reduce((sum, each) => sum + each[n], 0) / screen.length;
    const [x, y] =
      kind === "block"
        ? [middle(0), Math.max(...screen.map(([, each]) => each)) + 18]
        : [middle(0), middle(1)];
    const down = { limit: 14, water: 14 }[kind] ?? -5;
    const aside = this.#isCrowded() ? ({ limit: -85, flood: 85 }[kind] ?? 0) : 0;
    return svg("text", { class: `${kind}-label`, x: x + aside, y: y + down }, label);
  }

  // Whether the freeboard is too thin for two labels, one over the other.
  #isCrowded() {
    const [limit, flood] = ["limit", "flood"].map(
      (kind) => this.lines.find((each) => each.kind === kind)?.points[0][1],
    );
    return (limit - flood) * this.view.scale < 2 * LINE_PX;
  }

  #axes() {
    const { scale, left, top, width, height } = this.view;
    const power = 10 ** Math.floor(Math.log10(TICK_PX / scale));
    const step = [1, 2, 5, 10].find((each) => each * power * scale >= TICK_PX) * power;
    const along = ticks((50 - left) / scale, (width - 110 - left) / scale, step).map((x) => [
      x,
      this.at([x, 0])[0],
    ]);
    const up = ticks((top - height + 30) / scale, (top - 30) / scale, step).map((z) => [
      z,
      this.at([0, z])[1],
    ]);
    const grid = [...along.map(([, x]) => `M${x} 0V${height}`), ...up.map(([, y]) => `M0 ${y}H${width}`)];
    return [
      svg("path", { class: "grid", d: grid.join("") }),
      along.map(([value, x]) => svg("text", { class: "tick", x, y: height - 5 }, String(value))),
      up.map(([value, y]) => svg("text", { class: "tick start", x: 4, y: y - 3 }, String(value))),
      svg("text", { class: "tick start", x: 4, y: 14 }, "Level, m"),
      svg("text", { class: "tick end", x: width - 5, y: height - 5 }, "Chainage, m"),
    ];
  }
}
