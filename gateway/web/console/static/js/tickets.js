// The four tickets, and the FIX message that the one in view would send.

import { Refusal, post } from "./api.js";
import { byId, draw, fill, h } from "./dom.js";
import { onSubmit, setValues, values } from "./forms.js";
import { refresh } from "./live.js";
import { legsName, longName, series, tidy } from "./series.js";

const ORIGINS = { priority_customer: "Customer", other_customer: "Pro customer", firm: "Firm",
  broker_dealer: "Broker-dealer", market_maker: "Market Maker" };
const PATTERNS = { size: "\\d{1,6}", price: "\\d{1,5}(\\.\\d{1,2})?|\\.\\d{1,2}", net: "-?(\\d{1,5}(\\.\\d{1,2})?|\\.\\d{1,2})" };
const UNSHOWN_TAGS = [8, 9, 10, 34, 49, 52, 56, 60];
const CROSSES = ["prime", "customer_cross", "qcc"];
const MOST_LEGS = 8;

// Each ticket's route, and its body.
const REQUESTS = {
  ticket: (fields) => ["orders", { series, ...fields }],
  replace: (fields) => ["replaces", fields],
  cross: (fields) => ["crosses", { series, ...fields }],
  spread: ({ kind, time_in_force, ...fields }) => {
    const terms = { ...fields, series: legs()[0].series, legs: legs() };
    return CROSSES.includes(kind) ? ["crosses", { ...terms, kind, contra_origin: usualContra(kind) }]
      : ["orders", { ...terms, time_in_force, auction: kind }];
  },
};

let shown = "ticket";
let previewed = "";
let ownOrders = [];
let toReplace = null; // the order whose terms the replace ticket takes, once it is listed

const usualContra = (kind) => (kind === "customer_cross" ? "priority_customer" : "firm");

export function showTicket(id) {
  shown = id;
  for (const tab of byId("ticket-tabs").children) {
    tab.ariaPressed = tab.value === id;
    byId(tab.value).hidden = tab.value !== id;
  }
  if (id === "spread" && !byId("legs").children.length) {
    const higher = series.slice(0, -8) + String(Number(series.slice(-8)) + 5000).padStart(8, "0");
    setLegs([{ side: "buy", ratio: 1, series }, { side: "sell", ratio: 1, series: higher }]);
  }
  return byId(id);
}

export function setPrice(price) {
  if (shown !== "spread") byId(shown).elements.price.value = price;
  refresh();
}

export function prepareReplace(orderId) {
  toReplace = orderId;
}

const legs = () => [...byId("legs").children].map(({ children: [side, ratio, name] }) =>
  ({ side: side.value, ratio: ratio.value, series: tidy(name.value) }));

export function setLegs(given) {
  fill(byId("legs"), given.map((leg, place) => h("div.leg", null,
    h("select", { "aria-label": `Side of leg ${place + 1}` }, ["buy", "sell"].map((side) => h("option", { selected: side === leg.side }, side))),
    h("input", { value: leg.ratio, required: true, pattern: "[1-9]\\d{0,2}", inputmode: "numeric", "aria-label": `Ratio of leg ${place + 1}` }),
    h("input", { value: leg.series, required: true, pattern: "\\w{1,6} *\\d{6}[CPcp]\\d{8}", spellcheck: "false",
      title: "An OCC symbol, such as XYZ300118C00050000", "aria-label": `Series of leg ${place + 1}` }),
    h("button", { type: "button", disabled: given.length <= 2, "aria-label": `Remove leg ${place + 1}`,
      onclick: () => setLegs(legs().toSpliced(place, 1)) }, "×"))));
  byId("add-leg").disabled = given.length >= MOST_LEGS;
}

function listOwnOrders(orders) {
  ownOrders = orders;
  const form = byId("replace");
  const before = form.elements.order_id.value;
  draw(form.elements.order_id, orders, () => (orders.length ? orders.map((order) => h("option", { value: order.order_id },
    `${order.cl_ord_id}: ${order.side} ${order.size} ${legsName(order.legs) || longName(order.series)} at ${order.price ?? "market"}`))
    : h("option", { value: "" }, "None is open. Send an order first.")));
  const find = (id) => orders.find((order) => order.order_id === id);
  const order = find(toReplace) ?? find(before) ?? orders[0];
  if (order && (order.order_id === toReplace || order.order_id !== before)) setValues(form, order);
  else form.elements.order_id.value = order?.order_id ?? "";
  if (find(toReplace)) toReplace = null;
}

/** The FIX message, as the sandbox would write it. It is asked only about a ticket that is whole. */
async function preview() {
  const form = byId(shown);
  const [route, body] = REQUESTS[shown](values(form));
  form.querySelector(".primary").classList.toggle("sell", body.side === "sell");
  const signature = JSON.stringify([route, body]);
  if (previewed === signature) return;
  let fields = [];
  try {
    if (form.matches(":valid")) ({ fields } = await post(`/api/console/${route}`, { ...body, preview: true }));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  previewed = signature;
  fill(byId("ticket-fix"), fields.filter(({ tag }) => !UNSHOWN_TAGS.includes(Number(tag))).map(({ tag, name, value, meaning }) =>
    h("span", { title: `${name} ${meaning}` }, h("span.dim", null, `${tag}=`), `${value} `)));
}

/** Returns the notice for it, or throws the exchange's refusal. */
export async function sendTicket(route, body) {
  const { report, refusal } = await post(`/api/console/${route}`, body);
  if (report) document.dispatchEvent(new CustomEvent("order-sent", { detail: report.order_id }));
  if (refusal) throw new Refusal(200, refusal);
  return `Order ${report.order_id} is ${route === "replaces" ? report.exec_type.replace("_", " ") : "accepted"}.`;
}

export async function pollTickets({ own_orders }) {
  listOwnOrders(own_orders);
  await preview();
}

for (const field of document.querySelectorAll("[data-kind]")) {
  const { kind } = field.dataset;
  if (kind === "origin") fill(field, Object.entries(ORIGINS).map(([value, text]) => h("option", { value }, text)));
  else Object.assign(field, { pattern: PATTERNS[kind], required: kind === "size", inputMode: { size: "numeric", price: "decimal" }[kind] ?? "text" });
}

for (const [id, request] of Object.entries(REQUESTS)) {
  byId(id).addEventListener("input", refresh);
  onSubmit(id, (fields) => sendTicket(...request(fields)));
}

byId("ticket-tabs").addEventListener("click", ({ target }) => {
  if (target.value) showTicket(target.value);
  refresh();
});
byId("add-leg").addEventListener("click", () => setLegs([...legs(), { side: "buy", ratio: 1, series }]));
byId("replace").elements.order_id.addEventListener("change", ({ target }) =>
  setValues(target.form, ownOrders.find((order) => order.order_id === target.value) ?? {}));
byId("cross").elements.kind.addEventListener("change", ({ target: { form, value } }) => {
  form.elements.contra_origin.value = usualContra(value);
  form.elements.auto_match.disabled = value !== "prime";
});
byId("cross").elements.contra_origin.value = usualContra("prime");
showTicket(shown);
