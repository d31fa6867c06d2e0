<?php

// next:omit

declare(strict_types=1);

namespace NextIdl;

// next:end

/** @internal An array, or without a length a vector. */
class ListCodec extends SizedCodec
{
    public function __construct(protected readonly Codec $element, private readonly ?int $length, int $min, int $max)
    {
        parent::__construct($min, $max);
    }

    public function leastBits(): int
    {
        return $this->length === null ? 8 : min($this->length * $this->element->leastBits(), Cursor::MAX_LEAST_BITS);
    }

    public function write(Writer $writer, mixed $value): void
    {
        $items = $this->toWrite($writer, $value);
        if ($this->length === null) {
            $writer->leb(\count($items));
        }
        if ($items !== [] && $this->element->leastBits() === 0) {
            $writer->countHollow(\count($items));
        }
        $top = \count($writer->steps);
        foreach ($items as $index => $item) {
            $writer->steps[$top] = $index;
            $this->element->write($writer, $item);
        }
        if ($items !== []) {
            array_pop($writer->steps);
        }
    }

    public function read(Reader $reader): array
    {
        $leastBits = $this->element->leastBits();
        $count = $this->length ?? $reader->count($this->fit($reader->leb(32)), $leastBits);
        $reader->spendOnObject($count);
        [$items, $hollow] = [[], $reader->hollow];
        for ($index = 0; $index < $count; $index++) {
            $reader->steps[] = $index;
            $this->add($items, $this->element->read($reader));
            array_pop($reader->steps);
            if ($leastBits === 0) {
                // Elements that take no bits are all alike. One object serves, or four bytes could fill the memory.
                $reader->countHollow($count + ($reader->hollow - $hollow) * ($count - 1));
                return array_fill(0, $count, $items[0]);
            }
        }
        return array_values($items);
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): array
    {
        $items = [];
        foreach ($this->toWrite($cursor, $value) as $index => $item) {
            $cursor->steps[] = $index;
            $items[] = $this->element->dump($cursor, $item);
            array_pop($cursor->steps);
        }
        return $items;
    }

    public function load(Cursor $cursor, mixed $json): array
    {
        $cursor->spendOnObject(\count($this->check($json)));
        $items = [];
        foreach ($json as $index => $item) {
            $cursor->steps[] = $index;
            $this->add($items, $this->element->load($cursor, $item));
            array_pop($cursor->steps);
        }
        return array_values($items);
    }
    // next:end

    protected function toWrite(Cursor $cursor, mixed $value): array
    {
        return $this->check($value);
    }

    protected function add(array &$items, mixed $item): void
    {
        $items[] = $item;
    }

    protected function check(mixed $value): array
    {
        if (!\is_array($value) || !array_is_list($value)) {
            throw CodecError::expected('a list', $value);
        }
        if ($this->fit(\count($value)) !== ($this->length ?? \count($value))) {
            throw new CodecError('invalid', "expected $this->length elements, not " . \count($value));
        }
        return $value;
    }
}

/** @internal A list, in any order, that has no item twice. */
final class SetCodec extends ListCodec
{
    public function __construct(Codec $key, int $min, int $max)
    {
        parent::__construct($key, null, $min, $max);
    }

    protected function toWrite(Cursor $cursor, mixed $value): array
    {
        $items = [];
        foreach ($this->check($value) as $index => $item) {
            $cursor->steps[] = $index;
            $this->add($items, $item);
            array_pop($cursor->steps);
        }
        usort($items, $this->element->compare(...));
        return $items;
    }

    protected function add(array &$items, mixed $item): void
    {
        $items[MapCodec::newKey($this->element, $item, $items)] = $item;
    }
}

/** @internal */
final class MapCodec extends SizedCodec
{
    public function __construct(private readonly Codec $key, private readonly Codec $element, int $min, int $max)
    {
        parent::__construct($min, $max);
    }

    public static function newKey(Codec $codec, mixed $value, array $known): int|string
    {
        $key = $codec->toKey($value);
        return \array_key_exists($key, $known) ? throw new CodecError('duplicate', 'a key is repeated') : $key;
    }

