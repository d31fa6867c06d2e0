{{#define "csharp/frame"}}
{{#paragraphs}}
{{next imports}}

{{#if (holds "deprecated" decls.list)}}
// Deprecation is for the code that uses this file.
#pragma warning disable 612, 618
{{/if}}

{{next doc plain=true}}
{{render "file:namespace.begin"}}
    {{#paragraphs}}
    {{next decls}}

    {{#if (codecs)}}
    {{render "codecs" decls}}
    {{/if}}
    {{/paragraphs}}
{{render "file:namespace.end"}}
{{/paragraphs}}
{{/define}}

{{#define "csharp/file:namespace.begin" doc="The lines that open the namespace of a file or package"}}
namespace {{ident package}}{{next comment}}
{
{{/define}}

{{#define "csharp/file:namespace.end" doc="The line that closes it"}}}{{/define}}

{{! A namespace takes no XML doc. }}
{{#define "csharp/doc"}}{{#if @plain}}{{lineComment text}}{{else}}{{super}}{{/if}}{{/define}}

{{#define "csharp/imports"}}
{{#each (uniq (flatten needs extra))}}
using {{this}};
{{/each}}
{{#if (and (codecs) (hasCodec "binary json" decl))}}
using Wire = global::{{@map.runtime}};
{{/if}}
{{super}}
{{/define}}

{{#define "csharp/import:qualifier"}}{{#unless samePackage}}global::{{super}}{{/unless}}{{/define}}

{{! `@beside` lists the members in scope. One that has a type's name hides that type, and so may those `@inCodecs`. }}
{{#define "csharp/decl:reference"}}
{{#if (and (not (qualifier)) (or @inCodecs (render "decl:_isInherited") (and @beside (render "decl:isHidden"))))}}global::{{ident package}}.{{/if}}{{super}}
{{/define}}

{{! In an expression, the methods of `object` hide an enum. }}
{{#define "csharp/decl:_isInherited"}}
{{#if (and (eq block "enum") (eq (ident) "Finalize" "GetType" "MemberwiseClone" "ReferenceEquals"))}}true{{/if}}
{{/define}}

{{! C# lets a property share its name with its own type. }}
{{#define "csharp/decl:isHidden"}}
{{#let wanted=this}}
{{#each @beside}}{{#if (and (eq (ident) (ident wanted)) (or (eq block "union.variant") (ne type.decl wanted)))}}true{{/if}}{{/each}}
{{/let}}
{{/define}}

{{#define "csharp/preamble"}}
{{next doc}}
{{#if deprecated}}
{{#let isHidden=(and (eq block "union" "union.variant") (includes "ObsoleteAttribute" (idents (if (eq block "union") variants decl.variants))))}}
[{{if isHidden "global::System.Obsolete" (use "Obsolete")}}{{#with deprecated.message}}({{next this}}){{/with}}]
{{/let}}
{{/if}}
{{/define}}

{{! Files are named as the schema's packages, not as the namespaces. }}
{{#define "csharp/folder:name"}}{{name}}{{/define}}
