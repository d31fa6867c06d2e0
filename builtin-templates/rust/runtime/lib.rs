// next:omit
//! The output has these files as one module, and so does this crate, which is for the compiler and editors.
// next:end
use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, TryReserveError};
use std::fmt;
use std::hash::Hash;
use std::marker::PhantomData;
use std::time::{Duration, SystemTime};
// next:omit

include!("errors.rs");
include!("memory.rs");
include!("forms.rs");
include!("keys.rs");
include!("times.rs");
include!("bounds.rs");
include!("binary.rs");
include!("writer.rs");
include!("reader.rs");
include!("binary_scalars.rs");
include!("binary_containers.rs");
include!("binary_open.rs");
include!("streams.rs");
include!("json.rs");
include!("json_scalars.rs");
include!("json_any.rs");
include!("json_containers.rs");
include!("json_open.rs");
include!("base64.rs");
include!("json_times.rs");
// next:end
