{{#define "rust/runtime:binary"}}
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
        let mut writer = Writer::default();
        T::write(self, &mut writer)?;
        if writer.bytes.is_empty() {
            writer.bytes.push(0);
        }
        Ok(writer.bytes)
    }
}

impl<T: Binary<Value = T>> Unpack for T {
    fn from_bytes(bytes: &[u8]) -> Result<Self> {
        T::read(&mut Reader::new(bytes))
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
    if bits > 1 << 24 { 1 << 24 } else { bits }
}

fn within(limit: usize, count: usize, what: &str) -> Result<usize> {
    if count > limit {
        return Err(CodecError::new(ErrorKind::Limit, format!("more than {limit} {what}")));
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

    fn add_items(&mut self, count: usize, least_bits: u64) -> Result<()> {
        if least_bits == 0 {
            self.empty_items = within(MAX_ITEMS, self.empty_items + count, "empty elements")?;
        }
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
{{/define}}

{{#define "rust/runtime:writer"}}
#[derive(Debug, Default)]
pub struct Writer {
    bytes: Vec<u8>,
    /// How many bits of the last byte are still free.
    free: u32,
    usage: Usage,
}

impl Writer {
    /// Starts a struct.
    pub fn enter(&mut self) -> Result<()> {
        self.usage.check_depth()?;
        self.usage.depth += 1;
        Ok(())
    }

    pub fn leave(&mut self) {
        self.usage.depth -= 1;
        self.align();
    }

    pub fn field<F: Binary>(&mut self, name: &str, value: &F::Value) -> Result<()> {
        F::write(value, self).map_err(|error| error.in_field(name))
    }

    pub fn variant<F: Binary>(&mut self, number: u16, name: &str, payload: &F::Value) -> Result<()> {
        self.enter()?;
        self.leb(number.into());
        let start = self.bytes.len();
        self.field::<F>(name, payload)?;
        self.leave();
        // The length is known only now, so it is written last and moved to the front.
        let length = self.bytes.len() - start;
        self.leb(within(MAX_BYTES, length, "bytes").map_err(|error| error.in_field(name))? as u64);
        self.bytes[start..].rotate_left(length);
        Ok(())
    }

    pub fn unrecognized(&mut self, number: u16, data: &[u8]) -> Result<()> {
        self.usage.check_depth()?;
        self.leb(number.into());
        self.sized(data)
    }

    fn align(&mut self) {
        self.free = 0;
    }

    fn bits(&mut self, mut bits: u64, mut count: u32) {
        while count > 0 {
            if self.free == 0 {
                self.bytes.push(0);
                self.free = 8;
            }
            let taken = count.min(self.free);
            let last = self.bytes.len() - 1;
            self.bytes[last] |= ((bits & ((1 << taken) - 1)) as u8) << (8 - self.free);
            bits >>= taken;
            count -= taken;
            self.free -= taken;
        }
    }

    fn number(&mut self, number: i128, width: Width) -> Result<()> {
        self.bits(width.check(number)? as u64, width.bits);
        Ok(())
    }

    fn raw(&mut self, bytes: &[u8]) {
        self.align();
        self.bytes.extend_from_slice(bytes);
    }

    fn leb(&mut self, mut number: u64) {
        self.align();
        while number >= 0x80 {
            self.bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.bytes.push(number as u8);
    }

    fn sized(&mut self, bytes: &[u8]) -> Result<()> {
        self.leb(within(MAX_BYTES, bytes.len(), "bytes")? as u64);
        self.raw(bytes);
        Ok(())
    }

    fn count(&mut self, count: usize) -> Result<()> {
        self.leb(within(MAX_ITEMS, count, "elements")? as u64);
        Ok(())
    }

    fn items<F: Binary>(&mut self, items: &[F::Value]) -> Result<()> {
        self.usage.add_items(items.len(), F::LEAST_BITS)?;
        for (index, item) in items.iter().enumerate() {
            F::write(item, self).map_err(|error| error.in_item(index))?;
        }
        Ok(())
    }

    fn entries<K: Binary, V: Binary>(&mut self, entries: &[(&K::Value, &V::Value)]) -> Result<()> {
        self.count(entries.len())?;
        for (index, (key, value)) in entries.iter().enumerate() {
            let written = K::write(key, self).and_then(|()| V::write(value, self));
            written.map_err(|error| error.in_item(index))?;
        }
        Ok(())
    }
}
{{/define}}
