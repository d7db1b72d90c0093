// The amendment that is being written. It lives in this page alone until it is saved, and the shipped rules never change.
import {
  byId,
  capitalised,
  el,
  fill,
  keepingFocus,
  removeButton,
  saveFile,
  say,
  select,
  spaced,
  verdict,
  working,
} from "./dom.js";
import { addAmendment, attach, jobChanged, jobRequest, listsAmendment, noResult, onJobChange } from "./job.js";
import { ask, follower } from "./server.js";
import { keep, state } from "./store.js";

const PAUSE = 350; // ms of no typing before the rules are compiled
const blank = () => ({ name: "", reason: "", usedAs: "", edits: {} });
const squeezed = text => text.replace(/\s+/g, "");

export class Draft {
  constructor() {
    this.follow = follower({
      delay: PAUSE,
      waiting: () => this.say(working("Checking the amendment…")),
      done: found => this.showEffect(found),
      failed: error =>
        this.say(
          error.cause
            ? verdict("not_valid", el("p", { class: "message" }, error.cause))
            : noResult(error, { retry: () => this.test() }),
        ),
    });
    for (const key of ["name", "reason"])
      byId(`draft-${key}`).oninput = event => {
        this.own[key] = event.target.value;
        fill(byId("draft-error"));
        this.keep();
      };
    byId("draft-save").onclick = event =>
      this.finish(event.target, async ({ name, text }) => {
        saveFile(name, text);
        const used = listsAmendment(this.own.usedAs) && this.own.usedAs;
        if (!used && !listsAmendment(name)) this.own.usedAs = name;
        this.keep();
        if (used !== name) return say(`Saved ${name}. A job uses it by listing it under amendments.`);
        await attach(name, text); // or the page would check one thing, and the saved files another
        jobChanged({ replaced: true });
        say(`Saved ${name}. The open job lists it, and now has this copy.`);
      });
    byId("draft-use").onclick = event =>
      this.finish(event.target, async ({ name, text }) => {
        if (listsAmendment(name) && name !== this.own.usedAs)
          throw Object.assign(new Error(`The job has another ${name}. Give this its own name.`), { key: "name" });
        await addAmendment(name, text, this.own.usedAs || name);
        this.own.usedAs = name;
        this.keep();
        location.hash = "#check";
      });
    onJobChange(() => this.own && this.test());
  }

  of(code) {
    this.code = code;
    this.own = state.drafts[code] ?? blank();
    for (const key of ["name", "reason"]) byId(`draft-${key}`).value = this.own[key];
    this.changed();
  }

  // One that was never begun is not kept, since it would take the place of another tab's.
  keep() {
    if (Object.keys(this.own.edits).length) state.drafts[this.code] = this.own;
    keep();
  }

  edit(parts, focus = false) {
    this.parts = parts;
    const hint = "Press Edit beside a formula, a limit or a table. The change goes into an amendment file of your own.";
    fill(
      byId("editor"),
      parts.length
        ? parts.map(part =>
            el(
              "fieldset",
              { class: "block" },
              el("legend", {}, capitalised(part.label)),
              part.values.map(value => this.control(part, value)),
            ),
          )
        : el("p", { class: "note" }, hint),
    );
    if (focus) byId("editor").querySelector("textarea, select").focus();
  }

  control(part, { key, text, isFormula, choices }) {
    const id = JSON.stringify(part.address);
    const typeset = el("div", { class: "typeset" });
    const was = el("small", {});
    const typesetter = follower({
      waiting: () => typeset.classList.add("stale"),
      done: ({ html }) => {
        fill(typeset, el("span", { html }));
        typeset.classList.remove("stale");
        box.ariaInvalid = false;
      },
      failed: error => {
        fill(typeset, el("p", { class: "message error" }, error.cause ?? error.message));
        typeset.classList.remove("stale");
        box.ariaInvalid = true;
      },
    });
    const show = now => {
      was.textContent = squeezed(now) === squeezed(text) ? "" : `Was: ${text}`;
      if (isFormula && now.trim() !== "otherwise") typesetter(signal => ask("/page/formula", { text: now }, signal));
      else {
        typesetter(null);
        fill(typeset);
      }
    };
    const set = now => {
      const edit = (this.own.edits[id] ??= { address: part.address, label: part.label, was: {}, now: {} });
      if (squeezed(now) === squeezed(text)) {
        delete edit.was[key];
        delete edit.now[key];
      } else {
        edit.was[key] = text;
        edit.now[key] = now.trim().replace(/\s+/g, " ");
      }
      if (!Object.keys(edit.now).length) delete this.own.edits[id];
      show(now);
      this.changed();
    };
    const now = this.own.edits[id]?.now[key] ?? text;
    const box = choices
      ? select(
          choices.map(each => [each, spaced(each)]),
          now,
          set,
        )
      : el(
          "textarea",
          {
            rows: Math.ceil(now.length / 40),
            spellcheck: "false",
            class: isFormula && "formula",
            oninput: () => set(box.value),
          },
          now,
        );
    show(now);
    return [
      el("label", { class: "stacked" }, key.includes("_") || "row" in part.address ? key : capitalised(key), box),
      typeset,
      was,
    ];
  }

