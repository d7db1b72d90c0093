// The Tables screen: the files to check, and the report of any row.
import {
  button,
  byId,
  chooseFiles,
  el,
  fill,
  keepingFocus,
  onDrop,
  removeButton,
  select,
  verdict,
  working,
} from "./dom.js";
import { attach, jobRequest, noResult, onJobChange } from "./job.js";
import { RowList } from "./rows.js";
import { ask, downloads, follower } from "./server.js";
import { Sheet } from "./sheet.js";
import { contentOf, contents, keep, keepContent, keepContents, state } from "./store.js";

const ROLES = {
  table: [
    "Table or export",
    "A CSV or Excel table whose headings are keys of a job, or forces from SAP2000, ETABS, SPACE GASS or STAAD.",
  ],
  members: ["Members", "For an export: a table that gives each member its section and lengths."],
  base: ["Base job", "A job that supplies what the tables do not, such as the steel."],
  layout: ["Layout", "Only for another program's export: what its columns mean."],
};

export function tablesScreen(codes) {
  const chosen = state.table;
  const sheet = new Sheet("row-sheet");
  const list = new RowList(openRow);
  let sent; // what the rows on show were made from

  async function request() {
    const { table, members, layout, base } = chosen.roles;
    const files = await contents(chosen.files);
    const own = chosen.withOpenJob
      ? await jobRequest()
      : { job: base && (await ask("/page/read", { name: base, files: { [base]: files[base] } })).text };
    const cases = chosen.cases
      .split(";")
      .map(each => each.trim())
      .filter(Boolean);
    return {
      job: own.job,
      files: { ...own.files, ...files },
      table,
      members,
      layout,
      cases,
      code: chosen.code || null,
      sheet: chosen.sheet.trim() || null,
    };
  }

  // Those that a job or a table names, and that were given when they were asked for.
  const named = () => Object.keys(chosen.files).filter(name => !Object.values(chosen.roles).includes(name));
  const give = async (name, content) => {
    if (chosen.withOpenJob) return attach(name, content);
    chosen.files[name] = await keepContent(content);
    changed();
  };
  const follow = follower({
    delay: 200,
    waiting: () => fill(byId("table-state"), working()),
    done({ found, asked }) {
      sent = asked;
      fill(byId("table-state"), verdict(found.status, found.head.at(-1).replace(/^[A-Z ]+\. /, "")));
      list.show(found);
      byId("table-found").hidden = false;
    },
    failed: error => fill(byId("table-state"), noResult(error, { retry: refresh, give })),
  });

  let outOfDate = true;
  function refresh() {
    outOfDate = byId("tables-screen").hidden;
    byId("table-found").hidden = true;
    fill(byId("table-state"), el("p", { class: "drop" }, "Drop a table or an export here."));
    follow(
      outOfDate || !chosen.roles.table
        ? null
        : async signal => {
            const asked = await request();
            return { asked, found: await ask("/page/rows", asked, signal) };
          },
    );
  }

  function changed() {
    keep();
    drawChoices();
    refresh();
  }

  function drop(role) {
    const name = chosen.roles[role];
    delete chosen.roles[role];
    if (!Object.values(chosen.roles).includes(name)) delete chosen.files[name];
    if (role === "base") for (const each of named()) delete chosen.files[each];
  }

  // The example's sections, steel and choice of cases must not be taken for those of the user's own table.
  function dropExample() {
    const { ids = [], cases } = chosen.example ?? {};
    for (const [role, name] of Object.entries(chosen.roles)) if (ids.includes(chosen.files[name])) drop(role);
    if (chosen.cases === cases) chosen.cases = "";
    chosen.example = null;
  }

  async function take(role, file) {
    const id = await keepContent(await contentOf(file));
    if (role === "table") dropExample();
    if (Object.entries(chosen.roles).some(([other, name]) => other !== role && name === file.name))
      throw new Error(`Two of the files are named ${file.name}. Give each its own name.`);
    drop(role);
    [chosen.roles[role], chosen.files[file.name]] = [file.name, id];
    if (role === "base") chosen.withOpenJob = false;
  }

  // A new copy takes the place of the file of its name. Of two other tables, the longer has the forces.
  async function takeAll(dropped) {
    const isCopy = ({ name }) => Object.hasOwn(chosen.files, name) && !chosen.example?.ids.includes(chosen.files[name]);
    const [copies, files] = [dropped.filter(isCopy), dropped.filter(file => !isCopy(file))];
    const isJob = file => /\.(ya?ml|json)$/i.test(file.name);
    const jobs = files.filter(isJob);
    const tables = files.filter(file => !isJob(file)).sort((a, b) => b.size - a.size);
    if (jobs.length > 1 || tables.length > 2)
      throw new Error("Drop one table, with at most one table of members and one job.");
    const roles = { table: tables[0], members: tables[1], base: jobs[0] };
    try {
      for (const [role, file] of Object.entries(roles)) if (file) await take(role, file);
      for (const file of copies) chosen.files[file.name] = await keepContent(await contentOf(file));
    } finally {
      changed(); // some may have been taken before one was refused
    }
  }

  function drawChoices() {
    const listed = (name, remove) =>
      el(
        "p",
        { class: "file" },
        name,
        removeButton(name, () => {
          remove();
          changed();
        }),
      );
    const role = ([name, [title, about]]) => {
      const use = async ([file]) => {
        await take(name, file).finally(changed);
      };
      const group = el(
        "fieldset",
        { class: "block" },
        el("legend", {}, title),
        el("p", { class: "note" }, about),
        chosen.roles[name] && listed(chosen.roles[name], () => drop(name)),
        name === "base" && named().map(each => listed(each, () => delete chosen.files[each])),
        name === "base" &&
          !chosen.roles.base &&
          el(
            "label",
            { class: "tick" },
            el("input", {
              type: "checkbox",
              checked: chosen.withOpenJob,
              onchange: event => {
                drop("base");
                chosen.withOpenJob = event.target.checked;
                changed();
              },
            }),
            "Use the open job, with its lengths and actions",
          ),
        el(
          "div",
          { class: "corner" },
          button("Choose", () => chooseFiles(use), { "aria-label": `Choose the ${title.toLowerCase()}` }),
        ),
      );
      onDrop(group, use);
      return group;
    };
    const typed = (key, label, placeholder) =>
      el(
        "label",
        { class: "stacked" },
        label,
        el("input", {
          value: chosen[key],
          placeholder,
          oninput: event => {
            chosen[key] = event.target.value;
            keep();
            refresh();
          },
        }),
      );
    const [table, members, base, layout] = Object.entries(ROLES).map(role);
    keepingFocus(byId("table-choices"), () =>
      fill(
        byId("table-choices"),
        table,
        members,
        base,
        el(
          "label",
          { class: "stacked" },
          "Code",
          select(
            [["", "As the job or the table says"], ...codes.map(code => [code.id, code.title])],
            chosen.code,
            code => {
              chosen.code = code;
              changed();
            },
          ),
        ),
        typed("cases", "Load cases", "All. Or such as ULS*; Wind 2"),
        typed("sheet", "Sheet of a workbook", "The one that has a table"),
        layout,
      ),
    );
  }

  const followRow = follower({
    waiting: () => {
      sheet.mark("empty");
      fill(byId("row-state"), working());
    },
    done: ({ page, guide }) => {
      fill(byId("row-state"));
      sheet.show(page, { fromTheTop: true });
      showGuide(sheet.page, guide);
    },
    failed: error => fill(byId("row-state"), noResult(error)),
  });

  function openRow(row, name) {
    const asked = { ...sent, row };
    byId("row-name").textContent = name;
    downloads(byId("row-downloads"), ["pdf", "docx", "xlsx", "html", "json"], "/page/row", () => asked);
    byId("row").showModal();
    followRow(signal => ask("/page/row", asked, signal));
  }

  byId("row-close").onclick = () => byId("row").close();
  sheet.page.addEventListener(
    "keydown",
    event => event.key === "Escape" && !sheet.page.querySelector(".panel:not([hidden])") && byId("row").close(),
    true,
  );
  byId("table-example").onclick = async () => {
    const { roles, cases, files } = await ask("/page/example", { name: "truss" });
    Object.assign(chosen, { roles, cases, files: await keepContents(files), withOpenJob: false, code: "", sheet: "" });
    chosen.example = { ids: Object.values(chosen.files), cases };
    changed();
  };
  downloads(byId("table-downloads"), ["xlsx", "csv"], "/api/batch", () => sent);
  onJobChange(() => chosen.withOpenJob && refresh());
  drawChoices();
  return { show: () => outOfDate && refresh(), drop: takeAll };
}
