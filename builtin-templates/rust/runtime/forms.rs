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
        Self {
            bits,
            signed: false,
        }
    }

    const fn of<T: Integer>(bits: u32) -> Self {
        Self {
            bits,
            signed: T::SIGNED,
        }
    }

    /// The number that the lowest bits stand for.
    #[inline]
    fn wrap(self, number: i128) -> i128 {
        let spare = 64 - self.bits;
        let highest = (number as u64) << spare;
        if self.signed {
            (highest as i64 >> spare).into()
        } else {
            (highest >> spare).into()
        }
    }

    #[inline]
    fn check(self, number: i128) -> Result<i128> {
        if self.wrap(number) == number {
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
    // next:if codec=json

    fn name(self) -> Option<&'static str> {
        None
    }

    fn from_name(_name: &str) -> Option<Self> {
        None
    }
    // next:end
}
