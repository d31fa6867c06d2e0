{{#define "ts/imports"}}
{{#each needs}}
{{render "import:given"}}
{{/each}}
{{! The list was cut at every comma, also inside a statement's braces. }}
{{#each (findRegex "import[\s{*][^;\x22']*[\x22'][^\x22']*[\x22'](?:\s*with\s*\{.*?\})?|[^\s,;]+" (join ", " extra))}}
{{render "import:given"}}
{{/each}}
{{#each this}}
{{! A sub-package that is only passed on needs no name here. }}
{{#if decls}}
{{next this}}
{{/if}}
{{/each}}
{{/define}}

{{! What the map or the schema asks for: a directive, a statement, or a module to load. }}
{{#define "ts/import:given"}}
{{#if (hasPrefix "//" this)}}
{{this}}
{{else if (matchRegex "^import[\s{*]" this)}}
{{this}};
{{else}}
import {{next this}};
{{/if}}
{{/define}}

{{#define "ts/import"}}
{{#if @exportedAs}}
export * as {{@exportedAs}} from {{render "import:path" path}};
{{else}}
import {{#if (render "import:isTypeOnly")}}type {{/if}}* as {{alias}} from {{render "import:path" path}};
{{/if}}
{{/define}}

{{#define "ts/import:qualifier"}}{{alias}}.{{/define}}

{{#define "ts/import:isTypeOnly"}}
{{#let values=(where "block" "const" "enum" (if (eq @map.structs "class") "struct" "enum") decls)}}
{{#if (and decls (not values) (not (codecs)))}}true{{/if}}
{{/let}}
{{/define}}

{{! A relative path, as the compiled module will spell it. }}
{{#define "ts/import:path"}}{{next (concat (if (hasPrefix "../" this) "" "./") (replaceRegex "\.([cm]?)ts$" ".$1js" this))}}{{/define}}

{{#define "ts/folder:exports"}}
{{#each children}}
{{#if package}}
{{next (dict "block" "import" "target" package.file) exportedAs=(render "folder:exportName")}}
{{else}}
export * as {{render "folder:exportName"}} from {{render "import:path" (relPath (dirname @meta.path) (render "folder:index"))}};
{{/if}}
{{/each}}
{{/define}}

{{#define "ts/folder:index"}}{{#each trail}}{{ident}}/{{/each}}{{@map.index}}{{@map.ext}}{{/define}}

{{! A folder that `ts_package` names may be no identifier. One that is named as a function beside it gives way. }}
{{#define "ts/folder:exportName"}}{{replaceRegex "^(?=\d)|[^\p{ID_Continue}$]" "_" (ident)}}{{#if (render "folder:_isTaken")}}_{{/if}}{{/define}}

{{#define "ts/folder:_isTaken"}}
{{#if (eq (ident) "schemaHash" "checkHandshake")}}
{{#if (and parent.package (hasCodec "binary" (flatten parent.package.decls.enums parent.package.decls.structs parent.package.decls.unions)))}}true{{/if}}
{{else if (and (or (codecs) (hasPrefix "create" (ident))) (declares (ident)))}}
true
{{/if}}
{{/define}}
