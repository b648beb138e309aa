"""Our UBX values against pyubx2's, field by field by name. A field that only one side has must be listed here."""

import json
import math
import struct
import subprocess
from collections import Counter
from functools import cache

import pytest
from conftest import COMMAND, ROOT, command
from pyubx2 import (
    GET,
    POLL,
    SET,
    UBX_CONFIG_DATABASE,
    UBX_MSGIDS,
    UBX_PAYLOADS_GET,
    UBX_PAYLOADS_SET,
    UBXMessage,
    UBXReader,
    calc_checksum,
    cfgkey2name,
)

CAPTURES = ROOT / "../shared/captures"


def table(text):
    return {ours: theirs.split("|") for ours, theirs in (pair.split("=") for pair in text.split())}


# Our name and pyubx2's, where they differ. A message must have just one of the choices. `a.b` is the flag b of a.
NAMES = table("""
    time_of_week=iTOW|rcvTow|towMS time_of_week_fraction=fTOW|towSubMS minute=min second=second|sec nanosecond=nano
    time_accuracy=tAcc frequency_accuracy=fAcc bias=clkB drift=clkD leap_seconds=leapS|currLs standard=utcStandard
    source=srcOfCurrLs change_source=srcOfLsChange change=lsChange time_to_event=timeToLsEvent
    event_week=dateOfLsGpsWn event_day=dateOfLsGpsDn quantization_error=qErr quantization_invalid=qErrInvalid
    is_utc=timeBase utc_available=utc unlocked=TpNotLocked time_system=timeRefGnss
    valid.date=validDate valid.time=validTime valid.fully_resolved=fullyResolved valid.magnetic_declination=validMag
    valid.time_of_week=towValid|validTOW valid.week=weekValid|validWKN valid.leap_seconds=leapSValid
    valid.utc=validUTC valid.authenticated=authStatus valid.current=validCurrLs valid.time_to_event=validTimeToLsEvent
    confirmed.available=confirmedAvai confirmed.date=confirmedDate confirmed.time=confirmedTime

    fix_type=fixType|gpsFix fix_ok=gnssFixOk|gnssFixOK differential=diffSoln|diffCorr power_save_state=psmState
    carrier=carrSoln carrier_valid=carrSolnValid satellites_used=numSV heading_valid=headVehValid
    position_invalid=invalidLlh|invalidEcef correction_age=lastCorrectionAge corrections_available=diffCorr
    time_authenticated=authTime fix_authenticated=nmaFixStatus map_matching=mapMatching spoofing=spoofDetState
    time_to_first_fix=ttff uptime=msss flags.fix_ok=gpsFixOk|gpsfixOK flags.week=wknSet flags.time_of_week=towSet
    longitude=lon latitude=lat altitude=hMSL horizontal_accuracy=hAcc vertical_accuracy=vAcc accuracy=pAcc|meanAcc
    x=ecefX|meanX y=ecefY|meanY z=ecefZ|meanZ x_fine=meanXHP y_fine=meanYHP z_fine=meanZHP
    velocity_north=velN velocity_east=velE velocity_down=velD velocity_x=ecefVX velocity_y=ecefVY velocity_z=ecefVZ
    ground_speed=gSpeed speed_accuracy=sAcc course=headMot|heading course_accuracy=headAcc|cAcc
    heading=headVeh|heading|relPosHeading heading_accuracy=accHeading roll_accuracy=accRoll pitch_accuracy=accPitch
    magnetic_declination=magDec declination_accuracy=magAcc
    gdop=gDOP pdop=pDOP tdop=tDOP vdop=vDOP hdop=hDOP ndop=nDOP edop=eDOP
    station_id=refStationID north=relPosN east=relPosE down=relPosD length=relPosLength valid=valid|relPosValid
    north_accuracy=accN east_accuracy=accE down_accuracy=accD length_accuracy=accLength duration=dur observations=obs
    flags.moving_base=isMoving flags.base_position_extrapolated=refPosMiss flags.heading_valid=relPosHeadingValid
    flags.base_observations_extrapolated=refObsMiss flags.normalized=relPosNormalized

    satellites=numSvs signals=numSigs channels=numCh measurements=numMeas chip=chipGen channel=chn
    system=gnssId id=svId|svid signal=sigId frequency_slot=freqId cn0=cno elevation=elev azimuth=azim residual=prRes
    quality=qualityInd used=svUsed|used orbit_source=orbitSource correction_source=corrSource ionosphere_model=ionoModel
    flags.ephemeris=ephAvail|orbitEph flags.almanac=almAvail flags.offline=anoAvail flags.autonomous=aopAvail|orbitAop
    flags.sbas=sbasCorrUsed flags.rtcm=rtcmCorrUsed flags.slas=slasCorrUsed flags.spartn=spartnCorrUsed
    flags.clas=clasCorrUsed flags.lpp=lppCorrUsed flags.has=hasCorrUsed flags.authenticated=authStatus
    flags.pseudorange_corrected=prCorrUsed flags.phase_corrected=crCorrUsed flags.doppler_corrected=doCorrUsed
    flags.pseudorange_used=prUsed flags.phase_used=crUsed flags.doppler_used=doUsed flags.smoothed=prSmoothed|smoothed
    flags.used=svUsed flags.differential=diffSoln|diffCorr flags.orbit=orbitAvail flags.unhealthy=unhealthy
    flags.almanac_plus=orbitAlm status.leap_seconds_valid=leapSec status.clock_reset=clkReset
    pseudorange=prMes phase=cpMes doppler=doMes lock_time=locktime words=dwrd
    pseudorange_deviation=prStd phase_deviation=cpStd doppler_deviation=doStd tracking.pseudorange=prValid
    tracking.phase=cpValid tracking.half_cycle=halfCyc tracking.half_cycle_subtracted=subHalfCyc

    time_tag=timeTag time_mark=timeMarkSent falling_edge=timeMarkEdge has_calibrated_time=calibTtagValid provider=id
    values=numMeas value=dataField kind=dataType|type sensors=numSens wheel_ticks=wtInitStatus alignment=mntAlgStatus
    inertial=insInitStatus imu=imuInitStatus mode=fusionMode calibration=calibStatus time_source=timeStatus
    faults.bad_values=badMeas faults.bad_time_tags=badTTag faults.missing=missingMeas faults.noisy=noisyMeas

    software=swVersion hardware=hwVersion extensions=extension text=message rate=freq|rateDDC
    uart1=rateUART1 uart2=rateUART2 usb=rateUSB spi=rateSPI interval=measRate cycles=navRate reference=timeRef
    port=portID tx_ready=enable tx_ready_low=pol tx_ready_pin=pin tx_ready_threshold=thres data_bits=charLen
    stop_bits=nStopBits baud_rate=baudRate input.ubx=inUBX input.nmea=inNMEA input.rtcm2=inRTCM input.rtcm3=inRTCM3
    output.ubx=outUBX output.nmea=outNMEA output.rtcm3=outRTCM3 flags.extended_timeout=extendedTxTimeout
    reset_mode=resetMode clear.ephemeris=eph clear.almanac=alm clear.health=health clear.ionosphere=klob
    clear.position=pos clear.clock_drift=clkd clear.oscillator=osc clear.utc=utc clear.rtc=rtc clear.autonomous=aop
    clear=clearMask save=saveMask load=loadMask devices.backup=devBBR devices.flash=devFlash devices.eeprom=devEEPROM
    devices.spi_flash=devSpiFlash layers.ram=ram layers.backup=bbr layers.flash=flash transaction=action
""")
# The same for the types that start with one of these words. They come before NAMES. An array has a name for each item.
OWN_NAMES = {
    "NAV-PVAT NAV-EELL": """roll_valid=vehRollValid pitch_valid=vehPitchValid heading_valid=vehHeadingValid roll=vehRoll
        pitch=vehPitch heading=vehHeading course=motHeading orientation=errEllipseOrient semi_major=errEllipseMajor
        semi_minor=errEllipseMinor""",
    "NAV-COV": """position_valid=posCovValid velocity_valid=velCovValid
        position_covariance=posCovNN|posCovNE|posCovND|posCovEE|posCovED|posCovDD
        velocity_covariance=velCovNN|velCovNE|velCovND|velCovEE|velCovED|velCovDD""",
    "NAV-SBAS": """prn=geo mode=mode provider=sys|svSys services.ranging=Ranging services.corrections=Corrections
        services.integrity=Integrity services.test_mode=Testmode services.bad=Bad integrity=integrityUsed satellites=cnt
        service_mask=svService range_correction=prc ionosphere_correction=ic""",
    "NAV-ORB": """satellites=numSv ephemeris_life=ephUsability ephemeris_source=ephSource almanac_life=almUsability
        almanac_source=almSource prediction_life=anoAopUsability prediction_source=type""",
    "NAV-TIMEBDS NAV-TIMEGAL NAV-TIMEQZSS NAV-TIMENAVIC": """second_of_week=SOW|galTow|qzssTow|NavICTow
        nanosecond=fSOW|fGalTow|fQzssTow|fNavICTow week=week|galWno|qzssWno|NavICWno
        valid.time_of_week=sowValid|galTowValid|qzssTowValid|NavICTowValid
        valid.week=weekValid|galWnoValid|qzssWnoValid|NavICWnoValid""",
    "NAV-TIMEGLO": "second_of_day=TOD nanosecond=fTOD nt=Nt n4=N4 time_valid=todValid date_valid=dateValid",
    "NAV-STATUS": "flags.differential=diffSoln",
    "TIM-SVIN": "position_variance=meanV",
    "HNR-PVT": "flags.fix_ok=GPSfixOK flags.differential=DiffSoln flags.week=WKNSET flags.time_of_week=TOWSET",
    "HNR-INS ESF-INS": " ".join(
        f"{ours}_{axis}={axis}{theirs} valid.{ours}_{axis}={axis}{theirs}Valid"
        for ours, theirs in (("rate", "AngRate"), ("acceleration", "Accel"))
        for axis in "xyz"
    ),
    "ESF-ALG": "automatic=autoMntAlgOn tilt_failed=tiltAlgError yaw_failed=yawAlgError singular=angleError",
    "RXM-RAW": "measurements=numSV|numMeas id=sv|svId quality=mesQI loss_of_lock=lli",
    "RXM-MEASX": """time_of_week=gpsTOW glonass_time=gloTOW beidou_time=bdsTOW qzss_time=qzssTOW time_set=towSet
        gps_time_accuracy=gpsTOWacc glonass_time_accuracy=gloTOWacc beidou_time_accuracy=bdsTOWacc satellites=numSv
        qzss_time_accuracy=qzssTOWacc cn0=cNo multipath=mpathIndic doppler_speed=dopplerMS doppler=dopplerHz
        whole_chips=wholeChips chip_fraction=fracChips code_phase=codePhase whole_code_phase=intCodePhase
        pseudorange_error=pseuRangeRMSErr""",
    "RXM-RTCM": "checksum_failed=crcFailed usage=msgUsed sub_id=subType station_id=refStation number=msgType",
    "MON-HW MON-RF": """peripheral_pins=pinSel pin_banks=pinBank pin_directions=pinDir pin_levels=pinVal
        noise=noisePerMS
        gain=agcCnt antenna=aStatus|antStatus antenna_power=aPower|antPower clock_calibrated=rtcCalib safe_boot=safeBoot
        jamming=jammingState crystal_absent=xtalAbsent used_pins=usedMask virtual_pins=VP jamming_level=jamInd
        interrupt_pins=pinIrq pulled_up_pins=pullH pulled_down_pins=pullL blocks=nBlocks block=blockId
        self_test=postStatus i_offset=ofsI i_magnitude=magI q_offset=ofsQ q_magnitude=magQ""",
    "MON-COMMS": """out_of_memory=mem buffer_full=alloc own_port=outputPort protocols=protIds ports=nPorts
        port_id=portId
        tx_pending=txPending tx_bytes=txBytes tx_usage=txUsage tx_peak_usage=txPeakUsage rx_pending=rxPending
        rx_bytes=rxBytes rx_usage=rxUsage rx_peak_usage=rxPeakUsage overruns=overrunErrs messages=msgs""",
    "AID": "satellite=svid handover_word=how",
    "MGA-GPS MGA-QZSS MGA-GAL MGA-BDS": """satellite=svId long_fit=fitInterval ura=uraIndex|URAI health=svHealth|SatH1
        eccentricity=e sqrt_a=sqrtA delta_n=deltaN|Deltan omega_dot=omegaDot|OmegaDot idot=idot|iDot|IDOT m0=m0|M0
        omega0=omega0|Omega0 af0=af0|a0 af1=af1|a1 af2=af2|a2 cuc=cuc|Cuc cus=cus|Cus crc=crc|Crc crs=crs|Crs
        cic=cic|Cic cis=cis|Cis aodc=IODC aode=IODE tgd1=TGD1 iod=iodNav sisa=sisaIndexE1E5b bgd_e5b=bgdE1E5b
        e1b_health=healthE1B e1b_validity=dataValidityE1B e5b_health=healthE5b e5b_validity=dataValidityE5b""",
    "MGA-GLO": """satellite=svId ft=FT health=B m=M channel=H x=x y=y z=z velocity_x=dx velocity_y=dy velocity_z=dz
        acceleration_x=ddx acceleration_y=ddy acceleration_z=ddz gamma_n=gamma en=E delta_tau_n=deltaTau tau_n=tau""",
    "MGA-INI": """height=alt accuracy=posAcc time_mark=source falling_edge=fall previous_pulse=last minute=minute
        leap_seconds=leapSecs nanosecond=ns accuracy_seconds=tAccS accuracy_nanoseconds=tAccNs""",
    "MGA-ACK": "accepted=type reason=infoCode message_id=msgId payload_start=msgPayloadStart",
    "CFG-GNSS": """version=msgVer hardware_channels=numTrkChHw channels_used=numTrkChUse systems=numConfigBlocks
        min_channels=resTrkCh max_channels=maxTrkCh enabled=enable signal_mask=sigCfMask""",
    "CFG-NAV5": """apply.dynamic_model=dyn apply.min_elevation=minEl apply.fix_mode=posFixMode
        apply.dead_reckoning=drLim
        apply.position_limits=posMask apply.time_limits=timeMask apply.static_hold=staticHoldMask apply.standard=utc
        apply.correction_timeout=dgpsMask apply.strong_signals=cnoThreshold dynamic_model=dynModel fix_mode=fixMode
        fixed_altitude=fixedAlt fixed_altitude_variance=fixedAltVar min_elevation=minElev dead_reckoning_limit=drLimit
        max_pdop=pDop max_tdop=tDop max_position_error=pAcc max_time_error=tAcc hold_speed=staticHoldThresh
        correction_timeout=dgnssTimeOut strong_satellites=cnoThreshNumSVs strong_cn0=cnoThresh
        hold_distance=staticHoldMaxDist""",
    "CFG-SBAS": """test_mode=test use_ranging=range use_corrections=diffCorr use_integrity=integrity
        max_channels=maxSBAS""",
    "CFG-TP5": """output=tpIdx cable_delay=antCableDelay radio_delay=rfGroupDelay period_or_frequency=freqPeriod
        locked_period_or_frequency=freqPeriodLock length_or_duty=pulseLenRatio locked_length_or_duty=pulseLenRatioLock
        user_delay=userConfigDelay flags.active=active flags.synchronized=lockGnssFreq flags.is_frequency=isFreq
        flags.locked_values=lockedOtherSet flags.is_length=isLength flags.aligned=alignToTow flags.rising=polarity
        time_grid=gridUtcGnss sync_mode=syncMode""",
    "CFG-TMODE3": """mode=rcvrMode position_kind=lla x_or_latitude=ecefXOrLat y_or_longitude=ecefYOrLon
        z_or_height=ecefZOrAlt x_or_latitude_fine=ecefXOrLatHP y_or_longitude_fine=ecefYOrLonHP
        z_or_height_fine=ecefZOrAltHP accuracy=fixedPosAcc survey_duration=svinMinDur survey_accuracy=svinAccLimit""",
}


