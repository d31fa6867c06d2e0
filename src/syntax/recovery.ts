import type { Report, Source } from "../diagnostics";
import type { Fault } from "./fault";
import { reportUnexpected } from "./hints";
import { countLineBreaks, gapEnd, matchEnd, wordEnd } from "./scan";
import { annotationsEnd, skipLost, startsDeclaration, startsMember, startsOnlyItem } from "./skip";
import { tokenEnd } from "./tokens";
import type { Lost } from "./tree";

export const NESTING_LIMIT = 256;
const ERROR_LIMIT = 200;
/** A comma between type arguments whose `<` is missing, or between names as in `int a, b;`. */
const COMMA_IN_LIST = /,(?<=[\w>\x80-\uffff] +[\w\x80-\uffff]+,)[^;\n]{1,200};/y;

/**
 * The grammar's error handling. A rule that cannot go on records a fault and fails; that unwinds to the list of
 * members or items, which calls `skip`. Slips whose meaning is plain are reported and mended on the spot.
 */
export class Recovery {
  /** Declarations that were lost inside another's body, and so concern the whole file. */
  readonly strays: Lost[] = [];
  #fault: Fault | undefined;
  #tooDeep = false;
  #depth = 0;
  #modDepth = 0;
  #errorCount = 0;
  #lastFaultAt = -1;
  #lastLostEnd = -1;
  #reportedComma = false;
  #reachedEnd = false;
  #unclosed: number | undefined;
  readonly #source: Source;
  readonly #sink: Report;

  constructor(source: Source, report: Report) {
    this.#source = source;
    this.#sink = report;
  }

