/* Exact entry for the selection: the box of shapes, or the position, weight and radius
 * of points. */
#include "app/tools/selection-panel.h"

#include "app/number-entry.h"
#include "app/tools/changes.h"
#include "app/watch.h"
#include "doc/arrange.h"
#include "doc/corners.h"
#include "doc/nodes.h"
#include "doc/summary.h"
#include "geom/limits.h"

#include <glib/gi18n.h>

/* What can be typed: lengths from a picometre to a million kilometres, in millimetres. */
#define LARGEST_LENGTH 1e12
#define SMALLEST_SIZE 1e-9
#define LARGEST_WEIGHT 1e6

struct _BtSelectionPanel
{
  GtkGrid parent_instance;

  BtEditor *editor;
  BtSummary summary;

  GtkLabel *description;
  BtNumberEntry *x, *y, *width, *height, *turn, *weight, *radius;
  GtkCheckButton *proportional;
};

G_DEFINE_FINAL_TYPE (BtSelectionPanel, bt_selection_panel, GTK_TYPE_GRID)

static const char *
describe_point (const BtSummary *summary)
{
  static const char *const kinds[] = {
    [BT_NODE_CORNER] = N_ ("Corner node"),
    [BT_NODE_SMOOTH] = N_ ("Smooth node"),
    [BT_NODE_SYMMETRIC] = N_ ("Symmetric node"),
  };

  if (summary->role == BT_ROLE_NODE)
    return _ (kinds[summary->kind]);
  return summary->role == BT_ROLE_HANDLE ? _ ("Handle") : _ ("Control point");
}

static char *
describe (const BtSelection *selection, const BtSummary *summary)
{
  int n_points = selection->n_points, n_shapes = selection->n_shapes;

  if (summary->is_circle)
    return g_strdup (_ ("Circle, by its centre"));
  if (n_points == 1)
    return g_strdup (describe_point (summary));
  if (n_points > 1)
    return g_strdup_printf (ngettext ("%d point", "%d points", n_points), n_points);
  return g_strdup_printf (ngettext ("%d shape", "%d shapes", n_shapes), n_shapes);
}

/* An entry without a value is left blank and insensitive. */
static void
show_value (BtNumberEntry *entry, gboolean visible, double value, BtUnit unit)
{
  bt_number_entry_set_unit (entry, unit);
  bt_number_entry_set_value (entry, value);
  gtk_widget_set_visible (GTK_WIDGET (entry), visible);
  gtk_widget_set_sensitive (GTK_WIDGET (entry), !isnan (value));
}

static double
positive_or_none (double value)
{
  return value > 0 ? value : (double) NAN;
}

static void
update (BtSelectionPanel *self)
{
  const BtDocument *document = bt_editor_get_document (self->editor);
  const BtSelection *selection = bt_editor_get_selection (self->editor);
  const BtSummary *summary = &self->summary;
  gboolean points = selection->n_points > 0;
  g_autofree char *description = NULL;
  BtVec size;

  self->summary = bt_summarise (document, selection);
  gtk_widget_set_visible (GTK_WIDGET (self), !bt_box_is_empty (summary->box));
  if (bt_box_is_empty (summary->box))
    return;

  size = bt_box_size (summary->box);
  description = describe (selection, summary);
  gtk_label_set_text (self->description, description);
  show_value (self->x, TRUE, summary->anchor.x, document->unit);
  show_value (self->y, TRUE, summary->anchor.y, document->unit);
  show_value (self->width, TRUE, positive_or_none (size.x), document->unit);
  show_value (self->height, TRUE, positive_or_none (size.y), document->unit);
  show_value (self->turn, !points && !summary->is_circle, 0, document->unit);
  show_value (self->weight, points && isnan (summary->radius), summary->weight, document->unit);
  show_value (self->radius, !isnan (summary->radius), summary->radius, document->unit);
}

static void
apply (BtSelectionPanel *self, BtChange change, const char *label)
{
  if (!bt_apply_change (self->editor, change, label))
    update (self);
}

static void
apply_map (BtSelectionPanel *self, BtAffine map, const char *label)
{
  BtSelection *selection = bt_editor_get_selection (self->editor);

  apply (self,
         (BtChange){ bt_edit_transform (bt_editor_get_document (self->editor), selection, map),
                     bt_selection_ref (selection) },
         label);
}

static void
on_position_edited (BtSelectionPanel *self, double value, BtNumberEntry *entry)
{
  const BtSelection *selection = bt_editor_get_selection (self->editor);
  BtVec from = self->summary.anchor;
  BtVec to = entry == self->x ? bt_vec (value, from.y) : bt_vec (from.x, value);

  if (selection->n_points > 0)
    apply (self, bt_edit_move_points (bt_editor_get_document (self->editor), selection, from, to),
           _ ("Move Nodes"));
  else
    apply_map (self, bt_affine_translation (bt_vec_sub (to, from)), _ ("Move"));
}

