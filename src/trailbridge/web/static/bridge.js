// The bridge that is open: the file as it was read, the form's edits, and the design that follows.

import { post } from "./server.js";

const UNDO_STEPS = 200;
const events = new EventTarget();
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const RETRY_MS = 3000;
let history = [];
let undone = [];
let lastGesture = null;
let asking = false;
let retry;
let turn = 0;

export const bridge = { saved: null, edits: {}, answer: null, isCurrent: false };

export const on = (name, listener) => events.addEventListener(name, (event) => listener(event.detail));
export const tell = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

export const valueOf = (key) => bridge.edits[key] ?? bridge.saved.values[key];
export const isEdited = () => Object.keys(bridge.edits).length > 0;
export const canUndo = () => history.length > 0;
export const takesSurvey = () => "site.survey" in bridge.saved.values;
// A new bridge's made-up figures, until they are changed or said to be right.
export const inventedKeys = () => bridge.answer?.invented ?? [];
export const draft = () => ({ file: bridge.saved.file, version: bridge.saved.version, edits: bridge.edits });

// Whether a job's result is still that of the form, and of the files on disk.
export const stillHolds = (job) =>
  bridge.isCurrent &&
  bridge.answer.stamp === job?.stamp &&
  bridge.answer.record === job?.record &&
  Boolean(job);

const allValues = () => ({ ...bridge.saved.values, ...bridge.edits });

function become(values, source) {
  bridge.edits = Object.fromEntries(
    Object.entries(values).filter(([key, each]) => !same(each, bridge.saved.values[key])),
  );
  bridge.isCurrent = false;
  tell("edited", source);
  redesign();
}

// All the changes of one gesture, such as a drag, are undone together.
export function edit(changes, source = "form", gesture = null) {
  if (gesture === null || gesture !== lastGesture) {
    history = [...history.slice(1 - UNDO_STEPS), allValues()];
  }
  undone = [];
  lastGesture = gesture;
  become({ ...bridge.edits, ...changes }, source);
}

function travel(from, to) {
  lastGesture = null;
  if (!from.length) return;
  to.push(allValues());
  become(from.pop(), "undo");
}

export const undo = () => travel(history, undone);
export const redo = () => travel(undone, history);

// Another's version of the file ends the history, or an undo would quietly take back their changes.
export function load(saved, edits = {}, source = "load") {
  bridge.saved = saved;
  lastGesture = null;
  if (source === "load") {
    [history, undone] = [[], []];
    tell("loaded");
  }
  become(edits, source);
}

// What is typed while it is being saved stays an edit.
export async function save() {
  const [sent, before] = [draft(), bridge.saved.values];
  const saved = await post("save", sent);
  const now = { ...before, ...bridge.edits };
  const since = Object.entries(now).filter(([key, each]) => !same(each, sent.edits[key] ?? before[key]));
  load(saved, Object.fromEntries(since), "save");
}

// One request at a time, and then the latest, so that a drag never builds up a queue.
export async function redesign() {
  turn += 1;
  if (asking) return;
  asking = true;
  for (let asked; asked !== turn;) {
    asked = turn;
    bridge.answer = await post("design", draft()).catch((error) => ({
      problems: [{ text: error.message }],
      changed_on_disk: error.kind === "changed",
      isGone: error.kind === "gone",
    }));
    bridge.isCurrent = asked === turn;
    tell("designed");
  }
  asking = false;
  clearTimeout(retry);
  if (bridge.answer.isGone) retry = setTimeout(redesign, RETRY_MS);
}
