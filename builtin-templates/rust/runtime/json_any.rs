thread_local! {
    /// The bits of each float that stands for an integer which it changes, while `from_json` runs.
    static ROUNDED: Cell<BTreeSet<u64>> = const { Cell::new(BTreeSet::new()) };
}

/// The float that serde_json makes of an integer beyond 64 bits, if that is another number.
fn rounding_of(word: &str) -> Option<f64> {
    if word.len() < 20 || !is_decimal(word) {
        return None;
    }
    let number: serde_json::Number = word.parse().ok()?;
    let float = number.as_f64().filter(|_| number.is_f64())?;
    // Other languages write a float of this size as its shortest digits, and zeros.
    (word != float.to_string() && word != format!("{float:.0}")).then_some(float)
}

/// Only the text tells such an integer from a float, and only an `any` must refuse it.
fn minding_integers<T>(text: &str, parse: impl FnOnce() -> T) -> T {
    let (mut is_quoted, mut is_escaped) = (false, false);
    let words = text.split(|letter| {
        is_quoted ^= letter == '"' && !is_escaped;
        is_escaped = letter == '\\' && !is_escaped;
        is_quoted || !matches!(letter, '0'..='9' | '-' | '+' | '.' | 'e' | 'E')
    });
    ROUNDED.set(words.filter_map(rounding_of).map(f64::to_bits).collect());
    let value = parse();
    ROUNDED.take();
    value
}

fn holds_one_of(floats: &BTreeSet<u64>, json: &serde_json::Value) -> bool {
    match json {
        serde_json::Value::Array(items) => items.iter().any(|item| holds_one_of(floats, item)),
        serde_json::Value::Object(map) => map.values().any(|item| holds_one_of(floats, item)),
        _ => json.is_f64() && json.as_f64().is_some_and(|x| floats.contains(&x.to_bits())),
    }
}

impl Json for serde_json::Value {
    type Value = Self;

    fn format(value: &Self) -> Result<Node> {
        Ok(Node::Plain(value.clone()))
    }

    fn parse(json: &Self) -> Result<Self> {
        let rounded = ROUNDED.take();
        let is_changed = !rounded.is_empty() && holds_one_of(&rounded, json);
        ROUNDED.set(rounded);
        if is_changed {
            let reason = "an integer beyond 64 bits needs serde_json's `arbitrary_precision`";
            return Err(CodecError::new(ErrorKind::Range, reason));
        }
        Ok(json.clone())
    }
}
