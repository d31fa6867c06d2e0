{{!
  Each function is a template. A user's own function of that name then wins without a clash, and since the body goes
  through `enum_t`, it is not looked into until it is called.
}}
{{#define "cpp/enum:functions" doc="`to_string`, `from_string`, `<<` and `has`"}}
{{#if (render "output:_importsNeeds")}}
{{#paragraphs}}
{{#if (and flags (render "enum:_canDeclare" name="has"))}}
template <typename enum_t = {{ident}}>
constexpr bool has({{ident}} flags, {{ident}} wanted) { return (enum_t(flags) & wanted) == wanted; }
{{/if}}

{{#if (and (eq memberType.kind "string") (not (render "enum:_base")))}}
{{render "enum:_stringComparisons"}}
{{/if}}

{{#if (and (render "enum:_canDeclare" name="to_string") (render "enum:_canDeclare" name="from_string"))}}
{{render "enum:_conversions"}}
{{/if}}
{{/paragraphs}}
{{/if}}
{{/define}}

{{#define "cpp/enum:_canDeclare"}}{{#unless (or (includes @name (idents package.folder.children)) (declares @name))}}true{{/unless}}{{/define}}

{{#define "cpp/enum:_stringComparisons"}}
{{#let name=(ident) text=(next memberType)}}
{{#each (list "==" "!=")}}
template <typename enum_t = {{name}}>
bool operator{{this}}(const {{name}}& a, const {{text}}& b) { return a {{this}} enum_t(b); }
template <typename enum_t = {{name}}>
bool operator{{this}}(const {{text}}& a, const {{name}}& b) { return enum_t(a) {{this}} b; }
{{/each}}
{{/let}}
{{/define}}

{{#define "cpp/enum:_conversions"}}
{{#let taken=(if (render "enum:_base") (ident) (concat "const " (ident) "&"))}}
template <typename enum_t = {{ident}}>
{{use "std::string"}} to_string({{taken}} value) {
    {{render (if flags "enum:_flagsToString" "enum:_toString")}}
}

template <typename enum_t = {{ident}}>
bool from_string({{use "std::string_view"}} text, {{ident}}& value) {
    {{render (if flags "enum:_flagsFromString" "enum:_fromString")}}
}
{{! The class of a float enum prints as its number, through its conversion. }}
{{#unless memberType.isFloat}}

template <typename traits_t>
{{use "std::basic_ostream"}}<char, traits_t>& operator<<(std::basic_ostream<char, traits_t>& out, {{taken}} value) {
    return out << to_string(value);
}
{{/unless}}
{{/let}}
{{/define}}

{{#define "cpp/enum.member:_text"}}{{#if (eq decl.memberType.kind "string")}}{{next value}}{{else}}"{{name}}"{{/if}}{{/define}}

{{#define "cpp/enum:_toString"}}
{{#if (render "enum:_base")}}
switch (enum_t(value)) {
{{#each (without "aliasOf" members)}}
case enum_t::{{ident}}: return {{render "enum.member:_text"}};
{{/each}}
default: return std::to_string(static_cast<{{render "enum:_base"}}>(enum_t(value)));
}
{{else if memberType.isFloat}}
{{#each (without "aliasOf" members)}}
if (value == enum_t::{{ident}}) return {{render "enum.member:_text"}};
{{/each}}
return std::to_string(enum_t(value));
{{else}}
return enum_t(value);
{{/if}}
{{/define}}

{{#define "cpp/enum:_fromString"}}
{{#let isText=(eq memberType.kind "string")}}
{{#each (if isText (without "aliasOf" members) members)}}
if (text == {{#if (and isText (not (render "enum:_base" decl)))}}enum_t::{{ident}}{{else}}{{render "enum.member:_text"}}{{/if}}) { value = enum_t::{{ident}}; return true; }
{{/each}}
return false;
{{/let}}
{{/define}}

{{#define "cpp/enum:_flagsToString"}}
{{#let zero=(first (where "value.scalar" 0 members)) named=(without "aliasOf" (without "value.scalar" 0 members))}}
enum_t rest = value;
if (rest == enum_t{}) return {{literal (or zero.name "0") bare=true}};
std::string text;
{{#each named}}
if ((rest & enum_t::{{ident}}) == enum_t::{{ident}}) { text += "|{{name}}"; rest ^= enum_t::{{ident}}; }
{{/each}}
if (rest != enum_t{}) text += "|" + std::to_string(static_cast<{{next memberType}}>(rest));
return text.substr(1);
{{/let}}
{{/define}}

{{#define "cpp/enum:_flagsFromString"}}
enum_t all{};
for (std::size_t start = 0, end = 0; end != text.npos; start = end + 1) {
    end = text.find('|', start);
    const auto name = text.substr(start, end - start);
    {{#each members}}
    {{#unless @first}}else {{/unless}}if (name == "{{name}}") all |= enum_t::{{ident}};
    {{/each}}
    else if (name != "0") return false;
}
value = all;
return true;
{{/define}}