@cache
def names_of(kind):
    own = (text for starts, text in OWN_NAMES.items() if kind.startswith(tuple(starts.split())))
    return NAMES | table(next(own, ""))


# pyubx2 gives numbers for codes. These are our names from 0 up, as its tables and gpsd's describe the numbers.
CODES = table("""
    system=gps|sbas|galileo|beidou|imes|qzss|glonass|navic carrier=none|float|fixed health=unknown|healthy|unhealthy
    fix_type=none|dead_reckoning|fix_2d|fix_3d|combined|time_only spoofing=unknown|none|indicated|multiple
    standard=not_available|crl|nist|usno|bipm|europe|su|ntsc|npli|||||||unknown
    quality=none|searching|acquired|unusable|code_locked|carrier_locked_5|carrier_locked_6|carrier_locked_7
    orbit_source=none|ephemeris|almanac|offline|autonomous mode=initializing|fusion|suspended|disabled
    port=i2c|uart1|uart2|usb|spi data_bits=five|six|seven|eight parity=even|odd|||none|none_odd
    stop_bits=one|one_and_a_half|two|half reference=utc|gps|glonass|beidou|galileo|navic
    reset_mode=hardware|software|gnss_only||after_shutdown||||stop|start layer=ram|backup|flash|||||default
    transaction=none|start|continue|apply antenna=initializing|unknown|ok|short|open jamming=unknown|ok|warning|critical
    fix_mode=|only_2d|only_3d|automatic time_mode=disabled|survey_in|fixed position_kind=ecef|geodetic
    time_grid=utc|gps|glonass|beidou|galileo|navic
    dynamic_model=portable||stationary|pedestrian|automotive|sea|airborne_1g|airborne_2g|airborne_4g|wrist|motorbike
    kind=none|||||gyro_z|front_left_ticks|front_right_ticks|rear_left_ticks|rear_right_ticks|speed_ticks|speed
""")
CODES["kind"] += ["gyro_temperature", "gyro_y", "gyro_x", "", "acceleration_x", "acceleration_y", "acceleration_z"]
CODES["dynamic_model"] += ["mower", "scooter", "rail"]
# The bits of CFG-CFG's masks, which pyubx2 leaves as bytes.
SECTIONS = "ports|messages|texts|navigation|receiver||||sensors|inventory|antenna|logging|timing"

