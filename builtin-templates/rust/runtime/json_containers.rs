/// What a variant without a type carries.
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
        if json.is_null() {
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
        }
    };
}

json_collections!(HashSet, HashMap);
json_collections!(BTreeSet, BTreeMap);
