{{! What surrounds the declarations. Each package makes one file, which starts with the header. }}
{{#define "frame"}}
{{#paragraphs}}
{{lineComment doc.text}}

{{next imports}}

{{next decls}}
{{/paragraphs}}
{{/define}}

{{! The libraries that the map's `import` keys ask for, those of `@next(LANGUAGE_imports="…")`, and the other generated files. }}
{{#define "imports"}}
{{#each needs}}
import {{literal this}}
{{/each}}
{{#each extra}}
import {{literal this}}
{{/each}}
{{super}}
{{/define}}

{{! `path` leads from this file to the other. No name of the schema is `alias`; keep your own words from it with `reserved.import`. }}
{{#define "import"}}import {{literal path}} as {{alias}}{{/define}}

{{! What stands before a name from that file. }}
{{#define "import:qualifier"}}{{alias}}.{{/define}}
