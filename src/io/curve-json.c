/* Curve JSON: a list of paths, and in a report the figures of the result that they are. */
#include "io/curve-json.h"

#include <glib/gi18n.h>

#include "approx/method.h"
#include "io/path-json.h"

gboolean
bt_looks_like_json (GBytes *bytes)
{
  gsize size, i = 0;
  const guchar *data = g_bytes_get_data (bytes, &size);

  /* Byte-order marks, and the zeros of UTF-16. */
  while (i < size && (data[i] == 0 || data[i] > 127 || g_ascii_isspace (data[i])))
    i++;
  return i < size && data[i] == '{';
}

/* Moves the paths, if there are any, into a new shape. */
static void
flush_shape (GPtrArray *shapes, GPtrArray *paths, BtFillRule fill_rule)
{
  g_autofree char *name = NULL;

  if (!paths->len)
    return;
  name = g_strdup_printf (_ ("Shape %u"), shapes->len + 1);
  g_ptr_array_add (shapes, bt_shape_new (&(BtShape){ .id = shapes->len + 1,
                                                     .name = name,
                                                     .n_paths = paths->len,
                                                     .paths = (BtPath **) paths->pdata,
                                                     .fill_rule = fill_rule }));
  g_ptr_array_set_size (paths, 0);
}

static void
read_paths (BtJsonReader *json, GPtrArray *shapes)
{
  g_autoptr (BtPathReader) reader = bt_path_reader_new (json);
  g_autoptr (GPtrArray) paths = bt_path_array_new ();
  BtPathGroup current = { 0 };

  bt_json_enter_array (json);
  for (int i = 0; bt_json_next_element (json); i++)
    {
      BtPathGroup group = { 0 };
      BtPath *path = bt_path_reader_read (reader, &group);

      bt_json_blame (json, "paths", i);
      if (!path)
        return;
      if (group.shape != current.shape || group.fill_rule != current.fill_rule)
        flush_shape (shapes, paths, current.fill_rule);
      current = group;
      g_ptr_array_add (paths, path);
    }
  flush_shape (shapes, paths, current.fill_rule);
}

BtDocument *
bt_read_curve_json (GBytes *bytes, const BtReadOptions *options, BtReadReport *report,
                    GError **error)
{
  g_autoptr (BtJsonReader) json =
      bt_json_reader_new (bytes, options->cancellable, options->progress);
  g_autoptr (GPtrArray) shapes = bt_shape_array_new ();
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  BtDocument model = *empty;
  gboolean has_paths = FALSE;

  for (bt_json_enter_object (json); bt_json_next_member (json);)
    if (!bt_json_key_is (json, "paths"))
      bt_json_skip (json);
    else if (has_paths)
      bt_json_fail (json, bt_json_place (json), BT_ERROR_INVALID, _ ("“%s” is given twice"),
                    "paths");
    else
      {
        read_paths (json, shapes);
        has_paths = TRUE;
      }
  if (!has_paths)
    bt_json_fail (json, 0, BT_ERROR_INVALID, _ ("This isn’t curve JSON: it has no “paths”"));
  if (!bt_json_reader_finish (json, error))
    return NULL;

  model.n_shapes = shapes->len;
  model.shapes = (BtShape **) shapes->pdata;
  report->bounds = bt_box_empty ();
  for (int i = 0; i < model.n_shapes; i++)
    report->bounds = bt_box_union (report->bounds, bt_shape_bounds (model.shapes[i]));
  return bt_document_new (&model);
}

/* Writing */

static void
put_layer (BtJsonWriter *json, const BtDrawing *drawing, int index, int first_path)
{
  const BtExportLayer *layer = &drawing->layers[index];

  for (guint i = 0; i < layer->paths->len; i++)
    {
      const BtPath *path = layer->paths->pdata[i];

      bt_json_open_path (json, path);
      bt_json_put_integer (json, "source",
                           layer->result ? layer->result->paths[i].source : first_path + (int) i);
      if (drawing->n_layers > 1)
        bt_json_put_integer (json, "shape", index);
      if (layer->fill_rule != BT_FILL_NESTING)
        bt_json_put_string (json, "fill_rule", bt_fill_rule_names[layer->fill_rule]);
      bt_json_close_path (json, path);
    }
}

static void
put_report (BtJsonWriter *json, const BtResult *result)
{
  bt_json_put_string (json, "method", result->settings.method->name);
  bt_json_put_number (json, "tolerance",
                      result->settings.pieces ? (double) NAN : result->settings.tolerance);
  bt_json_put_number (json, "error", result->error);
  bt_json_put_number (json, "bound", result->bound);
  bt_json_put_integer (json, "pieces", result->pieces);
  bt_json_put_integer (json, "control_points", result->control_points);
  bt_json_put_number (json, "seconds", result->seconds);
}

/* The figures that make sense without a single method. */
static void
put_totals (BtJsonWriter *json, const BtDrawing *drawing, int pieces)
{
  int control_points = 0;
  double error = 0;

  for (int i = 0; i < drawing->n_layers; i++)
    {
      const BtExportLayer *layer = &drawing->layers[i];

      error = fmax (error, layer->error);
      for (guint j = 0; j < layer->paths->len; j++)
        control_points += bt_path_n_control_points (layer->paths->pdata[j]);
    }
  bt_json_put_number (json, "error", error);
  bt_json_put_integer (json, "pieces", pieces);
  bt_json_put_integer (json, "control_points", control_points);
}

static gboolean
write_json (const BtDrawing *drawing, const BtWriteOptions *options, BtOutput *output,
            GError **error)
{
  BtJsonWriter json = { .text = output->text };
  int first_path = 0;

  bt_json_open_object (&json, NULL, BT_JSON_BLOCK);
  bt_json_open_array (&json, "paths", BT_JSON_BLOCK);
  for (int i = 0; i < drawing->n_layers; i++)
    {
      put_layer (&json, drawing, i, first_path);
      first_path += drawing->layers[i].paths->len;
    }
  bt_json_close_array (&json);
  if (drawing->n_layers == 1 && drawing->layers[0].result)
    put_report (&json, drawing->layers[0].result);
  else
    put_totals (&json, drawing, output->pieces);
  bt_json_close_object (&json);
  return TRUE;
}

const BtWriter bt_curve_json_writer = { .write = write_json };
