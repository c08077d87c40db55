/* Converts the spans that a format can't hold, and leaves the others as they are. */
#include "io/write/repertoire.h"

#include "approx/approximate.h"
#include "geom/builder.h"

/* A conic's middle weight is the cosine of half its sweep. Towards a half turn the centre depends
 * ever more sharply on the radii; towards none it runs off, as the conic becomes a parabola. */
#define MIN_ELLIPSE_WEIGHT 0.499
#define MAX_ELLIPSE_WEIGHT 0.9999

/* Rounding the ends of an elliptical arc moves it by up to this many times as much. */
#define MAX_ELLIPSE_ASPECT 100

gboolean
bt_span_is_polynomial (const BtSpan *span)
{
  for (int i = 1; span->weights && i <= span->degree; i++)
    if (span->weights[i] != span->weights[0])
      return FALSE;
  return TRUE;
}

gboolean
bt_span_ellipse (const BtSpan *span, BtEllipse *ellipse)
{
  const BtVec *p = span->points;
  double weight, sine_squared, xx, xy, yy;
  BtVec u, v;

  if (span->degree != 2 || !span->weights)
    return FALSE;
  weight = span->weights[1] / (sqrt (span->weights[0]) * sqrt (span->weights[2]));
  if (!(weight >= MIN_ELLIPSE_WEIGHT && weight <= MAX_ELLIPSE_WEIGHT))
    return FALSE;

  /* Conjugate radii: to the middle of the arc, and along its chord. */
  sine_squared = (1 - weight) * (1 + weight);
  u = bt_vec_scale (bt_vec_sub (p[1], bt_vec_lerp (p[0], p[2], 0.5)), weight / sine_squared);
  v = bt_vec_scale (bt_vec_sub (p[2], p[0]), 0.5 / sqrt (sine_squared));

  xx = u.x * u.x + v.x * v.x;
  xy = u.x * u.y + v.x * v.y;
  yy = u.y * u.y + v.y * v.y;
  ellipse->major = sqrt ((xx + yy) / 2 + hypot ((xx - yy) / 2, xy));
  ellipse->minor = fabs (bt_vec_cross (u, v)) / ellipse->major;
  ellipse->angle = atan2 (2 * xy, xx - yy) / 2;
  return ellipse->minor > 0 && ellipse->major <= MAX_ELLIPSE_ASPECT * ellipse->minor;
}

static gboolean
holds_span (BtRepertoire repertoire, const BtSpan *span)
{
  BtEllipse ellipse;

  return span->degree == 1 || repertoire == BT_REPERTOIRE_ALL
         || (repertoire >= BT_REPERTOIRE_CUBICS && span->degree <= 3
             && bt_span_is_polynomial (span))
         || (repertoire == BT_REPERTOIRE_ELLIPSES && bt_span_ellipse (span, &ellipse));
}

/* The first span from `start` on that is held, or that isn't; or the number of spans. */
static int
find_span (BtRepertoire repertoire, const BtPath *path, int start, gboolean held)
{
  while (start < path->n_spans && holds_span (repertoire, &path->spans[start]) != held)
    start++;
  return start;
}

gboolean
bt_repertoire_holds (BtRepertoire repertoire, const BtPath *path)
{
  return find_span (repertoire, path, 0, FALSE) == path->n_spans;
}

static void
add_spans (BtBuilder *builder, const BtPath *path, int start, int end)
{
  for (int i = start; i < end; i++)
    bt_builder_add_span (builder, &path->spans[i]);
}

/* Adds each longest row of spans outside the repertoire to the array, as a path. */
static void
collect_strays (BtRepertoire repertoire, const BtPath *path, BtBuilder *builder, GPtrArray *strays)
{
  for (int end = 0, start; (start = find_span (repertoire, path, end, FALSE)) < path->n_spans;)
    {
      end = find_span (repertoire, path, start, TRUE);
      add_spans (builder, path, start, end);
      g_ptr_array_add (strays,
                       bt_builder_finish (builder, path->closed && end - start == path->n_spans));
    }
}

static BtResult *
approximate_strays (BtRepertoire repertoire, const GPtrArray *strays, double tolerance,
                    const BtContext *context, GError **error)
{
  BtSettings settings =
      bt_settings_default (repertoire == BT_REPERTOIRE_ARCS ? BT_JOB_ARCS : BT_JOB_OFFSET);
  g_autofree BtSource *sources = g_new0 (BtSource, strays->len);

  settings.tolerance = tolerance;
  settings.distance = 0;
  settings.raw = TRUE;
  for (guint i = 0; i < strays->len; i++)
    sources[i].path = strays->pdata[i];
  return bt_approximate (sources, strays->len, &settings, context, error);
}

/* Walks the converted strays in step with the paths that they came from. */
typedef struct
{
  const BtResult *result;
  int stray, path;
} Cursor;

/* A stray without length may have left no path, and a line then stands in for it. */
static void
add_converted (BtBuilder *builder, Cursor *cursor, BtVec start, BtVec end)
{
  const BtResult *result = cursor->result;

  if (cursor->path < result->n_paths && result->paths[cursor->path].source == cursor->stray)
    {
      const BtPath *converted = result->paths[cursor->path++].path;

      add_spans (builder, converted, 0, converted->n_spans);
    }
  else
    bt_builder_add_span (builder,
                         &(BtSpan){ .degree = 1, .points = (const BtVec[]){ start, end } });
  cursor->stray++;
}

static BtPath *
mend_path (BtRepertoire repertoire, const BtPath *path, BtBuilder *builder, Cursor *cursor)
{
  for (int end = 0; end < path->n_spans;)
    {
      int start = find_span (repertoire, path, end, FALSE);

      add_spans (builder, path, end, start);
      end = find_span (repertoire, path, start, TRUE);
      if (start < end)
        add_converted (builder, cursor, bt_span_start (&path->spans[start]),
                       bt_span_end (&path->spans[end - 1]));
    }
  return bt_builder_finish (builder, path->closed);
}

gboolean
bt_repertoire_convert (BtRepertoire repertoire, GPtrArray *paths, double tolerance,
                       const BtContext *context, double *deviation, GError **error)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autoptr (GPtrArray) strays = bt_path_array_new ();
  g_autoptr (BtResult) result = NULL;
  Cursor cursor = { 0 };

  *deviation = 0;
  for (guint i = 0; i < paths->len; i++)
    collect_strays (repertoire, paths->pdata[i], builder, strays);
  if (!strays->len)
    return TRUE;

  cursor.result = result = approximate_strays (repertoire, strays, tolerance, context, error);
  if (!result)
    return FALSE;
  for (guint i = 0; i < paths->len; i++)
    if (!bt_repertoire_holds (repertoire, paths->pdata[i]))
      {
        g_autoptr (BtPath) original = paths->pdata[i];

        paths->pdata[i] = mend_path (repertoire, original, builder, &cursor);
      }
  *deviation = result->error;
  return TRUE;
}
