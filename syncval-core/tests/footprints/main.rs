//! Footprints that no driver gives on demand: late, coarse, incomplete, huge or senseless ones.

mod rig;

use std::ops::Range;
use std::sync::Arc;

use ash::vk;
use syncval_core::hazard::{self, Doubt, ResourceRange};
use syncval_core::input::CommandFootprint;
use syncval_spirv::analysis::{Ops, SamplerSource};
use syncval_spirv::footprint::{
    Access, Cause, Descriptor, Extent, Footprint, Gap, Lod, Reach, Region, Sampled, Site, Target,
};

use rig::{ADDRESS, Found, Rig, SIZE};

fn access(ops: Ops, target: Target) -> Access {
    Access::new(Arc::new(Site::new(vk::ShaderStageFlags::COMPUTE, ops)), target)
}

fn through(binding: u32, extent: Extent) -> Target {
    Target::Descriptor(Descriptor::new(0, binding, 0), extent)
}

fn footprint(accesses: Vec<Access>, gaps: Vec<Gap>) -> CommandFootprint {
    let mut footprint = Footprint::default();
    (footprint.accesses, footprint.gaps) = (accesses, gaps);
    CommandFootprint::new(footprint)
}

fn stores(bytes: impl IntoIterator<Item = Range<u64>>) -> Access {
    access(Ops::STORE, through(0, Extent::Bytes(bytes.into_iter().collect())))
}

fn store(bytes: Range<u64>) -> CommandFootprint {
    footprint(vec![stores([bytes])], vec![])
}

fn somewhere_in(bytes: Range<u64>) -> CommandFootprint {
    let mut access = stores([bytes]);
    access.exact = false;
    footprint(vec![access], vec![])
}

/// The doubt of each hazard.
fn doubts(all: impl IntoIterator<Item = CommandFootprint>) -> Vec<Option<Doubt>> {
    let Found { hazards, notices } = Rig::new().run(all);
    assert_eq!(notices, [""; 0]);
    hazards.iter().map(|hazard| hazard.doubt()).collect()
}

const COARSE: Option<Doubt> = Some(Doubt::CoarseFootprint);

#[test]
fn nothing_is_judged_by_an_assumed_range_while_footprints_are_to_come() {
    let mut rig = Rig::new();
    let (token, footprints) = rig.submit(vec![Some(store(0..8)), Some(store(4..12))]);
    assert!(rig.found().hazards.is_empty());
    assert_eq!(rig.checker.awaited_footprints(), Some(token));

    rig.checker.supply_footprints(token, footprints);
    assert_eq!(rig.checker.awaited_footprints(), None);
    let [hazard] = &rig.found().hazards[..] else { panic!("one hazard is expected") };
    assert_eq!(*hazard.range(), ResourceRange::Bytes(4..8));
}

#[test]
fn footprints_that_never_come_are_assumed_and_named() {
    let mut rig = Rig::new();
    rig.submit(vec![None, None]);
    rig.checker.finish();
    let Found { hazards, notices } = rig.found();
    assert_eq!(hazards[0].current().shader.as_ref().unwrap().extent, hazard::Extent::Unobserved);
    assert!(notices[0].contains("not seen to finish"), "{notices:?}");
}

#[test]
fn a_gap_falls_back_to_the_assumed_range_and_gives_its_reason() {
    for reach in [Reach::Everything, Reach::Descriptor(Descriptor::new(0, 0, 0))] {
        let incomplete =
            footprint(vec![stores(Some(64..68))], vec![Gap::new(reach, Cause::LogFull)]);
        let Found { hazards, notices } = Rig::new().run([store(0..4), incomplete]);
        let [hazard] = &hazards[..] else { panic!("{hazards:#?}") };
        assert!(hazard.to_string().contains("could not be observed"), "{hazard}");
        assert!(matches!(&notices[..], [only] if only.contains("was full")), "{notices:?}");
    }
}

#[test]
fn a_coarse_access_is_an_error_only_if_all_of_it_races() {
    for (exact, expected) in [(0..64, &[None][..]), (0..32, &[COARSE]), (64..128, &[])] {
        assert_eq!(doubts([store(exact.clone()), somewhere_in(16..64)]), expected);
        assert_eq!(doubts([somewhere_in(16..64), store(exact)]), expected);
    }
    assert_eq!(doubts([somewhere_in(0..64), somewhere_in(0..64)]), [COARSE]);
}

#[test]
fn the_union_of_several_runs_proves_no_race() {
    let mut shared = store(0..8);
    shared.shared = true;
    assert_eq!(doubts([store(0..8), shared.clone()]), [COARSE]);
    assert_eq!(doubts([store(8..16), shared]), []);
}

