// The first page: a bridge of this folder, a new one, or a copy of an example.

import { button, byId, fill, h, message } from "./dom.js";
import { get, post } from "./server.js";

const addressOf = (file) => `/?${new URLSearchParams({ bridge: file })}`;
const say = (error) => fill(byId("start-message"), error && message("fail", error.message));

async function make(route, asked) {
  try {
    const { file } = await post(route, asked);
    location.assign(addressOf(file));
  } catch (error) {
    say(error);
  }
}

export async function showStart(error) {
  say(error);
  byId("new").addEventListener("submit", (event) => {
    event.preventDefault();
    make("new", { name: byId("new-name").value, standard: new FormData(event.target).get("standard") });
  });
  await get("choices").then(showChoices, say);
  byId("start").hidden = false;
}

function showChoices({ folder, bridges, examples, standards }) {
  const standard = ([value, title], n) =>
    h("label", {}, h("input", { type: "radio", name: "standard", value, checked: n === 0 }), title);
  const example = ({ file, name, about, ...own }) =>
    h(
      "li",
      {},
      button(
        [h("b", {}, name), ` (${file})`, h("span", {}, standards[own.standard]), h("small", {}, about)],
        () => make("example", { file }),
      ),
    );
  byId("folder").textContent = folder;
  byId("own").hidden = !bridges.length;
  byId("standards").append(...Object.entries(standards).map(standard));
  fill(
    byId("bridges"),
    bridges.map((file) => h("li", {}, h("a", { href: addressOf(file) }, file))),
  );
  fill(byId("examples"), examples.map(example));
}
