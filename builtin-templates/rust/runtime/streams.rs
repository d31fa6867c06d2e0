/// An integer of `N` bits that is its struct's delta field number `I`, from 0.
pub struct Delta<F, const N: u32, const I: usize>(PhantomData<F>);

impl Usage {
    /// Only the outermost struct's fields carry state.
    fn last(&self, index: usize) -> i128 {
        self.last
            .get(index)
            .filter(|_| self.depth == 1)
            .map_or(0, |last| *last)
    }
}

impl<F: Binary<Value: Integer>, const N: u32, const I: usize> Binary for Delta<F, N, I> {
    type Value = F::Value;
    const LEAST_BITS: u64 = F::LEAST_BITS;

    fn write(value: &F::Value, writer: &mut Writer) -> Result<()> {
        let width = Width::of::<F::Value>(N);
        let difference = width.check((*value).into())? - writer.usage.last(I);
        F::write(&Integer::narrow(width.wrap(difference))?, writer)
    }

    fn read(reader: &mut Reader<'_>) -> Result<F::Value> {
        let sum = F::read(reader)?.into() + reader.usage.last(I);
        Integer::narrow(Width::of::<F::Value>(N).wrap(sum))
    }
}

/// A struct that has delta fields.
pub trait Streamed: Binary<Value = Self> {
    fn deltas(&self) -> impl IntoIterator<Item = i128>;
}

macro_rules! stream_ends {
    ($($(#[$doc:meta])* $end:ident),*) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone)]
        pub struct $end<T> {
            last: Vec<i128>,
            of: PhantomData<T>,
        }

        impl<T> Default for $end<T> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<T> $end<T> {
            pub const fn new() -> Self {
                Self { last: Vec::new(), of: PhantomData }
            }

            /// Starts a new stream.
            pub fn reset(&mut self) {
                self.last.clear();
            }
        }
    )*};
}

stream_ends!(
    /// Writes each message as it differs from the one before.
    Encoder,
    /// Reads what an [`Encoder`] writes.
    Decoder
);

impl<T: Streamed> Encoder<T> {
    /// An error leaves the encoder as it was.
    pub fn encode(&mut self, value: &T) -> Result<Vec<u8>> {
        let mut writer = Writer::default();
        writer.usage.last = std::mem::take(&mut self.last);
        let written = writer.message::<T>(value);
        self.last = writer.usage.last;
        written.inspect(|_| {
            self.reset();
            self.last.extend(value.deltas());
        })
    }
}

impl<T: Streamed> Decoder<T> {
    /// An error leaves the decoder as it was.
    pub fn decode(&mut self, bytes: &[u8]) -> Result<T> {
        let mut reader = Reader::new(bytes);
        reader.usage.last = std::mem::take(&mut self.last);
        let read = T::read(&mut reader);
        self.last = reader.usage.last;
        read.inspect(|value| {
            self.reset();
            self.last.extend(value.deltas());
        })
    }
}
