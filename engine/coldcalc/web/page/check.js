// The Check screen: the job, and its verdict, drawing and report, which follow each change.
import { badge, button, byId, el, fill, gauge, keepingFocus, verdict, tidied, working } from "./dom.js";
import { Form } from "./form.js";
import {
  chooseMember,
  codeOf,
  editJob,
  jobRequest,
  memberName,
  members,
  noResult,
  onJobChange,
  readText,
  showAs,
} from "./job.js";
import { annotate } from "./remarks.js";
import { ask, askOnce, downloads, follower } from "./server.js";
import { Sheet } from "./sheet.js";
import { keep, state } from "./store.js";

export function checkScreen(codes) {
  const form = new Form(codes);
  const sheet = new Sheet("report-sheet");
  const text = byId("text");
  let drawingIsOfAnother = false; // job or member, so that it cannot stand faintly beside an error
  const request = async () => ({ ...(await jobRequest()), depth: state.depth });
  const mark = word => {
    sheet.mark(word);
    byId("results").dataset.state = word;
  };

  const follow = follower({
    waiting() {
      mark(["current", "stale"].includes(byId("results").dataset.state) ? "stale" : "empty");
      fill(byId("verdict"), working());
    },
    done({ found, sent, inputs }) {
      const shown = state.job.asText ? state.job.member : memberName();
      const member = found.members.find(each => each.name === tidied(shown ?? "")) ?? found.members[0];
      keepingFocus(byId("summary"), () => showMember(member, found));
      redraw(inputs, member.needed, member);
      state.rules.governing = member.clause;
      sheet.show(found.page);
      sheet.explain(() => ask("/page/guide", sent));
      mark("current");
    },
    failed(error) {
      const lacking = error.key && !error.file && /^is missing/.test(error.cause) ? [error.key] : [];
      const place = redraw(error.inputs, [...form.asked, ...lacking], { error: error.file ? null : error });
      const go = state.job.asText
        ? !error.file && error.line && (() => goToLine(error.line))
        : place && (() => place.querySelector("[name], button").focus());
      const stand = noResult(error, { retry: refresh });
      if (go) stand.lastChild.append(button(state.job.asText ? `Go to line ${error.line}` : "Go to the field", go));
      const other = !go && !error.file && [...members()].find(([, slot]) => error.key?.startsWith(`${slot.id}.`))?.[0];
      if (other && other !== memberName()) stand.lastChild.append(button(`Go to ${other}`, () => chooseMember(other)));
      fill(byId("verdict"), stand);
      fill(byId("summary"));
      if (drawingIsOfAnother) fill(byId("drawing"));
      mark("void");
    },
  });

  async function work(signal) {
    const sent = await request();
    const inputs = state.job.asText
      ? null
      : await askOnce("/page/inputs", { code: codeOf(codes) ?? codes[0].id }).catch(() => form.inputs);
    const answer = ask("/page/results", sent, signal); // first, so that the form is drawn while the server works
    if (inputs && !state.job.asText) form.draw(inputs);
    try {
      return { found: await answer, sent, inputs };
    } catch (error) {
      throw Object.assign(error, { inputs });
    }
  }

  function redraw(inputs, asked, said) {
    if (!inputs) return null;
    form.draw(inputs, asked);
    return annotate(form.places, said);
  }

  function goToLine(line) {
    const lines = text.value.split("\n");
    const start = lines.slice(0, line - 1).join("\n").length + (line > 1);
    text.focus();
    text.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  }

  function showMember(member, found) {
    const { html } = member;
    const several = Boolean(member.name);
    const words = [several && el("b", {}, `${member.name}. `), el("span", { html: html.verdict })];
    const others = found.members.filter(each => each.status === found.status).map(each => each.name);
    const whole = several && found.status !== member.status; // the verdict on show is always that of the whole file
    fill(
      byId("verdict"),
      verdict(
        found.status,
        whole ? `The file as a whole${others.length ? `, because of ${others.slice(0, 8).join(", ")}` : ""}.` : words,
      ),
    );
    byId("drawing").innerHTML = html.drawing;
    drawingIsOfAnother = false;
    const list = (title, items) =>
      items.length > 0 && [
        el("h3", {}, title),
        el(
          "ul",
          {},
          items.map(each => el("li", { html: each })),
        ),
      ];
    fill(
      byId("summary"),
      html.banners.map(each => el("p", { class: "banner", html: each })),
      several &&
        el(
          "p",
          { class: "buttons" },
          found.members.map(each =>
            button(
              [each.name, " ", badge(each.status)],
              () => chooseMember([...members().keys()].find(name => tidied(name) === each.name) ?? each.name),
              {
                "aria-pressed": String(each === member),
              },
            ),
          ),
        ),
      el(
        "table",
        { class: "checks", "aria-label": "Utilisations" },
        member.checks.map(check =>
          el(
            "tr",
            { class: check.governs && "governs" },
            el(
              "th",
              { scope: "row" },
              button(check.title, () => sheet.aim(member.prefix + check.id), { class: "quiet" }),
              gauge(check.share, check.status),
            ),
            el("td", { class: "number" }, check.utilisation),
            el("td", {}, badge(check.status)),
          ),
        ),
        member.capacities.map(each =>
          el(
            "tr",
            {},
            el("th", { scope: "row" }, each.title),
            el("td", { class: "number", html: each.html }),
            el("td", {}, each.status !== "ok" && badge(each.status)),
          ),
        ),
      ),
      list("Why this is no pass", html.stopped),
      list("Warnings", html.warnings),
      el("p", { class: "note" }, "Page one of the report lists what is assumed and what is not checked."),
    );
  }

  let outOfDate = true;
  function refresh() {
    outOfDate = byId("check-screen").hidden;
    if (outOfDate) {
      mark("empty");
      fill(byId("verdict"));
    }
    follow(outOfDate ? null : work);
  }

  onJobChange(({ replaced }) => {
    if (replaced) {
      const { asText } = state.job;
      [byId("form").hidden, text.hidden, byId("as-form").ariaPressed, byId("as-text").ariaPressed] = [
        asText,
        !asText,
        !asText,
        asText,
      ];
      text.value = state.job.text;
      form.forget();
      drawingIsOfAnother = true;
      if (form.inputs && !asText) form.draw();
    }
    refresh();
  });
  text.oninput = () => editJob({ text: text.value });
  text.onchange = readText;
  byId("as-form").onclick = () => showAs(false);
  byId("as-text").onclick = () => showAs(true);
  byId("to-results").onclick = event => {
    event.preventDefault();
    byId("results").focus();
  };
  Object.assign(byId("depth"), {
    value: state.depth,
    onchange: event => {
      state.depth = event.target.value;
      keep();
      refresh();
    },
  });
  downloads(byId("report-downloads"), ["pdf", "docx", "xlsx", "html", "json"], "/api/report", request);
  return { show: () => outOfDate && refresh() };
}
