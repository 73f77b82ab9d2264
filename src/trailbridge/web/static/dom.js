// Builds elements. A string always becomes a text node, so users' words are never taken as markup.

export const byId = (id) => document.getElementById(id);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  return fill(node, children);
}

// The keyboard's focus stays near a button that goes, and does not fall back to the top of the page.
export const keepFocusFrom = (node) =>
  node.contains(document.activeElement) &&
  node !== document.activeElement &&
  (node.closest("[role=tabpanel]") ?? document.querySelector("[role=tab][tabindex='0']"))?.focus();

export function fill(node, ...children) {
  keepFocusFrom(node);
  node.replaceChildren(...children.flat(Infinity).filter((each) => each !== false && each != null));
  return node;
}

export const h = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (words, onclick, attributes = {}) =>
  h("button", { type: "button", onclick, ...attributes }, words);

export const message = (kind, ...children) => h("p", { class: `message ${kind}` }, children);

export function table(headings, rows, caption) {
  return h(
    "table",
    {},
    caption ? h("caption", {}, caption) : null,
    headings
      ? h(
          "thead",
          {},
          h(
            "tr",
            {},
            headings.map((each) => h("th", { scope: "col" }, each)),
          ),
        )
      : null,
    h(
      "tbody",
      {},
      rows.map((row) =>
        h(
          "tr",
          {},
          row.map((cell) => h("td", {}, cell)),
        ),
      ),
    ),
  );
}

// Replaces only the children whose data differ, since a drag redraws many times a second.
export function refill(node, all, make) {
  all.forEach((each, n) => {
    const [old, data] = [node.children[n], JSON.stringify(each)];
    if (old?.data === data) return;
    const made = Object.assign(make(each), { data });
    if (old) old.replaceWith(made);
    else node.append(made);
  });
  while (node.children.length > all.length) node.lastChild.remove();
}

// Unlike `disabled`, this keeps the keyboard's focus where it is.
export const enable = (node, isOn) => node.setAttribute("aria-disabled", String(!isOn));
export const isEnabled = (node) => node.getAttribute("aria-disabled") !== "true";

// Arrows, Home and End in a row or column of which one is chosen.
export function stepped(key, at, count) {
  const steps = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, Home: -count, End: count };
  return key in steps ? Math.min(Math.max(at + steps[key], 0), count - 1) : null;
}