# pyubx2's steps in a metre: for each type, and for the fields that differ from their type.
STEPS = dict.fromkeys(["NAV-PVT", "NAV-PVT-V14", "NAV-POSLLH", "NAV-HPPOSLLH"], 1000)
STEPS |= dict.fromkeys(["NAV-POSECEF", "NAV-VELECEF", "NAV-VELNED", "NAV-SOL", "NAV-SVINFO", "NAV-SVIN"], 100)
STEPS |= dict.fromkeys(["NAV-HPPOSECEF", "NAV-RELPOSNED", "NAV-RELPOSNED-V0"], 100)
STEPS |= {("NAV-SVIN", name): 10_000 for name in ("x_fine", "y_fine", "z_fine", "accuracy")}
STEPS |= {("NAV-HPPOSECEF", "accuracy"): 1000}
STEPS |= {
    (kind, f"{name}_accuracy"): 1000
    for kind in ("NAV-RELPOSNED", "NAV-RELPOSNED-V0")
    for name in ("north", "east", "down", "length")
}
STEPS |= dict.fromkeys(["NAV-PVAT", "NAV-EELL", "HNR-PVT"], 1000)
STEPS |= dict.fromkeys(["NAV-SBAS", "TIM-SVIN", "MGA-INI-POS-LLH", "MGA-INI-POS-XYZ", ("CFG-NAV5", "hold_speed")], 100)
STEPS |= {"CFG-TMODE3": 10_000, ("CFG-TMODE3", "z_or_height"): 100}

