// Long work, and the bar that shows how far it has come.

import { redesign, tell } from "./bridge.js";
import { byId, keepFocusFrom } from "./dom.js";
import { get, post } from "./server.js";

const PAUSE_MS = 200;
const TRIES = 15;
const waits = new Set();
let running = null;

export const isRunning = () => running !== null;
export const isBuilding = () => isRunning() && running.kind !== "compare";

function show() {
  const [words, bar] = [running?.words ?? [...waits].at(-1)?.words, byId("job-bar")];
  if (!words) keepFocusFrom(byId("job"));
  byId("job").hidden = !words;
  byId("job-stop").hidden = !running?.id || running.kind === "issue";
  const stage = running?.stage ? `: ${running.stage.toLowerCase()}` : "…";
  tell("working");
  if (byId("job-words").textContent !== words + stage)
    byId("job-words").textContent = words ? words + stage : "";
  if (running?.of) bar.value = running.done / running.of;
  else bar.removeAttribute("value");
}

// For one request, whose length is not known.
export async function busy(words, request) {
  const wait = { words };
  waits.add(wait);
  show();
  try {
    return await request;
  } finally {
    waits.delete(wait);
    show();
  }
}

const pause = () => new Promise((done) => setTimeout(done, PAUSE_MS));
const stop = () => post(`jobs/${running.id}/stop`).catch(() => {});

// The work goes on whether or not one request gets through.
async function statusOf(job, tries = TRIES) {
  await pause();
  return get(`jobs/${job.id}`).catch((error) =>
    tries > 1 ? statusOf(job, tries - 1) : Promise.reject(error),
  );
}

// Returns the finished job. A comparison gives way to a build.
export async function run(kind, words, asked) {
  while (running?.kind === "compare" && kind !== "compare") {
    if (running.id) await stop();
    await pause();
  }
  if (running) throw new Error("Other work is still running. Try again in a few seconds.");
  running = { words, kind };
  show();
  try {
    let job = await post(`start/${kind}`, asked);
    while (job.state === "running") {
      running = { ...job, words };
      show();
      job = await statusOf(job);
    }
    if (job.state !== "done") throw Object.assign(new Error(job.message), { kind: job.state });
    await redesign();
    return job;
  } finally {
    running = null;
    show();
  }
}

export function startJobs() {
  byId("job-stop").addEventListener("click", stop);
}
