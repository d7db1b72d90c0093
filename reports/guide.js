// Explains a symbol that is pointed at, and opens the steps behind a result. The page is whole without it.
"use strict";

function showGuide(document, entries) {
  const guide = new Map(Object.entries(entries)), view = document.defaultView;

  function element(tag, className, ...children) {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...children);
    return made;
  }

  function stated({ symbol, value }) {
    const name = symbol.length ? [element("i", "", symbol[0]), element("sub", "", symbol[1]), " = "] : [];
    return element("b", "", ...name, value);
  }

  function described(id) {
    const entry = guide.get(id);
    const source = element(document.getElementById(id) ? "a" : "span", "small", entry.source);
    source.href = "#" + encodeURIComponent(id);
    return [stated(entry), " ", element("span", "soft", entry.means), " ", source];
  }

  // Each level is built when it is opened, since a whole chain repeats its early steps many times.
  function step(id, depth) {
    const uses = guide.get(id).uses ?? [];
    if (!uses.length) return element("div", "input", ...described(id));
    const details = element("details", "", element("summary", "", ...described(id)));
    const fill = () => details.children.length > 1 || details.append(...uses.map(used => step(used, depth + 1)));
    details.addEventListener("toggle", fill);
    if (depth < 2) fill(), details.open = true;
    return details;
  }

  function sensitivity(changes) {
    const most = Math.max(1, ...changes.map(([, change]) => Math.abs(change)));
    const rows = changes.map(([id, change]) => {
      const input = element("td", "", guide.get(id).means, " ", element("span", "soft unbroken", guide.get(id).value));
      if (change === null) return element("tr", "", input, element("td", "", "no result"), element("td", ""));
      const filled = element("span", "");
      filled.style.width = `${100 * Math.abs(change) / most}%`;
      const percent = `${change < 0 ? "−" : "+"}${Math.abs(change)}%`;
      return element("tr", "", input, element("td", "number", percent), element("td", "", element("span", "bar", filled)));
    });
    return [element("h2", "", "Most sensitive to"), element("p", "small", "The change in this result with 1% more of each input."),
            element("table", "wide", ...rows)];
  }

  const panel = element("aside", "panel");
  const tip = element("div", "tip");
  panel.hidden = tip.hidden = true;
  tip.role = "tooltip";
  let opener = null;

  function openPanel(id, from) {
    const entry = guide.get(id);
    const close = element("button", "close", "Close");
    close.addEventListener("click", closePanel);
    const changes = entry.changes?.length ? sensitivity(entry.changes) : [];
    panel.replaceChildren(close, element("h1", "", stated(entry)), element("p", "", entry.means), ...changes,
                          element("h2", "", "The steps behind it"), step(id, 0));
    panel.hidden = false;
    opener = from;
    close.focus();
  }

  function closePanel() {
    panel.hidden = true;
    opener?.focus({ preventScroll: true });
  }

  function showTip(target) {
    const source = target.closest("article [data-line], article mn > a");
    const id = source && (source.getAttribute("data-line") ?? decodeURIComponent(source.hash.slice(1)));
    tip.hidden = !guide.has(id);
    if (tip.hidden) return;
    const entry = guide.get(id), box = source.getBoundingClientRect();
    tip.replaceChildren(stated(entry), element("div", "", entry.means), element("div", "small soft", entry.source));
    const below = box.bottom + 6 + tip.offsetHeight < view.innerHeight;
    tip.style.top = `${view.scrollY + (below ? box.bottom + 6 : box.top - 6 - tip.offsetHeight)}px`;
    tip.style.left = `${view.scrollX + Math.max(4, Math.min(box.left, view.innerWidth - tip.offsetWidth - 20))}px`;
  }

  for (const [id, entry] of guide) {
    const place = entry.uses?.length ? document.getElementById(id) : null;
    const result = place && (place.querySelector(".answer, .said b, .said .statement") ?? place);
    if (!result) continue;
    result.classList.add("opens");
    result.tabIndex = 0;
    result.addEventListener("click", event => event.target.closest("a") || openPanel(id, result));
    result.addEventListener("keydown", event => {
      if (event.key !== "Enter" || event.target !== result) return;
      event.preventDefault();
      openPanel(id, result);
    });
  }
  document.body.addEventListener("mouseover", event => showTip(event.target));
  document.body.addEventListener("focusin", event => showTip(event.target));
  document.body.addEventListener("keydown", event => event.key === "Escape" && !panel.hidden && closePanel());
  document.body.prepend(element("p", "hint small", "Point at a symbol for its meaning. Click a result for the steps and inputs behind it."));
  document.body.append(panel, tip);
}

// The workbench has no guide of its own, and calls this for each report that it shows.
const carried = document.getElementById("guide");
if (carried) showGuide(document, JSON.parse(carried.textContent));
