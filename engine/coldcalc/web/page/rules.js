// The Rules screen: a code's clauses to search and read, with what each uses and what uses it.
import { arrowKeys, button, byId, el, fill, keepingFocus, matcher, working } from "./dom.js";
import { Draft } from "./draft.js";
import { codeOf, noResult, readText } from "./job.js";
import { ask, askOnce, follower } from "./server.js";
import { Sheet } from "./sheet.js";
import { keep, state } from "./store.js";

export function rulesScreen(codes) {
  const chosen = state.rules;
  const list = byId("rules-list");
  const search = byId("rules-search");
  const draft = new Draft();
  let records = [];
  let clause;

  const sheet = new Sheet("rules-sheet", target => {
    const [kind, first, second] = target.split(".");
    if (kind === "record")
      open(second ? { code: clause.lenders[first], record: second } : { code: chosen.code, record: first });
    return kind === "record";
  });

  const follow = follower({
    waiting: () => {
      sheet.mark("stale");
      fill(byId("rules-links"));
      draft.edit([]);
    },
    done(found) {
      ({ records, clause } = found);
      chosen.record = clause.record;
      fill(byId("rules-state"));
      drawList();
      drawClause();
    },
    failed: error => {
      sheet.mark("empty");
      fill(byId("rules-state"), noResult(error, { retry: () => open(chosen) }));
    },
  });

  function open({ code, record }) {
    if (code !== chosen.code || !clause) {
      fill(byId("rules-state"), working());
      draft.of(code);
    }
    Object.assign(chosen, { line: record === chosen.record && code === chosen.code ? chosen.line : "", code, record });
    byId("rules-code").value = code;
    keep();
    follow(async signal => {
      const records = await askOnce("/page/clauses", { code });
      const first = records.find(each => each.clause === chosen.governing) ?? records[0];
      const name = records.some(each => each.record === record) ? record : first.record;
      return { records, clause: await ask("/page/clause", { code, record: name }, signal) };
    });
  }

  // A clause's number or title is a better match than a word inside it.
  function drawList() {
    const matches = matcher(chosen.search);
    const wanted = chosen.search.trim().replace(/^\((.*)\)$/, "$1");
    const rank = each =>
      wanted && each.numbers.includes(wanted)
        ? 0
        : matches(`${each.clause} ${each.title}`)
          ? 1
          : matches(`${each.clause} ${each.words}`)
            ? 2
            : 3;
    const found = records
      .map(each => [rank(each), each])
      .filter(([place]) => place < 3)
      .sort((a, b) => a[0] - b[0])
      .map(([, each]) => each);
    const stop = found.find(each => each.record === chosen.record) ?? found[0];
    byId("rules-count").textContent = `${found.length} of ${records.length} records`;
    keepingFocus(list, () =>
      fill(
        list,
        found.map(each =>
          button([el("b", {}, each.clause), el("span", {}, each.title)], () => open(each), {
            id: `record-${each.record}`,
            "aria-current": each.record === chosen.record && "true",
            tabindex: each === stop ? 0 : -1,
          }),
        ),
      ),
    );
  }

  function drawClause() {
    const whose = each => (each.code === chosen.code ? "" : `${codes.find(code => code.id === each.code)?.short} `);
    const links = (title, others) =>
      el(
        "div",
        { role: "group", "aria-label": title },
        el("b", {}, title),
        el(
          "span",
          {},
          others.length
            ? others.map(each =>
                button(`${whose(each)}${each.clause} ${each.title}`, () => open(each), { class: "quiet" }),
              )
            : "No other clause",
        ),
      );
    fill(byId("rules-links"), links("Uses", clause.uses), links("Used by", clause.usedBy));
    sheet.show(clause.page, { fromTheTop: true });
    for (const [line, parts] of Map.groupBy(clause.parts, part => part.line)) {
      const row = sheet.page.getElementById(line);
      const label = `Edit ${parts[0].label.replace(/^(case|row) .* of /, "step ")}`;
      row
        .querySelector(".reference")
        .append(button("Edit", () => edit(line, true), { class: "edit", "aria-label": label }));
    }
    edit(chosen.line, false);
    list.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }

  function edit(line, focus) {
    chosen.line = line;
    keep();
    sheet.aim(line, { scroll: false });
    draft.edit(
      clause.parts.filter(part => part.line === line),
      focus,
    );
  }

  fill(
    byId("rules-code"),
    codes.map(code => new Option(code.title, code.id)),
  );
  byId("rules-code").onchange = event => open({ code: event.target.value, record: "" });
  Object.assign(search, {
    value: chosen.search,
    oninput: () => {
      chosen.search = search.value;
      keep();
      drawList();
      list.scrollTop = 0;
    },
  });
  arrowKeys(list, search);

  return {
    async show() {
      if (state.job.asText) await readText().catch(() => {}); // opening a clause then says what is wrong
      const own = codeOf(codes) ?? codes[0].id;
      const followJob = own !== chosen.ofJob || !codes.some(code => code.id === chosen.code);
      chosen.ofJob = own;
      if (followJob && own !== chosen.code) open({ code: own, record: "" });
      else if (!clause) open(chosen);
      else draft.test();
    },
  };
}
