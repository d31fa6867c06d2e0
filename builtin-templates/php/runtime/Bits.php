<?php

// next:omit

declare(strict_types=1);

namespace NextIdl;

// next:end

/** @internal Where in a value the work is, and what it has used of the limits. */
class Cursor
{
    public const MAX_BYTES = 1 << 26;
    public const MAX_ELEMENTS = 1 << 24;
    public const MAX_LEAST_BITS = 1 << 24;
    private const MAX_DEPTH = 64;

    /** About how many bytes an object or array takes, and each value that it holds. */
    private const OBJECT_SIZE = 128;
    private const SLOT_SIZE = 32;

    /** @var list<string|int|array{string}> Names, indexes and keys. A fault leaves them as they are. */
    public array $steps = [];
    public int $depth = 0;

    /** How many elements so far took no bits. */
    public int $hollow = 0;

    /** @var array<int, int>|null In a stream, the delta fields of the message before and of this one. */
    public ?array $previous = null;
    public array $current = [];

    /** Whether the JSON has an integer that PHP has made a float. */
    public bool $hasBigIntegers = false;

    public function __construct(public int $budget = \PHP_INT_MAX)
    {
    }

    public static function limited(int $count, int $limit, string $unit): int
    {
        return $count <= $limit ? $count : throw new CodecError('limit', "more than $limit $unit");
    }

    public function descend(): void
    {
        self::limited(++$this->depth, self::MAX_DEPTH, 'nested structs and unions');
    }

    public function countHollow(int $count): void
    {
        self::limited($this->hollow += $count, self::MAX_ELEMENTS, 'elements that take no bits');
    }

    public function spend(int $size): void
    {
        if (($this->budget -= $size) < 0) {
            throw new CodecError('limit', 'the value takes more memory than its budget');
        }
    }

    public function spendOnObject(int $slots): void
    {
        $this->spend(self::OBJECT_SIZE + self::SLOT_SIZE * $slots);
    }

    public function guard(\Closure $work): mixed
    {
        try {
            return $work();
        } catch (CodecError $error) {
            $path = '';
            foreach ($this->steps as $at => $step) {
                $path .= \is_string($step) ? ($at > 0 ? ".$step" : $step) : '[' . ($step[0] ?? $step) . ']';
            }
            throw $error->at($path);
        }
    }
}

/** @internal Fills each byte from its lowest bit. */
final class Writer extends Cursor
{
    private string $bytes = '';

    /** The bits that wait for the rest of their byte, and how many they are. */
    private int $waiting = 0;
    private int $used = 0;

    public function message(Codec $codec, mixed $value): string
    {
        $this->guard(fn () => $codec->write($this, $value));
        $this->align();
        return $this->bytes === '' ? "\0" : $this->bytes;
    }

    public function align(): void
    {
        if ($this->used > 0) {
            $this->bytes .= \chr($this->waiting);
            $this->waiting = $this->used = 0;
        }
    }

    public function bits(int $value, int $count): void
    {
        if ($count > 32) {
            $this->bits($value, 32);
            $this->bits($value >> 32, $count - 32);
            return;
        }
        $this->waiting |= ($value & ~(-1 << $count)) << $this->used;
        for ($this->used += $count; $this->used >= 8; $this->used -= 8) {
            $this->bytes .= \chr($this->waiting & 0xff);
            $this->waiting >>= 8;
        }
    }

    public function raw(string $data): void
    {
        $this->align();
        $this->bytes .= $data;
    }

    public function leb(int $value): void
    {
        $this->align();
        for (; $value & ~0x7f; $value = ($value >> 7) & (\PHP_INT_MAX >> 6)) {
            $this->bytes .= \chr($value & 0x7f | 0x80);
        }
        $this->bytes .= \chr($value);
    }

    public function sized(string $data): void
    {
        $this->leb(self::limited(\strlen($data), self::MAX_BYTES, 'bytes'));
        $this->bytes .= $data;
    }

    /** Gives the bytes of a value, and leaves the message as it was. */
    public function payload(string $step, Codec $codec, mixed $value): string
    {
        $this->align();
        [$outer, $this->bytes] = [$this->bytes, ''];
        $this->steps[] = $step;
        $codec->write($this, $value);
        array_pop($this->steps);
        $this->align();
        [$payload, $this->bytes] = [$this->bytes, $outer];
        return $payload;
    }
}

/** @internal */
final class Reader extends Cursor
{
    /** In bits. The end is that of the input, or of the payload that is being read. */
    private int $at = 0;
    private int $end;

    public function __construct(private readonly string $bytes, int $budget = \PHP_INT_MAX)
    {
        parent::__construct($budget);
        $this->end = 8 * \strlen($bytes);
    }

    public function message(Codec $codec): mixed
    {
        return $this->guard(fn () => $codec->read($this));
    }

    public function require(int $bits): void
    {
        if ($this->at + $bits > $this->end) {
            throw new CodecError('truncated', 'the input ends early');
        }
    }

    public function align(): void
    {
        $this->at = ($this->at + 7) & ~7;
    }

    public function bits(int $count): int
    {
        $this->require($count);
        $index = $this->at >> 3;
        $value = \ord($this->bytes[$index]) >> ($this->at & 7);
        for ($done = 8 - ($this->at & 7); $done < $count; $done += 8) {
            $value |= \ord($this->bytes[++$index]) << $done;
        }
        $this->at += $count;
        return $value & ~(-1 << $count);
    }

    public function take(int $length): string
    {
        $this->align();
        $this->require(8 * $length);
        $this->at += 8 * $length;
        return substr($this->bytes, ($this->at >> 3) - $length, $length);
    }

    /** What is left of a payload. */
    public function rest(): string
    {
        $this->spendOnObject(0);
        $this->spend(($this->end - $this->at) >> 3);
        return $this->take(($this->end - $this->at) >> 3);
    }

    public function leb(int $bits): int
    {
        $this->align();
        for ($value = $shift = 0;; $shift += 7) {
            $next = $this->bits(8);
            if ($bits - $shift <= 7 && $next >> ($bits - $shift) !== 0) {
                throw new CodecError('range', "a number has more than $bits bits");
            }
            if ($next === 0 && $shift > 0) {
                throw new CodecError('invalid', 'a number has a needless byte');
            }
            $value |= ($next & 0x7f) << $shift;
            if ($next < 0x80) {
                return $value;
            }
        }
    }

    /** Checks that the rest of the input can hold so many elements. */
    public function count(int $count, int $leastBits): int
    {
        $this->require(self::limited($count, self::MAX_ELEMENTS, 'elements') * min($leastBits, self::MAX_LEAST_BITS));
        return $count;
    }

    /** Reads a length and keeps the reader within it. Gives what `closePayload` needs. */
    public function openPayload(): int
    {
        $bits = 8 * self::limited($this->leb(32), self::MAX_BYTES, 'bytes');
        $this->require($bits);
        [$outer, $this->end] = [$this->end, $this->at + $bits];
        return $outer;
    }

    public function closePayload(int $outer): void
    {
        [$this->at, $this->end] = [$this->end, $outer];
    }
}
