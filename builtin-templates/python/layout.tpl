{{! For an entry that writes a module for each file. It must not lose to a folder of the same name. }}
{{#define "python/meta/path"}}
{{#if (eq block "file")}}
{{#let module=(render "file:module") above=(dirname (defaultPath))}}
{{#let namesake=(first (where "name" name (where "children" package.folder.parent.children)))}}
{{#if namesake}}
{{joinPath above (ident namesake) (if (render "package:isLazy" package) module "__init__")}}.py
{{else}}
{{joinPath above module}}.py
{{/if}}
{{/let}}
{{/let}}
{{else}}
{{super}}
{{/if}}
{{/define}}

{{#define "python/file:module"}}
{{#let module=(replaceRegex "^(?=\d|$)|\P{XID_Continue}" "_" (replaceRegex "^_+" "" name))}}
{{module}}{{if (includes module (split " " (concat @map.reserved " " @map.[reserved.package]))) "_" ""}}
{{/let}}
{{/define}}

{{!
    Whether loading the package can lead to another that needs one of its sub-packages. Loading that other one first
    would run this package's __init__.py in the midst of it, which is a cycle that the schema does not have.
}}
{{#define "python/package:isLazy"}}
{{#if (and folder.children imports)}}
{{render "package:leadsBack" (list this) home=folder steps=0}}
{{/if}}
{{/define}}

{{! Widens a list of packages by what they import, and the parents of those. A very long search counts as a yes. }}
{{#define "python/package:leadsBack"}}
{{#let imported=(pluck "target.package" (flatten (pluck "imports" this)))}}
{{#let folders=(uniq (flatten (pluck "folder.trail" imported)))}}
{{#let parents=(pluck "package" (where "package" (without "fullName" @home.fullName @home.parent.fullName folders)))}}
{{#let wider=(uniq (flatten this imported parents))}}
{{#if (gt @steps 30)}}
true
{{else if (gt (len wider) (len this))}}
{{render "package:leadsBack" wider steps=(add @steps 1)}}
{{else}}
{{#each this}}
{{#if (and (not (includes @home folder.trail)) (includes @home (flatten (pluck "target.package.folder.parent.trail" imports))))}}
true
{{/if}}
{{/each}}
{{/if}}
{{/let}}
{{/let}}
{{/let}}
{{/let}}
{{/define}}
