import { Alias, Const, Enum, EnumMember, Interface, renumber, Struct, TypeParam, Union } from "../../model";
import type { DeclNode } from "../../syntax";
import { INVALID, invalidValue } from "../state/builtins";
import type { Scope } from "../state/scope";
import {
  LOST,
  type AliasSymbol,
  type ConstSymbol,
  type DeclSymbol,
  type EnumSymbol,
  type MemberSymbol,
} from "../state/symbols";

/** What a symbol is worth is left open, for `deferUnit` to fill in. */
export function createSymbol(scope: Scope, node: DeclNode): DeclSymbol {
  const { file } = scope;
  const { name, nameStart } = node;
  switch (node.kind) {
    case "const": {
      const symbol = { kind: node.kind, decl: new Const(name, file, nameStart), node, scope } as ConstSymbol;
      symbol.decl.value = invalidValue();
      return symbol;
    }
    case "alias": {
      const decl = new Alias(name, file, nameStart);
      const symbol = { kind: node.kind, decl, node, scope, inline: false } as AliasSymbol;
      decl.target = INVALID;
      return symbol;
    }
    case "enum": {
      const decl = new Enum(name, file, nameStart);
      const symbol = {
        kind: node.kind,
        decl,
        node,
        scope,
        members: new Map(),
        declared: [] as MemberSymbol[],
      } as EnumSymbol;
      declareMembers(symbol);
      decl.memberType = INVALID;
      return symbol;
    }
    case "struct": {
      const decl = new Struct(name, file, nameStart);
      decl.shape = node.shape;
      for (const param of node.typeParams) {
        decl.typeParams.push(Object.assign(new TypeParam(param.name, file, param.start), { decl }));
      }
      renumber(decl.typeParams);
      if (decl.typeParams.length > 0) decl.type.args = decl.typeParams.map((param) => param.type);
      return { kind: node.kind, decl, node, scope };
    }
    case "union":
      return { kind: node.kind, decl: new Union(name, file, nameStart), node, scope };
    case "interface":
      return { kind: node.kind, decl: new Interface(name, file, nameStart), node, scope };
  }
}

function declareMembers(owner: EnumSymbol): void {
  const { node, scope, members } = owner;
  for (const memberNode of node.members) {
    const decl = new EnumMember(memberNode.name, scope.file, memberNode.nameStart);
    decl.decl = owner.decl;
    decl.value = invalidValue();
    const member = { kind: "member", decl, node: memberNode, scope, owner } as MemberSymbol;
    owner.decl.members.push(decl);
    owner.declared.push(member);
    if (!members.has(decl.name)) members.set(decl.name, member);
  }
  renumber(owner.decl.members);
  for (const name of node.lost.flatMap((gap) => gap.names)) if (!members.has(name)) members.set(name, LOST);
}
