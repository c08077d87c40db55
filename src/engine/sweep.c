/* Tries every method at a ladder of tolerances. */
#include "engine/sweep.h"

#include "doc/sources.h"
#include "geom/limits.h"

/* The ladder runs between these shares of the size of a typical path: from an error that anyone
 * sees to one that no machine does. */
#define COARSEST_SHARE 2e-2
#define FINEST_SHARE 1e-7

/* It reaches at least this factor past the analysis's own tolerance on either side. */
#define REACH 2.5

/* A line ends once it has both this many pieces and this many times those that it began with, since
 * each further point costs more than all before it. */
#define MANY_PIECES 20000
#define MANY_TIMES 8

static double
typical_size (const GArray *sources)
{
  double sum = 0;

  for (guint i = 0; i < sources->len; i++)
    sum += bt_box_diagonal (g_array_index (sources, BtSource, i).path->hull);
  return sum > 0 ? sum / sources->len : 1;
}

/* The rungs are 1, 2, 5, 10, 20… for the numbers from 0 up. */
static double
rung (int number)
{
  static const double digits[] = { 1, 2, 5 };
  int decade = (int) floor (number / 3.0);
  double digit = digits[number - 3 * decade];

  /* Dividing by an exact power gives the double that the decimal would be read as. */
  return decade < 0 ? digit / pow (10, -decade) : digit * pow (10, decade);
}

/* The settings allow any tolerance, but the ladder must stay within what doubles hold. */
static double
own_tolerance (const BtSettings *settings)
{
  return bt_clamp (settings->tolerance, 1 / BT_MAX_COORDINATE, BT_MAX_COORDINATE);
}

static void
choose_tolerances (BtSweep *sweep, const BtSettings *settings)
{
  double unit = bt_unit_millimetres (sweep->unit), size = typical_size (sweep->sources);
  double coarsest = COARSEST_SHARE * size, finest = FINEST_SHARE * size;
  int first, last;

  if (settings->pieces == 0 && settings->tolerance > 0)
    {
      coarsest = fmax (coarsest, REACH * own_tolerance (settings));
      finest = fmin (finest, own_tolerance (settings) / REACH);
    }
  first = (int) round (3 * log10 (coarsest / unit));
  last = (int) round (3 * log10 (finest / unit));
  sweep->n_tolerances = MIN (first - last + 1, BT_MAX_SWEEP_POINTS);
  for (int i = 0; i < sweep->n_tolerances; i++)
    sweep->tolerances[i] = unit * rung (first - i);
}

static GArray *
copy_sources (const GArray *sources)
{
  GArray *copy = g_array_copy ((GArray *) sources);

  for (guint i = 0; i < copy->len; i++)
    bt_path_ref (g_array_index (copy, BtSource, i).path);
  return copy;
}

static void
release_source (gpointer data)
{
  bt_path_unref (((BtSource *) data)->path);
}

/* The settings of each line: all that is the same at every tolerance. */
static GArray *
line_settings (const BtAnalysis *analysis)
{
  GArray *all = bt_settings_for_each_method (&analysis->settings);

  for (guint i = 0; i < all->len; i++)
    {
      BtSettings *settings = &g_array_index (all, BtSettings, i);

      settings->tolerance = 1;
      settings->pieces = 0;
      settings->degree = bt_method_degree (settings->method, settings->degree);
    }
  return all;
}

BtSweep *
bt_sweep_new (const BtDocument *document, const BtAnalysis *analysis)
{
  g_autoptr (GArray) sources = bt_analysis_sources (document, analysis);
  g_autoptr (GArray) all = line_settings (analysis);
  BtSweep *sweep = g_atomic_rc_box_new0 (BtSweep);

  sweep->sources = copy_sources (sources);
  g_array_set_clear_func (sweep->sources, release_source);
  sweep->unit = document->unit;
  sweep->lines = g_array_new (FALSE, TRUE, sizeof (BtSweepLine));
  g_array_set_size (sweep->lines, all->len);
  for (guint i = 0; i < all->len; i++)
    g_array_index (sweep->lines, BtSweepLine, i).settings = g_array_index (all, BtSettings, i);
  choose_tolerances (sweep, &analysis->settings);
  return sweep;
}

BtSweep *
bt_sweep_ref (BtSweep *sweep)
{
  return g_atomic_rc_box_acquire (sweep);
}

