// A table's results, to sort and filter.
import { badge, button, byId, el, fill, gauge, keepingFocus, matcher, spaced } from "./dom.js";
import { keep, state } from "./store.js";

const PAGE = 200;
const BEST_FIRST = ["no_actions", "pass", "incomplete", "error", "fail"];
const byName = new Intl.Collator("en", { numeric: true }).compare;
// A row with no utilisation is sorted above the rest, unless it has no actions: it has not been shown to be safe.
const height = row => row.value ?? (row.status === "no_actions" ? -1 : Number.MAX_VALUE);
const ORDERS = {
  Member: (a, b) => byName(a.name, b.name),
  Where: (a, b) => a.number - b.number,
  "Governing check": (a, b) => byName(a.governing, b.governing),
  Utilisation: (a, b) => height(a) - height(b),
  Result: (a, b) => BEST_FIRST.indexOf(a.status) - BEST_FIRST.indexOf(b.status) || height(a) - height(b),
};

export class RowList {
  constructor(openRow) {
    this.openRow = openRow;
    for (const key of ["view", "filter"]) {
      Object.assign(byId(`table-${key}`), {
        value: state.table[key],
        oninput: event => {
          state.table[key] = event.target.value;
          this.draw();
        },
      });
    }
  }

  show({ rows, members, texts, head, warnings }) {
    const said = at => texts[at].split(" | ").filter(Boolean);
    this.rows = rows.map(([name, line, status, value, utilisation, where, governing, message, warned], number) => ({
      number,
      name,
      line,
      status,
      value,
      utilisation,
      where: texts[where],
      governing: texts[governing],
      reasons: said(message),
      warnings: said(warned),
    }));
    // A member's verdict can come from another row than its highest, and its report is then of that row.
    this.members = members.map(([status, governing, deciding]) => ({
      ...this.rows[governing],
      status,
      reasons: this.rows[deciding].reasons,
      deciding: deciding !== governing && this.rows[deciding],
    }));
    fill(
      byId("table-notes"),
      el("p", { class: "note" }, head.slice(0, -1).join(" · ")),
      warnings.map(words => el("p", { class: "banner" }, words)),
    );
    this.draw();
  }

  draw(most = PAGE) {
    const chosen = state.table;
    const by = chosen.by || "Result";
    const matches = matcher(chosen.filter);
    const listed = this[chosen.view].filter(row =>
      matches(`${row.name} ${row.where} ${row.governing} ${spaced(row.status)}`),
    );
    listed.sort((a, b) => (chosen.down ? -1 : 1) * ORDERS[by](a, b));
    const sort = name => {
      Object.assign(chosen, { down: name === by ? !chosen.down : ["Utilisation", "Result"].includes(name), by: name });
      this.draw();
    };
    const heading = name =>
      el(
        "th",
        { scope: "col", "aria-sort": name === by && (chosen.down ? "descending" : "ascending") },
        button(name, () => sort(name), { class: "quiet", id: `sort-${name}` }),
      );
    keepingFocus(byId("rows"), () =>
      fill(
        byId("rows"),
        el("thead", {}, el("tr", {}, Object.keys(ORDERS).map(heading), el("th", { scope: "col" }, "Remarks"))),
        el(
          "tbody",
          {},
          listed.slice(0, most).map(row => this.line(row)),
        ),
      ),
    );
    fill(
      byId("table-more"),
      `${Math.min(most, listed.length).toLocaleString("en")} of ${this[chosen.view].length.toLocaleString("en")} shown. `,
      listed.length > most && button("Show more", () => this.draw(most * 3)),
    );
    keep();
  }

  line(row) {
    const place = each => [each.where, `line ${each.line}`].filter(Boolean).join(", ");
    const opener = (each, words) =>
      button(words, () => this.openRow(each.number, `${each.name}, ${place(each)}`), {
        class: "quiet",
        "aria-label": `Report of ${each.name}, ${place(each)}`,
      });
    const warned =
      row.warnings.length > 0 &&
      el(
        "details",
        {},
        el("summary", {}, `${row.warnings.length} warning${row.warnings.length > 1 ? "s" : ""}`),
        row.warnings.map(words => el("p", {}, words)),
      );
    return el(
      "tr",
      {},
      el("th", { scope: "row" }, opener(row, row.name)),
      el("td", {}, place(row)),
      el("td", {}, row.governing),
      el("td", { class: "number" }, row.utilisation, " ", gauge(row.value ?? 0, row.status)),
      el("td", {}, badge(row.status)),
      el(
        "td",
        { class: "remarks" },
        row.deciding && el("p", {}, "Decided at ", opener(row.deciding, place(row.deciding))),
        row.reasons.map(words => el("p", {}, words)),
        warned,
      ),
    );
  }
}
