//! The public interface.

use crate::device::{Device, failure};
use crate::progress::{self, Progress, Report};
use crate::search::{Counts, Searcher, Station};
use crate::{adapter, lock, shader};
use recsplit_build::{Error, ErrorKind, MphfBuilder, MphfKey};
use std::{env, fmt, mem, sync::Arc};

/// An open device, on which any number of functions can be built.
///
/// ```
/// use recsplit_build::MphfBuilder;
/// use recsplit_gpu::Gpu;
///
/// let mut gpu = Gpu::open()?;
/// gpu.on_progress(|done| eprintln!("{:.0}%", 100.0 * done));
/// let (builder, keys) = (MphfBuilder::new(), ["ohm", "volt", "watt"]);
/// assert_eq!(gpu.build(&builder, &keys)?, builder.build(&keys)?);
/// # Ok::<(), recsplit_build::Error>(())
/// ```
pub struct Gpu {
    name: String,
    station: Arc<Station>,
    report: Option<Report>,
}

impl Gpu {
    /// Opens a discrete GPU if there is one, or else an integrated one, and tests it with a small function.
    ///
    /// The variable `WGPU_ADAPTER_NAME` chooses one by a part of its name. With `RECSPLIT_GPU_SOFTWARE=1` this acts as
    /// [`open_allowing_software`](Self::open_allowing_software).
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Device`], if there is no GPU, or if it fails the test.
    pub fn open() -> Result<Self, Error> {
        Self::with_shader(
            env::var_os(adapter::SOFTWARE_VARIABLE).is_some_and(|it| it == "1"),
            &shader::source(),
        )
    }

    /// Like [`open`](Self::open), but with no GPU it takes a software adapter, such as Mesa's lavapipe. That is for tests,
    /// since it is much slower than [`MphfBuilder::build`].
    ///
    /// # Errors
    ///
    /// As for `open`.
    pub fn open_allowing_software() -> Result<Self, Error> {
        Self::with_shader(true, &shader::source())
    }

    fn with_shader(allows_software: bool, shader: &str) -> Result<Self, Error> {
        let adapter = adapter::choose(allows_software)?;
        let name = adapter.get_info().name;
        let device = Device::open(&adapter, shader).map_err(|error| error.at(&name))?;
        let gpu = Self { name, station: Arc::new(Station::new(device)), report: None };
        gpu.test().map(|()| gpu)
    }

    /// The engine sees a seed that does not work, but not a seed that a driver has missed. This sees both.
    fn test(&self) -> Result<(), Error> {
        // Smaller leaves and their splits would hardly reach the device.
        let (builder, keys) = (MphfBuilder::new().leaf_size(10).clone(), Vec::from_iter(0..200u32));
        match self.build_reporting(&builder, &keys, Arc::new(|_| {})) {
            Ok(bytes) if bytes == builder.build(&keys)? => Ok(()),
            Err(error) if error.kind() == ErrorKind::Device => Err(error),
            _ => Err(failure("the device missed seeds in a test, so its driver is faulty").at(&self.name)),
        }
    }

    /// The adapter's name, as its driver gives it.
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Has `report` told the share of each search that is done, from 0 to 1, many times a second. Without it, a long
    /// search draws a bar on standard error, if that is a terminal.
    pub fn on_progress(&mut self, report: impl Fn(f64) + Send + Sync + 'static) -> &mut Self {
        self.report = Some(Arc::new(report));
        self
    }

    /// Builds the same bytes as [`MphfBuilder::build`].
    ///
    /// No search is refused as too slow, so it needs no [`allow_slow`](MphfBuilder::allow_slow).
    ///
    /// # Errors
    ///
    /// As for `MphfBuilder::build`; if the algorithm is not RecSplit; or [`ErrorKind::Device`], if the device is lost or
    /// gives a seed that does not work.
    pub fn build<Form, K: MphfKey<Form> + Sync>(
        &self,
        builder: &MphfBuilder,
        keys: &[K],
    ) -> Result<Vec<u8>, Error> {
        self.build_reporting(builder, keys, self.report.clone().unwrap_or_else(progress::bar))
    }

    fn build_reporting<Form, K: MphfKey<Form> + Sync>(
        &self,
        builder: &MphfBuilder,
        keys: &[K],
        report: Report,
    ) -> Result<Vec<u8>, Error> {
        let searcher =
            Searcher { station: Arc::clone(&self.station), progress: Progress::new(Arc::clone(&report)) };
        match builder.clone().__device(Arc::new(searcher)).build(keys) {
            Err(error) if error.kind() == ErrorKind::Device => Err(error.at(&self.name)),
            result => result.inspect(|_| report(1.0)),
        }
    }

    /// For tests and benchmarks: what was done since the last call.
    #[doc(hidden)]
    pub fn __take_counts(&self) -> Counts {
        mem::take(&mut lock(&self.station.counts))
    }

    /// For benchmarks: gives a software adapter the dispatches of a quick GPU, which take it seconds.
    #[doc(hidden)]
    pub fn __fill_dispatches(&self) {
        if lock(&self.station.device).device.adapter_info().device_type == wgpu::DeviceType::Cpu {
            *lock(&self.station.budget) = None;
        }
    }
}

impl fmt::Debug for Gpu {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Gpu").field("name", &self.name).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The error for a driver that compiles `right` as `wrong`.
    fn miscompiled(right: &str, wrong: &str) -> String {
        assert!(shader::source().contains(right));
        let error = Gpu::with_shader(true, &shader::source().replace(right, wrong)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Device);
        error.to_string()
    }

    #[test]
    fn a_faulty_driver_is_an_error() {
        for (right, wrong, message) in [
            ("(spread >> SEED_SHIFT)", "(spread >> 14u)", "a seed that does not work"),
            ("(fixed & turned) == 0u", "turned != 0u", "a seed that does not work"),
            ("counts[number] != words", "counts[number] == words", "missed seeds"),
            ("trial < node.trials", "trial < node.trials && lane > 9u", "missed seeds"),
            ("trial < node.trials", "trial == NO_BATCH", "missed seeds"),
            ("batch < node.batches", "batch < 1u", "skipped some of its work"),
            ("fn claim", "fn", "the device failed"),
            // As if the outcomes were those of an earlier dispatch, and as if one had been cut short.
            (".echo, node.echo)", ".echo, 65536u)", "did not finish"),
            (
                "let node = nodes[number];",
                "let node = nodes[number]; if workgroup.x == 1u { return; }",
                "did not finish",
            ),
        ] {
            let error = miscompiled(right, wrong);
            assert!(error.contains(message), "{wrong}: {error}");
        }
    }

    #[test]
    fn a_device_that_hangs_is_not_waited_for() {
        let gpu = Gpu::open_allowing_software().unwrap();
        gpu.__fill_dispatches();
        lock(&gpu.station.device).patience = std::time::Duration::ZERO;
        let device = lock(&gpu.station.device).device.clone();
        let error = gpu.build(MphfBuilder::new().leaf_size(12), &Vec::from_iter(0..3000u32)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Device);
        drop(gpu);
        assert!(!device.poll(wgpu::PollType::Poll).unwrap().is_queue_empty());
        device.poll(wgpu::PollType::wait_indefinitely()).unwrap();
    }

    #[test]
    fn a_device_that_is_lost_during_a_search_is_an_error() {
        let mut gpu = Gpu::open_allowing_software().unwrap();
        let device = lock(&gpu.station.device).device.clone();
        gpu.on_progress(move |done| {
            if done > 0.1 {
                device.destroy()
            }
        });
        for _ in 0..2 {
            let error = gpu.build(MphfBuilder::new().leaf_size(10), &Vec::from_iter(0..1000u32)).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::Device);
            assert!(
                error.to_string().starts_with(&format!("{}: the device was lost", gpu.name())),
                "{error}"
            );
        }
    }
}
