/// How much may be allocated between two looks at whether there is more.
const MEMORY_STEP: usize = 1 << 20;

thread_local! {
    /// How many more bytes decoders may take, while `with_budget` runs.
    static BUDGET: Cell<Option<usize>> = const { Cell::new(None) };
    /// How many they have taken since the last look.
    static UNCHECKED: Cell<usize> = const { Cell::new(0) };
}

/// What `work` decodes on this thread fails with `Limit` once it takes about so many bytes.
pub fn with_budget<T>(bytes: usize, work: impl FnOnce() -> T) -> T {
    /// Also after a panic.
    struct GiveBack(Option<usize>);

    impl Drop for GiveBack {
        fn drop(&mut self) {
            BUDGET.set(
                self.0
                    .zip(BUDGET.get())
                    .map(|(withheld, left)| withheld + left),
            );
        }
    }

    let outer = BUDGET.get();
    let granted = outer.map_or(bytes, |outer| outer.min(bytes));
    let _give_back = GiveBack(outer.map(|outer| outer - granted));
    BUDGET.set(Some(granted));
    work()
}

#[inline]
fn spend(bytes: usize) -> Result<()> {
    let Some(left) = BUDGET.get() else {
        return Ok(());
    };
    let over = || {
        CodecError::new(
            ErrorKind::Limit,
            "the value takes more memory than its budget",
        )
    };
    BUDGET.set(Some(left.checked_sub(bytes).ok_or_else(over)?));
    Ok(())
}

fn out_of_memory(_: TryReserveError) -> CodecError {
    CodecError::new(ErrorKind::Limit, "there is not enough memory")
}

/// A `Box` or a tree aborts if it cannot allocate, so now and then this tries first.
#[inline]
fn expect_memory(bytes: usize) -> Result<()> {
    let unchecked = UNCHECKED.get().saturating_add(bytes).saturating_add(32);
    UNCHECKED.set(if unchecked < MEMORY_STEP {
        unchecked
    } else {
        0
    });
    if unchecked >= MEMORY_STEP {
        let mut trial = Vec::<u8>::new();
        trial
            .try_reserve_exact(bytes.saturating_add(4 * MEMORY_STEP))
            .map_err(out_of_memory)?;
        std::hint::black_box(trial);
    }
    Ok(())
}

/// Comes before a decoder allocates so many bytes.
#[inline]
fn allocate(bytes: usize) -> Result<()> {
    spend(bytes)?;
    expect_memory(bytes)
}

fn boxed<T>(make: impl FnOnce() -> Result<T>) -> Result<Box<T>> {
    allocate(size_of::<T>())?;
    make().map(Box::new)
}

/// An element may be far larger in memory than in the input, so a long list grows as it is read.
fn list_of<T>(count: usize, mut item: impl FnMut(usize) -> Result<T>) -> Result<Vec<T>> {
    spend(count.saturating_mul(size_of::<T>()))?;
    let mut items = Vec::new();
    for index in 0..count {
        if index == items.capacity() {
            let more = (count - index).min(index + 1 + 65536 / size_of::<T>().max(1));
            expect_memory(more * size_of::<T>())?;
            items.try_reserve_exact(more).map_err(out_of_memory)?;
        }
        items.push(item(index)?);
    }
    Ok(items)
}

/// A list that is known to have the array's length, as that array or its `Box`.
fn array_of<T, A: TryFrom<Vec<T>>>(items: Vec<T>) -> Result<A> {
    items
        .try_into()
        .map_err(|_| CodecError::new(ErrorKind::Invalid, "the array has another length"))
}

/// A set or map that is being read.
pub trait Table<K, V>: Default {
    fn has(&self, key: &K) -> bool;

    fn put(&mut self, key: K, value: V) -> Result<()>;

    fn add(&mut self, key: K, value: impl FnOnce() -> Result<V>) -> Result<()> {
        if self.has(&key) {
            return Err(CodecError::duplicate());
        }
        // About half of a table is empty.
        allocate(2 * size_of::<(K, V)>())?;
        self.put(key, value()?)
    }
}

macro_rules! tables {
    ($set:ident, $map:ident $(, $reserve:ident)?) => {
        impl<K: Key> Table<K, ()> for $set<K> {
            fn has(&self, key: &K) -> bool {
                self.contains(key)
            }

            fn put(&mut self, key: K, (): ()) -> Result<()> {
                $(self.$reserve(1).map_err(out_of_memory)?;)?
                self.insert(key);
                Ok(())
            }
        }

        impl<K: Key, V> Table<K, V> for $map<K, V> {
            fn has(&self, key: &K) -> bool {
                self.contains_key(key)
            }

            fn put(&mut self, key: K, value: V) -> Result<()> {
                $(self.$reserve(1).map_err(out_of_memory)?;)?
                self.insert(key, value);
                Ok(())
            }
        }
    };
}

tables!(HashSet, HashMap, try_reserve);
tables!(BTreeSet, BTreeMap);

/// The bits of a field's number.
const NUMBER_BITS: u32 = 29;

/// Adds to the fields that an open struct does not know.
fn keep<T: Table<u32, Vec<u8>>>(unknown: &mut Option<T>, number: u32, data: &[u8]) -> Result<()> {
    let table = unknown.get_or_insert_with(T::default);
    if table.has(&number) {
        return Err(CodecError::repeated(number));
    }
    table.add(number, || allocate(data.len()).map(|()| data.to_vec()))
}

/// Those fields, in the order of their numbers.
fn in_order<'a>(
    unknown: impl IntoIterator<Item = (&'a u32, &'a Vec<u8>)>,
) -> Result<Vec<(&'a u32, &'a Vec<u8>)>> {
    let fields = ascending(unknown.into_iter())?;
    if let Some((number, _)) = fields.last() {
        Width::unsigned(NUMBER_BITS).check((**number).into())?;
    }
    Ok(fields)
}
