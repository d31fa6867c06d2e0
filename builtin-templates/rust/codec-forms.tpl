{{#define "rust/runtime:forms"}}
// A form is a type that says how values are written. Most types are their own form; these stand in
// for the schema's types that share a Rust type with another, and are never built.

/// An integer of `N` bits, held in a `T`.
pub struct Bits<T, const N: u32>(PhantomData<T>);

/// A `Vec<u8>` that is `bytes`, not a list of numbers.
pub struct Bytes;

/// An `i64` that is a `duration`.
pub struct Nanoseconds;

/// The entry points of a form, for a use of a generic struct whose Rust type does not say how it is written.
pub struct Of<F>(PhantomData<F>);

/// A value in a `Box`.
pub struct Boxed<F>(PhantomData<F>);

/// The numbers that some count of bits holds.
#[derive(Debug, Clone, Copy)]
pub struct Width {
    bits: u32,
    signed: bool,
}

impl Width {
    pub const fn signed(bits: u32) -> Self {
        Self { bits, signed: true }
    }

    pub const fn unsigned(bits: u32) -> Self {
        Self { bits, signed: false }
    }

    const fn of<T: Integer>(bits: u32) -> Self {
        Self { bits, signed: T::SIGNED }
    }

    fn check(self, number: i128) -> Result<i128> {
        let least = if self.signed { -(1 << (self.bits - 1)) } else { 0 };
        if (least..least + (1 << self.bits)).contains(&number) {
            Ok(number)
        } else {
            Err(CodecError::range(number))
        }
    }
}

pub trait Integer: Copy + Into<i128> + TryFrom<i128> {
    const SIGNED: bool;

    fn narrow(number: i128) -> Result<Self> {
        Self::try_from(number).map_err(|_| CodecError::range(number))
    }
}

#[derive(Debug, Clone, Copy)]
pub enum EnumKind {
    Closed,
    Open,
    Flags,
}

/// All that the codecs need to know of an enum.
pub trait Enum: Copy {
    const KIND: EnumKind;
    const WIDTH: Width;

    /// The number that is written.
    fn code(self) -> i128;

    fn from_code(code: i128) -> Option<Self>;

    /// Its place among the keys of a set or map.
    fn rank(self) -> i128 {
        self.code()
    }
    {{#if (includes "json" (codecs))}}

    fn name(self) -> Option<&'static str> {
        None
    }

    fn from_name(_name: &str) -> Option<Self> {
        None
    }
    {{/if}}
}
{{/define}}

{{#define "rust/runtime:keys"}}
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
    match entries.windows(2).position(|pair| pair[0].0.compare(pair[1].0).is_eq()) {
        Some(index) => Err(CodecError::duplicate().in_item(index + 1)),
        None => Ok(entries),
    }
}
{{/define}}

{{#define "rust/runtime:times"}}
const NANOS_PER_SECOND: i128 = 1_000_000_000;

/// Since 1970, rounded toward the past.
fn micros_of(time: &SystemTime) -> i128 {
    let nanos = match time.duration_since(SystemTime::UNIX_EPOCH) {
        Ok(after) => after.as_nanos() as i128,
        Err(before) => -(before.duration().as_nanos() as i128),
    };
    nanos.div_euclid(1000)
}

fn time_of(nanos: i128) -> Result<SystemTime> {
    let size = nanos.abs();
    let span = Duration::new((size / NANOS_PER_SECOND) as u64, (size % NANOS_PER_SECOND) as u32);
    let epoch = SystemTime::UNIX_EPOCH;
    let time = if nanos < 0 { epoch.checked_sub(span) } else { epoch.checked_add(span) };
    time.ok_or_else(|| CodecError::range("the time"))
}

fn nanos_of(duration: &Duration) -> Result<i64> {
    i64::try_from(duration.as_nanos()).map_err(|_| CodecError::range("the duration"))
}

/// A `Duration` has no sign.
fn duration_of(nanos: i64) -> Result<Duration> {
    let negative = |_| CodecError::range(format!("without durationStyle=nanoseconds, a duration of {nanos}ns"));
    u64::try_from(nanos).map(Duration::from_nanos).map_err(negative)
}
{{/define}}
