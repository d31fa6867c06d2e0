import { byId, element } from "./view.js";

const SPAN = 60_000;
const COLORS = ["first", "second"];

/** The last minute of one or two series, with the newest values at the right edge. */
export class Chart {
  private samples: { time: number; values: number[] }[] = [];

  constructor(
    private readonly id: string,
    private readonly label: (value: number) => string,
  ) {}

  /** Without a `ceiling`, the scale follows the highest value in view. */
  add(values: number[], ceiling?: number): void {
    const now = performance.now();
    this.samples.push({ time: now, values });
    // One sample past the left edge stays, for the line to reach that edge.
    while (now - (this.samples[1]?.time ?? now) > SPAN) this.samples.shift();

    const highest = Math.max(1, ...this.samples.flatMap((sample) => sample.values));
    const top = ceiling || 2 ** Math.ceil(Math.log2(highest));
    const start = this.samples[0]?.time ?? now;
    const shapes = values.map((_, series) => {
      const line = this.samples
        .map((sample) => `${sample.time - now},${-(sample.values[series] ?? 0) / top}`)
        .join(" ");
      const area = `${start - now},0 ${line} 0,0`;
      return `<g class="${COLORS[series]}"><polygon points="${area}"/><polyline points="${line}"/></g>`;
    });
    const box = byId(this.id);
    box.innerHTML = `<svg viewBox="${-SPAN} -1.01 ${SPAN} 1.02" preserveAspectRatio="none">${shapes.join("")}</svg>`;
    box.append(element("span", "", this.label(top)));
  }
}
