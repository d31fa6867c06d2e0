/// A form in JSON.
pub trait Json {
    type Value;

    fn format(value: &Self::Value) -> Result<Node>;

    fn parse(json: &serde_json::Value) -> Result<Self::Value>;

    /// From the key of an object, which is a string whatever the value would be.
    fn parse_key(key: &str) -> Result<Self::Value> {
        Self::parse(&key.into())
    }

    /// Whether a field with this value is left out.
    fn is_absent(_value: &Self::Value) -> bool {
        false
    }

    /// What a field that is left out reads as.
    fn absent() -> Option<Self::Value> {
        None
    }

    /// The count of a list or map, if the JSON has its shape.
    fn count(_json: &serde_json::Value) -> Option<usize> {
        None
    }
}

impl<F: Json> Of<F> {
    pub fn to_json(value: &F::Value) -> Result<String> {
        serde_json::to_string(&F::format(value)?).map_err(not_json)
    }

    pub fn from_json(text: &str) -> Result<F::Value> {
        // About what the parser allocates.
        allocate(text.len() + 64 * text.bytes().filter(|byte| b",[{".contains(byte)).count())?;
        let json = serde_json::from_str(text).map_err(not_json)?;
        minding_integers(text, || F::parse(&json))
    }

    /// For `#[serde(with = "…")]`.
    pub fn serialize<S: serde::Serializer>(
        value: &F::Value,
        serializer: S,
    ) -> std::result::Result<S::Ok, S::Error> {
        serde::Serialize::serialize(
            &F::format(value).map_err(serde::ser::Error::custom)?,
            serializer,
        )
    }

    pub fn deserialize<'de, D: serde::Deserializer<'de>>(
        deserializer: D,
    ) -> std::result::Result<F::Value, D::Error> {
        F::parse(&serde::Deserialize::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}

fn not_json(error: serde_json::Error) -> CodecError {
    CodecError::new(ErrorKind::Invalid, error.to_string())
}

pub fn serialize<T, S>(value: &T, serializer: S) -> std::result::Result<S::Ok, S::Error>
where
    T: Json<Value = T>,
    S: serde::Serializer,
{
    Of::<T>::serialize(value, serializer)
}

pub fn deserialize<'de, T, D>(deserializer: D) -> std::result::Result<T, D::Error>
where
    T: Json<Value = T>,
    D: serde::Deserializer<'de>,
{
    Of::<T>::deserialize(deserializer)
}

/// JSON on its way out. Unlike `serde_json::Value`, it keeps the order of keys.
#[derive(Debug)]
pub enum Node {
    Plain(serde_json::Value),
    Array(Vec<Node>),
    Object(Vec<(String, Node)>),
}

impl Node {
    pub fn object<const N: usize>(fields: [Option<(String, Node)>; N]) -> Self {
        Self::Object(fields.into_iter().flatten().collect())
    }

    fn plain(value: impl Into<serde_json::Value>) -> Self {
        Self::Plain(value.into())
    }

    fn into_key(self) -> String {
        match self {
            Self::Plain(serde_json::Value::String(text)) => text,
            Self::Plain(other) => other.to_string(),
            _ => unreachable!("a key is a bool, an integer, a string or an enum"),
        }
    }
}

impl serde::Serialize for Node {
    fn serialize<S: serde::Serializer>(
        &self,
        serializer: S,
    ) -> std::result::Result<S::Ok, S::Error> {
        match self {
            Self::Plain(value) => value.serialize(serializer),
            Self::Array(items) => serializer.collect_seq(items),
            Self::Object(entries) => {
                serializer.collect_map(entries.iter().map(|(key, node)| (key, node)))
            }
        }
    }
}

pub fn format_field<F: Json>(name: &str, value: &F::Value) -> Result<Option<(String, Node)>> {
    if F::is_absent(value) {
        return Ok(None);
    }
    Ok(Some((
        name.to_owned(),
        F::format(value).map_err(|error| error.in_field(name))?,
    )))
}

pub fn format_item<F: Json>(index: usize, value: &F::Value) -> Result<Node> {
    F::format(value).map_err(|error| error.in_item(index))
}

pub fn format_variant<F: Json>(name: &str, payload: &F::Value) -> Result<Node> {
    let payload = F::format(payload).map_err(|error| error.in_field(name))?;
    Ok(Node::Object(vec![(name.to_owned(), payload)]))
}

const UNKNOWN: &str = "$unknown";

fn format_payload(number: u32, data: &[u8]) -> Node {
    Node::Object(vec![
        ("number".to_owned(), Node::plain(number)),
        ("data".to_owned(), Node::plain(to_base64(data))),
    ])
}

fn parse_payload<F: Json>(json: &serde_json::Value) -> Result<(F::Value, Vec<u8>)> {
    let fields = Fields::of(json)?;
    Ok((fields.get::<F>("number")?, fields.get::<Bytes>("data")?))
}

pub fn format_unrecognized(number: u16, data: &[u8]) -> Result<Node> {
    Ok(Node::Object(vec![(
        UNKNOWN.to_owned(),
        format_payload(number.into(), data),
    )]))
}

fn expected(what: &str) -> CodecError {
    CodecError::new(ErrorKind::Invalid, format!("expected {what}"))
}

/// The fields of a struct that is being read.
pub struct Fields<'a>(&'a serde_json::Map<String, serde_json::Value>);

impl<'a> Fields<'a> {
    pub fn of(json: &'a serde_json::Value) -> Result<Self> {
        json.as_object()
            .map(Self)
            .ok_or_else(|| expected("an object"))
    }

