<?php

// next:omit

declare(strict_types=1);

namespace NextIdl;

// next:end

/** @internal */
final class Field
{
    public readonly string $name;
    public readonly string $json;

    /** What is written where the field is known to be there: an optional needs no bit then. */
    public readonly Codec $bare;
    public readonly bool $isOptional;

    /** `$name` is the schema's and `$json` that in JSON, if not the property's. */
    public function __construct(
        public readonly int $number,
        public readonly string $property,
        public readonly Codec $codec,
        ?string $name = null,
        ?string $json = null,
        private readonly mixed $default = null,
    ) {
        $this->name = $name ?? $property;
        $this->json = $json ?? $this->name;
        $this->isOptional = $codec instanceof OptionalCodec;
        $this->bare = $this->isOptional ? $codec->element : $codec;
    }

    public function of(object $owner): mixed
    {
        return $owner->{$this->property} ?? null;
    }

    public function isIn(object $owner): bool
    {
        return !$this->isOptional || isset($owner->{$this->property});
    }

    public function missing(Cursor $cursor): mixed
    {
        if ($this->codec instanceof IntegerCodec && $this->default !== null) {
            $this->codec->remember($cursor, $this->default);
        }
        return $this->isOptional ? null : $this->default ?? throw new CodecError('missing', 'the field is missing');
    }
}

/** @internal The fields are asked for at the first use, since they may lead back here. */
class StructCodec extends Codec
{
    private ?array $declared = null;
    private ?array $byNumber = null;
    private ?int $leastBits = null;
    private ?\ReflectionClass $reflection = null;

    public function __construct(private readonly string $class, private readonly \Closure $describe)
    {
    }

    public function leastBits(): int
    {
        $each = fn (Field $field) => $field->codec->leastBits();
        return $this->leastBits ??= min(array_sum(array_map($each, $this->declared())), Cursor::MAX_LEAST_BITS);
    }

    public function write(Writer $writer, mixed $value): void
    {
        $this->enter($writer, $value);
        foreach ($this->byNumber() as $field) {
            $writer->steps[] = $field->name;
            $field->codec->write($writer, $field->of($value));
            array_pop($writer->steps);
        }
        $writer->depth--;
        $writer->align();
    }

    public function read(Reader $reader): object
    {
        $value = $this->begin($reader);
        foreach ($this->byNumber() as $field) {
            $reader->steps[] = $field->name;
            $value->{$field->property} = $field->codec->read($reader);
            array_pop($reader->steps);
        }
        $reader->depth--;
        $reader->align();
        return $value;
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): array|object
    {
        return Json::object($this->dumpFields($cursor, $value));
    }

    public function load(Cursor $cursor, mixed $json): object
    {
        return $this->loadFields($cursor, Json::entries($json));
    }

    protected function dumpFields(Cursor $cursor, mixed $value): array
    {
        $this->enter($cursor, $value);
        $entries = [];
        foreach ($this->declared() as $field) {
            if ($field->isIn($value)) {
                $cursor->steps[] = $this->placeOf($field);
                $entries[$this->placeOf($field)] = $field->codec->dump($cursor, $field->of($value));
                array_pop($cursor->steps);
            }
        }
        $cursor->depth--;
        return $entries;
    }

    protected function loadFields(Cursor $cursor, array $entries): object
    {
        $value = $this->begin($cursor);
        foreach ($this->byNumber() as $field) {
            $place = $cursor->steps[] = $this->placeOf($field);
            $value->{$field->property} = \array_key_exists($place, $entries)
                ? $field->codec->load($cursor, $entries[$place])
                : $field->missing($cursor);
            array_pop($cursor->steps);
        }
        $cursor->depth--;
        return $value;
    }

    protected function placeOf(Field $field): int|string
    {
        return $field->json;
    }
    // next:end

    /** @return list<Field> */
    protected function declared(): array
    {
        return $this->declared ??= ($this->describe)();
    }

    /** @return array<int, Field> */
    protected function byNumber(): array
    {
        if ($this->byNumber === null) {
            $this->byNumber = array_column($this->declared(), null, 'number');
            ksort($this->byNumber);
        }
        return $this->byNumber;
    }

    protected function enter(Cursor $cursor, mixed $value): void
    {
        $value instanceof $this->class ? $cursor->descend() : throw CodecError::expected($this->class, $value);
    }

    /** Without the constructor, which would give an absent field its default. */
    protected function begin(Cursor $cursor): object
    {
        $cursor->descend();
        $cursor->spendOnObject(\count($this->declared()));
        return ($this->reflection ??= new \ReflectionClass($this->class))->newInstanceWithoutConstructor();
    }
}

