"""What rs274, ezdxf and librsvg make of Batten's files, against curves known by formula.

Points are complex numbers, and a curve is an array of them, dense enough to pass for it.
"""
import json
import re
from pathlib import Path
from typing import Any, Iterator
from xml.etree import ElementTree

import ezdxf
import numpy as np
from scipy.spatial import cKDTree

from harness import cli, main, run

Points = Any

TOLERANCE = 0.02
T = np.linspace(0, 1, 257)

# The part is an ellipse with a round hole, offset by KERF.
PART = ("--path", "M70 30A20 12 0 0 1 30 30A20 12 0 0 1 70 30Z"
                  "M54 30A4 4 0 0 1 46 30A4 4 0 0 1 54 30Z")
KERF = 1.5


def true_offset() -> list[Points]:
    turn = np.exp(2j * np.pi * np.linspace(0, 1, 2001))
    normal = 12 * turn.real + 20j * turn.imag
    outline = 20 * turn.real + 12j * turn.imag + KERF * normal / abs(normal)
    return [50 + 30j + outline, 50 + 30j + (4 - KERF) * turn]


def farthest(curves: list[Points], others: list[Points]) -> float:
    """The greatest distance from a point of the curves to a chord of the others."""
    points = np.concatenate(curves)
    start = np.concatenate([curve[:-1] for curve in others])
    step = np.concatenate([np.diff(curve) for curve in others])
    middle = start + step / 2
    near = cKDTree(np.c_[middle.real, middle.imag]).query(np.c_[points.real, points.imag], k=6)[1]
    offset, step = points[:, None] - start[near], step[near]
    along = ((offset * step.conj()).real / np.maximum(abs(step) ** 2, 1e-300)).clip(0, 1)
    return float(abs(offset - along * step).min(1).max())


def export_part(name: str, *options: str) -> float:
    """Returns the error that Batten reports."""
    summary = cli("offset", *PART, "-d", str(KERF), "-t", str(TOLERANCE), "-o", name, *options)
    error = float(summary.stdout.split()[-2])
    assert error <= TOLERANCE
    return error


def assert_true(curves: list[Points], error: float, noise: float = 0) -> None:
    """The sampling here costs up to a fiftieth of the tolerance, and the other program noise."""
    truth = true_offset()
    distance = max(farthest(curves, truth), farthest(truth, curves))
    assert distance <= error + noise + TOLERANCE / 50, (distance, error)


# G-code

def arc(start: complex, end: complex, centre: complex, turn: int) -> Points:
    sweep = turn * (turn * np.angle((end - centre) / (start - centre)) % (2 * np.pi) or 2 * np.pi)
    radius = abs(start - centre) * (1 - T) + abs(end - centre) * T
    return centre + radius * np.exp(1j * (np.angle(start - centre) + sweep * T))


def interpret(name: str) -> Iterator[tuple[str, float, Points]]:
    """Each move that LinuxCNC would make: its kind, the height at its end, and its curve in mm."""
    position, unit = 0j, 1.0
    for call, text in re.findall(r"(\w+)\((.*)\)", run("rs274", "-g", name).stdout):
        if call == "USE_LENGTH_UNITS":
            unit = 25.4 if "INCH" in text else 1
        elif call in ("STRAIGHT_TRAVERSE", "STRAIGHT_FEED", "ARC_FEED"):
            n = [float(number) for number in text.split(",")]
            end = complex(n[0], n[1]) * unit
            if call == "ARC_FEED":
                yield call, n[5] * unit, arc(position, end, complex(n[2], n[3]) * unit, int(n[4]))
            else:
                yield call, n[2] * unit, position + (end - position) * T
            position = end


def cuts(name: str) -> list[Points]:
    return [curve for call, _, curve in interpret(name) if call != "STRAIGHT_TRAVERSE"]


def assert_grbl_agrees(name: str) -> int:
    """Applies grbl 1.1's rules in single precision, and returns the number of arcs."""
    single, arcs = np.float32, 0
    text = Path(name).read_text(encoding="ascii")
    unit, x, y = single(25.4 if "G20" in text else 1), single(0), single(0)
    assert not set(text) & set("?!~%")
    for line in text.splitlines():
        block = re.sub(r"\(.*?\)|\s", "", line)
        assert len(block) < 80 and re.fullmatch(r"([GMXYZIJFSP]-?\d+(\.\d+)?)*", block), line
        assert all(len(digits) <= 8 for digits in re.findall(r"\d+", block.replace(".", ""))), line
        word = {letter: single(value) for letter, value in re.findall(r"(\D)([-.\d]+)", block)}
        if "X" not in word:
            continue
        end_x, end_y = word["X"] * unit, word["Y"] * unit
        if word["G"] >= 2:
            i, j = word["I"] * unit, word["J"] * unit
            u, v = end_x - (x + i), end_y - (y + j)
            sweep = np.arctan2(j * u - i * v, -i * u - j * v) * (1 if word["G"] == 3 else -1)
            assert abs(np.hypot(u, v) - np.hypot(i, j)) <= 0.005, line
            assert sweep > 1e-3 or sweep < -3.1, line
            assert 0.00127 < np.hypot(i, j) <= 5001, line
            arcs += 1
        x, y = end_x, end_y
    return arcs


