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

    pub fn variant<F: Binary>(
        &mut self,
        number: u16,
        name: &str,
        payload: &F::Value,
    ) -> Result<()> {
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
