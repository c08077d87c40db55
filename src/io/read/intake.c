/* Holds what readers find to the limits, and gathers it into a document. */
#include "io/read/intake.h"

#include <glib/gi18n.h>

gboolean
bt_fail_at_line (GError **error, int line)
{
  g_prefix_error (error, _ ("Line %d: "), line);
  return FALSE;
}

static gboolean
check_option (double value, const char *complaint, GError **error)
{
  if (value >= 0 && isfinite (value))
    return TRUE;
  return bt_fail (error, BT_ERROR_SETTING, "%s", complaint);
}

gboolean
bt_intake_init (BtIntake *intake, GBytes *bytes, const BtReadOptions *options, BtReadReport *report,
                GError **error)
{
  *intake = (BtIntake){
    .options = options,
    .report = report,
    .shapes = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_shape_unref),
  };
  report->bounds = bt_box_empty ();

  if (g_bytes_get_size (bytes) > BT_MAX_FILE_BYTES)
    return bt_fail (error, BT_ERROR_LIMIT, _ ("The file is larger than the limit of %d MB"),
                    (int) (BT_MAX_FILE_BYTES >> 20));
  if (g_bytes_get_size (bytes) == 0)
    return bt_malformed (error, _ ("The file is empty"));
  return check_option (options->dpi, _ ("The resolution must be above zero"), error)
         && check_option (options->unit, _ ("The unit must be above zero"), error)
         && check_option (options->gap, _ ("The gap must not be negative"), error);
}

void
bt_intake_clear (BtIntake *intake)
{
  g_clear_pointer (&intake->shapes, g_ptr_array_unref);
}

double
bt_intake_choose_unit (BtIntake *intake, double stated)
{
  BtReadReport *report = intake->report;
  double chosen = intake->options->unit;

  report->scale_source = chosen > 0   ? BT_SCALE_CHOSEN
                         : stated > 0 ? BT_SCALE_STATED
                                      : BT_SCALE_ASSUMED;
  report->unit = chosen > 0 ? chosen : stated > 0 ? stated : 1;
  return report->unit;
}

gboolean
bt_intake_proceed (BtIntake *intake, GError **error)
{
  return !g_cancellable_set_error_if_cancelled (intake->options->cancellable, error);
}

void
bt_extent_add (BtExtent *extent, BtExtent part, double copies)
{
  extent->segments += copies * part.segments;
  extent->items += copies * part.items;
  extent->depth = MAX (extent->depth, part.depth + 1);
}

gboolean
bt_extent_check (BtExtent extent, GError **error)
{
  if (extent.segments > BT_MAX_SEGMENTS)
    bt_fail (error, BT_ERROR_LIMIT, _ ("The drawing has more segments than the limit of %d"),
             BT_MAX_SEGMENTS);
  else if (extent.items > BT_MAX_ITEMS)
    bt_fail (error, BT_ERROR_LIMIT, _ ("The drawing has more objects than the limit of %d"),
             BT_MAX_ITEMS);
  else if (extent.depth > BT_MAX_NESTING)
    bt_fail (error, BT_ERROR_LIMIT, _ ("The drawing is nested deeper than the limit of %d levels"),
             BT_MAX_NESTING);
  else
    return TRUE;
  return FALSE;
}

gboolean
bt_coordinates_check (BtVec point, GError **error)
{
  if (fabs (point.x) <= BT_MAX_COORDINATE && fabs (point.y) <= BT_MAX_COORDINATE)
    return TRUE;
  return bt_fail (error, BT_ERROR_LIMIT,
                  _ ("A coordinate is not finite or is past the limit of %g"), BT_MAX_COORDINATE);
}

gboolean
bt_segments_check (const BtPath *path, GError **error)
{
  for (int i = 0; i < path->n_segments; i++)
    if (!bt_segment_check (&path->segments[i], error))
      return FALSE;
  return TRUE;
}

BtPath *
bt_intake_place (BtIntake *intake, const BtPath *path, BtAffine map, GError **error)
{
  g_autoptr (BtPath) placed = bt_path_transform (path, map);

  intake->n_segments += placed->n_spans;
  if (!bt_extent_check ((BtExtent){ .segments = intake->n_segments }, error)
      || !bt_segments_check (placed, error))
    return NULL;
  return g_steal_pointer (&placed);
}

void
bt_intake_add_shape (BtIntake *intake, const char *name, GPtrArray *paths, BtFillRule fill_rule)
{
  BtShape model = {
    .id = intake->shapes->len + 1,
    .name = name,
    .n_paths = paths->len,
    .paths = (BtPath **) paths->pdata,
    .fill_rule = fill_rule,
  };

  g_ptr_array_add (intake->shapes, bt_shape_new (&model));
  for (int i = 0; i < model.n_paths; i++)
    intake->report->bounds = bt_box_union (intake->report->bounds, bt_path_bounds (model.paths[i]));
}

/* The notes say why: a file of text alone is the usual cause. */
static void
refuse_empty (const BtReadReport *report, GError **error)
{
  g_auto (GStrv) sentences = bt_read_report_describe (report);
  g_autofree char *message = g_strjoinv (" ", sentences);

  bt_malformed (error, "%s", message);
}

BtDocument *
bt_intake_finish (BtIntake *intake, GError **error)
{
  if (!bt_intake_proceed (intake, error))
    return NULL;
  if (intake->shapes->len == 0)
    {
      refuse_empty (intake->report, error);
      return NULL;
    }

  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  BtDocument model = *empty;

  model.n_shapes = intake->shapes->len;
  model.shapes = (BtShape **) intake->shapes->pdata;
  model.next_id = model.n_shapes + 1;
  return bt_document_new (&model);
}

BtAffine
bt_turn_by_degrees (double degrees)
{
  BtVec axis = bt_vec_polar (1, fmod (degrees, 360) * G_PI / 180);

  if (fmod (degrees, 90) == 0)
    axis = bt_vec (round (axis.x), round (axis.y));
  return (BtAffine){ axis.x, axis.y, -axis.y, axis.x, 0, 0 };
}
