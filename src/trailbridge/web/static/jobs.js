// Long work, and the bar that shows how far it has come.

import { tell } from "./bridge.js";
import { byId } from "./dom.js";
import { get, post } from "./server.js";

const PAUSE_MS = 200;
const waits = new Set();
let running = null;

export const isRunning = () => running !== null;
export const isBuilding = () => isRunning() && running.kind !== "compare";

function show() {
  const [words, bar] = [running?.words ?? [...waits].at(-1)?.words, byId("job-bar")];
  byId("job").hidden = !words;
  byId("job-stop").hidden = !running?.id || running.kind === "issue";
  const stage = running?.stage ? `: ${running.stage.toLowerCase()}` : "…";
  tell("working");
  if (byId("job-words").textContent !== words + stage) byId("job-words").textContent = words ? words + stage : "";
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

// Returns the finished job.
export async function run(kind, words, asked) {
  if (running) throw new Error("Other work is still running. Try again in a few seconds.");
  running = { words, kind };
  show();
  try {
    let job = await post(`start/${kind}`, asked);
    while (job.state === "running") {
      running = { ...job, words };
      show();
      await new Promise((done) => setTimeout(done, PAUSE_MS));
      job = await get(`jobs/${job.id}`);
    }
    if (job.state === "failed") throw new Error(job.message);
    return job;
  } finally {
    running = null;
    show();
  }
}

export function startJobs() {
  byId("job-stop").addEventListener("click", () => post(`jobs/${running.id}/stop`).catch(() => {}));
}
