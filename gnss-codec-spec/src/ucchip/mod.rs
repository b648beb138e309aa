//! The commands and replies of UCCHIP UC8088 and UC8188 receivers.
//!
//! Commands start with `$` and have no checksum; replies start with `#`. Spaces may stand for commas or follow them.
//! Most settings have three types, such as [`SetBaudRate`], [`BaudRateQuery`] and [`BaudRateReply`].

mod control;
mod effects;
mod satellites;
mod switches;
mod values;
mod velocity;

pub use self::{control::*, satellites::*, switches::*, values::*, velocity::*};

macro_rules! query {
    ($query:ident = $question:tt, $reply:ident, $source:tt) => {
        #[doc = concat!("Asks for [`", stringify!($reply), "`].")]
        #[derive(Debug, Clone, crate::Codec)]
        #[gnss(ucchip = $question, command, example = $question, source = $source, products = "UC8088, UC8188")]
        #[gnss(replies = $crate::ucchip::ECHOED, answered_by = $reply)]
        #[non_exhaustive]
        pub struct $query {
            /// How the frame was spelt.
            pub spelling: crate::TextSpelling,
        }
    };
}
use query;

/// What answers a `$CFG` command. The manual shows no refusal, so any other status counts as one.
const ECHOED: crate::Replies = crate::Replies::NONE.accepted_by("ACK status=ok!").refused_by("ACK").naming_keywords();

crate::message::protocol! {
    /// Any UCCHIP message. Where the keywords of one start those of another, the longer comes first.
    Ucchip {
        Uprmv, Acknowledgement, ResetSettings, Restart, SaveSettings, LoadSettings, SetRtc, VersionQuery, VersionReply,
        SetSatellites, MaskedSatellitesQuery, MaskedSatellitesReply, SystemsQuery, SystemsReply,
        UnhealthyQuery, UnhealthyReply, SetSentence, FixedPointStore, SetPsmStage,
        SetPosition, PositionQuery, PositionReply,
        SetFlashInterval, FlashIntervalQuery, FlashIntervalReply,
        SetPsmSatellites, PsmSatellitesQuery, PsmSatellitesReply,
        SetPsmGdop, PsmGdopQuery, PsmGdopReply,
        SetPsmInterval, PsmIntervalQuery, PsmIntervalReply,
        SetOutputRate, OutputRateQuery, OutputRateReply,
        SetBaudRate, BaudRateQuery, BaudRateReply,
        SetMinCn0, MinCn0Query, MinCn0Reply,
        SetMinElevation, MinElevationQuery, MinElevationReply,
        SetMaxHeight, MaxHeightQuery, MaxHeightReply,
        SetMinHeight, MinHeightQuery, MinHeightReply,
        SetMaxPdop, MaxPdopQuery, MaxPdopReply,
        SetMaxGdop, MaxGdopQuery, MaxGdopReply,
        SetMaxGroundSpeed, MaxGroundSpeedQuery, MaxGroundSpeedReply,
        SetMaxVerticalSpeed, MaxVerticalSpeedQuery, MaxVerticalSpeedReply,
        SetFixInterval, FixIntervalQuery, FixIntervalReply,
        SetPositionSaving, PositionSavingQuery, PositionSavingReply,
        SetLeapSeconds, LeapSecondsQuery, LeapSecondsReply,
        SetFix2d, Fix2dQuery, Fix2dReply,
        SetFilter, FilterQuery, FilterReply,
        SetFixedPoint, FixedPointQuery, FixedPointReply,
        SetFlashWrites, FlashWritesQuery, FlashWritesReply,
        SetFlashCycle, FlashCycleQuery, FlashCycleReply,
        SetPowerSaving, PowerSavingQuery, PowerSavingReply,
        SetTimingPosition, TimingPositionQuery, TimingPositionReply,
        SetTiming, TimingQuery, TimingReply,
        SetPps, PpsQuery, PpsReply,
    }
}

/// The placeholder for a limit or a coordinate that was not given.
const UNSET: crate::Decimal = crate::Decimal::new(-99_999_999_999_999_998, 0);
