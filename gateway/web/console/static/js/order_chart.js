// Price against time for one order. Moments stand evenly apart, since 20 ms and a minute both matter.

import { h, svg } from "./dom.js";
import { Plot } from "./plot.js";

const [WIDTH, HEIGHT] = [400, 130];
const MOST_LABELS = 6;
const LEGEND = [["bid", "— NBB"], ["ask", "— NBO"], ["dim", "- - limit"], ["protection", "··· protection"],
  ["good", "● fill"], ["warn", "▮ timer"]];

export const offset = (ms) => (ms < 10_000 ? `+${Math.round(ms)} ms` : `+${Math.round(ms / 1000)} s`);

export function orderChart({ history, nbbo, price, legs }) {
  const tops = [...history.filter((step) => "bid" in step).slice(0, 1), ...nbbo];
  const fills = history.filter((step) => step.kind === "fill");
  const protections = history.filter((step) => step.protection_limit);
  const plot = new Plot(WIDTH, HEIGHT, [price, ...tops.flatMap((top) => [top.bid, top.ask]),
    ...fills.map((fill) => fill.price), ...protections.map((step) => step.protection_limit)]);
  if (legs.length || plot.isEmpty) return null;

  const moments = [...new Set([...history, ...nbbo].map((each) => each.time_ms))].sort((a, b) => a - b);
  const places = new Map(moments.map((ms, place) => [ms, place + 1]));
  const x = (ms) => plot.x(places.get(ms) / (moments.length + 1));
  // The first point is how things stood before the order came.
  const line = (steps, key, style) =>
    plot.stairs(steps.map((step, place) => [place ? x(step.time_ms) : plot.left, step[key]]), style);

  const timers = history.flatMap((step, place) => {
    if (step.kind !== "event_started") return [];
    const over = history.slice(place).find((later) => later.kind === "event_ended");
    const width = Math.max((over ? x(over.time_ms) : plot.right) - x(step.time_ms), 5);
    return svg("rect", { x: x(step.time_ms), y: plot.top, width, height: plot.bottom - plot.top }, svg("title", null, step.text));
  });
  const labelled = moments.filter((_, place) => place % Math.ceil(moments.length / MOST_LABELS) === 0);

  return [
    plot.draw("Price against time", timers,
      labelled.map((ms) => plot.label(x(ms), offset(Math.max(ms - history[0].time_ms, 0)))),
      ["bid", "ask"].map((side) => line(tops, side, side)),
      line([{ price }], "price", "limit dim"),
      line(protections, "protection_limit", "protection"),
      fills.map((fill) => plot.dot(x(fill.time_ms), fill.price, 4.5, fill.text))),
    h("p.legend", null, LEGEND.map(([style, text]) => h(`span.${style}`, null, text))),
  ];
}
