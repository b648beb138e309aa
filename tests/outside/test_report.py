"""The pages of `report` in headless Chromium. Places are read in pixels, and compared with other decoders' values."""

import io
import math
import os
import re
import shutil

import pytest
from conftest import ROOT, command
from playwright.sync_api import sync_playwright
from pynmeagps import NMEAReader, ecef2llh
from pyrtcm import RTCMReader
from pyubx2 import UBXReader

CAPTURES = ROOT.parent / "shared/captures"
CENTRES = """marks => marks.map(mark => {
    const box = mark.getBoundingClientRect();
    const name = mark.closest(':has(> title)').querySelector('title').textContent;
    return [name, box.x + box.width / 2, box.y + box.height / 2];
})"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        path = os.environ.get("CHROMIUM") or shutil.which("chromium")
        yield playwright.chromium.launch(executable_path=path, args=["--disable-background-networking"])


@pytest.fixture(params=[1120, 360], ids=["wide", "narrow"])
def show(browser, tmp_path, request):
    """Opens the page of a log. It must log nothing, ask for nothing but itself, and fit the window."""
    page, said, asked = browser.new_page(viewport={"width": request.param, "height": 800}), [], []
    page.on("console", lambda message: said.append(message.text))
    page.on("pageerror", said.append)
    page.on("request", lambda sent: asked.append(sent.url))

    def open_page(log, name="log"):
        (tmp_path / name).write_bytes(log)
        command("report", tmp_path / name, "--out", tmp_path / "page.html")
        page.goto((tmp_path / "page.html").as_uri())
        return page

    yield open_page
    assert page.evaluate("document.documentElement.scrollWidth") <= request.param
    assert not re.search(r"\b(NaN|inf)\b", page.content())
    assert (said, asked) == ([], [(tmp_path / "page.html").as_uri()])
    page.close()


def sentences(*bodies):
    def checksum(body):
        value = 0
        for byte in body.encode():
            value ^= byte
        return value

    return "".join(f"${body}*{checksum(body):02X}\r\n" for body in bodies).encode()


def parsed(log, kind):
    lines = re.findall(rb"\$[A-Z]{2}" + kind.encode() + rb",[ -~]*?\*[0-9A-F]{2}", log)
    return [NMEAReader.parse(line + b"\r\n") for line in lines]


def findings(page):
    rows = page.eval_on_selector_all(".findings > div", "all => all.map(one => one.innerText.split('\\n'))")
    return {name: " | ".join(rest) for name, *rest in rows}


def pixels_per_metre(page):
    number, unit = page.text_content(".scale text").split()
    pixels = page.eval_on_selector(".scale line", "line => line.getBBox().width")
    return pixels / float(number) / {"m": 1, "km": 1000}[unit]


def metres(position, origin):
    """East and north, by the lengths of a degree on WGS 84."""
    angle = math.radians((position[0] + origin[0]) / 2)
    east = ((position[1] - origin[1] + 180) % 360 - 180) * (111_412.84 * math.cos(angle) - 93.5 * math.cos(3 * angle))
    return east, (position[0] - origin[0]) * (111_132.954 - 559.822 * math.cos(2 * angle))


def check_track(page, known, least, slack=0.0):
    """Each mark lies where the known position of its time does, by the scale bar and with north up."""
    marks = [
        (name.partition(": ")[0], x, y) for name, x, y in page.eval_on_selector_all("#track .fixes circle", CENTRES)
    ]
    marks, scale = [mark for mark in marks if mark[0] in known], pixels_per_metre(page)
    assert len(marks) >= least
    for time, x, y in marks:
        east, north = metres(known[time], known[marks[0][0]])
        assert math.dist((x - marks[0][1], marks[0][2] - y), (east * scale, north * scale)) < 1.5 + slack * scale, time


def test_the_l76k_stands_still_under_its_sky(show):
    log = (CAPTURES / "casic/quectel-l76k-dual.log").read_bytes()
    page, known = show(log), {str(fix.time): (fix.lat, fix.lon) for fix in parsed(log, "GGA")}
    # The page has the binary positions, and a sentence's are rounded to 2 cm.
    check_track(page, known, 130, slack=0.04)
    mean = [sum(axis) / len(known) for axis in zip(*known.values())]
    distances = sorted(math.hypot(*metres(position, mean)) for position in known.values())
    radii = page.eval_on_selector_all("#track .ring", "all => all.map(ring => ring.getBBox().width / 2)")
    assert [radius / pixels_per_metre(page) for radius in radii] == pytest.approx(
        [distances[64], distances[123]], abs=0.02
    )

    last = {}
    for view in (view for view in parsed(log, "GSV") if view.talker == "GP"):
        for at in range(1, 5):
            if getattr(view, f"elv_{at:02}", "") != "":
                number, elevation, azimuth = (getattr(view, f"{key}_{at:02}") for key in ("svid", "elv", "az"))
                last[f"G{number:02}"] = (float(elevation), math.radians(azimuth))
    box = page.locator("#sky svg.square").evaluate("sky => sky.getBoundingClientRect().toJSON()")
    drawn = {name[:3]: (x, y) for name, x, y in page.eval_on_selector_all(".satellite circle", CENTRES)}
    assert len(last) == 11
    for name, (elevation, azimuth) in last.items():
        radius, middle = box["width"] * (90 - elevation) / 180, box["width"] / 2
        due = (box["x"] + middle + radius * math.sin(azimuth), box["y"] + middle - radius * math.cos(azimuth))
        assert math.dist(drawn[name], due) < box["width"] / 80, name
    assert findings(page)["Rate"] == "1 Hz | 130 epochs"
    assert "635 skipped bytes" in findings(page)["Messages"]


def test_a_ubx_log_has_the_positions_of_pyubx2(show):
    log = (CAPTURES / "ubx/ublox-neo-m8n.log").read_bytes()
    fixes = [one for _, one in UBXReader(io.BytesIO(log), protfilter=2, quitonerror=0) if one.identity == "NAV-PVT"]
    times = (f"{fix.hour:02}:{fix.min:02}:{fix.second + fix.nano / 1e9:04.1f}".removesuffix(".0") for fix in fixes)
    check_track(show(log), {time: (fix.lat, fix.lon) for time, fix in zip(times, fixes)}, 24)


def test_a_boat_leaves_its_track(show):
    log = (CAPTURES / "marine/signalk-plaka.log").read_bytes()
    page = show(log)
    check_track(page, {str(fix.time): (fix.lat, fix.lon) for fix in parsed(log, "GLL")}, 300)
    assert page.text_content("#track h2") == "Track"


def test_an_rtcm_stream_shows_its_station_and_its_signals(show):
    log = (CAPTURES / "rtcm-more/qzsl6tool-oem729.rtcm3").read_bytes()
    page, frames = show(log), {one.identity: one for _, one in RTCMReader(io.BytesIO(log), quitonerror=0) if one}
    north, east, height = ecef2llh(frames["1005"].DF025, frames["1005"].DF026, frames["1005"].DF027)
    facts = page.inner_text("#station")
    assert f"{north:.7f}° N, {east:.7f}° E" in facts and f"{height:.3f} m" in facts and "JAVGRANT_G5T" in facts
    signals = [getattr(frames["1077"], f"CELLSIG_{cell + 1:02}") for cell in range(frames["1077"].NCell)]
    for signal in set(signals):
        strip = page.locator(f"svg[aria-label='GPS {signal} over time']")
        name, x, y = strip.locator("circle").evaluate_all(CENTRES)[-1]
        box = strip.evaluate("strip => strip.getBoundingClientRect().toJSON()")
        assert name.endswith(f"GPS {signal}, {signals.count(signal)} satellites")
        # BeiDou has the most satellites, 21.
        assert (x, y) == pytest.approx(
            (box["right"], box["bottom"] - box["height"] * signals.count(signal) / 22), abs=1
        )
    assert page.locator("#track, #sky, #history").count() == 0


def test_a_track_across_the_date_line_is_short(show):
    longitudes = ["17959.800,E", "17959.900,E", "18000.000,E", "17959.900,W", "17959.800,W"]
    log = sentences(*(f"GPGLL,1645.{at}00,S,{east},23595{at},A" for at, east in enumerate(longitudes)))
    page = show(log)
    check_track(page, {str(fix.time): (fix.lat, fix.lon) for fix in parsed(log, "GLL")}, 5)
    assert page.text_content(".scale text").split() == ["100", "m"]
    assert "16.7533333° S, 180.0000000°" in page.inner_text("#track p")


def test_a_single_fix_lies_in_the_middle(show):
    page = show(sentences("GPGGA,101530.00,4321.5000,N,01234.7500,E,1,10,1.4,87.0,M,,M,,"))
    [[name, x, y]] = page.eval_on_selector_all("#track .fixes circle", CENTRES)
    box = page.locator("#track svg.square").evaluate("map => map.getBoundingClientRect().toJSON()")
    assert name == "10:15:30: 43.3583333° N, 12.5791667° E, 3D"
    assert (x, y) == pytest.approx((box["x"] + box["width"] / 2, box["y"] + box["height"] / 2), abs=1)
    assert findings(page)["Length"] == "1 epoch | 10:15:30 UTC"
    assert page.locator("#sky, #strength, #speed, #station, .ring").count() == 0


def test_markup_in_a_text_or_a_name_stays_text(show):
    text, name = "</td><script>console.log(1)</script><img src=x>&lt;", "<img src=y>&amp;'\".log"
    page = show(sentences(f"GPTXT,01,01,02,{text}"), name)
    assert (page.inner_text("#texts .text"), page.inner_text("h1"), page.title()) == (text, name, f"{name} at a glance")
    assert page.locator("script, img").count() == 0
