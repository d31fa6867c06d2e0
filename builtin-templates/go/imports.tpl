{{! The standard library first, as goimports has it. }}
{{#define "go/imports"}}
{{#let standard=(render "imports:standard") others=(render "imports:others")}}
{{#let specs=(findRegex ".+" (concat (linespace standard) others))}}
{{#if (eq (len specs) 1)}}
import {{first specs}}
{{else if specs}}
import (
	{{#paragraphs}}
	{{render "imports:sorted" standard}}

	{{render "imports:sorted" others}}
	{{/paragraphs}}
)
{{/if}}
{{/let}}
{{/let}}
{{/define}}

{{#define "go/imports:standard"}}
{{#each needs}}
{{#unless (matchRegex "^[^/]*\." this)}}{{render "import:needed"}}{{/unless}}
{{/each}}
{{/define}}

{{#define "go/imports:others"}}
{{#each needs}}
{{#if (matchRegex "^[^/]*\." this)}}{{render "import:needed"}}{{/if}}
{{/each}}
{{#each this}}
{{next this}}
{{/each}}
{{/define}}

{{! By path, which goes before each line while they are sorted. }}
{{#define "go/imports:sorted"}}
{{#each (uniq (sort (findRegex ".+" (replaceRegex ".*?(\x22.*?\x22).*" "$1$&" this))))}}
{{replaceRegex "^\x22.*?\x22" "" this}}
{{/each}}
{{/define}}

{{#define "go/import"}}
{{#unless samePackage}}
{{#let from=(render "import:path")}}
{{#if (or (ne alias (basename from)) (ne alias (ident package)))}}{{alias}} {{/if}}{{quote from}}
{{/let}}
{{/unless}}
{{/define}}

{{#define "go/import:qualifier"}}{{#unless samePackage}}{{alias}}.{{/unless}}{{/define}}

{{! A `go_package` of one word only names the package. }}
{{#define "go/import:path"}}
{{#let given=(render "package:setting" package setting="package")}}
{{#if (matchRegex "[./]" given)}}
{{given}}
{{else}}
{{joinPath (render "imports:root") (dirname outputPath)}}
{{/if}}
{{/let}}
{{/define}}

{{! The import path of the output folder. }}
{{#define "go/imports:root"}}
{{#if @map.module}}
{{@map.module}}
{{else}}
{{#let found=(findUp "go.mod") folder=(basename (replaceRegex "\x5c" "/" @output))}}
{{#with (first (findRegex "(?<=(?:^|\n)[ \t]*module[\s(\x22]+)[^\s(\x22]+" (or found.text "")))}}
{{joinPath this found.below}}
{{else}}
{{warn "no go.mod names a module above the output, so Go import paths start with `" folder "`" hint=(concat "run `go mod init`, or give the output folder's import path: -M " @lang ".module=example.com/app/gen")}}
{{folder}}
{{/with}}
{{/let}}
{{/if}}
{{/define}}
