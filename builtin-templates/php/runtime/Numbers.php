<?php

// next:omit

declare(strict_types=1);

namespace NextIdl;

// next:end

/** @internal */
final class BoolCodec extends Codec
{
    public function leastBits(): int
    {
        return 1;
    }

    public function isPacked(): bool
    {
        return true;
    }

    public function write(Writer $writer, mixed $value): void
    {
        $writer->bits($this->toKey($value), 1);
    }

    public function read(Reader $reader): bool
    {
        return $reader->bits(1) === 1;
    }

    public function toKey(mixed $value): int
    {
        return \is_bool($value) ? (int) $value : throw CodecError::expected('a bool', $value);
    }

    public function fromKey(int|string $key): mixed
    {
        return $key === 0 || $key === 1 ? (bool) $key : $key;
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): bool
    {
        return (bool) $this->toKey($value);
    }

    public function load(Cursor $cursor, mixed $json): bool
    {
        return (bool) $this->toKey($json);
    }

    public function loadKey(Cursor $cursor, string $text): bool
    {
        return $this->load($cursor, ['true' => true, 'false' => false][$text] ?? $text);
    }
    // next:end
}

/** @internal A `uint64` is held wrapped. */
class IntegerCodec extends Codec
{
    public const BITS = 0;
    public const ALIGNED = 1;
    public const LEB = 2;
    private const MAX_SAFE = (1 << 53) - 1;

    private readonly int $min;
    private readonly int $max;

    /** With it, unsigned numbers compare as signed ones do. */
    private readonly int $flip;
    private bool $isDelta = false;

    public function __construct(
        private readonly int $bits,
        private readonly bool $signed,
        private readonly int $layout,
        ?int $min = null,
        ?int $max = null,
    ) {
        $this->min = $min ?? ($signed ? -1 << ($bits - 1) : 0);
        $this->max = $max ?? ~(-1 << ($signed ? $bits - 1 : $bits));
        $this->flip = !$signed && $bits === 64 ? \PHP_INT_MIN : 0;
    }

    public function asDelta(): self
    {
        $copy = clone $this;
        $copy->isDelta = true;
        return $copy;
    }

    public function leastBits(): int
    {
        return $this->layout === self::LEB ? 8 : $this->bits;
    }

    public function isPacked(): bool
    {
        return $this->layout === self::BITS;
    }

    public function write(Writer $writer, mixed $value): void
    {
        $number = $this->check($value);
        if ($this->isDelta) {
            $number = $this->sum($number, ~$this->before($writer), 1);
            $this->remember($writer, $value);
        }
        if ($this->layout === self::LEB) {
            $writer->leb($this->signed ? ($number << 1) ^ ($number >> 63) : $number);
            return;
        }
        if ($this->layout === self::ALIGNED) {
            $writer->align();
        }
        $writer->bits($number, $this->bits);
    }

    public function read(Reader $reader): int
    {
        if ($this->layout === self::LEB) {
            $number = $reader->leb($this->bits);
            $number = $this->signed ? (($number >> 1) & \PHP_INT_MAX) ^ -($number & 1) : $number;
        } else {
            if ($this->layout === self::ALIGNED) {
                $reader->align();
            }
            $number = $this->wrap($reader->bits($this->bits));
        }
        if ($this->isDelta) {
            $number = $this->sum($number, $this->before($reader), 0);
            $this->remember($reader, $number);
        }
        return $this->check($number);
    }

    public function remember(Cursor $cursor, int $value): void
    {
        if ($this->isDelta && $cursor->depth === 1) {
            $cursor->current[spl_object_id($this)] = $value;
        }
    }

    public function toKey(mixed $value): int
    {
        return $this->check($value);
    }

    public function compare(mixed $a, mixed $b): int
    {
        return \is_int($a) && \is_int($b) ? ($a ^ $this->flip) <=> ($b ^ $this->flip) : 0;
    }

    public function check(mixed $value): int
    {
        $flipped = (\is_int($value) ? $value : throw CodecError::expected('an int', $value)) ^ $this->flip;
        $fits = $flipped >= ($this->min ^ $this->flip) && $flipped <= ($this->max ^ $this->flip);
        return $fits ? $value : throw $this->outside($this->text($value));
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): int|string
    {
        return $this->bits > 32 ? $this->text($this->check($value)) : $this->check($value);
    }

    public function load(Cursor $cursor, mixed $json): int
    {
        return $this->bits > 32 ? $this->loadCode($json) : $this->loadNumber($json);
    }

    public function loadKey(Cursor $cursor, string $text): int
    {
        return $this->loadCode($text);
    }

    /** As flags and unknown members are written: a number wherever that is exact. */
    public function dumpCode(mixed $value): int|string
    {
        $isSafe = $this->check($value) <= self::MAX_SAFE && $value >= ($this->signed ? -self::MAX_SAFE : 0);
        return $isSafe ? $value : $this->text($value);
    }

