/* How to write a file. A plain value; a writer ignores what doesn't apply to its format. */
#pragma once

#include "doc/units.h"
#include "geom/vec.h"

typedef enum
{
  BT_DXF_R2000,
  BT_DXF_R12, /* has no splines */
} BtDxfVersion;

/* What R2000 gets besides polylines with bulges. */
typedef enum
{
  BT_DXF_SPLINES, /* plain cubic splines, which every reader takes */
  BT_DXF_ARCS,    /* nothing */
  BT_DXF_NURBS,   /* every curve exactly */
} BtDxfCurves;

typedef enum
{
  BT_MACHINE_LASER,
  BT_MACHINE_ROUTER,
} BtMachine;

/* Which way closed paths are cut. */
typedef enum
{
  BT_DIRECTION_KEEP,
  BT_DIRECTION_CLIMB,        /* outlines clockwise, holes anticlockwise */
  BT_DIRECTION_CONVENTIONAL, /* the reverse */
  BT_DIRECTION_CLOCKWISE,
  BT_DIRECTION_ANTICLOCKWISE,
} BtDirection;

/* The point that becomes the machine's zero. */
typedef enum
{
  BT_ORIGIN_DRAWING,
  BT_ORIGIN_LOWER_LEFT, /* of the box round what is written */
  BT_ORIGIN_UPPER_LEFT,
  BT_ORIGIN_CENTRE,
} BtWorkOrigin;

/* The names on the command line, indexed by the enums and ended by NULL. */
extern const char *const bt_dxf_version_names[];
extern const char *const bt_dxf_curves_names[];
extern const char *const bt_machine_names[];
extern const char *const bt_direction_names[];
extern const char *const bt_origin_names[];

/* Lengths are millimetres and feeds millimetres a minute, whatever the unit of the file. */
typedef struct
{
  double tolerance; /* for what has none of its own: shapes, and results with a fixed count */
  BtUnit unit;      /* of DXF and G-code: millimetres or inches */

  BtDxfVersion dxf_version;
  BtDxfCurves dxf_curves;

  BtMachine machine;
  double feed;
  int cuts; /* how often each path is cut; a router goes deeper each time */
  BtDirection direction;
  BtWorkOrigin origin;
  BtVec shift; /* added to all coordinates, after the origin is chosen */

  double power;           /* laser: the S word */
  gboolean dynamic_power; /* laser: M4, with which grbl dims the beam as it slows down */

  double spindle_speed; /* router, like the rest: turns a minute */
  double spin_up;       /* seconds to wait for the spindle */
  double plunge_feed;
  double safe_height; /* above the stock, whose top is at Z 0 */
  double depth;
} BtWriteOptions;

BtWriteOptions bt_write_options_default (void);

/* Fails with BT_ERROR_SETTING and the range for a value outside it. */
gboolean bt_write_options_check (const BtWriteOptions *options, GError **error);
