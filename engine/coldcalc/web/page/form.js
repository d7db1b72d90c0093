// The form: the inputs that the job gives, those that such a job usually has, and those that its checks ask for.
import { button, byId, capitalised, chooseFiles, el, fill, keepingFocus, removeButton, select } from "./dom.js";
import { field, fits, lastWord, nameOf, said, stray } from "./fields.js";
import { addAmendment, homeOf, jobChanged, memberName, members, root } from "./job.js";
import { pick } from "./picker.js";
import { isBlock, item, listOf, namesIn, readAs, spelling, within } from "./slots.js";
import { contentOf, keep, state } from "./store.js";

// These are the layout of a job's file, which is the same under every code.
const NAMED = { section: "sections", material: "materials" };
const HEAD = ["format", "title", "code", "project", "amendments", "office", "members", ...Object.values(NAMED)];
const IN_PLACE_OF_ACTIONS = ["beam", "loads"];
const blockOf = key => key.split(".")[0];
const has = (names, name) => names.some(each => spelling(each) === spelling(name));

export class Form {
  constructor(codes) {
    this.codes = codes;
    this.forget();
  }

  // Controls are kept between drawings, so that nothing that is being typed is disturbed.
  forget() {
    this.kept = new Map();
    this.asked = [];
    this.signature = "";
  }

  draw(inputs = this.inputs, asked = this.asked) {
    if (inputs !== this.inputs) this.forget();
    this.inputs = inputs;
    this.asked = asked;
    this.blocks = Map.groupBy(inputs.fields, spec => blockOf(spec.key));
    const signature = JSON.stringify([memberName(), [...this.blocks].map(([name, specs]) => this.isPresent(name) && specs.map(spec => this.isShown(spec)))]);
    if (signature === this.signature) return;
    this.signature = signature;
    this.places = [];
    keepingFocus(byId("form"), () => fill(byId("form"), this.head(), [...this.blocks.keys()].map(name => this.block(name)), this.foot()));
  }

  redraw(focus) {
    keep();
    this.kept.clear();
    this.signature = "";
    this.draw();
    if (focus) [...byId("form").querySelectorAll("[name]")].find(each => `${each.name}.`.startsWith(`${focus}.`))?.focus();
  }

  // The slot of a block's keys, which a job may have listed under a name.
  slotOf(name) {
    const home = homeOf(name), called = Object.hasOwn(NAMED, name) && typeof home.get() === "string" && home.get().trim();
    return called ? { ...within(within(root, NAMED[name]), called, { stays: true }), shared: members().size > 1, caller: home } : home;
  }

  isPresent(name) {
    const wanted = [...state.job.shown, ...this.asked].some(key => blockOf(key) === name);
    return wanted || Boolean(namesIn(homeOf(name).get()).length || (!isBlock(homeOf(name).get()) && homeOf(name).get()));
  }

  isShown(spec) {
    const name = blockOf(spec.key), word = lastWord(spec.key), slot = this.slotOf(name);
    if (within(slot, word).get() !== undefined || [...state.job.shown, ...this.asked].some(key => `${key}.`.startsWith(`${spec.key}.`))) return true;
    if (name === "section") {
      const thickness = within(slot, "nominal_thickness").get() ? "coating" : "base_thickness";
      return this.isPresent(name) && ["shape", thickness, ...this.shape()?.needs ?? []].includes(word);
    }
    const loaded = IN_PLACE_OF_ACTIONS.some(other => this.isPresent(other));
    return Boolean(spec.offeredWith) && this.isPresent(spec.offeredWith) && !(name === "actions" && loaded);
  }

  shape(typed = within(this.slotOf("section"), "shape").get()) {
    const word = spelling(String(typed ?? "")), synonyms = this.blocks.get("section")?.find(spec => spec.key === "section.shape")?.synonyms;
    return this.inputs.shapes[synonyms?.[word] ?? word];
  }

  suits(word, shape = this.shape()) {
    const sizes = each => [...each.needs, ...each.may];
    return !shape || sizes(shape).includes(word) || !Object.values(this.inputs.shapes).some(other => sizes(other).includes(word));
  }

  // Sizes that the new shape lacks are put aside, and come back with a shape that has them.
  changeShape(typed) {
    const slot = this.slotOf("section"), shape = this.shape(typed), aside = state.job.aside[slot.id] ??= {};
    for (const word of this.blocks.get("section").map(spec => lastWord(spec.key))) {
      const size = within(slot, word);
      if (size.get() !== undefined && !this.suits(word, shape)) aside[word] = size.get(), size.set(undefined);
      else if (size.get() === undefined && word in aside && this.suits(word, shape)) size.set(aside[word]), delete aside[word];
    }
    state.job.shown = state.job.shown.filter(key => blockOf(key) !== "section" || this.suits(lastWord(key), shape));
    this.asked = [];
    queueMicrotask(() => this.redraw());
  }

  // Notes where a slot is drawn, so that what the server says of it can be shown there.
  placed(slot, element, input = "") {
    this.places.push({ slot, element, input });
    return element;
  }

