import { readdirSync } from "node:fs";
import { join } from "node:path";
import { theProbe } from "./probe";
import { start, type Ask, type Driver } from "./program";

export const DRIVERS = new Map(
  readdirSync(join(__dirname, "../drivers"))
    .filter((file) => file.endsWith(".ts"))
    .sort()
    .map((file) => [file.slice(0, -3), jest.requireActual<{ driver: Driver }>(`../drivers/${file}`).driver]),
);

const programs = new Map<string, Ask | Error>();

/** Each is built once, by the first test that needs it. */
export function programOf(name: string) {
  try {
    const { files, types } = theProbe();
    if (!programs.has(name)) programs.set(name, start(name.split("-")[0], DRIVERS.get(name)!, files, types));
  } catch (failure) {
    programs.set(name, failure as Error);
    throw failure;
  }
  const program = programs.get(name)!;
  if (typeof program !== "function") throw new Error(`the ${name} program did not build`);
  return program;
}
