/* Does the work behind each kind of plot. */
#include "render/plot/sheet.h"

#include "doc/sources.h"

#include <glib/gi18n.h>

const char *const bt_sheet_names[] = { "error", "curvature",   "trade-off",
                                       "loupe", "convergence", NULL };
const char *const bt_cost_names[] = { "pieces", "numbers", NULL };

static gboolean
has_curve (BtSheet *sheet, const BtTopic *topic)
{
  sheet->lack = g_strdup (bt_topic_lack (topic));
  return !sheet->lack;
}

/* The analysis's shapes as they are now, unless the selection has others or there is
 * no analysis. */
static BtCourse *
course_of_source (const BtTopic *topic, const BtCourse *previous)
{
  const BtDocument *document = topic->document;
  const BtAnalysis *analysis = topic->outcome ? topic->outcome->analysis : NULL;
  g_autoptr (GPtrArray) shapes = NULL;

  if (!analysis || (topic->selection && topic->selection->n_shapes > 0))
    return bt_course_of_shapes (document->shapes, document->n_shapes, topic->selection, previous);
  shapes = bt_analysis_shapes (document, analysis);
  return bt_course_of_shapes ((BtShape **) shapes->pdata, shapes->len, NULL, previous);
}

/* Whether shapes are selected, and none of them is the analysis's. */
static gboolean
selection_is_elsewhere (const BtTopic *topic)
{
  const BtAnalysis *analysis = topic->outcome->analysis;

  if (!topic->selection || topic->selection->n_shapes == 0)
    return FALSE;
  for (int i = 0; i < analysis->n_shapes; i++)
    if (bt_selection_has_shape (topic->selection, analysis->shapes[i]))
      return FALSE;
  return TRUE;
}

static void
make_curvature (BtSheet *sheet, const BtTopic *topic, const BtSheetOptions *options,
                const BtCourse *previous)
{
  if (options->of_source || bt_topic_lack (topic) || selection_is_elsewhere (topic))
    sheet->course = course_of_source (topic, previous);
  else
    sheet->course = bt_course_of_outcome (topic->outcome, topic->selection, previous);

  if (sheet->course->length > 0)
    sheet->plot = bt_curvature_plot_new (topic, sheet->course, options->close_up);
  else
    sheet->lack = g_strdup (_ ("There is no curve to plot."));
}

static gboolean
has_points (const BtSweep *sweep)
{
  for (guint i = 0; i < sweep->lines->len; i++)
    if (g_array_index (sweep->lines, BtSweepLine, i).n_points > 0)
      return TRUE;
  return FALSE;
}

/* A tolerance or a count that can't be met is when this plot is most wanted, so it goes on. */
static void
make_trade_off (BtSheet *sheet, const BtTopic *topic, BtCost cost, BtSweep *previous,
                double seconds, const BtContext *context)
{
  const BtAnalysis *analysis = topic->outcome->analysis;
  g_autoptr (BtSweep) sweep = previous && bt_sweep_is_current (previous, topic->document, analysis)
                                  ? bt_sweep_ref (previous)
                                  : bt_sweep_new (topic->document, analysis);

  sheet->sweep = seconds > 0 ? bt_sweep_advance (sweep, seconds, context) : bt_sweep_ref (sweep);
  sheet->progress = bt_sweep_progress (sheet->sweep);
  if (has_points (sheet->sweep))
    sheet->plot = bt_trade_off_plot_new (topic, sheet->sweep, cost);
  else if (sheet->progress == 1 && has_curve (sheet, topic))
    sheet->lack = g_strdup (_ ("No method gives a result at these tolerances."));
}

static void
make_convergence (BtSheet *sheet, const BtTopic *topic, const BtContext *context)
{
  g_autoptr (GArray) lines = bt_convergence_measure (topic->outcome, context);

  if (lines->len > 0)
    sheet->plot = bt_convergence_plot_new (topic, lines);
  else
    sheet->lack = g_strdup (_ ("Nothing here needs approximating: every piece is exact."));
}

BtSheet *
bt_sheet_new (const BtTopic *topic, const BtSheetOptions *options, const BtSheet *previous,
              double seconds, const BtContext *context)
{
  BtSheet *sheet = g_atomic_rc_box_new0 (BtSheet);
  const BtCourse *course = previous ? previous->course : NULL;

  sheet->progress = 1;
  if (options->kind == BT_SHEET_CURVATURE)
    make_curvature (sheet, topic, options, course);
  else if (options->kind == BT_SHEET_TRADE_OFF && topic->outcome)
    make_trade_off (sheet, topic, options->cost, previous ? previous->sweep : NULL, seconds,
                    context);
  else if (!has_curve (sheet, topic))
    return sheet;
  else if (options->kind == BT_SHEET_ERROR)
    {
      sheet->course = bt_course_of_outcome (topic->outcome, topic->selection, course);
      sheet->plot = bt_error_plot_new (topic, sheet->course, options->close_up);
    }
  else if (options->kind == BT_SHEET_LOUPE)
    sheet->plot = bt_loupe_plot_new (topic);
  else if (seconds > 0)
    make_convergence (sheet, topic, context);
  else
    sheet->progress = 0;
  return sheet;
}

BtSheet *
bt_sheet_ref (BtSheet *sheet)
{
  return g_atomic_rc_box_acquire (sheet);
}

static void
clear_sheet (gpointer data)
{
  BtSheet *sheet = data;

  g_clear_pointer (&sheet->plot, bt_plot_unref);
  g_clear_pointer (&sheet->course, bt_course_unref);
  g_clear_pointer (&sheet->sweep, bt_sweep_unref);
  g_free (sheet->lack);
}

void
bt_sheet_unref (BtSheet *sheet)
{
  g_atomic_rc_box_release_full (sheet, clear_sheet);
}
