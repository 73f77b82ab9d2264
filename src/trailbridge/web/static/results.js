// The figures, the checks and the messages of the design. None is ever left from an earlier one.

import { bridge, edit, inventedKeys, on, tell, valueOf } from "./bridge.js";
import { button, byId, fill, h, message, refill } from "./dom.js";
import { linked, ownKey } from "./keys.js";

const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function problem({ key, text, unknown }) {
  // A row's stray key goes when its list is written again.
  const withBlankRow = (rows) => [...rows, rows[0].map(() => "")];
  const remove = () =>
    edit(key.includes("[") ? { [ownKey(key)]: withBlankRow(valueOf(ownKey(key))) } : { [key]: "" });
  return message("fail", linked(text), unknown && button("Remove it", remove));
}

function verdict({ problems, checks, warnings }) {
  if (problems.length) return ["fail", "No design: see why"];
  const count = (status) => checks.filter((each) => each.status === status).length;
  if (count("fail")) return ["fail", count("fail") === 1 ? "1 check fails" : `${count("fail")} checks fail`];
  const rest = [
    warnings.length && counted(warnings.length, "warning"),
    count("not-checked") && `${count("not-checked")} not checked`,
    inventedKeys().length && `${counted(inventedKeys().length, "value")} made up`,
  ];
  return [
    rest.some(Boolean) ? "warning" : "pass",
    [`${count("pass")} checks pass`, ...rest.filter(Boolean)].join(", "),
  ];
}

export function madeUp() {
  const words = `Made up for a new bridge, so check each: ${inventedKeys().join("; ")}.`;
  return (
    inventedKeys().length > 0 &&
    message(
      "warning",
      linked(words),
      button("They are right", () => edit({ invented: "" })),
    )
  );
}

function checkRow({ title, value, limit, source, status, verdict: words }) {
  const cells = [title, value, limit, source, h("span", { class: `status ${status}` }, words)];
  return h(
    "tr",
    {},
    cells.map((each) => h("td", {}, each)),
  );
}

function show() {
  const { problems, figures = [], checks = [], warnings = [] } = bridge.answer;
  const [kind, words] = verdict(bridge.answer);
  const failed = checks.filter((each) => each.status === "fail");
  if (byId("verdict").textContent !== words)
    Object.assign(byId("verdict"), { textContent: words, className: `status ${kind}` });
  // A drag changes the anchors, so they come before the cables.
  const ordered = [false, true].flatMap((last) =>
    figures.filter(([name]) => name.endsWith("cables") === last),
  );
  refill(byId("figures"), ordered, ([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value)));
  fill(
    byId("messages"),
    problems.map(problem),
    failed.map((each) => message("fail", h("b", {}, "Fails. "), linked(each.message))),
    warnings.map((each) => message("warning", h("b", {}, "Warning. "), linked(each))),
    madeUp(),
  );
  byId("all-checks").hidden = !checks.length;
  refill(byId("checks"), checks, checkRow);
  byId("results").setAttribute("aria-busy", String(!bridge.isCurrent));
}

export function startResults() {
  byId("verdict").addEventListener("click", () => tell("show", "profile"));
  on("designed", show);
  on("edited", () => byId("results").setAttribute("aria-busy", "true"));
}
