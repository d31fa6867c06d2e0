{{#define "lua/frame"}}
{{#paragraphs}}
{{next imports}}

{{next doc}}
local M = {}{{next comment}}

{{next decls}}

{{#if (hasCodec "binary")}}
{{render "codecs"}}
{{/if}}

return M
{{/paragraphs}}
{{/define}}

{{#define "lua/imports"}}
{{#if (or this (hasCodec "binary" decl))}}
-- The output folder may be anywhere below package.path.
local root = (... or ""):match("^(.*){{replaceRegex "\W" "%$&" (render "module" @meta.path)}}$") or ""
{{/if}}
{{#if (hasCodec "binary" decl)}}
local wire = require(root .. "next-wire")
{{/if}}
{{#if (gt (len this) 150)}}
-- A chunk has room for only 200 locals, so the modules go in a table that no other file sees.
local _ENV = setmetatable({}, { __index = _ENV })
{{super inTable=true}}
{{else}}
{{super}}
{{/if}}
{{#each (uniq (flatten needs extra))}}
require({{next this}})
{{/each}}
{{/define}}

{{#define "lua/import"}}{{#unless @inTable}}local {{/unless}}{{alias}} = require(root .. "{{render "module" outputPath}}"){{/define}}

{{! The name that `require` finds an output path by. }}
{{#define "lua/module"}}{{replace "/" "." (trimSuffix @map.ext this)}}{{/define}}

{{#define "lua/import:qualifier"}}{{alias}}.{{/define}}

{{! Types stand only in annotations, where their names are global and need no import. }}
{{#define "lua/decl:reference"}}{{ident package}}.{{ident}}{{/define}}

{{#define "lua/decls"}}
{{#each groups gap=1}}
{{next this}}
{{/each}}
{{/define}}

{{#define "lua/preamble"}}
{{next doc}}
{{#with deprecated}}
---@deprecated{{#if message}} {{render "oneLine" message}}{{/if}}
{{/with}}
{{/define}}

{{#define "lua/oneLine"}}{{trim (replaceRegex "[\s\p{Cc}]+" " " this)}}{{/define}}

{{! What an annotation says after its type: the member's doc, and whether it is deprecated. }}
{{#define "lua/description"}}
{{#if (or doc deprecated)}}
 # {{render "oneLine" (concat doc.text (if deprecated (concat " Deprecated. " deprecated.message)))}}
{{/if}}
{{/define}}
