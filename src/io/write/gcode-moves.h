/* Lines and arcs as the moves of a controller: on the grid of the file's decimals, and without any
 * arc that grbl or LinuxCNC could misread. All lengths are in the file's unit unless stated. */
#pragma once

#include "geom/span.h"

/* grbl ignores further digits, and counts a leading zero. */
#define BT_GCODE_DIGITS 8

/* Rounding moves an arc by at most this many steps of the grid: 1 through its ends,
 * √2 through its centre, and √2 for the spiral that LinuxCNC makes of unequal radii. */
#define BT_GCODE_ARC_STEPS 4

/* Lines can follow anything within this many: one for rounding and one for the sagitta. */
#define BT_GCODE_LINE_STEPS 2

typedef struct
{
  BtVec end;
  int turn;        /* 1 anticlockwise, -1 clockwise, 0 straight */
  BtVec to_centre; /* I and J */
} BtMove;

/* The caller fills all but the last two fields. */
typedef struct
{
  double unit; /* in millimetres */
  int decimals;
  double slack;  /* how far the moves may be from the spans; at least the steps of lines */
  GArray *moves; /* of BtMove, borrowed */

  BtVec position;   /* on the grid */
  double deviation; /* how far they are, at most */
} BtMover;

/* As many of those decimals as the number has room for; negative if its whole part is too long. */
int bt_gcode_decimals (double number, int decimals);

/* Sets the position, without a move. */
void bt_mover_start (BtMover *mover, BtVec point);

/* Adds the moves for a line or an arc that starts where the last one ended. Fails, with nothing to
 * say, once there would be more than BT_MAX_PIECES. */
gboolean bt_mover_follow (BtMover *mover, const BtSpan *span);

/* The signed sweep of an arc as grbl computes it in single precision, or NAN if it would refuse the
 * arc for its unequal radii. LinuxCNC is more lenient. */
double bt_grbl_sweep (BtVec start, BtMove move, double unit);
