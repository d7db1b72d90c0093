// The inputs that are more than one value: those with named parts, and lists of rows.
import { button, capitalised, el } from "./dom.js";
import { lastWord, nameOf } from "./fields.js";
import { isBlock, item, listOf, readAs, within } from "./slots.js";
import { state } from "./store.js";

// One value can speak for all the parts, unless each can have several.
export function parts(form, slot, spec) {
  const value = slot.get();
  const apart = state.job.shown.includes(`${spec.key}.apart`);
  if (value !== undefined ? !isBlock(value) : !spec.several && !apart) {
    const split = () => {
      state.job.shown.push(`${spec.key}.apart`);
      if (slot.get() !== undefined) slot.set(Object.fromEntries(spec.parts.map(part => [part, slot.get()])));
      form.redraw(slot.id);
    };
    return [form.field(slot, spec), button(`Give ${spec.parts.join(" and ")} apart`, split, { class: "quiet under" })];
  }
  if (!apart) state.job.shown.push(`${spec.key}.apart`);
  return form.group(
    slot,
    { class: "inner", "data-input": spec.key },
    nameOf(lastWord(spec.key)),
    el("p", { class: "note" }, capitalised(spec.means)),
    spec.parts.map(part =>
      form.field(within(slot, part), { ...spec, means: "" }, { label: nameOf(part) }, `${spec.key}.${part}`),
    ),
    form.strays(slot, spec.parts),
  );
}

export function rows(form, slot, spec) {
  const names = spec.columns.map(column => column.key);
  const count = Math.max(listOf(slot.get()).length, spec.holds ? 1 : 0);
  const named = row =>
    isBlock(row) ? row : Object.fromEntries(listOf(row).map((cell, at) => [names[at] ?? at + 1, cell]));
  const title = nameOf(lastWord(spec.key));
  const noun = spec.holds ? "alternative" : "row";
  const row = at => {
    const cells = { ...readAs(item(slot, at), named), stays: count > 1 || !spec.holds };
    const keyOf = column => `${spec.key}.${column.key}`;
    const usual = column =>
      !spec.holds ||
      state.job.shown.includes(keyOf(column)) ||
      (column.offeredWith && form.wanted.isPresent(column.offeredWith));
    const shown = spec.columns.filter(column => usual(column) || within(cells, column.key).get() !== undefined);
    const more = () =>
      form.chooseInput(
        spec.columns.filter(column => !shown.includes(column)).map(column => ({ ...column, key: keyOf(column) })),
        cells,
      );
    return el(
      "div",
      { class: names.length > 2 ? "row" : "row pair", role: "group", "aria-label": `${title}, ${noun} ${at + 1}` },
      shown.map(column => form.field(within(cells, column.key), column, { brief: true }, keyOf(column))),
      form.strays(cells, names),
      el(
        "div",
        { class: "buttons" },
        spec.holds && button("More", more, { class: "quiet", "aria-label": `More actions for ${title}` }),
        (count > 1 || !spec.holds) &&
          button(
            `Remove ${noun} ${at + 1}`,
            () => {
              cells.set(undefined);
              form.redraw();
            },
            { class: "quiet" },
          ),
      ),
    );
  };
  const add = () => {
    const rows = listOf(slot.get());
    slot.set([...(rows.length || !spec.holds ? rows : [{}]), {}]);
    form.redraw(item(slot, count).id);
  };
  return form.group(
    slot,
    { class: "inner", "data-input": spec.key },
    title,
    !spec.holds && el("p", { class: "note" }, capitalised(spec.means)),
    Array.from({ length: count }, (_, at) => row(at)),
    button(`Add ${spec.holds ? "an" : "a"} ${noun}`, add, { class: "quiet" }),
  );
}
