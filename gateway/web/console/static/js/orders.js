// The latest orders and trades, and the search among older orders.

import { get } from "./api.js";
import { byId, h } from "./dom.js";
import { exportCsv } from "./exports.js";
import { cause, notify, refresh } from "./live.js";
import { contract, legsName, longName, series, shortName } from "./series.js";
import { chooseOrder } from "./story.js";
import { Table, clockTime, words } from "./table.js";
import { prepareReplace } from "./tickets.js";

const TONES = { filled: "good", rejected: "bad", cancelled: "dim", done_for_day: "dim" };
const FIRST_HINT = "No orders yet. Send the one in the ticket: it uses up the best quote, and the market pauses.";

const seriesOf = (row) => (row.legs.length ? row.legs.map((leg) => leg.series) : [row.series]);
const time = { title: "Time", value: (row) => row.time, cell: (row) => row.time && clockTime(row.time), style: "dim" };

const orders = new Table(byId("orders"), {
  key: (row) => row.order_id,
  whenEmpty: FIRST_HINT,
  onChoose: (row) => choose(row.order_id),
  columns: [
    { title: "ClOrdID", value: (row) => row.cl_ord_id, style: "id",
      cell: (row) => (row.is_quote ? h("span.dim", null, "quote") : row.cl_ord_id) },
    { title: "Session", value: (row) => row.session || row.mpid, style: "id" },
    time,
    { title: "Series", value: (row) => seriesOf(row).join(" "),
      cell: (row) => (row.legs.length ? row.legs.map((leg) => h("div", null, legsName([leg]))) : shortName(row.series)) },
    { title: "Expiry", value: (row) => seriesOf(row).map((name) => contract(name)?.expiry).join(" "),
      cell: (row) => seriesOf(row).map((name) => h("div", null, contract(name)?.expiry)) },
    { title: "Side", value: (row) => row.side, cell: (row) => h(`span.${row.side}`, null, row.side) },
    { title: "Size", value: (row) => row.size, style: "number" },
    { title: "Limit", value: (row) => row.price ?? "market", style: "number" },
    { title: "Filled", value: (row) => row.filled, style: "number" },
    { title: "Average", value: (row) => (row.filled ? row.average_price : ""), style: "number",
      cell: (row) => row.filled > 0 && row.average_price.replace(/(\.\d{4})\d+/, "$1…") },
    { title: "Status", value: (row) => row.status,
      cell: (row) => h(`span.${TONES[row.status] ?? ""}`, { title: row.text }, words(row.status)) },
  ],
});

const trades = new Table(byId("trades"), {
  key: (row) => row.trade_id,
  whenEmpty: "No trades yet.",
  onChoose: (row) => choose(row.order_id),
  columns: [
    time,
    { title: "Series", value: (row) => row.series, style: "wrap",
      cell: (row) => [longName(row.series), row.condition !== "regular" && h("span.warn", null, ` ${words(row.condition)}`)] },
    { title: "Size", value: (row) => row.size, style: "number" },
    { title: "Price", value: (row) => row.price, style: "number" },
    { title: "Condition", value: (row) => words(row.condition), onlyExported: true },
  ],
});

export function choose(orderId) {
  chooseOrder(orderId);
  orders.mark(orderId);
  prepareReplace(orderId);
  refresh();
}

function wanted() {
  const [search, status] = [byId("order-search").value.trim(), byId("order-status").value];
  return search || status ? { search, status, series: byId("only-series").checked ? series : "" } : null;
}

let isSearching = false;
let restsUntil = 0;

/** A search may read every order, so it runs beside the polling and rests for longer than it took. */
async function search() {
  const query = wanted();
  if (!query || isSearching || performance.now() < restsUntil) return;
  isSearching = true;
  const began = performance.now();
  try {
    const found = await get("/api/console/orders", query);
    if (JSON.stringify(query) !== JSON.stringify(wanted())) return;
    orders.show(found, "No order matches.");
    restsUntil = performance.now() + 5 * (performance.now() - began);
  } catch (error) {
    notify(cause(error), "bad");
  } finally {
    isSearching = false;
  }
}

/** Returns the orders that are shown. */
export function showActivity(overview) {
  if (wanted()) search();
  else orders.show(overview.orders, FIRST_HINT);
  trades.show(overview.trades);
  return orders.rows;
}

for (const id of ["order-search", "order-status", "only-series"]) {
  byId(id).addEventListener("input", () => {
    restsUntil = 0;
    refresh();
  });
}
byId("export-orders").addEventListener("click", () => exportCsv("orders", orders));
byId("export-trades").addEventListener("click", () => exportCsv("trades", trades));
document.addEventListener("order-sent", ({ detail }) => choose(detail));
