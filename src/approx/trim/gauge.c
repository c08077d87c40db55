/* Looks for a span within the distance of a point, or for the nearest start of a span. */
#include "approx/trim/gauge.h"

#include "approx/trim/chain-index.h"

struct BtGauge
{
  double distance, margin;
  int n_spans;
  const BtSpan **spans;
  BtChainIndex *hulls;
  BtBoxTree *starts; /* made when first needed */
  int last;          /* the span whose start was last found nearest */
};

typedef struct
{
  const BtGauge *gauge;
  BtVec point;
} Probe;

BtGauge *
bt_gauge_new (const BtPath *const *paths, int n_paths, double distance, double margin)
{
  BtGauge *gauge = g_new (BtGauge, 1);
  BtBox *boxes;
  int n = 0;

  *gauge = (BtGauge){ distance, margin };
  for (int i = 0; i < n_paths; i++)
    gauge->n_spans += paths[i]->n_spans;
  gauge->spans = g_new (const BtSpan *, gauge->n_spans);
  boxes = g_new (BtBox, gauge->n_spans);
  for (int i = 0; i < n_paths; i++)
    for (int k = 0; k < paths[i]->n_spans; k++, n++)
      {
        gauge->spans[n] = &paths[i]->spans[k];
        boxes[n] = bt_span_hull (gauge->spans[n]);
      }
  gauge->hulls = bt_chain_index_new (boxes, n);
  return gauge;
}

void
bt_gauge_free (BtGauge *gauge)
{
  g_clear_pointer (&gauge->starts, bt_box_tree_free);
  bt_chain_index_free (gauge->hulls);
  g_free (gauge->spans);
  g_free (gauge);
}

double
bt_gauge_distance (const BtGauge *gauge)
{
  return gauge->distance;
}

static gboolean
keeps_away (int index, gpointer data)
{
  const Probe *probe = data;
  const BtSpan *span = probe->gauge->spans[index];
  double least = probe->gauge->distance - probe->gauge->margin;
  double distance = bt_box_distance (bt_span_hull (span), probe->point);

  if (distance < least)
    bt_span_nearest (span, probe->point, &distance);
  return distance >= least;
}

gboolean
bt_gauge_is_buried (const BtGauge *gauge, BtVec point)
{
  Probe probe = { gauge, point };
  BtBox area = bt_box_grow ((BtBox){ point, point }, gauge->distance);

  return !bt_chain_index_search (gauge->hulls, area, keeps_away, &probe);
}

static BtBoxTree *
index_starts (const BtGauge *gauge)
{
  g_autofree BtBox *boxes = g_new (BtBox, gauge->n_spans);

  for (int i = 0; i < gauge->n_spans; i++)
    boxes[i] = (BtBox){ bt_span_start (gauge->spans[i]), bt_span_start (gauge->spans[i]) };
  return bt_box_tree_new (boxes, gauge->n_spans);
}

static double
distance_to_start (int index, gpointer data)
{
  const Probe *probe = data;

  return bt_vec_distance (bt_span_start (probe->gauge->spans[index]), probe->point);
}

static double
depth_under_last (const BtGauge *gauge, BtVec start, BtVec end)
{
  BtVec centre = bt_span_start (gauge->spans[gauge->last]);

  return gauge->distance - gauge->margin
         - MAX (bt_vec_distance (centre, start), bt_vec_distance (centre, end));
}

double
bt_gauge_depth (BtGauge *gauge, BtVec start, BtVec end, double enough)
{
  Probe probe = { gauge, bt_vec_lerp (start, end, 0.5) };
  double depth = depth_under_last (gauge, start, end);
  double within = MIN (gauge->distance - gauge->margin, distance_to_start (gauge->last, &probe));
  int nearest;

  if (depth > enough)
    return depth;
  if (!gauge->starts)
    gauge->starts = index_starts (gauge);
  nearest = bt_box_tree_nearest (gauge->starts, probe.point, distance_to_start, &probe, &within);
  if (nearest >= 0)
    gauge->last = nearest;
  return depth_under_last (gauge, start, end);
}