  field(slot, spec, options = {}, input = spec.key) {
    if (!fits(slot.get(), spec)) return this.stray(slot);
    const perMetre = spec.perMetre && this.shape()?.perMetre ? { unit: `${spec.unit}/m`, unitText: `${spec.unitText}/m` } : {};
    const onSet = value => {
      if (!state.job.shown.includes(input) && this.blocks.has(blockOf(input))) state.job.shown.push(input);  // or it would go when it is emptied
      if (input === "section.shape") this.changeShape(value);
    };
    if (!this.kept.has(slot.id)) this.kept.set(slot.id, field(slot, { ...spec, ...perMetre, isPoints: input === "section.points" }, { ...options, onSet }));
    return this.placed(slot, this.kept.get(slot.id), input);
  }

  stray(slot, label) {
    return this.placed(slot, stray(slot, () => this.redraw(), label));
  }

  strays(slot, known) {
    return namesIn(slot.get()).filter(name => !has(known, name)).map(name => this.stray(within(slot, name)));
  }

  group(slot, attributes, legend, ...children) {
    return this.placed(slot, el("fieldset", attributes, el("legend", {}, legend), said(`group-${slot.id}`), children), attributes["data-input"]);
  }

  head() {
    const labels = Object.fromEntries(this.codes.map(code => [code.id, code.title])), member = members().get(memberName());
    const project = readAs(within(root, "project"), value => typeof value === "string" && value ? { name: value } : value);
    const choose = name => (state.job.member = name, state.job.shown = [], jobChanged({ replaced: true }));
    const known = [...HEAD, ...this.blocks.keys()];
    const titleBlock = el("details", { open: this.projectOpen, ontoggle: () => this.projectOpen = titleBlock.open }, el("summary", {}, "Title block"),
      this.inputs.project.map(key => this.field(within(project, key), { key, isText: true }, {}, "")), this.strays(project, this.inputs.project));
    return el("div", { class: "head" },
      this.field(within(root, "title"), { key: "title", isText: true }),
      this.field(homeOf("code"), { key: "code", choices: Object.keys(labels), labels, isText: true }),
      titleBlock, this.strays(root, known),
      member && [el("div", { class: "field wide" }, el("label", { for: "member" }, "Member"),
                    select([...members().keys()].map(name => [name, name]), memberName(), choose, { id: "member" })),
                 this.field(within(member, "title"), { key: "title", isText: true }, { label: "Its title" }),
                 this.strays(member, [...known.filter(name => name !== "project"), "name"])]);
  }

  block(name) {
    const specs = this.blocks.get(name), slot = this.slotOf(name), shown = specs.filter(spec => this.isShown(spec));
    if (!shown.length && !this.isPresent(name)) return null;
    if (slot.get() && !isBlock(slot.get())) return this.stray(slot);
    const remove = () => {
      (slot.caller ?? slot).set(undefined);
      [state.job.shown, this.asked] = [state.job.shown, this.asked].map(keys => keys.filter(key => blockOf(key) !== name));
      this.redraw();
    };
    const names = slot.caller && [...new Set([...namesIn(within(root, NAMED[name]).get()), slot.caller.get()])].map(each => [each, each]);
    return this.group(slot, { class: "block" }, nameOf(name),
      specs[0].feature && el("p", { class: "note" }, capitalised(specs[0].feature)),
      names && this.placed(slot.caller, el("div", { class: "field" }, el("label", { for: `called-${name}` }, "Called"),
        select(names, slot.caller.get(), value => (slot.caller.set(value), this.redraw()), { id: `called-${name}` }), said(`called-${name}`))),
      (slot.shared || slot.caller?.shared) && el("p", { class: "note shared" }, "Other members share this, and change with it."),
      shown.map(spec => this.input(within(slot, lastWord(spec.key)), spec)),
      this.strays(slot, specs.map(spec => lastWord(spec.key))),
      el("div", { class: "corner" },
         shown.length < specs.length && button("More", () => this.chooseInput(specs), { class: "quiet", "aria-label": `More inputs for ${name}` }),
         this.isPresent(name) && !(name in NAMED) && removeButton(`the block ${name}`, remove)));
  }

  input(slot, spec) {
    return spec.columns ? this.rows(slot, spec) : spec.parts ? this.parts(slot, spec) : this.field(slot, spec);
  }

  // One value can speak for all the parts, unless each can have several.
  parts(slot, spec) {
    const value = slot.get(), apart = state.job.shown.includes(`${spec.key}.apart`);
    if (value !== undefined ? !isBlock(value) : !spec.several && !apart) {
      const split = () => {
        state.job.shown.push(`${spec.key}.apart`);
        if (slot.get() !== undefined) slot.set(Object.fromEntries(spec.parts.map(part => [part, slot.get()])));
        this.redraw(slot.id);
      };
      return [this.field(slot, spec), button(`Give ${spec.parts.join(" and ")} apart`, split, { class: "quiet under" })];
    }
    if (!apart) state.job.shown.push(`${spec.key}.apart`);
    return this.group(slot, { class: "inner", "data-input": spec.key }, nameOf(lastWord(spec.key)), el("p", { class: "note" }, capitalised(spec.means)),
      spec.parts.map(part => this.field(within(slot, part), { ...spec, means: "" }, { label: nameOf(part) }, `${spec.key}.${part}`)), this.strays(slot, spec.parts));
  }

