// Seeded frames like a workstation's, and articles.

const VALUES_OF_A_KIND = 8;
const PROGRAMS = "systemd bash sshd firefox Xwayland pipewire postgres kworker/u16:2 node NetworkManager".split(" ");

let seed = 1;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return Math.floor((seed / 2147483647) * limit);
}

/** As likely to have any count of digits, as sizes and rates are. */
const magnitude = (digits) => Math.floor(10 ** (below(digits * 1000) / 1000));
const several = (length, make) => Array.from({ length }, make);

const cpu = (cores) => ({
  busyPermille: below(1001),
  corePercents: several(cores, () => below(101)),
  megahertz: 800 + below(4000),
  loadHundredths: below(100 * cores),
});

const memory = () => ({
  totalMib: 31_842,
  usedMib: below(20_000),
  freeMib: below(11_000),
  swapTotalMib: 8192,
  swapUsedMib: below(2000),
});

const link = (name) => ({
  name,
  receivedPerSecond: magnitude(7),
  sentPerSecond: magnitude(6),
  receivedTotal: below(5e10),
  sentTotal: below(5e9),
});

const disk = (name) => ({ name, fileSystem: "ext4", totalMib: 953_344, usedMib: below(953_344) });

const process = () => ({
  pid: 1 + below(200_000),
  name: PROGRAMS[below(PROGRAMS.length)],
  state: below(20) === 0 ? 0 : 1,
  cpuPermille: below(5) === 0 ? magnitude(3) : 0,
  memoryKib: magnitude(6),
});

const system = () => ({
  hostName: "workstation",
  operatingSystem: "Linux (Debian GNU/Linux 12)",
  processor: "AMD Ryzen 7 7700 8-Core Processor",
  bootTime: new Date((1_700_000_000 + below(1e7)) * 1000),
});

const WORDS =
  `the a of and to in is that for with server request memory schema release measured between change without every
  before message version program number error value field café naïve Zürich — 東京`.split(/\s+/);
/** One word in 32 is not ASCII. */
const word = () => WORDS[below(32) === 0 ? WORDS.length - 1 - below(5) : below(WORDS.length - 5)];
const words = (count) => several(count, word).join(" ");

const article = () => ({
  id: below(1e9),
  title: words(8),
  author: words(2),
  url: `https://example.com/articles/${below(1e9)}`,
  summary: words(30),
  paragraphs: several(6, () => words(40 + below(60))),
  tags: several(5, word),
});

export const SAMPLES = [
  ["cpu, 8 cores", "cpu", () => cpu(8)],
  ["cpu, 64 cores", "cpu", () => cpu(64)],
  ["memory", "memory", memory],
  ["network, 3 links", "network", () => ["lo", "eth0", "wlan0"].map(link)],
  ["disks, 2", "disks", () => ["nvme0n1p2", "sda1"].map(disk)],
  ["processes, 300", "processes", () => several(300, process)],
  ["system", "system", system],
  ["article", "article", article],
].map(([name, kind, make]) => ({ name, kind, values: several(VALUES_OF_A_KIND, make) }));
