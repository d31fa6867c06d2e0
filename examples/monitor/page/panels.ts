import type { Cpu, Disk, Link, Memory, System } from "../gen/ts/telemetry.js";
import { Chart } from "./chart.js";
import { gauge, MIB, permille, rate, row, show, size, sum } from "./view.js";

const cpuChart = new Chart("cpu-chart", (top) => `${top / 10}%`);
const memoryChart = new Chart("memory-chart", (top) => size(top * MIB));
const networkChart = new Chart("network-chart", rate);

function storageGauge(label: string, usedMib: number, totalMib: number): HTMLElement {
  return gauge(label, totalMib ? `${size(usedMib * MIB)} of ${size(totalMib * MIB)}` : "none", usedMib / totalMib);
}

export function showCpu(cpu: Cpu): void {
  cpuChart.add([cpu.busyPermille], 1000);
  show("cpu-now", permille(cpu.busyPermille));
  show("cores", ...cpu.corePercents.map((percent, core) => gauge(`#${core}`, `${percent}%`, percent / 100)));
  const speed = cpu.megahertz ? ` · ${(cpu.megahertz / 1000).toFixed(2)} GHz` : "";
  show("cpu-facts", `Load ${(cpu.loadHundredths / 100).toFixed(2)}${speed}`);
}

export function showMemory({ totalMib, usedMib, freeMib, swapTotalMib, swapUsedMib }: Memory): void {
  memoryChart.add([usedMib], totalMib);
  show("memory-now", size(usedMib * MIB));
  const cachedMib = Math.max(0, totalMib - usedMib - freeMib);
  show("memory", storageGauge("Cache", cachedMib, totalMib), storageGauge("Swap", swapUsedMib, swapTotalMib));
}

export function showNetwork(links: Link[]): void {
  const received = sum(links, (link) => link.receivedPerSecond);
  const sent = sum(links, (link) => link.sentPerSecond);
  networkChart.add([received, sent]);
  show("network-now", rate(received + sent));
  const amounts = (link: Link): string[] => [
    ...[link.receivedPerSecond, link.sentPerSecond].map(rate),
    ...[link.receivedTotal, link.sentTotal].map(size),
  ];
  show("links", ...links.map((link) => row([link.name], amounts(link))));
}

export function showDisks(disks: Disk[]): void {
  const gauges = disks.map((disk) => storageGauge(`${disk.name} (${disk.fileSystem})`, disk.usedMib, disk.totalMib));
  show("disks", ...(gauges.length > 0 ? gauges : ["None found"]));
}

export function showSystem({ hostName, operatingSystem, processor, bootTime }: System): void {
  const minutes = Math.floor((Date.now() - bootTime.getTime()) / 60_000);
  const hours = Math.floor(minutes / 60);
  const uptime = hours < 48 ? `${hours} h ${minutes % 60} min` : `${Math.floor(hours / 24)} days`;
  show("system", [hostName, operatingSystem, processor, `up ${uptime}`].filter(Boolean).join(" · "));
}
