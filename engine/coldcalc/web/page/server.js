// Asks the server, and sees to it that an answer to an old question is never shown as new.
import { button, fill, say, saveFile } from "./dom.js";

const GIVE_UP_AFTER = 5000; // ms for which an answer that nobody wants any more may hold up the next
const FORMATS = { pdf: "PDF", docx: "Word", xlsx: "Excel", html: "HTML", json: "JSON", csv: "CSV" };
const NO_SERVER = "The server does not answer. Start it again with: coldcalc serve. Your work is kept.";

async function post(route, body, signal) {
  const request = {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
    signal,
  };
  const reply = await fetch(route, request).catch(() => {
    throw new Error(NO_SERVER);
  });
  if (reply.ok) return reply;
  const { error } = await reply.json().catch(() => ({ error: { message: `The server failed (${reply.status}).` } }));
  throw Object.assign(new Error(), error);
}

export const ask = async (route, body = {}, signal) => (await post(route, body, signal)).json();
export const askText = async (route, body, signal) => (await post(route, body, signal)).text();

const known = new Map();
export function askOnce(route, body = {}) {
  const key = route + JSON.stringify(body);
  if (!known.has(key))
    known.set(
      key,
      ask(route, body).catch(error => {
        known.delete(key);
        throw error;
      }),
    );
  return known.get(key);
}

// `follow(work)` runs one piece of work at a time, and shows only the outcome of the last. With no work it only forgets.
export function follower({ waiting, done, failed, delay = 0 }) {
  let latest, running;
  async function run() {
    const mine = latest;
    const stop = new AbortController();
    running = { stop, since: performance.now() };
    const outcome = await mine.work(stop.signal).then(
      value => () => done(value),
      error => () => failed(error),
    );
    running = null;
    if (latest === mine) outcome();
    else if (latest?.due) run();
  }
  return work => {
    const mine = (latest = work && { work });
    if (running) setTimeout(stop => stop.abort(), GIVE_UP_AFTER + running.since - performance.now(), running.stop);
    if (!work) return;
    waiting();
    const start = () => {
      mine.due = true;
      if (latest === mine && !running) run();
    };
    if (delay) setTimeout(start, delay);
    else start();
  };
}

export function downloads(parent, formats, route, request) {
  async function download(output, pressed) {
    if (pressed.ariaBusy) return;
    pressed.ariaBusy = "true";
    try {
      const reply = await post(route, { ...(await request()), output });
      const name = reply.headers.get("Content-Disposition")?.split("''")[1] ?? `${route.split("/").at(-1)}.${output}`;
      saveFile(decodeURIComponent(name), await reply.blob());
      const warnings = reply.headers.get("Coldcalc-Warnings");
      if (warnings) say(JSON.parse(warnings).join(" "), { stays: true });
    } finally {
      pressed.ariaBusy = null;
    }
  }
  fill(
    parent,
    "Download",
    formats.map(output => button(FORMATS[output], event => download(output, event.target))),
  );
}
