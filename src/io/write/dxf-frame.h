/* The groups of a DXF file, and the sections round its entities. */
#pragma once

#include "geom/box.h"
#include "io/write/options.h"

/* Start from bt_dxf_init(). The text is the caller's. */
typedef struct
{
  GString *text;
  BtDxfVersion version;
  BtUnit unit;
  guint next_handle;
} BtDxf;

BtDxf bt_dxf_init (GString *text, const BtWriteOptions *options);

void bt_dxf_put_text (BtDxf *dxf, int code, const char *value);
void bt_dxf_put_integer (BtDxf *dxf, int code, int value);
void bt_dxf_put_number (BtDxf *dxf, int code, double value);

/* The groups code and code + 10, converted from millimetres; the second form adds a z of 0. */
void bt_dxf_put_point (BtDxf *dxf, int code, BtVec point);
void bt_dxf_put_point_3d (BtDxf *dxf, int code, BtVec point);

/* All that comes before the first entity, except for the header. The names are valid in DXF. */
void bt_dxf_open_entities (BtDxf *dxf, const GPtrArray *layer_names);

/* The groups with which every entity starts. R12 has no subclasses. */
void bt_dxf_open_entity (BtDxf *dxf, const char *type, const char *layer, const char *subclass);

/* All that comes after the last entity, and the header, which must know the last handle. */
void bt_dxf_finish (BtDxf *dxf, BtBox bounds);
