{{#define "meta/path"}}{{defaultPath}}{{/define}}

{{! A file and a package look alike, so a target defines `frame` for both. }}
{{#define "file" doc="A schema file: its frame"}}{{render "frame"}}{{/define}}
{{#define "package" doc="A package: its frame"}}{{render "frame"}}{{/define}}

{{#define "frame" doc="All that a file or package makes, below the header"}}
{{#paragraphs}}
{{next imports}}

{{next decls}}
{{/paragraphs}}
{{/define}}

{{#define "imports" doc="The imports, once the rest of the output is known"}}
{{#each this}}
{{next this}}
{{/each}}
{{/define}}

{{#define "import" doc="One import"}}{{/define}}

{{#define "import:qualifier" doc="What stands before a name from another output"}}{{#unless samePackage}}{{ident package}}{{or @map.[package.separator] "."}}{{/unless}}{{/define}}

{{#define "decl:reference" doc="A use of a declaration, with its qualifier"}}{{qualifier}}{{ident}}{{/define}}