  readonly report: Report = (code, at, details) => {
    if (++this.#errorCount <= ERROR_LIMIT) this.#sink(code, at, details);
    else if (this.#errorCount === ERROR_LIMIT + 1) this.#sink("too-many-errors", at, { limit: ERROR_LIMIT });
  };

  get isClean(): boolean {
    return this.#errorCount === 0;
  }

  get hasFault(): boolean {
    return this.#fault !== undefined;
  }

  get inMod(): boolean {
    return this.#modDepth > 0;
  }

  /** Only the first fault counts: later ones come from unwinding. */
  fail(fault: Fault): false {
    this.#fault ??= fault;
    return false;
  }

  failReserved(at: number, word: string): false {
    if (startsDeclaration(this.#source.text, at)) return this.fail({ at, expected: "a name" });
    const details = { word };
    return this.fail({
      at,
      report: (report, source) => report("reserved-word", source.span(at, at + word.length), details),
    });
  }

  enter(at: number): boolean {
    return ++this.#depth <= NESTING_LIMIT || this.#failTooDeep(at);
  }

  leave(): true {
    this.#depth--;
    return true;
  }

  enterMod(at: number): boolean {
    if (this.#modDepth === NESTING_LIMIT) return this.#failTooDeep(at);
    this.#modDepth++;
    return true;
  }

  leaveMod(): true {
    this.#modDepth--;
    return true;
  }

  /** The state to go back to if a guess proves wrong. */
  guess(): number {
    return this.#fault ? -1 : this.#depth;
  }

  /** Whether parsing may go on another way. */
  withdraw(guess: number): boolean {
    if (guess < 0 || this.#tooDeep) return false;
    this.#fault = undefined;
    this.#depth = guess;
    return true;
  }

  /** A `;` is taken as read where the line ends and something new starts. */
  mendSemicolon(previousEnd: number, at: number): boolean {
    const { text } = this.#source;
    if (this.#fault) return false;
    if (at < text.length && !(countLineBreaks(text, previousEnd, at) > 0 && startsMember(text, at))) return false;
    if (at === text.length) this.#reachedEnd = true;
    this.report("missing-semicolon", this.#source.span(previousEnd), {});
    return true;
  }

  /** Whether a body seems to have ended without its `}`, which would have made the last `;` optional. */
  isPastBody(at: number): boolean {
    return !this.#fault && startsOnlyItem(this.#source.text, at) && this.#countUnclosed() > 0;
  }

  /** Commas between members are one habit, so a body gets one error for them. */
  mendComma(at: number): boolean {
    if (this.#fault || matchEnd(COMMA_IN_LIST, this.#source.text, at) > at) return false;
    if (!this.#reportedComma) this.report("comma-separator", this.#source.span(at, at + 1), {});
    return (this.#reportedComma = true);
  }

  mendAtSign(at: number): boolean {
    if (!this.#fault) this.report("missing-at-sign", this.#source.span(at), {});
    return !this.#fault;
  }

  /** A `{` is taken as read if the file has a `}` to spare. */
  mendOpenBrace(previousEnd: number, at: number): boolean {
    if (this.#fault || !startsMember(this.#source.text, at) || this.#countUnclosed() >= 0) return false;
    const lost = { start: previousEnd, end: previousEnd, names: [], binds: false };
    reportUnexpected(this.#source, this.report, "`{`", at, lost);
    this.#unclosed!++;
    return true;
  }

  closeBody(): void {
    this.#reportedComma = false;
  }

  /** `swallowed` are the names in an unclosed mod, some of which were meant to stand after it. */
  reportUnclosed(open: number, previousEnd: number, swallowed: readonly string[]): void {
    if (swallowed.length > 0) this.strays.push({ start: open, end: open + 1, names: swallowed, binds: false });
    this.#unclosed = this.#countUnclosed() - 1;
    // The text that was just lost may have been the `}`.
    if (this.#reachedEnd || previousEnd === this.#lastLostEnd) return;
    this.#reachedEnd = gapEnd(this.#source.text, previousEnd) === this.#source.text.length;
    const stop = this.#source.span(previousEnd - 1, previousEnd);
    this.report("unclosed-brace", this.#source.span(open, open + 1), { stop });
  }

  /** Reports the fault and gives the text to skip, or nothing if the member is the next declaration after a lost `}`. */
  skip(start: number, level: "item" | "member"): Lost | undefined {
    const { text } = this.#source;

    const fault = this.#fault ?? { at: start, expected: level === "item" ? "a declaration" : "a member" };
    [this.#fault, this.#tooDeep, this.#depth] = [undefined, false, 0];
    if (this.#errorCount > ERROR_LIMIT) return { start, end: text.length, names: [], binds: true };
    const lacksCloser = this.#countUnclosed() > 0;
    const head = annotationsEnd(text, start, fault.at);
    const isNested = level === "member" && startsDeclaration(text, head);
    if (level === "member" && lacksCloser && startsOnlyItem(text, head)) return undefined;

    const inBraces = level === "member" || this.inMod;
    const lacksOpener = fault.expected === "`{`" && this.#countUnclosed() < 0;
    if (lacksOpener) this.#unclosed!++;
    const takesSpareCloser = (): boolean => this.#countUnclosed() < 0 && ++this.#unclosed! <= 0;
    const lost = skipLost(text, {
      start,
      faultAt: fault.at,
      level,
      inBraces,
      lacksCloser,
      lacksOpener,
      takesSpareCloser,
    });
    this.#lastLostEnd = lost.end;
    if (isNested || (level === "member" && lost.binds)) this.strays.push(lost);
    if (gapEnd(text, lost.end) === text.length) this.#reachedEnd = true;
    // What follows a lost annotation can run into the same fault again.
    if (fault.at === this.#lastFaultAt) return lost;
    this.#lastFaultAt = fault.at;
    if (isNested) this.report("nested-declaration", this.#source.span(head, wordEnd(text, head)), {});
    else if (fault.report) fault.report(this.report, this.#source);
    else reportUnexpected(this.#source, this.report, fault.expected, fault.at, lost);
    return lost;
  }

  #failTooDeep(at: number): false {
    this.#tooDeep = true;
    const details = { limit: NESTING_LIMIT };
    return this.fail({ at, report: (report, source) => report("syntax-too-deep", source.span(at, at + 1), details) });
  }

  /** How many more `{` than `}` the file has, less those that errors have accounted for. */
  #countUnclosed(): number {
    if (this.#unclosed !== undefined) return this.#unclosed;
    const { text } = this.#source;
    let count = 0;
    for (let at = gapEnd(text, 0); at < text.length; at = gapEnd(text, tokenEnd(text, at))) {
      count += text[at] === "{" ? 1 : text[at] === "}" ? -1 : 0;
    }
    return (this.#unclosed = count);
  }
}
