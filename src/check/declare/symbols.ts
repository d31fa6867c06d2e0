import {
  Alias,
  Const,
  Enum,
  EnumMember,
  Interface,
  renumber,
  Struct,
  TypeParam,
  Union,
  type Generic,
} from "../../model";
import type { DeclNode, NameNode } from "../../syntax";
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
      const decl = withTypeParams(new Struct(name, file, nameStart), node.typeParams);
      decl.shape = node.shape;
      return { kind: node.kind, decl, node, scope };
    }
    case "union":
      return { kind: node.kind, decl: withTypeParams(new Union(name, file, nameStart), node.typeParams), node, scope };
    case "interface":
      return { kind: node.kind, decl: new Interface(name, file, nameStart), node, scope };
  }
}

function withTypeParams<Of extends Generic>(decl: Of, params: readonly NameNode[]): Of {
  for (const { name, start } of params)
    decl.typeParams.push(Object.assign(new TypeParam(name, decl.file, start), { decl }));
  renumber(decl.typeParams);
  if (params.length > 0) decl.type.args = decl.typeParams.map((param) => param.type);
  return decl;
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
