/* Shares the tolerance out between approximating, converting and rounding. */
#include "io/export.h"

#include <glib/gi18n.h>

#include "approx/approximate.h"
#include "doc/sources.h"
#include "geom/limits.h"
#include "io/write/writer.h"

/* Past this share for rounding, too little of the tolerance is left for the curves. */
#define MAX_ROUNDING_SHARE 0.8

/* A result that must be converted is kept if it leaves half of the budget. If not, it is computed
 * again with a quarter: its own pieces don't reach the file, so they may be many. */
#define KEPT_RESULT_SHARE 0.5
#define FIRST_STAGE_SHARE 0.25

/* A result with a fixed count has no tolerance. The file may add a tenth to its error, kept between
 * the options' tolerance and a hundredth of that. */
#define FIXED_COUNT_SHARE 0.1
#define FIXED_COUNT_FLOOR 0.01

typedef struct
{
  const BtDocument *document;
  const BtWriter *writer;
  const BtWriteOptions *options;
  const BtContext *context;
  BtRepertoire repertoire;
  BtBox bounds;   /* as foreseen */
  GArray *layers; /* of BtExportLayer */
} Job;

static void
clear_layer (gpointer data)
{
  BtExportLayer *layer = data;

  g_ptr_array_unref (layer->paths);
  g_clear_pointer (&layer->result, bt_result_unref);
}

/* Mitres and square caps may reach farther; the final check covers them. */
static BtBox
foresee_bounds (const BtDocument *document, const BtSubject *subject)
{
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < subject->n_shapes; i++)
    bounds =
        bt_box_union (bounds, bt_shape_bounds (bt_document_shape (document, subject->shapes[i])));
  for (int i = 0; i < subject->n_analyses; i++)
    {
      const BtAnalysis *analysis = bt_document_analysis (document, subject->analyses[i]);
      const BtSettings *settings = &analysis->settings;
      g_autoptr (GPtrArray) shapes = bt_analysis_shapes (document, analysis);
      double margin = fabs (bt_settings_distance (settings, settings->passes - 1));

      for (guint j = 0; j < shapes->len; j++)
        bounds = bt_box_union (bounds, bt_box_grow (bt_shape_bounds (shapes->pdata[j]), margin));
    }
  return bounds;
}

static double
reserve_for (const Job *job, double tolerance)
{
  return job->writer->reserve ? job->writer->reserve (job->options, tolerance, job->bounds) : 0;
}

static gboolean
refuse_rounding (double rounding, double tolerance, GError **error)
{
  return bt_fail (error, BT_ERROR_TOLERANCE,
                  _ ("This format can’t keep a tolerance of %g mm at coordinates of this size: "
                     "rounding its numbers takes up to %.2g mm"),
                  tolerance, rounding);
}

/* What rounding leaves of a tolerance. */
static gboolean
find_budget (const Job *job, double tolerance, double *budget, GError **error)
{
  double reserve = reserve_for (job, tolerance);

  *budget = tolerance - reserve;
  if (tolerance < BT_MIN_RELATIVE_TOLERANCE * bt_box_reach (job->bounds))
    return bt_fail (error, BT_ERROR_LIMIT,
                    _ ("The tolerance is below the limit of %g of the largest coordinate"),
                    BT_MIN_RELATIVE_TOLERANCE);
  return reserve <= MAX_ROUNDING_SHARE * tolerance || refuse_rounding (reserve, tolerance, error);
}

/* Shapes */

/* All shapes are converted in one go, which keeps all cores busy. */
static gboolean
add_shapes (Job *job, const BtId *ids, int n_ids, GError **error)
{
  g_autoptr (GPtrArray) paths = bt_path_array_new ();
  double tolerance = job->options->tolerance, budget, deviation;
  int next = 0;

  for (int i = 0; i < n_ids; i++)
    {
      const BtShape *shape = bt_document_shape (job->document, ids[i]);

      for (int j = 0; j < shape->n_paths; j++)
        g_ptr_array_add (paths, bt_path_ref (shape->paths[j]));
    }
  if (!find_budget (job, tolerance, &budget, error)
      || !bt_repertoire_convert (job->repertoire, paths, budget, job->context, &deviation, error))
    return FALSE;

  for (int i = 0; i < n_ids; i++)
    {
      const BtShape *shape = bt_document_shape (job->document, ids[i]);
      BtExportLayer layer = { shape->name, bt_path_array_new (), shape->fill_rule, NULL, tolerance,
                              deviation };

      for (int j = 0; j < shape->n_paths; j++)
        g_ptr_array_add (layer.paths, bt_path_ref (paths->pdata[next++]));
      g_array_append_val (job->layers, layer);
    }
  return TRUE;
}

