{{! What `valueTypes` adds to `==`. These are templates too, for the same reasons. }}
{{#define "cpp/decl:_valueOperators"}}
{{#if (render "output:_importsNeeds")}}
{{#paragraphs}}
{{#unless (holds "any set map native")}}
{{render (concat block ":_less")}}
{{/unless}}

{{render "decl:_print"}}
{{/paragraphs}}
{{/if}}
{{/define}}

{{#define "cpp/struct:_less"}}
{{#if (or typeParams fields)}}
{{render "decl:_less" body=(render "struct:_order")}}
{{else}}
template <typename self_t = {{ident}}>
bool operator<(const {{ident}}&, const {{ident}}&) { return false; }
{{/if}}
{{/define}}

{{#define "cpp/union:_less"}}{{render "decl:_less" body=(render "union:_order")}}{{/define}}

{{#define "cpp/decl:_less"}}
{{#if typeParams}}
{{render "decl:_genericOperator" op="<"}} {
    {{@body}}
}
{{else}}
template <typename self_t = {{ident}}>
bool operator<(const {{ident}}& left, const {{ident}}& right) {
    const self_t &a = left, &b = right;
    {{@body}}
}
{{/if}}
{{/define}}

{{#define "cpp/struct:_order"}}
{{#each fields}}
{{#if @last}}
return a.{{ident}} < b.{{ident}};
{{else}}
if (a.{{ident}} != b.{{ident}}) return a.{{ident}} < b.{{ident}};
{{/if}}
{{else}}
return false;
{{/each}}
{{/define}}

{{#define "cpp/union:_order"}}
if (a.value.index() != b.value.index()) return a.value.index() < b.value.index();
{{#each (where "type" variants)}}
if (const auto* x = std::get_if<{{index}}>(&a.value)) return x->value < std::get<{{index}}>(b.value).value;
{{/each}}
{{#if open}}
if (const auto* x = std::get_if<{{len variants}}>(&a.value)) {
    const auto& y = std::get<{{len variants}}>(b.value);
    return x->number != y.number ? x->number < y.number : x->payload < y.payload;
}
{{/if}}
return false;
{{/define}}

{{#define "cpp/decl:_print"}}
template <{{#if typeParams}}{{next typeParams}}, {{/if}}typename traits_t, typename self_t = {{next type}}>
{{use "std::basic_ostream"}}<char, traits_t>& operator<<(std::basic_ostream<char, traits_t>& out, const {{next type}}&{{#if (or (eq block "union") fields)}} value{{/if}}) {
    {{render (concat block ":_parts")}}
}
{{/define}}

{{#define "cpp/struct:_parts"}}
{{#each fields}}
{{#if @first}}
const self_t& self = value;
{{/if}}
{{use "::next_idl::print"}}(out, "{{#if @first}}{{ident decl}}{{"{"}}{{else}}, {{/if}}{{ident}}: ", self.{{ident}});
{{/each}}
return out << "{{#unless fields}}{{ident}}{{"{"}}{{/unless}}}";
{{/define}}

{{#define "cpp/union:_parts"}}
const self_t& self = value;
{{#each variants}}
{{#if decl.isResult}}
if constexpr (std::is_same_v<{{next type}}, std::monostate>) out << (self.value.index() == {{index}} ? "{{ident}}" : "");
else if (const auto* x = std::get_if<{{index}}>(&self.value)) {{use "::next_idl::print"}}(out, "{{ident}}{", x->value) << '}';
{{else if type}}
if (const auto* x = std::get_if<{{index}}>(&self.value)) {{use "::next_idl::print"}}(out, "{{ident}}{", x->value) << '}';
{{else}}
if (self.value.index() == {{index}}) out << "{{ident}}";
{{/if}}
{{/each}}
{{#if open}}
if (const auto* x = std::get_if<{{len variants}}>(&self.value)) out << "Unrecognized{" << x->number << '}';
{{/if}}
return out;
{{/define}}
