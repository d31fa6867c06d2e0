#[derive(Debug, Default)]
pub struct Writer {
    bytes: Vec<u8>,
    /// How many bits of the last byte are still free.
    free: u32,
    usage: Usage,
}

impl Writer {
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

    #[inline]
    pub fn field<F: Binary>(&mut self, name: &str, value: &F::Value) -> Result<()> {
        F::write(value, self).map_err(|error| error.in_field(name))
    }

    pub fn variant<F: Binary>(
        &mut self,
        number: u16,
        name: &str,
        payload: &F::Value,
    ) -> Result<()> {
        self.enter()?;
        self.numbered(number.into(), |writer| F::write(payload, writer))
            .map_err(|error| error.in_field(name))?;
        self.leave();
        Ok(())
    }

    pub fn unrecognized(&mut self, number: u16, data: &[u8]) -> Result<()> {
        self.usage.check_depth()?;
        self.leb(number.into());
        self.sized(data)
    }

    #[inline]
    fn align(&mut self) {
        self.free = 0;
    }

    fn message<F: Binary>(&mut self, value: &F::Value) -> Result<Vec<u8>> {
        self.bytes = Vec::with_capacity(256);
        F::write(value, self)?;
        if self.bytes.is_empty() {
            self.bytes.push(0);
        }
        Ok(std::mem::take(&mut self.bytes))
    }

    /// Leaves one byte for a count of what follows, and gives where that starts.
    #[inline]
    fn reserve(&mut self) -> usize {
        self.leb(0);
        self.bytes.len()
    }

    #[inline]
    fn fill_in(&mut self, start: usize, count: usize) {
        self.align();
        if count < 0x80 {
            self.bytes[start - 1] = count as u8;
        } else {
            self.widen(start, count);
        }
    }

    #[inline(never)]
    fn widen(&mut self, start: usize, count: usize) {
        let end = self.bytes.len();
        self.bytes[start - 1] = count as u8 | 0x80;
        self.leb(count as u64 >> 7);
        let more = self.bytes.len() - end;
        self.bytes[start..].rotate_right(more);
    }

    /// A variant, or a field of an open struct.
    #[inline]
    fn numbered(
        &mut self,
        number: u32,
        payload: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        self.leb(number.into());
        let start = self.reserve();
        payload(self)?;
        self.fill_in(start, within(MAX_BYTES, self.bytes.len() - start, "bytes")?);
        Ok(())
    }

    #[inline]
    fn bits(&mut self, bits: u64, count: u32) {
        let mut bits = bits & (u64::MAX >> (64 - count));
        if let (1.., Some(last)) = (self.free, self.bytes.last_mut()) {
            *last |= (bits << (8 - self.free)) as u8;
            bits >>= self.free;
        }
        let more = count.saturating_sub(self.free).div_ceil(8);
        for _ in 0..more {
            self.bytes.push(bits as u8);
            bits >>= 8;
        }
        self.free = self.free + 8 * more - count;
    }

    /// The bit of an optional or a result, and the value after it.
    #[inline]
    fn after_bit<F: Binary>(&mut self, bit: bool, value: &F::Value) -> Result<()> {
        self.bits(bit.into(), 1);
        if !F::PACKED {
            self.align();
        }
        F::write(value, self)
    }

    #[inline]
    fn number(&mut self, number: i128, width: Width) -> Result<()> {
        self.bits(width.check(number)? as u64, width.bits);
        Ok(())
    }

    #[inline]
    fn raw(&mut self, bytes: &[u8]) {
        self.align();
        self.bytes.extend_from_slice(bytes);
    }

    #[inline]
    fn leb(&mut self, mut number: u64) {
        self.align();
        while number >= 0x80 {
            self.bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.bytes.push(number as u8);
    }

    #[inline]
    fn sized(&mut self, bytes: &[u8]) -> Result<()> {
        self.leb(within(MAX_BYTES, bytes.len(), "bytes")? as u64);
        self.raw(bytes);
        Ok(())
    }

    #[inline]
    fn count(&mut self, count: usize) -> Result<()> {
        self.leb(within(MAX_ITEMS, count, "elements")? as u64);
        Ok(())
    }

    fn items<F: Binary>(&mut self, items: &[F::Value]) -> Result<()> {
        if F::LEAST_BITS == 0 {
            self.usage.add_empty_items(items.len())?;
        }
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
