// The built set: thumbnails, one sheet to zoom and pan, and the downloads.

import { bridge, on, stillHolds, tell } from "./bridge.js";
import { button, byId, enable, fill, h, message, stepped } from "./dom.js";
import { isBuilding } from "./jobs.js";
import { linked } from "./keys.js";
import { madeUp } from "./results.js";
import { get } from "./server.js";
import { Viewport } from "./viewport.js";

const [SMALL, USUAL, LARGE] = [0, 1, 2];
let set = null;
let paper;
let at = 0;
let said = null;

const shown = () => set.result.documents[byId("document").selectedIndex];
const pictureOf = (n, size) =>
  `/_page/jobs/${set.id}/pictures/${n + 1}/${set.result.widths_px[size]}/${encodeURI(shown().file)}`;

// The sheet is 1 wide. A sharper picture takes the place of the first once it has come.
function draw() {
  if (!set) return;
  const image = byId("paper").firstChild;
  const { shape } = shown().pages[at];
  Object.assign(image.style, {
    width: `${paper.scale}px`,
    height: `${paper.scale * shape}px`,
    translate: `${paper.left}px ${paper.top}px`,
  });
  const [usual, large] = [pictureOf(at, USUAL), pictureOf(at, LARGE)];
  if (
    paper.scale * Math.max(shape, 1) * devicePixelRatio <= set.result.widths_px[USUAL] ||
    image.dataset.wanted === large
  )
    return;
  image.dataset.wanted = large;
  h("img", { src: large, onload: () => image.getAttribute("src") === usual && (image.src = large) });
}

function turnTo(n) {
  const { title, shape } = shown().pages[(at = n)];
  [...byId("thumbnails").children].forEach((each, own) => {
    each.setAttribute("aria-selected", String(own === n));
    each.tabIndex = own === n ? 0 : -1;
  });
  byId("thumbnails").children[n].scrollIntoView({ block: "nearest" });
  fill(
    byId("paper"),
    h("img", { loading: "lazy", src: pictureOf(n, USUAL), alt: title, draggable: "false" }),
  );
  paper.fit([-0.01, -0.01, 1.01, shape + 0.01]);
}

function showDocument(n = 0) {
  const thumbnail = ({ title, shape }, own) =>
    button(
      [
        h("img", {
          loading: "lazy",
          src: pictureOf(own, SMALL),
          alt: "",
          width: 120,
          height: Math.round(120 * shape),
        }),
        title,
      ],
      () => turnTo(own),
      { role: "option" },
    );
  fill(byId("thumbnails"), shown().pages.map(thumbnail));
  turnTo(Math.min(n, shown().pages.length - 1));
}

// A set that the form has left behind cannot be downloaded.
function showStanding() {
  const holds = stillHolds(set) && !set.isLost;
  for (const [id, file] of [
    ["get-pdf", set?.result.pdf],
    ["get-pack", "pack.zip"],
    ["get-all", "all.zip"],
  ]) {
    enable(byId(id), holds);
    if (holds) byId(id).href = `/_page/jobs/${set.id}/files/${encodeURIComponent(file)}`;
    else byId(id).removeAttribute("href");
  }
  const standing = `${set?.id} ${holds} ${isBuilding()} ${bridge.answer?.invented}`;
  if (!bridge.isCurrent || said === standing) return;
  said = standing;
  byId("paper").classList.toggle("old", !holds);
  const build = button(set ? "Save and build again" : "Save and build", () => tell("build"), {
    class: "primary",
  });
  const words = set
    ? `These sheets are ${set.isLost ? "no longer held" : "out of date: the bridge or its files have changed since they were built"}.`
    : "The sheets are drawn from the saved file. A set that is up to date is shown at once.";
  const waiting = isBuilding()
    ? message("", "The sheets are being drawn. You can go on working meanwhile.")
    : message(set ? "warning" : "", words, build);
  fill(byId("sheets-message"), holds ? remarks(set.result) : waiting);
}

function remarks({ draft, warnings }) {
  const list = warnings.map((each) => message("warning", linked(each)));
  return [
    madeUp(),
    draft &&
      message("fail", "A check fails, so this is a draft. Every sheet is stamped NOT FOR CONSTRUCTION."),
    list.length > 1 ? h("details", {}, h("summary", {}, `${list.length} warnings`), list) : list,
  ];
}

function show(job) {
  set = job;
  fill(
    byId("document"),
    job.result.documents.map((each) => h("option", {}, each.title)),
  );
  byId("downloads").hidden = byId("viewer").hidden = false;
  showStanding();
  showDocument(at);
}

// The program lets old sets go, and keeps none when it is started again.
async function askForIt() {
  const own = set;
  if (own)
    own.isLost = await get(`jobs/${own.id}`).then(
      () => false,
      (error) => error.kind !== "gone",
    );
  showStanding();
}

function turnByKey(event, key) {
  const n = stepped(key, at, shown().pages.length);
  if (n === null) return;
  event.preventDefault();
  turnTo(n);
  if (event.currentTarget.id === "thumbnails") event.currentTarget.children[n].focus();
}

export function startSheets() {
  const turns = { PageUp: "ArrowUp", PageDown: "ArrowDown" };
  paper = new Viewport(byId("paper"), draw, 8);
  byId("document").addEventListener("change", () => showDocument());
  byId("zoom-in").addEventListener("click", () => paper.zoom(1));
  byId("zoom-out").addEventListener("click", () => paper.zoom(-1));
  byId("zoom-fit").addEventListener("click", () => paper.fit());
  byId("thumbnails").addEventListener("keydown", (event) => turnByKey(event, turns[event.key] ?? event.key));
  byId("paper").addEventListener("keydown", (event) => turnByKey(event, turns[event.key]));
  on("built", show);
  addEventListener("focus", askForIt);
  for (const name of ["pointerenter", "focusin"]) byId("downloads").addEventListener(name, askForIt);
  for (const name of ["edited", "designed", "working"]) on(name, showStanding);
}
