// Starts the screens, and shows the one that the address names.
import { apiScreen } from "./api.js";
import { checkScreen } from "./check.js";
import { compareScreen } from "./compare.js";
import { byId, onDrop, say } from "./dom.js";
import { jobChanged, openExample, openFiles, startJobs } from "./job.js";
import { rulesScreen } from "./rules.js";
import { ask } from "./server.js";
import { state } from "./store.js";
import { tablesScreen } from "./tables.js";

const FIRST_EXAMPLE = "roof-purlin.yaml";

// Whatever a button or a dropped file could not do is said, and never only logged.
addEventListener("unhandledrejection", event => {
  say(event.reason.message, { stays: true });
  event.preventDefault();
});

const framesLoaded = new Promise(loaded =>
  document.readyState === "complete" ? loaded() : addEventListener("load", loaded),
);
Promise.all([ask("/page/codes"), framesLoaded]).then(async ([{ codes }]) => {
  const screens = {
    check: checkScreen(codes),
    compare: compareScreen(codes),
    rules: rulesScreen(codes),
    tables: tablesScreen(codes),
    api: apiScreen(),
  };
  const current = () => (Object.hasOwn(screens, location.hash.slice(1)) ? location.hash.slice(1) : "check");

  function showScreen() {
    for (const name of Object.keys(screens)) {
      byId(`${name}-screen`).hidden = name !== current();
      document.querySelector(`nav [href="#${name}"]`).ariaCurrent = name === current() ? "page" : null;
    }
    return screens[current()].show();
  }

  const take = files => (screens[current()].drop ?? openFiles)(files);
  onDrop(document, take);
  addEventListener("dropped", event => take(event.detail));
  startJobs();
  if (state.job) jobChanged({ replaced: true });
  else await openExample(FIRST_EXAMPLE);
  addEventListener("hashchange", showScreen);
  await showScreen();
});
