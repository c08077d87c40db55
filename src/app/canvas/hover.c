/* The search narrows its radius as it goes, so most spans are ruled out by their hulls. */
#include "app/canvas/hover.h"

#include <glib/gi18n.h>

/* Sizes in pixels. */
#define REACH 9.0
#define HEAD_START 1.0 /* a later curve must be nearer by this much */
#define DOT_RADIUS 1.5
#define RING_RADIUS 5.0
#define READOUT_OFFSET 12.0

/* Enough to compare two places by eye. */
#define READOUT_DIGITS 3

typedef struct
{
  BtVec point;
  double within;
  BtHover *hover;
  gboolean found;
} Search;

static gboolean
is_near (const Search *search, BtBox hull)
{
  return search->within > 0 && bt_box_contains (bt_box_grow (hull, search->within), search->point);
}

static void
search_path (Search *search, const BtPath *path, BtHover candidate)
{
  if (!is_near (search, path->hull))
    return;

  for (int i = 0; i < path->n_spans; i++)
    {
      const BtSpan *span = &path->spans[i];
      double distance;

      if (!is_near (search, bt_span_hull (span)))
        continue;
      candidate.place = (BtPlace){ i, bt_span_nearest (span, search->point, &distance) };
      if (distance >= search->within)
        continue;

      candidate.point = bt_span_point (span, candidate.place.t);
      candidate.curvature = bt_span_curvature (span, candidate.place.t);
      *search->hover = candidate;
      search->within = distance;
      search->found = TRUE;
    }
}

/* How many paths the parts before that one have. */
static int
paths_before (const BtOutcome *outcome, int part)
{
  int count = 0;

  for (int i = 0; i < part; i++)
    count += outcome->parts[i]->result->n_paths;
  return count;
}

static void
search_outcome (Search *search, const BtOutcome *outcome)
{
  int nearest = -1;

  for (int i = 0; i < outcome->n_parts; i++)
    {
      double before = search->within;
      const BtResult *result;

      if (!is_near (search, outcome->hulls[i]))
        continue;
      result = outcome->parts[i]->result;
      for (int j = 0; j < result->n_paths; j++)
        search_path (search, result->paths[j].path,
                     (BtHover){ .analysis = outcome->analysis->id, .path = j });
      if (search->within < before)
        nearest = i;
    }
  if (nearest >= 0)
    search->hover->path += paths_before (outcome, nearest);
}

gboolean
bt_hover_find (const BtScene *scene, BtVec point, double pixel, BtHover *hover)
{
  const BtDocument *document = scene->document;
  Search search = { point, REACH * pixel, hover };

  for (int i = 0; i < document->n_shapes; i++)
    {
      const BtShape *shape = document->shapes[i];

      if (shape->hidden || !is_near (&search, shape->hull))
        continue;
      for (int j = 0; j < shape->n_paths; j++)
        search_path (&search, shape->paths[j], (BtHover){ .shape = shape->id, .path = j });
    }
  if (search.found)
    search.within -= HEAD_START * pixel;

  for (int i = 0; i < document->n_analyses; i++)
    {
      const BtAnalysis *analysis = document->analyses[i];
      const BtOutcome *outcome = bt_results_outcome (scene->results, analysis->id);

      if (outcome && (analysis->show & BT_SHOW_RESULT))
        search_outcome (&search, outcome);
    }
  return search.found;
}

char *
bt_curvature_describe (double curvature, BtUnit unit)
{
  g_autofree char *value = NULL;
  g_autofree char *radius = NULL;

  if (!isfinite (curvature))
    return g_strdup (_ ("cusp"));
  if (curvature == 0)
    return g_strdup (_ ("straight"));

  value = bt_number_format (curvature * bt_unit_millimetres (unit), READOUT_DIGITS);
  radius = bt_length_format (1 / fabs (curvature), unit, READOUT_DIGITS);

  /* Translators: a curvature, its unit of length, and the radius. */
  return g_strdup_printf (_ ("κ %s/%s   r %s"), value, bt_unit_names[unit], radius);
}

void
bt_hover_draw (const BtPainter *painter, const BtHover *hover, gboolean readout, BtUnit unit)
{
  g_autofree char *text = readout ? bt_curvature_describe (hover->curvature, unit) : NULL;

  bt_painter_ring (painter, hover->point, RING_RADIUS, painter->palette.accent);
  bt_painter_marker (painter, hover->point, BT_MARKER_CIRCLE, DOT_RADIUS, painter->palette.accent,
                     TRUE);
  if (text)
    bt_painter_label (painter, hover->point, bt_vec (READOUT_OFFSET, -READOUT_OFFSET), text,
                      painter->palette.ink);
}
