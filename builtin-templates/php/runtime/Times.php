<?php

// next:omit

declare(strict_types=1);

namespace NextIdl;

// next:end

/** @internal */
final class TimeCodec extends Codec
{
    public function leastBits(): int
    {
        return 64;
    }

    public function write(Writer $writer, mixed $value): void
    {
        $writer->raw(pack('P', self::microseconds($value)));
    }

    public function read(Reader $reader): \DateTimeImmutable
    {
        return self::instant(unpack('P', $reader->take(8))[1]);
    }
    // next:if codec=json

    public function dump(Cursor $cursor, mixed $value): string
    {
        $text = self::withinYears(self::microseconds($value))->format('Y-m-d\TH:i:s.u');
        return preg_replace('/(\.000)?000$/', '', $text) . 'Z';
    }

    public function load(Cursor $cursor, mixed $json): \DateTimeImmutable
    {
        $wanted = 'a time such as 2024-01-02T03:04:05Z';
        $pattern = '/^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/D';
        preg_match($pattern, Json::text($json, $wanted), $parts, \PREG_UNMATCHED_AS_NULL);
        [, $clock, $fraction, $sign, $hours, $minutes] = $parts ?: throw CodecError::expected($wanted, $json);
        $local = \DateTimeImmutable::createFromFormat('!Y-m-d\TH:i:s', $clock, new \DateTimeZone('UTC'));
        // PHP would take the 30th of February for a day in March.
        if (!$local || $local->format('Y-m-d\TH:i:s') !== $clock) {
            throw CodecError::expected($wanted, $json);
        }
        $seconds = $local->getTimestamp() - ((int) $hours * 60 + (int) $minutes) * ($sign === '-' ? -60 : 60);
        return self::withinYears($seconds * 1_000_000 + (int) substr("{$fraction}000000", 0, 6));
    }

    private static function withinYears(int $microseconds): \DateTimeImmutable
    {
        $fits = $microseconds >= -62_135_596_800_000_000 && $microseconds < 253_402_300_800_000_000;
        return $fits ? self::instant($microseconds) : throw new CodecError('range', 'a time is outside the years 1..9999');
    }
    // next:end

    private static function microseconds(mixed $value): int
    {
        $time = $value instanceof \DateTimeInterface ? $value : throw CodecError::expected('a DateTimeImmutable', $value);
        $microseconds = $time->getTimestamp() * 1_000_000 + (int) $time->format('u');
        return \is_int($microseconds) ? $microseconds : throw new CodecError('range', 'a time is too far from 1970');
    }

    private static function instant(int $microseconds): \DateTimeImmutable
    {
        $fraction = ($microseconds % 1_000_000 + 1_000_000) % 1_000_000;
        $seconds = intdiv($microseconds, 1_000_000) - ($microseconds < 0 && $fraction > 0 ? 1 : 0);
        return \DateTimeImmutable::createFromFormat('U u', sprintf('%d %06d', $seconds, $fraction));
    }
}

/** @internal An `int` of nanoseconds. */
final class DurationCodec extends IntegerCodec
{
    // next:if codec=json
    public function dump(Cursor $cursor, mixed $value): string
    {
        $digits = str_pad(ltrim((string) $this->check($value), '-'), 10, '0', \STR_PAD_LEFT);
        return ($value < 0 ? '-' : '') . substr($digits, 0, -9) . rtrim('.' . substr($digits, -9), '.0') . 's';
    }

    public function load(Cursor $cursor, mixed $json): int
    {
        $wanted = 'a duration such as 1.5s';
        preg_match('/^(-?)(\d+)(?:\.(\d{1,9}))?s$/D', Json::text($json, $wanted), $parts, \PREG_UNMATCHED_AS_NULL);
        [, $sign, $seconds, $fraction] = $parts ?: throw CodecError::expected($wanted, $json);
        $digits = ltrim($seconds . str_pad($fraction ?? '', 9, '0'), '0');
        return $this->loadCode($digits === '' ? '0' : $sign . $digits);
    }
    // next:end
}
