// The Market view: one series, the ticket, the latest orders and trades.

import { Refusal, get, path, post, put } from "./api.js";
import { badge, byId, draw, fill, h, setOptions } from "./dom.js";
import { exportCsv } from "./exports.js";
import { drawMarket } from "./ladder.js";
import { action, refresh } from "./live.js";
import { drawScenario, listScenarios } from "./scenario.js";
import { chooseOrder, pollStory } from "./story.js";
import { Table, clockTime, words } from "./table.js";

const TONES = { filled: "good", rejected: "bad", cancelled: "dim", done_for_day: "dim" };
const FIRST_SERIES = "XYZ300118C00050000";

let series = FIRST_SERIES;
let followed = null; // the scenario whose series was last switched to
let previewed = "";
byId("series").value = series;

const shortName = (name) => name.replace(/\d{6}([CP])0*(\d+)(\d{3})$/, (_, right, whole, part) =>
  ` ${Number(`${whole}.${part}`)}${right}`);
const seriesColumn = { title: "Series", value: (row) => row.series, cell: (row) => shortName(row.series) };

const orders = new Table(byId("orders"), {
  key: (row) => row.order_id,
  whenEmpty: "No orders yet. Send the one in the ticket: it uses up the best quote, and the market pauses.",
  onChoose: (row) => choose(row.order_id),
  columns: [
    { title: "ClOrdID", value: (row) => row.cl_ord_id, style: "short",
      cell: (row) => (row.origin === "market_maker" ? h("span.dim", null, row.mpid) : row.cl_ord_id) },
    seriesColumn,
    { title: "Side", value: (row) => row.side, cell: (row) => h(`span.${row.side}`, null, row.side) },
    { title: "Size", value: (row) => row.size, style: "number" },
    { title: "Limit", value: (row) => row.price ?? "market", style: "number" },
    { title: "Filled", value: (row) => row.filled, style: "number" },
    { title: "Status", value: (row) => row.status, style: "wide",
      cell: (row) => h(`span.${TONES[row.status] ?? ""}`, { title: row.text }, words(row.status)) },
  ],
});

const trades = new Table(byId("trades"), {
  key: (row) => row.trade_id,
  whenEmpty: "No trades yet.",
  onChoose: (row) => choose(row.order_id),
  columns: [
    { title: "Time", value: (row) => row.time, cell: (row) => clockTime(row.time) },
    seriesColumn,
    { title: "Size", value: (row) => row.size, style: "number" },
    { title: "Price", value: (row) => row.price, style: "number" },
    { title: "Condition", value: (row) => words(row.condition), style: "wide" },
  ],
});

function choose(orderId) {
  chooseOrder(orderId);
  orders.mark(orderId);
  refresh();
}

function setSeries(name) {
  byId("series").value = series = name;
}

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
  const state = overview.market?.state ?? "unknown";
  draw(byId("state"), state, () => badge(words(state), state === "open" ? "good" : "bad"));
  drawMarket(overview.market, choose);
  drawScenario(overview.scenario);
  orders.show(overview.orders);
  trades.show(overview.trades);
  await Promise.all([pollStory(overview), preview(), listScenarios()]);
  return overview;
}

function ticket() {
  const { do_not_route, iso, ...fields } = Object.fromEntries(new FormData(byId("ticket")));
  const given = Object.entries(fields).filter(([, value]) => value.trim() !== "");
  return { series, ...Object.fromEntries(given), do_not_route: !!do_not_route, iso: !!iso };
}

/** The FIX message, as the sandbox would write it. It is asked only about a ticket that is whole. */
async function preview() {
  const terms = ticket();
  if (previewed === JSON.stringify(terms)) return;
  const isWhole = /^\d{1,6}$/.test(terms.size) && /^\d{0,5}(\.\d{1,2})?$/.test(terms.price ?? "")
    && /^(-1|\d{0,3})$/.test(terms.protection_mpvs ?? "");
  const { fields } = isWhole ? await post("/api/console/orders", { ...terms, preview: true }) : {};
  previewed = JSON.stringify(terms);
  const body = fields?.filter(({ tag }) => ![8, 9, 10, 34, 49, 52, 56, 60].includes(tag));
  fill(byId("ticket-fix"), body?.map(({ tag, name, value, meaning }) =>
    h("span", { title: `${name} ${meaning}` }, h("span.dim", null, `${tag}=`), `${value} `)));
}

byId("ticket").addEventListener("input", refresh);
byId("ticket").addEventListener("submit", action(async () => {
  const { report } = await post("/api/console/orders", ticket());
  if (report) choose(report.order_id);
  if (!report || report.status === "rejected") throw new Refusal(200, report?.text ?? "Rejected.");
  return `Order ${report.order_id} is accepted.`;
}));

byId("quote").addEventListener("submit", action(async (event) => {
  const { kind, who, ...sides } = Object.fromEntries(new FormData(event.target));
  const body = {};
  for (const side of ["bid", "ask"].filter((name) => sides[name].trim())) {
    Object.assign(body, { [side]: sides[side].trim(), [`${side}_size`]: sides[`${side}_size`].trim() });
  }
  await put(path`/api/series/${series}/${kind}/${who}`, body);
  return `${who} is quoted.`;
}));

for (const verb of ["halt", "open", "close"]) {
  byId(verb).addEventListener("click", action(async () => {
    await post(path`/api/classes/${series.slice(0, -15)}/${verb}`);
  }));
}

byId("series").addEventListener("change", action(async ({ target }) => {
  const wanted = target.value.toUpperCase().replaceAll(" ", "");
  target.value = series;
  setSeries((await get(path`/api/series/${wanted}`)).series);
}));
byId("listed-series").addEventListener("change", ({ target }) => {
  setSeries(target.value);
  refresh();
});
byId("only-series").addEventListener("change", refresh);
byId("export-orders").addEventListener("click", () => exportCsv("orders", orders));
byId("export-trades").addEventListener("click", () => exportCsv("trades", trades));
