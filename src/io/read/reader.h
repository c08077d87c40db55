/* The readers of other programs' files, and what they have in common. They keep no state between
 * calls, may run on any thread, and never open a file or a URL. */
#pragma once

#include <gio/gio.h>

#include "doc/document.h"
#include "io/read/progress.h"
#include "io/read/report.h"

/* In millimetres: above what rounding to four decimals of an inch leaves, and far below a kerf. */
#define BT_DEFAULT_GAP 0.01

/* In millimetres. */
#define BT_DEFAULT_POINT_TOLERANCE 0.01

typedef enum
{
  BT_POINT_FIT_SPLINE, /* cubics within the tolerance of every point */
  BT_POINT_FIT_ARCS,   /* lines and arcs, likewise */
  BT_POINT_FIT_LINES,  /* the polygon itself */
} BtPointFit;

/* "spline", "arcs" and "lines", indexed by BtPointFit and ended by NULL. */
extern const char *const bt_point_fit_names[];

/* Start from BT_READ_OPTIONS_INIT. A reader ignores what doesn't apply to its format.
 * The pointers are borrowed. */
typedef struct
{
  double dpi;  /* SVG: pixels per inch, or 0 to go by the program that wrote the file */
  double unit; /* millimetres per drawing unit, whatever the file says; or 0 to go by the file */

  double gap;                /* DXF and SVG: ends this close, in millimetres, meet */
  const char *const *layers; /* DXF: the only layers to read, ended by NULL; or NULL */

  gboolean chain; /* SVG: chain open paths into outlines, as is always done for DXF */

  BtPointFit fit;   /* point lists */
  double tolerance; /* point lists, in millimetres */

  GCancellable *cancellable;
  BtProgress *progress; /* or NULL */
} BtReadOptions;

#define BT_READ_OPTIONS_INIT                                                                       \
  {                                                                                                \
    .gap = BT_DEFAULT_GAP, .tolerance = BT_DEFAULT_POINT_TOLERANCE                                 \
  }

/* Returns a new document of named shapes with ids from 1, in millimetres with y up, and fills the
 * report, which starts zeroed and is the caller's to clear, also after a failure. A file without
 * any curve is an error. The error is a BT_ERROR that gives the place ("Line 12: …"), or
 * G_IO_ERROR_CANCELLED; the caller adds the name of the file. */
typedef BtDocument *(*BtReader) (GBytes *bytes, const BtReadOptions *options, BtReadReport *report,
                                 GError **error);

/* Plain or compressed. Each element is a shape with its fill rule. The bottom left corner of the
 * page becomes the origin; in a file that Batten wrote, the origin stays where it was. */
BtDocument *bt_read_svg (GBytes *bytes, const BtReadOptions *options, BtReadReport *report,
                         GError **error);

/* Text or binary. Each layer is a shape, whose entities are chained into outlines. */
BtDocument *bt_read_dxf (GBytes *bytes, const BtReadOptions *options, BtReadReport *report,
                         GError **error);

/* CSV or plain text with a point a row, as one shape. */
BtDocument *bt_read_points (GBytes *bytes, const BtReadOptions *options, BtReadReport *report,
                            GError **error);

/* Whether the content starts as such a file does, for input without a telling name. */
gboolean bt_looks_like_svg (GBytes *bytes);
gboolean bt_looks_like_dxf (GBytes *bytes);