    public function loadCode(mixed $json): int
    {
        if (!\is_string($json)) {
            return $this->loadNumber($json);
        }
        if (!self::isDecimal($json)) {
            throw CodecError::expected('a decimal integer', $json);
        }
        $value = (int) $json;
        if ($this->flip !== 0 && \strlen($json) > 18) {
            $tens = (int) substr($json, 0, -1);
            $value = $this->sum($tens << 3, $tens << 1, (int) $json[-1]);
        }
        return $this->text($value) === $json ? $this->check($value) : throw $this->outside('a number');
    }

    public static function isDecimal(string $text): bool
    {
        return preg_match('/^(0|-?[1-9]\d*)$/D', $text) === 1;
    }

    private function loadNumber(mixed $json): int
    {
        if (!\is_int($json) && !(\is_float($json) && floor($json) === $json)) {
            throw CodecError::expected('an integer', $json);
        }
        if (abs($json) > self::MAX_SAFE && $this->bits > 53) {
            throw new CodecError('range', 'a number this large has to be a string');
        }
        $fits = abs($json) <= self::MAX_SAFE && ($this->signed || $json >= 0);
        return $fits ? $this->check((int) $json) : throw $this->outside('a number');
    }
    // next:end

    private function text(int $value): string
    {
        return sprintf($this->flip === 0 ? '%d' : '%u', $value);
    }

    private function outside(string $text): CodecError
    {
        return new CodecError('range', "$text is outside {$this->text($this->min)}..{$this->text($this->max)}");
    }

    private function wrap(int $value): int
    {
        return $this->signed ? $value << (64 - $this->bits) >> (64 - $this->bits) : $value & ~(-1 << $this->bits);
    }

    /** In halves, since a sum that overflows would be a float. */
    private function sum(int $a, int $b, int $carry): int
    {
        $low = ($a & 0xffffffff) + ($b & 0xffffffff) + $carry;
        return $this->wrap((($a >> 32) + ($b >> 32) + ($low >> 32)) << 32 | $low & 0xffffffff);
    }

    private function before(Cursor $cursor): int
    {
        return $cursor->depth === 1 ? $cursor->previous[spl_object_id($this)] ?? 0 : 0;
    }
}

/** @internal */
final class FloatCodec extends Codec
{
    private readonly string $format;

    public function __construct(private readonly int $bits, private readonly ?float $min, private readonly ?float $max)
    {
        $this->format = $bits === 32 ? 'g' : 'e';
    }

    public function leastBits(): int
    {
        return $this->bits;
    }

    public function write(Writer $writer, mixed $value): void
    {
        $nan = $this->bits === 32 ? "\0\0\xc0\x7f" : "\0\0\0\0\0\0\xf8\x7f";
        $writer->raw(is_nan($this->check($value)) ? $nan : pack($this->format, $value));
    }

    public function read(Reader $reader): float
    {
        return $this->check(unpack($this->format, $reader->take($this->bits >> 3))[1]);
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): float|string
    {
        $exact = $this->check($value);
        if (!is_finite($exact)) {
            return is_nan($exact) ? 'NaN' : ($exact > 0 ? 'Infinity' : '-Infinity');
        }
        return $this->bits === 32 && $exact != 0 ? $this->shortest($exact) : $exact;
    }

    public function load(Cursor $cursor, mixed $json): float
    {
        if (\is_float($json) && is_infinite($json)) {
            throw $this->tooLarge();
        }
        $named = ['NaN' => \NAN, 'Infinity' => \INF, '-Infinity' => -\INF];
        return $this->check(\is_string($json) ? $named[$json] ?? $json : $json);
    }

    /** The number with the fewest digits that rounds to a float32. */
    private function shortest(float $exact): float
    {
        // What needs fewer than six comes out the same, unless it is subnormal.
        for ($digits = abs($exact) < 2 ** -126 ? 1 : 6;; $digits++) {
            // More numbers round to a power of two from above than from below.
            foreach ([$exact, $exact * (1 + 2 ** -26)] as $aim) {
                $near = (float) sprintf('%.*e', $digits - 1, $aim);
                if ($this->round($near) === $exact) {
                    return $near;
                }
            }
        }
    }
    // next:end

    private function round(float $value): float
    {
        return $this->bits === 32 ? unpack('g', pack('g', $value))[1] : $value;
    }

    private function tooLarge(): CodecError
    {
        return new CodecError('range', "a number is too large for float$this->bits");
    }

    private function check(mixed $value): float
    {
        $exact = $this->round(\is_float($value) || \is_int($value) ? $value : throw CodecError::expected('a float', $value));
        if (is_infinite($exact) && is_finite($value)) {
            throw $this->tooLarge();
        }
        $fits = $this->min === null || ($exact >= $this->min && $exact <= $this->max);
        return $fits ? $exact : throw new CodecError('range', "a number is outside $this->min..$this->max");
    }
}
