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
    #[inline]
    pub fn enter(&mut self) -> Result<()> {
        self.usage.check_depth()?;
        self.usage.depth += 1;
        Ok(())
    }

    #[inline]
    pub fn leave(&mut self) {
        self.usage.depth -= 1;
        self.align();
    }

    #[inline(always)]
    pub fn field<F: Binary>(&mut self, name: &str) -> Result<F::Value> {
        F::read(self).map_err(|error| error.in_field(name))
    }

    /// A union's number, and the bytes of its payload.
    #[inline]
    pub fn variant(&mut self) -> Result<(u16, &'a [u8])> {
        self.usage.check_depth()?;
        self.numbered(16)
            .map(|(number, payload)| (number as u16, payload))
    }

    /// The number and the payload of a variant, or of a field of an open struct.
    #[inline(always)]
    fn numbered(&mut self, width: u32) -> Result<(u32, &'a [u8])> {
        self.align();
        match *self.bytes {
            [number @ ..0x80, length @ ..0x80, ref rest @ ..] if rest.len() >= length.into() => {
                let payload;
                (payload, self.bytes) = rest.split_at(length.into());
                Ok((number.into(), payload))
            }
            _ => self.long_numbered(width),
        }
    }

    #[inline(never)]
    fn long_numbered(&mut self, width: u32) -> Result<(u32, &'a [u8])> {
        Ok((self.leb(width)? as u32, self.sized()?))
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

    #[cold]
    fn truncated() -> CodecError {
        CodecError::new(ErrorKind::Truncated, "the input ends early")
    }

    #[inline]
    fn align(&mut self) {
        if self.used > 0 {
            self.bytes = &self.bytes[1..];
            self.used = 0;
        }
    }

    #[inline(always)]
    fn bits(&mut self, count: u32) -> Result<u64> {
        let end = self.used + count;
        let (whole, rest) = (end as usize / 8, end % 8);
        let bits = match self.bytes.first_chunk() {
            Some(word) if count <= 56 => u64::from_le_bytes(*word) >> (self.used % 8),
            _ => {
                let bytes = self
                    .bytes
                    .get(..end.div_ceil(8) as usize)
                    .ok_or_else(Self::truncated)?;
                let bits = bytes
                    .iter()
                    .rfold(0, |bits, &byte| bits << 8 | u128::from(byte));
                (bits >> (self.used % 8)) as u64
            }
        };
        (self.bytes, self.used) = (&self.bytes[whole..], rest);
        Ok(bits & (u64::MAX >> (64 - count)))
    }

    /// The value after the bit of an optional or a result.
    #[inline]
    fn after_bit<F: Binary>(&mut self) -> Result<F::Value> {
        if !F::PACKED {
            self.align();
        }
        F::read(self)
    }

    #[inline(always)]
    fn number(&mut self, width: Width) -> Result<i128> {
        Ok(width.wrap(self.bits(width.bits)?.into()))
    }

    #[inline]
    fn raw(&mut self, length: usize) -> Result<&'a [u8]> {
        self.align();
        let (bytes, rest) = self
            .bytes
            .split_at_checked(length)
            .ok_or_else(Self::truncated)?;
        self.bytes = rest;
        Ok(bytes)
    }

    #[inline]
    fn fixed<const N: usize>(&mut self) -> Result<[u8; N]> {
        let mut bytes = [0; N];
        bytes.copy_from_slice(self.raw(N)?);
        Ok(bytes)
    }

    /// An unsigned number of at most `width` bits.
    #[inline(always)]
    fn leb(&mut self, width: u32) -> Result<u64> {
        self.align();
        let mut number = 0;
        for index in 0..width.div_ceil(7) {
            let Some(&byte) = self.bytes.get(index as usize) else {
                return Err(Self::truncated());
            };
            let (digit, shift) = (u64::from(byte & 0x7f), 7 * index);
            if width - shift < 7 && digit >> (width - shift) != 0 {
                break;
            }
            number |= digit << shift;
            if byte == 0 && index > 0 {
                return Err(CodecError::new(
                    ErrorKind::Invalid,
                    "the number has a needless byte",
                ));
            }
            if byte < 0x80 {
                self.bytes = &self.bytes[index as usize + 1..];
                return Ok(number);
            }
        }
        Err(CodecError::range("the number"))
    }

    #[inline(always)]
    fn sized(&mut self) -> Result<&'a [u8]> {
        let length = self.leb(32)? as usize;
        self.raw(within(MAX_BYTES, length, "bytes")?)
    }

    /// Checks that the rest of the input can hold so many elements.
    #[inline]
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
