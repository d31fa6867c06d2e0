<?php

// next:omit

declare(strict_types=1);

namespace NextIdl;

// next:end

/**
 * Reads and writes the values of one type. Every fault is a `CodecError`.
 *
 * @template T
 */
abstract class Codec
{
    use Forms;

    /** @param T $value */
    public function toBytes(mixed $value): string
    {
        return (new Writer())->message($this, $value);
    }

    /**
     * Fails with `limit` once the value takes about `$budget` bytes.
     *
     * @return T
     */
    public function fromBytes(string $bytes, int $budget = \PHP_INT_MAX): mixed
    {
        return (new Reader($bytes, $budget))->message($this);
    }

    // next:if codec=json
    /**
     * What `json_encode` takes.
     *
     * @param T $value
     */
    public function toJsonValue(mixed $value): mixed
    {
        $cursor = new Cursor();
        return $cursor->guard(fn () => $this->dump($cursor, $value));
    }

    /** @param T $value */
    public function toJson(mixed $value): string
    {
        return Json::write($this->toJsonValue($value));
    }

    /** @return T */
    public function fromJson(string $text, int $budget = \PHP_INT_MAX): mixed
    {
        $cursor = new Cursor($budget);
        return $cursor->guard(fn () => $this->load($cursor, Json::parse($cursor, $text)));
    }

    /** @internal */
    abstract public function dump(Cursor $cursor, mixed $value): mixed;

    /** @internal */
    abstract public function load(Cursor $cursor, mixed $json): mixed;

    /** @internal */
    public function loadKey(Cursor $cursor, string $text): mixed
    {
        return $this->load($cursor, $text);
    }

    // next:end
    /** @internal */
    public function stream(): Stream
    {
        return new Stream($this);
    }

    /** @internal A lower bound on a value's size, which is 0 only if no value has any. */
    abstract public function leastBits(): int;

    /** @internal Whether a value follows an optional's bit without aligning. */
    public function isPacked(): bool
    {
        return false;
    }

    /** @internal */
    abstract public function write(Writer $writer, mixed $value): void;

    /** @internal */
    abstract public function read(Reader $reader): mixed;

    /** @internal A value as the key of an array. */
    public function toKey(mixed $value): int|string
    {
        return $value;
    }

    /** @internal */
    public function fromKey(int|string $key): mixed
    {
        return $key;
    }

    /** @internal The order of keys. */
    public function compare(mixed $a, mixed $b): int
    {
        return $a <=> $b;
    }

    public static function encodeHandshake(string $hash, string $version): string
    {
        return $hash . self::string()->toBytes($version);
    }

    public static function checkHandshake(string $hash, string $bytes): string
    {
        $reader = new Reader($bytes);
        $theirs = $reader->take(\strlen($hash));
        $version = $reader->message(self::string());
        $reason = "the peer (version $version) was built from a different schema";
        return $theirs === $hash ? $version : throw new CodecError('mismatch', $reason);
    }
}

/** @internal One end of a stream. A message that fails leaves it as it was. */
final class Stream
{
    /** @var array<int, int> */
    private array $previous = [];

    public function __construct(private readonly Codec $codec)
    {
    }

    public function encode(mixed $value): string
    {
        return $this->advance(new Writer(), fn (Writer $writer) => $writer->message($this->codec, $value));
    }

    public function decode(string $bytes, int $budget): mixed
    {
        return $this->advance(new Reader($bytes, $budget), fn (Reader $reader) => $reader->message($this->codec));
    }

    public function reset(): void
    {
        $this->previous = [];
    }

    private function advance(Cursor $cursor, \Closure $work): mixed
    {
        $cursor->previous = $this->previous;
        $result = $work($cursor);
        $this->previous = $cursor->current;
        return $result;
    }
}
