// One key's control, made from its schema. Each has an element, and a way to show a value in it.

import { edit, tell, valueOf } from "./bridge.js";
import { button, fill, h } from "./dom.js";

const spelt = (choice) => String(choice).replaceAll("-", " ");

// What the design does if the field is left empty.
function withoutIt(node) {
  if (node["x-absent"]) return node["x-absent"];
  return typeof node.default === "boolean" ? (node.default ? "yes" : "no") : spelt(node.default ?? "");
}

export const unitOf = (node) =>
  node["x-unit"] ?? node.items?.["x-unit"] ?? node.additionalProperties?.["x-unit"] ?? "";

// A value that names its own unit, such as "80 ft", must not stand beside an "m".
function withUnit(input, node) {
  const unit = h(
    "span",
    { class: "unit", "aria-hidden": "true" },
    unitOf(node) === "with its unit" ? "" : unitOf(node),
  );
  const mark = () => (unit.hidden = /[\p{L}'"]/u.test(input.value));
  input.addEventListener("input", mark);
  return {
    element: h("span", { class: "entry" }, input, unit),
    show(value) {
      if (input.value !== value) input.value = value;
      mark();
    },
  };
}

function text(key, node) {
  const input = h("input", { id: key, placeholder: withoutIt(node), spellcheck: "false" });
  let visit = {};
  input.addEventListener("focus", () => (visit = {}));
  input.addEventListener("input", () => edit({ [key]: input.value }, "form", visit));
  return withUnit(input, node);
}

function choice(key, node, isNeeded) {
  const choices = (node.enum ?? ["yes", "no"]).map(String);
  const select = h("select", { id: key, onchange: () => edit({ [key]: select.value }) });
  const unit = unitOf(node) && ` ${unitOf(node)}`;
  const blank = isNeeded ? "Choose…" : (node["x-absent"] ?? `${withoutIt(node)}${unit} (the default)`);
  return {
    element: select,
    show(value) {
      const all = [...new Set(["", ...choices, value])];
      if (select.length !== all.length || select.options[all.length - 1].value !== all.at(-1)) {
        fill(
          select,
          all.map((each) => h("option", { value: each }, each ? spelt(each) + unit : blank)),
        );
      }
      select.value = value;
      select.classList.toggle("unstated", !value);
    },
  };
}

function file(key, node) {
  const { element, show } = text(key, node);
  const picker = h("input", { type: "file", id: `${key}-file`, hidden: true });
  picker.addEventListener("change", () => {
    if (picker.files.length) tell("upload", { key, file: picker.files[0] });
    picker.value = "";
  });
  const choose = button("Choose…", () => picker.click(), {
    "aria-label": `Choose the ${node.title.toLowerCase()}`,
  });
  return { element: h("span", { class: "with-button" }, element, choose, picker), show };
}

function columnsOf(node) {
  if (node.type === "object")
    return [{ title: "Name" }, { ...node.additionalProperties, title: "Value", "x-unit": unitOf(node) }];
  return node.items.properties
    ? Object.entries(node.items.properties).map(([name, each]) => ({ ...each, name }))
    : [{ ...node.items, title: node.title }];
}

function rows(key, node) {
  const columns = columnsOf(node);
  const list = h("div", { class: columns.length > 2 ? "cards" : "rows" });
  let cells = [];
  const changed = (change, gesture) => {
    const all = structuredClone(valueOf(key));
    change(all);
    edit({ [key]: all }, "form", gesture);
  };
  const add = button(
    "Add a row",
    () => {
      changed((all) => all.push(columns.map(() => "")));
      list.lastChild.querySelector("input").focus();
    },
    { id: key, "aria-label": `${node.title}: add a row` },
  );

  function cell(column, n, at) {
    const input = h("input", {
      "aria-label": `${column.title}, row ${n + 1}`,
      title: column.description,
      spellcheck: "false",
    });
    input.dataset.key = `${key}[${n + 1}]${column.name ? `.${column.name}` : ""}`;
    input.placeholder = columns.length === 2 ? column.title : withoutIt(column);
    input.addEventListener("input", () => changed((all) => (all[n][at] = input.value), input));
    return withUnit(input, column);
  }

  function row(own, n) {
    const remove = button("Remove", () => (changed((all) => all.splice(n, 1)), add.focus()), {
      "aria-label": `Remove row ${n + 1}`,
    });
    const labelled = ({ element }, at) =>
      h("label", {}, columns[at].title, element, h("small", {}, columns[at].description));
    return h("div", {}, own.map(columns.length > 2 ? labelled : (each) => each.element), remove);
  }

  return {
    element: h("div", { class: "list" }, list, add),
    show(value) {
      if (cells.length !== value.length) {
        cells = value.map((_, n) => columns.map((column, at) => cell(column, n, at)));
        fill(list, cells.map(row));
      }
      cells.forEach((own, n) => own.forEach((each, at) => each.show(value[n][at])));
    },
  };
}

export function control(key, node, isNeeded) {
  if (node.type === "array" || node.type === "object") return rows(key, node);
  if (node.enum || node.type === "boolean") return choice(key, node, isNeeded);
  return node["x-path"] === "file" ? file(key, node) : text(key, node);
}

// For a table that may be left out.
export function toggle(key) {
  const box = h("input", {
    type: "checkbox",
    id: key,
    onchange: () => edit({ [key]: box.checked ? "yes" : "" }),
  });
  return { element: box, show: (value) => (box.checked = Boolean(value)) };
}
