import { MAKERS } from "./declarations";
import { fullName, type Declared, type PackageInfo, type RandomOptions, type RandomSchema } from "./description";
import type { TypeInfo } from "./description";
import { Dice } from "./dice";
import { Printer } from "./print";
import { Names } from "./names";
import { randomNotes } from "./texts";

export type * from "./description";

const KINDS = "const const enum enum alias struct struct struct union interface".split(" ") as (keyof typeof MAKERS)[];

/** A valid schema that no target may refuse. */
export function randomSchema(seed: number, options: RandomOptions = {}): RandomSchema {
  const dice = new Dice(seed);
  const root = `fuzz${seed}`;
  const scopes = new Map([[root, new Names(dice, options)]]);
  for (let count = dice.int(0, 3); count > 0; count--) {
    const [parent, scope] = dice.pick([...scopes]);
    scopes.set(`${parent}.${scope.declaration()}`, new Names(dice, options));
  }

  // A package uses only those before it, so a parent may depend on its child or the other way round.
  const declared: Declared = new Map();
  const packages = dice.shuffled([...scopes]).map(([name, scope]) => randomPackage(name, scope, declared));
  return { seed, root, packages, files: layOut(dice, packages) };
}

function randomPackage(name: string, scope: Names, declared: Declared): PackageInfo {
  const { dice, options } = scope;
  const plans = dice.many(dice.chance(0.1) ? 0 : 4, 10, () => {
    const kind = dice.pick(KINDS);
    return { kind, head: { ...randomNotes(dice), name: scope.declaration(), package: name } };
  });
  const freeParams = ["T", "K", "V", "Elem"].filter((param) => scope.claim(param));
  const paramLists = plans.map(({ kind }) =>
    (kind === "struct" || kind === "union") && dice.chance(0.25)
      ? dice.shuffled(freeParams).slice(0, dice.int(1, 2))
      : [],
  );

  const decls = plans.map(({ kind, head }, index) => {
    // A generic reaches itself only with its own parameters, which keeps its copies finite.
    const pending = plans.flatMap((plan, at): TypeInfo[] => {
      const isReachable = at === index || (at > index && paramLists[at]!.length === 0);
      const args = paramLists[at]!.map((param): TypeInfo => ({ kind: "param", name: param }));
      return isReachable && ["struct", "union"].includes(plan.kind)
        ? [{ kind: "named", name: fullName(plan.head), args }]
        : [];
    });
    const decl = MAKERS[kind]({ dice, options, declared, pending, params: paramLists[index]! }, head, scope);
    declared.set(fullName(decl), decl);
    return decl;
  });
  return { name, doc: randomNotes(dice).doc, decls: dice.shuffled(decls) };
}

/** Each package becomes a `mod` of its parent, a file with a `package` line, or a file whose path names it. */
export function layOut(dice: Dice, packages: PackageInfo[]): Record<string, string> {
  const declared: Declared = new Map(packages.flatMap(({ decls }) => decls.map((decl) => [fullName(decl), decl])));
  const files: Record<string, string> = {};
  const bodyOf = (owner: PackageInfo, printer: Printer): string[] => {
    const decls = owner.decls.flatMap((decl) => ["", ...printer.declaration(decl)]);
    const children = packages.filter(({ name }) => name.replace(/\.?[^.]+$/, "") === owner.name);
    return [...printer.imports, ...decls, ...children.flatMap((child) => place(child, dice.chance(0.4)))];
  };
  const place = (owner: PackageInfo, isMod: boolean): string[] => {
    const printer = new Printer(dice, declared, owner.name);
    const body = bodyOf(owner, printer);
    if (isMod) return ["", ...printer.noted(owner, `mod ${owner.name.split(".").at(-1)} {`), ...body, "}"];
    // A name that comes from a path is put in Unicode's form NFC.
    const isStated = owner.doc || dice.chance(0.5) || owner.name !== owner.name.normalize();
    const head = isStated ? printer.noted(owner, `package ${owner.name};`) : [];
    files[`${owner.name.replaceAll(".", "/")}.next`] = `${[...head, ...body].join("\n")}\n`;
    return [];
  };
  place(
    packages.find(({ name }) => !name.includes("."))!,
    false,
  );
  return files;
}