/* A circle stays one, so that its arcs stay exact. */
static gboolean
keeps_ratio (BtSelectionPanel *self)
{
  return self->summary.is_circle
         || (gtk_widget_get_visible (GTK_WIDGET (self->proportional))
             && gtk_check_button_get_active (self->proportional));
}

static void
on_size_edited (BtSelectionPanel *self, double value, BtNumberEntry *entry)
{
  const BtSelection *selection = bt_editor_get_selection (self->editor);
  BtVec size = bt_box_size (self->summary.box);
  double factor = value / (entry == self->width ? size.x : size.y);
  double other = keeps_ratio (self) ? factor : 1;
  BtVec factors = entry == self->width ? bt_vec (factor, other) : bt_vec (other, factor);
  BtVec anchor = self->summary.anchor;

  if (!(factor * bt_vec_length (size) < BT_MAX_COORDINATE))
    {
      bt_editor_show_message (self->editor, _ ("The selection can’t be made that large."));
      update (self);
    }
  else if (selection->n_points > 0)
    apply (self,
           bt_edit_scale_points (bt_editor_get_document (self->editor), selection, anchor, factors),
           _ ("Scale Nodes"));
  else
    apply_map (self, bt_affine_about (bt_affine_scaling (factors.x, factors.y), anchor),
               _ ("Scale"));
}

static void
on_turn_edited (BtSelectionPanel *self, double degrees)
{
  apply_map (self,
             bt_affine_about (bt_turning (fmod (degrees, 360) * G_PI / 180),
                              bt_box_centre (self->summary.box)),
             _ ("Rotate"));
}

static void
on_weight_edited (BtSelectionPanel *self, double weight)
{
  apply (self,
         bt_edit_set_weight (bt_editor_get_document (self->editor),
                             bt_editor_get_selection (self->editor), weight),
         _ ("Set Weight"));
}

static void
on_radius_edited (BtSelectionPanel *self, double radius)
{
  const BtDocument *document = bt_editor_get_document (self->editor);
  const BtSelection *selection = bt_editor_get_selection (self->editor);

  if (self->summary.is_circle)
    {
      double factor = radius / self->summary.radius;

      apply_map (self, bt_affine_about (bt_affine_scaling (factor, factor), self->summary.anchor),
                 _ ("Set Radius"));
    }
  else if (self->summary.is_corner)
    apply (self, bt_edit_round_corners (document, selection, radius), _ ("Round Corners"));
  else
    apply (self, bt_edit_set_radius (document, selection, radius), _ ("Set Radius"));
}

GtkWidget *
bt_selection_panel_new (BtEditor *editor)
{
  BtSelectionPanel *self = g_object_new (BT_TYPE_SELECTION_PANEL, NULL);

  self->editor = g_object_ref (editor);
  bt_watch (editor, G_CALLBACK (update), self, "document-changed", "selection-changed", NULL);
  return GTK_WIDGET (self);
}

static void
bt_selection_panel_finalize (GObject *object)
{
  g_object_unref (BT_SELECTION_PANEL (object)->editor);
  G_OBJECT_CLASS (bt_selection_panel_parent_class)->finalize (object);
}

static void
bt_selection_panel_class_init (BtSelectionPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_selection_panel_finalize;
  g_type_ensure (BT_TYPE_NUMBER_ENTRY);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/selection-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, BtSelectionPanel, description);
  gtk_widget_class_bind_template_child (widget_class, BtSelectionPanel, x);
  gtk_widget_class_bind_template_child (widget_class, BtSelectionPanel, y);
  gtk_widget_class_bind_template_child (widget_class, BtSelectionPanel, width);
  gtk_widget_class_bind_template_child (widget_class, BtSelectionPanel, height);
  gtk_widget_class_bind_template_child (widget_class, BtSelectionPanel, turn);
  gtk_widget_class_bind_template_child (widget_class, BtSelectionPanel, weight);
  gtk_widget_class_bind_template_child (widget_class, BtSelectionPanel, radius);
  gtk_widget_class_bind_template_child (widget_class, BtSelectionPanel, proportional);
  gtk_widget_class_bind_template_callback (widget_class, on_position_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_size_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_turn_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_weight_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_radius_edited);
}

static void
bt_selection_panel_init (BtSelectionPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  bt_number_entry_set_range (self->x, -LARGEST_LENGTH, LARGEST_LENGTH);
  bt_number_entry_set_range (self->y, -LARGEST_LENGTH, LARGEST_LENGTH);
  bt_number_entry_set_range (self->width, SMALLEST_SIZE, LARGEST_LENGTH);
  bt_number_entry_set_range (self->height, SMALLEST_SIZE, LARGEST_LENGTH);
  bt_number_entry_set_range (self->radius, SMALLEST_SIZE, LARGEST_LENGTH);
  bt_number_entry_set_range (self->weight, 1 / LARGEST_WEIGHT, LARGEST_WEIGHT);
}
