/* The layers, blocks and entities of a DXF file, before its inserts are expanded. Everything in a
 * drawing belongs to it. */
#pragma once

#include "io/read/dxf-curve.h"
#include "io/read/dxf-header.h"
#include "io/read/intake.h"

typedef struct
{
  char *name;
  int index; /* in the order of first mention */
  gboolean off, frozen;
} BtDxfLayer;

typedef struct
{
  char *name;
  gboolean present; /* defined in this file, not just named or kept in another */
  BtVec base;
  GArray *entities; /* of BtDxfEntity */
} BtDxfBlock;

/* The copy in a column and a row is moved by first + column · across + row · up. */
typedef struct
{
  const BtDxfBlock *block;
  BtAffine map; /* from the block, with its base point at the origin, to the first copy */
  int columns, rows;
  BtVec across, up;
} BtDxfInsert;

/* A curve, an insert, or if neither, something to be counted. */
typedef struct
{
  BtPath *path;
  BtDxfInsert *insert;
  BtNote note;
  gboolean flattened;
  const BtDxfLayer *layer;
  int place;
} BtDxfEntity;

typedef struct
{
  BtDxfHeader header;
  BtDxfBlock *model;  /* the ENTITIES section */
  GPtrArray *layers;  /* of BtDxfLayer; the first is "0" */
  GHashTable *blocks; /* by folded name */
} BtDxfDrawing;

BtDxfDrawing *bt_dxf_drawing_parse (BtDxfStream *stream, BtIntake *intake, GError **error);
void bt_dxf_drawing_free (BtDxfDrawing *drawing);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtDxfDrawing, bt_dxf_drawing_free)
