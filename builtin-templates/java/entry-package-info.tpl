{{#define "meta/this"}}package{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/path"}}{{render "package:folder"}}/package-info.java{{/define}}
{{! A package that declares nothing exists through this file alone. }}
{{#define "meta/skip"}}{{#if decls.list}}{{not (or doc.text comment.text deprecated)}}{{/if}}{{/define}}
{{head}}

{{render "javadoc"}}
package {{ident}};{{next comment}}
