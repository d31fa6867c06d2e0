pub fn format_unknown<'a, T>(unknown: &'a Option<T>) -> Result<Option<(String, Node)>>
where
    &'a T: IntoIterator<Item = (&'a u32, &'a Vec<u8>)>,
{
    let fields = in_order(unknown.iter().flatten()).map_err(|error| error.in_field(UNKNOWN))?;
    let nodes = fields
        .iter()
        .map(|(number, data)| format_payload(**number, data));
    Ok((!fields.is_empty()).then(|| (UNKNOWN.to_owned(), Node::Array(nodes.collect()))))
}

impl Fields<'_> {
    pub fn unknown<T: Table<u32, Vec<u8>>>(&self) -> Result<Option<T>> {
        let mut unknown = None;
        let Some(json) = self.0.get(UNKNOWN).filter(|json| !json.is_null()) else {
            return Ok(None);
        };
        let kept = Items::of(json).and_then(|items| {
            items.0.iter().try_for_each(|item| {
                let (number, data) = parse_payload::<Bits<u32, NUMBER_BITS>>(item)?;
                keep(&mut unknown, number, &data)
            })
        });
        kept.map(|()| unknown).map_err(|error| CodecError {
            path: UNKNOWN.to_owned(),
            ..error
        })
    }
}

/// Refuses a field that has a value, and is among the unknown ones too.
pub fn check_known<F: Json>(
    unknown: &impl Table<u32, Vec<u8>>,
    number: u32,
    name: &str,
    value: &F::Value,
) -> Result<()> {
    if unknown.has(&number) && !F::is_absent(value) {
        return Err(CodecError::repeated(number).in_field(name));
    }
    Ok(())
}
