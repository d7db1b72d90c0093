// The open job: its text and values, the files that it names, and opening and saving it.
import { byId, button, chooseFiles, el, saveFile, say, verdict } from "./dom.js";
import { pick } from "./picker.js";
import { ask, askOnce } from "./server.js";
import { item, listOf, namesIn, spelling, within } from "./slots.js";
import {
  bytesOf,
  contentOf,
  contents,
  keep,
  keepContent,
  keepContents,
  listIfUnsaved,
  state,
  unsavedJobs,
} from "./store.js";

const listeners = [];
export const onJobChange = listener => listeners.push(listener);

function keepJob() {
  keep();
  byId("job-name").textContent = state.job.name + (state.job.saved ? "" : " (not saved)");
}

// `replaced` says that the change came from outside the form.
export function jobChanged({ replaced = false } = {}) {
  keepJob();
  for (const listener of listeners) listener({ replaced });
}

export function editJob(changes, how) {
  const before = state.job.version;
  Object.assign(state.job, changes, { saved: false, version: crypto.randomUUID(), changed: Date.now() });
  listIfUnsaved(state.job, before ?? "");
  jobChanged(how);
}

export const root = {
  id: "",
  key: "",
  stays: true,
  get: () => state.job.tree,
  set: tree => editJob({ tree }),
};

export function members() {
  const listed = within(root, "members");
  const value = listed.get();
  if (Array.isArray(value))
    return new Map(
      value.map((_, at) => {
        const slot = item(listed, at);
        const name = String(within(slot, "name").get() ?? slot.id);
        return [name, { ...slot, key: `${slot.key}.${name}` }];
      }),
    );
  return new Map(namesIn(value).map(name => [name, within(listed, name, { stays: true })]));
}

export const memberName = () => (members().has(state.job.member) ? state.job.member : [...members().keys()][0]);

export function chooseMember(member) {
  Object.assign(state.job, { member, shown: [] });
  jobChanged({ replaced: true });
}

// Where the chosen member gets a key from: its own block, or else the one that the file shares.
export function homeOf(name, member = members().get(memberName())) {
  const shared = within(root, name, { stays: Boolean(member) });
  const own = member && within(member, name, { stays: true });
  return own && (own.get() !== undefined || shared.get() === undefined) ? own : shared;
}

export function codeOf(codes) {
  const plain = id => spelling(String(id ?? "")).replace(/[_/]/g, "");
  return codes.find(code => plain(code.id) === plain(homeOf("code").get()))?.id;
}

export async function jobRequest() {
  const { asText, text, tree, files } = state.job;
  return { job: asText ? text : tree, files: await contents(files) };
}

export async function textOf({ asText, text, tree, moves }) {
  return asText ? text : (await ask("/page/write", { tree, text, moves })).text;
}

export async function showAs(asText) {
  const job = state.job;
  const before = job.asText ? job.text : job.tree;
  if (asText === job.asText) return;
  const found = asText ? { text: await textOf(job) } : await ask("/page/read", { text: job.text });
  if (before !== (job.asText ? job.text : job.tree)) return showAs(asText); // it was edited meanwhile
  if (!asText && !found.tree) throw new Error("The form can show only a file that is sound YAML. Mend the text first.");
  Object.assign(job, found, { asText, moves: [] });
  jobChanged({ replaced: true });
}

// The values that the text now has, for the screens that ask after its code or its members.
export async function readText() {
  const job = state.job;
  const text = job.text;
  const { tree } = job.asText ? await ask("/page/read", { text }) : job;
  if (job.asText && job.text === text) job.tree = tree;
}

function replaceJob(job) {
  const old = state.job;
  if (old && !old.saved) {
    listIfUnsaved(old);
    say(`${old.name} was not saved. It is kept under Examples.`);
  }
  state.job = job;
  jobChanged({ replaced: true });
  byId("form").scrollTop = byId("text").scrollTop = 0;
}

async function openJob(name, read, beside) {
  const { text, tree } = await ask("/page/read", read);
  replaceJob({ name, text, tree, asText: !tree, saved: true, files: await keepContents(beside), shown: [], aside: {} });
}

export async function openExample(id) {
  const { name, text, files } = await ask("/page/example", { name: id });
  await openJob(name, { text }, files);
}

