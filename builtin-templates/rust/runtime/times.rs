const NANOS_PER_SECOND: i128 = 1_000_000_000;

/// Since 1970, rounded toward the past.
fn micros_of(time: &SystemTime) -> i128 {
    let nanos = match time.duration_since(SystemTime::UNIX_EPOCH) {
        Ok(after) => after.as_nanos() as i128,
        Err(before) => -(before.duration().as_nanos() as i128),
    };
    nanos.div_euclid(1000)
}

fn time_of(nanos: i128) -> Result<SystemTime> {
    let size = nanos.abs();
    let span = Duration::new(
        (size / NANOS_PER_SECOND) as u64,
        (size % NANOS_PER_SECOND) as u32,
    );
    let epoch = SystemTime::UNIX_EPOCH;
    let time = if nanos < 0 {
        epoch.checked_sub(span)
    } else {
        epoch.checked_add(span)
    };
    time.ok_or_else(|| CodecError::range("the time"))
}

fn nanos_of(duration: &Duration) -> Result<i64> {
    i64::try_from(duration.as_nanos()).map_err(|_| CodecError::range("the duration"))
}

/// A `Duration` has no sign.
fn duration_of(nanos: i64) -> Result<Duration> {
    let negative = |_| {
        CodecError::range(format!(
            "without durationStyle=nanoseconds, a duration of {nanos}ns"
        ))
    };
    u64::try_from(nanos)
        .map(Duration::from_nanos)
        .map_err(negative)
}
