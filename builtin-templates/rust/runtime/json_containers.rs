/// A `void`, and what a variant without a type carries.
impl Json for () {
    type Value = Self;

    fn format(_: &Self) -> Result<Node> {
        Ok(Node::object([]))
    }

    fn parse(json: &serde_json::Value) -> Result<Self> {
        Fields::of(json).map(drop)
    }
}

impl<F: Json> Json for Boxed<F> {
    type Value = Box<F::Value>;

    fn format(value: &Self::Value) -> Result<Node> {
        F::format(value)
    }

    fn parse(json: &serde_json::Value) -> Result<Self::Value> {
        boxed(|| F::parse(json))
    }
}

impl<F: Json> Json for Option<F> {
    type Value = Option<F::Value>;

    fn format(value: &Self::Value) -> Result<Node> {
        value
            .as_ref()
            .map_or(Ok(Node::Plain(serde_json::Value::Null)), F::format)
    }

    fn parse(json: &serde_json::Value) -> Result<Self::Value> {
        // Of two levels, it is the inner one that is null.
        if json.is_null() && F::absent().is_none() {
            Ok(None)
        } else {
            F::parse(json).map(Some)
        }
    }

    fn is_absent(value: &Self::Value) -> bool {
        value.is_none()
    }

    fn absent() -> Option<Self::Value> {
        Some(None)
    }
}

impl<T: Json, E: Json> Json for std::result::Result<T, E> {
    type Value = std::result::Result<T::Value, E::Value>;

    fn format(value: &Self::Value) -> Result<Node> {
        match value {
            Ok(value) => format_variant::<T>("ok", value),
            Err(value) => format_variant::<E>("err", value),
        }
    }

    fn parse(json: &serde_json::Value) -> Result<Self::Value> {
        let variant = Variant::of(json)?;
        match variant.name {
            "ok" => variant.payload::<T>().map(Ok),
            "err" => variant.payload::<E>().map(Err),
            name => Err(CodecError::unknown("variant", name)),
        }
    }
}

impl<F: Json, B: Bounds<F::Value>> Json for Bounded<F, B> {
    type Value = F::Value;

    fn format(value: &F::Value) -> Result<Node> {
        B::check(value)?;
        F::format(value)
    }

    fn parse(json: &serde_json::Value) -> Result<F::Value> {
        if let (Some(check), Some(count)) = (B::OF_LENGTH, F::count(json)) {
            check(count)?;
        }
        F::parse(json).and_then(|value| B::check(&value).map(|()| value))
    }

    fn parse_key(key: &str) -> Result<F::Value> {
        F::parse_key(key).and_then(|value| B::check(&value).map(|()| value))
    }
}

fn format_items<'a, F: Json<Value: 'a>>(items: impl Iterator<Item = &'a F::Value>) -> Result<Node> {
    let nodes = items
        .enumerate()
        .map(|(index, item)| format_item::<F>(index, item));
    nodes.collect::<Result<_>>().map(Node::Array)
}

impl<F: Json, const N: usize> Json for [F; N] {
    type Value = [F::Value; N];

    fn format(value: &Self::Value) -> Result<Node> {
        format_items::<F>(value.iter())
    }

    fn parse(json: &serde_json::Value) -> Result<Self::Value> {
        array_of(Items::exactly(N, json)?.all::<F>()?)
    }
}

impl<F: Json, const N: usize> Json for Box<[F; N]> {
    type Value = Box<[F::Value; N]>;

    fn format(value: &Self::Value) -> Result<Node> {
        format_items::<F>(value.iter())
    }

    fn parse(json: &serde_json::Value) -> Result<Self::Value> {
        array_of(Items::exactly(N, json)?.all::<F>()?)
    }
}

impl<F: Json> Json for Vec<F> {
    type Value = Vec<F::Value>;

    fn format(value: &Self::Value) -> Result<Node> {
        format_items::<F>(value.iter())
    }

    fn parse(json: &serde_json::Value) -> Result<Self::Value> {
        Items::of(json)?.all::<F>()
    }

    fn count(json: &serde_json::Value) -> Option<usize> {
        json.as_array().map(Vec::len)
    }
}

macro_rules! json_collections {
    ($set:ident, $map:ident) => {
        impl<K: Json<Value: Key>> Json for $set<K> {
            type Value = $set<K::Value>;

            fn format(value: &Self::Value) -> Result<Node> {
                let entries = ascending(value.iter().map(|key| (key, ())))?;
                format_items::<K>(entries.into_iter().map(|(key, ())| key))
            }

            fn parse(json: &serde_json::Value) -> Result<Self::Value> {
                let mut set = $set::new();
                for (index, json) in Items::of(json)?.0.iter().enumerate() {
                    let added = K::parse(json).and_then(|key| set.add(key, || Ok(())));
                    added.map_err(|error| error.in_item(index))?;
                }
                Ok(set)
            }

            fn count(json: &serde_json::Value) -> Option<usize> {
                json.as_array().map(Vec::len)
            }
        }

        impl<K: Json<Value: Key>, V: Json> Json for $map<K, V> {
            type Value = $map<K::Value, V::Value>;

            fn format(value: &Self::Value) -> Result<Node> {
                let mut entries = Vec::with_capacity(value.len());
                for (index, (key, value)) in ascending(value.iter())?.into_iter().enumerate() {
                    let key = format_item::<K>(index, key)?.into_key();
                    let node = V::format(value).map_err(|error| error.in_item(&key))?;
                    entries.push((key, node));
                }
                Ok(Node::Object(entries))
            }

            fn parse(json: &serde_json::Value) -> Result<Self::Value> {
                let mut map = $map::new();
                for (name, json) in Fields::of(json)?.0 {
                    let added = K::parse_key(name).and_then(|key| map.add(key, || V::parse(json)));
                    added.map_err(|error| error.in_item(name))?;
                }
                Ok(map)
            }

            fn count(json: &serde_json::Value) -> Option<usize> {
                json.as_object().map(serde_json::Map::len)
            }
        }
    };
}

json_collections!(HashSet, HashMap);
json_collections!(BTreeSet, BTreeMap);