    public function write(Writer $writer, mixed $value): void
    {
        $entries = $this->ascending($value);
        $writer->leb(\count($entries));
        foreach ($entries as $index => [$key, $item]) {
            $writer->steps[] = $index;
            $this->key->write($writer, $key);
            $this->element->write($writer, $item);
            array_pop($writer->steps);
        }
    }

    public function read(Reader $reader): array
    {
        $count = $reader->count($this->fit($reader->leb(32)), $this->key->leastBits() + $this->element->leastBits());
        $reader->spendOnObject(2 * $count);
        for ($map = [], $index = 0; $index < $count; $index++) {
            $reader->steps[] = $index;
            $key = self::newKey($this->key, $this->key->read($reader), $map);
            $map[$key] = $this->element->read($reader);
            array_pop($reader->steps);
        }
        return $map;
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): array|object
    {
        $entries = [];
        foreach ($this->ascending($value) as $index => [$key, $item]) {
            $cursor->steps[] = $index;
            $json = $this->key->dump($cursor, $key);
            $name = \is_string($json) ? $json : json_encode($json);
            $cursor->steps[array_key_last($cursor->steps)] = [$name];
            $entries[$name] = $this->element->dump($cursor, $item);
            array_pop($cursor->steps);
        }
        return Json::object($entries);
    }

    public function load(Cursor $cursor, mixed $json): array
    {
        $entries = Json::entries($json);
        $cursor->spendOnObject(2 * $this->fit(\count($entries)));
        // In order, so that every language finds the same fault first.
        ksort($entries, \SORT_STRING);
        $map = [];
        foreach ($entries as $name => $item) {
            $cursor->steps[] = ["$name"];
            $key = self::newKey($this->key, $this->key->loadKey($cursor, "$name"), $map);
            $map[$key] = $this->element->load($cursor, $item);
            array_pop($cursor->steps);
        }
        return $map;
    }
    // next:end

    /** @return list<array{mixed, mixed}> */
    private function ascending(mixed $value): array
    {
        $this->fit(\count(\is_array($value) ? $value : throw CodecError::expected('an array', $value)));
        $entries = array_map(fn ($key, $item) => [$this->key->fromKey($key), $item], array_keys($value), $value);
        usort($entries, fn ($a, $b) => $this->key->compare($a[0], $b[0]));
        return $entries;
    }
}

/** @internal */
final class OptionalCodec extends Codec
{
    public function __construct(public readonly Codec $element)
    {
    }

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
        $writer->bits($value === null ? 0 : 1, 1);
        if ($value !== null) {
            $this->element->isPacked() || $writer->align();
            $this->element->write($writer, $value);
        }
    }

    public function read(Reader $reader): mixed
    {
        if ($reader->bits(1) === 0) {
            return null;
        }
        $this->element->isPacked() || $reader->align();
        return $this->element->read($reader);
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): mixed
    {
        return $value === null ? null : $this->element->dump($cursor, $value);
    }

    public function load(Cursor $cursor, mixed $json): mixed
    {
        return $json === null && !$this->element instanceof NullableCodec ? null : $this->element->load($cursor, $json);
    }
    // next:end
}

/** @internal The class around the inner one of two optionals. It leaves no trace. */
final class NullableCodec extends Codec
{
    public function __construct(
        private readonly string $class,
        private readonly string $property,
        private readonly Codec $inner,
    ) {
    }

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
        $this->inner->write($writer, $this->unwrap($value));
    }

    public function read(Reader $reader): object
    {
        return new $this->class($this->inner->read($reader));
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): mixed
    {
        return $this->inner->dump($cursor, $this->unwrap($value));
    }

    public function load(Cursor $cursor, mixed $json): object
    {
        return new $this->class($this->inner->load($cursor, $json));
    }
    // next:end

    private function unwrap(mixed $value): mixed
    {
        return $value instanceof $this->class ? $value->{$this->property} : throw CodecError::expected($this->class, $value);
    }
}
