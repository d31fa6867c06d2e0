<?php

// next:omit

declare(strict_types=1);

namespace NextIdl;

// next:end

/** @internal The way to and from PHP's own JSON functions. */
final class Json
{
    public const UNKNOWN = '$unknown';

    /** Only a guard for the parser: the limit on structs and unions comes long before it. */
    private const MAX_DEPTH = 2048;

    public static function write(mixed $json): string
    {
        $flags = \JSON_UNESCAPED_SLASHES | \JSON_UNESCAPED_UNICODE | \JSON_THROW_ON_ERROR;
        try {
            return json_encode($json, $flags, self::MAX_DEPTH);
        } catch (\JsonException $error) {
            throw new CodecError('invalid', "not a JSON value: {$error->getMessage()}");
        }
    }

    public static function parse(Cursor $cursor, string $text): mixed
    {
        if ($cursor->budget < \PHP_INT_MAX) {
            $counts = count_chars($text);
            $cursor->spend(\strlen($text) + 64 * ($counts[\ord(',')] + $counts[\ord('[')] + $counts[\ord('{')]));
        }
        // No property may start with U+0000, so such a key gets U+0001 before it, as does one that starts with that.
        if (str_contains($text, '"\u000')) {
            $strings = '/"(?=\\\\u000[01](?&rest)\s*:)((?&rest))|"(?&rest)(*SKIP)(*FAIL)';
            $text = preg_replace($strings . '(?(DEFINE)(?<rest>(?:[^"\\\\]++|\\\\.)*+"))/s', '"\u0001$1', $text) ?? $text;
        }
        try {
            $json = json_decode($text, false, self::MAX_DEPTH, \JSON_THROW_ON_ERROR);
        } catch (\JsonException $error) {
            throw new CodecError('invalid', "not JSON: {$error->getMessage()}");
        }
        $cursor->hasBigIntegers = preg_match('/(?<![\d."])\d{19}/', $text) === 1
            && serialize($json) !== serialize(json_decode($text, false, self::MAX_DEPTH, \JSON_BIGINT_AS_STRING));
        return $json;
    }

    /** @return array<array-key, mixed> */
    public static function entries(mixed $json): array
    {
        $entries = [];
        foreach ($json instanceof \stdClass ? $json : throw CodecError::expected('an object', $json) as $name => $item) {
            $entries[str_starts_with($name, "\1") ? substr($name, 1) : $name] = $item;
        }
        return $entries;
    }

    /** @return list<mixed> */
    public static function items(mixed $json): array
    {
        return \is_array($json) ? $json : throw CodecError::expected('an array', $json);
    }

    /** `json_encode` would take some arrays for lists, and leaves some properties out. */
    public static function object(array $entries): array|object
    {
        return array_is_list($entries) ? (object) $entries : $entries;
    }

    public static function member(array $entries, string $name): mixed
    {
        return \array_key_exists($name, $entries) ? $entries[$name] : throw new CodecError('missing', "`$name` is missing");
    }

    public static function text(mixed $json, string $wanted): string
    {
        return \is_string($json) ? $json : throw CodecError::expected($wanted, $json);
    }
}
