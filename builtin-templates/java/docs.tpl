{{#define "java/doc"}}{{docComment text paragraph="<p>"}}{{/define}}

{{! All that stands above a declaration or member. }}
{{#define "java/preamble"}}
{{render "javadoc"}}
{{#if deprecated}}
@Deprecated{{#with deprecated.since}}(since = {{next this}}){{/with}}
{{/if}}
{{/define}}

{{! The doc, and after it the tags of a method's parameters and of deprecation. }}
{{#define "java/javadoc"}}
{{#if (or deprecated (eq block "interface.method"))}}
{{#let text=(next doc) tags=(render "javadoc:tags")}}
{{#if tags}}
/**
{{#if text}}
 *{{render "javadoc:inside" text}}
 *
{{/if}}
{{tags}}
 */
{{else}}
{{text}}
{{/if}}
{{/let}}
{{else}}
{{next doc}}
{{/if}}
{{/define}}

{{#define "java/javadoc:tags"}}
{{#if (eq block "interface.method")}}
{{#each params}}
{{#if (or doc.text comment.text deprecated)}}
 * @param {{ident}}{{render "javadoc:inside" (next doc)}}{{render "javadoc:inside" (docComment (or comment.text ""))}}{{#with deprecated}} Deprecated{{if message ":" "."}}{{render "javadoc:inside" (docComment (or message ""))}}{{/with}}
{{/if}}
{{/each}}
{{/if}}
{{#if deprecated.message}}
 * {{if (eq block "package") "Deprecated:" "@deprecated"}}{{render "javadoc:inside" (docComment deprecated.message)}}
{{/if}}
{{/define}}

{{! A doc comment without its ends. }}
{{#define "java/javadoc:inside"}}{{docInside this}}{{/define}}

{{! Given the types that some code uses. }}
{{#define "java/suppression"}}
{{#if (and (holds "deprecated" this) (render "types:deprecated"))}}
@SuppressWarnings("deprecation")
{{/if}}
{{/define}}

{{! Not empty if the types name something deprecated, or an enum with such a member. }}
{{#define "java/types:deprecated"}}
{{#each this}}
{{#if this}}
{{#if (or decl.deprecated (and (eq kind "enum") (where "deprecated" decl.members)))}}
true
{{else}}
{{render "types:deprecated" (flatten keyType elemType args)}}
{{/if}}
{{/if}}
{{/each}}
{{/define}}
