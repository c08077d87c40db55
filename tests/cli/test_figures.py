"""The commands compare and render."""
import csv
import io
import json
import math
import re
import struct
from pathlib import Path

from harness import cli, main, report, run

WAVE = ("--path", "M0 0C30 60 70-40 100 20")


def rows(text: str) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(text)))


def pdf_text(name: str) -> str:
    return run("pdftotext", "-raw", name, "-").stdout


def test_the_table_agrees_with_each_method_in_every_form() -> None:
    arguments = ("compare", "offset", *WAVE, "-d", "-3", "-t", "0.02")
    methods = report(*arguments, "--format", "json")["methods"]
    lines = cli(*arguments).stdout.splitlines()[1:]
    cli(*arguments, "-o", "table.CSV")
    assert [method["method"] for method in methods] == [
        "cubic", "arcs", "ln", "quadratic-biarc", "jacobi", "parabola"]
    for method, line, row in zip(methods, lines, rows(Path("table.CSV").read_text()), strict=True):
        alone = report(*arguments[1:], "-m", method["method"])
        for key in ("pieces", "control_points", "error", "bound"):
            assert method[key] == alone[key] == json.loads(row[key] or "null"), (method, key)
        assert line.split()[:2] == [method["method"], str(alone["pieces"])]
        assert alone["error"] <= float(re.split(r"\s\s+", line)[5]) <= 1.011 * alone["error"]


def test_a_degree_goes_to_the_method_that_has_a_choice() -> None:
    methods = report("compare", "circle", "--radius", "1", "--angle", "90", "--pieces", "1",
                     "--degree", "6", "--format", "json")["methods"]
    by_name = {method["method"]: method for method in methods}
    # Ahn and Hoffmann 2014, Table 1.
    assert math.isclose(by_name["ln"]["error"], 0.0054174544996, rel_tol=1e-9)
    assert "pieces" in by_name["quadratic-biarc"]["refusal"]


def test_a_figure_has_its_legend_scale_and_axes_as_text() -> None:
    cli("render", *WAVE, "--job", "arcs", "-t", "0.05", "--overlay", "biarc", "-o", "a.pdf")
    pieces = report("arcs", *WAVE, "-t", "0.05", "-m", "biarc")["pieces"]
    text = re.sub(r"\s", "", pdf_text("a.pdf"))
    for expected in ("Signederror(mm)", "Curvature", "Arclength(mm)", "Tolerance±0.05mm", "error×",
                     f",{pieces}pieces"):
        assert expected in text, (expected, text)
    assert len(run("pdfimages", "-list", "a.pdf").stdout.splitlines()) == 2


def test_a_document_is_drawn_with_its_own_analyses() -> None:
    cli("offset", *WAVE, "-d", "2", "-t", "0.003", "-m", "ln", "-o", "a.batten")
    cli("render", "a.batten", "--show", "loupe,convergence", "--show", "trade-off", "-o", "a.pdf")
    text = re.sub(r"\s", "", pdf_text("a.pdf"))
    assert "±0.003mm" in text and "order4.0,theory4" in text and "Pieces" in text, text


def test_other_programs_draw_the_figure_at_its_size() -> None:
    cli("render", *WAVE, "--comb", "--width", "480", "--height", "360", "-o", "a.svg")
    run("rsvg-convert", "a.svg", "-o", "a.png")
    cli("render", *WAVE, "-d", "1", "-t", "0.1", "--style", "slide", "-o", "b.png")
    assert struct.unpack(">II", Path("a.png").read_bytes()[16:24]) == (480, 360)
    assert struct.unpack(">II", Path("b.png").read_bytes()[16:24]) == (1920, 1080)


def test_the_data_of_a_plot_is_the_curves() -> None:
    data = rows(cli("render", "--radius", "4", "-t", "0.01", "--show", "curvature", "--source",
                    "--format", "csv", "-o", "-").stdout)
    assert math.isclose(float(data[-1]["Arc length (mm)"]), 8 * math.pi)
    assert all(math.isclose(float(row["Curvature (mm⁻¹)"]), 0.25) for row in data)


def test_a_refusal_names_its_cause_and_leaves_the_file() -> None:
    Path("a.pdf").write_text("old")
    for status, cause, arguments in (
            (2, "give -o", ("render", *WAVE)),
            (2, ".pdf, .svg", ("render", *WAVE, "-o", "a.jpg")),
            (2, "--job", ("render", *WAVE, "-t", "1", "-o", "a.pdf")),
            (2, "“comb”", ("render", *WAVE, "--show", "comb", "-o", "a.pdf")),
            (2, "200 to 8000", ("render", *WAVE, "--width", "9", "-o", "a.pdf")),
            (2, "one plot", ("render", *WAVE, "--show", "canvas", "-o", "a.csv")),
            (2, "0 analyses", ("render", *WAVE, "--analysis", "1", "-o", "a.pdf")),
            (2, "biarc", ("render", *WAVE, "--job", "arcs", "-t", "1", "--overlay", "ln",
                          "-o", "a.pdf")),
            (1, "no analysis", ("render", *WAVE, "--show", "loupe", "-o", "a.pdf")),
            (1, "absent.svg", ("render", "absent.svg", "-o", "a.pdf")),
            (2, "job", ("compare", *WAVE, "-t", "1")),
            (2, "-d", ("compare", "offset", *WAVE, "-t", "1")),
            (1, "tolerance", ("compare", "arcs", *WAVE, "-t", "1e-20"))):
        assert cause in cli(*arguments, status=status).stderr, arguments
    assert Path("a.pdf").read_text() == "old"


if __name__ == "__main__":
    main(globals())
