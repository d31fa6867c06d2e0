<?php

// next:omit

declare(strict_types=1);

namespace NextIdl;

// next:end

/** Input that cannot be read, or a value that cannot be written. */
final class CodecError extends \UnexpectedValueException
{
    /** Where it is, as in `orders[2].payment`; empty for the value as a whole. */
    public string $path = '';

    /** @param 'truncated'|'invalid'|'range'|'unknown'|'duplicate'|'missing'|'limit'|'mismatch' $kind */
    public function __construct(public readonly string $kind, string $reason)
    {
        parent::__construct($reason);
    }

    /** @internal */
    public function at(string $path): self
    {
        $this->path = $path;
        $this->message = $path === '' ? $this->message : "$path: $this->message";
        return $this;
    }

    /** @internal */
    public static function expected(string $wanted, mixed $found): self
    {
        return new self('invalid', "expected $wanted, not " . get_debug_type($found));
    }
}
