/* Helpers for the tests of the formats. */
#include "io/documents.h"

#include "doc/edit.h"
#include "geom/builder.h"
#include "geom/limits.h"
#include "io/read/path-data.h"
#include "io/toolpath.h"

BtDocument *
bt_test_document (const char *path_data)
{
  g_autoptr (GPtrArray) paths = bt_path_data_parse (path_data, NULL);
  g_autoptr (BtDocument) empty = bt_document_new (NULL);

  g_assert_nonnull (paths);
  return bt_edit_add_shape (
      empty,
      &(BtShape){ .name = "Part", .n_paths = paths->len, .paths = (BtPath **) paths->pdata });
}

static BtDocument *
read_text (const char *text, const char *name, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return bt_read_bytes (bytes, name, NULL, NULL, NULL, error);
}

BtDocument *
bt_test_read (const char *text)
{
  g_autoptr (GError) error = NULL;
  BtDocument *document = read_text (text, "test", &error);

  g_assert_no_error (error);
  return document;
}

void
bt_test_refuse (const char *text, const char *name, int code, const char *pattern)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = read_text (text, name, &error);

  g_assert_null (document);
  g_assert_error (error, BT_ERROR, code);
  if (!g_pattern_match_simple (pattern, error->message))
    g_assert_cmpstr (error->message, ==, pattern);
}

BtExport *
bt_test_try_export (const BtDocument *document, const char *format, const BtWriteOptions *options,
                    GError **error)
{
  g_autofree BtId *ids = g_new (BtId, document->n_shapes);
  BtSubject subject = { document->n_shapes, ids };

  for (int i = 0; i < document->n_shapes; i++)
    ids[i] = document->shapes[i]->id;
  if (document->n_analyses > 0)
    subject = (BtSubject){ .n_analyses = 1, .analyses = &document->analyses[0]->id };
  return bt_export (document, &subject, bt_format_named (format), options, NULL, error);
}

BtExport *
bt_test_export (const BtDocument *document, const char *format, const BtWriteOptions *options)
{
  BtWriteOptions defaults = bt_write_options_default ();
  g_autoptr (GError) error = NULL;
  BtExport *export = bt_test_try_export (document, format, options ? options : &defaults, &error);

  g_assert_no_error (error);
  return export;
}

char *
bt_test_text (GBytes *bytes)
{
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void
add_cuts (GPtrArray *paths, GBytes *gcode)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtToolpath) toolpath = bt_toolpath_read (gcode, &error);
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  const BtToolMove *moves;

  g_assert_no_error (error);
  moves = (const BtToolMove *) toolpath->moves->data;
  for (guint i = 0; i < toolpath->moves->len; i++)
    {
      BtSpan span = bt_tool_move_span (&moves[i]);

      if (moves[i].rapid)
        continue;
      bt_builder_add_span (builder, &span);
      if (i + 1 == toolpath->moves->len || moves[i + 1].rapid)
        g_ptr_array_add (paths, bt_builder_finish (builder, FALSE));
    }
}

static void
add_shapes (GPtrArray *paths, GBytes *bytes)
{
  BtReadOptions options = { .gap = 1e-9 };
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = bt_read_bytes (bytes, "test", &options, NULL, NULL, &error);

  g_assert_no_error (error);
  for (int i = 0; i < document->n_shapes; i++)
    for (int j = 0; j < document->shapes[i]->n_paths; j++)
      g_ptr_array_add (paths, bt_path_ref (document->shapes[i]->paths[j]));
}

GPtrArray *
bt_test_read_back (const BtExport *export, const char *format)
{
  GPtrArray *paths = bt_path_array_new ();

  if (g_str_equal (format, "gcode"))
    add_cuts (paths, export->bytes);
  else
    add_shapes (paths, export->bytes);
  return paths;
}
