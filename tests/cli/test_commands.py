"""batten-cli as scripts use it: its arguments, its report and its exit status."""
import gzip
import json
import math
from pathlib import Path

from harness import ROOT, cli, main, report

SQUARE = ("--path", "M0 0H10V10H0Z")
LINE = ("--path", "M0 0H10")
WAVE = ("--path", "M0 0C30 60 70-40 100 20")


def corners(*arguments: str, stdin: str = "") -> list[set[tuple[float, float]]]:
    """The ends of the segments of each path."""
    return [{(round(segment["points"][end][0], 9), round(segment["points"][end][1], 9))
             for segment in path["segments"] for end in (0, -1)}
            for path in report(*arguments, stdin=stdin)["paths"]]


def square(low: float, high: float) -> set[tuple[float, float]]:
    return {(low, low), (low, high), (high, low), (high, high)}


def test_a_report_has_its_figures() -> None:
    result = report("offset", *WAVE, "--distance", "2", "--tolerance", "0.01", "--method", "ln")
    assert list(result) == ["paths", "method", "tolerance", "error", "bound", "pieces",
                            "control_points", "seconds"]
    assert (result["method"], result["tolerance"]) == ("ln", 0.01)
    assert 0 < result["error"] <= result["bound"] <= 0.01
    assert result["pieces"] == len(result["paths"][0]["segments"])


def test_a_report_is_input_number_for_number() -> None:
    text = cli("arcs", *WAVE, "-t", "0.01").stdout
    assert report("convert", "-", stdin=text)["paths"] == json.loads(text)["paths"]


def test_a_fixed_count_has_no_tolerance() -> None:
    result = report("circle", "--radius", "1", "--angle", "360", "--pieces", "4")
    assert (result["tolerance"], result["pieces"]) == (None, 4)
    assert math.isclose(result["error"], 2.7253e-4, rel_tol=1e-4)


def test_negative_numbers_and_units_work_in_every_form() -> None:
    for distance in (["-d", "-2.54"], ["-d-2,54"], ["--distance=-0.1in"], ["--distance", "-.1in"]):
        assert corners("offset", *LINE, *distance, "-t", "1e-3") == [{(0, -2.54), (10, -2.54)}]


def test_offset_settings_take_effect() -> None:
    offset = ("offset", "-t", "0.01", "-d")
    assert corners(*offset, "1", *SQUARE, "--join", "miter")[0] >= square(-1, 11)
    assert (11, 11) not in corners(*offset, "1", *SQUARE, "--join=miter", "--miter-limit=1.2")[0]
    assert corners(*offset, "-1", *SQUARE, "--passes", "2", "--step", "3") == [square(1, 9),
                                                                               square(4, 6)]
    assert corners(*offset, "1", *LINE, "--both-sides", "--cap", "square")[0] >= {(-1, 1), (11, -1)}
    assert len(corners(*offset, "-6", *SQUARE, "--raw")) == 1


def test_an_offset_may_leave_nothing() -> None:
    done = cli("offset", *SQUARE, "-d", "-6", "-t", "0.01")
    assert json.loads(done.stdout)["paths"] == [] and "Nothing is left" in done.stderr
    assert report("arcs", "-", "-t", "0.01", stdin=done.stdout)["pieces"] == 0


def test_threads_change_nothing() -> None:
    waves = "".join(f"M0 {9 * i}c30 {i} 70-40 100 20" for i in range(20))
    one, many = (report("arcs", "--path", waves, "-t", "0.01", "--threads", n) for n in "12")
    assert one["paths"] == many["paths"]
    assert [path["source"] for path in one["paths"]] == list(range(20))


def test_input_options_take_effect() -> None:
    svg = ('<svg xmlns="http://www.w3.org/2000/svg" height="72" width="72">'
           '<path d="M0 72h36"/><path d="M72 72H36"/></svg>')
    assert corners("convert", "-", "--dpi", "72", "--chain", stdin=svg) == [
        {(0, 0), (12.7, 0), (25.4, 0)}]
    assert corners("convert", "-", "--unit", "cm", "--fit", "lines", stdin="x;y\n0;0\n1,5;2\n") == [
        {(0, 0), (15, 20)}]
    small, large = (corners("convert", "--text", "I", "--size", size)[0] for size in ("10", "2cm"))
    assert math.isclose(max(large)[1], 2 * max(small)[1], abs_tol=1e-6)

    cli("convert", "--path", "M0 0H5M5.5 0H9", "-o", "gap.dxf")
    assert len(corners("convert", "gap.dxf")) == 2
    assert len(corners("convert", "gap.dxf", "--gap", "0.6", "--layer", "Path")) == 1


