//! The ids that users search for and filter on.

use crate::value::HazardKind;

pub(crate) fn id_of(kind: HazardKind, command: &str) -> String {
    use HazardKind as K;
    let id = match kind {
        K::ReadAfterWrite => "HAZARD-READ-AFTER-WRITE",
        K::WriteAfterRead => "HAZARD-WRITE-AFTER-READ",
        K::WriteAfterWrite => "HAZARD-WRITE-AFTER-WRITE",
        K::ReadRacingWrite => "HAZARD-READ-RACING-WRITE",
        K::WriteRacingRead => "HAZARD-WRITE-RACING-READ",
        K::WriteRacingWrite => "HAZARD-WRITE-RACING-WRITE",
        K::PresentAfterRead => "HAZARD-PRESENT-AFTER-READ",
        K::PresentAfterWrite => "HAZARD-PRESENT-AFTER-WRITE",
        K::ReadAfterPresent => "HAZARD-READ-AFTER-PRESENT",
        K::WriteAfterPresent => "HAZARD-WRITE-AFTER-PRESENT",
        K::EventSetRace => return format!("SYNC-{command}-set-race"),
        K::EventResetRace => return format!("SYNC-{command}-reset-race"),
        K::EventWait => return format!("SYNC-{command}-wait"),
        K::SemaphoreInUse => "SEMAPHORE-IN-USE",
        K::WaitNeverSignaled => "WAIT-NEVER-SIGNALED",
        K::DestroyedInUse => "DESTROYED-IN-USE",
        K::OwnershipMissingRelease => "OWNERSHIP-MISSING-RELEASE",
        K::OwnershipMissingAcquire => "OWNERSHIP-MISSING-ACQUIRE",
        K::OwnershipMismatch => "OWNERSHIP-MISMATCH",
        K::OwnershipNotTransferred => "OWNERSHIP-NOT-TRANSFERRED",
        K::PreservedAttachmentUsed => "PRESERVED-ATTACHMENT-USED",
        K::DescriptorInUse => "DESCRIPTOR-IN-USE",
        K::CommandBufferInUse => "COMMAND-BUFFER-IN-USE",
        K::FenceInUse => "FENCE-IN-USE",
        K::ShaderRace => "SHADER-DATA-RACE",
        K::ShaderLockstep => "SHADER-LOCKSTEP",
        K::ShaderSameValue => "SHADER-SAME-VALUE",
        K::ShaderNotCoherent => "SHADER-NOT-COHERENT",
        K::StrayAddress => "STRAY-ADDRESS",
    };
    format!("SYNC-{id}")
}