static void
clear_sweep (gpointer data)
{
  BtSweep *sweep = data;

  g_array_unref (sweep->sources);
  g_array_unref (sweep->lines);
}

void
bt_sweep_unref (BtSweep *sweep)
{
  g_atomic_rc_box_release_full (sweep, clear_sweep);
}

/* The line that has had least time, so that slow methods don't hold up quick ones; or NULL if all
 * are complete. */
static BtSweepLine *
next_line (const BtSweep *sweep)
{
  BtSweepLine *next = NULL;

  for (guint i = 0; i < sweep->lines->len; i++)
    {
      BtSweepLine *line = &g_array_index (sweep->lines, BtSweepLine, i);

      if (line->n_tried < sweep->n_tolerances && (!next || line->seconds < next->seconds))
        next = line;
    }
  return next;
}

/* FALSE if it was cancelled. */
static gboolean
try_next_point (const BtSweep *sweep, BtSweepLine *line, const BtContext *context)
{
  BtSettings settings = line->settings;
  g_auto (BtTrial) trial = { 0 };

  settings.tolerance = sweep->tolerances[line->n_tried];
  trial = bt_trial_run (sweep->sources, &settings, context);
  if (context && g_cancellable_is_cancelled (context->cancellable))
    return FALSE;

  line->n_tried++;
  line->seconds += trial.seconds;
  if (trial.refusal || trial.pieces == 0)
    return TRUE;
  line->points[line->n_points++] =
      (BtSweepPoint){ settings.tolerance, trial.pieces, trial.numbers, trial.error };
  if (trial.pieces > MANY_PIECES && trial.pieces / MANY_TIMES > line->points[0].pieces)
    line->n_tried = sweep->n_tolerances;
  return TRUE;
}

BtSweep *
bt_sweep_advance (const BtSweep *sweep, double seconds, const BtContext *context)
{
  BtSweep *next = g_atomic_rc_box_new (BtSweep);
  gint64 start = g_get_monotonic_time ();
  BtSweepLine *line;

  *next = *sweep;
  g_array_ref (next->sources);
  next->lines = g_array_copy (sweep->lines);
  while ((line = next_line (next)) && try_next_point (next, line, context))
    if (g_get_monotonic_time () - start >= seconds * G_USEC_PER_SEC)
      break;
  return next;
}

double
bt_sweep_progress (const BtSweep *sweep)
{
  int tried = 0;

  for (guint i = 0; i < sweep->lines->len; i++)
    tried += g_array_index (sweep->lines, BtSweepLine, i).n_tried;
  return (double) tried / (sweep->n_tolerances * sweep->lines->len);
}

static gboolean
has_sources (const BtSweep *sweep, const GArray *sources)
{
  if (sources->len != sweep->sources->len)
    return FALSE;
  for (guint i = 0; i < sources->len; i++)
    {
      BtSource a = g_array_index (sources, BtSource, i);
      BtSource b = g_array_index (sweep->sources, BtSource, i);

      if (a.path != b.path || a.group != b.group || a.fill_rule != b.fill_rule)
        return FALSE;
    }
  return TRUE;
}

static gboolean
has_lines (const BtSweep *sweep, const GArray *all)
{
  if (all->len != sweep->lines->len)
    return FALSE;
  for (guint i = 0; i < all->len; i++)
    if (!bt_settings_equal (&g_array_index (all, BtSettings, i),
                            &g_array_index (sweep->lines, BtSweepLine, i).settings))
      return FALSE;
  return TRUE;
}

gboolean
bt_sweep_is_current (const BtSweep *sweep, const BtDocument *document, const BtAnalysis *analysis)
{
  g_autoptr (GArray) sources = bt_analysis_sources (document, analysis);
  g_autoptr (GArray) all = line_settings (analysis);
  double tolerance = own_tolerance (&analysis->settings);
  gboolean within = tolerance <= sweep->tolerances[0]
                    && (tolerance >= sweep->tolerances[sweep->n_tolerances - 1]
                        || sweep->n_tolerances == BT_MAX_SWEEP_POINTS);

  return (within || analysis->settings.pieces != 0 || !(analysis->settings.tolerance > 0))
         && sweep->unit == document->unit && has_lines (sweep, all) && has_sources (sweep, sources);
}
