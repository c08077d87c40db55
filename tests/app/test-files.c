/* Nothing is lost: saving, closing, files that fail or change, and recovery after a crash. */
#include "app/draft.h"
#include "app/drawings.h"
#include "app/harness.h"
#include "app/preferences.h"
#include "io/batten.h"
#include "io/file.h"
#include "io/format.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>

static GFile *
scratch_file (const char *name)
{
  return g_file_new_build_filename (g_get_tmp_dir (), name, NULL);
}

static void
write_drawing (GFile *file, const char *path_data)
{
  g_autoptr (BtDocument) document = bt_drawing_new (path_data);
  g_autoptr (GBytes) bytes = bt_batten_write (document);

  g_assert_true (bt_file_save (file, bytes, NULL, NULL));
}

static gboolean
file_holds (GFile *file, const BtDocument *document)
{
  g_autoptr (BtDocument) read = bt_read_file (file, NULL, NULL, NULL, NULL);

  return read && bt_document_equal (read, document);
}

static BtWindow *
open_square (GFile *file)
{
  BtWindow *window = bt_gui_open (NULL);

  write_drawing (file, BT_SQUARE);
  bt_window_open (window, file);
  bt_gui_settle (window);
  g_assert_true (file_holds (file, bt_gui_document (window)));
  return window;
}

static guint
count_windows (void)
{
  return g_list_length (
      gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ())));
}

static BtWindow *
newest_window (void)
{
  return gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ()))->data;
}

/* Answers the dialog, which must show the text. */
static void
answer (BtWindow *window, const char *text, const char *button)
{
  GtkWindow *dialog = bt_gui_wait_for_dialog (ADW_TYPE_MESSAGE_DIALOG);

  g_assert_true (bt_gui_shows (dialog, text));
  bt_gui_screenshot (dialog, text);
  bt_gui_click (bt_gui_find_label (dialog, button));
  if (window)
    bt_gui_focus (window);
}

static guint
count_drafts (void)
{
  g_autofree char *path = g_build_filename (g_get_user_state_dir (), "batten", "drafts", NULL);
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  const char *name;
  guint count = 0;

  while (folder && (name = g_dir_read_name (folder)))
    {
      g_autofree char *drawing = g_build_filename (path, name, "drawing.batten", NULL);

      count += g_file_test (drawing, G_FILE_TEST_EXISTS);
    }
  return count;
}

static void
test_a_failed_save_says_so_and_leaves_the_file_whole (void)
{
  g_autoptr (GFile) file = scratch_file ("full.batten");
  BtWindow *window = open_square (file);
  g_autoptr (BtDocument) before = bt_document_ref (bt_gui_document (window));
  struct rlimit usual;

  /* A limit on the size of files stands in for a full disk. */
  bt_gui_key ("alt+o");
  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &usual);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 100, usual.rlim_max });
  gtk_widget_activate_action (GTK_WIDGET (window), "win.save", NULL);
  bt_gui_wait_until (!bt_window_is_busy (window));
  setrlimit (RLIMIT_FSIZE, &usual);

  answer (window, g_strerror (EFBIG), "Cancel");
  g_assert_true (file_holds (file, before));
  g_assert_true (bt_editor_get_modified (bt_window_get_editor (window)));

  bt_gui_key ("ctrl+s");
  bt_gui_settle (window);
  g_assert_true (file_holds (file, bt_gui_document (window)));
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "full.batten");
  g_assert_false (bt_gui_shows (window, "Another program"));
  bt_gui_close (window);
}

static void
test_a_change_on_disk_is_noticed_and_not_overwritten (void)
{
  g_autoptr (GFile) file = scratch_file ("shared.batten");
  BtWindow *window = open_square (file);
  g_autoptr (BtDocument) theirs = bt_drawing_new (BT_WAVE);
  g_autoptr (BtDocument) ours = NULL;

  bt_gui_key ("alt+o");
  ours = bt_document_ref (bt_gui_document (window));
  write_drawing (file, BT_WAVE);
  bt_gui_wait_until (bt_gui_shows (window, "Another program has changed"));
  bt_gui_screenshot (window, "changed-on-disk");

  bt_gui_key ("ctrl+s");
  answer (window, "Overwrite the Changed File?", "Cancel");
  g_assert_true (file_holds (file, theirs));

  bt_gui_click (bt_gui_find (window, "reload_button"));
  bt_gui_wait_until (bt_document_equal (bt_gui_document (window), theirs));
  bt_gui_key ("ctrl+z");
  g_assert_true (bt_document_equal (bt_gui_document (window), ours));

  g_assert_true (g_file_delete (file, NULL, NULL));
  bt_gui_wait_until (bt_gui_shows (window, "moved or deleted"));
  bt_gui_key ("ctrl+s");
  bt_gui_wait_until (!bt_gui_shows (window, "moved or deleted"));
  g_assert_true (file_holds (file, ours));
  bt_gui_close (window);
}

