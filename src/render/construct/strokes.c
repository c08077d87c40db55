/* What several constructions draw with. */
#include "render/construct/constructions.h"

#define MOST_SPANS 96

/* A locus is cut into this many parts, which are halved until they look straight. One that doesn't
 * after so many halvings holds a jump, and is left out. */
#define LOCUS_PARTS 16
#define MOST_HALVINGS 12

/* In pixels. */
#define FLATNESS 0.15
#define ARROW_LENGTH 9.0
#define ARROW_HALF_WIDTH 3.5

typedef struct
{
  const BtPainter *painter;
  const BtSpan *span;
  BtLocus locus;
  gconstpointer data;
  GArray *run; /* of BtVec: the points since the last gap */
} Tracing;

int
bt_construction_series (const BtSite *site, int n)
{
  return site->document->n_analyses + n;
}

BtColour
bt_construction_colour (const BtPainter *painter, const BtSite *site, int n)
{
  return bt_palette_series (&painter->palette, bt_construction_series (site, n)).colour;
}

void
bt_construction_spans (const BtSite *site, int *first, int *end)
{
  *first = MAX (MIN (site->place.span - MOST_SPANS / 2, site->path->n_spans - MOST_SPANS), 0);
  *end = MIN (*first + MOST_SPANS, site->path->n_spans);
}

static void
end_run (Tracing *tracing)
{
  if (tracing->run->len > 1)
    bt_painter_add_polyline (tracing->painter, (BtVec *) tracing->run->data, tracing->run->len);
  g_array_set_size (tracing->run, 0);
}

static void
trace (Tracing *tracing, double t0, BtVec start, double t1, BtVec end, int halvings)
{
  const BtPainter *painter = tracing->painter;
  double t = (t0 + t1) / 2;
  BtVec middle = tracing->locus (tracing->span, t, tracing->data);
  double bend =
      bt_painter_pixels (painter, bt_vec_distance (middle, bt_vec_lerp (start, end, 0.5)));
  BtBox box = bt_box_add (bt_box_add ((BtBox){ start, start }, middle), end);

  if (bend <= FLATNESS)
    {
      if (tracing->run->len == 0)
        g_array_append_val (tracing->run, start);
      g_array_append_val (tracing->run, end);
    }
  else if (halvings == MOST_HALVINGS || !isfinite (middle.x + middle.y)
           || (isfinite (bend) && !bt_painter_sees (painter, box, bend)))
    end_run (tracing);
  else
    {
      trace (tracing, t0, start, t, middle, halvings + 1);
      trace (tracing, t, middle, t1, end, halvings + 1);
    }
}

void
bt_construction_add_locus (const BtPainter *painter, const BtSpan *span, BtLocus locus,
                           gconstpointer data)
{
  g_autoptr (GArray) run = g_array_new (FALSE, FALSE, sizeof (BtVec));
  Tracing tracing = { painter, span, locus, data, run };
  BtVec start = locus (span, 0, data);

  for (int i = 1; i <= LOCUS_PARTS; i++)
    {
      double t = (double) i / LOCUS_PARTS;
      BtVec end = locus (span, t, data);

      trace (&tracing, (i - 1.0) / LOCUS_PARTS, start, t, end, 0);
      start = end;
    }
  end_run (&tracing);
}

static BtVec
offset_point (const BtSpan *span, double t, gconstpointer distance)
{
  return bt_span_beside (span, t, *(const double *) distance);
}

void
bt_construction_offset (const BtPainter *painter, const BtSpan *span, double distance)
{
  bt_construction_add_locus (painter, span, offset_point, &distance);
  bt_painter_stroke (painter, painter->palette.muted, BT_LINE_THIN, BT_DASH_DOTTED);
}

void
bt_construction_arrow (const BtPainter *painter, BtVec from, BtVec to, BtColour colour)
{
  double pixel = 1 / bt_painter_pixels (painter, 1);
  BtVec along = bt_vec_unit (bt_vec_sub (to, from));
  BtVec base = bt_vec_step (to, along, -ARROW_LENGTH * pixel);
  BtVec head[] = { bt_vec_step (base, bt_vec_left (along), ARROW_HALF_WIDTH * pixel), to,
                   bt_vec_step (base, bt_vec_left (along), -ARROW_HALF_WIDTH * pixel) };

  bt_painter_add_line (painter, from, to);
  if (bt_vec_distance (from, to) > ARROW_LENGTH * pixel)
    bt_painter_add_polyline (painter, head, G_N_ELEMENTS (head));
  bt_painter_stroke (painter, colour, BT_LINE_CURVE, BT_DASH_SOLID);
}
