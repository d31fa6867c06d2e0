import type { Result, Work } from "../protocol";

const PATIENCE_SECONDS = 5;

/** Keeps the worker busy with the latest work only, and replaces one that does not answer. */
export class Compiler {
  #worker!: Worker;
  #isReady = false;
  #waiting: Work | undefined;
  #running: { since: number; timer: ReturnType<typeof setTimeout> } | undefined;
  readonly #script = URL.createObjectURL(
    new Blob([`importScripts(${JSON.stringify(new URL("worker.js", location.href))})`], { type: "text/javascript" }),
  );

  /** `isLatest` is false if more work has come in the meantime. */
  constructor(readonly onResult: (result: Result, milliseconds: number, isLatest: boolean) => void) {
    this.#start();
  }

  run(work: Work): void {
    this.#waiting = work;
    this.#next();
  }

  #start(): void {
    this.#isReady = false;
    this.#worker = new Worker(this.#script);
    this.#worker.onerror = () => this.#fail("the compiler stopped; reload the page to start it again");
    this.#worker.onmessage = ({ data }: MessageEvent<Result | "ready">) => {
      this.#isReady = true;
      if (data === "ready") this.#next();
      else this.#finish(data);
    };
  }

  #next(): void {
    if (!this.#isReady || this.#running || !this.#waiting) return;
    this.#worker.postMessage(this.#waiting);
    this.#waiting = undefined;
    this.#running = { since: performance.now(), timer: setTimeout(() => this.#giveUp(), PATIENCE_SECONDS * 1000) };
  }

  #giveUp(): void {
    this.#worker.terminate();
    this.#start();
    this.#fail(
      `stopped after ${PATIENCE_SECONDS} seconds`,
      "look for a template that never ends, such as loops inside each other",
    );
  }

  #fail(message: string, hint?: string): void {
    this.#finish({ problems: [{ severity: "error", message, hint }] });
  }

  #finish(result: Result): void {
    const [since = 0, isLatest] = [this.#running?.since, !this.#waiting];
    clearTimeout(this.#running?.timer);
    this.#running = undefined;
    this.#next();
    this.onResult(result, performance.now() - since, isLatest);
  }
}
