// Adds, copies, renames and removes the members of the open job.
import { button, el, select, tidied } from "./dom.js";
import { chooseMember, editJob, memberName, members, root } from "./job.js";
import { isBlock, namesIn, spelling, within } from "./slots.js";
import { state } from "./store.js";
import { HEAD, NAMED } from "./wanted.js";

const listed = within(root, "members");
const keyed = (block, wanted) =>
  Object.fromEntries(Object.entries(isBlock(block) ? block : {}).filter(([key]) => wanted(spelling(key))));

// Asks until the name is free, and gives nothing if the user gives up.
function askName(question, proposed, taken) {
  const name = tidied(prompt(question, proposed) ?? "");
  const used = taken.some(other => tidied(other).toLowerCase() === name.toLowerCase());
  return name && used ? askName(`There is already a member ${name}. Give another name.`, name, taken) : name;
}

// `moves` let the saved file keep each block's comments.
function show(member, tree, moves = []) {
  const changes = { tree, member, shown: [], aside: {}, moves: [...(state.job.moves ?? []), ...moves] };
  editJob(changes, { replaced: true });
}

const listKey = () => namesIn(root.get()).find(key => spelling(key) === "members") ?? "members";
const withMembers = all => ({ ...root.get(), [listKey()]: all });

// A copy has all that the member on show has. Any other has only its section and its steel.
function add(isCopy) {
  const names = [...members().keys()];
  const first = names.length
    ? memberName()
    : askName("Name the member that the job has now", within(within(root, "project"), "member").get() || "M1", []);
  const name = first && askName(isCopy ? `Name the copy of ${first}` : "Name the new member", "", [...names, first]);
  if (!name) return;
  const source = names.length ? members().get(first).get() : keyed(root.get(), key => !HEAD.includes(key));
  const own = keyed(source, key => key !== "name" && (isCopy || key === "code" || Object.hasOwn(NAMED, key)));
  if (Array.isArray(listed.get())) show(name, withMembers([...listed.get(), { name, ...own }]));
  else if (names.length) show(name, withMembers({ ...listed.get(), [name]: own }));
  else
    show(
      name,
      { ...keyed(root.get(), key => HEAD.includes(key)), [listKey()]: { [first]: source, [name]: own } },
      namesIn(source).map(key => [[key], [listKey(), first, key]]),
    );
}

function rename() {
  const old = memberName();
  const others = [...members().keys()].filter(other => other !== old);
  const name = askName(`Rename ${old} as`, old, others);
  if (!name || name === old) return;
  if (Array.isArray(listed.get())) {
    within(members().get(old), "name").set(name);
    return show(name, root.get());
  }
  const renamed = Object.entries(listed.get()).map(([key, own]) => [key === old ? name : key, own]);
  show(name, withMembers(Object.fromEntries(renamed)), [[old, name].map(key => [listKey(), key])]);
}

function remove() {
  if (!confirm(`Remove the member ${memberName()} from the job?`)) return;
  members().get(memberName()).set(undefined);
  show(memberName(), root.get());
}

export function memberTools() {
  const names = [...members().keys()];
  const tool = (words, use, label) =>
    button(words, use, { class: "quiet", id: `member-${words.split(" ")[0]}`, "aria-label": label });
  return [
    names.length > 0 &&
      el(
        "div",
        { class: "field wide" },
        el("label", { for: "member" }, "Member"),
        select(
          names.map(name => [name, name]),
          memberName(),
          chooseMember,
          { id: "member" },
        ),
      ),
    el(
      "p",
      { class: "buttons member-tools" },
      tool("Add a member", () => add(false)),
      tool("Copy this member", () => add(true)),
      names.length > 0 && tool("Rename", rename, "Rename this member"),
      names.length > 1 && tool("Remove", remove, "Remove this member"),
    ),
  ];
}

// The other members that get a block from the same place as the one on show. `slotFor` finds a member's.
export function sharing(slotFor) {
  const own = slotFor(members().get(memberName())).id;
  return [...members()]
    .filter(([name, member]) => name !== memberName() && slotFor(member).id === own)
    .map(([name]) => name);
}
