// What bench/codec.mjs encodes: seeded frames like a workstation's, and the monitor's schema as protobuf.

export const PROTO = `syntax = "proto3";
message Frame {
  oneof kind {
    Cpu cpu = 1; Memory memory = 2; Links network = 3; Disks disks = 4; Processes processes = 5; System system = 6;
  }
}
message Cpu {
  uint32 busyPermille = 1; repeated uint32 corePercents = 2; uint32 megahertz = 3; uint32 loadHundredths = 4;
}
message Memory {
  uint32 totalMib = 1; uint32 usedMib = 2; uint32 freeMib = 3; uint32 swapTotalMib = 4; uint32 swapUsedMib = 5;
}
message Links { repeated Link items = 1; }
message Link {
  string name = 1; uint64 receivedPerSecond = 2; uint64 sentPerSecond = 3; uint64 receivedTotal = 4; uint64 sentTotal = 5;
}
message Disks { repeated Disk items = 1; }
message Disk { string name = 1; string fileSystem = 2; uint32 totalMib = 3; uint32 usedMib = 4; }
enum State { Running = 0; Sleeping = 1; Waiting = 2; Stopped = 3; Zombie = 4; Other = 5; }
message Processes { repeated Process items = 1; }
message Process { uint32 pid = 1; string name = 2; State state = 3; uint32 cpuPermille = 4; uint32 memoryKib = 5; }
message System { string hostName = 1; string operatingSystem = 2; string processor = 3; int64 bootTime = 4; }`;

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

export const SAMPLES = [
  ["cpu, 8 cores", "cpu", () => cpu(8)],
  ["cpu, 64 cores", "cpu", () => cpu(64)],
  ["memory", "memory", memory],
  ["network, 3 links", "network", () => ["lo", "eth0", "wlan0"].map(link)],
  ["disks, 2", "disks", () => ["nvme0n1p2", "sda1"].map(disk)],
  ["processes, 300", "processes", () => several(300, process)],
  ["system", "system", system],
].map(([name, kind, make]) => ({ name, kind, values: several(VALUES_OF_A_KIND, make) }));
