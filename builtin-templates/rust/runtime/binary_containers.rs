/// A `void`, what a variant without a type carries, and what a set has beside each key.
impl Binary for () {
    type Value = Self;
    const LEAST_BITS: u64 = 0;
    const PACKED: bool = true;

    fn write(_: &Self, _: &mut Writer) -> Result<()> {
        Ok(())
    }

    fn read(_: &mut Reader<'_>) -> Result<Self> {
        Ok(())
    }
}

impl<F: Binary> Binary for Boxed<F> {
    type Value = Box<F::Value>;
    const LEAST_BITS: u64 = F::LEAST_BITS;

    fn write(value: &Self::Value, writer: &mut Writer) -> Result<()> {
        F::write(value, writer)
    }

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value> {
        boxed(|| F::read(reader))
    }
}

impl<F: Binary> Binary for Option<F> {
    type Value = Option<F::Value>;
    const LEAST_BITS: u64 = 1;
    const PACKED: bool = true;

    fn write(value: &Self::Value, writer: &mut Writer) -> Result<()> {
        match value {
            Some(value) => writer.after_bit::<F>(true, value),
            None => writer.after_bit::<()>(false, &()),
        }
    }

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value> {
        if reader.bits(1)? == 0 {
            return Ok(None);
        }
        reader.after_bit::<F>().map(Some)
    }

    fn is_left_out(value: &Self::Value) -> bool {
        value.is_none()
    }

    fn left_out() -> Option<Self::Value> {
        Some(None)
    }

    fn write_present(value: &Self::Value, writer: &mut Writer) -> Result<()> {
        value.iter().try_for_each(|value| F::write(value, writer))
    }

    fn read_present(reader: &mut Reader<'_>) -> Result<Self::Value> {
        F::read(reader).map(Some)
    }
}

impl<T: Binary, E: Binary> Binary for std::result::Result<T, E> {
    type Value = std::result::Result<T::Value, E::Value>;
    const LEAST_BITS: u64 = 1;

    fn write(value: &Self::Value, writer: &mut Writer) -> Result<()> {
        let (name, written) = match value {
            Ok(value) => ("ok", writer.after_bit::<T>(true, value)),
            Err(value) => ("err", writer.after_bit::<E>(false, value)),
        };
        written.map_err(|error| error.in_field(name))
    }

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value> {
        let (name, read) = match reader.bits(1)? {
            1 => ("ok", reader.after_bit::<T>().map(Ok)),
            _ => ("err", reader.after_bit::<E>().map(Err)),
        };
        read.map_err(|error| error.in_field(name))
    }
}

impl<F: Binary, B: Bounds<F::Value>> Binary for Bounded<F, B> {
    type Value = F::Value;
    const LEAST_BITS: u64 = F::LEAST_BITS;
    const PACKED: bool = F::PACKED;

    fn write(value: &F::Value, writer: &mut Writer) -> Result<()> {
        B::check(value)?;
        F::write(value, writer)
    }

    fn read(reader: &mut Reader<'_>) -> Result<F::Value> {
        if let Some(check) = B::OF_LENGTH {
            reader.align();
            check(Reader::new(reader.bytes).leb(32)? as usize)?;
        }
        let value = F::read(reader)?;
        B::check(&value).map(|()| value)
    }
}

impl<F: Binary, const N: usize> Binary for [F; N] {
    type Value = [F::Value; N];
    const LEAST_BITS: u64 = least_bits(0, &[(N as u64, F::LEAST_BITS)]);

    fn write(value: &Self::Value, writer: &mut Writer) -> Result<()> {
        writer.items::<F>(value)
    }

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value> {
        array_of(reader.items::<F>(N)?)
    }
}

/// An array that is too large for the stack.
impl<F: Binary, const N: usize> Binary for Box<[F; N]> {
    type Value = Box<[F::Value; N]>;
    const LEAST_BITS: u64 = <[F; N]>::LEAST_BITS;

    fn write(value: &Self::Value, writer: &mut Writer) -> Result<()> {
        writer.items::<F>(value.as_slice())
    }

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value> {
        array_of(reader.items::<F>(N)?)
    }
}

impl<F: Binary> Binary for Vec<F> {
    type Value = Vec<F::Value>;
    const LEAST_BITS: u64 = 8;

    fn write(value: &Self::Value, writer: &mut Writer) -> Result<()> {
        writer.count(value.len())?;
        writer.items::<F>(value)
    }

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value> {
        let count = reader.count(F::LEAST_BITS)?;
        reader.items::<F>(count)
    }
}

macro_rules! binary_collections {
    ($set:ident, $map:ident) => {
        impl<K: Binary<Value: Key>> Binary for $set<K> {
            type Value = $set<K::Value>;
            const LEAST_BITS: u64 = 8;

            fn write(value: &Self::Value, writer: &mut Writer) -> Result<()> {
                writer.entries::<K, ()>(&ascending(value.iter().map(|key| (key, &())))?)
            }

            fn read(reader: &mut Reader<'_>) -> Result<Self::Value> {
                reader.table::<K, (), _>()
            }
        }

        impl<K: Binary<Value: Key>, V: Binary> Binary for $map<K, V> {
            type Value = $map<K::Value, V::Value>;
            const LEAST_BITS: u64 = 8;

            fn write(value: &Self::Value, writer: &mut Writer) -> Result<()> {
                writer.entries::<K, V>(&ascending(value.iter())?)
            }

            fn read(reader: &mut Reader<'_>) -> Result<Self::Value> {
                reader.table::<K, V, _>()
            }
        }
    };
}

binary_collections!(HashSet, HashMap);
binary_collections!(BTreeSet, BTreeMap);
