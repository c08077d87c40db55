/* GTK has no way to postpone a frame, but a source that is ready and more urgent does just that. */
#include "app/canvas/frame-hold.h"

#include <gtk/gtk.h>

/* What a frame of 16 ms can spare. */
#define LONGEST_HOLD (5 * G_TIME_SPAN_MILLISECOND)

/* Results that took longer than this the last time aren't worth holding a frame for. In seconds. */
#define QUICK_RESULTS 0.004

/* Microseconds between two turns of the main loop, which leave the processor to the worker. */
#define PAUSE 100

typedef struct
{
  BtEditor *editor;
  guint source;
  gint64 deadline;
  gboolean overdue; /* the last hold ran out, and no results have come since */
} Hold;

static gboolean
keep_holding (gpointer data)
{
  Hold *hold = data;

  if (bt_editor_get_busy (hold->editor) && g_get_monotonic_time () < hold->deadline)
    {
      g_usleep (PAUSE);
      return G_SOURCE_CONTINUE;
    }
  hold->source = 0;
  hold->overdue = bt_editor_get_busy (hold->editor);
  return G_SOURCE_REMOVE;
}

static void
on_edit (BtEditor *editor, Hold *hold)
{
  const BtResults *results = bt_editor_get_results (editor);

  if (hold->source || hold->overdue || !results || results->n_outcomes == 0
      || results->seconds > QUICK_RESULTS)
    return;

  hold->deadline = g_get_monotonic_time () + LONGEST_HOLD;
  hold->source = g_idle_add_full (GDK_PRIORITY_REDRAW - 1, keep_holding, hold, NULL);
}

static void
on_results (BtEditor *editor, Hold *hold)
{
  hold->overdue = FALSE;
}

static void
hold_free (gpointer data, GClosure *closure)
{
  Hold *hold = data;

  g_clear_handle_id (&hold->source, g_source_remove);
  g_free (hold);
}

void
bt_hold_frames_for (BtEditor *editor)
{
  Hold *hold = g_new0 (Hold, 1);

  hold->editor = editor;
  g_signal_connect (editor, "results-changed", G_CALLBACK (on_results), hold);
  g_signal_connect_data (editor, "document-changed", G_CALLBACK (on_edit), hold, hold_free, 0);
}
