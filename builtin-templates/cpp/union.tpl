{{#define "cpp/union"}}
{{#if (render "union.variant:_isOutside" (first variants))}}
{{#with (first variants)}}
struct {{render "union.variant:_outsideName"}} {{render "union.variant:_body"}};
{{/with}}

{{/if}}
{{#let body=(next variants) keepsUnknown=(render "union:_hasUnrecognized")}}
{{next doc}}
{{render "struct:params"}}
class {{render "deprecated"}}{{ident}} {
public:
    {{body}}
    {{#if keepsUnknown}}
    // A variant that a later schema added.
    struct Unrecognized { {{use "uint16_t"}} number = 0; {{use "std::vector"}}<unsigned char> payload; };
    {{/if}}

    {{use "std::variant"}}<{{join ", " (idents variants)}}{{#if keepsUnknown}}, Unrecognized{{/if}}> value;

    {{ident}}() = default;
    {{#each (flatten (idents variants) (if keepsUnknown "Unrecognized" (list)))}}
    {{ident ..}}({{this}} variant) : value({{use "std::move"}}(variant)) {}
    {{/each}}
    {{#if isResult}}

    {{render "union:result"}}
    {{/if}}
    {{#with (render "union:members" body=body)}}

    {{this}}
    {{/with}}
    {{#with (render "codec:_members")}}

    {{this}}
    {{/with}}
};{{next comment}}
{{/let}}
{{#with (render "union:operators")}}

{{this}}
{{/with}}
{{/define}}

{{#define "cpp/union:result" doc="What a `Result` has beyond other unions" when="isResult"}}
explicit operator bool() const { return value.index() == 0; }
// Each is null if the result holds the other.
{{#each variants}}
{{next type}}* {{name}}() { return value.index() == {{index}} ? &std::get<{{index}}>(value).value : nullptr; }
const {{next type}}* {{name}}() const { return value.index() == {{index}} ? &std::get<{{index}}>(value).value : nullptr; }
{{/each}}
{{/define}}

{{#define "cpp/union:_hasUnrecognized"}}{{#if (and open (or @map.valueTypes (codecs)))}}true{{/if}}{{/define}}

{{! `@body` is the variants' text, in which a user's template may have a `visit` already. }}
{{#define "cpp/union:members" doc="The constructors from a payload, and `visit`"}}
{{#if (render "output:_importsNeeds")}}
{{#paragraphs}}
{{#each (where "type" variants)}}
{{#if (and (ne type.resolved.decl decl) (eq (len (where "type.resolved" type.resolved decl.variants)) 1))}}{{render "union.variant:_constructor"}}{{/if}}
{{/each}}

{{#unless (and (userSource) (matchRegex "\bvisit\s*\(" @body))}}
template <typename visitor_t>
decltype(auto) visit(visitor_t&& visitor) { return std::visit(std::forward<visitor_t>(visitor), value); }
template <typename visitor_t>
decltype(auto) visit(visitor_t&& visitor) const { return std::visit(std::forward<visitor_t>(visitor), value); }

template <typename... visitor_t>
struct overloads_t : visitor_t... { using visitor_t::operator()...; };
template <typename... visitor_t>
decltype(auto) visit(visitor_t... visitors) { return std::visit(overloads_t<visitor_t...>{std::move(visitors)...}, value); }
template <typename... visitor_t>
decltype(auto) visit(visitor_t... visitors) const { return std::visit(overloads_t<visitor_t...>{std::move(visitors)...}, value); }
{{/unless}}
{{/paragraphs}}
{{/if}}
{{/define}}

{{! It takes that very type, so nothing converts into the wrong variant, and two that the map spells alike are refused. }}
{{#define "cpp/union.variant:_constructor"}}
template <typename payload_t, {{use "std::enable_if_t"}}<std::is_same_v<payload_t, {{next type qualified=true}}>{{#if (eq type.resolved.kind "string")}} || std::is_same_v<payload_t, const char*>{{/if}}, {{ident}}*> = nullptr>
{{ident decl}}(payload_t payload) : value({{ident}}{{"{"}}{{#if (render "member:_isShared")}}std::make_shared<payload_t>(std::move(payload)){{else}}std::move(payload){{/if}}}) {}
{{/define}}

{{#define "cpp/union.variant"}}
{{next doc}}
{{#if (render "union.variant:_isOutside")}}
using {{ident}} {{render "deprecated"}}= {{render "union.variant:_outsideName"}};{{next comment}}
{{else}}
struct {{render "deprecated"}}{{ident}} {{render "union.variant:_body"}};{{next comment}}
{{/if}}
{{/define}}

{{#define "cpp/union.variant:_body"}}
{{#if type}}{ {{render "union.variant:type"}} value{{#with (render "union.variant:_zero")}} = {{this}}{{/with}}; }{{else}}{}{{/if}}
{{/define}}

{{#define "cpp/union.variant:_zero"}}{{#if (and type (not recursive))}}{{render "type:zero" type qualified=true}}{{/if}}{{/define}}

{{! `std::variant` must be able to make its first type, and a nested initializer counts only once its outer class has ended, unless that is a template. }}
{{#define "cpp/union.variant:_isOutside"}}{{#if (and isFirst (not decl.typeParams) (render "union.variant:_zero"))}}true{{/if}}{{/define}}

{{#define "cpp/union.variant:_outsideName"}}{{ident decl}}_{{ident}}{{/define}}

{{! In full, since a variant is often named as its type. }}
{{#define "cpp/union.variant:type" doc="A variant's payload" when="type"}}
{{#if recursive}}
{{use @map.pointer}}<{{next type qualified=true}}>
{{else}}
{{next type qualified=true}}
{{/if}}
{{/define}}
