{{! Packages from outside the schema. The context of each `import:` block here is an import path. }}

{{! Each `path/to/pkg.Name` in a `go_alias` becomes `pkg.Name`, and is imported. }}
{{#define "go/type:native"}}
{{#each (findRegex "\w[\w.~/-]*\.\p{Lu}[\p{L}\p{N}_]*|[^]" text)}}{{#if (matchRegex ".\." this)}}{{render "import:symbol"}}{{else}}{{this}}{{/if}}{{/each}}
{{/define}}

{{#define "go/import:symbol"}}
{{#let path=(render "import:resolved" (replaceRegex "\.[^.]*$" "" this)) symbol=(last (split "." this))}}
{{#if (and (has "package" @root) @root.package (matchRegex "/" path) (eq path (render "package:setting" @root.package setting="package")))}}
{{symbol}}
{{else}}
{{need path}}{{render "import:alias" path}}.{{symbol}}
{{/if}}
{{/let}}
{{/define}}

{{! One word, as in `uuid.UUID`, may stand for a path in some package's `go_imports`. }}
{{#define "go/import:resolved"}}
{{#if (or (includes "/" this) (render "import:isMapped"))}}
{{this}}
{{else}}
{{#let word=this}}
{{or (first (findRegex ".+" (render "imports:named" @project word=word))) word}}
{{/let}}
{{/if}}
{{/define}}

{{#define "go/imports:named"}}
{{#each (flatten (or (and (has "package" @root) @root.package) (list)) (where "annotations.next" packages))}}
{{#each (findRegex "[^\s,*]+(?=\.[^\s,./]+\s*(?:,|$))" (render "package:setting" this setting="imports"))}}
{{#if (eq (render "import:name") @word)}}{{this}}{{/if}}
{{/each}}
{{/each}}
{{/define}}

{{! Go refuses an unused import, so each entry of `go_imports` names something to use. }}
{{#define "go/imports:kept"}}
{{#each (findRegex "[^\s,]+" (render "package:setting" this setting="imports"))}}
{{#unless (matchRegex "^\*?\w[\w.~/-]*\.\p{Lu}[\p{L}\p{N}_]*$" this)}}
{{error "`" this "` in " @lang "_imports names nothing in the package" at=../this hint="write `*path/to/pkg.Type` for a type, or `path/to/pkg.Name` for a function, variable or constant"}}
{{/unless}}
var _ {{if (hasPrefix "*" this) "*" "= "}}{{render "import:symbol" (trimPrefix "*" this)}}
{{/each}}
{{/define}}

{{#define "go/import:needed"}}
{{#let alias=(render "import:alias")}}
{{#if (ne alias (basename this))}}{{alias}} {{/if}}{{quote this}}
{{/let}}
{{/define}}

{{#define "go/import:alias"}}{{if (render "import:isMapped") (basename this) (importAlias (render "import:name") this)}}{{/define}}

{{! Whether the map's own code names the package, as `import(time.)=time` says, which fixes its name. }}
{{#define "go/import:isMapped"}}{{#if (eq (mapText "import" (concat (basename this) ".")) this)}}true{{/if}}{{/define}}

{{! What a package at the path is called by custom: `go-yaml/v3` and `yaml.v3` are `yaml`. }}
{{#define "go/import:name"}}
{{#let word=(replaceRegex "^go-|[-.]go$|\W" "" (basename (replaceRegex "/v(?:[2-9]|[1-9]\d+)$|\.v\d+$" "" this)))}}
{{#if (matchRegex "^(\d|_?$)" word)}}x{{/if}}{{word}}{{#if (includes word (split " " @map.reserved))}}_{{/if}}
{{/let}}
{{/define}}
