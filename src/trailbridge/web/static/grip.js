// A handle that is being moved: where it is now, and the edits that say so.

import { bridge, edit, valueOf } from "./bridge.js";
import { levelAt } from "./plot.js";

const GRID_M = 0.05;
const FOOT_M = 0.3048;
const rounded = (value, step) => +(Math.round(value / step) * step).toFixed(3);

// In feet, where it was typed so.
const written = (length, typed = "") =>
  /ft|feet|'/i.test(typed) ? `${rounded(length / FOOT_M, 0.01)} ft` : String(rounded(length, 0.01));

export class Grip {
  along = 0;
  up = 0;

  constructor(handle, view) {
    Object.assign(this, { handle, view });
    this.ground = handle.front_m === null ? null : view.lines.find((each) => each.kind === "ground").points;
    const keys = bridge.answer.view ? [handle.along, handle.up].filter(Boolean) : [];
    this.typed = Object.fromEntries(keys.map(({ key }) => [key, valueOf(key)]));
  }

  get at() {
    return [this.handle.at[0] + this.along, this.handle.at[1] + this.up];
  }

  // How far the ground at the tower's front has risen.
  #rise(along) {
    const front = this.handle.at[0] + this.handle.front_m;
    return this.ground ? levelAt(this.ground, front + along) - levelAt(this.ground, front) : 0;
  }

  // Along the axis, the tower keeps its height over the ground.
  step(along, up) {
    const over = (this.over ??= this.up - this.#rise(this.along));
    if (this.handle.along) this.along += along;
    if (this.handle.up) this.over = over + up;
    this.up = this.#rise(this.along) + this.over;
    this.#state(this);
  }

  // Dragged level or along the ground, it keeps its height over the ground. Dragged further up or down,
  // it clings within `reach` to each height at which a tower stands with neither cut nor fill.
  drag(along, up, reach, gesture) {
    const { at, front_m: front, standing_m: standing } = this.handle;
    if (this.handle.along)
      this.along = Math.abs(along) < reach / 3 ? 0 : rounded(at[0] + along, GRID_M) - at[0];
    const natural = this.ground
      ? standing.map((each) => levelAt(this.ground, at[0] + this.along + front) + each - at[1])
      : [];
    const rise = this.#rise(this.along);
    const follows = !this.handle.up || (up > Math.min(rise, 0) - reach && up < Math.max(rise, 0) + reach);
    this.up = follows ? rise : (natural.find((each) => Math.abs(each - up) < reach) ?? up);
    this.over = null;
    this.#state(gesture);
  }

  #state(gesture) {
    const unstated = Object.entries(this.view.fixed).filter(([key]) => valueOf(key) === "");
    const changes = Object.fromEntries(unstated.map(([key, value]) => [key, String(+value.toFixed(6))]));
    for (const key of this.handle.frees) changes[key] = "";
    for (const [moves, by] of [
      [this.handle.along, this.along],
      [this.handle.up, this.up],
    ]) {
      if (!moves) continue;
      // What has not moved stays as it was typed, such as "80 ft".
      const typed = Math.abs(by) < 0.004 ? this.typed[moves.key] : null;
      const stays = typed || (typed === "" && !(moves.key in this.view.fixed));
      changes[moves.key] = stays ? typed : written(moves.value_m + moves.way * by, this.typed[moves.key]);
    }
    edit(changes, "grip", gesture);
  }
}
