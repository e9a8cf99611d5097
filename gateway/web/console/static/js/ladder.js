// One series: its tops, its timed event, and the ladder of prices.

import { badge, byId, draw, empty, h } from "./dom.js";

const EVENTS = {
  refresh: "Refresh pause",
  route: "Route timer",
  exposure: "Liquidity exposure",
  prime: "PRIME auction",
  solicitation: "Solicitation",
  complex_auction: "Complex Auction",
  cprime: "cPRIME",
};
const MOST_ROWS = 60;

const cents = (price) => Math.round(Number(price) * 100);
const dollars = (price) => (price / 100).toFixed(2);

/** A click on a size calls `clicks.choose` with an order, and one on a price calls `clicks.setPrice`. */
export function drawMarket(market, clicks) {
  const { event, ...book } = market ?? {};
  draw(byId("tops"), book, () => market && tops(market));
  draw(byId("event"), event ?? null, () => (event ? timedEvent(event) : h("span.dim", null, "No pause, timer or auction")));
  const wasEmpty = !byId("ladder").querySelector("table") || byId("ladder").dataset.series !== book.series;
  if (draw(byId("ladder"), book, () => ladder(market, clicks)) && wasEmpty) centre(book.series);
}

function centre(series) {
  const host = byId("ladder");
  const best = host.querySelector(".best-ask, .best-bid");
  host.dataset.series = series;
  if (best) host.scrollTop = best.offsetTop - host.clientHeight / 4;
}

function tops(market) {
  const side = (quote, name) => h(`td.${name}.${name === "bid" ? "number" : ""}`, null,
    quote[`${name}_size`] ? `${quote[name]} × ${quote[`${name}_size`]} ` : "– ",
    quote[`${name}_firm`] === false && badge("non-firm", "warn"));
  return h("table", null, ["nbbo", "mbbo", "abbo"].map((name) => h(`tr.${name}`, null,
    h("th", { scope: "row" }, name.toUpperCase()), side(market[name], "bid"), side(market[name], "ask"))));
}

export function timedEvent({ kind, side, size, price, duration_ms, remaining_ms }) {
  return [
    h("span", null, h("strong", null, EVENTS[kind]), ` ${side} ${size} at ${price}`),
    h("progress", { max: duration_ms, value: remaining_ms }),
    `${remaining_ms} ms left`,
  ];
}

/** What stands at each price, by side. A managed order stands at two. */
function rungs(market) {
  const found = new Map();
  const at = (price) => {
    const side = () => ({ size: 0, hidden: 0, shown: 0, away: [], orders: [] });
    if (!found.has(cents(price))) found.set(cents(price), { bid: side(), ask: side() });
    return found.get(cents(price));
  };
  for (const side of ["bid", "ask"]) {
    for (const level of market.depth[`${side}s`]) {
      const here = Object.assign(at(level.price)[side], { size: level.size, orders: level.orders });
      for (const order of level.orders.filter((each) => each.display_price !== level.price)) {
        here.hidden += order.size;
        if (order.display_price) at(order.display_price)[side].shown += order.size;
      }
    }
    for (const [name, quote] of Object.entries(market.away)) {
      if (quote[`${side}_size`]) at(quote[side])[side].away.push(`${name} ${quote[`${side}_size`]}`);
    }
  }
  return found;
}

/** Empty rungs too, while they are few, so that distances can be seen. */
function prices(found, { below, above }) {
  const [low, high] = [Math.min(...found.keys()), Math.max(...found.keys())];
  const all = new Set(found.keys());
  if ((high - low) / (low < 300 ? cents(below) : cents(above)) <= MOST_ROWS) {
    for (let price = low; price < high; price += 1) {
      if (price % cents(price < 300 ? below : above) === 0) all.add(price);
    }
  }
  return [...all].sort((one, other) => other - one);
}

function ladder(market, { choose, setPrice }) {
  const found = market ? rungs(market) : new Map();
  if (!found.size) return empty("Nothing is quoted or booked in this series. Set a quote below.");
  const row = (price) => {
    const isBest = (side) => market.nbbo[`${side}_size`] && cents(market.nbbo[side]) === price;
    const { bid, ask } = found.get(price) ?? {};
    const away = (side, style) => h(`td.away.${style}`, { title: side?.away.join(", ") }, side?.away.join(", "));
    return h(`tr.${isBest("bid") ? "best-bid" : ""}.${isBest("ask") ? "best-ask" : ""}`, null,
      away(bid, "number"), h("td.bid.number", null, own(bid, "bid", price, market, choose)),
      h("td.price", { onclick: () => setPrice(dollars(price)) }, dollars(price)),
      h("td.ask", null, own(ask, "ask", price, market, choose)), away(ask, ""));
  };
  const titles = [["Away", ""], ["MIAX bids", "own"], ["Price", "price"], ["MIAX offers", "own"], ["Away", ""]];
  return h("table", null, h("thead", null, h("tr", null, titles.map(([text, style]) => h(`th.${style}`, null, text)))),
    h("tbody", null, prices(found, market.increments).map(row)));
}

function own(here, side, price, { mbbo }, choose) {
  if (!here || !(here.size || here.shown)) return null;
  const displayed = here.size - here.hidden + here.shown;
  const title = here.orders.map((order) => `${order.mpid} ${order.is_quote ? "quote" : order.cl_ord_id}: ${order.size}`);
  const notes = [
    here.hidden > 0 && `${here.hidden} hidden`,
    here.shown > 0 && "managed",
    mbbo[`${side}_firm`] === false && cents(mbbo[side]) === price && "non-firm",
  ].filter(Boolean).join(", ");
  const parts = [displayed > 0 && `${displayed}`, " ", h("small", null, notes)];
  const first = here.orders.find((order) => !order.is_quote) ?? here.orders[0];
  const content = side === "bid" ? parts.reverse() : parts;
  return first ? h("button", { title: title.join("\n"), onclick: () => choose(first.order_id) }, content) : content;
}
