// Which inputs the form shows: those that the job gives, that such a job usually has, or that its checks ask for.
import { lastWord } from "./fields.js";
import { homeOf, root } from "./job.js";
import { isBlock, namesIn, spelling, within } from "./slots.js";
import { state } from "./store.js";

// These are the layout of a job's file, which is the same under every code.
export const NAMED = { section: "sections", material: "materials" };
export const HEAD = ["format", "title", "code", "project", "amendments", "office", "members", ...Object.values(NAMED)];
const IN_PLACE_OF_ACTIONS = ["beam", "loads"];
export const blockOf = key => key.split(".")[0];

// `asked` are the keys that the last result lacked. Those that the user has added or typed in are kept with the job.
export class Wanted {
  constructor(inputs, asked) {
    this.inputs = inputs;
    this.asked = asked;
    this.blocks = Map.groupBy(inputs.fields, spec => blockOf(spec.key));
  }

  // The slot of a block's keys, which a job may have listed under a name.
  slotOf(name, member) {
    const home = homeOf(name, member);
    const called = Object.hasOwn(NAMED, name) && typeof home.get() === "string" && home.get().trim();
    return called ? { ...within(within(root, NAMED[name]), called, { stays: true }), caller: home } : home;
  }

  isPresent(name) {
    const wanted = [...state.job.shown, ...this.asked].some(key => blockOf(key) === name);
    return (
      wanted || Boolean(namesIn(homeOf(name).get()).length || (!isBlock(homeOf(name).get()) && homeOf(name).get()))
    );
  }

  isShown(spec) {
    const name = blockOf(spec.key);
    const word = lastWord(spec.key);
    const slot = this.slotOf(name);
    if (
      within(slot, word).get() !== undefined ||
      [...state.job.shown, ...this.asked].some(key => `${key}.`.startsWith(`${spec.key}.`))
    )
      return true;
    if (name === "section") {
      const thickness = within(slot, "nominal_thickness").get() ? "coating" : "base_thickness";
      return this.isPresent(name) && ["shape", thickness, ...(this.shape()?.needs ?? [])].includes(word);
    }
    if (!spec.offeredWith || !this.isPresent(spec.offeredWith)) return false;
    return !(name === "actions" && IN_PLACE_OF_ACTIONS.some(other => this.isPresent(other)));
  }

  shape(typed = within(this.slotOf("section"), "shape").get()) {
    const word = spelling(String(typed ?? ""));
    const synonyms = this.blocks.get("section")?.find(spec => spec.key === "section.shape")?.synonyms;
    return this.inputs.shapes[synonyms?.[word] ?? word];
  }

  suits(word, shape = this.shape()) {
    const sizes = each => [...each.needs, ...each.may];
    return (
      !shape ||
      sizes(shape).includes(word) ||
      !Object.values(this.inputs.shapes).some(other => sizes(other).includes(word))
    );
  }

  // Sizes that the new shape lacks are put aside, and come back with a shape that has them.
  changeShape(typed) {
    const slot = this.slotOf("section");
    const shape = this.shape(typed);
    const aside = (state.job.aside[slot.id] ??= {});
    for (const word of this.blocks.get("section").map(spec => lastWord(spec.key))) {
      const size = within(slot, word);
      if (size.get() !== undefined && !this.suits(word, shape)) {
        aside[word] = size.get();
        size.set(undefined);
      } else if (size.get() === undefined && word in aside && this.suits(word, shape)) {
        size.set(aside[word]);
        delete aside[word];
      }
    }
    state.job.shown = state.job.shown.filter(key => blockOf(key) !== "section" || this.suits(lastWord(key), shape));
  }
}
