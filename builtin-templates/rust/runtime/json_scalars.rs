/// Beyond this, a reader that holds numbers as floats loses digits.
const MAX_SAFE_INTEGER: i128 = (1 << 53) - 1;

fn text_of(json: &serde_json::Value) -> Result<&str> {
    json.as_str().ok_or_else(|| expected("a string"))
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_decimal(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text);
    is_digits(digits) && (text == "0" || !digits.starts_with('0'))
}

fn parse_decimal(text: &str) -> Result<i128> {
    if !is_decimal(text) {
        return Err(expected("an integer"));
    }
    text.parse().map_err(|_| CodecError::range("the number"))
}

fn parse_integer(json: &serde_json::Value, takes_text: bool) -> Result<i128> {
    match (json.as_f64(), json.as_str()) {
        (Some(number), _) if number.abs() > MAX_SAFE_INTEGER as f64 => Err(CodecError::range(json)),
        (Some(number), _) if number.fract() == 0.0 => Ok(number as i128),
        (_, Some(text)) if takes_text => parse_decimal(text),
        _ => Err(expected("an integer")),
    }
}

impl<T: Integer, const N: u32> Json for Bits<T, N> {
    type Value = T;

    fn format(value: &T) -> Result<Node> {
        let number = Width::of::<T>(N).check((*value).into())?;
        Ok(if N > 32 {
            Node::plain(number.to_string())
        } else {
            Node::plain(number as i64)
        })
    }

    fn parse(json: &serde_json::Value) -> Result<T> {
        T::narrow(Width::of::<T>(N).check(parse_integer(json, N > 32)?)?)
    }

    fn parse_key(key: &str) -> Result<T> {
        T::narrow(Width::of::<T>(N).check(parse_decimal(key)?)?)
    }
}

macro_rules! json_integers {
    ($($integer:ty: $bits:literal),*) => {$(
        impl Json for $integer {
            type Value = Self;

            fn format(value: &Self) -> Result<Node> {
                Bits::<Self, $bits>::format(value)
            }

            fn parse(json: &serde_json::Value) -> Result<Self> {
                Bits::<Self, $bits>::parse(json)
            }

            fn parse_key(key: &str) -> Result<Self> {
                Bits::<Self, $bits>::parse_key(key)
            }
        }
    )*};
}

json_integers!(u8: 8, u16: 16, u32: 32, u64: 64, i8: 8, i16: 16, i32: 32, i64: 64);

impl Json for f64 {
    type Value = Self;

    fn format(value: &Self) -> Result<Node> {
        Ok(match *value {
            Self::INFINITY => Node::plain("Infinity"),
            Self::NEG_INFINITY => Node::plain("-Infinity"),
            number if number.is_nan() => Node::plain("NaN"),
            number => Node::plain(number),
        })
    }

    fn parse(json: &serde_json::Value) -> Result<Self> {
        match json.as_str() {
            Some("Infinity") => Ok(Self::INFINITY),
            Some("-Infinity") => Ok(Self::NEG_INFINITY),
            Some("NaN") => Ok(Self::NAN),
            _ => json.as_f64().ok_or_else(|| expected("a number")),
        }
    }
}

/// The `f64` with the fewest digits that rounds to the value.
fn shortest(value: f32) -> f64 {
    let exact = f64::from(value);
    // What needs fewer than six digits comes out the same, unless it is subnormal.
    let places = if value.is_normal() { 5..9 } else { 0..9 };
    // More numbers round to a power of two from above than from below.
    let aims = [exact, exact + exact / f64::from(1 << 26)];
    let rounded =
        places.flat_map(|places| aims.into_iter().map(move |aim| format!("{aim:.places$e}")));
    rounded
        .filter_map(|text| text.parse().ok())
        .find(|near: &f64| *near as f32 == value)
        .unwrap_or(exact)
}

impl Json for f32 {
    type Value = Self;

    fn format(value: &Self) -> Result<Node> {
        f64::format(&shortest(*value))
    }

    fn parse(json: &serde_json::Value) -> Result<Self> {
        let wide = f64::parse(json)?;
        let narrow = wide as Self;
        if narrow.is_finite() == wide.is_finite() {
            Ok(narrow)
        } else {
            Err(CodecError::range(json))
        }
    }
}

impl Json for bool {
    type Value = Self;

    fn format(value: &Self) -> Result<Node> {
        Ok(Node::plain(*value))
    }

    fn parse(json: &serde_json::Value) -> Result<Self> {
        json.as_bool().ok_or_else(|| expected("true or false"))
    }

    fn parse_key(key: &str) -> Result<Self> {
        key.parse().map_err(|_| expected("true or false"))
    }
}

impl Json for String {
    type Value = Self;

    fn format(value: &Self) -> Result<Node> {
        Ok(Node::plain(value.as_str()))
    }

    fn parse(json: &serde_json::Value) -> Result<Self> {
        let text = text_of(json)?;
        allocate(text.len()).map(|()| text.to_owned())
    }
}

impl<T: Enum> Json for T {
    type Value = T;

    fn format(value: &T) -> Result<Node> {
        let code = T::WIDTH.check(value.code())?;
        // By way of the code, since `Unrecognized` may have been given a member's.
        Ok(match T::from_code(code).and_then(T::name) {
            Some(name) => Node::plain(name),
            None if code.abs() > MAX_SAFE_INTEGER => Node::plain(code.to_string()),
            None => Node::plain(code as i64),
        })
    }

    fn parse(json: &serde_json::Value) -> Result<T> {
        if let Some(member) = json.as_str().and_then(T::from_name) {
            return Ok(member);
        }
        let code = match (T::KIND, json.as_str()) {
            (EnumKind::Closed, _) => return Err(CodecError::unknown("member", text_of(json)?)),
            (EnumKind::Open, Some(name)) if !is_decimal(name) => {
                return Err(CodecError::unknown("member", name));
            }
            _ => T::WIDTH.check(parse_integer(json, true)?)?,
        };
        T::from_code(code).ok_or_else(|| CodecError::range(code))
    }
}
