<?php

// next:omit

declare(strict_types=1);

namespace NextIdl;

// next:end

/** @internal */
final class FlagsCodec extends IntegerCodec
{
    // next:if codec=json
    public function dump(Cursor $cursor, mixed $value): int|string
    {
        return $this->dumpCode($value);
    }

    public function load(Cursor $cursor, mixed $json): int
    {
        return $this->loadCode($json);
    }
    // next:end
}

/** @internal A member is a case of a backed enum, or a float. An open enum also takes any `int`. */
final class EnumCodec extends Codec
{
    private readonly IntegerCodec $integer;

    /** By key: the member, its number, and its JSON name. */
    private array $members = [];
    private array $codes = [];
    private array $names = [];
    private array $byCode = [];
    private array $byName = [];

    /** @param list<array{\BackedEnum|float, string}> $members In the schema's order. */
    public function __construct(private readonly int $bits, bool $signed, private readonly bool $isOpen, array $members)
    {
        $this->integer = new IntegerCodec($bits, $signed, IntegerCodec::BITS);
        foreach ($members as $position => [$member, $name]) {
            $code = \is_int($member->value ?? null) ? $member->value : $position;
            $key = self::keyOf($member);
            $this->members[$key] = $this->byCode[$code] = $this->byName[$name] = $member;
            $this->codes[$key] ??= $code;
            $this->names[$key] ??= $name;
        }
    }

    public function leastBits(): int
    {
        return $this->bits;
    }

    public function isPacked(): bool
    {
        return $this->bits < 8;
    }

    public function write(Writer $writer, mixed $value): void
    {
        $this->integer->write($writer, $this->codes[$this->toKey($value)] ?? $value);
    }

    public function read(Reader $reader): mixed
    {
        $code = $this->integer->read($reader);
        return $this->byCode[$code] ?? ($this->isOpen ? $code : throw self::noMember());
    }

    public function toKey(mixed $value): int|string
    {
        if ($this->isOpen && \is_int($value)) {
            return $value;
        }
        $key = $value instanceof \BackedEnum || \is_float($value) ? self::keyOf($value) : throw self::noMember();
        return ($this->members[$key] ?? null) === $value ? $key : throw self::noMember();
    }

    public function fromKey(int|string $key): mixed
    {
        return $this->members[$key] ?? $key;
    }

    public function compare(mixed $a, mixed $b): int
    {
        [$a, $b] = [$a->value ?? $a, $b->value ?? $b];
        if (\is_string($a) && \is_string($b)) {
            return strcmp($a, $b);
        }
        return \is_float($a) && \is_float($b) ? $a <=> $b : $this->integer->compare($a, $b);
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): int|string
    {
        return $this->names[$this->toKey($value)] ?? $this->integer->dumpCode($value);
    }

    public function load(Cursor $cursor, mixed $json): mixed
    {
        if (\is_string($json) && (isset($this->byName[$json]) || !$this->isOpen || !IntegerCodec::isDecimal($json))) {
            return $this->byName[$json] ?? throw self::noMember();
        }
        $code = $this->isOpen ? $this->integer->loadCode($json) : throw CodecError::expected("a member's name", $json);
        return $this->byCode[$code] ?? $code;
    }
    // next:end

    private static function keyOf(\BackedEnum|float $member): int|string
    {
        return $member->value ?? var_export($member, true);
    }

    private static function noMember(): CodecError
    {
        return new CodecError('unknown', 'the enum has no such member');
    }
}