def test_assumptions_go_to_standard_error() -> None:
    Path("a.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"><text>A</text>'
                             '<path d="M0 0h96v96z"/></svg>')
    said = cli("convert", "a.svg").stderr
    assert "25.4 × 25.4 mm" in said and "96" in said and "text" in said
    drawing = ROOT / "tests/io/fixtures/version-1.batten"
    assert "1 hidden shape" in cli("convert", str(drawing)).stderr


def test_a_file_gets_one_line_of_summary() -> None:
    assert cli("convert", *SQUARE, "-o", "a.json").stdout == (
        "a.json: 1 path, 4 pieces, 10 × 10 mm, error 0 mm\n")
    cli("convert", *SQUARE, "-o", "a.svgz")
    assert gzip.decompress(Path("a.svgz").read_bytes()).decode() == cli(
        "convert", *SQUARE, "--format", "svg").stdout


def test_a_drawing_keeps_the_job_as_an_analysis() -> None:
    cli("offset", *SQUARE, "-d", "2", "-t", "0.5", "-o", "a.batten")
    analysis, = json.loads(Path("a.batten").read_text())["analyses"]
    assert (analysis["distance"], analysis["tolerance"]) == (2, 0.5)
    assert corners("convert", "a.batten") == [square(0, 10)]


def test_wrong_usage_gives_2() -> None:
    arcs, circle = ("arcs", *LINE, "-t", "1"), ("circle", "--radius", "1")
    for cause, *arguments in [
        ("Usage",),
        ("no command “cut”", "cut"),
        ("distance is missing", "offset", *LINE, "-t", "1"),
        ("tolerance is missing", "arcs", *LINE),
        ("no input", "arcs", "-t", "1"),
        ("more than one input", *arcs, "a.svg"),
        ("no option --raw", *arcs, "--raw"),
        ("--method needs a value", *arcs, "-m"),
        ("smooth", *arcs, "-m", "magic"),
        ("not both", *arcs, "--pieces", "3"),
        ("above 0", "arcs", *LINE, "-t", "-1"),
        ("nan", "arcs", *LINE, "-t", "nan"),
        ("svg, dxf", *arcs, "-o", "a.doc"),
        ("--machine router", *arcs, "-o", "a.nc", "--depth", "3"),
        ("R12", *arcs, "-o", "a.dxf", "--dxf-version", "r12", "--dxf-curves", "nurbs"),
        ("from 1", *circle, "--pieces", "0"),
        ("360", *circle, "-t", "1", "--angle", "361"),
        ("from 2", *circle, "-t", "1", "-m", "ln", "--degree", "5"),
        ("pieces", *circle, "--pieces", "1", "-m", "ln"),
    ]:
        done = cli(*arguments, status=2)
        assert cause in done.stderr and not done.stdout, done
    assert not list(Path().iterdir())


def test_bad_input_gives_1_and_leaves_the_old_file() -> None:
    Path("cut.json").write_text('{"paths": [\n{"segments')
    Path("old.svg").write_text("old")
    for cause, *arguments in [
        ("missing.svg", "convert", "missing.svg"),
        ("cut.json: Line 2", "convert", "cut.json"),
        ("--path", "convert", "--path", "M0 0L"),
        ("1e-12", "arcs", *WAVE, "-t", "1e-14"),
    ]:
        done = cli(*arguments, "-o", "old.svg", status=1)
        assert cause in done.stderr and not done.stdout, done
    assert Path("old.svg").read_text() == "old"
    assert "a.svg" in cli("convert", *LINE, "-o", "nowhere/a.svg", status=1).stderr


if __name__ == "__main__":
    main(globals())
