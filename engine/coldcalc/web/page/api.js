// The API screen, from the server's own OpenAPI description.
import { byId, el, fill } from "./dom.js";

const SCHEMAS = { job: "A job", clauses: "A file of clauses", amendment: "An amendment" };
const prose = (text = "") => text.split("`").map((part, at) => (at % 2 ? el("code", {}, part) : part));
const link = address => el("a", { href: address, target: "_blank" }, location.origin + address);

function options(route, schemas) {
  const body = route.requestBody?.content["application/json"].schema;
  const request = body && schemas[(body.anyOf?.at(-1) ?? body).$ref.split("/").at(-1)];
  const about = each => [
    prose(each.description),
    each.enum && ` One of: ${each.enum.join(", ")}.`,
    typeof each.default !== "object" && "default" in each && ` Default: ${each.default}.`,
  ];
  return (
    request &&
    el(
      "table",
      {},
      Object.entries(request.properties).map(([name, each]) =>
        el(
          "tr",
          {},
          el("th", { scope: "row" }, el("code", {}, name), request.required.includes(name) && " (needed)"),
          el("td", {}, about(each)),
        ),
      ),
    )
  );
}

export function apiScreen() {
  return {
    async show() {
      const { info, paths, components } = await (await fetch("/openapi.json")).json();
      const routes = Object.entries(paths).flatMap(([path, methods]) =>
        Object.entries(methods).map(([method, route]) => [path, method, route]),
      );
      fill(
        byId("routes"),
        el("h2", {}, "API"),
        el("p", {}, prose(info.description)),
        el("pre", {}, `curl ${location.origin}/api/check --json @job.json`),
        el("p", {}, "The whole description: ", link("/openapi.json")),
        el("h2", {}, "Schemas for editors"),
        el(
          "table",
          {},
          Object.entries(SCHEMAS).map(([kind, what]) =>
            el("tr", {}, el("th", { scope: "row" }, what), el("td", {}, link(`/api/schemas/${kind}.json`))),
          ),
        ),
        el("h2", {}, "Routes"),
        routes.map(([path, method, route]) => [
          el("h3", {}, el("code", {}, `${method.toUpperCase()} ${path}`)),
          el("p", {}, prose(route.description)),
          options(route, components.schemas),
        ]),
        el("h2", {}, "Refusals"),
        el("p", {}, prose("Each is JSON, with `message`, `cause`, and any `file`, `line` and `key`, under `error`.")),
        el(
          "table",
          {},
          Object.entries(routes[0][2].responses)
            .filter(([status]) => status !== "200")
            .map(([status, { description }]) =>
              el("tr", {}, el("th", { scope: "row" }, status), el("td", {}, description)),
            ),
        ),
      );
    },
  };
}
