// The NBBO and the trades of one series over time. By tick, each change gets the same width, which
// suits a stopped clock and a pause of 20 ms.

import { byId, draw, empty } from "./dom.js";
import { refresh } from "./live.js";
import { Plot } from "./plot.js";

const LABEL_WIDTH = 130;

const clockTime = (ms, length) => new Date(ms).toISOString().slice(11, length);

export function drawMarketChart({ ticks, clock }) {
  const host = byId("market-chart");
  const byTime = byId("chart-axis").value === "time";
  const until = byTime ? Math.ceil(Date.parse(clock.time) / 1000) * 1000 + 1 : null;
  draw(host, { ticks, until, width: host.clientWidth, height: host.clientHeight }, render);
}

function render({ ticks, until, width, height }) {
  const plot = new Plot(width, height, ticks.flatMap((tick) => [tick.bid, tick.ask, tick.price]));
  if (plot.isEmpty) return empty("Nothing has been quoted or traded in this series.");
  const began = ticks[0].time_ms;
  const placed = ticks.map((tick, place) =>
    ({ ...tick, x: plot.x(until ? (tick.time_ms - began) / (until - began) : place / ticks.length) }));
  const tops = placed.filter((tick) => "bid" in tick);

  const count = Math.min(Math.max(Math.floor(width / LABEL_WIDTH), 1), until ? Infinity : ticks.length);
  const isBrief = (until ?? ticks.at(-1).time_ms) - began < 10_000;
  const labels = Array.from({ length: count }, (_, place) => {
    const tick = placed[Math.floor((place * ticks.length) / count)];
    const [x, ms] = until ? [plot.x(place / count), began + ((until - began) * place) / count] : [tick.x, tick.time_ms];
    return plot.label(x, clockTime(ms, isBrief ? 23 : 19), "start");
  });

  return plot.draw("The NBBO and trades over time", labels,
    ["bid", "ask"].map((side) => plot.stairs(tops.map((top) => [top.x, top[side]]), side)),
    placed.filter((tick) => tick.price).map(({ x, price, size, time_ms }) =>
      plot.dot(x, price, 2.5 + Math.log10(size), `${size} at ${price}, ${clockTime(time_ms, 23)}`)));
}

byId("chart-axis").addEventListener("change", refresh);
