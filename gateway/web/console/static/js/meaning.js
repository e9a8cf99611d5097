// What a FIX message says, in one line of a trader's words. It reads any version.

const SIDES = { 1: "buy", 2: "sell" };
const LASTS = { 1: "GTC", 2: "OPG", 3: "IOC", 4: "FOK", 9: "AOC" };
const REPORTS = {
  0: ["Accepted"], 1: ["Partial fill", "good"], 2: ["Fill", "good"], 3: ["Done for day"], 4: ["Cancelled"],
  5: ["Replaced"], 6: ["Cancel pending", "warn"], 8: ["Rejected", "bad"], C: ["Expired"], D: ["Restated"],
  E: ["Replace pending", "warn"], F: ["Fill", "good"], G: ["Corrected", "warn"], H: ["Busted", "warn"], I: ["Status"],
};
// FIX 4.2 says in ExecTransType (20) what later versions say in ExecType (150).
const TRANSACTIONS = { 1: "H", 2: "G", 3: "I" };

const join = (...parts) => parts.filter(Boolean).join(" ");
const pair = (before, value, after = "") => value && `${before}${value}${after}`;

function instrument(tags) {
  if (tags[555] || tags[167] === "MLEG") return join(tags[600] ?? tags[55], "spread", pair("of ", tags[555], " legs"));
  const expiry = tags[541] ?? (tags[200] ?? "") + (tags[205]?.padStart(2, "0") ?? "");
  const right = { 0: "P", 1: "C" }[tags[201]] ?? (tags[461] ?? tags[608])?.[1] ?? "";
  return join(tags[55] ?? tags[48], expiry.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3"), tags[202] && tags[202] + right);
}

const terms = (tags) => join(SIDES[tags[54] ?? (tags[555] && 1)], tags[38], instrument(tags),
  tags[40] === "1" ? "at market" : pair("at ", tags[44]), LASTS[tags[59]]);
const order = (tags) => join(pair("", tags[11], ":"), terms(tags));

function report(tags) {
  const [headline, tone] = REPORTS[TRANSACTIONS[tags[20]] ?? tags[150]] ?? ["Report"];
  const detail = Number(tags[32])
    ? join(pair("", tags[11], ":"), SIDES[tags[54]], tags[32], instrument(tags), `at ${tags[31]}, ${tags[151]} left`)
    : order(tags);
  return [headline, join(detail, ["4", "8"].includes(tags[150]) && pair("· ", tags[58])), tone];
}

const refusal = (headline) => (tags) => [headline, join(pair("of message ", tags[45]), tags[41], pair("tag ", tags[371]), pair("· ", tags[58])), "bad"];
const cross = (tags) => ["Cross", join(pair("", tags[548], ":"), terms(tags))];
const replace = (tags) => ["Replace", join(tags[41], "by", order(tags))];
const marketData = (headline) => (tags) => [headline, join(instrument(tags), pair("· ", tags[268], " entries"))];

const MEANINGS = {
  0: (tags) => ["Heartbeat", pair("answers ", tags[112]), "dim"],
  1: (tags) => ["Test request", tags[112], "dim"],
  2: (tags) => ["Resend request", `from ${tags[7]} ${tags[16] === "0" ? "on" : `to ${tags[16]}`}`, "warn"],
  3: refusal("Session reject"),
  4: (tags) => [tags[123] === "Y" ? "Gap fill" : "Sequence reset", `next is ${tags[36]}`, "warn"],
  5: (tags) => ["Logout", tags[58], "warn"],
  8: report,
  9: refusal("Cancel reject"),
  A: (tags) => ["Logon", join(tags[8], pair("· heartbeat ", tags[108], " s"), tags[141] === "Y" && "· numbers reset")],
  AB: (tags) => ["New spread", order(tags)],
  AC: replace,
  As: cross,
  B: (tags) => ["News", join(tags[148], pair("· ", tags[58])), "warn"],
  CB: (tags) => [`Risk limit ${{ T: "tripped", R: "reset", W: "warning" }[tags[9003]] ?? ""}`,
    join(tags[9007], { O: "orders", C: "contracts" }[tags[9002]], pair("in ", tags[9005], " ms"), pair("· limit ", tags[9006])), "warn"],
  D: (tags) => ["New order", order(tags)],
  F: (tags) => (tags[9100] ? ["Mass cancel", tags[55]] : ["Cancel", tags[41]]),
  G: replace,
  H: (tags) => ["Status request", tags[11]],
  S: (tags) => ["Quote", join(instrument(tags), `${tags[132] ?? "–"} × ${tags[134] ?? 0} / ${tags[133] ?? "–"} × ${tags[135] ?? 0}`)],
  V: (tags) => [{ 1: "Subscribe", 2: "Unsubscribe" }[tags[263]] ?? "Snapshot request", instrument(tags)],
  W: marketData("Snapshot"),
  X: marketData("Market update"),
  Y: refusal("Market data reject"),
  j: refusal("Business reject"),
  s: cross,
};

/** The first value of each tag. */
export function tagsOf(fix) {
  return Object.fromEntries([...fix.matchAll(/(?:^|\x01)(\d+)=([^\x01]*)/g)].map(([, tag, value]) => [tag, value]).reverse());
}

/** `typeName` is the dictionary's name for the message, for one that has no words here. */
export function meaning(tags, typeName) {
  const [headline, detail, tone] = Object.hasOwn(MEANINGS, tags[35]) ? MEANINGS[tags[35]](tags)
    : [typeName, join(tags[11], instrument(tags), tags[58])];
  const isRepeated = tags[43] === "Y" || tags[97] === "Y";
  return { headline: join(headline, isRepeated && "(resent)"), detail: detail ?? "", tone: tone ?? "" };
}
