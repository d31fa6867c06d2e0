{{!
  The operators are templates. A user's own then win without a clash, and since the bodies go through `self_t`, they
  are not looked into until they are called.
}}
{{#define "cpp/struct:operators" doc="The operators of a struct"}}
{{#paragraphs}}
{{#if (render "decl:_canCompare")}}
{{#if (or typeParams fields)}}
{{render "decl:_operators" body=(render "struct:_comparison")}}
{{else}}
template <typename self_t = {{ident}}>
bool operator==(const {{ident}}&, const {{ident}}&) { return true; }

{{render "decl:_unequal"}}
{{/if}}
{{/if}}

{{#if @map.valueTypes}}
{{render "decl:_valueOperators"}}
{{/if}}
{{/paragraphs}}
{{/define}}

{{#define "cpp/union:operators" doc="The operators of a union"}}
{{#paragraphs}}
{{#if (render "decl:_canCompare")}}{{render "decl:_operators" body=(render "union:_comparison")}}{{/if}}

{{#if @map.valueTypes}}{{render "decl:_valueOperators"}}{{/if}}
{{/paragraphs}}
{{/define}}

{{#define "cpp/decl:_canCompare"}}
{{#if (and (render "output:_importsNeeds") (not (and (eq @map.any "std::any") (holds "any"))))}}true{{/if}}
{{/define}}

{{#define "cpp/decl:_operators"}}
{{#if typeParams}}
{{render "decl:_genericOperator" op="=="}} {
    {{@body}}
}

{{render "decl:_genericOperator" op="!="}} {
    return !(a == b);
}
{{else}}
template <typename self_t = {{ident}}>
bool operator==(const {{ident}}& left, const {{ident}}& right) {
    const self_t &a = left, &b = right;
    {{@body}}
}

{{render "decl:_unequal"}}
{{/if}}
{{/define}}

{{#define "cpp/decl:_unequal"}}
template <typename self_t = {{ident}}>
bool operator!=(const {{ident}}& a, const {{ident}}& b) { return !(static_cast<const self_t&>(a) == b); }
{{/define}}

{{! It is less specialised than the template that a user would write. }}
{{#define "cpp/decl:_genericOperator"}}
template <{{next typeParams}}, typename other_t>
{{use "std::enable_if_t"}}<std::is_same_v<other_t, {{next type}}>, bool> operator{{@op}}({{#if (or (eq block "union") fields (eq @op "!="))}}const {{next type}}& a, const other_t& b{{else}}const {{next type}}&, const other_t&{{/if}})
{{/define}}

{{#define "cpp/struct:_comparison"}}
{{#each fields}}
{{if @first "return" "    &&"}} {{#if (render "member:_isShared")}}{{render "member:_samePointee" a=(concat "a." (ident)) b=(concat "b." (ident))}}{{else}}a.{{ident}} == b.{{ident}}{{/if}}{{#if @last}};{{/if}}
{{else}}
return true;
{{/each}}
{{/define}}

{{#define "cpp/union:_comparison"}}
if (a.value.index() != b.value.index()) return false;
{{#each (where "type" variants)}}
if (const auto* x = std::get_if<{{index}}>(&a.value)) return {{render "union.variant:_comparison" a="x->value" b=(concat "std::get<" index ">(b.value).value")}};
{{/each}}
{{#if (render "union:_hasUnrecognized")}}
if (const auto* x = std::get_if<{{len variants}}>(&a.value)) {
    const auto& y = std::get<{{len variants}}>(b.value);
    return x->number == y.number && x->payload == y.payload;
}
{{/if}}
return true;
{{/define}}

{{#define "cpp/union.variant:_comparison"}}{{#if (render "member:_isShared")}}{{render "member:_samePointee"}}{{else}}{{@a}} == {{@b}}{{/if}}{{/define}}

{{#define "cpp/member:_isShared"}}{{#if (and recursive (not @map.valueTypes))}}true{{/if}}{{/define}}

{{#define "cpp/member:_samePointee"}}({{@a}} && {{@b}} ? *{{@a}} == *{{@b}} : {{@a}} == {{@b}}){{/define}}
