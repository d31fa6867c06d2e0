//! Reads each sensor at its own rate, and encodes a frame once for all pages.

use crate::generated::codec::Pack;
use crate::generated::telemetry::{self, Frame};
use crate::sensors::Sensors;
use axum::body::Bytes;
use std::thread;
use std::time::{Duration, Instant};
use tokio::sync::watch;

type Reader = fn(&mut Sensors) -> Frame;

const SCHEDULE: [(Duration, Reader); 6] = [
    (telemetry::SYSTEM_INTERVAL, Sensors::system),
    (telemetry::CPU_INTERVAL, Sensors::cpu),
    (telemetry::MEMORY_INTERVAL, Sensors::memory),
    (telemetry::NETWORK_INTERVAL, Sensors::network),
    (telemetry::DISKS_INTERVAL, Sensors::disks),
    (telemetry::PROCESSES_INTERVAL, Sensors::processes),
];

#[derive(Clone)]
pub struct Reading {
    pub taken: Instant,
    pub bytes: Bytes,
}

/// The newest frame of each kind. A new page gets them all at once, and a slow one skips ahead with no queue behind it.
pub type Feed = watch::Receiver<[Option<Reading>; SCHEDULE.len()]>;

pub fn start() -> Feed {
    let (sender, feed) = watch::channel([const { None }; SCHEDULE.len()]);
    thread::spawn(move || {
        let mut sensors = Sensors::new();
        // Usage is the difference between two readings, so the first frames wait for the second.
        let mut due = [Instant::now() + sysinfo::MINIMUM_CPU_UPDATE_INTERVAL; SCHEDULE.len()];
        while let Some(kind) = (0..due.len()).min_by_key(|&kind| due[kind]) {
            let (interval, read) = SCHEDULE[kind];
            thread::sleep(due[kind].saturating_duration_since(Instant::now()));
            due[kind] = Instant::now() + interval;
            match read(&mut sensors).to_bytes() {
                Ok(bytes) => sender.send_modify(|newest| {
                    newest[kind] = Some(Reading {
                        taken: Instant::now(),
                        bytes: bytes.into(),
                    })
                }),
                Err(error) => eprintln!("monitor: a reading does not fit the schema: {error}"),
            }
        }
    });
    feed
}