# It has no such flag, since no receiver sends RTCM 2.
ONLY_OURS = {"output.rtcm2"}
# HNR-PVT shares its flags with NAV-PVT, and has no declination.
ONLY_OURS |= {("HNR-PVT", "magnetic_declination")}
# We keep RXM-RAWX's source as flags without a name. The others are counts, and a version that decides our type.
ONLY_THEIRS = {"RXM-RAWX": {"msgSource"}, "RXM-SFRBX": {"numWords"}, "CFG-VALGET": {"version"}}
# We leave MON-RF's source among the reserved bits. The `type` of an MGA message decides our type.
ONLY_THEIRS["MON-RF"] = {"msgSource"}
AIDING = "BDS-EPH GAL-EPH GLO-EPH GPS-EPH QZSS-EPH INI-POS-LLH INI-POS-XYZ INI-TIME-UTC"
ONLY_THEIRS |= {f"MGA-{name}": {"type"} for name in AIDING.split()}
# It reads the short NAV-PVT as the long one.
LATER = "headVehValid carrSoln confirmedAvai confirmedDate confirmedTime invalidLlh lastCorrectionAge authTime"
ONLY_THEIRS["NAV-PVT-V14"] = {*LATER.split(), "nmaFixStatus", "headVeh", "magDec", "magAcc"}

