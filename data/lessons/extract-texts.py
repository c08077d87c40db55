#!/usr/bin/python3
"""Writes the texts of lessons in a form that xgettext reads.

Usage: extract-texts.py OUTPUT LESSON...
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any


def texts(lesson: dict[str, Any]) -> Iterator[str]:
    yield lesson["title"]
    yield lesson["summary"]
    for step in lesson["steps"]:
        yield from (step.get(key, "") for key in ("title", "text", "task"))
        yield from (fact.get("label", "") for fact in step.get("facts", []))


def entry(text: str) -> str:
    call = f"N_({json.dumps(text, ensure_ascii=False)})\n"
    if "{" not in text:
        return call
    return "/* Translators: keep what is in braces as it is. */\n" + call


def main(output: str, *files: str) -> None:
    lessons = [json.loads(Path(file).read_bytes())["lesson"] for file in files]
    entries = [entry(text) for one in lessons for text in texts(one) if text]
    Path(output).write_text("".join(entries), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
