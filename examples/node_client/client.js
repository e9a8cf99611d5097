// A client on a second FIX engine, jspurefix, for the session and order cases of the plan:
//   rule515 certify --client "node examples/node_client/client.js" --case session --case orders
// It builds its messages from the instruction's terms, and takes its view from the reports.
// It speaks FIX 4.2 or 4.4, as RULE515_FIX_VERSION says. With FIX_LOG_DIR set, it keeps a log there.

require("reflect-metadata");
const { randomBytes } = require("node:crypto");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join } = require("node:path");
const jspurefix = require("jspurefix");

const { AsciiSession, EmptyLogFactory, JsFixWinstonLogFactory, MemorySessionStore } = jspurefix;
const { SessionLauncher } = jspurefix;
const env = process.env;
const VERSION = env.RULE515_FIX_VERSION ?? "FIX.4.2";
const LOG_FLUSH_MS = 200;
const TIMES_IN_FORCE = { day: "0", gtc: "1", opg: "2", ioc: "3", fok: "4", aoc: "9" };
const STATUSES = { 0: "new", 1: "partially_filled", 2: "filled", 3: "done_for_day", 4: "cancelled",
  5: "replaced", 6: "pending_cancel", 8: "rejected", E: "pending_replace" };

// jspurefix does not know the FIX 4.2 type of MaturityDay, and would send the tag with no value.
const dictionary = join(mkdtempSync(join(tmpdir(), "rule515-")), "dictionary.xml");
writeFileSync(dictionary, readFileSync(env.RULE515_DICTIONARY, "utf8").replace("DAYOFMONTH", "INT"));
process.on("exit", () => rmSync(dirname(dictionary), { recursive: true }));

const logs = env.FIX_LOG_DIR ? new JsFixWinstonLogFactory() : new EmptyLogFactory();
const fixLog = logs.plain(join(env.FIX_LOG_DIR ?? ".", "jsfix.client.txt"));

const views = new Map(); // by the ClOrdID that each order was first sent with
let store = null; // kept across connections, for the sequence numbers
let session = null;

class Session extends AsciiSession {
  constructor(config) {
    super(config);
    this.checkMsgIntegrity = true;
  }

  onApplicationMsg(msgType, message) {
    const view = views.get(message.getString(41) ?? message.getString(11));
    if (msgType !== "8" || !view) return;
    Object.assign(view, {
      status: STATUSES[message.getString(39)],
      filled: Number(message.getString(14)),
      leaves: Number(message.getString(151)),
      average_price: message.getString(6),
    });
  }

  onReady() {
    session = this;
  }

  onStopped() {
    if (session === this) session = null;
  }

  onLogon() {
    return true;
  }

  onDecoded(msgType, text) {
    fixLog.info(text);
  }

  onEncoded(msgType, text) {
    fixLog.info(text);
  }
}

class Launcher extends SessionLauncher {
  constructor(reset) {
    const tcp = { host: env.RULE515_FIX_HOST, port: Number(env.RULE515_FIX_PORT) };
    const application = { type: "initiator", name: "client", protocol: "ascii", tcp,
      dictionary };
    const description = { application, BeginString: VERSION, SenderCompId: env.RULE515_SESSION,
      TargetCompID: "MIAX", HeartBtInt: 3, ResetSeqNumFlag: reset };
    super(description, null, new EmptyLogFactory());
  }

  makeFactory(config) {
    config.sessionStoreFactory = { create: (id) => (store ??= new MemorySessionStore(id)) };
    return { makeSession: () => new Session(config) };
  }
}

function expiry(day) {
  const [year, month, date] = day.split("-").map(Number);
  if (VERSION !== "FIX.4.2") return { MaturityDate: new Date(year, month - 1, date) };
  return { MaturityMonthYear: day.slice(0, 7).replace("-", ""), MaturityDay: date };
}

function newOrder(told, clOrdId) {
  views.set(clOrdId, {});
  return {
    ClOrdID: clOrdId,
    Side: told.side === "buy" ? "1" : "2",
    OrderQty: told.size,
    OrdType: told.price === null ? "1" : "2",
    Price: told.price === null ? undefined : Number(told.price),
    TransactTime: new Date(),
    Series: {
      Symbol: told.class,
      SecurityType: "OPT",
      ...expiry(told.expiry),
      PutOrCall: told.right === "call" ? 1 : 0,
      StrikePrice: Number(told.strike),
    },
    TimeInForce: TIMES_IN_FORCE[told.time_in_force],
    CustomerOrFirm: 0,
    ExecInst: told.iso ? "f" : undefined,
    AuctionID: told.event_id === null ? undefined : String(told.event_id),
    Clearing: VERSION === "FIX.4.2" ? { OpenClose: "O" } : { PositionEffect: "O" },
  };
}

async function call(path, body) {
  const options = body && { method: "POST", body: JSON.stringify(body) };
  return (await fetch(`${env.RULE515_URL}/api/certification/${path}`, options)).json();
}

async function follow(told) {
  const id = randomBytes(6).toString("hex");
  if (told.action === "logon") new Launcher(told.reset).run().catch(() => {});
  if (told.action === "view") await call("answer", { id: told.id, ...views.get(told.cl_ord_id) });
  if (!["logout", "order", "cancel"].includes(told.action)) return;
  while (!session) await new Promise((resolve) => setTimeout(resolve, 10));
  if (told.action === "logout") session.done();
  if (told.action === "order") session.send("D", newOrder(told, id));
  if (told.action === "cancel") {
    session.send("F", { ClOrdID: id, OrigClOrdID: told.cl_ord_id, TransactTime: new Date() });
  }
}

async function main() {
  for (let last = 0; ; ) {
    const told = await call(`instruction?after=${last}&wait_ms=5000`);
    if (told.action === "finish") return setTimeout(() => process.exit(0), LOG_FLUSH_MS);
    if (told.id > last) await follow(told);
    last = told.id;
  }
}

main();
