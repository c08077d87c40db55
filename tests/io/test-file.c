/* Files are loaded within the limit, known by their content, and never left half written. */
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#include "geom/limits.h"
#include "io/documents.h"
#include "io/file.h"

static char *scratch_folder;

static GFile *
scratch_file (const char *name)
{
  return g_file_new_build_filename (scratch_folder, name, NULL);
}

static void
remove_file (GFile *file)
{
  g_assert_true (g_file_delete (file, NULL, NULL));
}

static gboolean
save_text (GFile *file, const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return bt_file_save (file, bytes, NULL, error);
}

static void
assert_content (GFile *file, const char *expected)
{
  g_autoptr (GBytes) bytes = bt_file_load (file, NULL, NULL);
  g_autofree char *text = bt_test_text (bytes);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_a_failed_save_leaves_the_old_file (void)
{
  g_autoptr (GFile) file = scratch_file ("part.nc");
  g_autoptr (GError) error = NULL;
  g_autoptr (GDir) folder = NULL;
  struct rlimit usual;

  g_assert_true (save_text (file, "old", NULL));
  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &usual);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 8, usual.rlim_max });
  save_text (file, "more than the disk has room for", &error);
  setrlimit (RLIMIT_FSIZE, &usual);

  g_assert_nonnull (error);
  g_assert_nonnull (strstr (error->message, "“part.nc”"));
  assert_content (file, "old");
  folder = g_dir_open (scratch_folder, 0, NULL);
  g_assert_cmpstr (g_dir_read_name (folder), ==, "part.nc");
  g_assert_null (g_dir_read_name (folder));
  remove_file (file);
}

static void
test_saving_keeps_links_and_permissions (void)
{
  g_autoptr (GFile) file = scratch_file ("real"), link = scratch_file ("link");
  GStatBuf status;

  g_assert_true (g_file_make_symbolic_link (link, "real", NULL, NULL));
  g_assert_true (save_text (link, "old", NULL));
  g_chmod (g_file_peek_path (file), 0660);
  g_assert_true (save_text (link, "new", NULL));

  assert_content (file, "new");
  g_assert_true (g_file_test (g_file_peek_path (link), G_FILE_TEST_IS_SYMLINK));
  g_stat (g_file_peek_path (file), &status);
  g_assert_cmpint (status.st_mode & 0777, ==, 0660);
  remove_file (link);
  remove_file (file);
}

static void
test_a_huge_file_is_refused (void)
{
  g_autoptr (GFile) file = scratch_file ("huge.svg");
  g_autoptr (GError) error = NULL;

  g_assert_true (save_text (file, "<svg", NULL));
  g_assert_no_errno (truncate (g_file_peek_path (file), BT_MAX_FILE_BYTES + 1));
  g_assert_null (bt_read_file (file, NULL, NULL, NULL, &error));
  g_assert_error (error, BT_ERROR, BT_ERROR_LIMIT);
  g_assert_cmpstr (error->message, ==, "huge.svg: The file is larger than the limit of 256 MB");
  remove_file (file);
}

static void
test_content_counts_more_than_the_ending (void)
{
  static const char *const names[] = { "svg", "dxf", "json" };
  g_autoptr (BtDocument) document = bt_test_document ("M0 0L1 1");

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (BtExport) export = bt_test_export (document, names[i], NULL);
      const BtFormat *format;
      g_autoptr (BtDocument) back =
          bt_read_bytes (export->bytes, "wrong.csv", NULL, NULL, &format, NULL);

      g_assert_nonnull (back);
      g_assert_cmpstr (format->name, ==, names[i]);
    }
  g_assert_cmpstr (bt_format_of_filename ("A.B.NGC")->name, ==, "gcode");
  g_assert_null (bt_format_of_filename ("svg"));
}

static void
test_foreign_files_are_refused_by_name (void)
{
  bt_test_refuse ("Dear reader,\nthis is a letter.\n", "letter.doc", BT_ERROR_INVALID,
                  "letter.doc: This is no *");
  bt_test_refuse ("G21\nG0 X1 Y1\n", "job.nc", BT_ERROR_INVALID, "job.nc: *G-code*");
  bt_test_refuse ("%PDF-1.5\n1 0 obj\n", "logo.ai", BT_ERROR_INVALID, "logo.ai: *is PDF*");
  bt_test_refuse ("\x89PNG\r\n", "part.dxf", BT_ERROR_INVALID, "part.dxf: *is PNG*");
}

static void
test_reading_can_be_cancelled (void)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static ("{\"paths\": []}", 13);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (bt_read_bytes (bytes, "a", &(BtReadOptions){ .cancellable = cancellable }, NULL,
                                NULL, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

/* A file whose second half is spoilt shows that the share follows the place. */
static void
test_progress_follows_the_reading (void)
{
  static const char *const names[] = { "svg", "dxf", "json" };
  g_autoptr (GString) data = g_string_new (NULL);
  g_autoptr (BtDocument) document = NULL;

  for (int i = 0; i < 100; i++)
    g_string_append_printf (data, "M0 %dH9", i);
  document = bt_test_document (data->str);
  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (BtExport) export = bt_test_export (document, names[i], NULL);
      gsize size = g_bytes_get_size (export->bytes);
      char *spoilt = g_memdup2 (g_bytes_get_data (export->bytes, NULL), size);
      g_autoptr (GBytes) half = g_bytes_new_take (spoilt, size);
      g_autoptr (BtProgress) progress = bt_progress_new ();
      BtReadOptions options = { .progress = progress };

      memset (spoilt + size / 2, '<', size / 2);
      g_assert_null (bt_read_bytes (half, "half", &options, NULL, NULL, NULL));
      g_assert_cmpfloat (bt_progress_get (progress), >, 0);
      g_assert_cmpfloat (bt_progress_get (progress), <=, 0.5);
      bt_document_unref (bt_read_bytes (export->bytes, "whole", &options, NULL, NULL, NULL));
      g_assert_cmpfloat (bt_progress_get (progress), >, 0.5);
    }
}

int
main (int argc, char **argv)
{
  int status;

  g_setenv ("GIO_USE_VFS", "local", TRUE);
  g_test_init (&argc, &argv, NULL);
  scratch_folder = g_dir_make_tmp ("batten-XXXXXX", NULL);
  g_test_add_func ("/file/a-failed-save-leaves-the-old-file",
                   test_a_failed_save_leaves_the_old_file);
  g_test_add_func ("/file/saving-keeps-links-and-permissions",
                   test_saving_keeps_links_and_permissions);
  g_test_add_func ("/file/a-huge-file-is-refused", test_a_huge_file_is_refused);
  g_test_add_func ("/file/content-counts-more-than-the-ending",
                   test_content_counts_more_than_the_ending);
  g_test_add_func ("/file/foreign-files-are-refused-by-name",
                   test_foreign_files_are_refused_by_name);
  g_test_add_func ("/file/reading-can-be-cancelled", test_reading_can_be_cancelled);
  g_test_add_func ("/file/progress-follows-the-reading", test_progress_follows_the_reading);
  status = g_test_run ();
  g_rmdir (scratch_folder);
  g_free (scratch_folder);
  return status;
}
