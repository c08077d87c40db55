/* Looks for a span within a distance of a point. */
#include "approx/trim/gauge.h"

#include "approx/trim/chain-index.h"

struct BtGauge
{
  const BtSpan **spans;
  BtChainIndex *index;
};

typedef struct
{
  const BtGauge *gauge;
  BtVec point;
  double distance;
} Probe;

BtGauge *
bt_gauge_new (const BtOutline *outlines, int n_outlines)
{
  BtGauge *gauge = g_new (BtGauge, 1);
  BtBox *boxes;
  int n = 0;

  for (int i = 0; i < n_outlines; i++)
    n += outlines[i].path.n_spans;
  gauge->spans = g_new (const BtSpan *, n);
  boxes = g_new (BtBox, n);
  n = 0;
  for (int i = 0; i < n_outlines; i++)
    for (int k = 0; k < outlines[i].path.n_spans; k++, n++)
      {
        gauge->spans[n] = &outlines[i].path.spans[k];
        boxes[n] = bt_span_hull (gauge->spans[n]);
      }
  gauge->index = bt_chain_index_new (boxes, n);
  return gauge;
}

void
bt_gauge_free (BtGauge *gauge)
{
  bt_chain_index_free (gauge->index);
  g_free (gauge->spans);
  g_free (gauge);
}

static gboolean
keeps_away (int index, gpointer data)
{
  const Probe *probe = data;
  const BtSpan *span = probe->gauge->spans[index];
  double distance = bt_box_distance (bt_span_hull (span), probe->point);

  if (distance < probe->distance)
    bt_span_nearest (span, probe->point, &distance);
  return distance >= probe->distance;
}

gboolean
bt_gauge_is_near (const BtGauge *gauge, BtVec point, double distance)
{
  Probe probe = { gauge, point, distance };

  return distance > 0
         && !bt_chain_index_search (gauge->index, bt_box_grow ((BtBox){ point, point }, distance),
                                    keeps_away, &probe);
}
