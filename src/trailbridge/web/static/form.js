// The form: a section for each table of the schema, with help and errors beside each field.

import { bridge, inventedKeys, on, tell, valueOf } from "./bridge.js";
import { control, toggle, unitOf } from "./controls.js";
import { byId, fill, h } from "./dom.js";
import { linked, ownKey } from "./keys.js";

const AT_FIRST = ["bridge", "site", "left", "right"];
const isOfTheSurvey = (key) => key.startsWith("site.survey_");
let fields = new Map();

function helpOf(node) {
  const usual =
    Array.isArray(node.default) && node.default.length
      ? node.default.join(" and ")
      : node.type === "array" && node["x-absent"];
  const unit = unitOf(node) === "with its unit" && "Give its unit";
  return [node.description, unit, usual && `With no rows: ${usual}`].filter(Boolean).join(". ");
}

function field(key, node, isNeeded) {
  const { element, show } = control(key, node, isNeeded);
  const unit = unitOf(node) && h("span", { class: "unseen" }, ` (${unitOf(node)})`);
  const [error, mark] = [
    h("div", { class: "error", id: `${key}-error` }),
    h("span", { class: "invented", hidden: true }, "made up"),
  ];
  const made = h(
    "div",
    { class: element.matches(".list") ? "field wide" : "field" },
    h(
      element.matches(".list") ? "span" : "label",
      { for: key, title: key, class: "title" },
      node.title,
      unit,
      mark,
    ),
    element,
    h("small", { id: `${key}-help` }, helpOf(node)),
    error,
  );
  const input = made.querySelector(`[id="${key}"]`);
  input.setAttribute("aria-describedby", `${key}-error ${key}-help`);
  if (isNeeded) input.setAttribute("aria-required", "true");
  fields.set(key, { show, error, input, mark });
  return made;
}

function fieldsOf(name, table, wanted) {
  return Object.entries(table.properties)
    .filter(([own]) => wanted(`${name}.${own}`))
    .map(([own, node]) => field(`${name}.${own}`, node, table.required?.includes(own)));
}

function switched(name, table, body) {
  const { element, show } = toggle(name);
  const error = h("div", { class: "error" });
  fields.set(name, { input: element, error, show: (value) => (show(value), (body.hidden = !value)) });
  const otherwise = table["x-absent"] === "None" ? "" : `. Otherwise: ${table["x-absent"].toLowerCase()}`;
  return [
    h("label", { class: "switch" }, element, `Include the ${table.title.toLowerCase()}${otherwise}`),
    error,
  ];
}

function section([name, table], needed) {
  const body = h(
    "div",
    {},
    fieldsOf(name, table, (key) => !isOfTheSurvey(key)),
  );
  const isStated = Object.entries(bridge.saved.values).some(
    ([key, value]) => key.split(".")[0] === name && value.length,
  );
  return h(
    "details",
    { open: AT_FIRST.includes(name) || needed.includes(name) || isStated },
    h("summary", {}, table.title),
    table.description && h("small", {}, table.description),
    "x-absent" in table && switched(name, table, body),
    body,
  );
}

function build() {
  const { properties, required } = bridge.saved.schema;
  fields = new Map();
  fill(
    byId("form"),
    Object.entries(properties)
      .filter(([, each]) => each.properties)
      .map((each) => section(each, required)),
  );
  const reading = properties.site ? fieldsOf("site", properties.site, isOfTheSurvey) : [];
  fill(
    byId("survey-form"),
    h(
      "details",
      { open: Object.keys(bridge.saved.values).some((key) => isOfTheSurvey(key) && valueOf(key).length) },
      h("summary", {}, "If it is read wrongly, say how"),
      reading,
    ),
  );
}

// Saving tidies "70." to "70.0", which must not happen under the typist's hands.
function showValues(source) {
  for (const [key, own] of fields) {
    const value = valueOf(key);
    const isInUse =
      own.error.parentNode.contains(document.activeElement) && document.activeElement.matches(".entry input");
    const keeps =
      source === "save" && isInUse && (!Array.isArray(value) || value.length === own.value.length);
    if (own.value !== value && !keeps) own.show((own.value = value));
  }
}

function showErrors() {
  for (const [key, { error, input, mark }] of fields) {
    mark?.toggleAttribute("hidden", !inventedKeys().includes(key));
    const own = bridge.answer.problems.filter((each) => ownKey(each.key) === key);
    const texts = own.map((each) =>
      each.text.replace(`${key}: must`, "It must").replace(`${key} is needed`, "This is needed"),
    );
    if (error.dataset.texts === texts.join()) continue;
    error.dataset.texts = texts.join();
    fill(
      error,
      texts.map((each) => h("p", {}, linked(each))),
    );
    input.setAttribute("aria-invalid", String(own.length > 0 && !input.matches("button")));
    for (const cell of error.parentNode.querySelectorAll("[data-key]")) {
      cell.setAttribute("aria-invalid", String(own.some((each) => each.key === cell.dataset.key)));
    }
    if (own.length) error.closest("details").open = true;
  }
}

function seek(key) {
  const input = fields.get(key)?.input;
  if (!input) return;
  if (isOfTheSurvey(key)) tell("show", "survey");
  input.closest("details").open = true;
  input.focus();
  input.scrollIntoView({ block: "center" });
}

export function startForm() {
  for (const id of ["form", "survey-form"])
    byId(id).addEventListener("submit", (event) => event.preventDefault());
  on("loaded", build);
  on("edited", showValues);
  on("designed", showErrors);
  on("seek", seek);
}
