import { primitiveType, Type, type Enum, type Scalar, type Struct, type Union } from "../../model";
import type { ArgumentNode } from "../../syntax";
import { findParameter } from "../evaluate/annotation-values";
import { readTypedParameter } from "../evaluate/values";
import { INVALID } from "../state/builtins";
import type { EnumSymbol, StructSymbol, UnionSymbol } from "../state/symbols";

/** Reads `reserved` and `reserved_names`, and reports the members that use one. */
export function defineReserved({ decl, node, scope }: StructSymbol | UnionSymbol | EnumSymbol): void {
  if (!decl.annotations.next) return;
  const [numbers, names] = ["reserved", "reserved_names"].map((name) => findParameter(node.annotations, name));
  const read = (argument: ArgumentNode, elemType: Type): Scalar[] => {
    const list = readTypedParameter(scope, decl, argument, new Type("vector", { elemType }));
    return [...new Set(list?.items!.map((item) => item.scalar!))];
  };
  const numberType = numberTypeOf(decl);
  if (numbers && numberType.isInteger) {
    decl.reserved = read(numbers, numberType) as bigint[];
  } else if (numbers && numberType !== INVALID) {
    const found = `the members of \`${decl.name}\` are \`${numberType}\``;
    const hint = "use `reserved_names`";
    scope.report("unsuitable-parameter", numbers, { name: "reserved", needs: "an integer enum", found, hint });
  }
  if (names) decl.reservedNames = read(names, primitiveType("string")) as string[];

  for (const member of decl.block === "enum" ? decl.members : decl.block === "struct" ? decl.fields : decl.variants) {
    const number = member.block === "enum.member" ? member.value.scalar : member.number;
    const name = [member.name, member.annotations.next?.json_name].find((one) =>
      decl.reservedNames.includes(one as string),
    );
    const report = (what: string, argument: ArgumentNode): void =>
      scope.unit.report("reserved-member", member, { name: member.name, what, reserved: scope.span(argument) });
    if (decl.reserved.includes(number as bigint)) report(`number ${number}`, numbers!);
    else if (name !== undefined) report(`name \`${name}\``, names!);
  }
}

/** An enum without a backing type may have lost the very member that made it wide. */
function numberTypeOf(decl: Struct | Union | Enum): Type {
  if (decl.block !== "enum") return primitiveType(decl.block === "struct" && decl.open ? "uint29" : "uint16");
  return decl.backed || decl.memberType.kind !== "int32" ? decl.memberType : primitiveType("int64");
}
