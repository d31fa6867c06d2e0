{{! Nothing may stand before the opening tag, so it brings the header along. }}
{{#define "php/opening"}}
{{#paragraphs}}
<?php

{{head}}

declare(strict_types=1);

namespace {{ident package}};

{{next imports}}
{{/paragraphs}}
{{/define}}

{{#define "php/frame"}}
{{#paragraphs}}
{{render "opening"}}

{{next decls}}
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
{{#docComment}}
{{#paragraphs}}
{{doc.text}}

{{@tags}}
{{#with deprecated}}
@deprecated {{trim (concat since " " message)}}
{{/with}}
{{/paragraphs}}
{{/docComment}}
{{else}}
{{next doc}}
{{/if}}
{{/define}}
