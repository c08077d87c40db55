/* Feeds a plot view from the editor, and takes what is done in it back to the editor. */
#include "app/plots/plot-page.h"

#include "app/errand.h"
#include "app/plots/notice.h"
#include "app/plots/tuning.h"

#include <glib/gi18n.h>

/* A plot that fills in is shown again after this many seconds of work. */
#define STEP_SECONDS 0.06

/* A plot may be out of date for this many milliseconds before it looks so. */
#define STALE_TIME 350

struct _BtPlotPage
{
  AdwBin parent_instance;

  BtPlotView *view;
  BtNotice *notice;
  GtkProgressBar *progress;

  BtEditor *editor;
  BtSheetOptions options;
  BtErrand *errand;
  BtSheet *sheet;
  BtUnit unit; /* of the sheet */
  gboolean running_methods;
  guint rest_timer, stale_timer;
  gboolean pointing; /* the editor's hover is this page's */
};

typedef struct
{
  BtTopic topic;
  BtSheetOptions options;
  double seconds;
  BtSheet *previous, *sheet;
} Job;

G_DEFINE_FINAL_TYPE (BtPlotPage, bt_plot_page, ADW_TYPE_BIN)

static void
submit (BtPlotPage *self, double seconds)
{
  BtTopic topic = bt_tuning_topic (self->editor);
  Job job = { bt_topic_hold (&topic), self->options, seconds };

  self->running_methods = seconds > 0;
  bt_errand_submit (self->errand, g_memdup2 (&job, sizeof job));
}

static gboolean
on_rested (gpointer data)
{
  BtPlotPage *self = data;

  /* While the editor is busy, its results will bring the page back here. */
  self->rest_timer = 0;
  if (!bt_editor_get_busy (self->editor))
    submit (self, STEP_SECONDS);
  return G_SOURCE_REMOVE;
}

static gboolean
on_stale (gpointer data)
{
  BtPlotPage *self = data;

  self->stale_timer = 0;
  bt_plot_view_set_stale (self->view, TRUE);
  return G_SOURCE_REMOVE;
}

static void
expect_news (BtPlotPage *self)
{
  if (!self->stale_timer)
    self->stale_timer = g_timeout_add (STALE_TIME, on_stale, self);
}

/* Gives way to the editor's own work. */
static void
stand_back (BtPlotPage *self)
{
  g_clear_handle_id (&self->rest_timer, g_source_remove);
  if (self->running_methods)
    bt_errand_cancel (self->errand);
  self->running_methods = FALSE;
}

static void
refresh (BtPlotPage *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  stand_back (self);
  expect_news (self);
  submit (self, 0);
}

/* The length on the page's course that the editor's hover stands for, or NAN. */
static double
length_of_hover (BtPlotPage *self, const BtCourse *course, const BtHover *hover)
{
  const BtOutcome *outcome = bt_editor_get_outcome (self->editor, hover->analysis);
  const BtResultPath *path;
  const BtPart *part;

  if (hover->analysis == course->analysis)
    return bt_course_length_at (course, hover->analysis ? 0 : hover->shape, hover->path,
                                hover->place);
  if (!outcome)
    return hover->shape ? bt_course_length_near (course, hover->shape, hover->point) : (double) NAN;
  path = bt_outcome_path (outcome, hover->path, &part);
  return path ? bt_course_length_near (course, part->shapes[path->source], hover->point)
              : (double) NAN;
}

static void
on_hover_changed (BtPlotPage *self)
{
  const BtHover *hover = bt_editor_get_hover (self->editor);
  const BtCourse *course = self->sheet ? self->sheet->course : NULL;

  if (self->pointing || !course || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  bt_plot_view_mark (self->view, hover ? length_of_hover (self, course, hover)
                                             / bt_unit_millimetres (self->unit)
                                       : (double) NAN);
}

static void
on_pointed (BtPlotPage *self)
{
  const BtPlotHit *hit = bt_plot_view_get_cursor (self->view);
  const BtCourse *course = self->sheet ? self->sheet->course : NULL;
  const BtLeg *leg = NULL;
  BtHover hover = { 0 };

  if (!course)
    return;
  if (hit)
    leg = bt_course_locate (course, hit->point.x * bt_unit_millimetres (self->unit), &hover.place);
  if (leg)
    {
      const BtSpan *span = &leg->survey->path->spans[hover.place.span];

      hover.analysis = course->analysis;
      hover.shape = course->analysis ? 0 : leg->shape;
      hover.path = leg->path;
      hover.point = bt_span_point (span, hover.place.t);
      hover.curvature = bt_span_curvature (span, hover.place.t);
    }
  self->pointing = TRUE;
  bt_editor_set_hover (self->editor, leg ? &hover : NULL);
  self->pointing = FALSE;
}

static void
show_sheet (BtPlotPage *self)
{
  const BtSheet *sheet = self->sheet;
  gboolean awaited = bt_tuning_analysis (self->editor) && !bt_tuning_topic (self->editor).outcome;

  gtk_progress_bar_set_fraction (self->progress, sheet->progress);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), sheet->progress > 0 && sheet->progress < 1);

  /* Until the new plot has anything to show, the old one stays, and fades. */
  if (sheet->plot || sheet->lack)
    {
      g_clear_handle_id (&self->stale_timer, g_source_remove);
      bt_plot_view_set_plot (self->view, sheet->plot);
      bt_plot_view_set_stale (self->view, !sheet->plot);
    }
  if (bt_plot_view_get_plot (self->view))
    gtk_widget_set_visible (GTK_WIDGET (self->notice), FALSE);
  else
    bt_notice_explain (self->notice, self->editor, awaited ? NULL : sheet->lack);
}