#[test]
fn half_a_million_ranges_are_judged_to_the_byte() {
    let every_32nd = |first| (first..SIZE).step_by(32).map(|at| at..at + 1);
    let strided = |first| footprint(vec![stores(every_32nd(first))], vec![]);
    let last = SIZE - 32;
    let late = footprint(vec![stores(every_32nd(2).take(100).chain(Some(last..last + 1)))], vec![]);
    let Found { hazards, .. } = Rig::new().run([strided(0), strided(1), late]);
    let [hazard] = &hazards[..] else { panic!("{hazards:#?}") };
    assert!(hazard.is_error());
    assert_eq!(*hazard.range(), ResourceRange::Bytes(last..last + 1));
    assert_eq!(hazard.prior().unwrap().command.index, 2);
}

#[test]
fn too_many_boxes_are_enclosed() {
    let checkered = |parity: u32, side: u32| {
        let texels = (0..side).flat_map(|y| (0..side).map(move |x| (x, y)));
        let own = texels.filter(|(x, y)| (x + y) % 2 == parity);
        let boxes = own.map(|(x, y)| Region::new(0, x..x + 1, y..y + 1, 0..1)).collect();
        footprint(vec![access(Ops::STORE, through(1, Extent::Regions(boxes)))], vec![])
    };
    assert_eq!(doubts([checkered(0, 16), checkered(1, 16)]), []);
    assert_eq!(doubts([checkered(0, 16), checkered(0, 16)]), [None]);
    assert_eq!(doubts([checkered(0, 128), checkered(1, 128)]), [COARSE]);
}

#[test]
fn sampling_races_for_certain_with_tiles_that_leave_no_gap() {
    let sampled = Sampled::new(Some(0..1), Lod::First, None);
    let sample =
        footprint(vec![access(Ops::LOAD, through(2, Extent::Sampled(vec![sampled])))], vec![]);
    for (count, expected) in [(16, None), (15, COARSE)] {
        let side = |at: u32| at * 64..at * 64 + 64;
        let boxes = (0..count).map(|at| Region::new(0, side(at % 4), side(at / 4), 0..1));
        let target = through(1, Extent::Regions(boxes.collect()));
        let tiles = footprint(vec![access(Ops::STORE, target)], vec![]);
        assert_eq!(doubts([tiles.clone(), sample.clone()]), [expected]);
        assert_eq!(doubts([sample.clone(), tiles]), [expected]);
    }
}

#[test]
fn a_footprint_outlasts_the_sweeps_of_later_ones() {
    let strided = |first: u64| {
        let ranges = (0..1000).map(|at| first + 2 * at..first + 2 * at + 1);
        footprint(vec![stores(ranges)], vec![])
    };
    let mut rig = Rig::new();
    rig.run([strided(0)]);
    for _ in 0..100 {
        let all = (1..1000).map(|at| 4096 + 2 * at..4097 + 2 * at).collect();
        let found =
            rig.run([footprint(vec![access(Ops::LOAD, through(0, Extent::Bytes(all)))], vec![])]);
        assert!(found.hazards.is_empty());
    }
    assert!(rig.run([strided(1)]).hazards.is_empty());
    assert_eq!(*rig.run([store(1998..1999)]).hazards[0].range(), ResourceRange::Bytes(1998..1999));
}

#[test]
fn senseless_footprints_are_survived() {
    let numbers = [0, 1, 6, 255, SIZE, ADDRESS, ADDRESS + SIZE, u64::from(u32::MAX), u64::MAX];
    let (mut rig, mut reports) = (Rig::new(), 0);
    for (start, end) in numbers.into_iter().flat_map(|start| numbers.map(|end| (start, end))) {
        let (wide, narrow) = (vec![start..end, end..start], start as u32..end as u32);
        let boxes = [0, start as u32]
            .map(|it| Region::new(it, narrow.clone(), narrow.clone(), narrow.clone()));
        let lods = [Lod::Explicit(start as f32, -(end as f32)), Lod::Explicit(f32::NAN, 0.0)];
        let sampled =
            lods.map(|it| Sampled::new(Some(narrow.clone()), it, Some(SamplerSource::Combined)));
        let extents = [
            Extent::Whole,
            Extent::Bytes(wide.clone()),
            Extent::Texels(wide.clone()),
            Extent::Regions(boxes.into()),
            Extent::Sampled(sampled.into()),
        ];
        let mut targets = vec![Target::Addresses(wide)];
        for (set, binding, element) in
            [(0, 0, 0), (0, 1, 0), (0, 2, 0), (0, 3, 0), (0, 0, end), (end, 0, 0)]
        {
            let at = Descriptor::new(set as u32, binding, element as u32);
            targets.extend(extents.iter().map(|it| Target::Descriptor(at, it.clone())));
        }
        let commands = [true, false].map(|exact| {
            let mut all: Vec<_> = targets.iter().map(|it| access(Ops::all(), it.clone())).collect();
            all.iter_mut().for_each(|it| it.exact = exact);
            footprint(all, vec![])
        });
        reports += rig.run(commands).hazards.iter().map(|it| it.to_string().len()).sum::<usize>();
    }
    assert!(reports > 0);
}