    pub fn get<F: Json>(&self, name: &str) -> Result<F::Value> {
        let value = match self.0.get(name) {
            Some(json) => F::parse(json),
            None => F::absent().ok_or_else(CodecError::missing),
        };
        value.map_err(|error| error.in_field(name))
    }

    pub fn get_or<F: Json>(
        &self,
        name: &str,
        default: impl FnOnce() -> F::Value,
    ) -> Result<F::Value> {
        if self.0.contains_key(name) {
            self.get::<F>(name)
        } else {
            Ok(default())
        }
    }
}

/// The elements of an array that is being read.
pub struct Items<'a>(&'a [serde_json::Value]);

impl<'a> Items<'a> {
    fn of(json: &'a serde_json::Value) -> Result<Self> {
        json.as_array()
            .map(|items| Self(items))
            .ok_or_else(|| expected("an array"))
    }

    pub fn exactly(count: usize, json: &'a serde_json::Value) -> Result<Self> {
        let items = Self::of(json)?;
        if items.0.len() == count {
            Ok(items)
        } else {
            Err(expected(&format!("an array of {count}")))
        }
    }

    pub fn get<F: Json>(&self, index: usize) -> Result<F::Value> {
        F::parse(&self.0[index]).map_err(|error| error.in_item(index))
    }

    fn all<F: Json>(&self) -> Result<Vec<F::Value>> {
        list_of(self.0.len(), |index| self.get::<F>(index))
    }
}

/// The one key of a union that is being read.
pub struct Variant<'a> {
    pub name: &'a str,
    json: &'a serde_json::Value,
}

impl<'a> Variant<'a> {
    pub fn of(json: &'a serde_json::Value) -> Result<Self> {
        let mut entries = Fields::of(json)?.0.iter();
        match (entries.next(), entries.next()) {
            (Some((name, json)), None) => Ok(Self { name, json }),
            _ => Err(expected("an object with one key")),
        }
    }

    pub fn payload<F: Json>(&self) -> Result<F::Value> {
        F::parse(self.json).map_err(|error| error.in_field(self.name))
    }

    pub fn unrecognized(&self) -> Result<(u16, Vec<u8>)> {
        parse_payload::<u16>(self.json).map_err(|error| error.in_field(self.name))
    }
}
