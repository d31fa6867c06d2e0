import { Method, Parameter, renumber } from "../../model";
import type { MethodNode } from "../../syntax";
import { resolveType } from "../resolve/types";
import { checkUniqueNames } from "../rules/unique-names";
import type { Scope } from "../state/scope";
import type { InterfaceSymbol } from "../state/symbols";
import { describeNamed } from "./annotations";
import { resolveMemberType } from "./structs";

export function defineInterface({ decl, node, scope }: InterfaceSymbol): void {
  for (const methodNode of node.methods) {
    const method = createMethod(scope, methodNode);
    method.decl = decl;
    decl.methods.push(method);
  }
  renumber(decl.methods);
  checkUniqueNames(decl.methods, scope.unit.report);
}

function createMethod(scope: Scope, node: MethodNode): Method {
  const method = new Method(node.name, scope.file, node.nameStart);
  describeNamed(scope, method, node, "interface.method");
  method.error = method.annotations.next?.error === true;
  method.mut = method.annotations.next?.mut === true;
  for (const paramNode of node.params) {
    const param = new Parameter(paramNode.name, scope.file, paramNode.nameStart);
    param.decl = method;
    describeNamed(scope, param, paramNode, "interface.method.parameter");
    param.type = resolveMemberType(scope, param, paramNode);
    param.mut = param.annotations.next?.mut === true;
    method.params.push(param);
  }
  renumber(method.params);
  checkUniqueNames(method.params, scope.unit.report);
  method.result.type = node.result && resolveType(scope, node.result);
  return method;
}
