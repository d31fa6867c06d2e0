{{#define "go/frame"}}
{{#let kept=(render "imports:kept" package)}}
{{#paragraphs}}
{{render "decl:doc"}}
package {{ident package}}{{next comment}}

{{next imports}}

{{kept}}

{{next decls}}

{{#if codecs}}
{{render "codecs"}}
{{/if}}
{{/paragraphs}}
{{/let}}
{{/define}}

{{! A package is a folder, so whatever an entry writes goes inside it. }}
{{#define "go/meta/path"}}
{{#if (eq block "project" "folder")}}
{{super}}
{{else}}
{{#each package.folder.trail}}{{ident}}/{{/each}}{{render "file:stem" (if (eq block "package") (ident package.folder) name)}}{{@map.ext}}
{{/if}}
{{/define}}

{{! Without underscores, since the go command reads `_linux` as a constraint and skips a file that starts with one. }}
{{#define "go/file:stem"}}{{or (join "-" (findRegex "[\p{L}\p{N}]+" this)) "x"}}{{/define}}

{{#define "go/package:name"}}
{{#with (render "package:setting" this setting="package")}}
{{render "import:name"}}
{{else}}
{{or (render "package:setting" this setting="name") (ident folder)}}
{{/with}}
{{/define}}

{{#define "go/package:setting"}}{{lookup annotations.next (concat @lang "_" @setting)}}{{/define}}

{{#define "go/consts"}}{{render "list:statements"}}{{/define}}
{{#define "go/aliases"}}{{render "list:statements"}}{{/define}}

{{! gofmt puts a blank line between `const` and `var`, and would line up the comments of neighbours. }}
{{#define "go/list:statements"}}
{{#each (runs "statements:_standApart" this) gap=1}}
{{render "list:compact"}}
{{/each}}
{{/define}}

{{#define "go/statements:_standApart"}}
{{#if (and before.comment after.comment)}}
true
{{else if (and (eq after.block "const") (ne (eq before.value.scalar null) (eq after.value.scalar null)))}}
true
{{/if}}
{{/define}}

{{! A trailing comment as the last cell for `columns`. }}
{{#define "go/comment:cell"}}{{#if comment}}	{{trim (next comment)}}{{/if}}{{/define}}

{{!
  Whether the user's own code gives one of the `types` one of the `methods`, since Go refuses a second declaration.
  A receiver that a template works out may be any type, except in the `otherBlocks`.
}}
{{#define "go/decl:_hasOwn"}}
{{#if ownCode}}
{{#let code=(replaceRegex (concat "#define\s+.(?:\w+/)?(?:" @otherBlocks ")[^]*?/define") "" ownCode)}}
{{#each (findRegex (concat "[^\s(*]+(?=\)\s*(?:" @methods ")\()") code)}}
{{#if (or (includes this @types) (includes "}}" this))}}true{{/if}}
{{/each}}
{{/let}}
{{/if}}
{{/define}}
