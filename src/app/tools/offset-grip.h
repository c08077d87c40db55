/* An offset on the canvas as something to drag, which sets its distance. A plain value that the
 * select and node tools keep. */
#pragma once

#include "app/tools/edit-tool.h"

typedef struct
{
  BtId analysis; /* 0 for none */
  BtVec point;   /* where it is held */
  double slack;  /* by how much that is farther out than the distance, as on a later pass */
} BtOffsetGrip;

/* The offset that is shown under the pointer. */
BtOffsetGrip bt_offset_grip_find (BtEditor *editor, const BtPointer *pointer);

/* Starts a drag, and makes the analysis the active one. */
void bt_offset_grip_take (BtOffsetGrip *grip, BtEditor *editor);

/* Previews the round distance at which the offset passes under the pointer. */
void bt_offset_grip_drag (BtOffsetGrip *grip, BtEditor *editor, const BtPointer *pointer);

void bt_offset_grip_draw (const BtOffsetGrip *grip, gpointer tool, const BtPainter *painter);

/* Translated. */
const char *bt_offset_grip_hint (void);
const char *bt_offset_grip_label (void);
