// The live profile, its handles, and the button that places the bridge.

import { bridge, draft, edit, on, takesSurvey, tell } from "./bridge.js";
import { byId, enable, h, isEnabled } from "./dom.js";
import { Grip } from "./grip.js";
import { busy } from "./jobs.js";
import { boxOf, Plot } from "./plot.js";
import { post } from "./server.js";
import { follow } from "./viewport.js";

const STEPS_M = { ArrowLeft: [-0.1, 0], ArrowRight: [0.1, 0], ArrowUp: [0, 0.05], ArrowDown: [0, -0.05] };
const LONG_STEP = 10;
const CLING_PX = 6;
const OVER_THE_TOWER_M = 1.3;
const UNFITTED = ["ground", "flood", "water", "limit"]; // a mistyped level may be far away
const BANK_M = [-13, -6, 13, 8];
const buttons = new Map();
let plot;
let grip = null;
let view = null; // of the last design that could be made
let surveyLines = [];
let isBehind = true; // the form was edited after that design, so a move would undo the edit
let isDragging = false;
let refit = true;

const handleOf = (side) => view?.handles.find((each) => each.side === side);

function gripOf(side) {
  if (grip?.handle.side !== side) grip = new Grip(handleOf(side), view);
  return grip;
}

function drag(side, down) {
  down.currentTarget.focus();
  if (isBehind) return;
  if (bridge.isCurrent && bridge.answer.view) grip = null;
  const held = gripOf(side);
  const [{ along, up }, { scale }, gesture] = [held, plot.view, {}];
  let hasMoved = false;
  isDragging = down.button === 0;
  const moved = (event) => {
    const [dx, dy] = [event.clientX - down.clientX, down.clientY - event.clientY];
    hasMoved ||= Math.hypot(dx, dy) > 3;
    if (hasMoved && held === grip) held.drag(along + dx / scale, up + dy / scale, CLING_PX / scale, gesture);
  };
  follow(down.currentTarget, down, moved, () => ((isDragging = false), settle()));
}

function press(side, event) {
  if (!(event.key in STEPS_M) || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (!isBehind)
    gripOf(side).step(...STEPS_M[event.key].map((each) => each * (event.shiftKey ? LONG_STEP : 1)));
}

function showHandles() {
  for (const [side, node] of buttons) {
    const handle = handleOf(side);
    node.hidden = !handle;
    if (!handle) continue;
    const at = grip?.handle.side === side ? grip.at : handle.at;
    const [[x, y], [chainage, level]] = [plot.at(at), at.map((each) => each.toFixed(2))];
    enable(node, !isBehind);
    node.style.translate = `${x}px ${y}px`;
    node.firstChild.style.bottom = `${Math.max(24, 12 + OVER_THE_TOWER_M * plot.view.scale)}px`;
    node.firstChild.textContent = `ch ${chainage}, level ${level} m`;
    node.setAttribute("aria-label", `${handle.name}, at chainage ${chainage} and level ${level}`);
  }
}

// A grip outlasts a move to where no bridge can stand, so that the next move can bring it back.
// It ends where the design has put the saddle elsewhere, as on a tower of more tiers.
function settle() {
  if (grip && !isDragging && bridge.isCurrent && bridge.answer.view) {
    const { at } = handleOf(grip.handle.side);
    if (grip.at.some((each, n) => Math.abs(each - at[n]) > 0.011)) grip = null;
  }
  if (grip && !isDragging && !byId("profile").hidden && !plot.shows(grip.at)) fit();
  showHandles();
}

function fit() {
  const built = plot.lines.filter((each) => !UNFITTED.includes(each.kind)).flatMap((each) => each.points);
  const xs = built.map(([x]) => x);
  const [from, to] = view ? [Math.min(...xs), Math.max(...xs)] : [-Infinity, Infinity];
  const ground = plot.lines
    .find((each) => each.kind === "ground")
    ?.points.filter(([x]) => x >= from && x <= to);
  if (plot.lines.length) plot.view.fit(boxOf([...built, ...(ground ?? []), ...(grip ? [grip.at] : [])]));
}

function draw() {
  const isSchematic = view && !view.surveyed && view.lines.some((each) => each.kind === "ground");
  const isOld = Boolean(view) && !bridge.answer.view;
  plot.lines = view?.lines ?? surveyLines;
  const notes = [
    isSchematic && "Schematic ground: not surveyed",
    bridge.answer.measured && "Drawn as designed",
  ];
  plot.note = isOld
    ? "The form gives no design. This is the last one that it gave."
    : notes.filter(Boolean).join(". ");
  byId("plot").classList.toggle("old", isOld);
  if (refit && plot.lines.length) fit();
  else plot.view.draw();
}

function designed() {
  view = bridge.answer.view ?? view;
  if (bridge.isCurrent && bridge.answer.view) isBehind = false;
  draw();
  settle();
}

function edited(source) {
  if (source !== "grip" && source !== "save") [grip, isBehind] = [null, true];
  if (["load", "upload"].includes(source)) view = null;
  refit = source !== "grip" && source !== "save" && (!plot.view.isMoved || source !== "form");
  showHandles();
}

async function place() {
  if (!isEnabled(byId("place"))) return;
  enable(byId("place"), false);
  try {
    let asked, found;
    // It is asked again if the form was edited meanwhile.
    do found = await busy("Placing the bridge", post("place", (asked = draft())));
    while (asked.edits !== bridge.edits);
    edit(found.edits, "place");
    tell("notice");
    tell("show", "profile");
  } catch (error) {
    const isShown = bridge.answer.problems.some((each) => each.text === error.message);
    tell("notice", isShown ? null : error);
    if (isShown) tell("show", "profile");
  }
  enable(byId("place"), true);
}

function seeBank(side) {
  const at = handleOf(side)?.at;
  if (at) plot.view.show(BANK_M.map((each, n) => each + (n % 2 ? -at[1] : at[0])));
}

export function startProfile() {
  plot = new Plot(byId("plot"), showHandles);
  for (const side of ["left", "right"]) {
    const events = { onpointerdown: (event) => drag(side, event), onkeydown: (event) => press(side, event) };
    const node = h(
      "button",
      { id: `handle-${side}`, class: "handle", hidden: true, "aria-describedby": "moving", ...events },
      h("span"),
    );
    buttons.set(side, byId("plot").appendChild(node));
    byId(`see-${side}`).addEventListener("click", () => seeBank(side));
  }
  byId("see-all").addEventListener("click", fit);
  for (const id of ["place", "survey-place"]) byId(id).addEventListener("click", place);
  on("loaded", () => (byId("place").hidden = !takesSurvey()));
  on("edited", edited);
  on("designed", designed);
  on("surveyed", (lines) => ((surveyLines = lines), view || draw()));
}
