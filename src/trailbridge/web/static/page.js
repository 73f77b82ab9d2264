// Opens the bridge that the address names, and joins the parts of the page.

import { bridge, draft, load, on, takesSurvey, tell } from "./bridge.js";
import { button, byId, enable, fill, message, stepped } from "./dom.js";
import { startForm } from "./form.js";
import { isBuilding, run, startJobs } from "./jobs.js";
import { linked } from "./keys.js";
import { startProfile } from "./profile.js";
import { startResults } from "./results.js";
import { startRevisions } from "./revisions.js";
import { saved, startSaving } from "./saving.js";
import { post } from "./server.js";
import { startSheets } from "./sheets.js";
import { showStart } from "./start.js";
import { startSurvey } from "./survey.js";

const tabs = () => [...byId("tabs").children].filter((each) => !each.hidden);
const panelOf = (tab) => tab.getAttribute("aria-controls");

function showTab(name) {
  const hadFocus = document.activeElement.closest("[role=tabpanel]");
  for (const tab of byId("tabs").children) {
    const isOn = panelOf(tab) === name;
    tab.setAttribute("aria-selected", String(isOn));
    tab.tabIndex = isOn ? 0 : -1;
    byId(panelOf(tab)).hidden = !isOn;
  }
  if (hadFocus?.hidden) byId(`tab-${name}`).focus();
  tell("shown", name);
}

function startTabs() {
  for (const tab of tabs()) tab.addEventListener("click", () => showTab(panelOf(tab)));
  byId("tabs").addEventListener("keydown", (event) => {
    const tab = tabs()[stepped(event.key, tabs().indexOf(event.target), tabs().length)];
    tab?.focus();
    tab?.click();
  });
  byId("skip").addEventListener("click", (event) => {
    event.preventDefault();
    tabs()
      .find((each) => each.tabIndex === 0)
      .focus();
  });
  on("show", showTab);
  on("loaded", () => (byId("tab-survey").hidden = !takesSurvey()));
}

function notice(error) {
  fill(
    byId("notice"),
    error &&
      message(
        "fail",
        linked(error.message),
        button("Close", () => notice()),
      ),
  );
}

async function build() {
  if (isBuilding() || !(await saved())) return;
  showTab("sheets");
  await run("build", "Building", draft()).then((job) => tell("built", job), notice);
}

function startBuilding() {
  byId("build").addEventListener("click", build);
  on("build", build);
  on("notice", notice);
  on("edited", (source) => source !== "save" && notice());
  on("working", () => enable(byId("build"), !isBuilding()));
  on(
    "designed",
    () =>
      (byId("build").textContent =
        bridge.answer.passed === false ? "Save and build a draft" : "Save and build"),
  );
}

function showEditor(opened) {
  for (const id of ["editor", "bar", "skip"]) byId(id).hidden = false;
  const parts = [
    startTabs,
    startBuilding,
    startJobs,
    startForm,
    startProfile,
    startResults,
    startSurvey,
    startSheets,
    startRevisions,
    startSaving,
  ];
  for (const start of parts) start();
  showTab("profile");
  load(opened);
}

const file = new URLSearchParams(location.search).get("bridge");
if (file) post("open", { file }).then(showEditor, showStart);
else showStart();
