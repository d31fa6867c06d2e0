{{#define "rust/runtime:reader"}}
#[derive(Debug)]
pub struct Reader<'a> {
    /// What is left, from the byte that is being read.
    bytes: &'a [u8],
    /// How many bits of that byte have been read.
    used: u32,
    usage: Usage,
}

impl<'a> Reader<'a> {
    fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, used: 0, usage: Usage::default() }
    }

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

    pub fn field<F: Binary>(&mut self, name: &str) -> Result<F::Value> {
        F::read(self).map_err(|error| error.in_field(name))
    }

    /// A union's number, and the bytes of its payload.
    pub fn variant(&mut self) -> Result<(u16, &'a [u8])> {
        self.usage.check_depth()?;
        Ok((self.leb(16)? as u16, self.sized()?))
    }

    pub fn payload<F: Binary>(&mut self, name: &str, data: &'a [u8]) -> Result<F::Value> {
        let rest = std::mem::replace(&mut self.bytes, data);
        self.enter()?;
        let payload = self.field::<F>(name)?;
        self.leave();
        self.bytes = rest;
        Ok(payload)
    }

    fn truncated() -> CodecError {
        CodecError::new(ErrorKind::Truncated, "the input ends early")
    }

    fn align(&mut self) {
        if self.used > 0 {
            self.bytes = &self.bytes[1..];
            self.used = 0;
        }
    }

    fn bits(&mut self, count: u32) -> Result<u64> {
        let (mut bits, mut done) = (0, 0);
        while done < count {
            let byte = self.bytes.first().ok_or_else(Self::truncated)?;
            let taken = (count - done).min(8 - self.used);
            bits |= (u64::from(byte >> self.used) & ((1 << taken) - 1)) << done;
            done += taken;
            self.used += taken;
            if self.used == 8 {
                self.align();
            }
        }
        Ok(bits)
    }

    fn number(&mut self, width: Width) -> Result<i128> {
        let bits = i128::from(self.bits(width.bits)?);
        let is_negative = width.signed && bits >> (width.bits - 1) == 1;
        Ok(if is_negative { bits - (1 << width.bits) } else { bits })
    }

    fn raw(&mut self, length: usize) -> Result<&'a [u8]> {
        self.align();
        let (bytes, rest) = self.bytes.split_at_checked(length).ok_or_else(Self::truncated)?;
        self.bytes = rest;
        Ok(bytes)
    }

    fn fixed<const N: usize>(&mut self) -> Result<[u8; N]> {
        let mut bytes = [0; N];
        bytes.copy_from_slice(self.raw(N)?);
        Ok(bytes)
    }

    /// An unsigned number of at most `width` bits.
    fn leb(&mut self, width: u32) -> Result<u64> {
        let mut number = 0;
        for shift in (0..width).step_by(7) {
            let [byte] = self.fixed()?;
            number |= i128::from(byte & 0x7f) << shift;
            if byte == 0 && shift > 0 {
                return Err(CodecError::new(ErrorKind::Invalid, "the number has a needless byte"));
            }
            if byte < 0x80 {
                return Ok(Width::unsigned(width).check(number)? as u64);
            }
        }
        Err(CodecError::range("the number"))
    }

    fn sized(&mut self) -> Result<&'a [u8]> {
        let length = self.leb(32)? as usize;
        self.raw(within(MAX_BYTES, length, "bytes")?)
    }

    fn count(&mut self) -> Result<usize> {
        within(MAX_ITEMS, self.leb(32)? as usize, "elements")
    }

    fn expect_items(&mut self, count: usize, least_bits: u64) -> Result<()> {
        if count as u64 * least_bits > self.bytes.len() as u64 * 8 - u64::from(self.used) {
            return Err(Self::truncated());
        }
        self.usage.add_items(count, least_bits)
    }

    fn items<F: Binary>(&mut self, count: usize) -> Result<Vec<F::Value>> {
        self.expect_items(count, F::LEAST_BITS)?;
        // An element may be far larger in memory than in the input, so a long list grows as it is read.
        let mut items = Vec::with_capacity(count.min(65536 / size_of::<F::Value>().max(1)));
        for index in 0..count {
            items.push(F::read(self).map_err(|error| error.in_item(index))?);
        }
        Ok(items)
    }

    /// `insert` says whether the key was new.
    fn entries<K: Binary, V: Binary>(&mut self, mut insert: impl FnMut(K::Value, V::Value) -> bool) -> Result<()> {
        let count = self.count()?;
        self.expect_items(count, K::LEAST_BITS + V::LEAST_BITS)?;
        for index in 0..count {
            let key = K::read(self).map_err(|error| error.in_item(index))?;
            let value = V::read(self).map_err(|error| error.in_item(index))?;
            if !insert(key, value) {
                return Err(CodecError::duplicate().in_item(index));
            }
        }
        Ok(())
    }
}
{{/define}}
