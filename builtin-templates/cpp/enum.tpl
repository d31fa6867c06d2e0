{{#define "cpp/enum"}}
{{#paragraphs}}
{{next doc}}
{{#if (render "enum:_base")}}
enum class {{ident}} : {{render "enum:_base"}} {
    {{next members}}
};{{next comment}}
{{else}}
{{render "enum:class"}}
{{/if}}

{{#if flags}}
{{render "enum:flags"}}
{{/if}}

{{render "enum:functions"}}
{{/paragraphs}}
{{/define}}

{{! The underlying type of an `enum class`; empty for an enum that a class stands in for. }}
{{#define "cpp/enum:_base"}}
{{#if memberType.isInteger}}{{next memberType}}{{else if (and @map.valueTypes (not memberType.isFloat))}}int{{/if}}
{{/define}}

{{#define "cpp/enum.member"}}
{{next doc}}
{{#if decl.memberType.isInteger}}
{{ident}} {{render "deprecated"}}= {{next value}},{{next comment}}
{{else if (render "enum:_base" decl)}}
{{ident}}{{#if deprecated}} {{trim (render "deprecated")}}{{/if}}{{#if aliasOf}} = {{ident aliasOf}}{{else if (where "aliasOf" decl.members)}} = {{index}}{{/if}},{{next comment}}
{{else}}
{{render "deprecated"}}static inline {{if decl.memberType.isFloat "constexpr" "const"}} {{next decl.memberType}} {{ident}} = {{next value}};{{next comment}}
{{/if}}
{{/define}}

{{! C++ has enums of integers only; a class stands in for one of floats or strings. }}
{{#define "cpp/enum:class"}}
class {{render "deprecated"}}{{ident}} {
private:
    {{next memberType}} value;

public:
    {{next members}}

    {{#if memberType.isFloat}}
    constexpr {{ident}}() : value({{ident (first members)}}) {}
    constexpr {{ident}}({{next memberType}} v) : value(v) {}

    constexpr operator {{next memberType}}() const { return value; }
    {{else}}
    {{ident}}() : value({{ident (first members)}}) {}
    {{ident}}(const {{next memberType}}& v) : value(v) {}

    bool operator==(const {{ident}}& other) const { return value == other.value; }
    bool operator!=(const {{ident}}& other) const { return value != other.value; }
    bool operator<(const {{ident}}& other) const { return value < other.value; }

    operator {{next memberType}}() const { return value; }
    {{/if}}
};{{next comment}}
{{/define}}

{{! It has to come before the first map or set that the class is a key of. }}
{{#define "cpp/enum:hash"}}
namespace {{ident package}} { class {{ident}}; }
template <> struct {{use "std::hash"}}<{{ident package}}::{{ident}}> : std::hash<{{next memberType}}> {};
{{/define}}

{{#define "cpp/enum:flags" doc="The operators of flags" when="flags"}}
{{#let name=(ident) bits=(next memberType)}}
{{#each (list "|" "&" "^")}}
constexpr {{name}} operator{{this}}({{name}} a, {{name}} b) {
    return static_cast<{{name}}>(static_cast<{{bits}}>(a) {{this}} static_cast<{{bits}}>(b));
}

constexpr {{name}}& operator{{this}}=({{name}}& a, {{name}} b) { return a = a {{this}} b; }

{{/each}}
constexpr {{name}} operator~({{name}} a) {
    return static_cast<{{name}}>(~static_cast<{{bits}}>(a) & ({{#each (without "aliasOf" members) separator=" | "}}{{next value}}{{/each}}));
}
{{/let}}
{{/define}}
