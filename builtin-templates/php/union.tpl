{{#define "php/union"}}
{{render "docBlock"}}
final class {{ident}}
{
    {{#each variants}}
    public const {{derived "kind"}} = "{{name}}";
    {{/each}}

    /** @param self::* $kind */
    private function __construct(public readonly string $kind, public readonly mixed $value = null)
    {
    }

    {{next variants}}
}{{next comment}}
{{/define}}

{{#define "php/union.variants"}}{{render "list:spaced"}}{{/define}}

{{#define "php/union.variant"}}
{{#let described=(and type (render "type:extra" type))}}
{{render "docBlock" tags=(if described (concat "@param " described " $value"))}}
{{/let}}
public static function {{ident}}({{#if type}}{{next type}} $value{{/if}}): self{{next comment}}
{
    return new self(self::{{derived "kind"}}{{#if type}}, $value{{/if}});
}
{{/define}}
