// All that the user has entered, kept in the browser so that a reload loses nothing.
import { say } from "./dom.js";

const KEY = "coldcalc-1";
const LARGEST_FILE = 18e6; // bytes, which fill a request once they are encoded
const UNUSED_FOR = 30 * 24 * 3600e3; // ms after which a file that nothing names is forgotten
const fresh = {
  job: null,
  earlier: [],
  depth: "standard",
  drafts: {},
  compare: { without: [], methods: [], others: {}, deadShare: "25" },
  rules: { code: "", record: "", line: "", search: "" },
  table: {
    files: {},
    roles: {},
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

function restored() {
  try {
    // each tab has its own, and a new tab takes up the last
    return JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

export const state = { ...fresh, ...restored() };

let warned = false;
function cannotKeep() {
  if (!warned)
    say("This browser cannot keep your work. Save the job before you reload or close the page.", { stays: true });
  warned = true;
}

export function keep() {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(state));
  } catch {
    cannotKeep();
  }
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
  const named = JSON.stringify(state);
  for (const id of ids)
    if (Date.now() - parseInt(id) > UNUSED_FOR && !named.includes(id)) onFiles(files => files.delete(id));
}, cannotKeep);
