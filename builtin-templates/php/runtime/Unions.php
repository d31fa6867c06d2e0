<?php

// next:omit

declare(strict_types=1);

namespace NextIdl;

// next:end

/** @internal */
final class VoidCodec extends Codec
{
    public function leastBits(): int
    {
        return 0;
    }

    public function isPacked(): bool
    {
        return true;
    }

    public function write(Writer $writer, mixed $value): void
    {
    }

    public function read(Reader $reader): mixed
    {
        return null;
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): object
    {
        return new \stdClass();
    }

    public function load(Cursor $cursor, mixed $json): mixed
    {
        return $json instanceof \stdClass ? null : throw CodecError::expected('an object', $json);
    }
    // next:end
}

/** @internal Without a codec, it carries nothing. */
final class Variant
{
    public readonly Codec $codec;
    public readonly string $json;

    public function __construct(
        public readonly int $number,
        public readonly string $name,
        ?Codec $codec = null,
        ?string $json = null,
    ) {
        $this->codec = $codec ?? Codec::void();
        $this->json = $json ?? $name;
    }
}

/** @internal The variants are asked for at the first use, since they may lead back here. */
class UnionCodec extends Codec
{
    private const UNKNOWN = '$unknown';

    private array $tables = [];
    private ?\Closure $construct = null;

    public function __construct(
        private readonly string $class,
        private readonly bool $isOpen,
        private readonly \Closure $describe,
    ) {
    }

    public function leastBits(): int
    {
        return 16;
    }

    public function write(Writer $writer, mixed $value): void
    {
        $variant = $this->variantOf($value);
        $writer->descend();
        $writer->leb($variant->number ?? $value->value['number']);
        $writer->sized($variant ? $writer->payload($variant->name, $variant->codec, $value->value) : $value->value['data']);
        $writer->depth--;
    }

    public function read(Reader $reader): object
    {
        $reader->descend();
        $number = $reader->leb(16);
        $outer = $reader->openPayload();
        $variant = $this->by('number')[$number] ?? null;
        $value = match (true) {
            $variant !== null => $this->readVariant($reader, $variant),
            $this->isOpen => $this->make($reader, self::UNKNOWN, ['number' => $number, 'data' => $reader->rest()]),
            default => throw new CodecError('unknown', "no variant has the number $number"),
        };
        $reader->closePayload($outer);
        $reader->depth--;
        return $value;
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): array|object
    {
        $variant = $this->variantOf($value);
        $cursor->descend();
        $name = $cursor->steps[] = $variant->json ?? self::UNKNOWN;
        $json = $variant
            ? $variant->codec->dump($cursor, $value->value)
            : ['number' => $value->value['number'], 'data' => base64_encode($value->value['data'])];
        array_pop($cursor->steps);
        $cursor->depth--;
        return Json::object([$name => $json]);
    }

    public function load(Cursor $cursor, mixed $json): object
    {
        $entries = Json::entries($json);
        $name = \count($entries) === 1 ? (string) key($entries) : throw CodecError::expected('one key', $json);
        $cursor->descend();
        $variant = $this->by('json')[$name] ?? null;
        if (!$variant && !($this->isOpen && $name === self::UNKNOWN)) {
            throw new CodecError('unknown', 'no variant has that name');
        }
        $cursor->steps[] = $name;
        $held = $variant ? $variant->codec->load($cursor, $entries[$name]) : self::loadUnknown($cursor, $entries[$name]);
        array_pop($cursor->steps);
        $cursor->depth--;
        return $this->make($cursor, $variant->name ?? $name, $held);
    }

    private static function loadUnknown(Cursor $cursor, mixed $json): array
    {
        $entries = Json::entries($json);
        $held = [];
        foreach (['number' => self::leb(16, false), 'data' => self::bytes()] as $name => $codec) {
            $cursor->steps[] = $name;
            $held[$name] = $codec->load($cursor, Json::member($entries, $name));
            array_pop($cursor->steps);
        }
        return $held;
    }
    // next:end

    /** @return array<array-key, Variant> */
    protected function by(string $property): array
    {
        return $this->tables[$property] ??= array_column(($this->describe)(), null, $property);
    }

    /** Null for one that the union does not name. */
    protected function variantOf(mixed $value): ?Variant
    {
        $kind = $value instanceof $this->class ? $value->kind : throw CodecError::expected($this->class, $value);
        return $kind === self::UNKNOWN ? null : $this->by('name')[$kind];
    }

    protected function readVariant(Reader $reader, Variant $variant): object
    {
        $reader->steps[] = $variant->name;
        $held = $variant->codec->read($reader);
        array_pop($reader->steps);
        return $this->make($reader, $variant->name, $held);
    }

    private function make(Cursor $cursor, string $kind, mixed $held): object
    {
        $cursor->spendOnObject(2);
        // The constructor is private, so that only a decoder makes an unknown variant.
        $this->construct ??= \Closure::bind(static fn ($kind, $held) => new self($kind, $held), null, $this->class);
        return ($this->construct)($kind, $held);
    }
}

/** @internal A bit, and the value of `ok` or `err`. It does not count as nesting. */
final class ResultCodec extends UnionCodec
{
    public function leastBits(): int
    {
        return 1;
    }

    public function write(Writer $writer, mixed $value): void
    {
        $variant = $this->variantOf($value);
        $writer->bits($variant->name === 'ok' ? 1 : 0, 1);
        $variant->codec->isPacked() || $writer->align();
        $writer->steps[] = $variant->name;
        $variant->codec->write($writer, $value->value);
        array_pop($writer->steps);
    }

    public function read(Reader $reader): object
    {
        $variant = $this->by('name')[$reader->bits(1) === 1 ? 'ok' : 'err'];
        $variant->codec->isPacked() || $reader->align();
        return $this->readVariant($reader, $variant);
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): array|object
    {
        $cursor->depth--;
        $json = parent::dump($cursor, $value);
        $cursor->depth++;
        return $json;
    }

    public function load(Cursor $cursor, mixed $json): object
    {
        $cursor->depth--;
        $value = parent::load($cursor, $json);
        $cursor->depth++;
        return $value;
    }
    // next:end
}
