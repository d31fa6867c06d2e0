using System;

/// <summary>Fills each byte from its lowest bit.</summary>
internal sealed class Writer : Cursor
{
    public byte[] Bytes = new byte[64];
    public int Length;

    /// <summary>How many bits of the last byte are taken, or 0 if aligned.</summary>
    private int used;

    public byte[] Message()
    {
        Array.Resize(ref Bytes, Math.Max(Length, 1));
        return Bytes;
    }

    public void Align() => used = 0;

    /// <summary>Aligns, and gives the place of so many bytes. It may replace <see cref="Bytes"/>.</summary>
    public int Claim(int size)
    {
        var length = Limited((long)Length + size, int.MaxValue >> 1, "bytes in a message");
        if (length > Bytes.Length) Array.Resize(ref Bytes, Math.Max(length, 2 * Length));
        used = 0;
        Length = length;
        return length - size;
    }

    public void Bits(long value, int count)
    {
        while (count > 0)
        {
            if (used == 0) Byte(0);
            var taken = Math.Min(count, 8 - used);
            Bytes[Length - 1] |= (byte)((value & ((1L << taken) - 1)) << used);
            used = (used + taken) & 7;
            value >>= taken;
            count -= taken;
        }
    }

    public void Leb(long value)
    {
        var rest = unchecked((ulong)value);
        for (; rest > 0x7f; rest >>= 7) Byte((byte)(rest & 0x7f | 0x80));
        Byte((byte)rest);
    }

    public void Sized(byte[] data)
    {
        Leb(Limited(data.Length, MaxBytes, "bytes"));
        var start = Claim(data.Length);
        Buffer.BlockCopy(data, 0, Bytes, start, data.Length);
    }

    /// <summary>Leaves one byte for a length, and gives the place after it.</summary>
    public int BeginPayload() => Claim(1) + 1;

    public void EndPayload(int start)
    {
        var length = Limited(Length - start, MaxBytes, "bytes");
        var extra = length < 1 << 7 ? 0 : length < 1 << 14 ? 1 : length < 1 << 21 ? 2 : 3;
        var end = Claim(extra) + extra;
        if (extra > 0) Buffer.BlockCopy(Bytes, start, Bytes, start + extra, length);
        Length = start - 1;
        Leb(length);
        Length = end;
    }

    private void Byte(byte value)
    {
        var at = Claim(1);
        Bytes[at] = value;
    }
}

internal sealed class Reader : Cursor
{
    public readonly byte[] Bytes;

    /// <summary>In bits. The end is that of the input, or of the payload that is being read.</summary>
    private long at, end;

    public Reader(byte[] bytes)
    {
        Bytes = Given(bytes);
        end = 8L * bytes.Length;
    }

    /// <summary>How many whole bytes there still are.</summary>
    public int Left => (int)((end - at) >> 3);

    public void Require(long bits)
    {
        if (at + bits > end) throw new CodecError(Fault.Truncated, "the input ends early");
    }

    public void Align() => at = (at + 7) & ~7L;

    public long Bits(int count)
    {
        Require(count);
        var value = 0L;
        for (var done = 0; done < count;)
        {
            var offset = (int)(at & 7);
            var taken = Math.Min(count - done, 8 - offset);
            value |= ((Bytes[at >> 3] >> offset) & ((1L << taken) - 1)) << done;
            done += taken;
            at += taken;
        }
        return value;
    }

    /// <summary>Aligns, passes so many bytes, and gives the place of the first.</summary>
    public int Take(int size)
    {
        Align();
        Require(8L * size);
        at += 8L * size;
        return (int)(at >> 3) - size;
    }

    public byte[] Copy(int size)
    {
        var start = Take(size);
        SpendOnObject(0);
        Spend(size);
        var copy = new byte[size];
        Buffer.BlockCopy(Bytes, start, copy, 0, size);
        return copy;
    }

    public long Leb(int bits)
    {
        var value = 0L;
        for (var shift = 0; ; shift += 7)
        {
            long next = Bytes[Take(1)];
            if (bits - shift <= 7 && next >> (bits - shift) != 0) throw new CodecError(Fault.Range, $"a number has more than {bits} bits");
            if (next == 0 && shift > 0) throw new CodecError(Fault.Invalid, "a number has a needless byte");
            value |= (next & 0x7f) << shift;
            if (next < 0x80) return value;
        }
    }

    /// <summary>Checks that the rest of the input can hold so many elements.</summary>
    public int Count(long count, long leastBits)
    {
        Require(Limited(count, MaxElements, "elements") * Math.Min(leastBits, MaxLeastBits));
        return (int)count;
    }

    /// <summary>Reads a length and keeps the reader within it. Gives what <see cref="ClosePayload"/> needs.</summary>
    public long OpenPayload()
    {
        var bits = 8L * Limited(Leb(32), MaxBytes, "bytes");
        Require(bits);
        var outer = end;
        end = at + bits;
        return outer;
    }

    public void ClosePayload(long outer)
    {
        at = end;
        end = outer;
    }
}
