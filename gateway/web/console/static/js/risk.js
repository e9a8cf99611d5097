// The Risk view: each member's limits and how much of them it has used, and the kill switch.

import { Refusal, call, get, path, post, put } from "./api.js";
import { badge, byId, h, setOptions } from "./dom.js";
import { onClick, onSubmit, setValues } from "./forms.js";
import { Table } from "./table.js";

const form = byId("limits");
let loaded = null; // the member whose limits the form was given

const usage = (title, name) => ({
  title,
  style: "number",
  value: (row) => (row[`max_${name}`] ? `${row[name]} / ${row[`max_${name}`]}` : ""),
  cell: ({ [name]: used, [`max_${name}`]: most }) =>
    most && [`${used} / ${most}`, h("meter", { value: used, max: most, low: 0.7 * most, high: 0.99 * most, optimum: 0 })],
});

const members = new Table(byId("members"), {
  key: (row) => row.mpid,
  whenEmpty: "No member has a limit or is blocked. An order's MPID is its tag 50, or else its session's name.",
  onChoose: (row) => setValues(form, row),
  columns: [
    { title: "MPID", value: (row) => row.mpid, style: "id" },
    { title: "Order size", value: (row) => row.max_order_size, style: "number" },
    usage("Open orders", "open_orders"),
    usage("Open contracts", "open_contracts"),
    usage("Orders", "orders"),
    usage("Contracts", "contracts"),
    { title: "Period", value: (row) => (row.max_orders || row.max_contracts ? `${row.period_ms} ms, ${row.action}` : ""), style: "id" },
    { title: "State", value: (row) => row.blocked_by, style: "id",
      cell: (row) => (row.blocked ? [badge("blocked", "bad"), h("div.dim", null, row.blocked_by)] : badge("trading", "good")) },
  ],
});

export async function pollRisk() {
  const [rows, sessions] = await Promise.all([get("/api/risk"), get("/api/sessions")]);
  members.show(rows);
  // Setting limits replaces them all, so the form starts from those in force.
  const member = rows.find((row) => row.mpid === form.elements.mpid.value);
  if (member && member.mpid !== loaded) setValues(form, member);
  loaded = member?.mpid;
  members.mark(form.elements.mpid.value);
  setOptions(byId("mpids"), sessions.map((each) => each.name));
}

function mpid() {
  const name = form.elements.mpid.value.trim();
  if (!name) throw new Refusal(200, "mpid: is needed");
  return name;
}

onSubmit("limits", async ({ mpid: _, ...limits }) => {
  const typed = Object.entries(limits).map(([name, text]) => [name, /^\d+$/.test(text) ? Number(text) : text]);
  await put(path`/api/risk/${mpid()}`, Object.fromEntries(typed));
  return `The limits of ${mpid()} are set.`;
});
onClick("clear-limits", async () => {
  await call("DELETE", path`/api/risk/${mpid()}`);
  return `${mpid()} has no limits.`;
});
onClick("kill", async () => {
  await post(path`/api/risk/${mpid()}/kill`);
  return `The orders and quotes of ${mpid()} are cancelled, and it is blocked.`;
});
onClick("lift-block", async () => {
  await post(path`/api/risk/${mpid()}/reset`);
  return `${mpid()} may send orders again.`;
});
