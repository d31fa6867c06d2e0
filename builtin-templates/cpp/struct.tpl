{{#define "cpp/struct"}}
{{#let body=(next fields) codec=(render "codec:_members")}}
{{next doc}}
{{render "struct:params"}}
{{#if body}}
class {{render "deprecated"}}{{ident}} {
public:
    {{body}}
{{#if (render "struct:_hasConstructor" body=body)}}

public:
    {{ident}}() = default;
{{/if}}
{{#if codec}}

public:
    {{codec}}
{{/if}}
};{{next comment}}
{{else if codec}}
class {{render "deprecated"}}{{ident}} {
public:
    {{codec}}
};{{next comment}}
{{else}}
class {{render "deprecated"}}{{ident}} {};{{next comment}}
{{/if}}
{{/let}}
{{#with (render "struct:operators")}}

{{this}}
{{/with}}
{{/define}}

{{! Whether a user's template has put a constructor in `@body`, or a macro that may hold one. Any other class is an aggregate. }}
{{#define "cpp/struct:_hasConstructor"}}
{{#if (and (userSource) (matchRegex (concat "(?<!\w)" (ident) "\s*\(|[(,]\s*" (ident) "\s*[),]") @body))}}true{{/if}}
{{/define}}

{{#define "cpp/struct:params" doc="The `template` line of a generic struct or union" when="typeParams"}}{{#if typeParams}}template <{{next typeParams}}>{{/if}}{{/define}}

{{#define "cpp/struct.typeParam"}}typename {{ident}}{{/define}}

{{#define "cpp/struct.field"}}
{{next doc}}
{{render "deprecated"}}{{render "struct.field:type"}} {{ident}}{{render "struct.field:initializer"}};{{next comment}}
{{/define}}

{{#define "cpp/struct.field:type" doc="A field's type, with the pointer of a recursive one"}}
{{#if recursive}}
{{use @map.pointer}}<{{next (if optional type.resolved.elemType type)}}>
{{else}}
{{next type}}
{{/if}}
{{/define}}

{{#define "cpp/struct.field:initializer" doc="What follows a field's name"}}
{{#if (or nativeDefault default)}}
 = {{render "struct.field:default"}}
{{else if (not recursive)}}
{{#with (render "type:zero" type)}} = {{this}}{{/with}}
{{/if}}
{{/define}}

{{! Empty for a type that starts itself. }}
{{#define "cpp/type:zero"}}
{{#if (and (eq resolved.kind "array") (render "type:holdsEnums"))}}
[] { {{next this}} all; all.fill({{render "type:zero" resolved.elemType}}); return all; }()
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! Whether an array's innermost elements are enums, which must not start as 0. }}
{{#define "cpp/type:holdsEnums"}}
{{#switch resolved.kind}}
{{#case "enum"}}true{{/case}}
{{#case "array"}}{{render "type:holdsEnums" resolved.elemType}}{{/case}}
{{/switch}}
{{/define}}
