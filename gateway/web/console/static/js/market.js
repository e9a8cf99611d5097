// The Market view: one series, with the panels around it.

import { get, path, post, put } from "./api.js";
import { badge, byId, draw, setOptions } from "./dom.js";
import { onClick, onSubmit } from "./forms.js";
import { drawMarket } from "./ladder.js";
import { action, notify, refresh } from "./live.js";
import { drawMarketChart } from "./market_chart.js";
import { choose, showActivity } from "./orders.js";
import { drawScenario, listScenarios } from "./scenario.js";
import { contract, series, setSeries, tidy } from "./series.js";
import { pollStory } from "./story.js";
import { words } from "./table.js";
import { pollTickets, setPrice } from "./tickets.js";

let followed = null; // the scenario whose series was last switched to

export const stateBadge = (state = "unknown") => badge(words(state), state === "open" ? "good" : "bad");

export async function pollMarket() {
  const overview = await get("/api/console", { series, only_series: byId("only-series").checked });
  if (overview.scenario && overview.scenario.run !== followed) {
    followed = overview.scenario.run;
    setSeries(overview.scenario.series);
    refresh();
  }
  if (document.activeElement !== byId("listed-series")) {
    setOptions(byId("listed-series"), overview.listed);
    byId("listed-series").selectedIndex = -1;
  }
  draw(byId("state"), overview.market?.state ?? "unknown", stateBadge);
  byId("theoretical").textContent = overview.market?.theoretical ? `theoretical ${overview.market.theoretical}` : "";
  drawMarket(overview.market, { choose, setPrice });
  drawMarketChart(overview);
  drawScenario(overview.scenario);
  const orders = showActivity(overview);
  await Promise.all([pollStory({ ...overview, orders }), pollTickets(overview), listScenarios()]);
  return overview;
}

onSubmit("quote", async ({ kind, who, ...sides }) => {
  for (const side of ["bid", "ask"]) if (!sides[side]) delete sides[`${side}_size`];
  await put(path`/api/series/${series}/${kind}/${who ?? " "}`, sides);
  return `${who} is quoted.`;
});

for (const verb of ["halt", "open", "close"]) {
  onClick(verb, async () => {
    await post(path`/api/classes/${contract(series).symbol}/${verb}`);
  });
}

byId("series").addEventListener("input", () => notify(""));
byId("series").addEventListener("change", action(async ({ target }) => {
  const wanted = tidy(target.value) || series;
  target.value = series;
  setSeries((await get(path`/api/series/${wanted}`)).series);
}));
byId("listed-series").addEventListener("change", action(({ target }) => setSeries(target.value)));
