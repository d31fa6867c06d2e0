<?php

// next:omit

declare(strict_types=1);

namespace NextIdl;

// next:end

/** The codecs of the built-in types. A generic's codec takes one for each argument. */
trait Forms
{
    public static function bool(): Codec
    {
        return self::shared(BoolCodec::class);
    }

    /** Bounds of a `uint64` are wrapped, as its values are. */
    public static function integer(int $bits, bool $signed, ?int $min = null, ?int $max = null): Codec
    {
        $layout = \in_array($bits, [8, 16, 32, 64], true) ? IntegerCodec::ALIGNED : IntegerCodec::BITS;
        return self::shared(IntegerCodec::class, $bits, $signed, $layout, $min, $max);
    }

    /** `@zigzag` if it is signed, and else `@varint`. */
    public static function leb(int $bits, bool $signed, ?int $min = null, ?int $max = null): Codec
    {
        return self::shared(IntegerCodec::class, $bits, $signed, IntegerCodec::LEB, $min, $max);
    }

    public static function float(int $bits, ?float $min = null, ?float $max = null): Codec
    {
        return self::shared(FloatCodec::class, $bits, $min, $max);
    }

    public static function time(): Codec
    {
        return self::shared(TimeCodec::class);
    }

    public static function duration(?int $min = null, ?int $max = null): Codec
    {
        return self::shared(DurationCodec::class, 64, true, IntegerCodec::ALIGNED, $min, $max);
    }

    public static function string(int $min = 0, int $max = \PHP_INT_MAX): Codec
    {
        return self::shared(StringCodec::class, $min, $max);
    }

    public static function bytes(int $min = 0, int $max = \PHP_INT_MAX): Codec
    {
        return self::shared(BytesCodec::class, $min, $max);
    }

    public static function any(): Codec
    {
        return self::shared(AnyCodec::class);
    }

    public static function void(): Codec
    {
        return self::shared(VoidCodec::class);
    }

    public static function optional(Codec $element): Codec
    {
        return self::shared(OptionalCodec::class, $element);
    }

    public static function array(Codec $element, int $length): Codec
    {
        return self::shared(ListCodec::class, $element, $length, 0, \PHP_INT_MAX);
    }

    public static function vector(Codec $element, int $min = 0, int $max = \PHP_INT_MAX): Codec
    {
        return self::shared(ListCodec::class, $element, null, $min, $max);
    }

    public static function set(Codec $key, int $min = 0, int $max = \PHP_INT_MAX): Codec
    {
        return self::shared(SetCodec::class, $key, $min, $max);
    }

    public static function map(Codec $key, Codec $element, int $min = 0, int $max = \PHP_INT_MAX): Codec
    {
        return self::shared(MapCodec::class, $key, $element, $min, $max);
    }

    /** @internal This and the rest are for generated code. `$arguments` are a generic's. */
    public static function struct(string $class, \Closure $fields, Codec ...$arguments): Codec
    {
        return self::cached(fn () => new StructCodec($class, $fields), $class, ...$arguments);
    }

    /** @internal */
    public static function tuple(string $class, \Closure $fields, Codec ...$arguments): Codec
    {
        return self::cached(fn () => new TupleCodec($class, $fields), $class, ...$arguments);
    }

    /** @internal */
    public static function openStruct(string $class, string $unknown, \Closure $fields, Codec ...$arguments): Codec
    {
        return self::cached(fn () => new OpenStructCodec($class, $fields, $unknown), $class, ...$arguments);
    }

    /** @internal */
    public static function nullable(string $class, string $property, Codec $element): Codec
    {
        return self::shared(NullableCodec::class, $class, $property, self::optional($element));
    }

    /** @internal */
    public static function union(string $class, bool $isOpen, \Closure $variants, Codec ...$arguments): Codec
    {
        return self::cached(fn () => new UnionCodec($class, $isOpen, $variants), $class, ...$arguments);
    }

    /** @internal */
    public static function result(string $class, \Closure $variants, Codec ...$arguments): Codec
    {
        return self::cached(fn () => new ResultCodec($class, false, $variants), $class, ...$arguments);
    }

    /** @internal `$members` gives each with its JSON name. */
    public static function enum(string $class, int $bits, bool $signed, bool $isOpen, \Closure $members): Codec
    {
        return self::cached(fn () => new EnumCodec($bits, $signed, $isOpen, $members()), $class);
    }

    /** @internal */
    public static function flags(int $bits): Codec
    {
        return self::shared(FlagsCodec::class, $bits, false, IntegerCodec::ALIGNED, null, null);
    }

    /** @internal Each is its own, since a stream keeps its state by them. */
    public static function delta(Codec $integer): Codec
    {
        return $integer->asDelta();
    }

    private static function shared(string $class, mixed ...$arguments): Codec
    {
        return self::cached(fn () => new $class(...$arguments), $class, ...$arguments);
    }

    /** One codec for each type and list of arguments, so that a generic that holds itself does not grow. */
    private static function cached(\Closure $make, mixed ...$parts): Codec
    {
        static $known = [];
        $key = '';
        foreach ($parts as $part) {
            $key .= \is_object($part) ? '#' . spl_object_id($part) : serialize($part);
        }
        return $known[$key] ??= $make();
    }
}
