// Small tools for the page. A string is always added as text: only `html` takes markup, and only the server's.
export const byId = id => document.getElementById(id);
export const spaced = name => name.replaceAll("_", " ");
export const tidied = text => text.trim().replace(/\s+/g, " ");
export const capitalised = text => text.charAt(0).toUpperCase() + text.slice(1);

export function el(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (name === "html") made.innerHTML = value;
    else if (value || value === 0) made.setAttribute(name, value === true ? "" : value);
  }
  if (children.length) fill(made, ...children);
  return made;
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(child => child || child === 0));
}

export const button = (words, onclick, attributes = {}) =>
  el("button", { type: "button", onclick, ...attributes }, words);
export const removeButton = (what, onclick) =>
  button("×", onclick, { class: "remove", "aria-label": `Remove ${what}`, title: `Remove ${what}` });
export const badge = status => el("span", { class: `status ${status}` }, spaced(status));
export const working = (words = "Working…") => el("div", { class: "verdict working" }, words);

export function gauge(share, status) {
  return el("span", { class: `bar ${status}` }, el("span", { style: `width: ${100 * Math.min(share, 1)}%` }));
}

export function verdict(status, ...words) {
  return el("div", { class: `verdict ${status}` }, el("strong", {}, spaced(status)), el("div", {}, words));
}

export function select(choices, value, onchange, attributes = {}) {
  const made = el(
    "select",
    { ...attributes, onchange: () => onchange(made.value) },
    choices.map(([id, words]) => new Option(words, id)),
  );
  made.value = value;
  return made;
}

// Refills a part of the page, and gives the keyboard back to what had it, or to what takes its place.
export function keepingFocus(parent, refill) {
  const had = parent.contains(document.activeElement) ? document.activeElement : null;
  const controls = () => [...parent.querySelectorAll("input, select, textarea, button")];
  const [start, end, at, top] = [had?.selectionStart, had?.selectionEnd, controls().indexOf(had), parent.scrollTop];
  refill();
  parent.scrollTop = top;
  if (!had) return;
  const heir = had.isConnected ? had : (had.id && byId(had.id)) || controls()[at] || controls().at(-1);
  heir?.focus({ preventScroll: true });
  if (heir === had && Number.isInteger(start)) had.setSelectionRange(start, end);
}

// Of a search: every word must be found, however it is spelt.
export function matcher(search) {
  const plain = text => spaced(text.toLowerCase());
  const words = search.split(/\s+/).filter(Boolean).map(plain);
  return text => {
    const within = plain(text);
    return words.every(word => within.includes(word));
  };
}

// A long list is one stop for the Tab key, and the arrow keys move within it.
export function arrowKeys(list, search) {
  list.addEventListener("keydown", event => {
    const items = [...list.querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const next = items.indexOf(event.target) + step;
    (next < 0 ? search : items[next])?.focus();
  });
  search.addEventListener("keydown", event => {
    if (event.key === "ArrowDown") list.querySelector("button")?.focus();
    else if (event.key === "Enter") list.querySelector("button")?.click();
    else return;
    event.preventDefault();
  });
}

let noticeTimer;
export function say(words, { stays = false } = {}) {
  const notice = byId("notice");
  const hide = () => notice.hidePopover();
  (document.querySelector("dialog[open]") ?? document.body).append(notice); // all else is inert under a dialog
  fill(notice, el("span", {}, words), button("Close", hide));
  notice.classList.toggle("bad", stays);
  notice.showPopover();
  clearTimeout(noticeTimer);
  if (!stays) noticeTimer = setTimeout(hide, 8000);
}

export function saveFile(name, content) {
  const address = URL.createObjectURL(new Blob([content]));
  el("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60000);
}

export function chooseFiles(use, { several = false } = {}) {
  const chooser = Object.assign(byId("chooser"), { value: "", multiple: several });
  chooser.onchange = () => chooser.files.length && use([...chooser.files]);
  chooser.click();
}

export function onDrop(target, use) {
  const carriesFiles = event => event.dataTransfer.types.includes("Files");
  target.addEventListener("dragover", event => carriesFiles(event) && event.preventDefault());
  target.addEventListener("drop", event => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    use([...event.dataTransfer.files]);
  });
}
