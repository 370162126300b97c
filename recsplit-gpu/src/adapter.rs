//! Chooses among the machine's adapters.

use crate::device::failure;
use recsplit_build::Error;
use std::env;
use wgpu::{Adapter, DeviceType, Instance, InstanceDescriptor, InstanceFlags};

pub const SOFTWARE_VARIABLE: &str = "RECSPLIT_GPU_SOFTWARE";
/// It is the one that other programs on wgpu read.
const NAME_VARIABLE: &str = "WGPU_ADAPTER_NAME";

pub fn choose(allows_software: bool) -> Result<Adapter, Error> {
    // Without the validation layers that a debug build would ask for, unless wgpu's variables do.
    let descriptor = InstanceDescriptor {
        flags: InstanceFlags::empty(),
        ..InstanceDescriptor::new_without_display_handle()
    }
    .with_env();
    let backends = descriptor.backends;
    let mut adapters = match Instance::enabled_backend_features().intersects(backends) {
        true => pollster::block_on(Instance::new(descriptor).enumerate_adapters(backends)),
        false => Vec::new(),
    };
    let found = Vec::from_iter(adapters.iter().map(Adapter::get_info).map(|it| (it.name, it.device_type)));
    Ok(adapters.swap_remove(best(&found, &env::var(NAME_VARIABLE).unwrap_or_default(), allows_software)?))
}

/// The place of the likely quickest of those whose names contain `wanted`.
fn best(adapters: &[(String, DeviceType)], wanted: &str, allows_software: bool) -> Result<usize, Error> {
    let rank = |kind: DeviceType| match kind {
        DeviceType::DiscreteGpu => 0,
        DeviceType::IntegratedGpu => 1,
        DeviceType::VirtualGpu | DeviceType::Other => 2,
        DeviceType::Cpu => 3,
    };
    let named = adapters
        .iter()
        .enumerate()
        .filter(|(_, (name, _))| name.to_lowercase().contains(&wanted.to_lowercase()));
    match named.min_by_key(|(_, (_, kind))| rank(*kind)) {
        Some((_, (name, DeviceType::Cpu))) if !allows_software => Err(failure(format!(
            "no GPU was found, only the software adapter {name:?}, which is slower than MphfBuilder::build; \
             set {SOFTWARE_VARIABLE}=1 to use it"
        ))),
        Some((place, _)) => Ok(place),
        None if adapters.is_empty() => Err(failure(
            "no GPU was found: install its driver for Vulkan, Metal or DirectX 12, or use MphfBuilder::build",
        )),
        None => {
            let names = Vec::from_iter(adapters.iter().map(|(name, _)| name));
            Err(failure(format!("{NAME_VARIABLE} is {wanted:?}, but the adapters are {names:?}")))
        }
    }
}

#[test]
fn hardware_comes_first_and_software_only_on_request() {
    let all = [
        ("pipe", DeviceType::Cpu),
        ("Built In", DeviceType::IntegratedGpu),
        ("Card", DeviceType::DiscreteGpu),
    ];
    let all = all.map(|(name, kind)| (name.to_string(), kind));
    let chosen = |count: usize, wanted: &str, software: bool| {
        best(&all[..count], wanted, software).map_err(|it| it.to_string())
    };
    assert_eq!([3, 2, 1].map(|count| chosen(count, "", true)), [Ok(2), Ok(1), Ok(0)]);
    assert_eq!(chosen(3, "built", false), Ok(1));
    assert!(chosen(3, "pipe", false).unwrap_err().contains("only the software adapter \"pipe\""));
    assert!(chosen(1, "", false).unwrap_err().contains("set RECSPLIT_GPU_SOFTWARE=1"));
    assert!(chosen(0, "", true).unwrap_err().starts_with("no GPU was found: install"));
    assert!(
        chosen(2, "card", true)
            .unwrap_err()
            .ends_with(r#"is "card", but the adapters are ["pipe", "Built In"]"#)
    );
}
