// Price against time for one order. Moments stand evenly apart, since 20 ms and a minute both matter.

import { h, svg } from "./dom.js";
import { offset } from "./story.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [400, 170, 42, 10, 10, 20];
const MOST_LABELS = 6;

export function legend() {
  const keys = [["bid", "— NBB"], ["ask", "— NBO"], ["dim", "- - limit"], ["protection", "··· protection"],
    ["good", "● fill"], ["warn", "▮ timer"]];
  return h("p.legend", null, keys.map(([style, text]) => h(`span.${style}`, null, text)));
}

export function chart({ history, nbbo, price, legs }) {
  const began = history[0].time_ms;
  const tops = [...history.filter((step) => "bid" in step).slice(0, 1), ...nbbo];
  const fills = history.filter((step) => step.kind === "fill");
  const protections = history.filter((step) => step.protection_limit);
  const prices = [price, ...tops.flatMap((top) => [top.bid, top.ask]), ...fills.map((fill) => fill.price),
    ...protections.map((step) => step.protection_limit)].filter(Boolean).map(Number);
  if (legs.length || !prices.length) return null;

  const moments = [...new Set([...history, ...nbbo].map((each) => each.time_ms))].sort((a, b) => a - b);
  const places = new Map(moments.map((ms, place) => [ms, place + 1]));
  const x = (ms) => LEFT + ((WIDTH - LEFT - RIGHT) * places.get(ms)) / (moments.length + 1);
  const [low, high] = [Math.min(...prices) - 0.01, Math.max(...prices) + 0.01];
  const y = (value) => TOP + ((HEIGHT - TOP - BOTTOM) * (high - value)) / (high - low);
  const end = WIDTH - RIGHT;

  // The first point is how things stood before the order came.
  const stairs = (points, style) => svg("path", { class: style, d: points.map(([ms, value], place) => {
    const until = place + 1 < points.length ? x(points[place + 1][0]) : end;
    const joins = place > 0 && points[place - 1][1];
    return value ? `${joins ? "L" : "M"}${place ? x(ms) : LEFT} ${y(value)}H${until}` : "";
  }).join("") });

  const timers = history.flatMap((step, place) => {
    if (step.kind !== "event_started") return [];
    const over = history.slice(place).find((later) => later.kind === "event_ended");
    const width = Math.max((over ? x(over.time_ms) : end) - x(step.time_ms), 5);
    return svg("rect", { x: x(step.time_ms), y: TOP, width, height: HEIGHT - TOP - BOTTOM }, svg("title", null, step.text));
  });
  const step = Math.max(Math.ceil((high - low) * 20), 1) / 100;
  const ticks = Array.from({ length: Math.floor((high - low) / step + 1e-6) + 1 }, (_, place) => low + place * step);
  const labelled = moments.filter((_, place) => place % Math.ceil(moments.length / MOST_LABELS) === 0);

  return svg("svg", { class: "chart", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": "Price against time" },
    timers,
    ticks.map((value) => [svg("line", { class: "grid", x1: LEFT, x2: end, y1: y(value), y2: y(value) }),
      svg("text", { x: LEFT - 5, y: y(value) + 3, "text-anchor": "end" }, value.toFixed(2))]),
    labelled.map((ms) => svg("text", { x: x(ms), y: HEIGHT - 5, "text-anchor": "middle" }, offset(Math.max(ms - began, 0)))),
    ["bid", "ask"].map((side) => stairs(tops.map((top) => [top.time_ms, top[side]]), side)),
    stairs([[began, price]], "limit dim"),
    stairs(protections.map((each) => [each.time_ms, each.protection_limit]), "protection"),
    fills.map((fill) => svg("circle", { class: "good", cx: x(fill.time_ms), cy: y(fill.price), r: 4.5 }, svg("title", null, fill.text))));
}
