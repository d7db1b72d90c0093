// Draws the form from the inputs that the clause files state.
import { button, byId, capitalised, chooseFiles, el, fill, keepingFocus, removeButton, select } from "./dom.js";
import { field, fits, lastWord, nameOf, said, stray } from "./fields.js";
import { addAmendment, chooseMember, homeOf, memberName, members, root } from "./job.js";
import { parts, rows } from "./lists.js";
import { pick } from "./picker.js";
import { isBlock, item, listOf, namesIn, readAs, spelling, within } from "./slots.js";
import { contentOf, keep, state } from "./store.js";
import { blockOf, NAMED, Wanted } from "./wanted.js";

const HEAD = ["format", "title", "code", "project", "amendments", "office", "members", ...Object.values(NAMED)];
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
    this.wanted = new Wanted(inputs, asked);
    const signature = JSON.stringify([
      memberName(),
      [...this.wanted.blocks].map(
        ([name, specs]) => this.wanted.isPresent(name) && specs.map(spec => this.wanted.isShown(spec)),
      ),
    ]);
    if (signature === this.signature) return;
    this.signature = signature;
    this.places = [];
    keepingFocus(byId("form"), () =>
      fill(
        byId("form"),
        this.head(),
        [...this.wanted.blocks.keys()].map(name => this.block(name)),
        this.foot(),
      ),
    );
  }

  redraw(focus) {
    keep();
    this.kept.clear();
    this.signature = "";
    this.draw();
    if (focus)
      [...byId("form").querySelectorAll("[name]")].find(each => `${each.name}.`.startsWith(`${focus}.`))?.focus();
  }

  // Notes where a slot is drawn, so that what the server says of it can be shown there.
  placed(slot, element, input = "") {
    this.places.push({ slot, element, input });
    return element;
  }

  field(slot, spec, options = {}, input = spec.key) {
    if (!fits(slot.get(), spec)) return this.stray(slot);
    const perMetre =
      spec.perMetre && this.wanted.shape()?.perMetre ? { unit: `${spec.unit}/m`, unitText: `${spec.unitText}/m` } : {};
    const onSet = value => {
      if (!state.job.shown.includes(input) && this.wanted.blocks.has(blockOf(input))) state.job.shown.push(input); // or it would go when it is emptied
      if (input !== "section.shape") return;
      this.asked = [];
      this.wanted.changeShape(value);
      queueMicrotask(() => this.redraw()); // once the shape itself is set
    };
    if (!this.kept.has(slot.id))
      this.kept.set(
        slot.id,
        field(slot, { ...spec, ...perMetre, isPoints: input === "section.points" }, { ...options, onSet }),
      );
    return this.placed(slot, this.kept.get(slot.id), input);
  }

  stray(slot, label) {
    return this.placed(
      slot,
      stray(slot, () => this.redraw(), label),
    );
  }

  strays(slot, known) {
    return namesIn(slot.get())
      .filter(name => !has(known, name))
      .map(name => this.stray(within(slot, name)));
  }

  group(slot, attributes, legend, ...children) {
    return this.placed(
      slot,
      el("fieldset", attributes, el("legend", {}, legend), said(`group-${slot.id}`), children),
      attributes["data-input"],
    );
  }

  head() {
    const labels = Object.fromEntries(this.codes.map(code => [code.id, code.title]));
    const member = members().get(memberName());
    const project = readAs(within(root, "project"), value =>
      typeof value === "string" && value ? { name: value } : value,
    );
    const known = [...HEAD, ...this.wanted.blocks.keys()];
    const titleBlock = el(
      "details",
      { open: this.projectOpen, ontoggle: () => (this.projectOpen = titleBlock.open) },
      el("summary", {}, "Title block"),
      this.inputs.project.map(key => this.field(within(project, key), { key, isText: true }, {}, "")),
      this.strays(project, this.inputs.project),
    );
    return el(
      "div",
      { class: "head" },
      this.field(within(root, "title"), { key: "title", isText: true }),
      this.field(homeOf("code"), { key: "code", choices: Object.keys(labels), labels, isText: true }),
      titleBlock,
      this.strays(root, known),
      member && [
        el(
          "div",
          { class: "field wide" },
          el("label", { for: "member" }, "Member"),
          select(
            [...members().keys()].map(name => [name, name]),
            memberName(),
            chooseMember,
            { id: "member" },
          ),
        ),
        this.field(within(member, "title"), { key: "title", isText: true }, { label: "Its title" }),
        this.strays(member, [...known.filter(name => name !== "project"), "name"]),
      ],
    );
  }

  block(name) {
    const specs = this.wanted.blocks.get(name);
    const slot = this.wanted.slotOf(name);
    const shown = specs.filter(spec => this.wanted.isShown(spec));
    if (!shown.length && !this.wanted.isPresent(name)) return null;
    if (slot.get() && !isBlock(slot.get())) return this.stray(slot);
    const remove = () => {
      (slot.caller ?? slot).set(undefined);
      [state.job.shown, this.asked] = [state.job.shown, this.asked].map(keys =>
        keys.filter(key => blockOf(key) !== name),
      );
      this.redraw();
    };
    const names =
      slot.caller &&
      [...new Set([...namesIn(within(root, NAMED[name]).get()), slot.caller.get()])].map(each => [each, each]);
    return this.group(
      slot,
      { class: "block" },
      nameOf(name),
      specs[0].feature && el("p", { class: "note" }, capitalised(specs[0].feature)),
      names &&
        this.placed(
          slot.caller,
          el(
            "div",
            { class: "field" },
            el("label", { for: `called-${name}` }, "Called"),
            select(
              names,
              slot.caller.get(),
              value => {
                slot.caller.set(value);
                this.redraw();
              },
              { id: `called-${name}` },
            ),
            said(`called-${name}`),
          ),
        ),
      (slot.shared || slot.caller?.shared) &&
        el("p", { class: "note shared" }, "Other members share this, and change with it."),
      shown.map(spec => this.input(within(slot, lastWord(spec.key)), spec)),
      this.strays(
        slot,
        specs.map(spec => lastWord(spec.key)),
      ),
      el(
        "div",
        { class: "corner" },
        shown.length < specs.length &&
          button("More", () => this.chooseInput(specs), { class: "quiet", "aria-label": `More inputs for ${name}` }),
        this.wanted.isPresent(name) && !(name in NAMED) && removeButton(`the block ${name}`, remove),
      ),
    );
  }

  input(slot, spec) {
    return spec.columns ? rows(this, slot, spec) : spec.parts ? parts(this, slot, spec) : this.field(slot, spec);
  }

  foot() {
    const listed = within(root, "amendments");
    const office = within(root, "office");
    const add = () => chooseFiles(async ([file]) => addAmendment(file.name, await contentOf(file)));
    return el(
      "div",
      { class: "foot" },
      listOf(listed.get()).map((_, at) => this.stray(item(listed, at), "Amendment")),
      office.get() && this.stray(office, "Office"),
      el(
        "p",
        { class: "buttons" },
        button("Add an input or a feature", () => this.chooseInput(this.inputs.fields), { id: "add-input" }),
        button("Add an amendment", add),
      ),
    );
  }

  chooseInput(specs, row) {
    const hidden = row
      ? specs
      : specs.filter(
          spec =>
            !this.wanted.isShown(spec) && (blockOf(spec.key) !== "section" || this.wanted.suits(lastWord(spec.key))),
        );
    pick(
      "Add an input",
      hidden.map(spec => ({
        group: [nameOf(blockOf(spec.key)), spec.feature].filter(Boolean).join(": "),
        title: nameOf(lastWord(spec.key)),
        detail: [capitalised(spec.means), spec.assumes && `Unless it is given: ${spec.assumes}`]
          .filter(Boolean)
          .join(". "),
        use: () => {
          state.job.shown.push(spec.key);
          this.redraw(within(row ?? this.wanted.slotOf(blockOf(spec.key)), lastWord(spec.key)).id);
        },
      })),
    );
  }
}
