/* Whether the window keeps up: drags a node, pans and zooms in the real window with real pointer
 * events, with offset, arcs, comb and plots on. docs/canvas.md explains the figures.
 *
 * An argument limits it to the drawings of that many segments. */
#include "app/harness.h"
#include "io/batten.h"
#include "io/file.h"
#include "support/clock.h"
#include "support/letters.h"

#include <sys/resource.h>

/* A gesture is this many events, at the pace of an ordinary mouse. */
#define EVENTS 480
#define EVENT_INTERVAL "0.008"

/* Sizes in pixels. */
#define DRAG_RADIUS 14.0
#define PAN_RADIUS 150.0
/* From one letter to the next, where combs, joints and whiskers all show. */
#define CLOSE_UP 170.0

/* The node that is dragged: the top of the letter's arch. */
#define NODE 10

typedef struct
{
  BtDocument *document; /* held, so that its address isn't used again */
  double time;
} Edit;

/* All times are in milliseconds. The poll function has no data of its own, so this is global. */
static struct
{
  GPollFunc poll;
  BtWindow *window;
  double woke; /* when the main loop last stopped waiting */
  double busy; /* since the last frame */
  double cpu;  /* at the last frame */
  double woke_cpu;
  double longest_block, longest_block_cpu; /* between two waits */
  GArray *frames, *frames_cpu, *latencies;
  GArray *edits; /* that haven't been shown yet */
} meter;

static void
wake (void)
{
  meter.woke = bt_test_clock (CLOCK_MONOTONIC);
  meter.woke_cpu = bt_test_clock (CLOCK_THREAD_CPUTIME_ID);
}

static gint
metered_poll (GPollFD *fds, guint n_fds, gint timeout)
{
  double block = bt_test_clock (CLOCK_MONOTONIC) - meter.woke;
  double block_cpu = bt_test_clock (CLOCK_THREAD_CPUTIME_ID) - meter.woke_cpu;
  gint ready = meter.poll (fds, n_fds, timeout);

  meter.busy += block;
  meter.longest_block = fmax (meter.longest_block, block);
  meter.longest_block_cpu = fmax (meter.longest_block_cpu, block_cpu);
  wake ();
  return ready;
}

static void
on_edit (BtEditor *editor)
{
  Edit edit = { bt_document_ref (bt_editor_get_document (editor)),
                bt_test_clock (CLOCK_MONOTONIC) };

  g_array_append_val (meter.edits, edit);
}

static void
edit_clear (gpointer edit)
{
  bt_document_unref (((Edit *) edit)->document);
}

/* An edit has been shown once a frame has all of its results, or those of a later edit. */
static void
note_shown_edits (double time)
{
  const BtResults *results = bt_editor_get_results (bt_window_get_editor (meter.window));
  guint shown = meter.edits->len;

  if (!results || !bt_canvas_is_settled (bt_window_get_canvas (meter.window)))
    return;

  while (shown > 0 && g_array_index (meter.edits, Edit, shown - 1).document != results->document)
    shown--;
  for (guint i = 0; i < shown; i++)
    {
      double latency = time - g_array_index (meter.edits, Edit, i).time;

      g_array_append_val (meter.latencies, latency);
    }
  g_array_remove_range (meter.edits, 0, shown);
}

static void
on_frame (void)
{
  double time = bt_test_clock (CLOCK_MONOTONIC);
  double busy = meter.busy + time - meter.woke;
  double cpu = bt_test_clock (CLOCK_THREAD_CPUTIME_ID) - meter.cpu;

  g_array_append_val (meter.frames, busy);
  g_array_append_val (meter.frames_cpu, cpu);
  meter.busy -= busy;
  meter.cpu += cpu;
  note_shown_edits (time);
}

static void
reset_meter (void)
{
  g_array_set_size (meter.frames, 0);
  g_array_set_size (meter.frames_cpu, 0);
  g_array_set_size (meter.latencies, 0);
  g_array_set_size (meter.edits, 0);
  meter.busy = meter.longest_block = meter.longest_block_cpu = 0;
  wake ();
  meter.cpu = meter.woke_cpu;
}

static void
print_percentiles (GArray *times, int high)
{
  if (times->len == 0)
    {
      g_print ("  %13s", "");
      return;
    }
  g_array_sort (times, bt_compare_doubles);
  g_print ("  %6.1f %6.1f", g_array_index (times, double, times->len / 2),
           g_array_index (times, double, (times->len * high + 99) / 100 - 1));
}

