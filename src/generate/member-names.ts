import type { Member } from "../model";
import type { Nameable } from "../target";

/** Members are many, so each is kept at its index under its owner, which is quicker than a key for each. */
export class MemberNames {
  readonly #byOwner = new Map<Nameable, (Member | string)[]>();

  get(member: Member): string | undefined {
    const pairs = this.#byOwner.get(member.decl);
    // A type parameter and a field can have one index.
    return pairs?.[2 * member.index] === member ? (pairs[2 * member.index + 1] as string) : undefined;
  }

  set(member: Member, name: string): void {
    let pairs = this.#byOwner.get(member.decl);
    if (!pairs) this.#byOwner.set(member.decl, (pairs = []));
    pairs[2 * member.index] = member;
    pairs[2 * member.index + 1] = name;
  }
}
