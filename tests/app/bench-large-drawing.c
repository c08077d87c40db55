/* How long the window blocks while a drawing of 100,000 segments is opened, saved and worked on.
 * Each figure is the longest turn of the main loop. Processor time leaves out other programs. */
#include "app/drawings.h"
#include "app/harness.h"
#include "doc/edit.h"
#include "geom/affine.h"
#include "io/batten.h"
#include "io/file.h"
#include "support/clock.h"

#define N_SHAPES 12500
#define COLUMNS 140
#define PITCH 30.0

/* Eight cubics, 20 mm across. */
#define OUTLINE                                                                                    \
  "M0 10C0 14 3 14 4 16 5 18 7 20 10 20 13 20 14 17 16 16 18 15 20 13 20 10 20 7 17 6 16 4 15 2 "  \
  "13 0 10 0 7 0 6 3 4 4 2 5 0 6 0 10Z"

/* In milliseconds. */
typedef struct
{
  double wall, processor;
} Times;

static Times turn_start, longest;

static Times
now (void)
{
  return (Times){ g_get_monotonic_time () / 1e3, bt_test_clock (CLOCK_THREAD_CPUTIME_ID) };
}

static int
timed_poll (GPollFD *descriptors, guint n_descriptors, int timeout)
{
  Times end = now ();
  int ready = g_poll (descriptors, n_descriptors, timeout);

  longest.wall = fmax (longest.wall, end.wall - turn_start.wall);
  longest.processor = fmax (longest.processor, end.processor - turn_start.processor);
  turn_start = now ();
  return ready;
}

static void
write_drawing (GFile *file)
{
  g_autoptr (BtDocument) one = bt_drawing_new (OUTLINE);
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  g_autoptr (GPtrArray) shapes = bt_shape_array_new ();
  g_autoptr (BtDocument) document = NULL;
  g_autoptr (GBytes) bytes = NULL;

  for (int i = 0; i < N_SHAPES; i++)
    {
      div_t cell = div (i, COLUMNS);
      BtAffine move = bt_affine_translation (bt_vec (cell.rem * PITCH, cell.quot * PITCH));
      g_autoptr (BtPath) path = bt_path_transform (one->shapes[0]->paths[0], move);

      g_ptr_array_add (shapes,
                       bt_shape_new (&(BtShape){ .name = "Part", .n_paths = 1, .paths = &path }));
    }

  document = bt_edit_add_shapes (empty, (BtShape *const *) shapes->pdata, shapes->len);
  bytes = bt_batten_write (document);
  g_assert_true (bt_file_save (file, bytes, NULL, NULL));
}

/* The first call only starts the clock. */
static void
report (BtWindow *window, const char *step)
{
  static double step_start;

  bt_gui_settle (window);
  if (step)
    g_print ("%-14s %10.0f %10.0f %10.0f\n", step, longest.processor, longest.wall,
             now ().wall - step_start);
  else
    g_print ("%-14s %10s %10s %10s\n", "ms", "processor", "wall", "until done");

  longest = (Times){ 0 };
  turn_start = now ();
  step_start = turn_start.wall;
}

static void
act (BtWindow *window, const char *step, const char *action, const char *target)
{
  GVariant *parameter = target ? g_variant_new_string (target) : NULL;

  g_assert_true (gtk_widget_activate_action_variant (GTK_WIDGET (window), action, parameter));
  report (window, step);
}

int
main (int argc, char **argv)
{
  g_autoptr (GFile) file = g_file_new_build_filename (g_get_tmp_dir (), "large.batten", NULL);
  BtWindow *window;

  bt_gui_init (&argc, &argv);
  write_drawing (file);
  window = bt_gui_open (NULL);
  g_main_context_set_poll_func (NULL, timed_poll);
  report (window, NULL);

  bt_window_open (window, file);
  report (window, "open");
  act (window, "add an offset", "win.add-analysis", "offset");
  act (window, "add arcs", "win.add-analysis", "arcs");
  act (window, "save", "win.save", NULL);
  act (window, "undo", "win.undo", NULL);
  act (window, "undo again", "win.undo", NULL);
  act (window, "select all", "edit.select-all", NULL);
  act (window, "flip", "edit.flip-vertically", NULL);
  act (window, "copy", "edit.copy", NULL);
  act (window, "node tool", "win.tool", "node");
  act (window, "select nodes", "edit.select-all", NULL);
  act (window, "harmonise", "edit.harmonise", NULL);
  act (window, "insert nodes", "edit.insert-nodes", NULL);
  act (window, "delete nodes", "edit.delete-nodes", NULL);
  act (window, "paste", "edit.paste", NULL);
  bt_gui_close (window);
  return EXIT_SUCCESS;
}
