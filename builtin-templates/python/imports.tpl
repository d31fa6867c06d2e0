{{#define "python/imports"}}
{{#let given=(flatten needs (split ";" (render "imports:extra")))}}
{{#if (and (includes "import datetime" given) (includes "from datetime import datetime" given))}}
{{error "the module `datetime` would hide the class of that name, which " decl.name " needs" at=decl hint="in python_imports, write `import datetime as dt` or `from datetime import date`"}}
{{/if}}
{{#paragraphs}}
{{#if (or (includes "deprecated" needs) (where "deprecated" (flatten (pluck "decls" this))))}}
# Deprecation is for the code that imports this module.
# mypy: disable-error-code="deprecated"
{{/if}}

{{#if (or decl.decls.list needs)}}
from __future__ import annotations
{{/if}}

{{#each (sort (uniq given))}}
{{#if (hasPrefix "import " this)}}
{{this}}
{{/if}}
{{/each}}
{{render "imports:from" given isLocal=false}}

{{render "imports:from" given isLocal=true}}
{{super needs=needs}}

{{#if (includes "deprecated" needs)}}
{{render "deprecated:import"}}
{{/if}}

{{#each needs}}
{{#if (includes " = " this)}}
{{this}}
{{/if}}
{{/each}}
{{/paragraphs}}
{{/let}}
{{/define}}

{{! `python_imports` as statements between semicolons. It was cut at every comma, also in `from a import b, c`. }}
{{#define "python/imports:extra"}}
{{#each (findRegex "from\s+\S+\s+import\s[^;]*?(?=,\s*(?:from|import)\s|;|$)|[^\s,;][^,;]*" (join ", " extra)) separator=";"}}{{#unless (matchRegex "^(from|import)\s" this)}}import {{/unless}}{{replaceRegex "\s+" " " (trim this)}}{{/each}}
{{/define}}

{{! The `from` statements of a list, one for each module. }}
{{#define "python/imports:from"}}
{{#let statements=(join ";" this)}}
{{#each (sort (uniq (findRegex (if @isLocal "(?<=(?:^|;)from )\.\S*" "(?<=(?:^|;)from )[^.\s]\S*") statements)))}}
{{#let found=(findRegex (concat "(?<=(?:^|;)from " (replace "." "\." this) " import )[^;]+") statements)}}
{{render "import:names" (findRegex "[^,\s][^,]*" (join "," found)) module=this}}
{{/let}}
{{/each}}
{{/let}}
{{/define}}

{{! Names in capitals come first, as isort has them. }}
{{#define "python/import:names"}}
{{#let names=(uniq (flatten (sort (findRegex "(?<=^|,)[A-Z_]{2,}(?=,|$)" (join "," this))) (sort this)))}}
{{#if (gt (len (concat @module (join ", " names))) 75)}}
from {{@module}} import (
    {{#each names}}
    {{this}},
    {{/each}}
)
{{else}}
from {{@module}} import {{join ", " names}}
{{/if}}
{{/let}}
{{/define}}

{{! Files of one package may need each other, which only an import of the whole module survives. }}
{{#define "python/import"}}
{{#if samePackage}}
{{#let module=(render "import:base") alias=(trimSuffix "." (render "import:qualifier"))}}
from {{render "import:module" (replaceRegex "[^/]*(/__init__\.py)?$" "" path)}} import {{module}}{{#if (ne alias module)}} as {{alias}}{{/if}}
{{/let}}
{{else if decls}}
{{render "import:names" (findRegex ".+" (render "import:items")) module=(render "import:module" path)}}
{{/if}}
{{/define}}

{{#define "python/import:items"}}
{{#each decls}}
{{render "import:item" name=(ident)}}
{{#if (includes (concat "codec of " fullName) (or @needs (list)))}}
{{render "import:item" name=(derived "codec")}}
{{/if}}
{{/each}}
{{/define}}

{{#define "python/import:item"}}{{@name}}{{#let alias=(render "decl:imported")}}{{#if (ne alias @name)}} as {{alias}}{{/if}}{{/let}}{{/define}}

{{! A relative path as a module: `../log/levels.py` is `..log.levels`. }}
{{#define "python/import:module"}}.{{replace "/" "." (trimSuffix "/" (replace "../" "." (replaceRegex "(__init__)?\.py$" "" this)))}}{{/define}}

{{#define "python/import:qualifier"}}{{#if samePackage}}{{importAlias (render "import:base") path}}.{{/if}}{{/define}}

{{#define "python/import:base"}}{{basename (replaceRegex "(/__init__)?\.py$" "" outputPath)}}{{/define}}

{{#define "python/decl:reference"}}{{qualifier}}{{#if (eq package (lookup @root "package"))}}{{ident}}{{else}}{{render "decl:imported" name=(ident)}}{{/if}}{{/define}}

{{! What this module calls the `name=` of another package's declaration: the same, or else led by the package's. }}
{{#define "python/decl:imported"}}
{{#let key=(concat package.name "." @name)}}
{{#if (eq (importAlias @name key) @name)}}
{{@name}}
{{else}}
{{importAlias (concat (if (matchRegex "^\p{Ll}" @name) (concat (ident package.folder) "_") (pascalCase (ident package.folder))) @name) (concat key " again")}}
{{/if}}
{{/let}}
{{/define}}

{{! `decimal.Decimal` imports `Decimal`, unless `python_imports` gives the first name a meaning. }}
{{#define "python/type:native"}}
{{#let given=(or (lookup (lookup (lookup (lookup @root "package") "annotations") "next") "python_imports") "")}}
{{#each (findRegex "\x22[^\x22]*\x22|'[^']*'|[\w.]+|[^]" text)}}{{#if (matchRegex "^[a-z_]\w*(\.\w+)+$" this)}}{{render "type:dotted" given=given}}{{else if (matchRegex "^\w" this)}}{{use this}}{{else}}{{this}}{{/if}}{{/each}}
{{/let}}
{{/define}}

{{#define "python/type:dotted"}}
{{#let module=(replaceRegex "\.\w+$" "" this) name=(last (split "." this))}}
{{#if (matchRegex (concat "(?<!from\s+|[\w.])" (first (split "." this)) "\b") @given)}}
{{this}}
{{else if (eq this "datetime.datetime" "typing.Any")}}
{{use name}}
{{else}}
{{#let alias=(importAlias name this)}}
{{need (concat "from " module " import " name (if (eq alias name) "" (concat " as " alias)))}}
{{alias}}
{{/let}}
{{/if}}
{{/let}}
{{/define}}
