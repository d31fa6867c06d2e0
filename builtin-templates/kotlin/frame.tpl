{{#define "kotlin/frame"}}
{{#paragraphs}}
{{#if (holds "deprecated" decls.list)}}
// Deprecation is for the code that uses this file.
@file:Suppress("DEPRECATION"{{#if (holds "alias" decls.list)}}, "TYPEALIAS_EXPANSION_DEPRECATION"{{/if}})
{{/if}}

{{next doc plain=true}}
{{#with deprecated}}
{{lineComment (concat "Deprecated" (if message ": " ".") (or message ""))}}
{{/with}}
package {{ident package}}{{next comment}}

{{next imports}}

{{next decls}}

{{render "codec:_handshake"}}
{{/paragraphs}}
{{/define}}

{{#define "kotlin/imports"}}
{{#each (uniq (sort (flatten (findRegex ".+" (super)) (findRegex ".+" (render "imports:others")))))}}
{{this}}
{{/each}}
{{/define}}

{{#define "kotlin/imports:others"}}
{{#each (flatten needs extra)}}
import {{this}}
{{/each}}
{{/define}}

{{#define "kotlin/import"}}
{{#unless samePackage}}
{{#each decls}}
{{#let name=(render "decl:importedName")}}
{{#if name}}
import {{ident package}}.{{ident}}{{#if (ne name (ident))}} as {{name}}{{/if}}
{{/if}}
{{/let}}
{{/each}}
{{/unless}}
{{/define}}

{{!
  What a type of another package is imported as; empty if its name is taken, so that it is spelt in full. One that has
  values is renamed instead, since in an expression a field could hide its package.
}}
{{#define "kotlin/decl:importedName"}}
{{#if (eq (ident) (importAlias (ident) fullName))}}
{{ident}}
{{else if (eq type.resolved.kind "enum")}}
{{importAlias (concat (pascalCase (ident package.folder)) (ident)) (concat fullName " renamed")}}
{{/if}}
{{/define}}

{{! `@hidden` lists the names that nested classes have taken. }}
{{#define "kotlin/decl:reference"}}
{{#let prefix=(qualifier)}}
{{#if prefix}}
{{#let name=(render "decl:importedName")}}
{{if (and name (not (includes name @hidden))) name (concat prefix (ident))}}
{{/let}}
{{else if (and @hidden (includes (ident) @hidden))}}
{{ident package}}.{{ident}}
{{else}}
{{ident}}
{{/if}}
{{/let}}
{{/define}}

{{#define "kotlin/type"}}{{#if (eq kind "void")}}{{render "class:_standard" (super)}}{{else}}{{super}}{{/if}}{{/define}}

{{! Given a class of the package `kotlin` that a schema may have a type of its own for. }}
{{#define "kotlin/class:_standard"}}
{{#if (or (includes this @hidden) (ne this (importAlias this (concat "kotlin." this))))}}kotlin.{{/if}}{{this}}
{{/define}}
