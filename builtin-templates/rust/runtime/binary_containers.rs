/// What a variant without a type carries, and a set beside each key.
impl Binary for () {
    type Value = Self;
    const LEAST_BITS: u64 = 0;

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

    fn write(value: &Self::Value, writer: &mut Writer) -> Result<()> {
        writer.bits(value.is_some().into(), 1);
        let Some(value) = value else { return Ok(()) };
        if !F::PACKED {
            writer.align();
        }
        F::write(value, writer)
    }

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value> {
        if reader.bits(1)? == 0 {
            return Ok(None);
        }
        if !F::PACKED {
            reader.align();
        }
        F::read(reader).map(Some)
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
