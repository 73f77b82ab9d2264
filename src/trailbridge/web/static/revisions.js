// What has been issued, what has changed since, and issuing the next.

import { bridge, draft, on, stillHolds, tell } from "./bridge.js";
import { button, byId, fill, h, message, table } from "./dom.js";
import { isRunning, run } from "./jobs.js";
import { linked, titleOf } from "./keys.js";
import { saved } from "./saving.js";
import { post } from "./server.js";

let last = null; // the letter
let record = null; // its digest
let comparison = null;
let said = null;

const say = (kind, words) => fill(byId("issue-message"), words && message(kind, linked(words)));

function tablesOf({ tables }) {
  const named = (title, [first, ...rest]) => [(title === "Inputs" && titleOf(first)) || first, ...rest];
  const all = tables.map(({ title, headings, rows }) =>
    table(
      headings,
      rows.map((row) => named(title, row)),
      title,
    ),
  );
  return all.length ? all : message("pass", `Nothing differs from revision ${last}.`);
}

function showChanges() {
  const holds = stillHolds(comparison);
  const standing = `${last} ${holds && comparison.id}`;
  if (!bridge.isCurrent || said === standing) return;
  said = standing;
  const body = holds ? tablesOf(comparison.result) : button("Show the changes", compare);
  fill(byId("changes"), last && [h("h2", {}, `Changes since revision ${last}`), body]);
}

async function compare() {
  if (isRunning()) return;
  try {
    comparison = await run("compare", "Comparing", draft());
  } catch (error) {
    if (error.kind !== "stopped") say("fail", error.message);
  }
  showChanges();
}

async function showHistory() {
  try {
    const { issues, next } = await post("revisions", draft());
    last = issues.at(-1)?.[0] ?? null;
    byId("issue-next").textContent = `Save and issue revision ${next}`;
    fill(
      byId("history"),
      last
        ? table(["Revision", "Date", "Description"], issues, "Issued")
        : h("p", {}, "Nothing has been issued yet."),
    );
    showChanges();
    return true;
  } catch (error) {
    say("fail", error.message);
    return false;
  }
}

async function issue(event) {
  event.preventDefault();
  const before = last;
  say();
  try {
    if (!(await saved())) return;
    const job = await run("issue", "Issuing", {
      ...draft(),
      description: byId("description").value,
      date: byId("date").value,
    });
    tell("built", job);
    byId("description").value = "";
    await showHistory();
    const see = button("See the sheets", () => tell("show", "sheets"));
    fill(byId("issue-message"), message("pass", job.result.issued, see));
  } catch (error) {
    // Only the record can say whether it was issued before this went wrong.
    const isKnown = await showHistory();
    const outcome = !isKnown
      ? "It may have been issued."
      : last === before
        ? "Nothing was issued."
        : `Revision ${last} was issued.`;
    say("fail", `${outcome} ${error.message}`);
  }
}

async function opened(tab) {
  if (tab !== "revisions") return;
  say();
  await showHistory();
  if (last && bridge.answer?.view && !isRunning() && !stillHolds(comparison)) compare();
}

export function startRevisions() {
  byId("issue").addEventListener("submit", issue);
  on("shown", opened);
  on("designed", showChanges);
  on("designed", () => record !== (record = bridge.answer.record ?? record) && showHistory());
}
