//! Answers the requests that ../languages.mjs describes.
use cpu_time::ProcessTime;
use model::codec::{Pack, Unpack};
use prost::Message;
use std::hint::black_box;

#[path = "gen/mod.rs"]
pub mod model;
pub mod peer {
    include!(concat!(env!("OUT_DIR"), "/peer.rs"));
}

fn unhex(text: &str) -> Vec<u8> {
    let byte_at = |at| u8::from_str_radix(&text[at..at + 2], 16).unwrap();
    (0..text.len()).step_by(2).map(byte_at).collect()
}

fn answer<T>(words: &[&str], encode: impl Fn(&T) -> Vec<u8>, decode: impl Fn(&[u8]) -> T) {
    let passes: usize = words[1].parse().unwrap();
    let frames: Vec<T> = words[2..].iter().map(|hex| decode(&unhex(hex))).collect();
    let (mut written, start) = (0, ProcessTime::now());
    for _ in 0..passes {
        for frame in &frames {
            let bytes = encode(black_box(frame));
            black_box(&decode(black_box(&bytes)));
            written += bytes.len();
        }
    }
    println!("{} {written}", start.elapsed().as_nanos());
}

fn main() {
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        let words: Vec<&str> = line.split(' ').collect();
        match words[0] {
            "plain" => answer(
                &words,
                |frame: &model::plain::Frame| frame.to_bytes().unwrap(),
                |bytes| model::plain::Frame::from_bytes(bytes).unwrap(),
            ),
            "open" => answer(
                &words,
                |frame: &model::opened::Frame| frame.to_bytes().unwrap(),
                |bytes| model::opened::Frame::from_bytes(bytes).unwrap(),
            ),
            _ => answer(&words, peer::Frame::encode_to_vec, |bytes| {
                peer::Frame::decode(bytes).unwrap()
            }),
        }
    }
}
