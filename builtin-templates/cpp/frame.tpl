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

{{#each decls.enums gap=1}}
{{#unless (render "enum:_base")}}{{render "enum:hash"}}{{/unless}}
{{/each}}

{{next doc}}
{{render "file:namespace.begin"}}
{{next decls}}
{{render "file:namespace.end"}}

{{render "codecs"}}

{{#if (holds "deprecated" decls.list)}}
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif
{{/if}}
{{/paragraphs}}
{{/define}}

{{#define "cpp/file:namespace.begin" doc="The line that opens the namespace of a file or package"}}
namespace {{ident package}} {{"{"}}{{next comment}}
{{/define}}

{{#define "cpp/file:namespace.end" doc="The line that closes it"}}} // namespace {{ident package}}{{/define}}

{{! For an `.npl` file block, which names it as the original does. }}
{{#define "cpp/file:forward.declarations"}}{{render "decls:forward" decls}}{{/define}}

{{#define "cpp/imports"}}
{{#paragraphs}}
{{#each (uniq (flatten needs extra))}}
{{#if (not (hasPrefix "next_idl::" this))}}
#include {{#if (matchRegex "^[<\x22]" this)}}{{this}}{{else}}<{{this}}>{{/if}}
{{/if}}
{{/each}}

{{#if (includes "next_idl::Codec" needs)}}
#include "{{relPath (dirname @meta.path) (concat "next_idl" @map.ext)}}"
{{/if}}
{{super}}

{{#if (includes "next_idl::Box" needs)}}{{embed "next/cpp/runtime/box.h"}}{{/if}}

{{#if (includes "next_idl::print" needs)}}{{embed "next/cpp/runtime/print.h"}}{{/if}}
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
{{#each enums}}
{{#if (render "enum:_base")}}
{{! GCC takes an attribute only on the first declaration. }}
enum class {{render "deprecated"}}{{ident}} : {{render "enum:_base"}};
{{else}}
class {{ident}};
{{/if}}
{{/each}}
{{#each (flatten structs unions)}}
{{#if typeParams}}{{render "struct:params"}} {{/if}}class {{ident}};
{{/each}}
{{#each interfaces}}
class {{ident}};
{{/each}}
{{/define}}

{{! It brings its own space, after itself. }}
{{#define "cpp/deprecated"}}{{#with deprecated}}[[deprecated{{#if message}}({{next (replaceRegex "\0" " " message)}}){{/if}}]] {{/with}}{{/define}}