POLLED = """
    CFG-MSG CFG-PRT CFG-RATE CFG-VALGET ESF-STATUS MON-VER NAV-ATT NAV-CLOCK NAV-DOP NAV-HPPOSECEF NAV-HPPOSLLH
    NAV-POSECEF NAV-POSLLH NAV-PVT NAV-RELPOSNED NAV-SAT NAV-SIG NAV-SOL NAV-STATUS NAV-SVIN NAV-SVINFO NAV-TIMEGPS
    NAV-TIMELS NAV-TIMEUTC NAV-VELECEF NAV-VELNED RXM-RAWX TIM-TP
    AID-ALM AID-EPH CFG-GNSS CFG-NAV5 CFG-SBAS CFG-TMODE3 CFG-TP5 MON-COMMS MON-HW MON-RF
"""
UNPOLLED = """
    ACK-ACK ACK-NAK CFG-CFG CFG-RST CFG-VALSET ESF-MEAS INF-DEBUG INF-ERROR INF-NOTICE INF-TEST INF-WARNING NAV-EOE
    NAV-PVT-V14 NAV-RELPOSNED-V0 RXM-SFRBX
    ESF-ALG ESF-INS ESF-RAW HNR-ATT HNR-INS HNR-PVT MGA-ACK-DATA0 MGA-BDS-EPH MGA-GAL-EPH MGA-GLO-EPH MGA-GPS-EPH
    MGA-INI-POS-LLH MGA-INI-POS-XYZ MGA-INI-TIME-UTC MGA-QZSS-EPH NAV-COV NAV-EELL NAV-ORB NAV-PVAT NAV-SBAS NAV-TIMEBDS
    NAV-TIMEGAL NAV-TIMEGLO NAV-TIMENAVIC NAV-TIMEQZSS RXM-MEASX RXM-RAW RXM-RTCM RXM-SFRB TIM-SVIN
"""


@pytest.fixture(autouse=True)
def adjusted_pyubx2(monkeypatch):
    # It rounds to twelve decimals, which would make zeros of an ephemeris's clock terms.
    monkeypatch.setattr("pyubx2.ubxmessage.SCALROUND", 40)
    # It fails on every AID-ALM, since it knows a group only by a name that ends in `_grp`.
    almanac = {name.replace("optBlock", "opt_grp"): form for name, form in UBX_PAYLOADS_GET["AID-ALM"].items()}
    for payloads in (UBX_PAYLOADS_GET, UBX_PAYLOADS_SET):
        monkeypatch.setitem(payloads, "AID-ALM", almanac)