static void
test_a_file_that_is_not_read_leaves_the_drawing (void)
{
  g_autoptr (GFile) file = scratch_file ("first.batten");
  g_autoptr (GFile) newer = scratch_file ("newer.batten");
  g_autoptr (GFile) endless = scratch_file ("endless.svg");
  BtWindow *window = open_square (file);

  g_assert_true (g_file_set_contents (g_file_peek_path (newer),
                                      "{\"format\": \"batten\", \"version\": 99}", -1, NULL));
  bt_window_open (window, newer);
  answer (window, "version 99", "Close");

  /* Reading a pipe takes until somebody writes to it. */
  g_assert_no_errno (mkfifo (g_file_peek_path (endless), 0600));
  bt_window_open (window, endless);
  bt_gui_find_label (window, "Reading “endless.svg”…");
  bt_gui_click (bt_gui_find (window, "stop_button"));
  bt_gui_settle (window);
  g_assert_true (g_close (g_open (g_file_peek_path (endless), O_WRONLY, 0), NULL));

  g_assert_cmpuint (count_windows (), ==, 1);
  g_assert_true (file_holds (file, bt_gui_document (window)));
  bt_gui_close (window);
}

static void
test_each_document_has_one_window_and_import_joins_them (void)
{
  g_autoptr (GFile) first = scratch_file ("one.batten");
  g_autoptr (GFile) second = scratch_file ("two.batten");
  BtWindow *window = open_square (first);
  BtWindow *other;

  write_drawing (second, BT_WAVE);
  bt_window_open (window, second);
  bt_window_open (window, first);
  bt_window_open (window, second);
  bt_gui_wait_until (!bt_window_is_busy (window));
  g_assert_cmpuint (count_windows (), ==, 2);

  bt_window_import (window, second);
  bt_gui_wait_until (bt_gui_document (window)->n_shapes == 2);
  bt_editor_undo (bt_window_get_editor (window));
  g_assert_true (file_holds (first, bt_gui_document (window)));

  bt_gui_close (window);
  other = newest_window ();
  g_assert_true (file_holds (second, bt_gui_document (other)));
  bt_gui_close (other);
}

/* A drag only starts some time after the press, and is only noticed when it moves. */
static gboolean
is_hovered_by_a_drag (BtWindow *window)
{
  bt_gui_xdotool ("mousemove_relative 1 0 mousemove_relative -- -1 0");
  return gtk_widget_get_state_flags (bt_gui_find (window, "toasts")) & GTK_STATE_FLAG_DROP_ACTIVE;
}

static void
test_a_dropped_file_is_opened (void)
{
  g_autoptr (GFile) file = scratch_file ("dropped.batten");
  g_autoptr (GdkContentProvider) content = gdk_content_provider_new_typed (G_TYPE_FILE, file);
  BtWindow *window = bt_gui_open (NULL);
  GtkWidget *source = g_object_new (GTK_TYPE_WINDOW, "decorated", FALSE, NULL);

  write_drawing (file, BT_WAVE);
  gtk_widget_add_controller (source, g_object_new (GTK_TYPE_DRAG_SOURCE, "content", content, NULL));
  gtk_window_present (GTK_WINDOW (source));
  bt_gui_focus (source);

  bt_gui_move (source, bt_vec (20, 20));
  bt_gui_press (GDK_BUTTON_PRIMARY);
  bt_gui_move (window, bt_vec (500, 300));
  bt_gui_wait_until (is_hovered_by_a_drag (window));
  bt_gui_move (window, bt_vec (510, 300));
  bt_gui_release (GDK_BUTTON_PRIMARY);

  bt_gui_wait_until (file_holds (file, bt_gui_document (window)));
  gtk_window_destroy (GTK_WINDOW (source));
  bt_gui_close (window);
}

/* Without the session bus it is a process of its own, and doesn't hand the file to this one. */
static GSubprocess *
start_batten (GFile *file)
{
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_NONE);

  g_subprocess_launcher_setenv (launcher, "DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);
  g_subprocess_launcher_unsetenv (launcher, "GSETTINGS_SCHEMA_DIR");
  return g_subprocess_launcher_spawn (launcher, NULL, g_getenv ("BATTEN_PROGRAM"),
                                      g_file_peek_path (file), NULL);
}

static guint
count_orphans (void)
{
  g_autoptr (GPtrArray) orphans = bt_draft_claim_orphans ();

  return orphans->len;
}

