{{! What the codecs add to the types themselves. }}

{{#define "php/codec:_implements"}}{{#if (hasCodec "json")}} implements \JsonSerializable{{/if}}{{/define}}

{{! A generic has no entry points, since its codec depends on its arguments. }}
{{#define "php/codec:_methods"}}
{{#let codec=(concat "Codecs::of" (ident) "()") isGeneric=type.args isMessage=(and (ne block "enum") (not type.args))}}
{{#paragraphs}}
{{#if (and isMessage (hasCodec "binary"))}}
public function toBytes(): string
{
    return {{codec}}->toBytes($this);
}

public static function fromBytes(string $bytes, int $budget = \PHP_INT_MAX): self
{
    return {{codec}}->fromBytes($bytes, $budget);
}
{{/if}}

{{#if (hasCodec "json")}}
public function jsonSerialize(): mixed
{
    {{#if isGeneric}}
    throw new \LogicException("{{ident}} is generic: write it with Codecs::of{{ident}}(...)->toJson()");
    {{else}}
    return {{codec}}->toJsonValue($this);
    {{/if}}
}
{{/if}}

{{#if (and isMessage (hasCodec "json"))}}
public static function fromJson(string $text, int $budget = \PHP_INT_MAX): self
{
    return {{codec}}->fromJson($text, $budget);
}
{{/if}}
{{/paragraphs}}
{{/let}}
{{/define}}

{{! It gives way to the schema's names, which PHP compares in any case. }}
{{#define "php/struct:_streamName"}}
{{#let name=(concat (ident) @end)}}
{{#if (includes (lower name) (split " " (lower (join " " (idents package.decls.list)))))}}{{render "struct:_streamName" end=(concat @end "_")}}{{else}}{{name}}{{/if}}
{{/let}}
{{/define}}

{{#define "php/struct:_streamEnd"}}
/** One end of a stream, whose delta fields are differences from the message before. */
final class {{render "struct:_streamName"}}
{
    private readonly \\{{@map.runtime}}\Stream $stream;

    public function __construct()
    {
        $this->stream = Codecs::of{{ident}}()->stream();
    }

    {{#if (eq @end "Encoder")}}
    public function encode({{ident}} $value): string
    {
        return $this->stream->encode($value);
    }
    {{else}}
    public function decode(string $bytes, int $budget = \PHP_INT_MAX): {{ident}}
    {
        return $this->stream->decode($bytes, $budget);
    }
    {{/if}}

    /** Makes the next message the first of a stream. */
    public function reset(): void
    {
        $this->stream->reset();
    }
}
{{/define}}
