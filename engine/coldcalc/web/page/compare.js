// The Compare screen: the open job under other codes or methods, or beside other jobs.
import {
  button,
  byId,
  capitalised,
  chooseFiles,
  el,
  fill,
  keepingFocus,
  removeButton,
  select,
  spaced,
  working,
} from "./dom.js";
import {
  chooseMember,
  codeOf,
  jobRequest,
  memberName,
  members,
  noResult,
  onJobChange,
  readText,
  textOf,
} from "./job.js";
import { askOnce, askText, downloads, follower } from "./server.js";
import { Sheet } from "./sheet.js";
import { contentOf, contents, keep, keepContent, state } from "./store.js";

export function compareScreen(codes) {
  const sheet = new Sheet("compare-sheet");
  const chosen = state.compare;
  const toggled = (list, word, on) => (on ? [...list, word] : list.filter(each => each !== word));
  const compared = () => codes.map(code => code.id).filter(id => id === codeOf(codes) || !chosen.without.includes(id));
  let methods = [];
  let drawnFor;
  const offer = () => JSON.stringify([methods, codeOf(codes), [...members().keys()]]);

  async function request() {
    const { job, files } = await jobRequest();
    const others = Object.keys(chosen.others);
    const share = chosen.deadShare.trim();
    if (!share || !(share >= 0 && share <= 100))
      throw Object.assign(new Error("Give the dead share as a percentage from 0 to 100."), { cause: true });
    const ticked = chosen.methods.filter(method => methods.includes(method));
    if (!others.length && !ticked.length && compared().length < 2)
      throw Object.assign(new Error("Tick another code or a method, or add a job."), { cause: true });
    // Beside other jobs it is headed by its file's name, as they are.
    const { name } = state.job;
    const named =
      others.length && ![...others, ...Object.keys(files)].some(each => each.toLowerCase() === name.toLowerCase());
    return {
      job: named ? name : job,
      other_jobs: others,
      files: { ...files, ...(await contents(chosen.others)), ...(named && { [name]: await textOf(state.job) }) },
      codes: compared(),
      dead_share: share / 100,
      methods: ticked,
      member: memberName(),
    };
  }

  const follow = follower({
    waiting: () => {
      sheet.mark("empty");
      fill(byId("compare-state"), working());
    },
    done: page => {
      fill(byId("compare-state"));
      sheet.show(page, { fromTheTop: true });
    },
    failed: error => fill(byId("compare-state"), noResult(error, { retry: refresh })),
  });

  async function work(signal) {
    await readText();
    const offered = await Promise.all(compared().map(code => askOnce("/page/inputs", { code })));
    methods = [...new Set(offered.flatMap(inputs => inputs.methods))];
    if (drawnFor !== offer()) drawChoices();
    return askText("/api/compare", { ...(await request()), output: "html" }, signal);
  }

  function drawChoices() {
    const change = () => {
      keep();
      drawChoices();
      refresh();
    };
    const tick = (words, checked, use, disabled) =>
      el(
        "label",
        { class: "tick" },
        el("input", {
          type: "checkbox",
          checked,
          disabled,
          onchange: event => {
            use(event.target.checked);
            change();
          },
        }),
        words,
      );
    const group = (legend, ...children) => el("fieldset", { class: "block" }, el("legend", {}, legend), children);
    const own = codeOf(codes);
    drawnFor = offer();
    keepingFocus(byId("compare-choices"), () =>
      fill(
        byId("compare-choices"),
        members().size > 0 &&
          el(
            "label",
            { class: "stacked" },
            "Member",
            select(
              [...members().keys()].map(name => [name, name]),
              memberName(),
              chooseMember,
            ),
          ),
        group(
          "Codes",
          codes.map(code =>
            tick(
              code.title + (code.id === own ? " (the job's own)" : ""),
              compared().includes(code.id),
              on => (chosen.without = toggled(chosen.without, code.id, !on)),
              code.id === own,
            ),
          ),
        ),
        methods.length > 0 &&
          group(
            "Also by another method",
            methods.map(method =>
              tick(
                capitalised(spaced(method)),
                chosen.methods.includes(method),
                on => (chosen.methods = toggled(chosen.methods, method, on)),
              ),
            ),
          ),
        group(
          "Other jobs",
          el("p", { class: "note" }, "Such as a section that is offered in place of this one."),
          Object.keys(chosen.others).map(name =>
            el(
              "p",
              { class: "file" },
              name,
              removeButton(name, () => {
                delete chosen.others[name];
                if (!Object.keys(chosen.others).length && compared().length < 2) chosen.without = [];
                change();
              }),
            ),
          ),
          el(
            "p",
            { class: "buttons" },
            button("Add a job", () => chooseFiles(addJobs, { several: true })),
            button("Add a copy of this one", addCopy),
          ),
        ),
        group(
          "Unfactored load",
          el("p", { class: "note" }, "It sets the characteristic load that each code allows. The rest is imposed."),
          el(
            "div",
            { class: "field" },
            el("label", { for: "dead-share" }, "Dead share"),
            el(
              "span",
              { class: "quantity" },
              el("input", {
                id: "dead-share",
                value: chosen.deadShare,
                oninput: event => {
                  chosen.deadShare = event.target.value;
                  keep();
                  refresh();
                },
              }),
              el("span", { class: "unit" }, "%"),
            ),
          ),
        ),
      ),
    );
  }

  async function addJobs(files) {
    if (!Object.keys(chosen.others).length) chosen.without = codes.map(code => code.id); // two jobs are set under one code, unless asked
    for (const file of files) chosen.others[file.name] = await keepContent(await contentOf(file));
    keep();
    drawChoices();
    refresh();
  }

  // The open job can then be changed, and set beside what it was.
  async function addCopy() {
    const stem = state.job.name.replace(/\.\w+$/, "");
    let number = 1;
    while (`${stem} copy ${number}.yaml` in chosen.others) number++;
    await addJobs([new File([await textOf(state.job)], `${stem} copy ${number}.yaml`)]);
  }

  let outOfDate = true;
  function refresh() {
    outOfDate = byId("compare-screen").hidden;
    if (outOfDate) sheet.mark("empty");
    follow(outOfDate ? null : work);
  }

  onJobChange(() => {
    byId("compare-screen").hidden || drawChoices();
    refresh();
  });
  downloads(byId("compare-downloads"), ["html", "json"], "/api/compare", request);
  return {
    show: () => {
      drawChoices();
      outOfDate && refresh();
    },
    drop: addJobs,
  };
}
