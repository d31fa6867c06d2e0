impl Binary for bool {
    type Value = Self;
    const LEAST_BITS: u64 = 1;
    const PACKED: bool = true;

    #[inline]
    fn write(value: &Self, writer: &mut Writer) -> Result<()> {
        writer.bits((*value).into(), 1);
        Ok(())
    }

    #[inline]
    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        Ok(reader.bits(1)? == 1)
    }
}

macro_rules! binary_numbers {
    ($($number:ty $(=> $nan:expr)?),*) => {$(
        impl Binary for $number {
            type Value = Self;
            const LEAST_BITS: u64 = 8 * size_of::<Self>() as u64;

            #[inline]
            fn write(value: &Self, writer: &mut Writer) -> Result<()> {
                $(let value = if value.is_nan() { Self::from_bits($nan) } else { *value };)?
                writer.raw(&value.to_le_bytes());
                Ok(())
            }

            #[inline]
            fn read(reader: &mut Reader<'_>) -> Result<Self> {
                reader.fixed().map(Self::from_le_bytes)
            }
        }
    )*};
}

binary_numbers!(u8, u16, u32, u64, i8, i16, i32, i64, f32 => 0x7fc0_0000, f64 => 0x7ff8_0000_0000_0000);

impl<T: Integer, const N: u32> Binary for Bits<T, N> {
    type Value = T;
    const LEAST_BITS: u64 = N as u64;
    const PACKED: bool = true;

    #[inline]
    fn write(value: &T, writer: &mut Writer) -> Result<()> {
        writer.number((*value).into(), Width::of::<T>(N))
    }

    #[inline]
    fn read(reader: &mut Reader<'_>) -> Result<T> {
        T::narrow(reader.number(Width::of::<T>(N))?)
    }
}

/// An unsigned integer with `@varint`.
pub struct Varint<T>(PhantomData<T>);

impl<T: Integer + Into<u64>> Binary for Varint<T> {
    type Value = T;
    const LEAST_BITS: u64 = 8;

    #[inline]
    fn write(value: &T, writer: &mut Writer) -> Result<()> {
        writer.leb((*value).into());
        Ok(())
    }

    #[inline]
    fn read(reader: &mut Reader<'_>) -> Result<T> {
        T::narrow(reader.leb(8 * size_of::<T>() as u32)?.into())
    }
}

/// A signed integer with `@zigzag`.
pub struct Zigzag<T>(PhantomData<T>);

impl<T: Integer + Into<i64>> Binary for Zigzag<T> {
    type Value = T;
    const LEAST_BITS: u64 = 8;

    #[inline]
    fn write(value: &T, writer: &mut Writer) -> Result<()> {
        let number: i64 = (*value).into();
        writer.leb(((number << 1) ^ (number >> 63)) as u64);
        Ok(())
    }

    #[inline]
    fn read(reader: &mut Reader<'_>) -> Result<T> {
        let folded = i128::from(reader.leb(8 * size_of::<T>() as u32)?);
        T::narrow((folded >> 1) ^ -(folded & 1))
    }
}

impl<T: Enum> Binary for T {
    type Value = T;
    const LEAST_BITS: u64 = T::WIDTH.bits as u64;
    const PACKED: bool = T::WIDTH.bits < 8 && !matches!(T::KIND, EnumKind::Flags);

    #[inline]
    fn write(value: &T, writer: &mut Writer) -> Result<()> {
        if let EnumKind::Flags = T::KIND {
            writer.align();
        }
        writer.number(value.code(), T::WIDTH)
    }

    #[inline]
    fn read(reader: &mut Reader<'_>) -> Result<T> {
        if let EnumKind::Flags = T::KIND {
            reader.align();
        }
        let code = reader.number(T::WIDTH)?;
        T::from_code(code).ok_or_else(|| CodecError::unknown("member", code))
    }
}

impl Binary for String {
    type Value = Self;
    const LEAST_BITS: u64 = 8;

    #[inline]
    fn write(value: &Self, writer: &mut Writer) -> Result<()> {
        writer.sized(value.as_bytes())
    }

    #[inline]
    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        Self::from_utf8(Bytes::read(reader)?)
            .map_err(|_| CodecError::new(ErrorKind::Invalid, "the text is not UTF-8"))
    }
}

impl Binary for Bytes {
    type Value = Vec<u8>;
    const LEAST_BITS: u64 = 8;

    #[inline]
    fn write(value: &Vec<u8>, writer: &mut Writer) -> Result<()> {
        writer.sized(value)
    }

    #[inline]
    fn read(reader: &mut Reader<'_>) -> Result<Vec<u8>> {
        let bytes = reader.sized()?;
        allocate(bytes.len()).map(|()| bytes.to_vec())
    }
}

impl Binary for SystemTime {
    type Value = Self;
    const LEAST_BITS: u64 = 64;

    #[inline]
    fn write(value: &Self, writer: &mut Writer) -> Result<()> {
        let micros = i64::try_from(micros_of(value)).map_err(|_| CodecError::range("the time"))?;
        i64::write(&micros, writer)
    }

    #[inline]
    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        time_of(i128::from(i64::read(reader)?) * 1000)
    }
}

impl Binary for Nanoseconds {
    type Value = i64;
    const LEAST_BITS: u64 = 64;

    #[inline]
    fn write(value: &i64, writer: &mut Writer) -> Result<()> {
        i64::write(value, writer)
    }

    #[inline]
    fn read(reader: &mut Reader<'_>) -> Result<i64> {
        i64::read(reader)
    }
}

impl Binary for Duration {
    type Value = Self;
    const LEAST_BITS: u64 = 64;

    #[inline]
    fn write(value: &Self, writer: &mut Writer) -> Result<()> {
        i64::write(&nanos_of(value)?, writer)
    }

    #[inline]
    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        duration_of(i64::read(reader)?)
    }
}
