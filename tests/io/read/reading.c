/* What the readers' tests share. */
#include "io/read/reading.h"

Reading
reading_of (BtReader read, const void *data, gssize size, const BtReadOptions *options)
{
  static const BtReadOptions defaults = BT_READ_OPTIONS_INIT;
  g_autoptr (GBytes) bytes = g_bytes_new (data, size < 0 ? strlen (data) : (gsize) size);
  Reading reading = { 0 };

  reading.document = read (bytes, options ? options : &defaults, &reading.report, &reading.error);
  g_assert_true (!reading.document != !reading.error);
  return reading;
}

void
reading_clear (Reading *reading)
{
  g_clear_pointer (&reading->document, bt_document_unref);
  g_clear_error (&reading->error);
  bt_read_report_clear (&reading->report);
}

int
reading_n_paths (const Reading *reading)
{
  int count = 0;

  g_assert_no_error (reading->error);
  for (int i = 0; i < reading->document->n_shapes; i++)
    count += reading->document->shapes[i]->n_paths;
  return count;
}

const BtPath *
reading_path (const Reading *reading, int index)
{
  g_assert_cmpint (index, <, reading_n_paths (reading));

  BtShape *const *shape = reading->document->shapes;

  for (; index >= (*shape)->n_paths; shape++)
    index -= (*shape)->n_paths;
  return (*shape)->paths[index];
}

void
assert_point (BtVec point, double x, double y)
{
  if (!(bt_vec_distance (point, bt_vec (x, y)) < EXACT))
    g_error ("(%.12g, %.12g) should be (%.12g, %.12g)", point.x, point.y, x, y);
}

void
assert_box (BtBox box, double left, double bottom, double right, double top)
{
  assert_point (box.min, left, bottom);
  assert_point (box.max, right, top);
}

void
assert_bounds (const Reading *reading, double left, double bottom, double right, double top)
{
  g_assert_no_error (reading->error);
  assert_box (reading->report.bounds, left, bottom, right, top);
}

void
assert_message (const GError *error, int code, const char *pattern)
{
  g_autofree char *anywhere = g_strconcat ("*", pattern, "*", NULL);

  g_assert_error (error, BT_ERROR, code);
  if (!g_pattern_match_simple (anywhere, error->message))
    g_error ("“%s” should say “%s”", error->message, pattern);
}

void
assert_refused (BtReader read, const char *text, int code, const char *pattern)
{
  g_auto (Reading) reading = reading_of (read, text, -1, NULL);

  assert_message (reading.error, code, pattern);
}
