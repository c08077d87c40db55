/* The status bar. */
#include "app/status-bar.h"

#include "app/canvas/hover.h"
#include "app/watch.h"

#include <glib/gi18n.h>

/* Work that ends sooner shows no progress, which would only flicker. */
#define PROGRESS_DELAY (350 * G_TIME_SPAN_MILLISECOND)

/* How often the progress is redrawn, in milliseconds. */
#define PROGRESS_INTERVAL 100

struct _BtStatusBar
{
  GtkBox parent_instance;

  GtkLabel *hint;
  GtkLabel *curvature;
  GtkLabel *position;
  GtkLabel *zoom;
  GtkLabel *time;
  GtkWidget *work;
  GtkLabel *work_label;
  GtkProgressBar *progress;
  GtkWidget *stop_button;

  BtEditor *editor;
  BtCanvas *canvas;
  char *task;                /* or NULL */
  BtProgress *task_progress; /* or NULL */
  gboolean can_stop_task;
  gint64 waiting_since;
  guint timer; /* runs while there is work */
};

G_DEFINE_FINAL_TYPE (BtStatusBar, bt_status_bar, GTK_TYPE_BOX)

static BtUnit
display_unit (BtStatusBar *self)
{
  return bt_editor_get_document (self->editor)->unit;
}

static void
update_hint (BtStatusBar *self)
{
  gtk_label_set_text (self->hint, bt_editor_get_hint (self->editor));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->hint), bt_editor_get_hint (self->editor));
}

static void
update_curvature (BtStatusBar *self)
{
  const BtHover *hover = bt_editor_get_hover (self->editor);
  g_autofree char *text =
      hover ? bt_curvature_describe (hover->curvature, display_unit (self)) : NULL;

  gtk_label_set_text (self->curvature, text);
}

/* With as many decimals as tell one pixel from the next. */
static void
update_position (BtStatusBar *self)
{
  BtUnit unit = display_unit (self);
  double size = bt_unit_millimetres (unit);
  double pixels_per_unit = bt_canvas_get_view (self->canvas)->scale * size;
  int decimals = (int) CLAMP (ceil (log10 (pixels_per_unit)), 0, DBL_DIG);
  g_autofree char *text = NULL;
  BtVec point;

  if (bt_canvas_get_pointer (self->canvas, &point))
    text = g_strdup_printf ("x %.*f   y %.*f %s", decimals, point.x / size, decimals,
                            point.y / size, bt_unit_names[unit]);
  gtk_label_set_text (self->position, text);
}

static void
update_zoom (BtStatusBar *self)
{
  g_autofree char *number = NULL;
  g_autofree char *text = NULL;
  double zoom;

  g_object_get (self->canvas, "zoom", &zoom, NULL);
  number = zoom < 1 ? bt_number_format (100 * zoom, 2)
                    : g_strdup_printf ("%.0f", zoom < 100 ? 100 * zoom : zoom);
  text = g_strdup_printf (zoom < 100 ? _ ("%s%%") : _ ("%s×"), number);
  gtk_label_set_text (self->zoom, text);
}

static void
update_time (BtStatusBar *self)
{
  BtResults *results = bt_editor_get_results (self->editor);
  g_autofree char *text = NULL;

  if (results && results->n_outcomes > 0)
    text = results->seconds < 1 ? g_strdup_printf (_ ("%.1f ms"), results->seconds * 1000)
                                : g_strdup_printf (_ ("%.1f s"), results->seconds);
  gtk_label_set_text (self->time, text);

  /* Results that keep coming during a drag are no long wait. */
  if (!self->task)
    self->waiting_since = g_get_monotonic_time ();
}

static gboolean
show_progress (gpointer data)
{
  BtStatusBar *self = data;
  gboolean slow = g_get_monotonic_time () - self->waiting_since > PROGRESS_DELAY;

  gtk_widget_set_visible (self->work, slow);
  gtk_widget_set_visible (self->stop_button, !self->task || self->can_stop_task);
  gtk_label_set_text (self->work_label, self->task ? self->task : _ ("Computing…"));
  if (self->task_progress && bt_progress_get (self->task_progress) > 0)
    gtk_progress_bar_set_fraction (self->progress, bt_progress_get (self->task_progress));
  else if (self->task)
    gtk_progress_bar_pulse (self->progress);
  else
    gtk_progress_bar_set_fraction (self->progress, bt_editor_get_progress (self->editor));
  return G_SOURCE_CONTINUE;
}

static void
update_work (BtStatusBar *self)
{
  if (!self->task && !bt_editor_get_busy (self->editor))
    {
      g_clear_handle_id (&self->timer, g_source_remove);
      gtk_widget_set_visible (self->work, FALSE);
    }
  else if (!self->timer)
    {
      self->waiting_since = g_get_monotonic_time ();
      self->timer = g_timeout_add (PROGRESS_INTERVAL, show_progress, self);
    }
}

GtkWidget *
bt_status_bar_new (BtEditor *editor, BtCanvas *canvas)
{
  BtStatusBar *self = g_object_new (BT_TYPE_STATUS_BAR, NULL);

  self->editor = editor;
  self->canvas = canvas;
  bt_watch (editor, G_CALLBACK (update_hint), self, "notify::hint", NULL);
  bt_watch (editor, G_CALLBACK (update_curvature), self, "hover-changed", NULL);
  bt_watch (editor, G_CALLBACK (update_time), self, "results-changed", NULL);
  bt_watch (editor, G_CALLBACK (update_work), self, "notify::busy", NULL);
  bt_watch (canvas, G_CALLBACK (update_position), self, "pointer-moved", "view-changed", NULL);
  bt_watch (canvas, G_CALLBACK (update_zoom), self, "notify::zoom", NULL);
  return GTK_WIDGET (self);
}

void
bt_status_bar_set_task (BtStatusBar *self, const char *task, gboolean can_stop)
{
  g_free (self->task);
  self->task = g_strdup (task);
  self->can_stop_task = can_stop;
  g_clear_pointer (&self->task_progress, bt_progress_unref);
  update_work (self);
}

void
bt_status_bar_follow (BtStatusBar *self, BtProgress *progress)
{
  g_return_if_fail (self->task && !self->task_progress);

  self->task_progress = bt_progress_ref (progress);
}

static void
bt_status_bar_dispose (GObject *object)
{
  BtStatusBar *self = BT_STATUS_BAR (object);

  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_pointer (&self->task, g_free);
  g_clear_pointer (&self->task_progress, bt_progress_unref);
  G_OBJECT_CLASS (bt_status_bar_parent_class)->dispose (object);
}

static void
bt_status_bar_class_init (BtStatusBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_status_bar_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/status-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, hint);
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, curvature);
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, position);
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, zoom);
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, time);
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, work);
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, work_label);
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, progress);
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, stop_button);
}

static void
bt_status_bar_init (BtStatusBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
