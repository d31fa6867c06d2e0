{{#define "csharp/runtime:_values"}}global::{{@map.runtime}}.Values{{/define}}

{{#define "csharp/struct:methods" doc="`Equals`, `==`, `GetHashCode` and `ToString`, with `valueTypes`"}}
{{#if @map.valueTypes}}
{{#let self=(next type) values=(render "runtime:_values")}}
{{#if fields}}
public bool Equals({{self}} other) =>
    !ReferenceEquals(other, null)
    {{#each fields}}
    && {{render "member:_same" name=(ident)}}{{#if @last}};{{/if}}
    {{/each}}
{{else}}
public bool Equals({{self}} other) => !ReferenceEquals(other, null);
{{/if}}

public override bool Equals(object other) => Equals(other as {{self}});

{{render "type:_operators" self=self}}

{{#if (gt (len fields) 3)}}
public override int GetHashCode() => {{values}}.Hash(new object[]
{
    {{#each fields}}
    {{ident}},
    {{/each}}
});

public override string ToString() => {{values}}.Show("{{ident}}", new object[]
{
    {{#each fields}}
    "{{ident}}", {{ident}},
    {{/each}}
});
{{else if fields}}
public override int GetHashCode() => {{values}}.Hash(new object[] { {{join ", " (idents fields)}} });

public override string ToString() => {{values}}.Show("{{ident}}", new object[] { {{#each fields separator=", "}}"{{ident}}", {{ident}}{{/each}} });
{{else}}
public override int GetHashCode() => 0;

public override string ToString() => "{{ident}} { }";
{{/if}}
{{/let}}
{{/if}}
{{/define}}

{{#define "csharp/type:_operators"}}
public static bool operator ==({{@self}} left, {{@self}} right) => Equals(left, right);
public static bool operator !=({{@self}} left, {{@self}} right) => !Equals(left, right);
{{/define}}

{{#define "csharp/union:_methods"}}
public abstract override bool Equals(object obj);
public abstract override int GetHashCode();

{{render "type:_operators" self=(next type)}}
{{/define}}

{{#define "csharp/union.variant:_methods"}}
{{#if type}}
public override bool Equals(object obj) => obj is {{ident}} other && {{render "member:_same" name="Value"}};
public override int GetHashCode() => {{render "runtime:_values"}}.Hash(Value);
public override string ToString() => "{{ident}} { Value = " + {{render "runtime:_values"}}.Show(Value) + " }";
{{else}}
public override bool Equals(object obj) => obj is {{ident}};
public override int GetHashCode() => {{number}};
public override string ToString() => "{{ident}} { }";
{{/if}}
{{/define}}

{{! `==` would tell a NaN from itself, and takes collections and a user's classes by identity. }}
{{#define "csharp/member:_same"}}
{{#let held=(if (eq type.kind "optional") type.elemType type)}}
{{#if (or held.isInteger (eq held.kind "bool" "string" "time" "duration") (eq type.kind "enum"))}}
{{@name}} == other.{{@name}}
{{else if (or held.isFloat (eq held.kind "enum" "struct" "union" "interface"))}}
Equals({{@name}}, other.{{@name}})
{{else}}
{{render "runtime:_values"}}.Equal({{@name}}, other.{{@name}})
{{/if}}
{{/let}}
{{/define}}