// The job, with any files that it names.
export async function openFiles(files) {
  const all = Object.fromEntries(await Promise.all(files.map(async file => [file.name, await contentOf(file)])));
  const jobs = [];
  const readable = files.length === 1 ? /\.(ya?ml|json|txt)$/i : /\.(ya?ml|json)$/i;
  for (const name of Object.keys(all).filter(name => readable.test(name))) {
    const keys = namesIn((await ask("/page/read", { name, files: { [name]: all[name] } })).tree).map(spelling);
    if (keys.includes("amends") && files.length === 1) return addAmendment(name, all[name]);
    if ((files.length === 1 && !heldAs(name)) || keys.some(key => ["code", "members"].includes(key))) jobs.push(name);
  }
  if (!jobs.length && files.every(file => heldAs(file.name))) {
    for (const [name, content] of Object.entries(all)) await attach(name, content);
    jobChanged({ replaced: true });
    return say(`The job now has your new copy of ${Object.keys(all).join(", ")}.`);
  }
  if (jobs.length !== 1) throw new Error("Choose one job, with any files that it names. A table goes under Tables.");
  const { [jobs[0]]: own, ...beside } = all;
  await openJob(jobs[0], { name: jobs[0], files: { [jobs[0]]: own } }, beside);
}

const heldAs = name => Object.keys(state.job.files).find(held => held.toLowerCase() === name.toLowerCase());
export const detach = name => delete state.job.files[heldAs(name)];

export async function attach(name, content) {
  const id = await keepContent(content);
  detach(name);
  state.job.files[name] = id;
  if (state.job.version) listIfUnsaved(state.job);
}

// The job's copy may be the only one, if it came from an example or from the Rules screen.
export const heldFiles = () =>
  Object.keys(state.job.files).map(name =>
    button(name, async () => saveFile(name, bytesOf((await contents(state.job.files))[name])), {
      "aria-label": `Save ${name}`,
    }),
  );

export const baseName = path => String(path).trim().split(/[\\/]/).at(-1);

const names = file => path => baseName(path).toLowerCase() === file.toLowerCase();
export const listsAmendment = name => Boolean(name) && listOf(within(root, "amendments").get()).some(names(name));

export async function addAmendment(name, content, inPlaceOf = name) {
  await showAs(false);
  await attach(name, content);
  const slot = within(root, "amendments");
  const ousted = !names(name)(inPlaceOf) && listsAmendment(inPlaceOf);
  const listed = listOf(slot.get()).filter(path => !(ousted && names(inPlaceOf)(path)));
  if (ousted) detach(inPlaceOf);
  slot.set(listed.some(names(name)) ? listed : [...listed, name]);
  jobChanged({ replaced: true });
  say(`The job now lists ${name}${ousted ? `, in place of ${inPlaceOf}` : ""}. Keep that file beside the job's.`);
}

// Stands in place of a result, and offers what would mend the fault.
export function noResult(error, { retry, give = attach } = {}) {
  const choose = () =>
    chooseFiles(async ([file]) => {
      if (file.name.toLowerCase() !== error.missing_file.toLowerCase())
        throw new Error(`That is ${file.name}, not ${error.missing_file}.`);
      await give(file.name, await contentOf(file));
      jobChanged({ replaced: true });
    });
  return verdict(
    "no_result",
    el("p", { class: "message" }, error.message),
    error.missing_file
      ? button(`Choose ${error.missing_file}`, choose)
      : !error.cause && retry && button("Try again", retry),
  );
}

async function saveJob() {
  const job = state.job;
  const { version } = job;
  saveFile(job.name, await textOf(job));
  job.saved = version === job.version;
  if (job.version) listIfUnsaved(job);
  keepJob();
  if (heldFiles().length) say(["The job needs these files as they are here. Press one to save it: ", heldFiles()]);
}

async function chooseExample() {
  const when = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
  const earlier = unsavedJobs()
    .filter(job => job.version !== state.job.version)
    .map(job => ({
      group: "Your earlier work, not saved",
      title: String(job.tree?.title || job.name),
      detail: `${job.name}, changed ${when.format(job.changed)}`,
      use: () => replaceJob(job),
    }));
  const shipped = (await askOnce("/page/examples")).map(each => ({
    group: "Examples",
    title: each.title,
    detail: each.about,
    use: () => openExample(each.name),
  }));
  pick("Start from", [...earlier, ...shipped]);
}

export function startJobs() {
  byId("examples").onclick = chooseExample;
  byId("open").onclick = () => chooseFiles(openFiles, { several: true });
  byId("save").onclick = saveJob;
  for (const page of [document, ...[...document.querySelectorAll("iframe")].map(frame => frame.contentDocument)])
    page.addEventListener("keydown", event => {
      if (!((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s")) return;
      event.preventDefault();
      saveJob();
    });
}
