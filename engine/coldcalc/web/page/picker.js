// A list to search and choose from. An item has a `group`, a `title`, a `detail` and its `use`.
import { arrowKeys, byId, el, fill, matcher } from "./dom.js";

const dialog = byId("picker");
const search = byId("picker-search");
const list = byId("picker-list");
arrowKeys(list, search);
byId("picker-close").onclick = () => dialog.close();

export function pick(title, items) {
  const choice = item =>
    el(
      "button",
      {
        onclick: () => {
          dialog.close();
          item.use();
        },
      },
      el("b", {}, item.title),
      el("span", {}, item.detail),
    );
  function show() {
    const matches = matcher(search.value);
    const named = item => matches(`${item.group} ${item.title}`);
    const found = [
      ...items.filter(named),
      ...items.filter(item => !named(item) && matches(`${item.group} ${item.title} ${item.detail}`)),
    ];
    fill(
      list,
      found.map((item, at) => [item.group !== found[at - 1]?.group && el("h3", {}, item.group), choice(item)]),
      !found.length && el("p", { class: "note" }, "Nothing matches."),
    );
  }
  byId("picker-title").textContent = title;
  Object.assign(search, { value: "", oninput: show });
  show();
  dialog.showModal();
  list.scrollTop = 0;
}
