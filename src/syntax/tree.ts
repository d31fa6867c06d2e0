// The syntax tree. It is never changed once parsed, so one tree can serve many runs.
// A path is its names joined by dots, whatever stands between them in the source; `pathParts` finds each name.

/** Offsets into `Source.text`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Text that was skipped after a syntax error, which has been reported. */
export interface Lost extends Range {
  /** The names that it may have declared or bound. A use of one of them deserves no error of its own. */
  readonly names: readonly string[];
  /** Whether it was an `import` or `use`, so that any package or name may be missing. */
  readonly binds: boolean;
}

/** A declaration or member. Its range takes in its annotations and its `;`, but not its comments. */
export interface NamedNode extends Range {
  readonly name: string;
  readonly nameStart: number;
  readonly annotations: readonly AnnotationNode[];
  /** Without markers. */
  readonly doc: string | null;
  readonly comment: string | null;
}

/** With anything in `lost`, the list of items or members has gaps: counts, numbers and iota values may be off. */
export interface Recovering {
  readonly lost: readonly Lost[];
}

export interface FileNode extends Range, Recovering {
  readonly kind: "file";
  readonly package: PackageNode | null;
  readonly items: readonly ItemNode[];
}

/** Its `name` is a path. */
export interface PackageNode extends NamedNode {
  readonly kind: "package";
}

/** A `CallNode` here is a statement, such as `assert(…);`. */
export type ItemNode = ImportNode | UseNode | CallNode | DeclNode | ModNode;
export type DeclNode = ConstNode | EnumNode | StructNode | InterfaceNode | UnionNode | AliasNode;
export type MemberNode = EnumMemberNode | FieldNode | VariantNode | MethodNode | ParameterNode;

export interface NameNode extends Range {
  readonly name: string;
}

export interface ImportNode extends Range {
  readonly kind: "import";
  readonly target: StringNode | PathNode;
  readonly as: NameNode | null;
}

export interface UseNode extends Range {
  readonly kind: "use";
  readonly target: PathNode;
  readonly as: NameNode | null;
  /** Of `use a.{B, C};`, where the target is `a`. */
  readonly names: readonly NameNode[] | null;
}

export interface ModNode extends NamedNode, Recovering {
  readonly kind: "mod";
  readonly items: readonly ItemNode[];
}

export interface ConstNode extends NamedNode {
  readonly kind: "const";
  readonly type: TypeNode | null;
  readonly value: ValueNode;
}

export interface AliasNode extends NamedNode {
  readonly kind: "alias";
  readonly type: TypeNode;
}

/** It may have no members, as may a union: the checker reports that, unless some were lost. */
export interface EnumNode extends NamedNode, Recovering {
  readonly kind: "enum";
  readonly type: TypeNode | null;
  readonly members: readonly EnumMemberNode[];
}

export interface EnumMemberNode extends NamedNode {
  readonly kind: "member";
  readonly value: ExprNode | null;
}

export interface StructNode extends NamedNode, Recovering {
  readonly kind: "struct";
  readonly shape: "named" | "tuple" | "unit";
  readonly typeParams: readonly NameNode[];
  /** They may be read from the text each time, so a loop asks once. */
  readonly fields: readonly FieldNode[];
}

/** A tuple's fields are named `f1`, `f2`, …, and their `nameStart` is the start of their type. */
export interface FieldNode extends NamedNode {
  readonly kind: "field";
  readonly type: TypeNode;
  readonly number: TagNode | null;
}

/** `@1`. Its range is not checked yet. */
export interface TagNode extends Range {
  readonly digits: string;
}

export interface UnionNode extends NamedNode, Recovering {
  readonly kind: "union";
  readonly typeParams: readonly NameNode[];
  readonly variants: readonly VariantNode[];
}

export interface VariantNode extends NamedNode {
  readonly kind: "variant";
  readonly type: TypeNode | null;
  readonly number: TagNode | null;
}

