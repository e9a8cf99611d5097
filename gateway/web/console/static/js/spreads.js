// The Spreads view: the Strategy Book, and the auctions that run in it.

import { get } from "./api.js";
import { badge, byId, draw, empty, h } from "./dom.js";
import { onSubmit, setValues } from "./forms.js";
import { timedEvent } from "./ladder.js";
import { refresh } from "./live.js";
import { legsName, longName } from "./series.js";
import { Table, words } from "./table.js";
import { sendTicket, setLegs, showTicket } from "./tickets.js";

const NO_LEVEL = { price: "–", size: 0 };

let chosen = null;
let answering = null; // the auction whose terms the response form was given

const key = (strategy) => legsName(strategy.legs, String);
const best = (title, side) => ({ title, style: `number.${side}`, value: (row) => {
  const { price, size } = row.depth[`${side}s`][0] ?? NO_LEVEL;
  return size ? `${price} × ${size}` : price;
} });

const strategies = new Table(byId("strategies"), {
  key,
  whenEmpty: "No complex order rests. Open the ticket to send one.",
  onChoose: (row) => {
    chosen = row;
    refresh();
  },
  columns: [
    { title: "Legs", value: key, cell: (row) => row.legs.map((leg) => h("div", null, legsName([leg], longName))) },
    best("Book bid", "bid"),
    best("Book offer", "ask"),
    { title: "From the legs", value: ({ implied }) => `${implied.bid ?? "–"} / ${implied.ask ?? "–"}`, style: "number" },
    { title: "Auction", value: (row) => row.event?.kind, cell: (row) => row.event && badge(words(row.event.kind), "warn") },
  ],
});

export async function pollSpreads() {
  const rows = await get("/api/strategies");
  chosen = rows.find((row) => chosen && key(row) === key(chosen)) ?? rows[0] ?? null;
  strategies.show(rows);
  strategies.mark(chosen && key(chosen));
  draw(byId("strategy"), chosen, depth);
  const event = chosen?.event;
  byId("response").hidden = !event;
  if (event && event.event_id !== answering) setValues(byId("response"), event);
  answering = event?.event_id;
}

function depth(strategy) {
  if (!strategy) return empty("A strategy's prices are net, for the legs as they are listed.");
  const { legs, event, depth: { bids, asks } } = strategy;
  const size = (level) => h("span", { title: level.orders.map((order) => `${order.mpid} ${order.cl_ord_id}: ${order.size}`).join("\n") }, level.size);
  const row = (level, isBid) => h("tr", null, h("td.bid", null, isBid && size(level)), h("td", null, level.price), h("td.ask", null, !isBid && size(level)));
  const named = (each) => each.map((leg) => legsName([leg], longName)).join("\n");
  return [
    h("p", null, named(legs)),
    h("table", null, h("thead", null, h("tr", null, ["Bids", "Net price", "Offers"].map((title) => h("th", null, title)))),
      h("tbody", null, asks.toReversed().map((level) => row(level, false)), bids.map((level) => row(level, true)))),
    event && [h("p.auction", null, timedEvent(event)), named(event.legs) !== named(legs) && h("p", null, `of\n${named(event.legs)}`)],
  ];
}

byId("trade-strategy").addEventListener("click", () => {
  if (chosen) setLegs(chosen.legs);
  showTicket("spread");
  location.hash = "market";
});
onSubmit("response", (fields) => {
  const { legs, side, event_id } = chosen.event;
  return sendTicket("orders", { ...fields, series: legs[0].series, legs,
    side: side === "buy" ? "sell" : "buy", time_in_force: "aoc", event_id });
});
