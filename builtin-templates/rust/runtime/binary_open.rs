/// Writes the fields of an open struct, with the unknown ones among them.
#[derive(Debug)]
pub struct FieldWriter<'a> {
    writer: &'a mut Writer,
    /// Those that are still to come, the next one last.
    unknown: Vec<(&'a u32, &'a Vec<u8>)>,
    start: usize,
    count: usize,
}

impl<'a> FieldWriter<'a> {
    #[inline(always)]
    pub fn start<T>(writer: &'a mut Writer, unknown: &'a Option<T>) -> Result<Self>
    where
        &'a T: IntoIterator<Item = (&'a u32, &'a Vec<u8>)>,
    {
        writer.enter()?;
        let mut unknown = match unknown {
            Some(fields) => in_order(fields)?,
            None => Vec::new(),
        };
        unknown.reverse();
        Ok(Self {
            start: writer.reserve(),
            count: unknown.len(),
            writer,
            unknown,
        })
    }

    #[inline(always)]
    pub fn field<F: Binary>(&mut self, number: u32, name: &str, value: &F::Value) -> Result<()> {
        if F::is_left_out(value) {
            return Ok(());
        }
        if !self.unknown.is_empty() {
            self.unknown_before(number, name)?;
        }
        self.count += 1;
        self.writer
            .numbered(number, |writer| F::write_present(value, writer))
            .map_err(|error| error.in_field(name))
    }

    #[inline(always)]
    pub fn finish(&mut self) -> Result<()> {
        if !self.unknown.is_empty() {
            self.unknown_before(u32::MAX, "")?;
        }
        self.writer
            .fill_in(self.start, within(MAX_ITEMS, self.count, "fields")?);
        self.writer.leave();
        Ok(())
    }

    #[cold]
    fn unknown_before(&mut self, known: u32, name: &str) -> Result<()> {
        while let Some(&(&number, data)) = self.unknown.last().filter(|field| *field.0 <= known) {
            if number == known {
                return Err(CodecError::repeated(number).in_field(name));
            }
            self.writer.leb(number.into());
            self.writer.sized(data)?;
            self.unknown.pop();
        }
        Ok(())
    }
}

/// Reads the fields of an open struct, in the order in which they come.
#[derive(Debug)]
pub struct FieldReader<'a, 'b> {
    reader: &'b mut Reader<'a>,
    left: usize,
    number: u32,
    payload: &'a [u8],
}

impl<'a, 'b> FieldReader<'a, 'b> {
    #[inline(always)]
    pub fn start(reader: &'b mut Reader<'a>) -> Result<Self> {
        reader.enter()?;
        Ok(Self {
            left: reader.count(16)?,
            reader,
            number: 0,
            payload: &[],
        })
    }

    /// Moves on to the next field, or to the end of the struct.
    #[inline(always)]
    pub fn advance(&mut self) -> Result<Option<u32>> {
        if self.left == 0 {
            self.reader.leave();
            return Ok(None);
        }
        self.left -= 1;
        (self.number, self.payload) = self.reader.numbered(NUMBER_BITS)?;
        Ok(Some(self.number))
    }

    #[inline(always)]
    pub fn field<F: Binary>(&mut self, name: &str, slot: &mut Option<F::Value>) -> Result<()> {
        if slot.is_some() {
            return Err(CodecError::repeated(self.number).in_field(name));
        }
        let rest = std::mem::replace(&mut self.reader.bytes, self.payload);
        *slot = Some(F::read_present(self.reader).map_err(|error| error.in_field(name))?);
        (self.reader.bytes, self.reader.used) = (rest, 0);
        Ok(())
    }

    pub fn keep<T: Table<u32, Vec<u8>>>(&self, unknown: &mut Option<T>) -> Result<()> {
        keep(unknown, self.number, self.payload)
    }
}

/// The value of a field that has no default, once all have been read.
#[inline]
pub fn found<F: Binary>(name: &str, slot: Option<F::Value>) -> Result<F::Value> {
    slot.or_else(F::left_out)
        .ok_or_else(|| CodecError::missing().in_field(name))
}

#[inline]
pub fn found_or<T>(slot: Option<T>, default: impl FnOnce() -> T) -> T {
    slot.unwrap_or_else(default)
}