def test_linuxcnc_cuts_the_true_offset() -> None:
    # rs274 prints four decimals.
    for unit, noise in (("mm", 2e-4), ("in", 5e-3)):
        error = export_part("part.ngc", "--output-unit", unit)
        curves = cuts("part.ngc")
        assert_true(curves, error, noise)
        assert abs(abs(curves[0][0] - (50 + 30j)) - (4 - KERF)) < TOLERANCE, "the hole comes first"
        assert assert_grbl_agrees("part.ngc") == len(curves)


def test_a_router_travels_only_at_the_safe_height() -> None:
    error = export_part("part.nc", "--machine", "router", "--depth", "3", "--cuts", "3",
                        "--safe-height", "7", "--direction", "climb")
    moves = list(interpret("part.nc"))
    assert {z for call, z, _ in moves if call == "STRAIGHT_TRAVERSE"} == {7}
    assert moves[0][1] == moves[-1][1] == 7 and not moves[0][2].any()
    for depth in (1, 2, 3):
        level = [curve for call, z, curve in moves if call == "ARC_FEED" and z == -depth]
        assert_true(level, error)


def test_no_arc_of_any_size_can_be_misread() -> None:
    random = np.random.default_rng(1)
    paths = []
    for _ in range(300):
        start = random.uniform(-900, 900, 2)
        chord = 10 ** random.uniform(-5, 2) * np.exp(1j * random.uniform(0, 7))
        bulge = random.choice([-1, 1]) * 10 ** random.uniform(-8, np.log10(200 / abs(chord)))
        paths.append({"segments": [{"type": "arc", "bulge": bulge, "points": [
            list(start), [start[0] + chord.real, start[1] + chord.imag]]}]})
    Path("arcs.json").write_text(json.dumps({"paths": paths}))
    arcs = [path["segments"][0] for path in paths]
    length = sum(abs(complex(*a["points"][1]) - complex(*a["points"][0]))
                 * (1 + a["bulge"] ** 2) * np.arctan(a["bulge"]) / a["bulge"] for a in arcs)

    for unit in ("mm", "in"):
        cli("convert", "arcs.json", "-o", "arcs.nc", "--output-unit", unit)
        assert assert_grbl_agrees("arcs.nc") > 100
    cli("convert", "arcs.json", "-o", "arcs.nc")
    cut = sum(abs(np.diff(curve)).sum() for curve in cuts("arcs.nc"))
    assert abs(cut / length - 1) < 2e-4, "no arc runs away or is skipped"


# DXF

def entity_curves(entity: Any) -> Iterator[Points]:
    if entity.dxftype() == "SPLINE":
        spline = entity.construction_tool()
        samples = spline.points(np.linspace(0, spline.max_t, 60 * spline.count))
        yield np.array([complex(point.x, point.y) for point in samples])
        return
    for part in entity.virtual_entities():
        if part.dxftype() == "ARC":
            ends = [complex(point.x, point.y)
                    for point in (part.start_point, part.end_point, part.dxf.center)]
            yield arc(ends[0], ends[1], ends[2], 1)
        else:
            yield np.array([complex(point.x, point.y) for point in (part.dxf.start, part.dxf.end)])


def test_ezdxf_audits_and_reads_the_true_offset() -> None:
    for version, unit, kinds, *options in [
        ("AC1015", 1, {"LWPOLYLINE", "SPLINE"}),
        ("AC1015", 25.4, {"LWPOLYLINE"}, "--dxf-curves", "arcs", "--output-unit", "in"),
        ("AC1015", 1, {"LWPOLYLINE", "SPLINE"}, "--dxf-curves", "nurbs", "-m", "quadratic-biarc"),
        ("AC1009", 1, {"POLYLINE"}, "--dxf-version", "r12"),
    ]:
        error = export_part("part.dxf", *map(str, options))
        drawing = ezdxf.readfile("part.dxf")
        audit, entities = drawing.audit(), list(drawing.modelspace())
        assert not audit.errors and not audit.fixes
        assert drawing.dxfversion == version and {e.dxftype() for e in entities} == kinds
        assert version == "AC1009" or drawing.units == (4 if unit == 1 else 1)
        assert_true([curve * unit for e in entities for curve in entity_curves(e)], error)


# SVG

def drawn_curves(path: ElementTree.Element) -> Iterator[Points]:
    """cairo writes moves, lines and cubics under a matrix."""
    a, b, c, d, e, f = map(float, re.findall(r"[-\d.]+", path.attrib["transform"]))
    position = 0j
    for command, text in re.findall(r"([MLC])([^A-Z]*)", path.attrib["d"]):
        x, y = np.array(text.split(), float).reshape(-1, 2).T
        points = [position, *(a * x + c * y + e + 1j * (b * x + d * y + f))]
        position = points[-1]
        while len(points) > 1:
            points = [p * (1 - T) + q * T for p, q in zip(points, points[1:])]
        if command != "M":
            yield points[0]


def test_librsvg_draws_the_true_offset_at_true_size() -> None:
    for method in ("cubic", "arcs", "jacobi"):
        error = export_part("part.svg", "-m", method)
        picture = ElementTree.fromstring(
            run("rsvg-convert", "--format", "svg", "--zoom", "10", "part.svg").stdout)
        page = [float(n) for n in ElementTree.parse("part.svg").getroot().attrib["viewBox"].split()]
        millimetre = 10 * 96 / 25.4
        curves = [(curve / millimetre + complex(page[0], page[1])).conj()
                  for path in picture.findall(".//{*}path") for curve in drawn_curves(path)]
        # librsvg draws arcs as cubics, and rounds the page up to whole pixels.
        assert_true(curves, error, noise=1e-3)


if __name__ == "__main__":
    main(globals())
