// The step in hand: what to enter, what was wrong with the last try, and what has arrived.

import { get, post } from "./api.js";
import { draw, empty, h } from "./dom.js";
import { action } from "./live.js";
import { words } from "./table.js";

const STATUSES = ["new", "partially_filled", "filled", "cancelled", "rejected", "done_for_day", "replaced", "pending_cancel", "pending_replace"];
const UNKNOWN = "unknown";

const heading = h("span");
const instruction = h("div", { id: "instruction", "aria-live": "polite" });
const waiting = h("p.dim");
const arrived = h("div", { id: "certification-messages" });
const skipReason = h("input", { maxlength: 300, "aria-label": "Reason for skipping", placeholder: "Reason for skipping" });
let asked = null; // the view instruction that the form is for
let caseName = "";

const label = (text, control) => h("label", null, text, control);
const refusal = h("p.bad", { role: "alert" });
const answerForm = h("form", { id: "certification-answer", hidden: true, onsubmit: action(answer) },
  h("div.row", null,
    label("Status", h("select", { name: "status", required: true }, h("option", { value: "" }, "Choose"),
      STATUSES.map((value) => h("option", { value }, words(value))), h("option", { value: UNKNOWN }, "not on my screen"))),
    label("Filled", h("input", { name: "filled", inputmode: "numeric", autocomplete: "off" })),
    label("Leaves (open)", h("input", { name: "leaves", inputmode: "numeric", autocomplete: "off" })),
    label("Average price", h("input", { name: "average_price", inputmode: "decimal", autocomplete: "off" }))),
  h("button.primary", null, "Answer"),
  h("p.dim", null, "If your screen does not show a figure, leave it empty and say why. The report lists each waiver."),
  h("div.inline", null,
    h("input", { name: "waiver", maxlength: 300, "aria-label": "Reason for the waiver", placeholder: "Reason for the waiver" }),
    h("button", { name: "waive", formnovalidate: true }, "Waive the empty fields")),
  refusal);

async function answer(event) {
  const typed = Object.fromEntries([...new FormData(answerForm)].map(([name, value]) => [name, value.trim()]));
  const { waiver, ...view } = typed;
  const waives = event.submitter?.name === "waive" || waiver !== "";
  view.average_price = view.average_price.replace(/^\$/, "").replace(/^(-?\d+),(\d+)$/, "$1.$2");
  const given = Object.fromEntries(Object.entries(view).filter(([, value]) => value !== ""));
  const lacksFigure = !given.filled || !given.leaves || (!given.average_price && Number(given.filled) > 0);
  if (waives && !waiver) refusal.textContent = "Say why this check is waived.";
  else if (!waives && lacksFigure && view.status !== UNKNOWN) refusal.textContent = "Fill in each figure, or waive those that are empty.";
  else {
    if (view.status === UNKNOWN) given.status = null;
    try {
      await post("/api/certification/answer", { id: asked.id, ...given, ...(waives && { waiver }) });
      refusal.textContent = "";
    } catch (error) {
      refusal.textContent = error.message;
    }
  }
}

const command = (kind) => action(async () => {
  await post("/api/certification/command", { kind, case: caseName, reason: kind === "skip" ? skipReason.value : "" });
  skipReason.value = "";
});
const controls = h("div.inline.controls", null,
  h("button", { onclick: command("retry") }, "Start this case again"), skipReason,
  h("button", { onclick: command("skip") }, "Skip this case"));

export const stepPanel = h("section.grow", { hidden: true },
  h("h2", null, heading),
  h("div.scroll", { id: "certification-step" }, instruction, waiting, answerForm, h("h3", null, "Messages in this case"), arrived),
  controls);

function wrongTable(wrong) {
  return h("div.slip", { role: "alert" },
    h("p", null, "That is not what was asked. Please enter it again."),
    h("table", null,
      h("thead", null, h("tr", null, ["Field", "Asked for", "You sent"].map((title) => h("th", { scope: "col" }, title)))),
      h("tbody", null, wrong.map(({ field, tag, asked, sent }) =>
        h("tr", null, h("td", null, field, tag !== "35" && h("span.dim", null, ` (${tag})`)), h("td", null, asked), h("td.bad", null, sent))))));
}

function render({ told, where }) {
  return [
    told.wrong && wrongTable(told.wrong),
    told.starts_again && h("p.warn", { role: "alert" },
      `Your last request was not what was asked: ${told.starts_again}. It has had its effect, so this case starts again.`),
    h("p.told", null, told.text),
    where && h("p.dim", null, where),
    told.ticket && h("dl", null, told.ticket.map(([name, value]) => h("div", null, h("dt", null, name), h("dd", null, value)))),
  ];
}

async function whereToLogOn(session) {
  const [{ endpoints }, refusals] = await Promise.all([get("/api/health"), get("/api/refusals")]);
  const last = refusals.findLast((each) => Date.now() - Date.parse(each.time) < 120_000);
  return `Connect to ${endpoints.host}:${endpoints.fix_port} with SenderCompID ${session} and TargetCompID ${endpoints.fix_comp_id}.`
    + (last ? ` A Logon was refused: ${last.cause}` : "");
}

export async function showStep(run, current, place, total) {
  stepPanel.hidden = !run.running && !run.is_busy;
  if (!run.running) {
    heading.textContent = "One moment";
    answerForm.hidden = controls.hidden = true;
    draw(instruction, null, () => []);
    return;
  }
  const told = run.instruction;
  const { messages = [], notes = [], awaited_of_engine: awaited = "" } = run.activity;
  caseName = current?.name ?? "";
  heading.textContent = current ? `Case ${place + 1} of ${total}: ${current.title}` : "Certification";
  controls.hidden = !current;
  const where = told.action === "logon" ? await whereToLogOn(run.session) : "";
  draw(instruction, { told, where }, render);
  waiting.textContent = awaited && `Nothing to enter now. Your FIX engine should send ${awaited}.`;
  answerForm.hidden = told.action !== "view";
  if (told.action === "view" && told.id !== asked?.id) {
    if (told.cl_ord_id !== asked?.cl_ord_id || told.case !== asked?.case) answerForm.reset();
    answerForm.elements.status.focus();
    asked = told;
  }
  draw(arrived, { messages, notes }, () => [
    messages.length ? h("ol", null, messages.map(({ is_inbound, text }) =>
      h("li", null, h("span.dim", null, is_inbound ? "You sent" : "We sent"), h("span", null, text)))) : empty("None yet."),
    notes.map((note) => h("p.dim", null, `Noted and allowed: ${note}`)),
  ]);
}
