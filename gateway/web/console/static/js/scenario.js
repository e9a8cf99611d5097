// Stepping through a shipped scenario on the running exchange.

import { get, post } from "./api.js";
import { byId, draw, fill, h } from "./dom.js";
import { action } from "./live.js";

const FIRST = "2014-08/example-08";
let isListed = false;

export async function listScenarios() {
  if (isListed) return;
  const scenarios = await get("/api/console/scenarios");
  isListed = true;
  fill(byId("scenario-name"), scenarios.map(({ name, title }) =>
    h("option", { value: name, selected: name === FIRST }, `${name}: ${title}`)));
}

export function drawScenario(scenario) {
  byId("scenario-step").disabled = !scenario || scenario.done;
  if (!draw(byId("scenario"), scenario, render)) return;
  const current = byId("scenario").querySelector(".next, .verdict");
  if (current) byId("scenario").scrollTop += current.getBoundingClientRect().bottom - byId("scenario").getBoundingClientRect().bottom;
}

function render(scenario) {
  if (!scenario) return null;
  const { title, source, steps, played, mismatches, done } = scenario;
  const step = ({ text, expects }, place) => h(`li.mono.${place < played ? "done" : place === played ? "next" : ""}`, null,
    [text, ...expects.map((each) => `  expect ${each}`)].join("\n"));
  return [
    h("p", null, title, " ", h("span.dim", null, source)),
    h("ol", null, steps.map(step)),
    done && h(`p.verdict.${mismatches.length ? "bad" : "good"}`, null, mismatches.join("\n") || "Every expectation held."),
  ];
}

byId("scenario-load").addEventListener("click", action(async () => {
  await post("/api/console/scenario", { name: byId("scenario-name").value });
}));
byId("scenario-step").addEventListener("click", action(async () => {
  await post("/api/console/scenario/step");
}));
