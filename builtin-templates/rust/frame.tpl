{{#define "rust/isSingleFile"}}{{#if (hasSuffix @map.ext @output)}}true{{/if}}{{/define}}

{{! The module `r#type` lives in `type.rs`. }}
{{#define "meta/path"}}{{replace "r#" "" (defaultPath)}}{{/define}}

{{! No file has inner attributes or `//!`, which `include!` refuses. A package's docs stand on its `mod` line. }}
{{#define "rust/frame"}}
{{#paragraphs}}
{{#if (and (not (render "isSingleFile")) (eq file package.file))}}
{{next package.folder}}
{{/if}}

{{next imports}}

{{next decls}}

{{#if (eq file package.file)}}
{{render "codec:handshake"}}
{{/if}}

{{#if (render "isSingleFile")}}
{{next package.folder}}
{{/if}}
{{/paragraphs}}
{{/define}}

{{#define "rust/project"}}
{{#with (first packages)}}
{{next (lookup (first folder.trail) "parent")}}
{{/with}}
{{/define}}

{{! The modules in a folder. Reading `@project` tells watch mode that this depends on other packages. }}
{{#define "rust/folder"}}
{{#paragraphs}}
{{#if (and children @project)}}
{{#each children gap="auto"}}
{{render "folder:module"}}
{{/each}}
{{/if}}

{{#unless parent}}
{{render "codec:module"}}
{{/unless}}
{{/paragraphs}}
{{/define}}

{{#define "rust/folder:module"}}
{{#with package}}
{{next doc}}
{{render "deprecated"}}
{{/with}}
{{#if (eq (ident) (ident parent))}}
#[allow(clippy::module_inception)]
{{/if}}
{{#if (render "isSingleFile")}}
pub mod {{ident}} {
    {{next (or package this) margin=(add (or @margin 0) 4)}}
}{{next package.comment}}
{{else}}
{{render "folder:path"}}
pub mod {{ident}};{{next package.comment}}
{{/if}}
{{/define}}

{{! rustc looks for a module's file by itself only if the name is ASCII. }}
{{#define "rust/folder:path"}}
{{#if (matchRegex "[^ -~]" (ident))}}
#[path = "{{ident}}{{#if children}}/{{@map.index}}{{/if}}{{@map.ext}}"]
{{/if}}
{{/define}}

{{#define "rust/folder:name"}}{{or package.annotations.next.rust_name (super)}}{{/define}}

{{#define "rust/imports"}}
{{#paragraphs}}
{{#each (runs "import:_hasOtherModule" (findRegex "(?<!\S)std::\S+" (join " " needs)))}}
{{#let module=(render "import:_module" (first this))}}
use {{module}}{{#if (gt (len this) 1)}}{{"{"}}{{#each this separator=", "}}{{trimPrefix module this}}{{/each}}}{{else}}{{trimPrefix module (first this)}}{{/if}};
{{/let}}
{{/each}}

{{! The commas in `a::{B, C}` do not end an import. }}
{{#each (findRegex "[^\s,][^,{]*(?:\{[^}]*\})?" (join ", " extra))}}
{{#unless (includes this ../needs)}}
use {{this}};
{{/unless}}
{{/each}}

{{#each needs}}
{{#unless (hasPrefix "std::" this)}}
use {{this}};
{{/unless}}
{{/each}}

{{super}}
{{/paragraphs}}
{{/define}}

{{#define "rust/import:_module"}}{{replaceRegex "\w+$" "" this}}{{/define}}

{{#define "rust/import:_hasOtherModule"}}{{#if (ne (render "import:_module" before) (render "import:_module" after))}}true{{/if}}{{/define}}

{{! Relative, so that the output can stand anywhere in a crate. }}
{{#define "rust/import:qualifier"}}
{{#unless samePackage}}
{{#let path=(relPath (render "folder:trail" from.folder) (render "folder:trail" package.folder))}}
{{replace "/" "::" (replace ".." "super" (trimPrefix "./" path))}}::
{{/let}}
{{/unless}}
{{/define}}

{{#define "rust/folder:trail"}}.{{#if this}}{{#each trail}}/{{ident}}{{/each}}{{/if}}{{/define}}