static void
test_an_unfinished_path_is_in_the_draft (void)
{
  BtWindow *window = bt_gui_open (NULL);

  bt_gui_wait_until (count_drafts () == 0);
  bt_gui_key ("b");
  bt_gui_click_at (bt_window_get_canvas (window), bt_vec (100, 100));
  bt_gui_click_at (bt_window_get_canvas (window), bt_vec (200, 100));
  bt_gui_wait_until (count_drafts () == 1);
  g_assert_cmpint (bt_gui_document (window)->n_shapes, ==, 0);

  bt_gui_key ("Escape");
  bt_gui_wait_until (count_drafts () == 0);
  bt_gui_close (window);
}

static void
test_work_survives_killing_the_process (void)
{
  g_autoptr (GFile) file = scratch_file ("crash.batten");
  g_autoptr (GSubprocess) process = NULL;
  BtWindow *window;

  bt_gui_wait_until (count_drafts () == 0);
  write_drawing (file, BT_WAVE);
  process = start_batten (file);
  bt_gui_xdotool ("search --sync --onlyvisible --name crash.batten windowfocus --sync");
  bt_gui_key ("alt+o");
  bt_gui_wait_until (count_drafts () == 1);
  g_assert_cmpuint (count_orphans (), ==, 0);

  g_subprocess_force_exit (process);
  g_assert_true (g_subprocess_wait (process, NULL, NULL));

  g_application_activate (g_application_get_default ());
  window = newest_window ();
  answer (window, "crash.batten", "Not Now");
  bt_gui_close (window);

  g_application_activate (g_application_get_default ());
  window = newest_window ();
  answer (window, "crash.batten", "Recover");
  bt_gui_settle (window);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "• crash.batten");
  g_assert_cmpint (bt_gui_document (window)->n_analyses, ==, 1);
  g_assert_cmpuint (count_drafts (), ==, 1);

  bt_gui_key ("ctrl+s");
  bt_gui_wait_until (count_drafts () == 0);
  g_assert_true (file_holds (file, bt_gui_document (window)));
  bt_gui_close (window);
}

static void
test_closing_asks_and_saves_under_the_name_typed (void)
{
  g_autoptr (GFile) typed = scratch_file ("typed.svg");
  g_autoptr (GFile) file = scratch_file ("typed.svg.batten");
  g_autofree char *uri = g_file_get_uri (file);
  g_autoptr (BtDocument) document = NULL;
  g_auto (GStrv) recent = NULL;
  BtWindow *window;

  bt_gui_check_leaks_now ();
  window = bt_gui_open_analysed (BT_SQUARE, BT_JOB_OFFSET);

  /* A path that is still being drawn is unsaved work too. */
  bt_gui_key ("b");
  bt_gui_click_at (bt_window_get_canvas (window), bt_vec (100, 100));
  bt_gui_click_at (bt_window_get_canvas (window), bt_vec (150, 200));
  bt_gui_key ("ctrl+w");
  document = bt_document_ref (bt_gui_document (window));
  g_assert_cmpint (document->n_shapes, ==, 2);
  answer (window, "unsaved changes", "Cancel");
  bt_gui_key ("ctrl+w");
  answer (NULL, "unsaved changes", "Save As…");

  bt_gui_wait_for_dialog (GTK_TYPE_FILE_CHOOSER);
  bt_gui_key ("ctrl+a");
  bt_gui_type (g_file_peek_path (typed));
  bt_gui_key ("Return");
  bt_gui_wait_until (count_windows () == 0 && count_drafts () == 0);
  g_assert_true (file_holds (file, document));

  recent = g_settings_get_strv (bt_preferences (), "recent-files");
  g_assert_cmpstr (recent[0], ==, uri);
}

int
main (int argc, char **argv)
{
  bt_gui_init (&argc, &argv);
  g_test_add_func ("/files/a-failed-save-says-so-and-leaves-the-file-whole",
                   test_a_failed_save_says_so_and_leaves_the_file_whole);
  g_test_add_func ("/files/a-change-on-disk-is-noticed-and-not-overwritten",
                   test_a_change_on_disk_is_noticed_and_not_overwritten);
  g_test_add_func ("/files/a-file-that-is-not-read-leaves-the-drawing",
                   test_a_file_that_is_not_read_leaves_the_drawing);
  g_test_add_func ("/files/each-document-has-one-window-and-import-joins-them",
                   test_each_document_has_one_window_and_import_joins_them);
  g_test_add_func ("/files/a-dropped-file-is-opened", test_a_dropped_file_is_opened);
  g_test_add_func ("/files/an-unfinished-path-is-in-the-draft",
                   test_an_unfinished_path_is_in_the_draft);
  g_test_add_func ("/files/work-survives-killing-the-process",
                   test_work_survives_killing_the_process);
  g_test_add_func ("/files/closing-asks-and-saves-under-the-name-typed",
                   test_closing_asks_and_saves_under_the_name_typed);
  return bt_gui_run ();
}
