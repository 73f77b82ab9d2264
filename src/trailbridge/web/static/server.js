// Requests to the program. Each failure is an Error whose message is fit to show.

const GONE =
  "trailbridge is not answering. Start it again with: trailbridge serve. The form keeps what you typed.";

async function answered(path, options) {
  const response = await fetch(`/_page/${path}`, options).catch(() => {
    throw Object.assign(new Error(GONE), { kind: "gone" });
  });
  const body = await response.json().catch(() => null);
  if (response.ok && body) return body;
  throw Object.assign(new Error(body?.message ?? GONE), { kind: body?.kind });
}

export const get = (path) => answered(path);

export const post = (path, body = {}) =>
  answered(path, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });

export const put = (path, query, file) =>
  answered(`${path}?${new URLSearchParams(query)}`, { method: "PUT", body: file });