static void
report (const char *what)
{
  struct rusage usage;

  getrusage (RUSAGE_SELF, &usage);
  g_print ("  %-16s %6u", what, meter.frames->len);
  print_percentiles (meter.frames, 99);
  print_percentiles (meter.frames_cpu, 99);
  print_percentiles (meter.latencies, 95);
  g_print ("  %6.1f %6.1f  %6.0f\n", meter.longest_block, meter.longest_block_cpu,
           usage.ru_maxrss / 1024.0);
}

/* xdotool runs beside the main loop, as a hand would. */
static void
measure (const char *what, const GString *gesture)
{
  g_auto (GStrv) argv = g_strsplit (gesture->str, " ", -1);
  g_autoptr (GSubprocess) process =
      g_subprocess_newv ((const char *const *) argv, G_SUBPROCESS_FLAGS_NONE, NULL);

  reset_meter ();
  bt_gui_wait_until (!g_subprocess_get_identifier (process));
  g_assert_true (g_subprocess_wait_check (process, NULL, NULL));
  bt_gui_settle (meter.window);
  report (what);
}

/* Four rounds with a button down, which end where they began. */
static void
measure_circling (const char *what, int button, double radius)
{
  g_autoptr (GString) gesture = g_string_new ("xdotool");
  BtVec last = { radius, 0 };

  g_string_append_printf (gesture, " mousedown %d", button);
  for (int i = 1; i <= EVENTS; i++)
    {
      BtVec exact = bt_vec_polar (radius, 8 * G_PI * i / EVENTS);
      BtVec next = { round (exact.x), round (exact.y) };

      g_string_append_printf (gesture, " mousemove_relative -- %.0f %.0f sleep " EVENT_INTERVAL,
                              next.x - last.x, next.y - last.y);
      last = next;
    }
  g_string_append_printf (gesture, " mouseup %d", button);
  measure (what, gesture);
}

/* Six clicks of the wheel in and six out, again and again. */
static void
measure_zooming (const char *what)
{
  g_autoptr (GString) gesture = g_string_new ("xdotool keydown ctrl");

  for (int i = 0; i < EVENTS / 48; i++)
    g_string_append (gesture, " click --repeat 6 --delay 30 4 click --repeat 6 --delay 30 5");
  g_string_append (gesture, " keyup ctrl");
  measure (what, gesture);
}

static const BtShape *
middle_letter (void)
{
  const BtDocument *document = bt_editor_get_document (bt_window_get_editor (meter.window));
  BtVec middle = bt_canvas_get_view (bt_window_get_canvas (meter.window))->centre;
  const BtShape *nearest = document->shapes[0];

  for (int i = 1; i < document->n_shapes; i++)
    if (bt_box_distance (document->shapes[i]->hull, middle)
        < bt_box_distance (nearest->hull, middle))
      nearest = document->shapes[i];
  return nearest;
}

static void
measure_gestures (const char *view)
{
  BtCanvas *canvas = bt_window_get_canvas (meter.window);
  BtEditor *editor = bt_window_get_editor (meter.window);
  const BtShape *letter = middle_letter ();
  BtVec node = bt_span_start (&letter->paths[0]->spans[NODE]);
  g_autoptr (BtSelection) selection =
      bt_selection_new (NULL, 0, &(BtPointId){ letter->id, 0, NODE, 0 }, 1);
  g_autofree char *drag = g_strconcat (view, ", drag", NULL);
  g_autofree char *pan = g_strconcat (view, ", pan", NULL);
  g_autofree char *zoom = g_strconcat (view, ", zoom", NULL);

  bt_editor_set_tool (editor, "node");
  bt_editor_set_selection (editor, selection);
  bt_gui_settle (meter.window);
  bt_gui_move (canvas, bt_view_position (bt_canvas_get_view (canvas), node));
  bt_gui_screenshot (meter.window, view);

  measure_circling (drag, GDK_BUTTON_PRIMARY, DRAG_RADIUS);
  g_assert_cmpuint (meter.latencies->len, >, 0);
  measure_circling (pan, GDK_BUTTON_MIDDLE, PAN_RADIUS);
  measure_zooming (zoom);
}

