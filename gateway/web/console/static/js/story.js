// An order's story. The words are the exchange's own; this only lays them out.

import { Refusal, get, path, post } from "./api.js";
import { byId, draw, empty, h } from "./dom.js";
import { exportJson } from "./exports.js";
import { onClick, onSubmit } from "./forms.js";
import { offset, orderChart } from "./order_chart.js";
import { words } from "./table.js";

const MOST_STEPS = 300;
const LEAST_REST_MS = 1000;

let orderId = null;
let told = null;
let askedFor = ""; // what the order and its market looked like when the story was last read
let askedAt = 0;
let missing = ""; // why there is no story to show

export function chooseOrder(id) {
  [orderId, told, askedFor, askedAt, missing] = [id, null, "", 0, ""];
}

/** A story is read from the journal, so it is asked for again only when it may have grown. */
export async function pollStory({ orders, market, first_order_id, background_rate }) {
  if (Number(orderId) < first_order_id) chooseOrder(null);
  const isOver = told?.leaves === 0;
  const looks = JSON.stringify([orders.find((row) => row.order_id === orderId), isOver || [market?.nbbo, market?.event?.event_id]]);
  const isRested = !background_rate || performance.now() - askedAt > LEAST_REST_MS;
  if (orderId && looks !== askedFor && isRested) {
    const wanted = orderId;
    const answer = await get(path`/api/orders/${wanted}`).catch((error) => {
      if (!(error instanceof Refusal)) throw error;
      missing = error.message;
    });
    if (wanted === orderId) [told, askedFor, askedAt] = [answer ?? null, looks, performance.now()];
  }
  byId("export-story").hidden = !told;
  byId("cancel-order").hidden = !told?.leaves;
  draw(byId("story"), told ?? missing, render);
  listFills();
}

/** The fills that can still be busted or corrected, latest first. */
function listFills() {
  const steps = told && !told.legs.length ? told.history : [];
  const byTrade = new Map();
  for (const step of steps.filter((each) => each.trade_id)) {
    if (step.kind === "busted") byTrade.delete(step.trade_id);
    else byTrade.set(step.trade_id, step);
  }
  const fills = [...byTrade.values()].slice(-MOST_STEPS).reverse();
  byId("amend").hidden = !fills.length;
  draw(byId("amend").elements.exec_id, fills, () => fills.map(({ exec_id, size, price }) =>
    h("option", { value: exec_id }, `${size} at ${price}, ExecID ${exec_id}`)));
}

function render() {
  if (!told) return empty(missing || "Click an order to see each step that it took, with the rule for it.");
  const { history } = told;
  const average = told.filled ? ` at ${told.average_price}` : "";
  const step = ({ kind, time_ms, text, rule }) => h(`li.${kind}`, null,
    h("span", null, offset(time_ms - history[0].time_ms)),
    h("span", null, `${text} `, rule && h("span.rule", null, `Rule ${rule}`)));
  const steps = history.length > MOST_STEPS ? [history[0], ...history.slice(-MOST_STEPS)] : history;
  return [
    h("p", null, h("strong", null, `Order ${told.order_id} `), h("span.dim", null, `${told.mpid} ${told.cl_ord_id}`), h("br"),
      `${words(told.status)}: ${told.filled} of ${told.size} filled${average}, ${told.leaves} open`),
    orderChart({ ...told, history: steps }),
    h("ol", null, steps.map(step)),
  ];
}

async function amend(verb, body) {
  await post(path`/api/orders/${orderId}/fills/${byId("amend").elements.exec_id.value}/${verb}`, body);
  [askedFor, askedAt] = ["", 0];
  return `The trade is ${verb}ed for both parties.`;
}

byId("export-story").addEventListener("click", () => exportJson(`order-${told.order_id}`, told));
onClick("cancel-order", async () => {
  await post(path`/api/orders/${orderId}/cancel`);
});
onClick("bust", () => amend("bust"));
onSubmit("amend", ({ price }) => amend("correct", { price }));
