/* The knot bar: a strip of the knots, with exact entry and buttons for the chosen one. */
#include "app/tools/knot-bar.h"

#include "app/number-entry.h"
#include "app/theme.h"
#include "app/tools/changes.h"
#include "app/watch.h"
#include "doc/knots.h"
#include "doc/points.h"
#include "doc/segments.h"
#include "geom/bspline.h"
#include "render/palette.h"
#include "render/view.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* In pixels: the room at both ends of the strip, the size of a knot, how far
 * those of one value are stacked, how near a pointer picks one, and how near a dragged one snaps to
 * its neighbour. */
#define MARGIN 10
#define KNOT_RADIUS 4.5
#define STACKING 7
#define REACH 8
#define SNAP_REACH 4

/* An arrow key moves a knot by this share of the room between its neighbours. */
#define KEY_SHARE 0.02

struct _BtKnotBar
{
  GtkBox parent_instance;

  BtEditor *editor;
  int knot;       /* the chosen inner knot, or -1 */
  double press_x; /* of a drag, on the knot itself */

  GtkLabel *title;
  GtkWidget *strip;
  BtNumberEntry *knot_value;
  GtkWidget *remove_knot;
};

G_DEFINE_FINAL_TYPE (BtKnotBar, bt_knot_bar, GTK_TYPE_BOX)

static const BtSegment *
spline_in (BtKnotBar *self, const BtDocument *document)
{
  BtPointId first;

  return bt_selection_spline (bt_editor_get_selection (self->editor), document, &first);
}

static const BtSegment *
current_spline (BtKnotBar *self)
{
  return spline_in (self, bt_editor_get_document (self->editor));
}

static double
pixels_per_unit (BtKnotBar *self, const BtSegment *spline)
{
  return MAX (gtk_widget_get_width (self->strip) - 2 * MARGIN, 1)
         / (spline->knots[spline->n_points] - spline->knots[spline->degree]);
}

static double
position_of (BtKnotBar *self, const BtSegment *spline, double u)
{
  return MARGIN + (u - spline->knots[spline->degree]) * pixels_per_unit (self, spline);
}

/* The roundest parameter at that pixel. */
static double
parameter_at (BtKnotBar *self, const BtSegment *spline, double x)
{
  double scale = pixels_per_unit (self, spline);
  double step = bt_round_down_nicely (1 / scale);

  return round ((spline->knots[spline->degree] + (x - MARGIN) / scale) / step) * step;
}

static gboolean
is_inner_knot (const BtSegment *spline, int knot)
{
  return knot > spline->degree && knot < spline->n_points
         && bt_spline_is_inner (spline, spline->knots[knot]);
}

static void
update (BtKnotBar *self)
{
  const BtSegment *spline =
      g_str_equal (bt_editor_get_tool (self->editor), "node") ? current_spline (self) : NULL;
  g_autofree char *title = NULL;

  gtk_widget_set_visible (GTK_WIDGET (self), spline != NULL);
  if (!spline || !is_inner_knot (spline, self->knot))
    self->knot = -1;
  if (!spline)
    return;

  title = g_strdup_printf (_ ("Knots of degree %d"), spline->degree);
  gtk_label_set_text (self->title, title);
  bt_number_entry_set_value (self->knot_value,
                             self->knot < 0 ? (double) NAN : spline->knots[self->knot]);
  gtk_widget_set_sensitive (GTK_WIDGET (self->knot_value), self->knot >= 0);
  gtk_widget_set_sensitive (self->remove_knot, self->knot >= 0);
  gtk_widget_queue_draw (self->strip);
}

/* Marks the chosen knot's place on the canvas and in the plots. */
static void
point_out_knot (BtKnotBar *self)
{
  const BtDocument *document = bt_editor_get_document (self->editor);
  BtPointId first;
  const BtSegment *spline =
      bt_selection_spline (bt_editor_get_selection (self->editor), document, &first);
  const BtPath *path = spline && self->knot >= 0 ? bt_point_path (document, first) : NULL;
  BtHover hover = { 0 };

  if (path)
    {
      hover = (BtHover){ .shape = first.shape,
                         .path = first.path,
                         .place.span = path->first_span[first.segment] };
      for (int i = spline->degree; i < self->knot; i++)
        hover.place.span += spline->knots[i] < spline->knots[i + 1];
      hover.point = bt_span_start (&path->spans[hover.place.span]);
      hover.curvature = bt_span_curvature (&path->spans[hover.place.span], 0);
    }
  bt_editor_set_hover (self->editor, path ? &hover : NULL);
}

static void
choose (BtKnotBar *self, int knot)
{
  self->knot = knot;
  update (self);
  point_out_knot (self);
}

