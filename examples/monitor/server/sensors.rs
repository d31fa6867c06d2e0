//! Turns what sysinfo reports into the schema's types.

use crate::generated::telemetry::{Cpu, Disk, Frame, Link, Memory, Process, State, System};
use std::path::Path;
use std::time::{Duration, Instant, SystemTime};
use sysinfo::{DiskRefreshKind, Disks, Networks, ProcessRefreshKind, ProcessStatus, ProcessesToUpdate};

pub struct Sensors {
    machine: sysinfo::System,
    /// Apart from `machine`, because reading processes also restarts the measuring of the cores.
    process_times: sysinfo::System,
    networks: Networks,
    networks_read: Instant,
}

impl Sensors {
    pub fn new() -> Self {
        let mut sensors = Self {
            machine: sysinfo::System::new(),
            process_times: sysinfo::System::new(),
            networks: Networks::new_with_refreshed_list(),
            networks_read: Instant::now(),
        };
        sensors.cpu();
        sensors.processes();
        sensors
    }

    pub fn cpu(&mut self) -> Frame {
        self.machine.refresh_cpu_all();
        let cores = self.machine.cpus();
        let megahertz = cores.iter().map(|core| core.frequency()).max().unwrap_or(0);
        Frame::Cpu(Cpu {
            busy_permille: permille(self.machine.global_cpu_usage()),
            core_percents: cores.iter().map(|core| percent(core.cpu_usage())).collect(),
            megahertz: megahertz.try_into().unwrap_or(u16::MAX),
            load_hundredths: (sysinfo::System::load_average().one * 100.0).round() as u32,
        })
    }

    pub fn memory(&mut self) -> Frame {
        self.machine.refresh_memory();
        Frame::Memory(Memory {
            total_mib: mebibytes(self.machine.total_memory()),
            used_mib: mebibytes(self.machine.used_memory()),
            free_mib: mebibytes(self.machine.free_memory()),
            swap_total_mib: mebibytes(self.machine.total_swap()),
            swap_used_mib: mebibytes(self.machine.used_swap()),
        })
    }

    pub fn network(&mut self) -> Frame {
        self.networks.refresh(true);
        let elapsed = std::mem::replace(&mut self.networks_read, Instant::now()).elapsed();
        let per_second = |bytes: u64| (bytes as f64 / elapsed.as_secs_f64()).round() as u64;
        let mut links: Vec<Link> = self
            .networks
            .iter()
            .map(|(name, traffic)| Link {
                name: name.clone(),
                received_per_second: per_second(traffic.received()),
                sent_per_second: per_second(traffic.transmitted()),
                received_total: traffic.total_received(),
                sent_total: traffic.total_transmitted(),
            })
            .filter(|link| link.received_total > 0 || link.sent_total > 0)
            .collect();
        links.sort_by(|a, b| a.name.cmp(&b.name));
        Frame::Network(links)
    }

    pub fn disks(&mut self) -> Frame {
        let mut disks: Vec<Disk> = Disks::new_with_refreshed_list_specifics(DiskRefreshKind::nothing().with_storage())
            .iter()
            .filter(|disk| disk.total_space() > 0)
            .map(|disk| Disk {
                name: Path::new(disk.name())
                    .file_name()
                    .unwrap_or(disk.mount_point().as_os_str())
                    .to_string_lossy()
                    .into(),
                file_system: disk.file_system().to_string_lossy().into(),
                total_mib: mebibytes(disk.total_space()),
                used_mib: mebibytes(disk.total_space().saturating_sub(disk.available_space())),
            })
            .collect();
        // One device can be mounted in many places.
        disks.sort_by_key(|disk| (disk.name.clone(), disk.total_mib));
        disks.dedup_by_key(|disk| (disk.name.clone(), disk.total_mib));
        Frame::Disks(disks)
    }

    /// Command lines and environments often hold secrets, so they are not asked for.
    pub fn processes(&mut self) -> Frame {
        let nothing = || ProcessRefreshKind::nothing().without_tasks();
        self.process_times
            .refresh_processes_specifics(ProcessesToUpdate::All, true, nothing().with_cpu());
        let usage_of = |pid| self.process_times.process(pid).map_or(0.0, |known| known.cpu_usage());
        let cores = self.machine.cpus().len().max(1) as f32;

        // A kept table would go on showing the old name of a process that has started another program.
        let mut table = sysinfo::System::new();
        table.refresh_processes_specifics(ProcessesToUpdate::All, true, nothing().with_memory());
        let processes = table.processes().values().map(|process| Process {
            pid: process.pid().as_u32(),
            name: process.name().to_string_lossy().into(),
            state: state_of(process.status()),
            cpu_permille: permille(usage_of(process.pid()) / cores),
            memory_kib: (process.memory() >> 10).try_into().unwrap_or(u32::MAX),
        });
        Frame::Processes(processes.collect())
    }

    pub fn system(&mut self) -> Frame {
        let processor = self.machine.cpus().first().map_or("", |core| core.brand());
        Frame::System(System {
            host_name: sysinfo::System::host_name().unwrap_or_default(),
            operating_system: sysinfo::System::long_os_version().unwrap_or_default(),
            processor: processor.trim().into(),
            boot_time: SystemTime::UNIX_EPOCH + Duration::from_secs(sysinfo::System::boot_time()),
        })
    }
}

fn percent(usage: f32) -> u8 {
    usage.clamp(0.0, 100.0).round() as u8
}

fn permille(usage: f32) -> u16 {
    (usage.clamp(0.0, 100.0) * 10.0).round() as u16
}

fn mebibytes(bytes: u64) -> u32 {
    (bytes >> 20).try_into().unwrap_or(u32::MAX)
}

fn state_of(status: ProcessStatus) -> State {
    match status {
        ProcessStatus::Run => State::Running,
        ProcessStatus::Sleep | ProcessStatus::Idle | ProcessStatus::Parked => State::Sleeping,
        ProcessStatus::UninterruptibleDiskSleep | ProcessStatus::LockBlocked => State::Waiting,
        ProcessStatus::Stop | ProcessStatus::Tracing => State::Stopped,
        ProcessStatus::Zombie | ProcessStatus::Dead => State::Zombie,
        _ => State::Other,
    }
}
