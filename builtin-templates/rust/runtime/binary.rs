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
        let mut writer = Writer::default();
        F::write(value, &mut writer)?;
        if writer.bytes.is_empty() {
            writer.bytes.push(0);
        }
        Ok(writer.bytes)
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
    /// Whether a value follows the bit of an optional without aligning.
    const PACKED: bool = false;

    fn write(value: &Self::Value, writer: &mut Writer) -> Result<()>;

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value>;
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

fn within(limit: usize, count: usize, what: &str) -> Result<usize> {
    if count > limit {
        return Err(CodecError::new(
            ErrorKind::Limit,
            format!("more than {limit} {what}"),
        ));
    }
    Ok(count)
}

/// What one message has used of the limits that span it.
#[derive(Debug, Default)]
struct Usage {
    depth: usize,
    empty_items: usize,
}

impl Usage {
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
