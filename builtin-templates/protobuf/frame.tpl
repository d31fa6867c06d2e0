{{#define "protobuf/frame"}}
{{#paragraphs}}
syntax = "proto3";

{{render "doc:full" package}}
{{#if (ident package)}}package {{ident package}};{{next package.comment}}{{/if}}

{{next imports}}

{{render "options"}}

{{next decls}}
{{/paragraphs}}
{{/define}}

{{! The options of a file, message, enum or service. }}
{{#define "protobuf/options"}}
{{#if deprecated}}
option deprecated = true;
{{/if}}
{{/define}}

{{#define "protobuf/imports"}}
{{#each (uniq (flatten needs extra))}}
import "{{this}}";
{{/each}}
{{super}}
{{/define}}

{{#define "protobuf/import"}}import "{{outputPath}}";{{/define}}

{{! The doc, and why it is deprecated, for which the option has no room. }}
{{#define "protobuf/doc:full"}}
{{next doc}}
{{#if deprecated.message}}
{{lineComment (concat "Deprecated: " deprecated.message)}}
{{/if}}
{{/define}}
