// The Chain view: the calls and puts of one class by strike, an expiry at a time.

import { Refusal, get, path, post, put } from "./api.js";
import { drawClassSettings } from "./class_settings.js";
import { badge, byId, draw, empty, h, setOptions } from "./dom.js";
import { onSubmit, setValues } from "./forms.js";
import { action, refresh } from "./live.js";
import { stateBadge } from "./market.js";
import { contract, longName, series, setSeries, tidy } from "./series.js";

const COLUMNS = { last: "Last", bid_size: "Size", bid: "Bid", ask: "Ask", ask_size: "Size" };

let symbol, expiry, start;
let chain = null;
let followed = null; // the Market view's series when this view last took its class
let centred = ""; // the page of strikes that was last scrolled to the money

function look(newSymbol, newExpiry = null) {
  [symbol, expiry, start] = [newSymbol, newExpiry, null];
  byId("chain-class").value = symbol;
}

export async function pollChain({ classes }) {
  if (followed !== series) look(contract(series).symbol, contract(series).expiry);
  followed = series;
  setOptions(byId("classes"), classes);
  const asked = symbol;
  const answer = await get(path`/api/console/chain/${asked}`, { expiry, start });
  if (asked !== symbol) return;
  chain = answer;
  const { underlying, option_class, expiries, strikes } = chain;
  draw(byId("chain-state"), option_class?.state ?? "not listed", stateBadge);
  byId("chain-underlying").textContent = underlying ? `underlying ${underlying.price}, volatility ${underlying.volatility}` : "";
  draw(byId("expiries"), [expiries, chain.expiry], () => expiries.map((each) =>
    h("button", { type: "button", "aria-pressed": String(each === chain.expiry), onclick: action(() => look(symbol, each)) }, each)));
  byId("chain-pages").hidden = strikes.length === chain.strike_count;
  const focused = document.activeElement.closest("#strikes td")?.title;
  if (draw(byId("strikes"), [symbol, strikes, underlying], table) && focused) {
    byId("strikes").querySelector(`[title="${focused}"] button`)?.focus({ preventScroll: true });
  }
  drawClassSettings(option_class);
  centre();
}

function centre() {
  const [host, page] = [byId("strikes"), JSON.stringify([symbol, chain.expiry, chain.strike_count, start])];
  if (centred === page) return;
  centred = page;
  host.scrollTop = (host.querySelector(".above-underlying")?.offsetTop ?? 0) - host.clientHeight / 2;
}

/** As on any trading screen, a click on a bid readies a sale, and any other click a purchase. */
function open({ series: name, nbbo }, key) {
  setSeries((followed = name));
  const [side, quote] = key.startsWith("bid") ? ["sell", "bid"] : ["buy", "ask"];
  if (nbbo[`${quote}_size`]) setValues(byId("ticket"), { side, price: nbbo[quote] });
  location.hash = "market";
}

function table([, strikes, underlying]) {
  if (!strikes.length) return empty(`No series of ${symbol} is listed. List a chain, or send an order in one.`);
  const moneyness = (row) => (underlying ? Math.sign(row.strike - underlying.price) : 0);
  const order = { call: Object.keys(COLUMNS), put: [...Object.keys(COLUMNS).slice(1), "last"] };
  const titles = (right) => order[right].map((key) => h(`th.${key}`, { scope: "col" }, COLUMNS[key]));
  const half = (row, right) => order[right].map((key) => cell(row[right], right, key, moneyness(row) === (right === "call" ? -1 : 1)));
  const firstAbove = strikes.find((row) => moneyness(row) > 0);
  return h("table", null,
    h("thead", null,
      h("tr", null, order.call.map((key) => h(`th.${key}`, null, key === "bid" && h("strong", null, "Calls"))), h("th.strike"),
        order.put.map((key) => h(`th.${key}`, null, key === "ask" && h("strong", null, "Puts")))),
      h("tr", null, titles("call"), h("th.strike", { scope: "col" }, "Strike"), titles("put"))),
    h("tbody", null, strikes.map((row) =>
      h(`tr.${row === firstAbove ? "above-underlying" : ""}`, null, half(row, "call"), h("td.strike", null, row.strike), half(row, "put")))));
}

function cell(option, right, key, isInTheMoney) {
  if (!option) return h(`td.${key}`);
  const side = key.split("_")[0];
  const text = key === "last" ? option.last : option.nbbo[`${side}_size`] ? String(option.nbbo[key]) : "–";
  // One button a series is the way in by keyboard. Its click reaches the cell.
  const content = key === "bid" ? h("button", { type: "button", "aria-label": `${longName(option.series)}, bid ${text}` }, text) : text;
  return h(`td.${key}.${key === side ? "" : "dim"}.${isInTheMoney ? "in-the-money" : ""}`,
    { "data-right": right, title: option.series, onclick: () => open(option, key) },
    content, key === "last" && option.event && [" ", badge(option.event, "warn")]);
}

byId("chain-class").addEventListener("change", action(({ target }) => {
  const wanted = tidy(target.value);
  const isSymbol = /^[A-Z0-9]{1,6}$/.test(wanted);
  look(isSymbol ? wanted : symbol);
  if (!isSymbol) throw new Refusal(200, "class: is 1 to 6 letters or digits, such as XYZ");
}));
byId("chain-pages").addEventListener("click", ({ target }) => {
  if (target.value) start = Math.max(chain.start + (target.value * chain.strikes.length) / 2, 0);
  refresh();
});
onSubmit("underlying", async (body) => {
  await put(path`/api/classes/${symbol}/underlying`, body);
  [start, centred] = [null, ""];
  return `${symbol} is at ${body.price}.`;
});
onSubmit("list-chain", async ({ expiries, low, high, step }) => {
  const body = { expiries: expiries.split(/[\s,;]+/).filter(Boolean), strikes: [`${low}-${high}/${step}`] };
  const { listed } = await post(path`/api/classes/${symbol}/chain`, body);
  return `${listed} series of ${symbol} are listed.`;
});
