// A new bridge starts with made-up figures. Each is marked until it is changed, or said to be right.

import { bridge, edit, same, valueOf } from "./bridge.js";

export const inventedKeys = () =>
  valueOf("invented") ? Object.keys(bridge.saved.invented).filter((key) => same(valueOf(key), bridge.saved.invented[key])) : [];

export const acceptInvented = () => edit({ invented: "" });