class Comparison:
    """One frame. Each of pyubx2's attributes is taken as it is compared, so that those left over show."""

    def __init__(self, message, frame):
        self.type, self.frame = message["type"], frame
        mode = POLL if self.type.endswith("-POLL") else SET if message["direction"] == "input" else GET
        parsed = UBXReader.parse(frame, msgmode=mode)
        self.identity = parsed.identity
        self.theirs = {name: value for name, value in vars(parsed).items() if not name.startswith("_")}

    def take(self, name, suffix):
        choices = names_of(self.type).get(name, [name])
        found = [choice + suffix for choice in choices if choice + suffix in self.theirs]
        assert len(found) == 1, (self.type, name, suffix, found)
        return self.theirs.pop(found[0])

    def same(self, name, ours, theirs):
        assert ours == theirs, (self.type, name, self.frame.hex())

    def group(self, specs, values, suffix=""):
        specs = [spec for spec in specs if not spec.get("reserved")]
        assert [spec["name"] for spec in specs] == list(values)
        values = dict(values)
        self.is_geodetic = values.get("position_kind") == "geodetic"
        if self.type not in ("NAV-SVIN", "CFG-TMODE3"):
            # pyubx2 gives only the sum of a value and its finer part.
            for name in [name for name in values if name.endswith("_fine")]:
                values[name.removesuffix("_fine")] += values.pop(name)
        for spec in specs:
            if spec["name"] in values:
                self.field(spec["name"], spec, values[spec["name"]], suffix)

    def field(self, name, spec, value, suffix):
        if spec["kind"] == "list":
            self.items(name, spec["item"], value)
        elif spec["kind"] == "array":
            self.array(name, spec["item"], value, suffix)
        elif name.startswith("search_from_"):
            first = int(name.removeprefix("search_from_"))
            prns = range(first, first + spec["bits"])
            self.same(name, value, sum(self.theirs.pop(f"PRN{prn}") << prn - first for prn in prns))
        elif spec["kind"] == "group":
            self.group(spec["fields"], value, suffix)
        elif name == "message":
            pair = bytes([self.theirs.pop("clsID" if "ACK" in self.type else "msgClass"), self.theirs.pop("msgID")])
            if isinstance(value, int):
                self.same(name, value.to_bytes(2, "little"), pair)
            elif value.startswith("mga_"):
                # It names these with their first byte, and has a type 1 for each id.
                assert UBX_MSGIDS[pair + b"\x01"].startswith(value.upper().replace("_", "-") + "-")
            else:
                label = value.upper().replace("_", "-").removeprefix("NMEA-")
                self.same(name, label.replace("PUBX", "UBX").replace("RTCM", "RTCM3"), UBX_MSGIDS[pair])
        elif self.type == "CFG-CFG" and name != "devices":
            mask = sum(1 << SECTIONS.split("|").index(flag) if isinstance(flag, str) else flag for flag in value)
            self.same(name, mask.to_bytes(4, "little"), self.take(name, suffix))
        elif spec["kind"] == "flags":
            for flag in (entry["name"] for entry in spec["names"]):
                if not {f"{name}.{flag}", (self.type, flag)} & ONLY_OURS:
                    self.same(f"{name}.{flag}", flag in value, self.take(f"{name}.{flag}", suffix))
        elif spec["kind"] == "code":
            names = CODES["time_mode" if (self.type, name) == ("CFG-TMODE3", "mode") else name]
            codes, theirs = dict(enumerate(names)), self.take(name, suffix)
            self.same(name, value, codes.get(theirs) or theirs)
        elif spec["kind"] == "text":
            # It reads an INF text as UTF-8, and leaves the others as bytes with their padding.
            # An empty payload gives it no attribute.
            ours, theirs = value.encode("latin-1"), self.take(name, suffix) if self.frame[6:-2] else ""
            if isinstance(theirs, str):
                self.same(name, ours.decode("utf-8", "backslashreplace"), theirs)
            else:
                self.same(name, ours, theirs.rstrip(b"\0"))
        else:
            self.number(name, spec, value, suffix)

    def number(self, name, spec, value, suffix):
        if (self.type, name) == ("RXM-RAWX", "version"):
            # It takes this byte for a reserved one.
            return self.same(name, value, self.theirs["reserved1"] & 0xFF)
        theirs = self.take(name, suffix)
        if spec["kind"] == "float":
            return self.same_float(name, spec, value, theirs)
        if isinstance(theirs, bytes):
            theirs = int.from_bytes(theirs, "little")  # It leaves a mask as bytes.
        if name.endswith("_deviation"):
            value &= 0xF  # It drops the reserved half of the byte.
        elif name == "tx_ready_threshold":
            theirs *= 8  # It leaves this in units of eight bytes.
        elif (self.type, name) == ("ESF-MEAS", "value"):
            theirs -= theirs >> 23 << 24  # It reads this without a sign.
        elif spec["kind"] == "bool":
            theirs &= 1  # For some it reads the whole byte, which is 0 or 1 from a receiver.
        elif (self.type, name, value) == ("MGA-INI-TIME-UTC", "leap_seconds", None):
            value = -128  # It leaves the mark for an unknown count as a number.
        elif name == "bgd_e5b":
            theirs *= 2**-32  # It has no scale here. This is that of Galileo's ICD and of the ublox crate.
        elif name == "position_variance":
            theirs *= 1e-6  # It leaves this in mm².
        elif name.startswith(("x_or_latitude", "y_or_longitude")):
            # It leaves these raw. The steps are those of the keys CFG-TMODE-* in gpsd.
            theirs *= (1e-7 if self.is_geodetic else 0.01) * (0.01 if name.endswith("_fine") else 1)
        elif spec.get("unit") in ("m", "m/s"):
            value *= STEPS.get((self.type, name), STEPS.get(self.type, 1))
        # A value and its finer part may nearly cancel, which leaves an error that is large beside their sum.
        margin = 0 if self.type.startswith("MGA") else 1e-12
        assert math.isclose(value, theirs, rel_tol=1e-14, abs_tol=margin), (self.type, name, value, theirs)

    def same_float(self, name, spec, value, theirs):
        value = float(value.split(":")[0] if isinstance(value, str) else value)
        value = struct.unpack("f", struct.pack("f", value))[0] if spec["bits"] == 32 else value
        self.same(name, repr(value), repr(theirs))

    def array(self, name, item, values, suffix):
        if self.type == "NAV-COV":
            for value, theirs in zip(values, names_of(self.type)[name], strict=True):
                self.same_float(name, item, value, self.theirs.pop(theirs))
        elif name == "payload_start":
            self.same(name, int.from_bytes(bytes(values), "little"), self.take(name, ""))
        elif self.type == "AID-EPH":
            theirs = [self.theirs.pop(f"sf{subframe}d{word}_01") for subframe in (1, 2, 3) for word in range(1, 9)]
            self.same(name, values, theirs)
        else:
            for place, value in enumerate(values, 1):
                self.field(name, item, value, f"{suffix}_{place:02}")

    def items(self, name, item, values):
        if name in ("other_ports", "port", "devices", "output") or item["kind"] == "array":
            # It knows the long form alone, and gives zeros for what a frame leaves off.
            for value in values:
                self.field(name, item, value, "")
            if not values:
                absent = [key for key in self.theirs if key.startswith(("rate", "port", "dev"))]
                assert not any([self.theirs.pop(key) for key in absent])
        elif name == "samples":
            # It leaves both words of a sample as bytes.
            for place, sample in enumerate(values, 1):
                data, tag = (self.theirs.pop(f"{word}_{place:02}") for word in ("data", "sTag"))
                self.same(name, sample["value"], int.from_bytes(data[:3], "little", signed=True))
                self.same(name, sample["kind"], dict(enumerate(CODES["kind"])).get(data[3]) or data[3])
                self.same(name, sample["time_tag"], int.from_bytes(tag, "little"))
        elif name == "items":
            self.settings(values)
        elif name == "calibrated_time":
            # It reads each word after the measurements as one more of them, and drops the two highest bits.
            first = self.frame[11] >> 3
            for place, value in enumerate(values, first + 1):
                theirs = self.take("value", f"_{place:02}") | self.take("kind", f"_{place:02}") << 24
                self.same(name, value & 0x3FFF_FFFF, theirs)
        else:
            if item["kind"] == "group":
                self.same(name, len(values), self.take(name, ""))
            for place, value in enumerate(values, 1):
                self.field(name, item, value, f"_{place:02}")

    def settings(self, items):
        # It names each setting by its key, so a repeated key keeps its last value. It also knows the value's type.
        for key, value in {item["key"]: int(item["value"]) for item in items}.items():
            name, form = cfgkey2name(key)
            theirs, size = self.theirs.pop(name), int(form[1:])
            if isinstance(theirs, float):
                theirs = struct.pack("<f" if size == 4 else "<d", theirs)
            self.same(
                name, value, int.from_bytes(theirs, "little") if isinstance(theirs, bytes) else theirs % 256**size
            )


