// Saving, and what to do where the file has changed on disk meanwhile.

import { bridge, canUndo, isEdited, load, on, redesign, redo, save, tell, undo, valueOf } from "./bridge.js";
import { button, byId, enable, fill, h, table } from "./dom.js";
import { titleOf } from "./keys.js";
import { post } from "./server.js";

let saving = null;

const shown = (value) =>
  (Array.isArray(value) ? value.map((row) => row.filter(Boolean).join(" ")).join("; ") : value) || "–";

async function reconcile() {
  const [theirs, dialog] = [await post("open", { file: bridge.saved.file }), byId("conflict")];
  const differ = Object.keys(theirs.values).filter(
    (key) =>
      titleOf(key) && (key in bridge.edits || shown(theirs.values[key]) !== shown(bridge.saved.values[key])),
  );
  const rows = differ.map((key) => [
    titleOf(key),
    ...[bridge.saved.values[key], theirs.values[key]].map(shown),
    key in bridge.edits ? shown(valueOf(key)) : "unchanged",
  ]);
  fill(
    byId("conflict-list"),
    rows.length
      ? table(["Field", "Was", "On disk", "On this page"], rows)
      : h("p", {}, "No field differs: only its comments or layout do."),
  );
  dialog.returnValue = "";
  dialog.showModal();
  await new Promise((done) => dialog.addEventListener("close", done, { once: true }));
  const mine = Object.entries(bridge.edits).filter(
    ([key]) => dialog.returnValue === "both" && key in theirs.values,
  );
  if (dialog.returnValue) load(theirs, Object.fromEntries(mine));
}

async function attempt() {
  try {
    do await save();
    while (isEdited());
    tell("notice");
    return true;
  } catch (error) {
    await (error.kind === "changed" ? reconcile() : Promise.reject(error)).catch((own) =>
      tell("notice", own),
    );
    return false;
  }
}

// Whether the file is now as the form has it. A second press joins the first.
export function saved() {
  return (saving ??= attempt().finally(() => (saving = null)));
}

function showStanding() {
  const name = valueOf("bridge.name").trim() || "Unnamed";
  byId("name").textContent = name;
  byId("file").textContent = bridge.saved.file;
  document.title = `${isEdited() ? "• " : ""}${name} – trailbridge`;
  enable(byId("undo"), canUndo());
  const words = bridge.answer?.changed_on_disk ? "Changed on disk" : isEdited() ? "Not saved" : "Saved";
  if (byId("saved").textContent === words) return;
  const see = () => reconcile().catch((error) => tell("notice", error));
  fill(
    byId("saved"),
    bridge.answer?.changed_on_disk ? button(words, see, { class: "status warning" }) : words,
  );
}

function shortcut(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || byId("conflict").open) return;
  // A Nepali keyboard has no Latin letters, so there the key's place is taken.
  const letter = /^[a-z]$/i.test(event.key) ? event.key : event.code.replace("Key", "");
  const act = {
    s: saved,
    ...(!event.target.closest("#issue") && { z: event.shiftKey ? redo : undo, y: redo }),
  }[letter.toLowerCase()];
  if (!act) return;
  event.preventDefault();
  act();
}

export function startSaving() {
  byId("save").addEventListener("click", saved);
  byId("undo").addEventListener("click", undo);
  addEventListener("keydown", shortcut);
  addEventListener("focus", redesign);
  addEventListener("beforeunload", (event) => isEdited() && event.preventDefault());
  on("edited", showStanding);
  on("designed", showStanding);
}
