/// A form whose values `B` checks.
pub struct Bounded<F, B>(PhantomData<(F, B)>);

/// The bounds of an integer, or of a duration in nanoseconds.
pub struct Between<const MIN: i128, const MAX: i128>;

/// The bounds of a float, each as the bits of an `f64`.
pub struct BetweenFloats<const MIN: u64, const MAX: u64>;

/// The bounds of the length of a string, of bytes or of a collection.
pub struct Length<const MIN: u32, const MAX: u32>;

pub trait Bounds<T> {
    /// For a length, which is checked before what has it is read.
    const OF_LENGTH: Option<fn(usize) -> Result<()>> = None;

    fn check(value: &T) -> Result<()>;
}

fn check_bounds<T: PartialOrd + fmt::Display>(what: &str, value: T, min: T, max: T) -> Result<()> {
    if value >= min && value <= max {
        return Ok(());
    }
    let reason = format!("{what}{value} is outside its bounds, {min} to {max}");
    Err(CodecError::new(ErrorKind::Range, reason))
}

impl<T: Integer, const MIN: i128, const MAX: i128> Bounds<T> for Between<MIN, MAX> {
    fn check(value: &T) -> Result<()> {
        check_bounds("", (*value).into(), MIN, MAX)
    }
}

impl<const MIN: i128, const MAX: i128> Bounds<Duration> for Between<MIN, MAX> {
    fn check(value: &Duration) -> Result<()> {
        check_bounds("in nanoseconds, ", value.as_nanos() as i128, MIN, MAX)
    }
}

impl<const MIN: u64, const MAX: u64> Bounds<f64> for BetweenFloats<MIN, MAX> {
    fn check(value: &f64) -> Result<()> {
        check_bounds("", *value, f64::from_bits(MIN), f64::from_bits(MAX))
    }
}

impl<const MIN: u64, const MAX: u64> Bounds<f32> for BetweenFloats<MIN, MAX> {
    fn check(value: &f32) -> Result<()> {
        let [min, max] = [MIN, MAX].map(|bits| f64::from_bits(bits) as f32);
        check_bounds("", *value, min, max)
    }
}

macro_rules! lengths {
    ($($sized:ident $(<$($param:ident),+>)?),*) => {$(
        impl<$($($param,)+)? const MIN: u32, const MAX: u32> Bounds<$sized$(<$($param),+>)?> for Length<MIN, MAX> {
            const OF_LENGTH: Option<fn(usize) -> Result<()>> = Some(Self::check_length);

            fn check(value: &$sized$(<$($param),+>)?) -> Result<()> {
                Self::check_length(value.len())
            }
        }
    )*};
}

lengths!(String, Vec<T>, HashSet<T>, BTreeSet<T>, HashMap<K, V>, BTreeMap<K, V>);

impl<const MIN: u32, const MAX: u32> Length<MIN, MAX> {
    fn check_length(length: usize) -> Result<()> {
        check_bounds("a length of ", length as u64, MIN.into(), MAX.into())
    }
}
