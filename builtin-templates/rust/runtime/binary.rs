const MAX_BYTES: usize = 1 << 26;
const MAX_ITEMS: usize = 1 << 24;
const MAX_DEPTH: usize = 64;

/// Encodes a value in the binary format.
pub trait Pack {
    fn to_bytes(&self) -> Result<Vec<u8>>;
}

/// Decodes a value from the binary format. Bytes after the value are ignored.
pub trait Unpack: Sized {
    fn from_bytes(bytes: &[u8]) -> Result<Self>;
}

impl<T: Binary<Value = T>> Pack for T {
    fn to_bytes(&self) -> Result<Vec<u8>> {
        Of::<T>::to_bytes(self)
    }
}

impl<T: Binary<Value = T>> Unpack for T {
    fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Of::<T>::from_bytes(bytes)
    }
}

impl<F: Binary> Of<F> {
    pub fn to_bytes(value: &F::Value) -> Result<Vec<u8>> {
        Writer::default().message::<F>(value)
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<F::Value> {
        F::read(&mut Reader::new(bytes))
    }
}

/// A form in the binary format.
pub trait Binary {
    type Value;
    /// No value takes fewer. It is 0 only if none takes any.
    const LEAST_BITS: u64;
    /// Whether a value follows the bit of an optional or a result without aligning.
    const PACKED: bool = false;

    fn write(value: &Self::Value, writer: &mut Writer) -> Result<()>;

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value>;

    /// Whether an open struct leaves out a field with this value.
    fn is_left_out(_value: &Self::Value) -> bool {
        false
    }

    /// What a field that is left out reads as.
    fn left_out() -> Option<Self::Value> {
        None
    }

    /// As a field of an open struct, where an optional has no bit.
    #[inline]
    fn write_present(value: &Self::Value, writer: &mut Writer) -> Result<()> {
        Self::write(value, writer)
    }

    #[inline]
    fn read_present(reader: &mut Reader<'_>) -> Result<Self::Value> {
        Self::read(reader)
    }
}

/// `own`, and so many times each of the parts. A smaller bound is still a bound, so it stops early.
pub const fn least_bits(own: u64, parts: &[(u64, u64)]) -> u64 {
    let (mut bits, mut index) = (own, 0);
    while index < parts.len() {
        bits = bits.saturating_add(parts[index].0.saturating_mul(parts[index].1));
        index += 1;
    }
    if bits > 1 << 24 {
        return 1 << 24;
    }
    bits
}

#[cold]
fn over(limit: usize, what: &str) -> CodecError {
    CodecError::new(ErrorKind::Limit, format!("more than {limit} {what}"))
}

#[inline]
fn within(limit: usize, count: usize, what: &str) -> Result<usize> {
    if count > limit {
        return Err(over(limit, what));
    }
    Ok(count)
}

/// What one message has used of the limits that span it.
#[derive(Debug, Default)]
struct Usage {
    depth: usize,
    empty_items: usize,
    /// In a stream, the delta fields of the message before.
    last: Vec<i128>,
}

impl Usage {
    #[inline]
    fn check_depth(&self) -> Result<()> {
        within(MAX_DEPTH, self.depth + 1, "nested structs and unions").map(drop)
    }

    fn add_empty_items(&mut self, count: usize) -> Result<()> {
        self.empty_items = within(
            MAX_ITEMS,
            self.empty_items.saturating_add(count),
            "empty elements",
        )?;
        Ok(())
    }
}

pub fn encode_handshake(hash: &[u8; 32], version: &str) -> Result<Vec<u8>> {
    let mut writer = Writer::default();
    writer.raw(hash);
    writer.sized(version.as_bytes())?;
    Ok(writer.bytes)
}

pub fn check_handshake(hash: &[u8; 32], bytes: &[u8]) -> Result<String> {
    let mut reader = Reader::new(bytes);
    let theirs = reader.raw(hash.len())?;
    let version = String::read(&mut reader)?;
    if theirs != hash {
        let reason = format!("the other side, at version {version:?}, has another schema");
        return Err(CodecError::new(ErrorKind::Mismatch, reason));
    }
    Ok(version)
}
