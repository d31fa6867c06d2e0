import { spawnSync, type ChildProcess } from "node:child_process";
import spawn from "cross-spawn";

const STDOUT_LIMIT = 256 << 20;
const STDERR_SHOWN = 4000;
/** How long pipes are read after a program has ended, if its children hold them open. */
const DRAIN_MS = 200;
/** How long a program has to clear up after a signal. */
const GRACE_MS = 200;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const HAS_GROUPS = process.platform !== "win32";

export interface Job {
  executable: string;
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  input: string;
  seconds: number;
  /** Whether this is all that the program has to print. */
  isWhole: (stdout: Buffer) => boolean;
}

export interface Ending {
  stdout: Buffer;
  stderr: string;
  timedOut?: boolean;
  failure?: string;
}

/** Runs a program in a process group of its own. Only one that succeeds may leave children behind, such as a daemon. */
export function execute({ executable, args, cwd, env, input, seconds, isWhole }: Job): Promise<Ending> {
  return new Promise((settle, reject) => {
    const { child, release } = startTied(() =>
      spawn(executable, args, { cwd, env, windowsHide: true, detached: HAS_GROUPS }),
    );
    const chunks: Buffer[] = [];
    let [stderr, size, isOver] = ["", 0, false];
    let draining: NodeJS.Timeout | undefined;

    function end(how: Pick<Ending, "timedOut" | "failure"> = {}, error?: Error): void {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      clearTimeout(draining);
      release();
      if (how.timedOut || how.failure) signalGroup(child, "SIGKILL");
      for (const stream of child.stdio) stream?.destroy();
      if (error) reject(error);
      else settle({ stdout: Buffer.concat(chunks), stderr, ...how });
    }
    function endByStatus(): void {
      const { exitCode, signalCode } = child;
      if (signalCode) end({ failure: `was ended by ${signalCode}` });
      else end(exitCode === 0 ? {} : { failure: `failed with exit status ${exitCode}` });
    }
    function drain(): void {
      const endIfDone = (): void => {
        if (child.exitCode !== 0 || child.stdout?.readableEnded || isWhole(Buffer.concat(chunks))) endByStatus();
        else drain();
      };
      // On a busy machine a timer can be due before what is in the pipes has been read.
      if (!isOver) draining = setTimeout(() => setImmediate(endIfDone), DRAIN_MS);
    }
    function expire(): void {
      if (child.exitCode === null && child.signalCode === null) return end({ timedOut: true });
      signalGroup(child, "SIGKILL");
      endByStatus();
    }

    const timer = setTimeout(expire, Math.min(seconds * 1000, 2 ** 31 - 1));
    child.on("error", (error) => end({}, error));
    child.on("exit", drain).on("close", endByStatus);
    child.stdout?.on("data", (chunk: Buffer) => {
      chunks.push(chunk);
      if ((size += chunk.length) > STDOUT_LIMIT) end({ failure: `printed over ${STDOUT_LIMIT >> 20} MiB` });
    });
    child.stderr?.setEncoding("utf8").on("data", (text: string) => (stderr = (stderr + text).slice(-STDERR_SHOWN)));
    // A program need not read its input; how it ends says whether it failed.
    child.stdin?.on("error", () => {}).end(input);
  });
}

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  if (pid === undefined) return;
  try {
    if (HAS_GROUPS) process.kill(-pid, signal);
    else spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
  } catch {
    // None of the group is left.
  }
}

/** A group of its own hears nothing of what ends this process, so it is told, until `release`. */
function startTied(start: () => ChildProcess): { child: ChildProcess; release: () => void } {
  let child: ChildProcess;
  const kill = (): void => signalGroup(child, "SIGKILL");
  const release = (): void => {
    process.off("exit", kill);
    for (const signal of SIGNALS) process.off(signal, passOn);
  };
  const passOn = (signal: NodeJS.Signals): void => {
    signalGroup(child, signal);
    // The next listener may end this process, so the wait cannot be left to a timer.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, GRACE_MS);
    kill();
    release();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  // Before the start, or a signal just after it would end this process alone.
  process.on("exit", kill);
  if (HAS_GROUPS) for (const signal of SIGNALS) process.prependListener(signal, passOn);
  try {
    child = start();
  } catch (error) {
    release();
    throw error;
  }
  return { child, release };
}
