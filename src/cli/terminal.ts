import { fstatSync, writeSync } from "node:fs";
import { diagnosticToJson, fail, formatDiagnostic, type Diagnostic } from "../diagnostics";
import { errorCode, reasonOf } from "../output";

const [STDOUT, STDERR] = [1, 2];
const PROGRESS_AFTER_MS = 300;
const CLEAR_LINE = "\r\x1b[K";

/** Where a command's words go. Data and good news are for standard output; all else is for standard error. */
export class Terminal {
  /** Whether standard error is for a program, and so holds only JSON lines. */
  json = false;
  /** Whether a success goes without its summary. */
  isQuiet = false;
  readonly #isTerminal = fstatSync(STDERR).isCharacterDevice() && process.stderr.isTTY && process.env.TERM !== "dumb";
  #progress: { since: number; timer?: NodeJS.Timeout; shown?: boolean } | undefined;

  /** Writes to standard output, adding nothing. Says whether anyone still reads it. */
  print(data: string | Uint8Array): boolean {
    return this.#write(STDOUT, data);
  }

  /** A line beside the diagnostics. */
  log(message: string): void {
    this.#write(STDERR, `${this.json ? JSON.stringify({ severity: "info", message }) : message}\n`);
  }

  diagnostics(list: readonly Diagnostic[]): void {
    const colour = this.#isTerminal && !process.env.NO_COLOR;
    const show = (each: Diagnostic): string =>
      this.json ? JSON.stringify(diagnosticToJson(each)) : formatDiagnostic(each, colour);
    if (list.length > 0) this.#write(STDERR, `${list.map(show).join("\n")}\n`);
  }

  /** The line that ends a run. */
  summary(ok: boolean, text: string): void {
    this.endProgress();
    if (!this.json && !(ok && this.isQuiet)) this.#write(ok ? STDOUT : STDERR, `next: ${text}\n`);
  }

  /** Shows the step on a terminal, once the run has taken long enough to need it. */
  progress(step: string): void {
    if (!this.#isTerminal || this.json || this.isQuiet) return;
    const progress = (this.#progress ??= { since: Date.now() });
    const show = (): void => {
      this.#write(STDERR, `${step}…`.slice(0, (process.stderr.columns || 80) - 1));
      progress.shown = true;
    };
    clearTimeout(progress.timer);
    const wait = progress.since + PROGRESS_AFTER_MS - Date.now();
    if (wait > 0) progress.timer = setTimeout(show, wait).unref();
    else show();
  }

  endProgress(): void {
    clearTimeout(this.#progress?.timer);
    this.#clearProgress();
    this.#progress = undefined;
  }

  #clearProgress(): void {
    if (!this.#progress?.shown) return;
    this.#progress.shown = false;
    process.stderr.write(CLEAR_LINE);
  }

  #write(descriptor: number, data: string | Uint8Array): boolean {
    this.#clearProgress();
    // Node's streams take milliseconds to set up, but only they speak Unicode to a Windows console.
    if (this.#isTerminal && (descriptor === STDERR || process.stdout.isTTY)) {
      (descriptor === STDOUT ? process.stdout : process.stderr).write(data);
      return true;
    }
    return writeAll(descriptor, typeof data === "string" ? Buffer.from(data) : data);
  }
}

function writeAll(descriptor: number, bytes: Uint8Array): boolean {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      // The reader has all that it wanted, as with `next model | head`.
      if (errorCode(error) === "EPIPE" || errorCode(error) === "EOF" || errorCode(error) === "ECONNRESET") return false;
      if (errorCode(error) === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      else if (descriptor === STDERR) return false;
      else fail("output-unwritable", undefined, { path: "to standard output", reason: reasonOf(error) });
    }
  }
  return true;
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}
