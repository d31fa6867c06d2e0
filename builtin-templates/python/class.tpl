{{! What follows a `class` line: the docstring and `members=`, or `pass` if neither holds a statement. }}
{{#define "python/class:body"}}
{{#let docstring=(render "docstring")}}
{{#paragraphs}}
{{docstring}}

{{@members}}
{{#unless (or docstring (hasCode @members))}}
pass
{{/unless}}
{{/paragraphs}}
{{/let}}
{{/define}}

{{! Those of the members' names that the class's body also needs for a type, with `|` between them. }}
{{#define "python/class:hidden"}}
{{#each this separator="|"}}{{#if (matchRegex "^(bool|bytearray|bytes|datetime|dict|field|float|frozenset|int|list|set|str|timedelta|tuple)$" (ident))}}{{ident}}{{/if}}{{/each}}
{{/define}}

{{! Code for a class's body. A type that a member hides, as in `bytes: bytes`, goes by a second name. }}
{{#define "python/class:code"}}
{{#if @hidden}}
{{#let pattern=(concat "(?<![\p{ID_Continue}.\x22'])(" @hidden ")(?![\p{ID_Continue}=])")}}
{{#each (findRegex pattern this)}}
{{! To mypy, `_tuple = tuple` takes no arguments. }}
{{need (if (eq this "tuple") "from builtins import tuple as _tuple" (concat "_" this " = " this))}}
{{/each}}
{{replaceRegex pattern "_$1" this}}
{{/let}}
{{else}}
{{this}}
{{/if}}
{{/define}}

{{! A type, for a class's body. }}
{{#define "python/class:type"}}{{#if @hidden}}{{render "class:code" (next this)}}{{else}}{{next this}}{{/if}}{{/define}}

{{#define "python/dataclass"}}{{need "from dataclasses import dataclass"}}@dataclass{{#if @map.frozen}}(frozen=True){{/if}}{{/define}}

{{! Whether a frozen class must leave a value of this type out of its hash. Its own declaration sees to what a struct holds. }}
{{#define "python/type:_hasNoHash"}}
{{#if (eq resolved.kind "map" "any" "native" "interface")}}
true
{{else}}
{{#each (flatten (or resolved.elemType (list)) resolved.args)}}{{render "type:_hasNoHash"}}{{/each}}
{{/if}}
{{/define}}

{{#define "python/class:_field"}}
{{#let field=(if (includes "field" (split "|" (or @hidden ""))) "_field" "field")}}
{{need (concat "from dataclasses import field" (if (eq field "field") "" " as _field"))}}
{{field}}({{#each this separator=", "}}{{this}}{{/each}})
{{/let}}
{{/define}}