/* Results */

static BtResult *
approximate (const Job *job, const BtAnalysis *analysis, const BtSettings *settings, GError **error)
{
  g_autoptr (GArray) sources = bt_analysis_sources (job->document, analysis);

  return bt_approximate ((const BtSource *) sources->data, sources->len, settings, job->context,
                         error);
}

static gboolean
holds_result (BtRepertoire repertoire, const BtResult *result)
{
  for (int i = 0; i < result->n_paths; i++)
    if (!bt_repertoire_holds (repertoire, result->paths[i].path))
      return FALSE;
  return TRUE;
}

/* To fit the true offset with the format's own curves takes fewer of them than to convert another
 * method's result, and leaves one measured error instead of a sum of two. */
static BtResult *
offset_in_repertoire (const Job *job, const BtAnalysis *analysis, BtSettings settings,
                      GError **error)
{
  const char *name = job->repertoire == BT_REPERTOIRE_ARCS ? "arcs" : "cubic";

  settings.degree = 0;
  settings.method = bt_method_find (BT_JOB_OFFSET, name, error);
  return settings.method ? approximate (job, analysis, &settings, error) : NULL;
}

/* A result that the format holds, or that leaves enough of the budget to convert it. */
static BtResult *
approximate_within (const Job *job, const BtAnalysis *analysis, double budget, GError **error)
{
  BtSettings settings = analysis->settings;
  gboolean is_offset = settings.method->job == BT_JOB_OFFSET;
  g_autoptr (BtResult) result = NULL;

  settings.tolerance = budget;
  if (is_offset && job->repertoire == BT_REPERTOIRE_ARCS)
    return offset_in_repertoire (job, analysis, settings, error);

  result = approximate (job, analysis, &settings, error);
  if (!result || holds_result (job->repertoire, result))
    return g_steal_pointer (&result);
  if (is_offset)
    return offset_in_repertoire (job, analysis, settings, error);
  if (result->error <= KEPT_RESULT_SHARE * budget)
    return g_steal_pointer (&result);
  settings.tolerance = FIRST_STAGE_SHARE * budget;
  return approximate (job, analysis, &settings, error);
}

/* These two set the layer's result and tolerance, and *budget to what rounding leaves of that. */

static gboolean
compute_to_tolerance (const Job *job, const BtAnalysis *analysis, BtExportLayer *layer,
                      double *budget, GError **error)
{
  layer->tolerance = analysis->settings.tolerance;
  if (find_budget (job, layer->tolerance, budget, error))
    layer->result = approximate_within (job, analysis, *budget, error);
  return layer->result != NULL;
}

static gboolean
compute_to_count (const Job *job, const BtAnalysis *analysis, BtExportLayer *layer, double *budget,
                  GError **error)
{
  double most = job->options->tolerance, allowance;

  layer->result = approximate (job, analysis, &analysis->settings, error);
  if (!layer->result)
    return FALSE;
  allowance = CLAMP (FIXED_COUNT_SHARE * layer->result->error, FIXED_COUNT_FLOOR * most, most);
  *budget = layer->result->error + allowance;

  /* The writer will round as coarsely as the sum allows, which may be up to twice the budget. */
  layer->tolerance = *budget + reserve_for (job, 2 * *budget);
  return TRUE;
}

static gboolean
add_result (Job *job, const BtAnalysis *analysis, GError **error)
{
  BtExportLayer model = { bt_job_title (analysis->settings.method->job), bt_path_array_new () };
  BtExportLayer *layer;
  double budget, deviation;

  g_array_append_val (job->layers, model);
  layer = &g_array_index (job->layers, BtExportLayer, job->layers->len - 1);
  if (!bt_settings_check (&analysis->settings, error)
      || !(analysis->settings.pieces ? compute_to_count
                                     : compute_to_tolerance) (job, analysis, layer, &budget, error))
    return FALSE;

  for (int i = 0; i < layer->result->n_paths; i++)
    g_ptr_array_add (layer->paths, bt_path_ref (layer->result->paths[i].path));
  if (!bt_repertoire_convert (job->repertoire, layer->paths, budget - layer->result->error,
                              job->context, &deviation, error))
    return FALSE;
  layer->error = layer->result->error + deviation;
  return TRUE;
}

