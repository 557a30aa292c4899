//! `key=value&key=value` with percent-encoded values, as links and saved work both use.

/// Encodes all but letters, digits and `-_`. Chat programs cut links at brackets and full stops.
pub(crate) fn encode(text: &str) -> String {
    let mut encoded = String::new();
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || byte == b'-' || byte == b'_' {
            encoded.push(byte.into());
        } else {
            encoded += &format!("%{byte:02X}");
        }
    }
    encoded
}

/// `Err` has what could be read of a damaged value. A `+` is a plus, as in `Z2 + Z2`.
pub(crate) fn decode(value: &str) -> Result<String, String> {
    let mut bytes = Vec::new();
    let mut rest = value.as_bytes();
    let mut is_whole = true;
    while let [byte, tail @ ..] = rest {
        let digit = |i: usize| char::from(*tail.get(i)?).to_digit(16);
        if let (b'%', Some(high), Some(low)) = (byte, digit(0), digit(1)) {
            bytes.push((high * 16 + low) as u8);
            rest = &tail[2..];
        } else {
            is_whole &= *byte != b'%';
            bytes.push(*byte);
            rest = tail;
        }
    }
    match String::from_utf8(bytes) {
        Ok(text) if is_whole => Ok(text),
        Ok(text) => Err(text),
        Err(error) => Err(String::from_utf8_lossy(error.as_bytes()).into_owned()),
    }
}

/// The keys with their values, still encoded. A web page may have turned `&` into `&amp;`.
pub(crate) fn split(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let fields = text.split('&').map(|field| field.trim_start_matches("amp;"));
    fields
        .filter(|field| !field.is_empty())
        .map(|field| field.split_once('=').unwrap_or((field, "")))
}
