/* Each stretch is cut at its inflections and covered on its own, so the source's nodes
 * stay nodes. */
#include "approx/quads/spline.h"

#include "approx/bends.h"
#include "approx/greedy.h"
#include "approx/measure.h"

/* The bound is cheap and smooth, so each piece is taken to within a percent of the tolerance. */
#define ENOUGH 0.99

typedef struct
{
  double u0, u1, t0, t1;
  BtQuadratic quadratic;
} Attempt;

typedef struct
{
  BtFit *fit;
  const BtTrack *run;
  const BtStretch *stretch;
  BtQuadraticOutput output;
  gpointer data;
  double end; /* the u at which the current bend ends */
  Attempt attempts[2];
} Spline;

static double
attempt (double u0, double u1, int slot, gpointer data)
{
  Spline *spline = data;
  Attempt *own = &spline->attempts[slot];

  *own = (Attempt){ u0, u1 };
  bt_track_locate (spline->run, u0, FALSE, &own->t0);
  bt_track_locate (spline->run, u1, TRUE, &own->t1);
  own->quadratic = bt_quadratic_fit (spline->stretch, own->t0, own->t1);
  return own->quadratic.bound;
}

static double
confirm (int slot, gpointer data)
{
  Spline *spline = data;
  const Attempt *own = &spline->attempts[slot];
  BtPiece piece;
  BtSpan span;

  if (!spline->output (&own->quadratic, spline->stretch, own->t0, own->t1, &span, spline->data))
    return HUGE_VAL;
  piece = bt_measure (spline->run, own->u0, own->u1, &span);
  piece.bound = fmax (own->quadratic.bound, piece.error);
  if (piece.bound <= spline->fit->tolerance)
    {
      bt_fit_add (spline->fit, &span, &piece);
      if (own->u1 < spline->end)
        bt_fit_mark (spline->fit, BT_MARK_TOLERANCE, bt_span_end (&span));
    }
  return piece.bound;
}

static gboolean
cover (Spline *spline, double u0, double u1, GError **error)
{
  static const BtGreedy greedy = { 4, ENOUGH, attempt, confirm };
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (double));

  spline->end = u1;
  g_array_append_val (stops, u0);
  bt_track_stops (spline->run, u0, u1, stops);
  return bt_greedy_cover (&greedy, spline->fit, spline->run, (double *) stops->data, stops->len - 1,
                          spline, error);
}

static gboolean
cover_bends (Spline *spline, int index, GError **error)
{
  g_autoptr (GArray) bends = bt_stretch_bends (spline->stretch);

  for (guint i = 0; i < bends->len; i++)
    {
      BtBend bend = g_array_index (bends, BtBend, i);

      if (i > 0)
        bt_fit_mark (spline->fit, BT_MARK_INFLECTION, bt_stretch_point (spline->stretch, bend.t0));
      if (!cover (spline, bt_track_place (spline->run, index, bend.t0),
                  bt_track_place (spline->run, index, bend.t1), error))
        return FALSE;
    }
  return TRUE;
}

gboolean
bt_quadratic_spline (BtFit *fit, const BtTrack *run, BtQuadraticOutput output, gpointer data,
                     GError **error)
{
  for (int i = 0; i < run->n_stretches; i++)
    {
      const BtStretch *stretch = &run->stretches[i];
      Spline spline = { fit, run, stretch, output, data };

      if (stretch->span.degree == 2 && !stretch->span.weights && stretch->distance == 0)
        bt_fit_add_source (fit, run, i);
      else if (bt_stretch_is_exact (stretch) ? !cover (&spline, i, i + 1, error)
                                             : !cover_bends (&spline, i, error))
        return FALSE;
    }
  return TRUE;
}