/* Writing */

static BtDrawing
lay_out (const Job *job, BtExport *export)
{
  BtDrawing drawing = {
    .n_layers = job->layers->len,
    .layers = (const BtExportLayer *) job->layers->data,
    .bounds = bt_box_empty (),
    .tolerance = job->layers->len ? HUGE_VAL : job->options->tolerance,
  };

  drawing.slack = drawing.tolerance;
  for (int i = 0; i < drawing.n_layers; i++)
    {
      const BtExportLayer *layer = &drawing.layers[i];

      drawing.tolerance = fmin (drawing.tolerance, layer->tolerance);
      drawing.slack = fmin (drawing.slack, layer->tolerance - layer->error);
      export->error = fmax (export->error, layer->error);
      export->n_paths += layer->paths->len;
      for (guint j = 0; j < layer->paths->len; j++)
        {
          const BtPath *path = layer->paths->pdata[j];

          drawing.bounds = bt_box_union (drawing.bounds, bt_path_bounds (path));
          export->pieces += path->n_spans;
          export->n_open += !path->closed;
        }
    }
  export->bounds = drawing.bounds;
  return drawing;
}

static BtExport *
write_layers (const Job *job, GError **error)
{
  g_autoptr (BtExport) export = g_new0 (BtExport, 1);
  BtDrawing drawing = lay_out (job, export);
  BtOutput output = { g_string_new (NULL), export->pieces };
  gboolean written = job->writer->write (&drawing, job->options, &output, error);

  export->bytes = g_string_free_to_bytes (output.text);
  export->pieces = output.pieces;
  export->error += export->n_paths ? output.rounding : 0;
  if (written && output.rounding > drawing.slack)
    written = refuse_rounding (output.rounding, drawing.tolerance, error);
  return written ? g_steal_pointer (&export) : NULL;
}

BtExport *
bt_export (const BtDocument *document, const BtSubject *subject, const BtFormat *format,
           const BtWriteOptions *options, const BtContext *context, GError **error)
{
  g_autoptr (GArray) layers = g_array_new (FALSE, FALSE, sizeof (BtExportLayer));
  const BtWriter *writer = format->writer;
  Job job = { document, writer, options, context, BT_REPERTOIRE_ALL, bt_box_empty (), layers };

  g_array_set_clear_func (layers, clear_layer);
  if (!bt_write_options_check (options, error))
    return NULL;
  if (writer->repertoire)
    job.repertoire = writer->repertoire (options);
  if (writer->reserve)
    job.bounds = foresee_bounds (document, subject);

  if (subject->n_shapes > 0 && !add_shapes (&job, subject->shapes, subject->n_shapes, error))
    return NULL;
  for (int i = 0; i < subject->n_analyses; i++)
    if (!add_result (&job, bt_document_analysis (document, subject->analyses[i]), error))
      return NULL;
  return write_layers (&job, error);
}

void
bt_export_free (BtExport *export)
{
  g_bytes_unref (export->bytes);
  g_free (export);
}

GBytes *
bt_export_content (const BtExport *export, const char *filename)
{
  g_autofree char *lower = g_ascii_strdown (filename ? filename : "", -1);
  g_autoptr (GZlibCompressor) gzip = NULL;
  g_autoptr (GOutputStream) memory = NULL, stream = NULL;

  if (!g_str_has_suffix (lower, ".svgz"))
    return g_bytes_ref (export->bytes);

  /* Writing to memory doesn't fail. */
  gzip = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
  memory = g_memory_output_stream_new_resizable ();
  stream = g_converter_output_stream_new (memory, G_CONVERTER (gzip));
  g_output_stream_write_all (stream, g_bytes_get_data (export->bytes, NULL),
                             g_bytes_get_size (export->bytes), NULL, NULL, NULL);
  g_output_stream_close (stream, NULL, NULL);
  return g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (memory));
}
