{{#define "csharp/frame"}}
{{#paragraphs}}
{{next imports}}

{{#if (holds "deprecated" decls.list)}}
// Deprecation is for the code that uses this file.
#pragma warning disable 612, 618
{{/if}}

{{lineComment doc.text}}
namespace {{ident package}}
{
    {{next decls}}
}
{{/paragraphs}}
{{/define}}

{{#define "csharp/imports"}}
{{#each (uniq (flatten needs extra))}}
using {{this}};
{{/each}}
{{super}}
{{/define}}

{{#define "csharp/import:qualifier"}}{{#unless samePackage}}global::{{super}}{{/unless}}{{/define}}

{{! `@beside` lists the members in scope. One that has a type's name hides that type. }}
{{#define "csharp/decl:reference"}}
{{#if (and @beside (not (qualifier)) (render "decl:isHidden"))}}global::{{ident package}}.{{/if}}{{super}}
{{/define}}

{{! C# lets a property share its name with its own type. }}
{{#define "csharp/decl:isHidden"}}
{{#let wanted=this}}
{{#each @beside}}{{#if (and (eq (ident) (ident wanted)) (or (eq block "union.variant") (ne type.decl wanted)))}}true{{/if}}{{/each}}
{{/let}}
{{/define}}

{{#define "csharp/preamble"}}
{{next doc}}
{{#with deprecated}}
[{{use "Obsolete"}}{{#if message}}({{next message}}){{/if}}]
{{/with}}
{{/define}}

{{! Files are named as the schema's packages, not as the namespaces. }}
{{#define "csharp/folder:name"}}{{name}}{{/define}}
