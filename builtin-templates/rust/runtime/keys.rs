/// What sets and maps are written in the order of, so that equal values give equal output.
pub trait Key: Ord + Hash {
    fn compare(&self, other: &Self) -> std::cmp::Ordering {
        self.cmp(other)
    }
}

impl Key for bool {}

impl Key for String {}

impl<T: Enum + Ord + Hash> Key for T {
    fn compare(&self, other: &Self) -> std::cmp::Ordering {
        self.rank().cmp(&other.rank())
    }
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Integer for $integer {
            const SIGNED: bool = <$integer>::MIN != 0;
        }

        impl Key for $integer {}
    )*};
}

integers!(u8, u16, u32, u64, i8, i16, i32, i64);

/// Two keys can still be one: a member of an open enum, and its number as `Unrecognized`.
fn ascending<'a, K: Key, V>(entries: impl Iterator<Item = (&'a K, V)>) -> Result<Vec<(&'a K, V)>> {
    let mut entries: Vec<_> = entries.collect();
    entries.sort_unstable_by(|a, b| a.0.compare(b.0));
    match entries
        .windows(2)
        .position(|pair| pair[0].0.compare(pair[1].0).is_eq())
    {
        Some(index) => Err(CodecError::duplicate().in_item(index + 1)),
        None => Ok(entries),
    }
}
