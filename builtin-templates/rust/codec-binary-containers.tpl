{{#define "rust/runtime:binaryContainers"}}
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
        F::read(reader).map(Box::new)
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
        reader.items::<F>(N)?.try_into().map_err(|_| Reader::truncated())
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
        let count = reader.count()?;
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
                let mut set = $set::new();
                reader.entries::<K, ()>(|key, ()| set.insert(key))?;
                Ok(set)
            }
        }

        impl<K: Binary<Value: Key>, V: Binary> Binary for $map<K, V> {
            type Value = $map<K::Value, V::Value>;
            const LEAST_BITS: u64 = 8;

            fn write(value: &Self::Value, writer: &mut Writer) -> Result<()> {
                writer.entries::<K, V>(&ascending(value.iter())?)
            }

            fn read(reader: &mut Reader<'_>) -> Result<Self::Value> {
                let mut map = $map::new();
                reader.entries::<K, V>(|key, value| map.insert(key, value).is_none())?;
                Ok(map)
            }
        }
    };
}

binary_collections!(HashSet, HashMap);
binary_collections!(BTreeSet, BTreeMap);
{{/define}}