static void
prepare_job (gpointer data, gpointer owner)
{
  BtPlotPage *self = owner;

  ((Job *) data)->previous = self->sheet ? bt_sheet_ref (self->sheet) : NULL;
}

static void
work_on_job (gpointer data, GCancellable *cancellable)
{
  Job *job = data;

  job->sheet = bt_sheet_new (&job->topic, &job->options, job->previous, job->seconds,
                             &(BtContext){ .cancellable = cancellable });
}

static void
finish_job (gpointer data, gpointer owner)
{
  BtPlotPage *self = owner;
  Job *job = data;
  gboolean other_unit = self->unit != job->topic.document->unit;

  g_clear_pointer (&self->sheet, bt_sheet_unref);
  self->sheet = g_steal_pointer (&job->sheet);
  self->unit = job->topic.document->unit;
  show_sheet (self);
  if (other_unit)
    bt_plot_view_reset_zoom (self->view);
  if (bt_editor_get_busy (self->editor) && !(self->sheet->course && !self->sheet->course->analysis))
    expect_news (self);

  if (self->sheet->progress == 1 || bt_errand_is_busy (self->errand))
    return;
  g_clear_handle_id (&self->rest_timer, g_source_remove);
  self->rest_timer = g_timeout_add (job->seconds > 0 ? 0 : BT_REST_TIME, on_rested, self);
}

static void
free_job (gpointer data)
{
  g_autofree Job *job = data;

  bt_topic_release (&job->topic);
  g_clear_pointer (&job->previous, bt_sheet_unref);
  g_clear_pointer (&job->sheet, bt_sheet_unref);
}

static const BtErrandKind errand_kind = { prepare_job, work_on_job, finish_job, free_job };

/* Only a plot of shapes can go on without waiting for the results. */
static void
on_document_changed (BtPlotPage *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  stand_back (self);
  expect_news (self);
  if (self->sheet && self->sheet->course && !self->sheet->course->analysis)
    submit (self, 0);
}

static void
on_range_changed (BtPlotPage *self)
{
  BtCloseUp close_up = { 0, 0 };

  if (self->options.kind > BT_SHEET_CURVATURE)
    return;
  if (bt_plot_view_get_zoomed (self->view))
    {
      BtBox range = bt_plot_view_get_range (self->view);
      double unit = bt_unit_millimetres (self->unit);

      close_up = (BtCloseUp){ unit * range.min.x, unit * range.max.x };
    }
  self->options.close_up = close_up;
  refresh (self);
}

static void
on_topic_changed (BtPlotPage *self)
{
  bt_plot_view_reset_zoom (self->view);
  refresh (self);
}

static void
on_selection_changed (BtPlotPage *self)
{
  if (self->options.kind <= BT_SHEET_CURVATURE)
    refresh (self);
}

static void
on_loaded (BtPlotPage *self)
{
  bt_errand_cancel (self->errand);
  g_clear_pointer (&self->sheet, bt_sheet_unref);
  bt_plot_view_set_plot (self->view, NULL);
  on_topic_changed (self);
}

static void
on_activated (BtPlotPage *self)
{
  const BtPlotHit *hit = bt_plot_view_get_cursor (self->view);

  bt_tuning_take (self->editor,
                  bt_plot_series (bt_plot_view_get_plot (self->view), hit->series)->tag,
                  self->options.kind == BT_SHEET_TRADE_OFF ? hit->point.x : 0);
}

static void
connect_to_editor (BtPlotPage *self, const char *signal, void (*handler) (BtPlotPage *self))
{
  g_signal_connect_object (self->editor, signal, G_CALLBACK (handler), self, G_CONNECT_SWAPPED);
}

