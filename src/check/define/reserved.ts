import { primitiveType, Type, type Enum, type Scalar, type Struct, type Union, type Value } from "../../model";
import type { ArgumentNode } from "../../syntax";
import { findParameter } from "../evaluate/annotation-values";
import { readTypedParameter } from "../evaluate/values";
import { INVALID } from "../state/builtins";
import type { EnumSymbol, StructSymbol, UnionSymbol } from "../state/symbols";

/** Reads `reserved`, `reserved_ranges` and `reserved_names`, and reports the members that use one. */
export function defineReserved({ decl, node, scope }: StructSymbol | UnionSymbol | EnumSymbol): void {
  if (!decl.annotations.next) return;
  const [numbers, ranges, names] = ["", "_ranges", "_names"].map((end) =>
    findParameter(node.annotations, `reserved${end}`),
  );
  const read = (argument: ArgumentNode | undefined, elemType: Type): Value[] =>
    (argument && readTypedParameter(scope, decl, argument, new Type("vector", { elemType }))?.items) || [];
  const scalars = (values: Value[]): Scalar[] => [...new Set(values.map((value) => value.scalar!))];
  const numberType = numberTypeOf(decl);
  if (numberType.isInteger) {
    const pairs = read(ranges, new Type("array", { elemType: numberType, n: 2 }));
    const spans = merged(pairs.map(({ items }) => items!.map(({ scalar }) => scalar) as [bigint, bigint]));
    const singles = spans.flatMap(([first, last]) => (first === last ? [first] : []));
    decl.reservedRanges = spans.filter(([first, last]) => first !== last);
    const listed = new Set([...(scalars(read(numbers, numberType)) as bigint[]), ...singles]);
    decl.reserved = [...listed].filter((number) => !decl.reserves(number));
  } else if ((numbers ?? ranges) && numberType !== INVALID) {
    const found = `the members of \`${decl.name}\` are \`${numberType}\``;
    const hint = "use `reserved_names`";
    scope.report("unsuitable-parameter", (numbers ?? ranges)!, {
      name: "reserved",
      needs: "an integer enum",
      found,
      hint,
    });
  }
  decl.reservedNames = scalars(read(names, primitiveType("string"))) as string[];

  for (const member of decl.block === "enum" ? decl.members : decl.block === "struct" ? decl.fields : decl.variants) {
    const number = member.block === "enum.member" ? member.value.scalar : member.number;
    const name = [member.name, member.annotations.next?.json_name].find((one) =>
      decl.reservedNames.includes(one as string),
    );
    const report = (what: string, argument: ArgumentNode): void =>
      scope.unit.report("reserved-member", member, { name: member.name, what, reserved: scope.span(argument) });
    if (typeof number === "bigint" && decl.reserves(number))
      report(`number ${number}`, (decl.reserved.includes(number) && numbers) || ranges!);
    else if (name !== undefined) report(`name \`${name}\``, names!);
  }
}

/** In order, and without overlaps. The ends of each may come either way round. */
function merged(ranges: [bigint, bigint][]): [bigint, bigint][] {
  const ascending = (a: bigint, b: bigint): number => Number(a - b);
  const whole: [bigint, bigint][] = [];
  for (const [first, last] of ranges.map((range) => range.sort(ascending)).sort(([a], [b]) => ascending(a, b))) {
    const before = whole.at(-1);
    if (!before || before[1] < first) whole.push([first, last]);
    else if (before[1] < last) before[1] = last;
  }
  return whole;
}

/** An enum without a backing type may have lost the very member that made it wide. */
function numberTypeOf(decl: Struct | Union | Enum): Type {
  if (decl.block !== "enum") return primitiveType("uint29");
  return decl.backed || decl.memberType.kind !== "int32" ? decl.memberType : primitiveType("int64");
}