  rows(slot, spec) {
    const names = spec.columns.map(column => column.key), count = Math.max(listOf(slot.get()).length, spec.holds ? 1 : 0);
    const named = row => isBlock(row) ? row : Object.fromEntries(listOf(row).map((cell, at) => [names[at] ?? at + 1, cell]));
    const title = nameOf(lastWord(spec.key)), noun = spec.holds ? "alternative" : "row";
    const row = at => {
      const cells = { ...readAs(item(slot, at), named), stays: count > 1 || !spec.holds }, keyOf = column => `${spec.key}.${column.key}`;
      const usual = column => !spec.holds || state.job.shown.includes(keyOf(column)) || (column.offeredWith && this.isPresent(column.offeredWith));
      const shown = spec.columns.filter(column => usual(column) || within(cells, column.key).get() !== undefined);
      const more = () => this.chooseInput(spec.columns.filter(column => !shown.includes(column)).map(column => ({ ...column, key: keyOf(column) })), cells);
      return el("div", { class: "row", role: "group", "aria-label": `${title}, ${noun} ${at + 1}` },
        shown.map(column => this.field(within(cells, column.key), column, { brief: true }, keyOf(column))), this.strays(cells, names),
        el("div", { class: "buttons" }, spec.holds && button("More", more, { class: "quiet", "aria-label": `More actions for ${title}` }),
           (count > 1 || !spec.holds) && button(`Remove ${noun} ${at + 1}`, () => (cells.set(undefined), this.redraw()), { class: "quiet" })));
    };
    const add = () => {
      const rows = listOf(slot.get());
      slot.set([...rows.length || !spec.holds ? rows : [{}], {}]);
      this.redraw(item(slot, count).id);
    };
    return this.group(slot, { class: "inner", "data-input": spec.key }, title, !spec.holds && el("p", { class: "note" }, capitalised(spec.means)),
      Array.from({ length: count }, (_, at) => row(at)), button(`Add ${spec.holds ? "an" : "a"} ${noun}`, add, { class: "quiet" }));
  }

  foot() {
    const listed = within(root, "amendments"), office = within(root, "office");
    const add = () => chooseFiles(async ([file]) => addAmendment(file.name, await contentOf(file)));
    return el("div", { class: "foot" },
      listOf(listed.get()).map((_, at) => this.stray(item(listed, at), "Amendment")), office.get() && this.stray(office, "Office"),
      el("p", { class: "buttons" }, button("Add an input or a feature", () => this.chooseInput(this.inputs.fields), { id: "add-input" }),
         button("Add an amendment", add)));
  }

  chooseInput(specs, row) {
    const hidden = row ? specs : specs.filter(spec => !this.isShown(spec) && (blockOf(spec.key) !== "section" || this.suits(lastWord(spec.key))));
    pick("Add an input", hidden.map(spec => ({
      group: [nameOf(blockOf(spec.key)), spec.feature].filter(Boolean).join(": "),
      title: nameOf(lastWord(spec.key)),
      detail: [capitalised(spec.means), spec.assumes && `Unless it is given: ${spec.assumes}`].filter(Boolean).join(". "),
      use: () => {
        state.job.shown.push(spec.key);
        this.redraw(within(row ?? this.slotOf(blockOf(spec.key)), lastWord(spec.key)).id);
      },
    })));
  }

  // Puts an error, and what the checks lack or leave unread, beside the fields. Gives the field that has the error.
  annotate({ error, needed = [], unread = [] }) {
    const under = (key, outer) => Boolean(outer) && `${spelling(key)}.`.startsWith(`${spelling(outer)}.`);
    const blamed = error?.key ? this.blamedFor(error, under) : null;
    for (const place of this.places) {
      const isField = place.element.matches(".field"), names = keys => isField && keys.some(key => under(key, place.input));
      const [kind, words] = place === blamed ? ["error", error.cause] : names(needed) && place.slot.get() === undefined ? ["needed", "A check needs this."]
        : names(unread) ? ["unread", "This code does not use this."] : ["", ""];
      Object.assign(place.element.querySelector(":scope > .said"), { className: `said ${kind}`, textContent: capitalised(words) });
      if (isField) place.element.querySelector("[name]")?.setAttribute("aria-invalid", kind === "error");
    }
    if (blamed?.element.closest("details")) blamed.element.closest("details").open = true;
    return blamed?.element;
  }

  // The rows of a list share their keys, so one is blamed only if the error quotes what it alone holds.
  blamedFor(error, under) {
    const holding = this.places.filter(place => under(error.key, place.slot.key) || (place.slot.get() === undefined && error.key === place.input));
    for (const length of [...new Set(holding.map(place => place.slot.key.length))].sort((a, b) => b - a)) {
      const alike = holding.filter(place => place.slot.key.length === length);
      const likely = alike.length > 1 ? alike.filter(place => error.cause.includes(`'${place.slot.get()}'`)) : alike;
      if (likely.length === 1) return likely[0];
    }
    return null;
  }
}
