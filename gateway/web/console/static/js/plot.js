// What the charts share: a price axis, and lines that move in steps.

import { svg } from "./dom.js";

const [LEFT, RIGHT, TOP, BOTTOM] = [46, 12, 10, 20];
const GRID_GAP = 26;

export class Plot {
  /** `prices` are all that must fit. Those that are null are passed over. */
  constructor(width, height, prices) {
    const cents = prices.filter(Boolean).map((price) => Math.round(price * 100));
    Object.assign(this, { width, height, left: LEFT, right: width - RIGHT, top: TOP, bottom: height - BOTTOM });
    this.isEmpty = !cents.length;
    this.low = cents.reduce((least, each) => Math.min(least, each), Infinity) - 1;
    this.high = cents.reduce((most, each) => Math.max(most, each), 0) + 1;
  }

  /** From 0 at the left edge to 1 at the right. */
  x = (share) => this.left + (this.right - this.left) * share;
  y = (price) => this.top + ((this.bottom - this.top) * (this.high - price * 100)) / (this.high - this.low);

  /** `points` are [x, price]. Each price holds until the next point, and a null one leaves a gap. */
  stairs(points, style) {
    return svg("path", { class: style, d: points.map(([x, price], place) => {
      const joins = place > 0 && points[place - 1][1];
      return price ? `${joins ? "L" : "M"}${x} ${this.y(price)}H${points[place + 1]?.[0] ?? this.right}` : "";
    }).join("") });
  }

  dot(x, price, radius, title) {
    return svg("circle", { class: "good", cx: x, cy: this.y(price), r: radius }, svg("title", null, title));
  }

  label(x, text, anchor = "middle") {
    return svg("text", { x, y: this.height - 5, "text-anchor": anchor }, text);
  }

  draw(title, ...marks) {
    const least = ((this.high - this.low) * GRID_GAP) / Math.max(this.bottom - this.top, GRID_GAP);
    const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)));
    const step = power * [1, 2, 5, 10].find((each) => power * each >= least);
    const grid = [];
    for (let cents = Math.ceil(this.low / step) * step; cents <= this.high; cents += step) {
      const y = this.y(cents / 100);
      grid.push(svg("line", { class: "grid", x1: this.left, x2: this.right, y1: y, y2: y }),
        svg("text", { x: this.left - 5, y: y + 3, "text-anchor": "end" }, (cents / 100).toFixed(2)));
    }
    return svg("svg", { class: "chart", viewBox: `0 0 ${this.width} ${this.height}`, role: "img", "aria-label": title }, grid, marks);
  }
}
