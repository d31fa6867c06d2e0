<?php

// next:omit

declare(strict_types=1);

namespace NextIdl;

// next:end

/** @internal For what has a length, which may have bounds. */
abstract class SizedCodec extends Codec
{
    public function __construct(private readonly int $min, private readonly int $max)
    {
    }

    public function leastBits(): int
    {
        return 8;
    }

    protected function fit(int $length, int $limit = Cursor::MAX_ELEMENTS, string $unit = 'elements'): int
    {
        if ($length < $this->min || $length > $this->max) {
            throw new CodecError('range', "the length $length is outside $this->min..$this->max");
        }
        return Cursor::limited($length, $limit, $unit);
    }
}

/** @internal */
class BytesCodec extends SizedCodec
{
    public function write(Writer $writer, mixed $value): void
    {
        $writer->sized($this->check($value));
    }

    public function read(Reader $reader): string
    {
        $length = $this->fit($reader->leb(32), Cursor::MAX_BYTES, 'bytes');
        $reader->require(8 * $length);
        $reader->spend($length);
        return $this->check($reader->take($length));
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): string
    {
        return base64_encode($this->check($value));
    }

    public function load(Cursor $cursor, mixed $json): string
    {
        $text = Json::text($json, 'padded base64');
        $isBase64 = \strlen($text) % 4 === 0 && preg_match('~^[A-Za-z0-9+/]*+={0,2}$~D', $text) === 1;
        return $isBase64 ? $this->check(base64_decode($text)) : throw CodecError::expected('padded base64', $json);
    }
    // next:end

    protected function check(mixed $value): string
    {
        $text = \is_string($value) ? $value : throw CodecError::expected('a string', $value);
        $this->fit(\strlen($text), Cursor::MAX_BYTES, 'bytes');
        return $text;
    }
}

/** @internal */
final class StringCodec extends BytesCodec
{
    public function toKey(mixed $value): string
    {
        return $this->check($value);
    }

    /** PHP makes an `int` of a key such as "12". */
    public function fromKey(int|string $key): string
    {
        return (string) $key;
    }

    public function compare(mixed $a, mixed $b): int
    {
        return \is_string($a) && \is_string($b) ? strcmp($a, $b) : 0;
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): string
    {
        return $this->check($value);
    }

    public function load(Cursor $cursor, mixed $json): string
    {
        return $this->check($json);
    }
    // next:end

    protected function check(mixed $value): string
    {
        $isText = preg_match('//u', parent::check($value)) === 1;
        return $isText ? $value : throw new CodecError('invalid', 'a string is not UTF-8');
    }
}

/** @internal */
final class AnyCodec extends Codec
{
    public function leastBits(): int
    {
        return 1;
    }

    public function write(Writer $writer, mixed $value): void
    {
        throw new CodecError('invalid', '`any` has no binary form');
    }

    public function read(Reader $reader): never
    {
        throw new CodecError('invalid', '`any` has no binary form');
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): mixed
    {
        Json::write($value);
        return $value;
    }

    public function load(Cursor $cursor, mixed $json): mixed
    {
        if (\is_float($json) && (is_infinite($json) || ($cursor->hasBigIntegers && abs($json) >= 2 ** 63))) {
            throw new CodecError('range', 'a number is more than PHP holds exactly');
        }
        $load = fn (mixed $item) => $this->load($cursor, $item);
        if (!$json instanceof \stdClass) {
            return \is_array($json) ? array_map($load, $json) : $json;
        }
        $entries = array_map($load, Json::entries($json));
        return preg_grep('/^\x00/', array_keys($entries)) ? $entries : (object) $entries;
    }
    // next:end
}
