{{#define "java/meta/path"}}
{{#if (eq block "enum" "struct" "union" "interface")}}
{{render "package:folder" package}}/{{ident}}{{@map.ext}}
{{else}}
{{super}}
{{/if}}
{{/define}}

{{#define "java/package:folder"}}{{replace "." "/" (ident)}}{{/define}}

{{! It stands around one type, or around the constants of a package or file. }}
{{#define "java/frame"}}
package {{ident package}};

{{next imports}}

{{#if (eq block "package" "file")}}
{{render "frame:constants"}}
{{else}}
{{next this}}
{{/if}}
{{/define}}

{{#define "java/frame:constants"}}
{{#unless @meta.holds}}
{{#with (first (without "block" "const" decls.list))}}
{{warn "Java needs a file for each type, so this output has only the constants" at=this hint="write an entry for each kind of type, with `meta/this`, and set this entry's `meta/holds` to `const`"}}
{{/with}}
{{/unless}}
{{#let class=(trimSuffix @map.ext (basename @meta.path))}}
public final class {{class}} {
    {{#with (next decls.consts imported=true)}}
    {{this}}

    {{/with}}
    private {{class}}() {}
}
{{/let}}
{{/define}}

{{#define "java/imports"}}
{{#each (uniq (sort (flatten (findRegex ".+" (super)) (findRegex ".+" (render "imports:others")))))}}
{{this}}
{{/each}}
{{/define}}

{{#define "java/imports:others"}}
{{#each (flatten needs extra)}}
import {{trimSuffix ";" this}};
{{/each}}
{{/define}}

{{#define "java/import"}}
{{#unless samePackage}}
{{#each decls}}
{{#if (render "decl:isImported")}}
import {{ident package}}.{{ident}};
{{/if}}
{{/each}}
{{/unless}}
{{/define}}

{{! Whether a type of another package can go by its simple name. }}
{{#define "java/decl:isImported"}}{{#if (eq (ident) (importAlias (ident) fullName))}}true{{/if}}{{/define}}

{{! `@qualified` asks for names that need no import. `@hidden` and `@fields` list the names that nested classes and fields have taken. }}
{{#define "java/decl:reference"}}
{{#if @qualified}}
{{#if (ne package @root.package)}}{{ident package}}.{{/if}}{{ident}}
{{else if (or (includes (ident) @hidden) (and (eq block "enum") (includes (ident) @fields)))}}
{{ident package}}.{{ident}}
{{else}}
{{#let prefix=(qualifier)}}{{#if (and prefix (not (render "decl:isImported")))}}{{prefix}}{{/if}}{{ident}}{{/let}}
{{/if}}
{{/define}}
