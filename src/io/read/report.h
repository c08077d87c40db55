/* What a reader assumed and what it left out, for the user to be told. */
#pragma once

#include "geom/box.h"

/* Where the scale of a drawing comes from. */
typedef enum
{
  BT_SCALE_NATIVE,   /* a format that is always in millimetres; nothing to say */
  BT_SCALE_STATED,   /* the file names its unit */
  BT_SCALE_PRODUCER, /* pixels, at the resolution of the program that wrote the file */
  BT_SCALE_ASSUMED,  /* the file doesn't say: 96 dpi for SVG, else millimetres */
  BT_SCALE_CHOSEN,   /* by the options */
} BtScaleSource;

/* What a reader counts: things that it skipped, or took otherwise than the file has them. */
typedef enum
{
  BT_NOTE_TEXT,
  BT_NOTE_IMAGE,
  BT_NOTE_3D,
  BT_NOTE_DIMENSION,
  BT_NOTE_HATCH,
  BT_NOTE_POINT,
  BT_NOTE_HIDDEN,      /* invisible, or on a layer that is off or frozen */
  BT_NOTE_OTHER_LAYER, /* not on a layer that the options name */
  BT_NOTE_PAPER_SPACE,
  BT_NOTE_EMPTY,     /* without length */
  BT_NOTE_REFERENCE, /* to another file, or to nothing */
  BT_NOTE_UNKNOWN,
  BT_NOTE_ROW,    /* of a point list, without a point */
  BT_NOTE_COLUMN, /* of a point list, besides x and y */
  BT_NOTE_CLIP,   /* a clip path or a mask that wasn't applied */
  BT_NOTE_MARKER,
  BT_NOTE_STYLE,     /* a CSS rule that wasn't understood */
  BT_NOTE_UNPAINTED, /* read, although it has neither fill nor stroke */
  BT_NOTE_FLATTENED, /* not parallel to the xy plane, and projected on it */
  BT_NOTE_LOOSE,     /* an outline that chaining would close */
  BT_NOTE_DUPLICATE,
  BT_NOTE_GAP, /* closed by chaining */
  BT_N_NOTES,
} BtNote;

/* A zeroed report is empty. It owns its array. */
typedef struct
{
  BtBox bounds; /* of the curves, in millimetres */

  BtScaleSource scale_source;
  double unit;          /* millimetres per drawing unit, for formats that have one; else 0 */
  double dpi;           /* if the size depends on it; else 0 */
  const char *producer; /* a static name, with BT_SCALE_PRODUCER */

  int counts[BT_N_NOTES];
  int columns[2];       /* of x and y in a point list, from 1 */
  double widest_gap;    /* of those closed, in millimetres */
  GArray *open_ends;    /* of BtVec: where chaining found no partner; NULL for none */
  int n_near_ends;      /* of those, how many just miss another */
  double near_gap;      /* the widest such miss */
  const char *encoding; /* a static name, if the text isn't Unicode and names no encoding */
} BtReadReport;

void bt_read_report_clear (BtReadReport *report);

/* Whether the user should check the scale, or something was left out or left open. */
gboolean bt_read_report_needs_attention (const BtReadReport *report);

/* New translated sentences, ended by NULL: first the size and its unit, then one for each kind of
 * note. They are plain text, not markup. Free them with g_strfreev(). */
char **bt_read_report_describe (const BtReadReport *report);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtReadReport, bt_read_report_clear)