  changed() {
    const edits = Object.entries(this.own.edits);
    this.keep();
    byId("draft").hidden = !edits.length;
    keepingFocus(byId("edits"), () =>
      fill(
        byId("edits"),
        edits.map(([id, edit]) =>
          el(
            "li",
            { class: "file" },
            el(
              "span",
              {},
              el("b", {}, `${edit.address.clause}, ${edit.label}`),
              Object.values(edit.now).map(now => el("code", {}, now)),
            ),
            removeButton(`the change to ${edit.label}`, () => {
              delete this.own.edits[id];
              if (edits.length === 1) Object.assign(this.own, blank()); // the next is another amendment
              this.edit(this.parts);
              this.of(this.code);
            }),
          ),
        ),
      ),
    );
    this.test();
  }

  request() {
    return {
      code: this.code,
      edits: Object.values(this.own.edits).map(({ address, was, now }) => ({ address, was, now })),
    };
  }

  test() {
    const work = async signal =>
      ask("/page/trial", { ...(await jobRequest()), ...this.request(), in_place_of: this.own.usedAs }, signal);
    this.say();
    this.follow(byId("draft").hidden || byId("rules-screen").hidden ? null : work);
  }

  say(...words) {
    fill(byId("draft-state"), words);
    fill(byId("effect"));
  }

  showEffect({ warnings, effects, unworked }) {
    const table = ([head, ...rows]) =>
      el(
        "table",
        { class: "effect" },
        el(
          "tr",
          {},
          head.map(html => el("th", { html })),
        ),
        rows.map(row =>
          el(
            "tr",
            {},
            row.map(html => el("td", { html })),
          ),
        ),
      );
    const note = words => el("p", { class: "note" }, words);
    this.say(verdict("valid", "It reads, its units agree, and its cases meet."));
    fill(
      byId("effect"),
      warnings.map(words => el("p", { class: "banner" }, capitalised(words))),
      el("h3", {}, "What it does to the open job"),
      listsAmendment(this.own.usedAs) &&
        el(
          "p",
          { class: "banner" },
          `The job lists ${this.own.usedAs}, a copy of this draft as it was. Use the draft again to take its place. `,
          "Before means with neither.",
        ),
      unworked
        ? el("p", { class: "message error" }, `The open job cannot be worked with it. ${unworked}`)
        : !effects.length && note("Nothing: the open job is under another code."),
      effects.map(effect => [
        effect.member && el("h4", {}, effect.member),
        effect.dropped.map(title => el("p", { class: "banner" }, `${title} is no longer checked.`)),
        effect.changed ? table(effect.html) : note("No capacity or check changes."),
      ]),
    );
  }

  async finish(pressed, use) {
    if (pressed.ariaBusy) return;
    const whole = () => ({ ...this.request(), name: this.own.name, reason: this.own.reason });
    const [sent, job] = [JSON.stringify(whole()), state.job];
    try {
      pressed.ariaBusy = "true";
      fill(byId("draft-error"));
      const file = await ask("/page/amendment", whole());
      if (sent !== JSON.stringify(whole()) || job !== state.job)
        throw new Error("The draft or the open job changed meanwhile. Press the button again.");
      await use(file);
    } catch (error) {
      fill(byId("draft-error"), error.cause ?? error.message);
      byId(`draft-${error.key}`)?.focus();
    } finally {
      pressed.ariaBusy = null;
    }
  }
}
