// Takes a survey or a rate list, and shows how the survey was read.

import { bridge, draft, edit, inventedKeys, on, takesSurvey, tell, valueOf } from "./bridge.js";
import { button, byId, fill, h, message, table } from "./dom.js";
import { busy } from "./jobs.js";
import { linked } from "./keys.js";
import { boxOf, Plot } from "./plot.js";
import { post, put } from "./server.js";

const SURVEY = "site.survey";
const LEVELS = [
  ["high_flood_level", "flood", "high flood level"],
  ["water_level", "water", "water level"],
];
const MOST_NAMES = 60;
let plot;
let asked = null;
let reading = null; // or an Error
let remark = null;

const readingKeys = () => Object.keys(bridge.saved.values).filter((key) => key.startsWith(`${SURVEY}_`));

// How to read another file has no bearing on this one, and made-up levels have no place on real ground.
function outdated() {
  const isNew = valueOf("invented") && !valueOf(SURVEY);
  const madeUp = bridge.saved.surveyed.filter(
    (key) => inventedKeys().includes(key) || (isNew && key.endsWith("chainage")),
  );
  const stated = [...readingKeys(), ...madeUp].filter((key) => valueOf(key)?.length);
  const before = Object.fromEntries(stated.map((key) => [key, valueOf(key)]));
  const again = button("Put them back", () => ((remark = null), edit(before)));
  const words = `These were made up, or stated for another survey, and are cleared: ${stated.join("; ")}.`;
  remark = stated.length > 0 && message("warning", linked(words), again);
  return Object.fromEntries(stated.map((key) => [key, Array.isArray(before[key]) ? [] : ""]));
}

async function upload({ key, file }, regardless = false) {
  if (key === SURVEY) tell("show", "survey");
  try {
    if (file.size > bridge.saved.limit_mb * 2 ** 20)
      throw new Error(`it may be ${bridge.saved.limit_mb} MB at most, and this one is larger.`);
    const { name } = await busy(
      `Reading ${file.name}`,
      put("upload", { key, name: file.name, ...(regardless && { regardless }) }, file),
    );
    remark = null;
    tell("notice");
    edit({ [key]: name, ...(key === SURVEY && name !== valueOf(key) && outdated()) }, "upload");
    showMessages();
    if (regardless) byId("survey-form").firstChild.open = true;
  } catch (error) {
    const words = `${file.name} was not taken, and nothing has changed: ${error.message.replace(`${file.name}: `, "")}`;
    const anyway =
      error.kind === "unsettled" && button("Take it, and let me say how", () => upload({ key, file }, true));
    if (key === SURVEY) remark = message("fail", linked(words), anyway);
    else tell("notice", new Error(words));
    showMessages();
  }
}

function otherLevel([key, , name]) {
  if (!reading.overruled.includes(key)) return null;
  const use = button("Use the survey’s", () => edit({ [`site.${key}`]: "" }));
  return message(
    "warning",
    `The survey’s ${name} is ${reading[`${key}_m`].toFixed(2)} m, but the form’s is used.`,
    use,
  );
}

function showMessages() {
  const own =
    reading instanceof Error
      ? message("fail", linked(reading.message))
      : reading && [
          LEVELS.map(otherLevel),
          [...new Set([...reading.warnings, ...(bridge.answer.warnings ?? [])])].map((each) =>
            message("warning", linked(each)),
          ),
        ];
  fill(byId("survey-messages"), remark, own);
}

function linesOf({ ground, ...levels }) {
  const named = ground.filter(([, , name]) => name);
  const across = (level) => [ground[0], ground.at(-1)].map(([x]) => [x, level]);
  const waters = LEVELS.map(([key, kind]) => [kind, levels[`${key}_m`]]).filter(
    ([, level]) => level !== null,
  );
  return [
    { kind: "ground", points: ground },
    ...waters.map(([kind, level]) => ({
      kind,
      points: across(level),
      label: `${kind === "flood" ? "High flood" : "Water"} ${level.toFixed(2)}`,
    })),
    ...(named.length > MOST_NAMES
      ? []
      : named.map((each) => ({ kind: "peg", points: [each], label: each[2].slice(0, 12) }))),
  ];
}

function accountOf({ file, account, points, count }) {
  const rows = points.map((each) =>
    [each.row, each.name, each.chainage_m.toFixed(2), each.level_m.toFixed(2)].map(String),
  );
  const title = points.length < count ? `The first ${points.length} of ${count} points` : "The points";
  return [
    table(null, account, `How ${file} was read`),
    h("details", {}, h("summary", {}, title), table(["Row", "Point", "Chainage, m", "Level, m"], rows)),
  ];
}

function show() {
  const isRead = Boolean(reading?.ground);
  byId("survey-plot").hidden = byId("survey-place").hidden = !isRead;
  plot.lines = isRead ? linesOf(reading) : [];
  if (isRead) plot.view.fit(boxOf(reading.ground));
  fill(byId("account"), isRead && accountOf(reading));
  showMessages();
  tell("surveyed", plot.lines);
}

async function read() {
  if (!takesSurvey() || !bridge.isCurrent) return;
  const own = JSON.stringify([
    bridge.answer.named,
    ...[SURVEY, ...readingKeys(), ...LEVELS.map(([key]) => `site.${key}`)].map(valueOf),
  ]);
  if (own === asked) return byId("survey").hidden || showMessages();
  asked = own;
  const found = valueOf(SURVEY).trim() ? await post("survey", draft()).catch((error) => error) : null;
  if (own !== asked) return;
  reading = found;
  show();
}

function takeDrops() {
  const over = (event, isOver) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", isOver && takesSurvey());
  };
  addEventListener("dragover", (event) => over(event, true));
  addEventListener("dragleave", (event) => over(event, false));
  addEventListener("drop", (event) => {
    const { files } = event.dataTransfer;
    over(event, false);
    if (files.length === 1 && takesSurvey()) upload({ key: SURVEY, file: files[0] });
    else if (files.length)
      tell(
        "notice",
        new Error(
          takesSurvey()
            ? "Drop one survey at a time."
            : "This standard takes no survey: state its levels in the form.",
        ),
      );
  });
}

export function startSurvey() {
  plot = new Plot(byId("survey-plot"));
  byId("choose-survey").addEventListener("click", () => byId(`${SURVEY}-file`).click());
  takeDrops();
  on("upload", upload);
  on("designed", read);
  on("shown", showMessages);
}