export interface InterfaceNode extends NamedNode, Recovering {
  readonly kind: "interface";
  readonly methods: readonly MethodNode[];
}

export interface MethodNode extends NamedNode {
  readonly kind: "method";
  readonly params: readonly ParameterNode[];
  readonly result: TypeNode | null;
}

export interface ParameterNode extends NamedNode {
  readonly kind: "parameter";
  readonly type: TypeNode;
}

/** The name starts one after `start`, unless a space follows the `@`. */
export interface AnnotationNode extends Range {
  readonly name: string;
  readonly args: readonly ArgumentNode[];
}

export interface ArgumentNode extends Range {
  /** It stands at `start`. Null for a bare value. */
  readonly name: string | null;
  /** Null for a lone name. A plain path is a `PathNode`, though it may name a type; a `TypeNode` has `<…>`. */
  readonly value: ValueNode | TypeNode | null;
}

export type TypeNode = NamedTypeNode | ArrayTypeNode;

/** Any type but `array<T, N>`: `int`, `vector<T>`, `a.Pair<K, V>`. The count of arguments is not checked yet. */
export interface NamedTypeNode extends Range {
  readonly kind: "type";
  readonly path: string;
  readonly args: readonly TypeNode[];
}

export interface ArrayTypeNode extends Range {
  readonly kind: "array";
  readonly element: TypeNode;
  readonly length: ExprNode;
}

export type ValueNode = ExprNode | ListNode | MapNode;

export interface ListNode extends Range {
  readonly kind: "list";
  readonly items: readonly ValueNode[];
}

export interface MapNode extends Range {
  readonly kind: "map";
  readonly entries: readonly { readonly key: ExprNode; readonly value: ValueNode }[];
}

export type ExprNode =
  NumberNode | CharNode | StringNode | BoolNode | IotaNode | PathNode | CallNode | ParenNode | UnaryNode | BinaryNode;

export interface NumberNode extends Range {
  readonly kind: "number";
  /** A well-formed Go literal as it is spelt, without the unit: `1_000`, `0x1p4`, `017`, `.5`. */
  readonly text: string;
  /** `%`, or any word that follows a decimal literal; null without one. Whether it is a unit is not checked yet. */
  readonly unit: string | null;
}

export interface CharNode extends Range {
  readonly kind: "char";
  /** The code point. */
  readonly value: number;
}

export interface StringNode extends Range {
  readonly kind: "string";
  /** Decoded, and well-formed Unicode. */
  readonly value: string;
}

export interface BoolNode extends Range {
  readonly kind: "bool";
  readonly value: boolean;
}

export interface IotaNode extends Range {
  readonly kind: "iota";
}

export interface PathNode extends Range {
  readonly kind: "path";
  readonly path: string;
}

export interface CallNode extends Range {
  readonly kind: "call";
  /** It stands at `start`. */
  readonly name: string;
  readonly args: readonly ValueNode[];
}

export interface ParenNode extends Range {
  readonly kind: "paren";
  readonly inner: ExprNode;
}

export type UnaryOperator = "+" | "-" | "!" | "^";

export interface UnaryNode extends Range {
  readonly kind: "unary";
  readonly operator: UnaryOperator;
  readonly operand: ExprNode;
}

export type BinaryOperator =
  | "*"
  | "/"
  | "%"
  | "<<"
  | ">>"
  | "&"
  | "&^"
  | "+"
  | "-"
  | "|"
  | "^"
  | "=="
  | "!="
  | "<"
  | "<="
  | ">"
  | ">="
  | "&&"
  | "||";

/** A run of operators that bind equally tightly, applied from left to right. It is flat however long it is. */
export interface BinaryNode extends Range {
  readonly kind: "binary";
  readonly first: ExprNode;
  readonly rest: readonly BinaryStep[];
}

export interface BinaryStep {
  readonly operator: BinaryOperator;
  readonly operatorStart: number;
  readonly operand: ExprNode;
}
