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
        Self {
            bytes,
            used: 0,
            usage: Usage::default(),
        }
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

    /// The payload of a variant that the union does not name.
    pub fn unrecognized(&self, data: &[u8]) -> Result<Vec<u8>> {
        allocate(data.len()).map(|()| data.to_vec())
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
        Ok(if is_negative {
            bits - (1 << width.bits)
        } else {
            bits
        })
    }

    fn raw(&mut self, length: usize) -> Result<&'a [u8]> {
        self.align();
        let (bytes, rest) = self
            .bytes
            .split_at_checked(length)
            .ok_or_else(Self::truncated)?;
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
                return Err(CodecError::new(
                    ErrorKind::Invalid,
                    "the number has a needless byte",
                ));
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

    /// Checks that the rest of the input can hold so many elements.
    fn count(&mut self, least_bits: u64) -> Result<usize> {
        let count = within(MAX_ITEMS, self.leb(32)? as usize, "elements")?;
        if count as u64 * least_bits > self.bytes.len() as u64 * 8 {
            return Err(Self::truncated());
        }
        Ok(count)
    }

    fn items<F: Binary>(&mut self, count: usize) -> Result<Vec<F::Value>> {
        if F::LEAST_BITS > 0 || count == 0 {
            return list_of(count, |index| {
                F::read(self).map_err(|error| error.in_item(index))
            });
        }
        // Elements that take no bits are all alike, so the first tells how many more of them each holds.
        let before = self.usage.empty_items;
        F::read(self).map_err(|error| error.in_item(0))?;
        let inner = self.usage.empty_items - before;
        self.usage
            .add_empty_items(inner.saturating_mul(count - 1).saturating_add(count))?;
        list_of(count, |_| F::read(&mut Reader::new(&[])))
    }

    fn table<K: Binary, V: Binary, T: Table<K::Value, V::Value>>(&mut self) -> Result<T> {
        let mut table = T::default();
        for index in 0..self.count(least_bits(K::LEAST_BITS + V::LEAST_BITS, &[]))? {
            let added = K::read(self).and_then(|key| table.add(key, || V::read(self)));
            added.map_err(|error| error.in_item(index))?;
        }
        Ok(table)
    }
}
