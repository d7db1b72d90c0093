// All that the user has entered, kept in the browser so that a reload loses nothing.
import { say } from "./dom.js";

const KEY = "coldcalc-1";
const UNSAVED = `${KEY} unsaved`;
const MOST_UNSAVED = 10;
const LARGEST_FILE = 18e6; // bytes, which fill a request once they are encoded
const UNUSED_FOR = 30 * 24 * 3600e3; // ms after which a file that nothing names is forgotten
const fresh = {
  job: null,
  depth: "standard",
  drafts: {},
  compare: { without: [], methods: [], others: {}, deadShare: "25" },
  rules: { code: "", record: "", line: "", search: "", governing: "" },
  table: {
    files: {},
    roles: {},
    example: null,
    withOpenJob: false,
    code: "",
    cases: "",
    sheet: "",
    view: "members",
    by: "",
    down: true,
    filter: "",
  },
};

function stored(storage, key = KEY) {
  try {
    return JSON.parse(window[storage].getItem(key));
  } catch {
    return null;
  }
}

// Each tab has its own, and a new tab takes up the last.
export const state = { ...fresh, ...(stored("sessionStorage") ?? stored("localStorage")) };

let warned = false;
function cannotKeep() {
  if (!warned)
    say("This browser cannot keep your work. Save the job before you reload or close the page.", { stays: true });
  warned = true;
}

function store(storage, key, value) {
  try {
    window[storage].setItem(key, JSON.stringify(value));
  } catch {
    cannotKeep();
  }
}

const changedFrom = (before, now) =>
  Object.fromEntries(Object.entries(now).filter(([key, part]) => JSON.stringify(part) !== JSON.stringify(before[key])));

// A tab hands on only the parts that it has changed, so that it does not undo the work of another.
let kept = structuredClone(state);
export function keep() {
  const last = stored("localStorage") ?? state;
  const drafts = { ...last.drafts, ...changedFrom(kept.drafts, state.drafts) };
  store("sessionStorage", KEY, state);
  store("localStorage", KEY, { ...last, ...changedFrom(kept, state), drafts });
  kept = structuredClone(state);
}

// Those of every tab. A job has a new `version` after each change, so two tabs that start alike each keep their own.
export const unsavedJobs = () => stored("localStorage", UNSAVED) ?? [];
export function listIfUnsaved(job, inPlaceOf = job.version) {
  const others = unsavedJobs().filter(each => each.version !== inPlaceOf);
  store("localStorage", UNSAVED, (job.saved ? others : [job, ...others]).slice(0, MOST_UNSAVED));
}

// Files are too large for that storage, so the state has only their ids.
const inMemory = new Map();
const settled = request =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
const opening = Object.assign(indexedDB.open(KEY), {
  onupgradeneeded: () => opening.result.createObjectStore("files"),
});
const database = settled(opening);
const onFiles = async act => settled(act((await database).transaction("files", "readwrite").objectStore("files")));

export async function keepContent(content) {
  const id = `${Date.now()} ${crypto.randomUUID()}`;
  inMemory.set(id, content);
  await onFiles(files => files.put(content, id)).catch(cannotKeep);
  return id;
}

export async function keepContents(contents) {
  return Object.fromEntries(
    await Promise.all(Object.entries(contents).map(async ([name, each]) => [name, await keepContent(each)])),
  );
}

export async function contentOf(file) {
  if (file.size > LARGEST_FILE)
    throw new Error(`${file.name} is larger than the limit of ${LARGEST_FILE / 1e6} MB. Use the command line.`);
  const reader = new FileReader();
  await new Promise((onload, reject) => {
    Object.assign(reader, { onload, onerror: () => reject(new Error(`${file.name} cannot be read.`)) }).readAsDataURL(
      file,
    );
  });
  return { base64: reader.result.split("base64,")[1] ?? "" };
}

export const bytesOf = content =>
  typeof content === "string" ? content : Uint8Array.from(atob(content.base64), letter => letter.charCodeAt(0));

// One that the browser has lost is left out, and the server then says that it is missing.
export async function contents(ids) {
  const found = [];
  for (const [name, id] of Object.entries(ids)) {
    if (!inMemory.has(id)) inMemory.set(id, await onFiles(files => files.get(id)).catch(() => undefined));
    found.push([name, inMemory.get(id)]);
  }
  return Object.fromEntries(found);
}

onFiles(files => files.getAllKeys()).then(ids => {
  const named = JSON.stringify([state, stored("localStorage"), unsavedJobs()]);
  for (const id of ids)
    if (Date.now() - parseInt(id) > UNUSED_FOR && !named.includes(id)) onFiles(files => files.delete(id));
}, cannotKeep);