static void
connect_edit (BtPlotPage *self, const char *signal, GCallback edit)
{
  g_signal_connect_object (self->view, signal, edit, self->editor, G_CONNECT_SWAPPED);
}

void
bt_plot_page_attach (BtPlotPage *self, BtEditor *editor, BtSheetKind kind, const char *title)
{
  self->editor = g_object_ref (editor);
  self->options.kind = kind;
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                  -1);
  g_object_bind_property (editor, "presenting", self->view, "presenting", G_BINDING_SYNC_CREATE);
  bt_plot_view_set_band_movable (self->view, kind == BT_SHEET_ERROR);
  bt_plot_view_set_dot_hint (self->view, kind == BT_SHEET_TRADE_OFF
                                             ? _ ("Click to use this method and tolerance")
                                             : _ ("Click to use this method"));

  connect_to_editor (self, "document-changed", on_document_changed);
  connect_to_editor (self, "results-changed", refresh);
  connect_to_editor (self, "comparison-changed", refresh);
  connect_to_editor (self, "selection-changed", on_selection_changed);
  connect_to_editor (self, "notify::active-analysis", on_topic_changed);
  connect_to_editor (self, "loaded", on_loaded);
  connect_to_editor (self, "hover-changed", on_hover_changed);
  connect_edit (self, "band-dragged", G_CALLBACK (bt_tuning_drag_tolerance));
  connect_edit (self, "band-dropped", G_CALLBACK (bt_tuning_end_drag));
  connect_edit (self, "band-stepped", G_CALLBACK (bt_tuning_step_tolerance));
}

BtPlotView *
bt_plot_page_get_view (BtPlotPage *self)
{
  return self->view;
}

BtSheet *
bt_plot_page_get_sheet (BtPlotPage *self)
{
  return self->sheet;
}

const BtSheetOptions *
bt_plot_page_get_options (BtPlotPage *self)
{
  return &self->options;
}

void
bt_plot_page_set_of_source (BtPlotPage *self, gboolean of_source)
{
  self->options.of_source = of_source;
  on_topic_changed (self);
}

void
bt_plot_page_set_cost (BtPlotPage *self, BtCost cost)
{
  self->options.cost = cost;
  on_topic_changed (self);
}

gboolean
bt_plot_page_is_settled (BtPlotPage *self)
{
  return self->sheet && self->sheet->progress == 1 && !bt_errand_is_busy (self->errand)
         && !bt_editor_get_busy (self->editor);
}

static void
bt_plot_page_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (bt_plot_page_parent_class)->map (widget);
  refresh (BT_PLOT_PAGE (widget));
}

/* A hidden page lets go of its course, which can be large, but keeps a sweep, which is slow. */
static void
bt_plot_page_unmap (GtkWidget *widget)
{
  BtPlotPage *self = BT_PLOT_PAGE (widget);

  GTK_WIDGET_CLASS (bt_plot_page_parent_class)->unmap (widget);
  stand_back (self);
  bt_errand_cancel (self->errand);
  g_clear_handle_id (&self->stale_timer, g_source_remove);
  if (self->sheet && !self->sheet->sweep)
    g_clear_pointer (&self->sheet, bt_sheet_unref);
}

static void
bt_plot_page_finalize (GObject *object)
{
  BtPlotPage *self = BT_PLOT_PAGE (object);

  bt_errand_free (self->errand);
  g_clear_pointer (&self->sheet, bt_sheet_unref);
  g_clear_object (&self->editor);
  G_OBJECT_CLASS (bt_plot_page_parent_class)->finalize (object);
}

static void
bt_plot_page_class_init (BtPlotPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_plot_page_finalize;
  widget_class->map = bt_plot_page_map;
  widget_class->unmap = bt_plot_page_unmap;

  g_type_ensure (BT_TYPE_NOTICE);
  g_type_ensure (BT_TYPE_PLOT_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/plots/plot-page.ui");
  gtk_widget_class_bind_template_child (widget_class, BtPlotPage, view);
  gtk_widget_class_bind_template_child (widget_class, BtPlotPage, notice);
  gtk_widget_class_bind_template_child (widget_class, BtPlotPage, progress);
  gtk_widget_class_bind_template_callback (widget_class, on_pointed);
  gtk_widget_class_bind_template_callback (widget_class, on_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_range_changed);
}

static void
bt_plot_page_init (BtPlotPage *self)
{
  self->errand = bt_errand_new (&errand_kind, self);
  gtk_widget_init_template (GTK_WIDGET (self));
}
