"""Prints as JSON what ezdxf reads in each DXF file named: its audit, and its curves as points."""
import json
import sys
from typing import Any, Iterator

import ezdxf

STEPS_PER_ARC = 256
STEPS_PER_CONTROL_POINT = 60


def curves(entity: Any) -> Iterator[Any]:
    if entity.dxftype() == "SPLINE":
        spline = entity.construction_tool()
        yield spline.approximate(STEPS_PER_CONTROL_POINT * spline.count)
        return
    for part in entity.virtual_entities():
        if part.dxftype() == "ARC":
            yield part.vertices(part.angles(STEPS_PER_ARC + 1))
        else:
            yield part.dxf.start, part.dxf.end


def read(name: str) -> dict[str, object]:
    drawing = ezdxf.readfile(name)
    audit, entities = drawing.audit(), list(drawing.modelspace())
    return {
        "faults": "\n".join(repr(fault.message) for fault in audit.errors + audit.fixes),
        "version": drawing.dxfversion,
        "units": drawing.units,
        "kinds": " ".join(sorted({entity.dxftype() for entity in entities})),
        "curves": [[(point.x, point.y) for point in curve]
                   for entity in entities for curve in curves(entity)],
    }


if __name__ == "__main__":
    json.dump({name: read(name) for name in sys.argv[1:]}, sys.stdout)
