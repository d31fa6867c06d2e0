{{! What surrounds the declarations. Each package makes one file, which starts with the header. }}
{{#define "frame"}}
{{#paragraphs}}
{{lineComment doc.text}}

{{next imports}}

{{next decls}}
{{/paragraphs}}
{{/define}}

{{! The libraries that the map's `import` keys ask for, and then the other generated files. }}
{{#define "imports"}}
{{#each needs}}
import {{next this}}
{{/each}}
{{super}}
{{/define}}

{{! `path` leads from this file to the other, and `alias` is a name that nothing else here has. }}
{{#define "import"}}import {{next path}} as {{alias}}{{/define}}

{{! What stands before a name from that file. }}
{{#define "import:qualifier"}}{{alias}}.{{/define}}
