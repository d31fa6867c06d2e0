{{#define "c/meta/path"}}{{mapText "header" (trimSuffix @map.ext (defaultPath))}}{{@map.ext}}{{/define}}

{{#define "c/frame"}}
{{#let quiet=(holds "deprecated" decls.list)}}
{{#paragraphs}}
{{render "doc:plain"}}

{{trim (next comment)}}

#pragma once

{{next imports}}

{{#if quiet}}
// Deprecation is for the code that includes this file.
#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#endif
{{/if}}

{{next decls}}

{{render "codecs"}}

{{#if quiet}}
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif
{{/if}}
{{/paragraphs}}
{{/let}}
{{/define}}

{{#define "c/imports"}}
{{#paragraphs}}
{{#each (uniq (flatten needs extra))}}
{{#if (matchRegex "^[<\x22]" this)}}
#include {{this}}
{{else if (not (eq this "bytes" "duration" "units" "deprecated" "longString" "ten" "wire"))}}
#include <{{this}}>
{{/if}}
{{/each}}

{{#if (includes "wire" needs)}}
#include "{{relPath (dirname @meta.path) (concat "next-wire" @map.ext)}}"
{{/if}}
{{super}}

{{render "prelude"}}
{{/paragraphs}}
{{/define}}

{{#define "c/import"}}#include "{{path}}"{{/define}}

{{! Every name has its package's prefix already. }}
{{#define "c/import:qualifier"}}{{/define}}

{{#define "c/decls"}}
{{#paragraphs}}
{{#each (flatten structs unions interfaces)}}
{{render "decl:forward"}}
{{/each}}

{{#each groups gap=1}}
{{next this}}
{{/each}}
{{/paragraphs}}
{{/define}}

{{#define "c/decl:forward"}}typedef struct {{ident}} {{ident}}{{render "deprecated"}};{{/define}}

{{! It brings its own space, before itself. }}
{{#define "c/deprecated"}}
{{#with deprecated}} {{use "NEXT_DEPRECATED"}}({{next (replaceRegex "\0" " " (substr 0 1000 message))}}){{/with}}
{{/define}}

{{! For what can have no attribute, as a macro. }}
{{#define "c/doc:plain"}}
{{next doc}}
{{#with deprecated}}
{{lineComment (concat "Deprecated" (if message ": " ".") message)}}
{{/with}}
{{/define}}
