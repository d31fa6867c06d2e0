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

    #[inline(always)]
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

    #[inline(always)]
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
    #[inline(always)]
    fn numbered(
        &mut self,
        number: u32,
        payload: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        if number < 0x80 {
            self.raw(&[number as u8, 0]);
        } else {
            self.leb(number.into());
            self.reserve();
        }
        let start = self.bytes.len();
        payload(self)?;
        self.fill_in(start, within(MAX_BYTES, self.bytes.len() - start, "bytes")?);
        Ok(())
    }

    #[inline(always)]
    fn bits(&mut self, bits: u64, count: u32) {
        let mut bits = bits & (u64::MAX >> (64 - count));
        if let (1.., Some(last)) = (self.free, self.bytes.last_mut()) {
            *last |= (bits << (8 - self.free)) as u8;
            bits >>= self.free;
        }
        let more = count.saturating_sub(self.free).div_ceil(8);
        self.lowest(bits, more as usize);
        self.free = self.free + 8 * more - count;
    }

    /// So many of a word's bytes. Writing all eight takes less time than counting them.
    #[inline(always)]
    fn lowest(&mut self, word: u64, count: usize) {
        let end = self.bytes.len() + count;
        self.bytes.extend_from_slice(&word.to_le_bytes());
        self.bytes.truncate(end);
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

    #[inline(always)]
    fn number(&mut self, number: i128, width: Width) -> Result<()> {
        self.bits(width.check(number)? as u64, width.bits);
        Ok(())
    }

    #[inline]
    fn raw(&mut self, bytes: &[u8]) {
        self.align();
        self.bytes.extend_from_slice(bytes);
    }

    #[inline(always)]
    fn leb(&mut self, mut number: u64) {
        self.align();
        let (mut word, mut count) = (0, 0);
        while number >= 0x80 {
            word |= (number & 0x7f | 0x80) << (8 * count);
            (number, count) = (number >> 7, count + 1);
            if count == 8 {
                self.lowest(word, count);
                (word, count) = (0, 0);
            }
        }
        self.lowest(word | number << (8 * count), count + 1);
    }

    #[inline(always)]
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