def compare(message, frame, fields):
    if message["type"] in ("NAV-RELPOSNED", "NAV-RELPOSNED-V0"):
        # The length decides our layout, and the version decides pyubx2's, so it gets the version that fits.
        assert fields["version"] == frame[6]
        version = int(message["type"] == "NAV-RELPOSNED")
        body = frame[2:6] + bytes([version]) + frame[7:-2]
        frame, fields = frame[:2] + body + calc_checksum(body), fields | {"version": version}
    if message["type"] == "MGA-ACK-DATA0":
        # It knows the first byte only as 0 or 1, where we keep the other bits as reserved.
        body = frame[2:6] + bytes([frame[6] & 1]) + frame[7:-2]
        frame = frame[:2] + body + calc_checksum(body)
    comparison = Comparison(message, frame)
    name = message["type"].removesuffix("-POLL").removesuffix("-V0").removesuffix("-V14")
    assert comparison.identity.replace("MGA-NAK", "MGA-ACK") == name
    comparison.group(message["fields"], fields)
    left = {key for key in comparison.theirs if not key.startswith("reserved")}
    assert left <= ONLY_THEIRS.get(message["type"].removesuffix("-POLL"), set()), message["type"]


def test_generated_frames_of_every_type(vectors):
    compared = set()
    for message, cases in vectors:
        for case in cases:
            if message["framing"] != "ubx" or case["result"] != "valid":
                continue
            # u-blox defines five sizes of setting. pyubx2 cannot read a key whose highest digit is another.
            if all(1 <= item["key"] >> 28 <= 5 for item in case["fields"].get("items", [])):
                compare(message, bytes.fromhex(case["hex"]), case["fields"])
                compared.add(message["type"])
    assert compared == {*UNPOLLED.split(), *(name + end for name in POLLED.split() for end in ("", "-POLL"))}


def test_every_setting_that_pyubx2_knows(messages):
    message = next(message for message in messages if message["type"] == "CFG-VALSET")
    settings = []
    for name, (_, form) in UBX_CONFIG_DATABASE.items():
        pattern = bytes(range(0x81, 0x81 + int(form[1:])))
        values = {"L": 1, "I": -2, "R": -1.5, "X": pattern}
        settings.append((name, values.get(form[0], int.from_bytes(pattern, "little"))))
    frames = [UBXMessage.config_set(1, 0, settings[at : at + 64]).serialize() for at in range(0, len(settings), 64)]
    for frame, line in zip(frames, command("decode", stdin=b"".join(frames)).splitlines(), strict=True):
        compare(message, frame, json.loads(line)["fields"])


def test_captures(messages):
    declared = {message["type"]: message for message in messages if message["framing"] == "ubx"}
    counts = Counter()
    for path in sorted(path for name in ("ubx", "ubx-more", "nmea") for path in (CAPTURES / name).iterdir()):
        data = path.read_bytes()
        records = command("decode", stdin=data)
        assert command("encode", stdin=records) == data, path
        for record in map(json.loads, records.splitlines()):
            frame = data[record["offset"] :][: record["len"]]
            if record.get("protocol") == "ubx" and frame.startswith(b"\xb5\x62"):
                counts[record["kind"]] += 1
                if record["kind"] == "message":
                    compare(declared[record["type"]], frame, record["fields"])
    assert counts == {"message": 4752, "unknown": 36}


def named_settings(messages, kind):
    message = next(message for message in messages if (message["protocol"], message["type"]) == ("ubx", kind))
    return message["fields"][-1]["settings"]


def test_each_named_key_has_the_number_and_the_type_of_pyubx2(messages):
    settings = named_settings(messages, "CFG-VALSET")
    assert settings == named_settings(messages, "CFG-VALGET") == named_settings(messages, "CFG-VALGET-POLL")
    assert len({setting["key"] for setting in settings}) == len(settings) > 350
    for setting in settings:
        key, form = UBX_CONFIG_DATABASE["CFG_" + setting["name"].upper()]
        letter, bits = form[0], 1 if form[0] == "L" else 8 * int(form[1:])
        kinds = {"L": ["bool"], "R": ["float"], "E": ["code", "integer"]}.get(letter, ["integer"])
        assert (setting["key"], setting["bits"]) == (key, bits), setting
        assert setting["kind"] in kinds, setting
        assert letter == "R" or setting.get("signed", False) == (letter == "I"), setting


def test_some_keys_as_gpsd_lists_them(messages):
    listed = {
        "rate_meas": 0x30210001,
        "navspg_infil_minelev": 0x201100A4,
        "navhpg_dgnssmode": 0x20140011,
        "signal_gal_e5b_ena": 0x1031000A,
        "spioutprot_rtcm3x": 0x107A0004,
        "tmode_lat_hp": 0x2003000C,
        "tp_duty_lock_tp1": 0x5005002B,
        "msgout_ubx_tim_tp_i2c": 0x2091017D,
        "msgout_ubx_tim_tp_spi": 0x20910181,
        "msgout_ubx_rxm_sfrbx_uart2": 0x20910233,
    }
    keys = {setting["name"]: setting["key"] for setting in named_settings(messages, "CFG-VALSET")}
    assert {name: keys[name] for name in listed} == listed


