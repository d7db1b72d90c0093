// What the server says of a job, beside the fields that it is about.
import { capitalised } from "./dom.js";
import { spelling } from "./slots.js";

const under = (key, outer) => Boolean(outer) && `${spelling(key)}.`.startsWith(`${spelling(outer)}.`);

// Puts an error, and what the checks lack or leave unread, beside the fields. Gives the field that has the error.
export function annotate(places, { error, needed = [], unread = [] }) {
  const blamed = error?.key ? blamedFor(places, error) : null;
  for (const place of places) {
    const isField = place.element.matches(".field");
    const names = keys => isField && keys.some(key => under(key, place.input));
    const [kind, words] =
      place === blamed
        ? ["error", error.cause]
        : names(needed) && place.slot.get() === undefined
          ? ["needed", "A check needs this."]
          : names(unread)
            ? ["unread", "This code does not use this."]
            : ["", ""];
    Object.assign(place.element.querySelector(":scope > .said"), {
      className: `said ${kind}`,
      textContent: capitalised(words),
    });
    if (isField) place.element.querySelector("[name]")?.setAttribute("aria-invalid", kind === "error");
  }
  if (blamed?.element.closest("details")) blamed.element.closest("details").open = true;
  return blamed?.element;
}

// The rows of a list share their keys, so one is blamed only if the error quotes what it alone holds.
function blamedFor(places, error) {
  const holding = places.filter(
    place => under(error.key, place.slot.key) || (place.slot.get() === undefined && error.key === place.input),
  );
  for (const length of [...new Set(holding.map(place => place.slot.key.length))].sort((a, b) => b - a)) {
    const alike = holding.filter(place => place.slot.key.length === length);
    const likely = alike.length > 1 ? alike.filter(place => error.cause.includes(`'${place.slot.get()}'`)) : alike;
    if (likely.length === 1) return likely[0];
  }
  return null;
}