/* Knots of one value are stacked about the axis. */
static void
draw_knots (cairo_t *cr, const BtPalette *palette, BtVec at, int count, gboolean chosen)
{
  double spacing = fmin (STACKING, 2 * (at.y - KNOT_RADIUS) / count);

  for (int i = 0; i < count; i++)
    {
      bt_cairo_marker (cr, BT_MARKER_DIAMOND, at.x, at.y + (i - (count - 1) / 2.0) * spacing,
                       KNOT_RADIUS);
      bt_cairo_set_colour (cr, chosen && i == count - 1 ? palette->accent : palette->background);
      cairo_fill_preserve (cr);
      bt_cairo_set_colour (cr, palette->accent);
      cairo_stroke (cr);
    }
}

static void
draw_strip (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  BtKnotBar *self = data;
  const BtSegment *spline = current_spline (self);
  BtPalette palette = bt_theme_palette (1);
  double axis = floor (height / 2.0) + 0.5, last_x = -1;

  if (!spline)
    return;
  cairo_set_line_width (cr, BT_LINE_THIN);
  bt_cairo_set_colour (cr, palette.muted);
  cairo_move_to (cr, MARGIN, axis);
  cairo_line_to (cr, width - MARGIN, axis);
  bt_cairo_marker (cr, BT_MARKER_PLUS, MARGIN + 0.5, axis, KNOT_RADIUS);
  bt_cairo_marker (cr, BT_MARKER_PLUS, width - MARGIN - 0.5, axis, KNOT_RADIUS);
  cairo_stroke (cr);

  for (int first = spline->degree + 1, last; first < spline->n_points; first = last + 1)
    {
      double u = spline->knots[first], x = floor (position_of (self, spline, u)) + 0.5;
      gboolean chosen = self->knot >= 0 && spline->knots[self->knot] == u;

      last = MAX (bt_bspline_interval (spline, u), first);
      if (bt_spline_is_inner (spline, u) && (x != last_x || chosen))
        draw_knots (cr, &palette, bt_vec (x, axis), last - first + 1, chosen);
      last_x = x;
    }
}

/* Of knots with one value, the last. */
static int
knot_near (BtKnotBar *self, const BtSegment *spline, double x)
{
  double least = REACH;
  int nearest = -1;

  for (int i = spline->degree + 1; i < spline->n_points; i++)
    if (is_inner_knot (spline, i)
        && fabs (position_of (self, spline, spline->knots[i]) - x) <= least)
      {
        least = fabs (position_of (self, spline, spline->knots[i]) - x);
        nearest = i;
      }
  return nearest;
}

/* Knots of one value are all alike, so the one that is free to go that way moves. */
static BtChange
move_knot (BtKnotBar *self, const BtDocument *document, int knot, double u)
{
  const BtSegment *spline = spline_in (self, document);
  int direction = u > spline->knots[knot] ? 1 : -1;

  while (spline->knots[knot + direction] == spline->knots[knot])
    knot += direction;
  self->knot = knot;
  return bt_edit_move_knot (document, bt_editor_get_selection (self->editor), knot, u);
}

static void
insert_knot (BtKnotBar *self, double u)
{
  if (bt_apply_change (self->editor,
                       bt_edit_insert_knot (bt_editor_get_document (self->editor),
                                            bt_editor_get_selection (self->editor), u),
                       _ ("Insert Knot")))
    choose (self, bt_bspline_interval (current_spline (self), u));
}

/* Into the span after the chosen knot, or else into the longest. */
static void
on_insert (BtKnotBar *self)
{
  const BtSegment *spline = current_spline (self);
  const double *knots = spline->knots;
  int span = spline->degree;

  for (int i = span; i < spline->n_points; i++)
    if (knots[i + 1] - knots[i] > knots[span + 1] - knots[span])
      span = i;
  if (self->knot >= 0)
    span = bt_bspline_interval (spline, knots[self->knot]);
  insert_knot (self, (knots[span] + knots[span + 1]) / 2);
}

static void
on_remove (BtKnotBar *self)
{
  if (!bt_apply_change (self->editor,
                        bt_edit_remove_knot (bt_editor_get_document (self->editor),
                                             bt_editor_get_selection (self->editor), self->knot),
                        _ ("Remove Knot")))
    bt_editor_show_message (self->editor,
                            _ ("A periodic B-spline of this degree needs all these knots."));
  point_out_knot (self);
}

static void
on_value_edited (BtKnotBar *self, double u)
{
  if (self->knot < 0)
    return;
  bt_apply_change (self->editor,
                   move_knot (self, bt_editor_get_document (self->editor), self->knot, u),
                   _ ("Move Knot"));
  update (self);
  if (current_spline (self)->knots[self->knot] != u)
    bt_editor_show_message (
        self->editor,
        _ ("A knot stays between its neighbours, and no more knots meet than the degree."));
}

static void
on_clicked (BtKnotBar *self, int n_presses, double x)
{
  if (n_presses == 2 && knot_near (self, current_spline (self), x) < 0)
    insert_knot (self, parameter_at (self, current_spline (self), x));
}

