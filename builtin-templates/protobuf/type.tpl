{{#define "protobuf/type"}}
{{#if (eq kind "interface")}}
{{render "package:absolute" (use @map.interface)}}
{{else if (and decl.annotations.next (render "decl:_isExternal" decl))}}
{{render "package:absolute" (use (concat "google.protobuf." (ident decl)))}}
{{else if (and (eq kind "map") (not decl) (eq keyType.kind "enum"))}}
map<int32, {{next elemType}}>
{{else if (and @zigzag (not elemType))}}
{{mapText "zigzag" (super)}}
{{else if (eq kind "any" "time" "duration")}}
{{render "package:absolute" (super)}}
{{else}}
{{super}}
{{/if}}
{{/define}}

{{#define "protobuf/message:empty"}}{{render "package:absolute" (use "google.protobuf.Empty")}}{{/define}}

{{#define "protobuf/import:qualifier"}}{{#unless samePackage}}{{render "package:absolute" (super)}}{{/unless}}{{/define}}

{{! A map field `log` declares a `LogEntry` in its message, which would hide the package's. So would a keyword. }}
{{#define "protobuf/decl:reference"}}
{{#if (and (or (hasSuffix "Entry" (ident)) (ne (mapText "keyword" (ident)) (ident))) (not (qualifier)))}}{{render "package:_root" package}}{{/if}}{{super}}
{{/define}}

{{#define "protobuf/package:_root"}}.{{#with (ident)}}{{this}}.{{/with}}{{/define}}

{{! A dotted name, with a dot before it if protoc could take its first part for a keyword or a nearer package. }}
{{#define "protobuf/package:absolute"}}
{{#let start=(first (split "." this))}}
{{#if (and start (ne start this) (render "package:isHidden" start))}}.{{/if}}{{this}}
{{/let}}
{{/define}}

{{#define "protobuf/package:isHidden"}}
{{#let start=this}}
{{#if (or (eq @root.block "project") (ne (mapText "keyword" start) start) (declares start))}}true{{/if}}
{{#each (and (ne @root.block "project") @root.package.folder.trail)}}{{#each children}}{{#if (eq (ident) start)}}true{{/if}}{{/each}}{{/each}}
{{#each (where "annotations.next.protobuf_package" @project.packages)}}{{#if (includes start (split "." (replaceRegex "^\w*" "" (ident))))}}true{{/if}}{{/each}}
{{/let}}
{{/define}}