@pytest.mark.parametrize(
    ("word", "name", "value", "shown"),
    [
        ("rate_meas=200", "RATE_MEAS", 200, 200),
        ("navspg_infil_minelev=-5", "NAVSPG_INFIL_MINELEV", -5, -5),
        ("tmode_lon=-1213140788", "TMODE_LON", -1213140788, -1213140788),
        ("tp_duty_tp1=12.3", "TP_DUTY_TP1", 12.3, 12.3),
        ("tp_duty_tp1=50", "TP_DUTY_TP1", 50.0, 50),
        ("navspg_usrdat_dx=-0.1", "NAVSPG_USRDAT_DX", -0.1, -0.1),
        ("navspg_dynmodel=sea", "NAVSPG_DYNMODEL", 5, "sea"),
        ("navspg_dynmodel=4", "NAVSPG_DYNMODEL", 4, "automotive"),
        ("signal_gal_ena=false", "SIGNAL_GAL_ENA", 0, False),
        ("0x10740002=1", "UART1OUTPROT_NMEA", 1, True),
        ("0x20930001=41", "NMEA_PROTVER", 41, None),
    ],
)
def test_a_setting_is_built_as_pyubx2_builds_it(word, name, value, shown):
    frame = UBXMessage.config_set(1, 0, [("CFG_" + name, value)]).serialize()
    assert command("build", "CFG-VALSET", word) == frame
    settings = json.loads(command("decode", stdin=frame)).get("settings", {})
    assert settings == ({} if shown is None else {name.lower(): shown})


def test_a_poll_is_built_as_pyubx2_builds_it():
    frame = UBXMessage.config_poll(0, 0, ["CFG_RATE_MEAS", "CFG_RATE_NAV", "CFG_NMEA_PROTVER"]).serialize()
    assert command("build", "CFG-VALGET-POLL", "keys=rate_meas,rate_nav,0x20930001") == frame


def test_one_part_of_cfg_nav5_is_built_as_pyubx2_builds_it():
    frame = UBXMessage("CFG", "CFG-NAV5", SET, dyn=1, dynModel=5, fixedAltVar=1.0).serialize()
    assert command("build", "CFG-NAV5", "apply=dynamic_model", "dynamic_model=sea") == frame


def test_an_attitude_that_is_flagged_valid_needs_a_useful_error():
    def epoch(accuracy):
        flags = {"gnssFixOK": 1, "vehRollValid": 0, "vehPitchValid": 1, "vehHeadingValid": 1}
        angles = {"vehRoll": 1.0, "vehPitch": 2.0, "vehHeading": 3.0, "accPitch": 1.0, "accHeading": accuracy}
        message = UBXMessage("NAV", "NAV-PVAT", GET, iTOW=1000, fixType=3, lat=48.5, lon=11.25, **flags, **angles)
        output = command("fixes", "--format", "json", stdin=message.serialize())
        values = json.loads(output[output.index(b"{") :])
        return [values[name] for name in ("latitude", "longitude", "roll", "pitch", "heading")]

    assert epoch(1.0) == pytest.approx([48.5, 11.25, None, 2.0, 3.0], abs=1e-4)
    assert epoch(180.0) == pytest.approx([48.5, 11.25, None, 2.0, None], abs=1e-4)


@pytest.mark.parametrize(
    ("words", "hint"),
    [
        ("CFG-VALSET rate_mees=200", "rate_meas"),
        ("CFG-VALGET-POLL keys=rate_mees", "rate_meas"),
        ("CFG-VALSET rate_meas=65536", "rate_meas"),
        ("CFG-VALSET rate_meas=-1", "rate_meas"),
        ("CFG-VALSET rate_meas=0.5", "rate_meas"),
        ("CFG-VALSET rate_meas=", "rate_meas"),
        ("CFG-VALSET rate_meas=200 0x30210001=100", "twice"),
        ("CFG-VALSET navspg_infil_minelev=128", "navspg_infil_minelev"),
        ("CFG-VALSET navspg_dynmodel=see", "sea"),
        ("CFG-VALSET navspg_usrdat_dx=1e39", "navspg_usrdat_dx"),
        ("CFG-VALSET signal_gal_ena=2", "signal_gal_ena"),
        ("CFG-VALSET 0x10930003=2", "one bit"),
        ("CFG-VALSET 0x20930001=256", "value"),
        ("CFG-VALSET 0x20930001=-1", "unsigned"),
        ("CFG-NAV5 apply=fix_mode fix_mode=0", "takes effect"),
        ("CFG-TMODE3 mode=fixed position_kind=geodetic x_or_latitude=48 y_or_longitude=11", "three coordinates"),
        ("CFG-TMODE3 mode=fixed position_kind=geodetic x_or_latitude=91 y_or_longitude=1 z_or_height=1", "-90 to 90"),
        (
            "CFG-TMODE3 mode=fixed position_kind=geodetic x_or_latitude=1 y_or_longitude=181 z_or_height=1",
            "-180 to 180",
        ),
        ("CFG-TMODE3 mode=survey_in survey_duration=60", "survey_accuracy"),
    ],
)
def test_a_bad_setting_is_refused_with_a_hint(words, hint):
    result = subprocess.run([COMMAND, "build", *words.split()], capture_output=True, check=False)
    assert (result.returncode > 0, result.stdout) == (True, b"")
    assert hint in result.stderr.decode()