static void
on_drag_begin (BtKnotBar *self, double x)
{
  const BtSegment *spline = current_spline (self);

  gtk_widget_grab_focus (self->strip);
  choose (self, knot_near (self, spline, x));
  if (self->knot >= 0)
    self->press_x = position_of (self, spline, spline->knots[self->knot]);
}

/* A knot that can't go as far as the pointer stays where it last could. */
static void
on_drag_update (BtKnotBar *self, double dx)
{
  const BtDocument *base = bt_editor_get_base (self->editor);
  const BtSegment *spline = spline_in (self, base);
  g_auto (BtChange) change = { 0 };
  double x = self->press_x + dx, u;
  int near;

  if (!spline || !is_inner_knot (spline, self->knot)
      || (dx == 0 && !bt_editor_is_previewing (self->editor)))
    return;
  near = knot_near (self, spline, x);
  u = near >= 0 && fabs (position_of (self, spline, spline->knots[near]) - x) <= SNAP_REACH
          ? spline->knots[near]
          : parameter_at (self, spline, x);
  change = move_knot (self, base, self->knot, u);
  if (u == spline->knots[self->knot] || !bt_document_equal (change.document, base))
    bt_editor_preview (self->editor, change.document);
  point_out_knot (self);
}

static void
on_drag_end (BtKnotBar *self)
{
  bt_editor_commit (self->editor, _ ("Move Knot"));
}

static void
on_drag_cancel (BtKnotBar *self)
{
  bt_editor_cancel (self->editor);
}

static void
nudge (BtKnotBar *self, int direction)
{
  const BtSegment *spline = current_spline (self);
  const double *knot = &spline->knots[self->knot];
  int before = bt_spline_multiplicity (spline, *knot);
  const double *last = &spline->knots[bt_bspline_interval (spline, *knot)];
  double step = bt_round_down_nicely (KEY_SHARE * (last[1] - last[-before]));
  g_auto (BtChange) change =
      move_knot (self, bt_editor_get_document (self->editor), self->knot, *knot + direction * step);

  bt_editor_apply_merged (self->editor, change.document, _ ("Move Knot"));
  point_out_knot (self);
}

static void
choose_next (BtKnotBar *self, int direction)
{
  const BtSegment *spline = current_spline (self);
  int from = self->knot >= 0 ? self->knot : direction > 0 ? 0 : spline->n_points;

  for (int i = from + direction; i > 0 && i < spline->n_points; i += direction)
    if (is_inner_knot (spline, i))
      {
        choose (self, i);
        return;
      }
}

static gboolean
on_key (BtKnotBar *self, guint keyval, guint keycode, GdkModifierType modifiers)
{
  int direction = (keyval == GDK_KEY_Right) - (keyval == GDK_KEY_Left);

  if (keyval == GDK_KEY_Escape)
    {
      bt_editor_cancel (self->editor);
      choose (self, -1);
    }
  else if (direction != 0 && modifiers & GDK_SHIFT_MASK && self->knot >= 0)
    nudge (self, direction);
  else if (direction != 0)
    choose_next (self, direction);
  else if (keyval == GDK_KEY_Insert)
    on_insert (self);
  else if (keyval != GDK_KEY_Delete && keyval != GDK_KEY_BackSpace)
    return FALSE;
  else if (self->knot >= 0)
    on_remove (self);
  return TRUE;
}

GtkWidget *
bt_knot_bar_new (BtEditor *editor)
{
  BtKnotBar *self = g_object_new (BT_TYPE_KNOT_BAR, NULL);

  self->editor = g_object_ref (editor);
  bt_watch (editor, G_CALLBACK (update), self, "document-changed", "selection-changed",
            "notify::tool", NULL);
  return GTK_WIDGET (self);
}

static void
bt_knot_bar_finalize (GObject *object)
{
  g_object_unref (BT_KNOT_BAR (object)->editor);
  G_OBJECT_CLASS (bt_knot_bar_parent_class)->finalize (object);
}

static void
bt_knot_bar_class_init (BtKnotBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_knot_bar_finalize;
  g_type_ensure (BT_TYPE_NUMBER_ENTRY);
  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/knot-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, BtKnotBar, title);
  gtk_widget_class_bind_template_child (widget_class, BtKnotBar, strip);
  gtk_widget_class_bind_template_child (widget_class, BtKnotBar, knot_value);
  gtk_widget_class_bind_template_child (widget_class, BtKnotBar, remove_knot);
  gtk_widget_class_bind_template_callback (widget_class, on_insert);
  gtk_widget_class_bind_template_callback (widget_class, on_remove);
  gtk_widget_class_bind_template_callback (widget_class, on_value_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_end);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_cancel);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
bt_knot_bar_init (BtKnotBar *self)
{
  self->knot = -1;
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->strip), draw_strip, self, NULL);
}
