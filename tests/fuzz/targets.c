/* The parsers as fuzz targets, and what must hold of whatever they accept. */
#include "fuzz/targets.h"

#include "geom/limits.h"
#include "io/batten.h"
#include "io/curve-json.h"
#include "io/read/path-data.h"
#include "io/toolpath.h"

static gboolean
check_answer (gconstpointer result, const GError *error)
{
  g_assert_true (!result != !error);
  if (error)
    g_assert_true (*error->message && g_utf8_validate (error->message, -1, NULL));
  return result != NULL;
}

static void
check_paths (BtPath *const *paths, int n_paths)
{
  for (int i = 0; i < n_paths; i++)
    for (int k = 0; k < paths[i]->n_segments; k++)
      g_assert_true (bt_segment_check (&paths[i]->segments[k], NULL));
}

/* Whatever can be opened must survive being saved. */
static void
check_document (const BtDocument *document, const BtReadOptions *options)
{
  g_autoptr (GBytes) saved = bt_batten_write (document);
  g_auto (BtReadReport) report = { 0 };
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) again = bt_read_batten (saved, options, &report, &error);

  g_assert_no_error (error);
  g_assert_true (bt_document_equal (document, again));
}

static gboolean
fuzz_reader (BtReader read, GBytes *input)
{
  BtReadOptions options = BT_READ_OPTIONS_INIT;
  g_auto (BtReadReport) report = { 0 };
  g_autoptr (GError) error = NULL;

  /* The size picks the fit, so that the input stays a plain file. */
  options.fit = g_bytes_get_size (input) % (BT_POINT_FIT_LINES + 1);

  g_autoptr (BtDocument) document = read (input, &options, &report, &error);

  if (!check_answer (document, error))
    return FALSE;
  for (int i = 0; i < document->n_shapes; i++)
    check_paths (document->shapes[i]->paths, document->shapes[i]->n_paths);
  check_document (document, &options);
  g_strfreev (bt_read_report_describe (&report));
  return TRUE;
}

static gboolean
fuzz_path_data (GBytes *input)
{
  gsize size;
  const char *data = g_bytes_get_data (input, &size);
  g_autofree char *text = size > 0 ? g_strndup (data, size) : g_strdup ("");
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) paths = bt_path_data_parse (text, &error);

  if (paths)
    check_paths ((BtPath **) paths->pdata, paths->len);
  return check_answer (paths, error);
}

static gboolean
fuzz_gcode (GBytes *input)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtToolpath) toolpath = bt_toolpath_read (input, &error);

  if (toolpath)
    g_assert_true (isfinite (toolpath->cut_length + toolpath->rapid_length));
  return check_answer (toolpath, error);
}

gboolean
fuzz (const char *target, GBytes *input)
{
  static const struct
  {
    const char *name;
    BtReader read;
  } readers[] = {
    { "svg", bt_read_svg },
    { "dxf", bt_read_dxf },
    { "points", bt_read_points },
    { "batten", bt_read_batten },
    { "curve-json", bt_read_curve_json },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (readers); i++)
    if (g_str_equal (target, readers[i].name))
      return fuzz_reader (readers[i].read, input);
  if (g_str_equal (target, "path-data"))
    return fuzz_path_data (input);
  g_assert_cmpstr (target, ==, "gcode");
  return fuzz_gcode (input);
}
