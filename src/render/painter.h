/* Drawing in a view with cairo, for scenes, constructions and tools.
 *
 * Everything is clipped in doubles before cairo sees it, so any zoom is safe, and what is out of
 * sight costs little. Points are in the drawing; widths, radii and offsets are in pixels, before
 * the palette's scale. A painter belongs to the caller and borrows its context. */
#pragma once

#include "approx/track.h"
#include "geom/path.h"
#include "render/palette.h"
#include "render/view.h"

#include <gio/gio.h>
#include <pango/pangocairo.h>

typedef struct
{
  cairo_t *cr; /* its user space is the view's positions */
  BtView view;
  BtPalette palette;
  BtBox area; /* the positions that need drawing: the view within the context's clip */
  GCancellable *cancellable; /* NULL, or ends the drawing of a scene early */
} BtPainter;

BtPainter bt_painter (cairo_t *cr, const BtView *view, const BtPalette *palette);

/* The points that are within that many pixels of the area. */
BtBox bt_painter_reach (const BtPainter *painter, double margin);

/* Whether a box of points is within that many pixels of the area. */
gboolean bt_painter_sees (const BtPainter *painter, BtBox box, double margin);

/* How large a length in millimetres looks, in pixels before the palette's scale. */
static inline double
bt_painter_pixels (const BtPainter *painter, double length)
{
  return length * painter->view.scale / painter->palette.scale;
}

/* Likewise, the diagonal of a box and the mean size of a path's spans: for the level of detail. */
double bt_painter_box_pixels (const BtPainter *painter, BtBox box);
double bt_painter_span_pixels (const BtPainter *painter, const BtPath *path);

/* These add to cairo's current path, for stroking: what is out of sight is left out. */
void bt_painter_add_line (const BtPainter *painter, BtVec from, BtVec to);
void bt_painter_add_polyline (const BtPainter *painter, const BtVec *points, int n_points);
void bt_painter_add_box (const BtPainter *painter, BtBox box);
void bt_painter_add_circle (const BtPainter *painter, BtVec centre, double millimetres);
void bt_painter_add_span (const BtPainter *painter, const BtSpan *span);
void bt_painter_add_path (const BtPainter *painter, const BtPath *path);
void bt_painter_add_track (const BtPainter *painter, const BtTrack *track);

/* Strokes the current path and clears it. */
void bt_painter_stroke (const BtPainter *painter, BtColour colour, double width, BtDash dash);

/* A box tinted with the colour, as for a rubber band. */
void bt_painter_fill_box (const BtPainter *painter, BtBox box, BtColour colour);

/* A marker that is filled with the colour, or else outlined with it on the background. */
void bt_painter_marker (const BtPainter *painter, BtVec point, BtMarker marker, double radius,
                        BtColour colour, gboolean filled);

/* A circle round a point, which leaves what is there visible. */
void bt_painter_ring (const BtPainter *painter, BtVec point, double radius, BtColour colour);

/* A new layout of plain text in the palette's type. */
PangoLayout *bt_painter_layout (const BtPainter *painter, const char *text);

/* A patch of background for text, with rounded corners, over a box of positions. */
void bt_painter_patch (const BtPainter *painter, BtBox positions);

/* Plain text on a patch of background, beside a point. The offset says on which side and how far;
 * a zero offset centres it. */
void bt_painter_label (const BtPainter *painter, BtVec point, BtVec offset, const char *text,
                       BtColour colour);

typedef enum
{
  BT_GRIP_IDLE,
  BT_GRIP_HOVERED,
  BT_GRIP_SELECTED,
} BtGripState;

/* Something to drag. As in Inkscape, a corner node is a diamond, a smooth node a square, and a
 * control point a circle. */
void bt_painter_grip (const BtPainter *painter, BtVec point, BtMarker marker, BtGripState state);

/* The line from a node to its control point, with a small grip there. */
void bt_painter_handle (const BtPainter *painter, BtVec node, BtVec control, BtGripState state);
