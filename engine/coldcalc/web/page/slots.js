// A slot is one place in the job's values. `id` is its own, and `key` is how the server names it in an error.
export const spelling = word =>
  word
    .trim()
    .toLowerCase()
    .replaceAll(",", ".")
    .replace(/(?<=[^\s-])[\s-]+(?=[^\s-])/g, "_");
export const isBlock = value => typeof value === "object" && value !== null && !Array.isArray(value);
export const namesIn = value => (isBlock(value) ? Object.keys(value) : []);
export const listOf = value => (Array.isArray(value) ? value : value === undefined || value === "" ? [] : [value]);

function keyIn(block, name) {
  return Object.hasOwn(block, name) ? name : Object.keys(block).find(key => spelling(key) === spelling(name));
}

// A block that is left empty goes too, unless it `stays`.
export function within(parent, name, { stays = false } = {}) {
  const block = () => (isBlock(parent.get()) ? parent.get() : {});
  const [id, key] = [parent.id, parent.key].map(outer => (outer ? `${outer}.${name}` : name));
  return {
    id,
    key,
    stays,
    get() {
      const values = block();
      const own = keyIn(values, name);
      return own === undefined ? undefined : values[own];
    },
    set(value) {
      const own = keyIn(block(), name) ?? name;
      const changed = { ...block(), [own]: value };
      if (value === undefined) delete changed[own];
      parent.set(Object.keys(changed).length || parent.stays ? changed : undefined);
    },
  };
}

// One item of a list. A single item may stand for a list of one, and is then left so.
export function item(parent, at) {
  return {
    id: `${parent.id}.${at + 1}`,
    key: parent.key,
    stays: true,
    get: () => listOf(parent.get())[at],
    set(value) {
      const items = listOf(parent.get()).toSpliced(at, 1, ...(value === undefined ? [] : [value]));
      parent.set(items.length > 1 || (items.length && Array.isArray(parent.get())) ? items : items[0]);
    },
  };
}

// The same place, whose value is first put into its usual form.
export const readAs = (slot, usual) => ({ ...slot, get: () => usual(slot.get()) });
