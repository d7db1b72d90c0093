// Draws the form from the inputs that the clause files state.
import { button, byId, capitalised, chooseFiles, el, fill, keepingFocus, removeButton, select, spaced } from "./dom.js";
import { field, fits, lastWord, nameOf, said, stray } from "./fields.js";
import { addAmendment, baseName, detach, heldFiles, homeOf, memberName, members, root } from "./job.js";
import { parts, rows } from "./lists.js";
import { memberTools, sharing } from "./members.js";
import { pick } from "./picker.js";
import { isBlock, item, listOf, namesIn, readAs, spelling, within } from "./slots.js";
import { contentOf, keep, state } from "./store.js";
import { blockOf, HEAD, NAMED, Wanted } from "./wanted.js";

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

  stray(slot, label, onRemove = () => {}) {
    const removed = () => {
      onRemove();
      this.redraw();
    };
    return this.placed(slot, stray(slot, removed, label));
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
    const ownCode = member && homeOf("code").id !== "code";
    const code = this.field(
      homeOf("code"),
      { key: "code", choices: Object.keys(labels), labels, isText: true },
      { label: ownCode ? "Its code" : "Code" },
    );
    return el(
      "div",
      { class: "head" },
      this.field(within(root, "title"), { key: "title", isText: true }),
      !ownCode && code,
      titleBlock,
      this.strays(root, known),
      memberTools(),
      member && [
        ownCode && code,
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
    const member = members().get(memberName());
    const own = within(member ?? root, name);
    const others = member ? sharing(each => this.wanted.slotOf(name, each)) : [];
    const remove = () => {
      if (others.length)
        own.set({}); // they keep theirs
      else slot.set(undefined);
      [state.job.shown, this.asked] = [state.job.shown, this.asked].map(keys =>
        keys.filter(key => blockOf(key) !== name),
      );
      this.redraw();
    };
    const giveOwn = called => {
      own.set(called || slot.get() || {});
      this.redraw();
    };
    return this.group(
      slot,
      { class: "block" },
      nameOf(name),
      specs[0].feature && el("p", { class: "note" }, capitalised(specs[0].feature)),
      Object.hasOwn(NAMED, name) && this.caller(name, slot, giveOwn),
      others.length > 0 &&
        el(
          "p",
          { class: "note shared" },
          `A change below is also made to ${others.slice(0, 5).join(", ")}`,
          others.length > 5 ? ` and ${others.length - 5} more. ` : ". ",
          button(`Give ${memberName()} its own`, () => giveOwn(), {
            class: "quiet",
            "aria-label": `Give ${memberName()} its own ${spaced(name)}`,
          }),
        ),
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

  // The choice of a block that the job lists under a name.
  caller(name, slot, choose) {
    const called = slot.caller?.get().trim() ?? "";
    const names = [...new Set([...namesIn(within(root, NAMED[name]).get()), called])].filter(Boolean);
    const id = `called-${name}`;
    if (!names.length) return null;
    const made = el(
      "div",
      { class: "field" },
      el("label", { for: id }, "Called"),
      select([...names.map(each => [each, each]), ["", "as given here"]], called, choose, { id }),
      said(id),
    );
    return slot.caller ? this.placed(slot.caller, made) : made;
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
      listOf(listed.get()).map((path, at) => this.stray(item(listed, at), "Amendment", () => detach(baseName(path)))),
      office.get() && this.stray(office, "Office"),
      heldFiles().length > 0 && el("p", { class: "buttons held" }, "Save the job's copy of", heldFiles()),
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
