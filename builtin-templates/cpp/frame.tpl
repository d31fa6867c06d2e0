{{#define "cpp/frame"}}
{{#paragraphs}}
#pragma once

{{next imports}}

{{#if (holds "deprecated" decls.list)}}
// Deprecation is for the code that includes this file.
#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#endif
{{/if}}

{{#each (without "memberType.isInteger" decls.enums) gap=1}}
{{render "enum:hash"}}
{{/each}}

{{next doc}}
namespace {{ident package}} {
{{next decls}}
} // namespace {{ident package}}

{{#if (holds "deprecated" decls.list)}}
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif
{{/if}}
{{/paragraphs}}
{{/define}}

{{#define "cpp/imports"}}
{{#paragraphs}}
{{#each (uniq (flatten needs extra))}}
#include {{#if (matchRegex "^[<\x22]" this)}}{{this}}{{else}}<{{this}}>{{/if}}
{{/each}}

{{super}}
{{/paragraphs}}
{{/define}}

{{#define "cpp/import"}}#include "{{path}}"{{/define}}

{{! From the global namespace, since a nearer one may have the same name. }}
{{#define "cpp/import:qualifier"}}{{#unless samePackage}}::{{super}}{{/unless}}{{/define}}

{{#define "cpp/decl:reference"}}{{#if (and @qualified (not (qualifier)))}}::{{ident package}}::{{/if}}{{super}}{{/define}}

{{#define "cpp/decls"}}
{{#paragraphs}}
{{render "decls:forward"}}

{{#each groups gap=1}}
{{next this}}
{{/each}}
{{/paragraphs}}
{{/define}}

{{#define "cpp/decls:forward"}}
{{#paragraphs}}
{{#if enums}}
// Enums forward declarations
{{#each enums}}
{{#if memberType.isInteger}}
{{! GCC takes an attribute only on the first declaration. }}
enum class {{render "deprecated"}}{{ident}} : {{next memberType}};
{{else}}
/* enum */ class {{ident}};
{{/if}}
{{/each}}
{{/if}}

{{#if (or structs unions interfaces)}}
// Classes forward declarations
{{#each structs}}
{{#if typeParams}}{{render "struct:params"}} {{/if}}class {{ident}};
{{/each}}
{{#each (flatten unions interfaces)}}
class {{ident}};
{{/each}}
{{/if}}
{{/paragraphs}}
{{/define}}

{{! It brings its own space, after itself. }}
{{#define "cpp/deprecated"}}{{#with deprecated}}[[deprecated{{#if message}}({{next (replaceRegex "\0" " " message)}}){{/if}}]] {{/with}}{{/define}}
