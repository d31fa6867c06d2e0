import { forEachTypeIn, forEachUsedType, type Decl, type Type } from "../model";
import type { Nameable } from "./members";
import { visitItems } from "./uses";
import { splitWords } from "./word-list";

type Mark = (item: Nameable) => boolean;

const MARKS: Record<string, Mark> = {
  deprecated: (item) => item.deprecated !== null,
  recursive: (item) => "recursive" in item && item.recursive,
  nullable: (item) => "nullable" in item && item.nullable,
};

interface Question {
  kinds: Set<string>;
  marks: Mark[];
  answers: Map<Decl, boolean>;
}

/**
 * Answers whether a type holds, at any depth, one of some kinds of type. Beside the kinds there are `deprecated`,
 * `recursive`, `nullable` (a field of two levels), and `unavailable` (a member that the target does not have).
 */
export class Holdings {
  readonly #questions = new Map<string, Question>();

  constructor(readonly trimmed: ReadonlySet<Decl>) {}

  holds(wanted: string, subject: Type | Decl): boolean {
    const question = this.#questions.get(wanted) ?? this.#ask(wanted);
    if (subject.block !== "type") return this.#answer(question, subject);
    let found = false;
    forEachTypeIn(
      subject,
      (type) => (found ||= question.kinds.has(type.kind) || (type.decl !== null && this.#answer(question, type.decl))),
    );
    return found;
  }

  #ask(wanted: string): Question {
    const kinds = new Set(splitWords(wanted));
    const marks = Object.entries(MARKS).flatMap(([name, mark]) => (kinds.has(name) ? mark : []));
    const question = { kinds, marks, answers: new Map() };
    this.#questions.set(wanted, question);
    return question;
  }

  /** Explores all that a declaration reaches, then spreads each yes back to the users, so that cycles need no care. */
  #answer({ kinds, marks, answers }: Question, start: Decl): boolean {
    const known = answers.get(start);
    if (known !== undefined) return known;
    const usersOf = new Map<Decl, Decl[]>([[start, []]]);
    const holders = new Set<Decl>();

    for (const decl of usersOf.keys()) {
      const visit = ({ kind, decl: used }: Type): void => {
        if (kinds.has(kind) || (used && answers.get(used))) holders.add(decl);
        else if (used && !answers.has(used) && !usersOf.get(used)?.push(decl)) usersOf.set(used, [decl]);
      };
      if (kinds.has(decl.block) || (kinds.has("unavailable") && this.trimmed.has(decl))) holders.add(decl);
      for (const isMarked of marks) visitItems(decl, (item) => isMarked(item) && holders.add(decl));
      forEachUsedType(decl, (type) => forEachTypeIn(type, visit));
    }
    for (const holder of holders) for (const user of usersOf.get(holder)!) holders.add(user);
    for (const decl of usersOf.keys()) answers.set(decl, holders.has(decl));
    return holders.has(start);
  }
}
