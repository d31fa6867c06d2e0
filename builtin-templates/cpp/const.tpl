{{#define "cpp/const"}}
{{next doc}}
{{render "deprecated"}}inline {{render "const:declarator"}} = {{render "const:value"}};{{next comment}}
{{/define}}

{{#define "cpp/const:declarator" doc="A constant's type and name"}}
{{#if (or (eq type.kind "bool" "string" "int" "int32") type.isFloat)}}
constexpr auto {{ident}}
{{else if (eq type.resolved.kind "array" "vector" "set" "map")}}
const auto {{ident}}
{{else if (render "type:isScalarEnum" type.resolved)}}
constexpr {{next type}} {{ident}}
{{else if (eq (or type.resolved.decl.memberType.kind type.resolved.kind) "string" "native")}}
const {{next type}} {{ident}}
{{else}}
constexpr {{next type}} {{ident}}
{{/if}}
{{/define}}

{{#define "cpp/const:value" doc="A constant's value"}}
{{#if (and (eq type.kind "string") (matchRegex "\0" value))}}
{{use "std::string_view"}}({{literal value}}, {{len value}})
{{else}}
{{next value}}
{{/if}}
{{/define}}

{{! A plain literal would end at its first NUL. }}
{{#define "cpp/value"}}
{{#if (and (eq type.resolved.kind "string") (matchRegex "\0" this))}}
{{use "std::string"}}({{super}}, {{len this}})
{{else}}
{{super}}
{{/if}}
{{/define}}
