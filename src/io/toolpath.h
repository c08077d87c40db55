/* What a machine would do with G-code as Batten writes it, read back from the text. */
#pragma once

#include "geom/span.h"

/* A move in the plane, in millimetres. */
typedef struct
{
  BtVec ends[2];
  double bulge;
  gboolean rapid;
} BtToolMove;

/* Owns its array. */
typedef struct
{
  GArray *moves; /* of BtToolMove, from the machine's zero on */
  int n_lines;   /* of text */
  int n_arcs;
  double cut_length, rapid_length; /* in the plane */
  double seconds;                  /* at the programmed feeds, without rapids or acceleration */
  double depth;                    /* the most below Z 0 */
  BtBox bounds;                    /* of the cuts */
} BtToolpath;

/* Returns a new toolpath. A word that Batten doesn't write, a cut without a feed, and an arc that
 * grbl would refuse or take for a full circle are errors, which give the line. */
BtToolpath *bt_toolpath_read (GBytes *gcode, GError **error);
void bt_toolpath_free (BtToolpath *toolpath);

/* A view of the move. */
static inline BtSpan
bt_tool_move_span (const BtToolMove *move)
{
  return (BtSpan){ .degree = 1, .points = move->ends, .bulge = move->bulge };
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtToolpath, bt_toolpath_free)
