// The form that starts a run: a session, a series and the features that the system offers.

import { get, post } from "./api.js";
import { fill, h, setOptions } from "./dom.js";
import { action } from "./live.js";

// In the order shown.
const LABELS = {
  replace: "Cancel and replace", market: "Market orders", gtc: "GTC orders", ioc: "IOC orders", fok: "FOK orders",
  opg: "Opening orders (OPG)", iso: "Intermarket sweeps (ISO)", dnr: "Do Not Route", protection: "Price protection",
  status: "Status requests", "mass-cancel": "Mass cancel", busts: "Busts and corrections",
  "cancel-on-disconnect": "Cancel on disconnect", "chosen-ids": "Choosing a ClOrdID", aoc: "Auction responses (AOC)",
  crosses: "Customer Cross and QCC", prime: "PRIME auctions", complex: "Spreads", legging: "Spreads that leg",
  "complex-auction": "Complex Auctions", cprime: "cPRIME auctions", risk: "Risk limits", "trading-day": "The trading day",
};
const USUAL = ["market", "replace", "ioc", "gtc"];
const OCC = /^[A-Z0-9]{1,6}\s*\d{6}[CP]\d{8}$/;

const label = (text, control) => h("label", null, text, control);
const session = h("select", { name: "session", required: true });
const seriesRows = h("div");
const features = h("div.choices");
const strict = h("input", { type: "checkbox", checked: true });
const tester = h("input", { maxlength: 100, autocomplete: "name" });
const groups = h("input", { placeholder: "all, or such as: orders races" });
const refusal = h("p.bad", { role: "alert" });
let replacesUnfinished = false;

function addSeries() {
  const required = seriesRows.children.length === 0;
  const symbol = h("input", { name: "symbol", required, placeholder: "AAPL", maxlength: 21 });
  const expiry = h("input", { name: "expiry", type: "date", min: "2000-01-01", max: "2099-12-31" });
  const strike = h("input", { name: "strike", type: "number", min: 0.001, max: 99999.999, step: 0.001, placeholder: "190" });
  symbol.addEventListener("input", () => {
    const isWhole = OCC.test(symbol.value.trim().toUpperCase());
    expiry.required = strike.required = Boolean(symbol.value) && !isWhole;
    expiry.disabled = strike.disabled = right.disabled = isWhole;
  });
  const right = h("select", { name: "right" }, h("option", { value: "C" }, "Call"), h("option", { value: "P" }, "Put"));
  seriesRows.append(h("div.row", null,
    label("Class or OCC symbol", symbol), label("Expiry", expiry), label("Strike", strike), label("Call or put", right)));
}

function occSymbol(row) {
  const [symbol, expiry, strike, right] = [...row.querySelectorAll("input, select")].map((each) => each.value.trim().toUpperCase());
  if (!symbol || OCC.test(symbol)) return symbol;
  return symbol + expiry.slice(2).replaceAll("-", "") + right + String(Math.round(strike * 1000)).padStart(8, "0");
}

async function start() {
  if (replacesUnfinished && !confirm("The last run is unfinished, and cannot be resumed after this. Start a new one?")) return;
  refusal.textContent = "";
  try {
    await post("/api/certification/start", {
      session: session.value,
      series: [...seriesRows.children].map(occSymbol).filter(Boolean),
      features: [...features.querySelectorAll(":checked")].map((box) => box.value),
      cases: groups.value.toLowerCase().split(/[\s,]+/).filter((word) => word && word !== "all"),
      strict: strict.checked,
      tester: tester.value,
    });
  } catch (error) {
    refusal.textContent = error.message;
  }
}

export const startForm = h("section.grow", { hidden: true },
  h("h2", null, "Certify a system by hand"),
  h("form.scroll", { id: "certification-start", onsubmit: action(start) },
    h("p.dim", null, "You enter each order in your own system, and type what its screen then shows. The run resets this sandbox."),
    h("div.row", null, label("Session", session), label("Your name, for the report", tester), label("Cases", groups)),
    h("fieldset", null, h("legend", null, "A series that your system knows, with penny increments"), seriesRows,
      h("button", { type: "button", onclick: addSeries }, "Add a series, for spreads")),
    h("fieldset", null, h("legend", null, "What your system offers"), features),
    h("label.check", null, strict, "Require every tag that MIAX demands"),
    refusal,
    h("button.primary", null, "Start")));
addSeries();

export async function showStart(isShown, isUnfinished) {
  replacesUnfinished = isUnfinished;
  if (isShown) {
    const sessions = await get("/api/sessions");
    const traders = sessions.filter((each) => !each.drop_copy && !["SCENARIO", "CONSOLE"].includes(each.name));
    setOptions(session, traders.map((each) => each.name));
  }
  if (isShown && !features.children.length) {
    const place = ({ name }) => Object.keys(LABELS).indexOf(name);
    fill(features, (await get("/api/certification/features")).sort((a, b) => place(a) - place(b)).map(({ name, cases }) =>
      h("label.check", { title: cases.join(", ") },
        h("input", { type: "checkbox", value: name, checked: USUAL.includes(name) }), LABELS[name] ?? name)));
  }
  startForm.hidden = !isShown;
}