/** @internal A struct that is an array in JSON. */
final class TupleCodec extends StructCodec
{
    // next:if codec=json
    public function dump(Cursor $cursor, mixed $value): array
    {
        return array_replace(array_fill(0, \count($this->declared()), null), $this->dumpFields($cursor, $value));
    }

    public function load(Cursor $cursor, mixed $json): object
    {
        $length = \count($this->declared());
        if (\count(Json::items($json)) !== $length) {
            throw new CodecError('invalid', "expected an array of $length");
        }
        return $this->loadFields($cursor, $json);
    }

    protected function placeOf(Field $field): int
    {
        return array_search($field, $this->declared(), true);
    }
    // next:end
}

/** @internal `$unknown` is the property that keeps the fields that the struct lacks. */
final class OpenStructCodec extends StructCodec
{
    public function __construct(string $class, \Closure $describe, private readonly string $unknown)
    {
        parent::__construct($class, $describe);
    }

    public function leastBits(): int
    {
        return 8;
    }

    public function write(Writer $writer, mixed $value): void
    {
        $this->enter($writer, $value);
        $payloads = $this->unknownOf($value);
        foreach ($this->byNumber() as $number => $field) {
            if ($field->isIn($value)) {
                $payloads[$number] = isset($payloads[$number])
                    ? throw self::repeated($writer, $field->name)
                    : $writer->payload($field->name, $field->bare, $field->of($value));
            }
        }
        ksort($payloads);
        $writer->leb(Cursor::limited(\count($payloads), Cursor::MAX_ELEMENTS, 'fields'));
        foreach ($payloads as $number => $payload) {
            $writer->leb($number);
            $writer->sized($payload);
        }
        $writer->depth--;
    }

    public function read(Reader $reader): object
    {
        $value = $this->begin($reader);
        [$lacking, $unknown] = [$this->byNumber(), null];
        for ($left = $reader->count($reader->leb(32), 16); $left > 0; $left--) {
            $number = $reader->leb(29);
            $outer = $reader->openPayload();
            if ($field = $this->byNumber()[$number] ?? null) {
                $reader->steps[] = isset($lacking[$number]) ? $field->name : throw self::repeated($reader, $field->name);
                $value->{$field->property} = $field->bare->read($reader);
                array_pop($reader->steps);
                unset($lacking[$number]);
            } else {
                $unknown[$number] = isset($unknown[$number]) ? throw self::repeated($reader) : $reader->rest();
            }
            $reader->closePayload($outer);
        }
        foreach ($lacking as $field) {
            $reader->steps[] = $field->name;
            $value->{$field->property} = $field->missing($reader);
            array_pop($reader->steps);
        }
        $value->{$this->unknown} = $unknown;
        $reader->depth--;
        return $value;
    }
    // next:if codec=json

    protected function dumpFields(Cursor $cursor, mixed $value): array
    {
        $entries = parent::dumpFields($cursor, $value);
        $cursor->steps[] = Json::UNKNOWN;
        foreach ($this->unknownOf($value) as $number => $data) {
            $entries[Json::UNKNOWN][] = ['number' => $number, 'data' => base64_encode($data)];
        }
        array_pop($cursor->steps);
        return $entries;
    }

    protected function loadFields(Cursor $cursor, array $entries): object
    {
        $value = parent::loadFields($cursor, $entries);
        $unknown = null;
        $cursor->steps[] = Json::UNKNOWN;
        foreach (Json::items($entries[Json::UNKNOWN] ?? []) as $item) {
            $entry = Json::entries($item);
            $number = self::leb(29, false)->load($cursor, Json::member($entry, 'number'));
            $data = self::bytes()->load($cursor, Json::member($entry, 'data'));
            $unknown[$number] = isset($unknown[$number]) ? throw self::repeated($cursor) : $data;
        }
        array_pop($cursor->steps);
        foreach (array_intersect_key($this->byNumber(), $unknown ?? []) as $field) {
            if ($field->isIn($value)) {
                throw self::repeated($cursor, $field->json);
            }
        }
        $value->{$this->unknown} = $unknown;
        return $value;
    }
    // next:end

    /** @return array<int, string> */
    private function unknownOf(object $value): array
    {
        $unknown = $value->{$this->unknown} ?? [];
        foreach ($unknown as $number => $data) {
            self::leb(29, false)->toKey($number);
            \is_string($data) || throw CodecError::expected('a string', $data);
        }
        ksort($unknown);
        return $unknown;
    }

    private static function repeated(Cursor $cursor, string ...$name): CodecError
    {
        array_push($cursor->steps, ...$name);
        return new CodecError('duplicate', 'a field stands twice');
    }
}
