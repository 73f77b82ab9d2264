// The bridge file's keys, by the names that the form gives them.

import { bridge, tell } from "./bridge.js";
import { button } from "./dom.js";

export const ownKey = (key) => key?.match(/^\w+(\.\w+)?/)?.[0];

export function titleOf(key) {
  const [name, own] = key.split(".");
  const table = Object.hasOwn(bridge.saved.schema.properties, name)
    ? bridge.saved.schema.properties[name]
    : null;
  const title = table?.properties?.[own]?.title;
  if (!title) return own ? null : table?.title;
  return /^(bridge|site)$/.test(name) ? title : `${table.title}: ${title.toLowerCase()}`;
}

// Each key in a message becomes its field's name, and leads there.
export function linked(text) {
  return text.split(/\b([a-z_]+\.[a-z_\d]+(?:\[\d+\](?:\.\w+)?)?)/).map((part, n) => {
    const title = n % 2 && titleOf(ownKey(part));
    const row = part.match(/\[(\d+)\]\.?(\w*)/);
    const within = row ? [`, row ${row[1]}`, row[2].replaceAll("_", " ")].filter(Boolean).join(", ") : "";
    return title ? button(title + within, () => tell("seek", ownKey(part)), { class: "link" }) : part;
  });
}
