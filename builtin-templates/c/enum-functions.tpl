{{! C has no overloading, so they are left out where a user's template makes such names. }}
{{#define "c/enum:functions" doc="The functions from a value to its name, and back"}}
{{#if (and (render "output:_importsNeeds") (render "enum:_isPlain") (not (matchRegex "_(to|from)_name\b" (userSource))))}}
{{#let own=(render "enum:_ownMembers")}}
// NULL if no member has the value.
static inline const char *{{derived "toName"}}({{ident}} value) {
    {{#each (without "aliasOf" members)}}
    {{#let member=(render "enum.member:_value" own=own)}}
    if ({{#if decl.memberType.bits}}value == {{member}}{{else}}value && strcmp(value, {{member}}) == 0{{/if}}) return "{{name}}";
    {{/let}}
    {{/each}}
    return {{use "NULL"}};
}

// False if no member has the name.
static inline {{use "bool"}} {{derived "fromName"}}(const char *name, {{ident}} *value) {
    {{#each members}}
    if ({{use "strcmp"}}(name, "{{name}}") == 0) { *value = {{render "enum.member:_value" own=own}}; return true; }
    {{/each}}
    return false;
}
{{/let}}
{{/if}}
{{/define}}

{{#define "c/enum.member:_value"}}{{#if (render "enum.member:_isDeclared")}}{{ident}}{{else}}({{ident decl}}){{next value}}{{/if}}{{/define}}

{{! A string that is mapped to another type has no `strcmp`. }}
{{#define "c/enum:_isPlain"}}{{#if (or memberType.bits (matchRegex "^(const )?char ?\*$" @map.string))}}true{{/if}}{{/define}}
