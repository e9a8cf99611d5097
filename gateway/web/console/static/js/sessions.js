// The Sessions view: who is there, what went wrong, and the controls of one session.

import { call, get, path, post } from "./api.js";
import { byId, h, setOptions } from "./dom.js";
import { onClick, onSubmit } from "./forms.js";
import { action, refresh } from "./live.js";
import { followSession, pollMessages } from "./messages.js";
import { Table, clockTime, words } from "./table.js";

const chosen = byId("fault").elements.session;
const when = { title: "Time", value: (row) => clockTime(row.time).slice(0, 8) };
const session = { title: "Session", value: (row) => row.session, style: "id" };
let isSwitching = false; // the validate box has been clicked, and the sandbox has not answered yet

const sessions = new Table(byId("session-list"), {
  key: (row) => row.name,
  whenEmpty: "",
  onChoose: (row) => {
    followSession((chosen.value = row.name));
    refresh();
  },
  columns: [
    { title: "Session", value: (row) => row.name, style: "id" },
    { title: "State", value: (row) => (row.logged_on ? "logged on" : "down"),
      cell: (row) => (row.logged_on ? h("span.good", null, "● up") : h("span.dim", null, "down")) },
    { title: "Version", value: (row) => row.fix_version ?? row.version },
    { title: "In", value: (row) => row.next_in, style: "number" },
    { title: "Out", value: (row) => row.next_out, style: "number" },
    { title: "Notes", style: "wrap", value: (row) => [row.dialect !== "full" && row.dialect, row.validate && "validates", row.drop_copy && "drop copy",
      ...Object.entries(row.faults).map(([kind, count]) => `${words(kind)} × ${count}`)].filter(Boolean).join(", ") },
  ],
});

const refusals = new Table(byId("refusals"), {
  key: (row) => `${row.time} ${row.peer}`,
  whenEmpty: "None.",
  columns: [when, session, { title: "Why, and what to change", value: (row) => row.cause, style: "wrap" }],
});

const findings = new Table(byId("findings"), {
  key: (row) => `${row.session} ${row.text}`,
  whenEmpty: "None.",
  columns: [session, { title: "Finding", value: (row) => `${words(row.kind)}: ${row.text}`, style: "wrap" },
    { title: "Times", value: (row) => row.count, style: "number" }],
});

export async function pollSessions() {
  const [list, refused, found] = await Promise.all([get("/api/sessions"), get("/api/refusals"), get("/api/findings")]);
  const names = list.map((each) => each.name);
  sessions.show(list);
  setOptions(chosen, names);
  sessions.mark(chosen.value);
  const { next_in = "", next_out = "", validate = false } = list.find((each) => each.name === chosen.value) ?? {};
  byId("sequence").elements.next_in.placeholder = next_in;
  byId("sequence").elements.next_out.placeholder = next_out;
  if (!isSwitching) byId("validate").checked = validate;
  refusals.show(refused.reverse());
  findings.show(found.slice(-100).reverse());
  await pollMessages(names);
}

const faults = () => path`/api/sessions/${chosen.value}/faults`;
onSubmit("fault", async ({ kind, count }) => {
  await post(faults(), { kind, count });
  return "The fault is set.";
});
onClick("clear-faults", async () => {
  await call("DELETE", faults());
});
onSubmit("sequence", async (numbers) => {
  const { name, next_in, next_out } = await post(faults(), { kind: "sequence", ...numbers });
  byId("sequence").reset();
  return `${name} expects ${next_in} and sends ${next_out} next.`;
});
onSubmit("new-session", async (settings) => {
  await post("/api/sessions", settings);
  return `${settings.name} may log on.`;
});
byId("validate").addEventListener("change", action(async ({ target }) => {
  isSwitching = true;
  await call("PATCH", path`/api/sessions/${chosen.value}`, { validate: target.checked }).finally(() => (isSwitching = false));
}));
chosen.addEventListener("change", refresh);