/* How long the window takes to be idle again after Stop, in the middle of a long computation. */
static void
measure_stopping (void)
{
  BtEditor *editor = bt_window_get_editor (meter.window);
  BtAnalysis model = *bt_editor_get_document (editor)->analyses[0];
  g_autoptr (BtDocument) tightened = NULL;
  double start;

  model.settings.tolerance /= 1e4;
  tightened = bt_edit_replace_analysis (bt_editor_get_document (editor), &model);
  bt_editor_apply (editor, tightened, "Tighten");
  bt_gui_wait_until (bt_editor_get_progress (editor) > 0.1 || !bt_editor_get_busy (editor));

  start = bt_test_clock (CLOCK_MONOTONIC);
  g_print ("  stopped at %.0f %%", 100 * bt_editor_get_progress (editor));
  bt_editor_stop (editor);
  bt_gui_wait_until (!bt_editor_get_busy (editor));
  g_print (" in %.1f ms\n", bt_test_clock (CLOCK_MONOTONIC) - start);
}

/* Returns the new file. */
static GFile *
save_letters (int count)
{
  const BtShow show = BT_SHOW_RESULT | BT_SHOW_JOINTS | BT_SHOW_WHISKERS | BT_SHOW_WORST_POINT;
  GFile *file = g_file_new_build_filename (g_get_tmp_dir (), "letters.batten", NULL);
  g_autoptr (BtDocument) document = bt_test_letters (count);
  g_autoptr (GBytes) bytes = NULL;

  bt_test_analyse (&document, bt_letter_settings (BT_JOB_OFFSET), show);
  bt_test_analyse (&document, bt_letter_settings (BT_JOB_ARCS), show);
  bt_test_show_overlays (&document, BT_OVERLAY_COMB);
  bytes = bt_batten_write (document);
  g_assert_true (bt_file_save (file, bytes, NULL, NULL));
  return file;
}

static void
measure_drawing (int segments)
{
  g_autoptr (GFile) file = save_letters (segments / BT_LETTER_SEGMENTS);
  BtCanvas *canvas;
  double start;

  meter.window = bt_gui_open (NULL);
  canvas = bt_window_get_canvas (meter.window);
  g_signal_connect_after (gtk_widget_get_frame_clock (GTK_WIDGET (canvas)), "after-paint",
                          G_CALLBACK (on_frame), NULL);

  reset_meter ();
  start = bt_test_clock (CLOCK_MONOTONIC);
  bt_window_open (meter.window, file);
  bt_gui_settle (meter.window);
  g_print ("%d segments, on a canvas of %.0f x %.0f, all drawn after %.0f ms\n", segments,
           bt_canvas_get_view (canvas)->width, bt_canvas_get_view (canvas)->height,
           bt_test_clock (CLOCK_MONOTONIC) - start);
  report ("open");

  g_signal_connect (bt_window_get_editor (meter.window), "document-changed", G_CALLBACK (on_edit),
                    NULL);
  measure_gestures ("whole");
  if (segments > BT_LETTER_SEGMENTS)
    {
      bt_canvas_set_view (
          canvas, &(BtView){ bt_box_centre (middle_letter ()->hull), CLOSE_UP / BT_LETTER_PITCH });
      measure_gestures ("close");
      measure_stopping ();
    }

  g_signal_handlers_disconnect_by_func (gtk_widget_get_frame_clock (GTK_WIDGET (canvas)), on_frame,
                                        NULL);
  bt_gui_close (meter.window);
  g_file_delete (file, NULL, NULL);
}

int
main (int argc, char **argv)
{
  static const int sizes[] = { BT_LETTER_SEGMENTS, 10000, 100000 };

  bt_gui_init (&argc, &argv);
  meter.frames = g_array_new (FALSE, FALSE, sizeof (double));
  meter.frames_cpu = g_array_new (FALSE, FALSE, sizeof (double));
  meter.latencies = g_array_new (FALSE, FALSE, sizeof (double));
  meter.edits = g_array_new (FALSE, FALSE, sizeof (Edit));
  g_array_set_clear_func (meter.edits, edit_clear);
  meter.poll = g_main_context_get_poll_func (NULL);
  g_main_context_set_poll_func (NULL, metered_poll);

  g_print ("%-18s %6s  %13s  %13s  %13s  %13s  %6s\n", "", "", "ms a frame", "of that, CPU",
           "ms to overlay", "longest block", "peak");
  g_print ("%-18s %6s  %6s %6s  %6s %6s  %6s %6s  %6s %6s  %6s\n", "", "frames", "median", "99th",
           "median", "99th", "median", "95th", "ms", "CPU", "MB");
  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    if (argc < 2 || g_ascii_strtoll (argv[1], NULL, 10) == sizes[i])
      measure_drawing (sizes[i]);
  return EXIT_SUCCESS;
}
