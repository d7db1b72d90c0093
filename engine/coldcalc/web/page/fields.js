// The control for one input. It is made from the input's own description, and knows no input by name.
import { capitalised, el, removeButton, select, spaced } from "./dom.js";
import { isBlock, listOf, spelling } from "./slots.js";

// Whatever the program reads as a figure must match, such as 7,5 or 1 200, or it would lose the unit beside its box.
const isFigure = typed => /^[-+−–]? ?[\d.,][\d.,'’ ]*(e[-+−–]?\d+)?$/i.test(typed.normalize("NFKC"));
const WITH_UNIT = /^([-+−]?[\d.,]+(?:e[-+]?\d+)?)\s*(?!e\d)([a-z][\w/^]*)$/i;

// A symbol such as m_LT stays as it is.
export const nameOf = word => (/^[a-z]{2}[a-z_0-9]*$/.test(word) ? capitalised(spaced(word)) : word);
export const lastWord = key => key.split(".").at(-1);

export function field(slot, spec, { label = nameOf(lastWord(spec.key)), onSet = () => {}, brief = false } = {}) {
  const set = value => {
    onSet(value);
    slot.set(value);
  };
  const id = `field-${slot.id}`;
  const named = { id, name: slot.id, "aria-describedby": `${id}-means ${id}-said` };
  const control = spec.choices
    ? choice(slot, spec, set, named)
    : spec.isText
      ? text(slot, spec, set, named)
      : quantity(slot, spec, set, named);
  const hints = [spec.words && `or the word ${spec.words.join(" or ")}`, spec.several && "several, as 1; 2"];
  const about = [beyond(label, spec.means), ...hints].filter(Boolean).join(" · ");
  return el(
    "div",
    { class: `field${spec.isText ? " wide" : ""}`, title: brief && about },
    el("div", {}, el("label", { for: id }, label), " ", el("small", { id: `${id}-means`, hidden: brief }, about)),
    control,
    said(id),
  );
}

// What the meaning adds to the label, whose first words it often repeats.
function beyond(label, means = "") {
  const words = means.split(" ");
  const own = label.toLowerCase().split(" ");
  const repeated = words.findIndex((word, at) => word !== own[at]);
  return repeated < 0 ? "" : words.slice(repeated).join(" ");
}

export const said = id => el("p", { class: "said", id: `${id}-said` });

// What the form cannot edit is still shown, so that nothing bears on the result unseen.
export function stray(slot, onRemove, label = lastWord(slot.id)) {
  const value = slot.get();
  return el(
    "div",
    { class: "field stray" },
    el("span", {}, label, ": ", el("code", {}, typeof value === "string" ? value : JSON.stringify(value))),
    removeButton(label, () => {
      slot.set(undefined);
      onRemove();
    }),
    said(`field-${slot.id}`),
  );
}

export function fits(value, spec) {
  if (spec.several && Array.isArray(value)) return value.every(each => typeof each === "string");
  return !isBlock(value) && (!Array.isArray(value) || (spec.isText && value.every(Array.isArray)));
}

function choice(slot, spec, set, named) {
  const typed = slot.get() ?? "";
  const words = { true: "yes", false: "no" };
  const wordsFor = value => spec.labels?.[value] ?? (Object.hasOwn(words, value) ? words[value] : spaced(value));
  const meant =
    spec.choices.find(each => [each, wordsFor(each)].map(spelling).includes(spelling(typed))) ??
    spec.synonyms?.[spelling(typed)] ??
    typed;
  const options = [...new Set([...spec.choices, meant])].filter(Boolean).map(value => [value, wordsFor(value)]);
  const none = ["", spec.fallback ? `${wordsFor(spec.fallback)} (default)` : ""];
  return select([none, ...options], meant, value => set(value || undefined), named);
}

function text(slot, spec, set, named) {
  const value = slot.get() ?? "";
  if (!spec.isPoints)
    return el("input", { ...named, value, oninput: event => set(event.target.value.trim() || undefined) });
  const read = typed =>
    typed
      .split("\n")
      .map(line => line.trim())
      .filter(Boolean)
      .map(line => line.split(/\s*[;\t]\s*|,?\s+(?=[-+−.\d])/));
  const lines = listOf(value)
    .map(point => listOf(point).join("; "))
    .join("\n");
  const oninput = event => set(event.target.value.trim() ? read(event.target.value) : undefined);
  return el("textarea", { ...named, rows: 8, placeholder: "One point on each line, as x; y", oninput }, lines);
}

// The unit stands beside the box, and is the one that a bare figure gets. Another can be typed after the figure.
function quantity(slot, spec, set, named) {
  const values = listOf(slot.get());
  const parts = values.map(value => WITH_UNIT.exec(value));
  const shared = parts.length && parts.every(part => part && part[2] === parts[0][2]) && spec.unit;
  const unit = shared ? parts[0][2] : (spec.unit ?? "");
  const beside = el("span", { class: "unit", id: `${named.id}-unit` });
  const box = el("input", {
    ...named,
    "aria-describedby": `${beside.id} ${named["aria-describedby"]}`,
    autocomplete: "off",
    spellcheck: "false",
    placeholder: spec.fallback,
    value: (shared ? parts.map(part => part[1]) : values).join("; "),
  });
  const typed = () => (spec.several ? box.value.split(";") : [box.value]).map(each => each.trim()).filter(Boolean);
  const showUnit = () =>
    (beside.textContent = typed().length && !typed().some(isFigure) ? "" : unit === spec.unit ? spec.unitText : unit);
  // A length along the member stays bare, so that the program can ask whether 2 was meant as metres.
  const whole = each =>
    isFigure(each) && unit && !(spec.alongMember && spec.mayBeBare && unit === spec.unit) ? `${each} ${unit}` : each;
  box.addEventListener("input", () => {
    const now = typed().map(whole);
    const list = now.length > 1 || (now.length && Array.isArray(slot.get()));
    showUnit();
    set(list ? now : now[0]);
  });
  // A file's bare figure is not in the usual unit until it is typed again.
  if (spec.mayBeBare || !values.some(each => isFigure(each) && Number(each) !== 0)) showUnit();
  return el("span", { class: "quantity" }, box, beside);
}
