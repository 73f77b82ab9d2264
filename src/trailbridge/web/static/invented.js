// A new bridge starts with made-up figures. Each is marked until it is changed, or said to be right.

import { bridge, edit, valueOf } from "./bridge.js";

const place = ({ file } = bridge.saved) => `invented ${file}`;
const marked = () => JSON.parse(localStorage.getItem(place()) ?? "{}");

export function markInvented(saved) {
  const isUsual = (key, value) => {
    const [table, own] = key.split(".");
    const usual = saved.schema.properties[table].properties[own]?.default;
    return !own || key === "bridge.name" || !value.length || value === ({ true: "yes", false: "no" }[usual] ?? String(usual));
  };
  const stated = Object.entries(saved.values).filter((each) => !isUsual(...each));
  localStorage.setItem(place(saved), JSON.stringify(Object.fromEntries(stated)));
}

export const inventedKeys = () =>
  Object.entries(marked()).filter(([key, was]) => JSON.stringify(valueOf(key)) === JSON.stringify(was)).map(([key]) => key);

export function acceptInvented() {
  localStorage.removeItem(place());
  edit({});
}
