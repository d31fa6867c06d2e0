// Sets the bytes that arrive beside those that the same frames would take as JSON.
import { type Frame, frameToJson } from "../gen/ts/telemetry.js";
import { gauge, rate, row, show, size, sum } from "./view.js";

/** Long enough for every kind of frame to come. */
const WINDOW = 30_000;

interface Cost {
  time: number;
  binary: number;
  json: number;
}

const encoder = new TextEncoder();
const lastOfKind = new Map<Frame["kind"], Cost>();
let recent: Cost[] = [];
let since = 0;

const saving = (binary: number, json: number): string => `${Math.round(100 * (1 - binary / json))}%`;

export function countFrame(frame: Frame, byteLength: number): void {
  const time = performance.now();
  const cost = { time, binary: byteLength, json: encoder.encode(frameToJson(frame)).length };
  lastOfKind.set(frame.kind, cost);
  recent = [...recent.filter((earlier) => time - earlier.time < WINDOW), cost];
  if (recent.length === 1) since = time;

  const seconds = Math.max(1000, Math.min(WINDOW, time - since)) / 1000;
  const binary = sum(recent, (each) => each.binary) / seconds;
  const json = sum(recent, (each) => each.json) / seconds;
  show("saving", `${saving(binary, json)} smaller`);
  show("rates", gauge("Binary", rate(binary), binary / json), gauge("As JSON", rate(json), 1, "second"));
  const rows = [...lastOfKind].map(([kind, last]) =>
    row([kind], [size(last.binary), size(last.json), saving(last.binary, last.json)]),
  );
  show("frames", ...rows);
}
