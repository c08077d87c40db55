"""The manual pages, docs/cli.md and the completion say what --help says."""
import os
import re
import shlex
from functools import cache

from harness import CLI, ROOT, cli, main, run

JOBS = ("offset", "arcs", "quads", "circle")
MANUAL = (ROOT / "data/batten-cli.1").read_text().replace("\\-", "-")
GUIDE = (ROOT / "docs/cli.md").read_text(encoding="utf-8")


@cache
def help_of(*command: str) -> str:
    return cli(*command, "--help").stdout


def terms(heading: str, *command: str) -> list[str]:
    section = help_of(*command).split(f"\n{heading}")[1].split("\n\n")[0]
    return re.findall(r"^  ([a-z]\S*)", section, re.MULTILINE)


def flags(text: str) -> set[str]:
    return set(re.findall(r"--[a-z][-a-z]*", text))


def complete(program: str, *words: str) -> list[str]:
    name = os.path.basename(program)
    script = (f'. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _{name.replace("-", "_")};'
              'echo "${COMPREPLY[@]}"')
    return run("bash", "-c", script, f"{ROOT}/data/{name}.bash", program, *words).stdout.split()


def test_the_manual_pages_are_valid() -> None:
    for page in ("batten.1", "batten-cli.1"):
        assert not run("groff", "-man", "-Tutf8", "-ww", "-z", f"{ROOT}/data/{page}").stderr


def test_every_flag_is_documented_and_no_other() -> None:
    known = flags(help_of() + "".join(help_of(command) for command in terms("Commands")))
    assert flags(MANUAL) == known, flags(MANUAL) ^ known
    assert flags(GUIDE) | {"--version"} == known, flags(GUIDE) ^ known


def test_every_command_and_method_is_documented() -> None:
    for command in terms("Commands"):
        assert f"\n.B {command}\n" in MANUAL and f"| `{command} " in GUIDE
    for job in JOBS:
        methods = terms("Methods", job)
        assert f"Methods: {', '.join(methods)}." in MANUAL
        assert f"| `{'`, `'.join(methods)}` |" in GUIDE


def test_the_editors_options_are_documented() -> None:
    editor = os.environ["BATTEN_PROGRAM"]
    known = flags(run(editor, "--help").stdout)
    assert flags((ROOT / "data/batten.1").read_text().replace("\\-", "-")) == known
    assert set(complete(editor, "--")) == known


def test_the_examples_run() -> None:
    examples = GUIDE.split("```sh\n")[1].split("```")[0].splitlines()
    assert len(examples) >= len(terms("Commands"))
    for example in examples:
        assert cli(*shlex.split(example)[1:]).stdout


def test_completion_offers_what_the_help_lists() -> None:
    assert complete(CLI, "") == terms("Commands") + ["--help", "--version"]
    for command in ("offset", "render"):
        assert set(complete(CLI, command, "--")) == flags(help_of(command)) | {"--help"}
    assert complete(CLI, "compare", "arcs", "-m", "") == terms("Methods", "arcs")
    assert complete(CLI, "compare", "") == list(JOBS)
    assert complete(CLI, "offset", "--join", "=", "m") == ["miter"]
    assert complete(CLI, "offset", "-d", "-") == complete(CLI, "offset", "--raw", "") == []


if __name__ == "__main__":
    main(globals())
