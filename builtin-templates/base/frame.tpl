{{#define "meta/path"}}{{defaultPath}}{{/define}}

{{! A file and a package look alike, so a target defines `frame` for both. }}
{{#define "file"}}{{render "frame"}}{{/define}}
{{#define "package"}}{{render "frame"}}{{/define}}

{{#define "frame"}}
{{#paragraphs}}
{{next imports}}

{{next decls}}
{{/paragraphs}}
{{/define}}

{{#define "imports"}}
{{#each this}}
{{next this}}
{{/each}}
{{/define}}

{{#define "import"}}{{/define}}

{{! What stands before the name of a declaration that another output holds. }}
{{#define "import:qualifier"}}{{#unless samePackage}}{{ident package}}{{or @map.[package.separator] "."}}{{/unless}}{{/define}}

{{#define "decl:reference"}}{{qualifier}}{{ident}}{{/define}}
