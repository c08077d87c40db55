"""Runs batten-cli for the tests here, and reports them as TAP."""
import json
import os
import subprocess
import sys
import tempfile
import traceback
from pathlib import Path
from typing import Any

CLI = os.environ["BATTEN_CLI"]
ROOT = Path(__file__).resolve().parents[2]

Run = subprocess.CompletedProcess[str]


def run(*command: str, status: int = 0, stdin: str = "") -> Run:
    done = subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8", timeout=120)
    assert done.returncode == status, f"{command} gave {done.returncode}: {done.stderr}"
    # A sanitizer's exit status is that of bad input.
    assert "Sanitizer" not in done.stderr and "runtime error" not in done.stderr, done.stderr
    return done


def cli(*arguments: str, status: int = 0, stdin: str = "") -> Run:
    return run(CLI, *arguments, status=status, stdin=stdin)


def report(*arguments: str, stdin: str = "") -> dict[str, Any]:
    return dict(json.loads(cli(*arguments, stdin=stdin).stdout))


def main(names: dict[str, Any]) -> None:
    """Runs each function named test_…, in an empty folder of its own."""
    tests = [(name, test) for name, test in names.items() if name.startswith("test_")]
    failed = False
    print(f"1..{len(tests)}")
    for number, (name, test) in enumerate(tests, 1):
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            try:
                test()
                print(f"ok {number} {name}")
            except Exception:
                traceback.print_exc()
                print(f"not ok {number} {name}")
                failed = True
            os.chdir(ROOT)
    sys.exit(failed)
