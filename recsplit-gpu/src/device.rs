//! Runs one dispatch through wgpu, in buffers that are made once and take 12 MiB.
//!
//! Left to itself, wgpu panics at an error. Here the first one is kept, and ends this dispatch and every later one.

use crate::dispatch::{Dispatch, MOST_WORDS, MOST_WORKGROUPS};
use crate::shader::{Node, Outcome};
use bytemuck::cast_slice;
use recsplit_build::{Error, ErrorKind};
use std::sync::{Arc, OnceLock, mpsc};
use std::{fmt::Display, time::Duration};
use wgpu::{Buffer, BufferUsages, wgt::PollType};

/// For a driver that neither finishes a dispatch nor ends it.
const PATIENCE: Duration = Duration::from_secs(60);

pub fn failure(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Device, message)
}

#[derive(Debug)]
pub struct Device {
    pub device: wgpu::Device,
    queue: wgpu::Queue,
    pipeline: wgpu::ComputePipeline,
    bindings: wgpu::BindGroup,
    /// In the order of the shader's bindings.
    inputs: [Buffer; 3],
    outcomes: Buffer,
    readable_outcomes: Buffer,
    first_error: Arc<OnceLock<String>>,
    pub patience: Duration,
    /// Whether a dispatch has not been seen to end.
    is_busy: bool,
}

impl Drop for Device {
    /// wgpu waits without limit when the last handle of a queue is dropped, so that of a device that may hang never is.
    fn drop(&mut self) {
        if self.is_busy {
            std::mem::forget(self.queue.clone());
        }
    }
}

impl Device {
    pub fn open(adapter: &wgpu::Adapter, shader: &str) -> Result<Self, Error> {
        let descriptor = wgpu::DeviceDescriptor {
            required_limits: wgpu::Limits::downlevel_defaults(),
            memory_hints: wgpu::MemoryHints::MemoryUsage,
            ..Default::default()
        };
        let (device, queue) = pollster::block_on(adapter.request_device(&descriptor))
            .map_err(|cause| failure(format!("the device cannot be opened: {cause}")))?;
        let first_error = Arc::new(OnceLock::new());
        let (on_loss, on_error) = (Arc::clone(&first_error), Arc::clone(&first_error));
        device.set_device_lost_callback(move |reason, cause| {
            let cause = if cause.is_empty() { format!("{reason:?}") } else { cause };
            _ = on_loss.set(format!("the device was lost: {cause}"));
        });
        device.on_uncaptured_error(Arc::new(move |cause| {
            _ = on_error.set(format!("the device failed: {cause}"))
        }));

        let source = wgpu::ShaderSource::Wgsl(shader.into());
        let pipeline = device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label: None,
            layout: None,
            module: &device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source }),
            entry_point: None,
            compilation_options: Default::default(),
            cache: None,
        });
        let buffer = |size: usize, usage: BufferUsages| {
            let (size, usage) = (size as u64, usage | BufferUsages::COPY_DST);
            device.create_buffer(&wgpu::BufferDescriptor {
                label: None,
                size,
                usage,
                mapped_at_creation: false,
            })
        };
        let (most, word) = (MOST_WORKGROUPS as usize, size_of::<u32>());
        let inputs = [most * size_of::<Node>(), MOST_WORDS * word, most * word]
            .map(|size| buffer(size, BufferUsages::STORAGE));
        let [outcomes, readable_outcomes] =
            [BufferUsages::STORAGE | BufferUsages::COPY_SRC, BufferUsages::MAP_READ]
                .map(|usage| buffer(most * size_of::<Outcome>(), usage));
        let entries = (0..).zip(inputs.iter().chain([&outcomes]));
        let bindings = device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &pipeline.get_bind_group_layout(0),
            entries: &Vec::from_iter(
                entries
                    .map(|(binding, it)| wgpu::BindGroupEntry { binding, resource: it.as_entire_binding() }),
            ),
        });
        let this = Self {
            device,
            queue,
            pipeline,
            bindings,
            inputs,
            outcomes,
            readable_outcomes,
            first_error,
            patience: PATIENCE,
            is_busy: false,
        };
        this.check().map(|()| this)
    }

    /// Gives an outcome for each node, and the bytes that went to the device and came back.
    pub fn run(&mut self, dispatch: &Dispatch) -> Result<(Vec<Outcome>, u64), Error> {
        self.check()?;
        let inputs: [&[u8]; 3] = [
            cast_slice(&dispatch.nodes),
            cast_slice(&dispatch.words),
            cast_slice(&dispatch.node_of_workgroup),
        ];
        for (buffer, bytes) in self.inputs.iter().zip(inputs) {
            self.queue.write_buffer(buffer, 0, bytes);
        }
        let size = (dispatch.nodes.len() * size_of::<Outcome>()) as u64;
        let mut encoder = self.device.create_command_encoder(&Default::default());
        encoder.clear_buffer(&self.outcomes, 0, Some(size));
        {
            let mut pass = encoder.begin_compute_pass(&Default::default());
            pass.set_pipeline(&self.pipeline);
            pass.set_bind_group(0, &self.bindings, &[]);
            pass.dispatch_workgroups(dispatch.node_of_workgroup.len() as u32, 1, 1);
        }
        encoder.copy_buffer_to_buffer(&self.outcomes, 0, &self.readable_outcomes, 0, size);
        self.queue.submit([encoder.finish()]);
        self.is_busy = true;
        let outcomes = self.read(size)?;
        self.is_busy = false;
        Ok((outcomes, size + inputs.iter().map(|bytes| bytes.len() as u64).sum::<u64>()))
    }

    fn read(&self, size: u64) -> Result<Vec<Outcome>, Error> {
        let (sender, mapped) = mpsc::channel();
        self.readable_outcomes.map_async(wgpu::MapMode::Read, ..size, move |result| _ = sender.send(result));
        // wgpu's own `poll` panics if the device is lost, where that of its core gives an error.
        let core = self.device.as_core().ok_or_else(|| self.fail("it is no native device"))?;
        core.poll(PollType::Wait { submission_index: None, timeout: Some(self.patience) })
            .map_err(|it| self.fail(it))?;
        mapped.try_recv().map_err(|it| self.fail(it))?.map_err(|it| self.fail(it))?;
        let view = self.readable_outcomes.get_mapped_range(..size).map_err(|it| self.fail(it))?;
        let outcomes = view.chunks_exact(size_of::<Outcome>()).map(bytemuck::pod_read_unaligned).collect();
        drop(view);
        self.readable_outcomes.unmap();
        self.check().map(|()| outcomes)
    }

    fn check(&self) -> Result<(), Error> {
        self.first_error.get().map_or(Ok(()), |message| Err(failure(message)))
    }

    /// The first error is the cause of the later ones.
    fn fail(&self, cause: impl Display) -> Error {
        failure(self.first_error.get_or_init(|| format!("the device failed: {cause}")))
    }
}
