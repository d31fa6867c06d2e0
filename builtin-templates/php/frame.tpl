{{! Nothing may stand before the opening tag, so it brings the header along. }}
{{#define "php/opening"}}
{{#paragraphs}}
<?php

{{head}}

declare(strict_types=1);

namespace {{ident package}};{{next package.comment}}

{{next imports}}
{{/paragraphs}}
{{/define}}

{{! It stands around one type, the constants of a package, or all of a file or package. }}
{{#define "php/frame"}}
{{#paragraphs}}
{{render "opening"}}

{{#if @constantsOnly}}
{{next doc}}
{{render "constants" decls}}
{{else if (eq block "package" "file")}}
{{next decls}}
{{else}}
{{next this}}
{{/if}}
{{/paragraphs}}
{{/define}}

{{#define "php/package:folder"}}{{replace @map.[package.separator] "/" (ident)}}{{/define}}

{{! Other packages are named in full, so only what a user asks for is imported. }}
{{#define "php/imports"}}
{{#each (uniq (flatten needs extra))}}
use {{this}};
{{/each}}
{{super}}
{{/define}}

{{#define "php/import:qualifier"}}{{#unless samePackage}}\\{{super}}{{/unless}}{{/define}}

{{#define "php/decls"}}
{{#paragraphs}}
{{#if consts}}
{{render "constants"}}
{{/if}}

{{next enums}}

{{next structs}}

{{next unions}}

{{next interfaces}}
{{/paragraphs}}
{{/define}}

{{! A doc comment with the lines of `@tags`. }}
{{#define "php/docBlock"}}
{{#if (or deprecated @tags)}}
{{#let text=(render "docBlock:_text")}}
{{render "doc" (dict "text" text "lines" (findRegex "(?<=^|\n).*" text))}}
{{/let}}
{{else}}
{{next doc}}
{{/if}}
{{/define}}

{{#define "php/docBlock:_text"}}
{{#paragraphs}}
{{doc.text}}

{{@tags}}
{{#with deprecated}}
@deprecated {{trim (concat since " " message)}}
{{/with}}
{{/paragraphs}}
{{/define}}
