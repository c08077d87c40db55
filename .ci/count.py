"""Prints how many test cases passed and how many failed, from Meson's testlog.json."""
import json
import re
import sys

PASSED = re.compile(r"^ok\b(?!.*# (SKIP|TODO))", re.MULTILINE | re.IGNORECASE)
FAILED = re.compile(r"^not ok\b(?!.*# TODO)", re.MULTILINE | re.IGNORECASE)


def count(result: str, output: str) -> tuple[int, int]:
    """A program without TAP output is one case. One that crashes has at least one failed case."""
    passed, failed = len(PASSED.findall(output)), len(FAILED.findall(output))
    if result in ("SKIP", "EXPECTEDFAIL"):
        return 0, 0
    if result == "OK":
        return max(passed, 1), failed
    return passed, max(failed, 1)


def main(log: str) -> None:
    with open(log, encoding="utf-8") as lines:
        counts = [count(test["result"], test.get("stdout", "")) for test in map(json.loads, lines)]
    print(sum(passed for passed, _ in counts), sum(failed for _, failed in counts))


if __name__ == "__main__":
    main(sys.argv[1])
