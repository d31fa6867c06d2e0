const SECONDS_PER_DAY: i128 = 86_400;

/// Days from 1970 to the first of a month. Month 13 is the next year's first.
fn days_until(year: i128, month: i128) -> i128 {
    // A year that starts in March has its leap day last.
    let (year, month) = if month > 2 {
        (year, month - 3)
    } else {
        (year - 1, month + 9)
    };
    let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    365 * year + leap_days + (153 * month + 2) / 5 - 719_468
}

/// RFC 3339 has four digits for the year.
fn check_year(seconds: i128) -> Result<()> {
    let days = days_until(1, 1)..days_until(10_000, 1);
    if days.contains(&seconds.div_euclid(SECONDS_PER_DAY)) {
        Ok(())
    } else {
        Err(CodecError::range("the time"))
    }
}

fn parse_digits(text: &str) -> Option<i128> {
    is_digits(text).then(|| text.parse().unwrap_or(i128::MAX))
}

/// Splits off the digits after a point, as nanoseconds.
fn split_fraction(text: &str) -> Option<(&str, i128)> {
    let Some((whole, fraction)) = text.split_once('.') else {
        return Some((text, 0));
    };
    let scale = 10i128.pow(9usize.checked_sub(fraction.len())? as u32);
    Some((whole, parse_digits(fraction)? * scale))
}

/// The numbers of a text that has digits where the shape has zeros, and is like it elsewhere.
fn parse_shape<const N: usize>(text: &str, shape: &str) -> Option<[i128; N]> {
    let zeroed = text
        .chars()
        .map(|letter| if letter.is_ascii_digit() { '0' } else { letter });
    let numbers: Vec<_> = text
        .split(['-', 'T', ':'])
        .filter_map(parse_digits)
        .collect();
    zeroed.eq(shape.chars()).then_some(numbers)?.try_into().ok()
}

/// Nanoseconds since 1970.
fn parse_time(text: &str) -> Option<i128> {
    let (local, zone) = text.split_at(text.rfind(['Z', '+', '-'])?);
    let [zone_hours, zone_minutes] = if zone == "Z" {
        [0, 0]
    } else {
        parse_shape(&zone[1..], "00:00")?
    };
    let offset = match &zone[..1] {
        "Z" if zone != "Z" => return None,
        "-" => -(zone_hours * 60 + zone_minutes),
        _ => zone_hours * 60 + zone_minutes,
    };
    let (local, nanos) = split_fraction(local)?;
    let [year, month, day, hour, minute, second] = parse_shape(local, "0000-00-00T00:00:00")?;
    let days = days_until(year, month) + day - 1;
    let is_date = (1..=12).contains(&month) && day >= 1 && days < days_until(year, month + 1);
    let is_time = hour.max(zone_hours) < 24 && minute.max(zone_minutes).max(second) < 60;
    let seconds = days * SECONDS_PER_DAY + (hour * 60 + minute - offset) * 60 + second;
    (is_date && is_time).then_some(seconds * NANOS_PER_SECOND + nanos)
}

impl Json for SystemTime {
    type Value = Self;

    fn format(value: &Self) -> Result<Node> {
        let micros = micros_of(value);
        let seconds = micros.div_euclid(1_000_000);
        check_year(seconds)?;
        let (days, clock) = (
            seconds.div_euclid(SECONDS_PER_DAY),
            seconds.rem_euclid(SECONDS_PER_DAY),
        );
        // 400 years have 146,097 days, so this is the year or one just after it.
        let mut year = 1971 + (days * 400).div_euclid(146_097);
        while days_until(year, 1) > days {
            year -= 1;
        }
        let month = (1..=12)
            .rfind(|month| days_until(year, *month) <= days)
            .unwrap_or(1);
        let day = days - days_until(year, month) + 1;
        let (hour, minute, second) = (clock / 3600, clock / 60 % 60, clock % 60);
        let fraction = match micros.rem_euclid(1_000_000) {
            0 => String::new(),
            micros if micros % 1000 == 0 => format!(".{:03}", micros / 1000),
            micros => format!(".{micros:06}"),
        };
        Ok(Node::plain(format!(
            "{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}{fraction}Z"
        )))
    }

    fn parse(json: &serde_json::Value) -> Result<Self> {
        let nanos = parse_time(text_of(json)?).ok_or_else(|| expected("a time as in RFC 3339"))?;
        check_year(nanos.div_euclid(NANOS_PER_SECOND))?;
        time_of(nanos)
    }
}

fn parse_duration(text: &str) -> Option<i128> {
    let (sign, size) = text.strip_prefix('-').map_or((1, text), |size| (-1, size));
    let (seconds, nanos) = split_fraction(size.strip_suffix('s')?)?;
    Some(
        sign * parse_digits(seconds)?
            .saturating_mul(NANOS_PER_SECOND)
            .saturating_add(nanos),
    )
}

impl Json for Nanoseconds {
    type Value = i64;

    fn format(value: &i64) -> Result<Node> {
        let (sign, nanos) = (if *value < 0 { "-" } else { "" }, i128::from(*value).abs());
        let seconds = format!(
            "{}.{:09}",
            nanos / NANOS_PER_SECOND,
            nanos % NANOS_PER_SECOND
        );
        Ok(Node::plain(format!(
            "{sign}{}s",
            seconds.trim_end_matches('0').trim_end_matches('.')
        )))
    }

    fn parse(json: &serde_json::Value) -> Result<i64> {
        let nanos = parse_duration(text_of(json)?)
            .ok_or_else(|| expected("a duration such as \"1.5s\""))?;
        i64::try_from(nanos).map_err(|_| CodecError::range("the duration"))
    }
}

impl Json for Duration {
    type Value = Self;

    fn format(value: &Self) -> Result<Node> {
        Nanoseconds::format(&nanos_of(value)?)
    }

    fn parse(json: &serde_json::Value) -> Result<Self> {
        duration_of(Nanoseconds::parse(json)?)
    }
}
