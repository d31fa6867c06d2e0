{{! The doc and the deprecation, as one docstring. }}
{{#define "python/docstring"}}
{{#if deprecated}}
{{#let text=(render "docstring:text")}}
{{render "doc" (dict "text" text "lines" (findRegex "(?<=^|\n).*" text))}}
{{/let}}
{{else}}
{{next doc}}
{{/if}}
{{/define}}

{{#define "python/docstring:text"}}
{{#paragraphs}}
{{doc.text}}

{{#with deprecated}}Deprecated{{#if since}} since {{since}}{{/if}}{{#if message}}: {{message}}{{else}}.{{/if}}{{/with}}
{{/paragraphs}}
{{/define}}

{{#define "python/comment"}}{{#if text}} {{super}}{{/if}}{{/define}}

{{! The decorator, for a `deprecated` of the model. }}
{{#define "python/deprecated"}}
{{need "deprecated"}}
{{need "from typing import TYPE_CHECKING"}}
{{#fit 84}}@deprecated({{next (or message "Deprecated.")}}){{/fit}}
{{/define}}

{{#define "python/deprecated:import"}}
if not TYPE_CHECKING:
    # Only type checkers act on it, so nothing has to be installed.
    def deprecated(message):
        return lambda item: item

else:
    from typing_extensions import deprecated
{{/define}}
