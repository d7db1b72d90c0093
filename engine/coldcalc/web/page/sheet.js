// Shows one of the program's own documents in a frame, where no script of its own can run.
import { byId, onDrop } from "./dom.js";

export class Sheet {
  // `onLink` can take over a link by giving true.
  constructor(id, onLink = () => false) {
    this.frame = byId(id);
    this.page = this.frame.contentDocument;
    this.page.addEventListener("click", event => {
      const link = event.target.closest("a[href^='#']");
      if (!link) return;
      event.preventDefault();
      const target = decodeURIComponent(link.getAttribute("href").slice(1));
      if (!onLink(target)) this.aim(target);
    });
    onDrop(this.page, files => dispatchEvent(new CustomEvent("dropped", { detail: files })));
    this.mark("empty");
  }

  // What is not `current` is faint or unseen, and cannot be used.
  mark(state) {
    this.frame.dataset.state = state;
    this.frame.inert = state !== "current";
  }

  show(html, { fromTheTop = false } = {}) {
    const made = new DOMParser().parseFromString(html, "text/html");
    const page = this.page;
    const view = page.defaultView;
    const style = page.getElementById("own");
    const rules = made.querySelector("style").textContent;
    const top = fromTheTop ? 0 : view.scrollY;
    const held = top && page.elementFromPoint(view.innerWidth / 2, 20)?.closest("[id]");
    const offset = held && held.getBoundingClientRect().top;
    if (style.textContent !== rules) style.textContent = rules;
    page.body = page.adoptNode(made.body);
    const again = held && page.getElementById(held.id);
    if (again) view.scrollBy(0, again.getBoundingClientRect().top - offset);
    else if (top || fromTheTop) view.scrollTo(0, top);
    this.mark("current");
  }

  // The guide is fetched when the reader first turns to the document.
  explain(fetchGuide) {
    const body = this.page.body;
    let asked;
    const show = () =>
      (asked ??= fetchGuide().then(
        guide => body.isConnected && Object.keys(guide).length && showGuide(this.page, guide),
        () => {},
      ));
    body.addEventListener("pointermove", show);
    body.addEventListener("focusin", show);
  }

  aim(id, { scroll = true } = {}) {
    const target = this.page.getElementById(id);
    this.page.querySelector(".aimed")?.classList.remove("aimed");
    target?.classList.add("aimed");
    if (!target || !scroll) return;
    target.scrollIntoView({ block: "center" });
    if (target.tabIndex < 0) target.tabIndex = -1;
    target.focus({ preventScroll: true });
  }
}
