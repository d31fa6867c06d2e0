import { type Process, State } from "../gen/ts/telemetry.js";
import { byId, element, KIB, permille, row, show, size } from "./view.js";

interface Column {
  title: string;
  /** An amount sorts with the greatest first, and all else with the least. */
  isAmount: boolean;
  compare(a: Process, b: Process): number;
}

const CPU: Column = { title: "CPU", isAmount: true, compare: (a, b) => a.cpuPermille - b.cpuPermille };
const COLUMNS: Column[] = [
  { title: "Name", isAmount: false, compare: (a, b) => a.name.localeCompare(b.name) },
  { title: "PID", isAmount: false, compare: (a, b) => a.pid - b.pid },
  { title: "State", isAmount: false, compare: (a, b) => State[a.state].localeCompare(State[b.state]) },
  CPU,
  { title: "Memory", isAmount: true, compare: (a, b) => a.memoryKib - b.memoryKib },
];

let all: Process[] = [];
let order = { column: CPU, descending: true };

const search = byId("search") as HTMLInputElement;
search.addEventListener("input", draw);

const headings = COLUMNS.map((column) => {
  const heading = element("th", column.isAmount ? "" : "text", element("button", "", column.title));
  heading.addEventListener("click", () => {
    order = { column, descending: order.column === column ? !order.descending : column.isAmount };
    draw();
  });
  return heading;
});
show("process-columns", ...headings);

export function showProcesses(processes: Process[]): void {
  all = processes;
  draw();
}

function draw(): void {
  const { column, descending } = order;
  const direction = descending ? "descending" : "ascending";
  headings.forEach((heading, index) => (heading.ariaSort = COLUMNS[index] === column ? direction : null));

  const query = search.value.trim().toLowerCase();
  const found = all
    .filter(({ name, pid }) => name.toLowerCase().includes(query) || String(pid).startsWith(query))
    .sort((a, b) => (descending ? -1 : 1) * column.compare(a, b) || b.memoryKib - a.memoryKib || a.pid - b.pid);
  const rows = found.map(({ name, pid, state, cpuPermille, memoryKib }) =>
    row([name, String(pid), State[state]], [permille(cpuPermille), size(memoryKib * KIB)]),
  );
  show("processes", ...rows);
  show("process-count", query ? `${found.length} of ${all.length}` : String(all.length));
}
