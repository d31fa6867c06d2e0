pub type Result<T> = std::result::Result<T, CodecError>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input or a payload ends early.
    Truncated,
    /// The input is not of the right shape.
    Invalid,
    /// A number, time or duration is outside its type, or a value outside its bounds.
    Range,
    /// The type has no such member or variant.
    Unknown,
    /// A set or map has a key twice, or an open struct a field.
    Duplicate,
    /// A field that has no default is not there.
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
        Self {
            kind,
            path: String::new(),
            reason: reason.into(),
        }
    }

    pub fn unknown(what: &str, which: impl fmt::Debug) -> Self {
        Self::new(ErrorKind::Unknown, format!("there is no {what} {which:?}"))
    }

    #[cold]
    fn range(what: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Range, format!("{what} is out of range"))
    }

    fn duplicate() -> Self {
        Self::new(ErrorKind::Duplicate, "the key stands twice")
    }

    fn repeated(number: u32) -> Self {
        Self::new(
            ErrorKind::Duplicate,
            format!("the field {number} stands twice"),
        )
    }

    fn missing() -> Self {
        Self::new(ErrorKind::Missing, "the field is missing")
    }

    /// The path grows from its end, as the error is passed up.
    #[cold]
    fn in_field(mut self, name: &str) -> Self {
        let dot = if self.path.is_empty() || self.path.starts_with('[') {
            ""
        } else {
            "."
        };
        self.path = format!("{name}{dot}{}", self.path);
        self
    }

    #[cold]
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
