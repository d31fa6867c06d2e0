{{#define "rust/codec:runtime"}}
{{render "codec:checkMap"}}
use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, TryReserveError};
use std::fmt;
use std::hash::Hash;
use std::marker::PhantomData;
use std::time::{Duration, SystemTime};

{{render "runtime:errors"}}

{{render "runtime:_memory"}}

{{render "runtime:forms"}}

{{render "runtime:keys"}}

{{render "runtime:times"}}
{{#if (includes "binary" (codecs))}}

{{render "runtime:binary"}}

{{render "runtime:writer"}}

{{render "runtime:reader"}}

{{render "runtime:binaryScalars"}}

{{render "runtime:binaryContainers"}}
{{/if}}
{{#if (includes "json" (codecs))}}

{{render "runtime:json"}}

{{render "runtime:jsonScalars"}}

{{render "runtime:jsonContainers"}}

{{render "runtime:base64"}}

{{render "runtime:jsonTimes"}}
{{/if}}
{{/define}}

{{#define "rust/runtime:errors"}}
pub type Result<T> = std::result::Result<T, CodecError>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input or a payload ends early.
    Truncated,
    /// The input is not of the right shape.
    Invalid,
    /// A number, time or duration is outside its type.
    Range,
    /// The type has no such member or variant.
    Unknown,
    /// A set or map has a key twice.
    Duplicate,
    /// A JSON field that has no default is not there.
    Missing,
    /// A value is too large or too deep.
    Limit,
    /// The other side has another schema.
    Mismatch,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct CodecError {
    pub kind: ErrorKind,
    /// The way to the faulty value, as in `items[2].price`; empty for the whole.
    pub path: String,
    reason: String,
}

impl CodecError {
    #[cold]
    fn new(kind: ErrorKind, reason: impl Into<String>) -> Self {
        Self { kind, path: String::new(), reason: reason.into() }
    }

    pub fn unknown(what: &str, which: impl fmt::Debug) -> Self {
        Self::new(ErrorKind::Unknown, format!("there is no {what} {which:?}"))
    }

    fn range(what: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Range, format!("{what} is out of range"))
    }

    fn duplicate() -> Self {
        Self::new(ErrorKind::Duplicate, "the key stands twice")
    }

    /// The path grows from its end, as the error is passed up.
    fn in_field(mut self, name: &str) -> Self {
        let dot = if self.path.is_empty() || self.path.starts_with('[') { "" } else { "." };
        self.path = format!("{name}{dot}{}", self.path);
        self
    }

    fn in_item(self, place: impl fmt::Display) -> Self {
        self.in_field(&format!("[{place}]"))
    }
}

impl fmt::Display for CodecError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let colon = if self.path.is_empty() { "" } else { ": " };
        write!(formatter, "{}{colon}{}", self.path, self.reason)
    }
}

impl std::error::Error for CodecError {}
{{/define}}

{{#define "rust/runtime:_memory"}}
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
            BUDGET.set(self.0.zip(BUDGET.get()).map(|(withheld, left)| withheld + left));
        }
    }

    let outer = BUDGET.get();
    let granted = outer.map_or(bytes, |outer| outer.min(bytes));
    let _give_back = GiveBack(outer.map(|outer| outer - granted));
    BUDGET.set(Some(granted));
    work()
}

fn spend(bytes: usize) -> Result<()> {
    let Some(left) = BUDGET.get() else { return Ok(()) };
    let over = || CodecError::new(ErrorKind::Limit, "the value takes more memory than its budget");
    BUDGET.set(Some(left.checked_sub(bytes).ok_or_else(over)?));
    Ok(())
}

fn out_of_memory(_: TryReserveError) -> CodecError {
    CodecError::new(ErrorKind::Limit, "there is not enough memory")
}

/// A `Box` or a tree aborts if it cannot allocate, so now and then this tries first.
fn expect_memory(bytes: usize) -> Result<()> {
    let unchecked = UNCHECKED.get().saturating_add(bytes).saturating_add(32);
    UNCHECKED.set(if unchecked < MEMORY_STEP { unchecked } else { 0 });
    if unchecked >= MEMORY_STEP {
        let mut trial = Vec::<u8>::new();
        trial.try_reserve_exact(bytes.saturating_add(4 * MEMORY_STEP)).map_err(out_of_memory)?;
        std::hint::black_box(trial);
    }
    Ok(())
}

/// Comes before a decoder allocates so many bytes.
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
    items.try_into().map_err(|_| CodecError::new(ErrorKind::Invalid, "the array has another length"))
}

/// A set or map that is being read.
trait Table<K, V>: Default {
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
{{/define}}
