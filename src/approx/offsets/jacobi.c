/* Offsets along the true normal, with the speed replaced by a polynomial (Cheng and Wang 2006).
 * A span is halved until the tolerance holds. The halves and their fits don't depend on the
 * distance, so the context's memo has them ready when only that changes. */
#include <glib/gi18n.h>

#include "approx/bends.h"
#include "approx/fit.h"
#include "approx/heading.h"
#include "approx/measure.h"
#include "approx/memo.h"
#include "approx/offsets/rational.h"
#include "approx/offsets/speed.h"
#include "approx/theory.h"
#include "geom/bernstein.h"

/* The factor by which a fit's degree may be raised for the sake of its weights. */
#define MOST_RAISED 3

/* Stretches in a row on one span, which only the offset's cusps divide. */
typedef struct
{
  BtFit *fit;
  const BtTrack *run;
  int first, last;
  BtRational *sum;
} Cover;

static BtSpeedFit
remembered_fit (BtMemo *memo, const BtSpan *heading, int degree)
{
  g_autoptr (GBytes) key = NULL;
  g_autoptr (GBytes) value = NULL;
  GByteArray *bytes;
  BtSpeedFit fit;

  if (!memo)
    return bt_speed_fit (heading, degree);

  bytes = g_byte_array_append (g_byte_array_new (), (const guint8 *) &degree, sizeof degree);
  key = g_byte_array_free_to_bytes (g_byte_array_append (bytes, (const guint8 *) heading->points,
                                                         (heading->degree + 1) * sizeof (BtVec)));
  value = bt_memo_lookup (memo, key);
  if (value)
    return *(const BtSpeedFit *) g_bytes_get_data (value, NULL);

  fit = bt_speed_fit (heading, degree);
  value = g_bytes_new (&fit, sizeof fit);
  bt_memo_store (memo, key, value);
  return fit;
}

static double
place_of (const Cover *cover, double t)
{
  int index = cover->first;

  while (index < cover->last && t > cover->run->stretches[index].t1)
    index++;
  return bt_track_place (cover->run, index, t);
}

/* Equation (11). A close fit of high degree often has negative coefficients. The piece is then
 * split, or where the count is fixed written with a higher degree, which makes them positive. */
static gboolean
build (Cover *cover, const BtSpan *base, const BtSpan *heading, const BtSpeedFit *speed)
{
  double distance = cover->run->stretches[cover->first].distance;
  double x[BT_MAX_HEADING], y[BT_MAX_HEADING], w[MOST_RAISED * BT_MAX_SPEED_DEGREE + 1];

  for (int i = 0; i <= heading->degree; i++)
    {
      x[i] = -distance * heading->points[i].y;
      y[i] = distance * heading->points[i].x;
    }
  for (int degree = speed->degree;
       degree <= (cover->fit->counted ? MOST_RAISED : 1) * speed->degree; degree++)
    {
      bt_bernstein_elevate (speed->coefficients, speed->degree, degree, w);
      if (bt_rational_sum (cover->sum, base, &(BtQuotient){ x, y, heading->degree, w, degree }))
        return TRUE;
    }
  return FALSE;
}

/* Adds the piece if it keeps the tolerance and has positive weights. */
static gboolean
try_piece (Cover *cover, double t0, double t1)
{
  const BtStretch *stretch = &cover->run->stretches[cover->first];
  BtVec directions[BT_MAX_HEADING], points[BT_MAX_INPUT_DEGREE + 1];
  double weights[BT_MAX_INPUT_DEGREE + 1];
  BtSpan heading = bt_span_part (&stretch->heading, t0, t1, directions, NULL);
  BtSpan base = bt_span_part (&stretch->span, t0, t1, points, weights);
  BtSpeedFit speed = remembered_fit (cover->fit->context->memo, &heading, cover->fit->degree);
  double bound = fabs (stretch->distance) * speed.bound;
  BtPiece piece;

  if (!(bound <= cover->fit->tolerance) || !build (cover, &base, &heading, &speed))
    return FALSE;

  bt_rational_set_ends (cover->sum, bt_stretch_point (stretch, t0), bt_stretch_point (stretch, t1));
  piece = bt_measure (cover->run, place_of (cover, t0), place_of (cover, t1), &cover->sum->span);
  piece.bound = fmax (bound, piece.error);
  if (!(piece.bound <= cover->fit->tolerance))
    return FALSE;
  bt_fit_add (cover->fit, &cover->sum->span, &piece);
  return TRUE;
}

/* Covers t0 to t1, which is what the stretches have of the span's halving from low to high. */
static gboolean
cover_part (Cover *cover, double t0, double t1, double low, double high, GError **error)
{
  double middle = (low + high) / 2;

  while ((middle <= t0 || middle >= t1) && middle > low && middle < high)
    {
      *(middle <= t0 ? &low : &high) = middle;
      middle = (low + high) / 2;
    }
  if (!bt_fit_proceed (cover->fit, error))
    return FALSE;
  if (try_piece (cover, t0, t1))
    return TRUE;
  if (!(middle > t0 && middle < t1))
    return bt_fit_give_up (cover->fit, cover->run, place_of (cover, t0), error);

  bt_fit_mark (cover->fit, BT_MARK_TOLERANCE,
               bt_stretch_point (&cover->run->stretches[cover->first], middle));
  return cover_part (cover, t0, middle, low, middle, error)
         && cover_part (cover, middle, t1, middle, high, error);
}

static gboolean
goes_on (const BtStretch *stretch, const BtStretch *next)
{
  return next->span.points == stretch->span.points && next->t0 == stretch->t1;
}

static gboolean
fit_offset (BtFit *fit, const BtTrack *run, GError **error)
{
  g_autoptr (BtRational) sum = bt_rational_new ();
  const BtStretch *stretches = run->stretches;
  Cover cover = { fit, run, 0, 0, sum };

  for (; cover.first < run->n_stretches; cover.first = ++cover.last)
    {
      if (stretches[cover.first].distance == 0)
        {
          bt_fit_add_source (fit, run, cover.first);
          continue;
        }
      while (cover.last + 1 < run->n_stretches
             && goes_on (&stretches[cover.last], &stretches[cover.last + 1]))
        cover.last++;
      if (!cover_part (&cover, stretches[cover.first].t0, stretches[cover.last].t1, 0, 1, error))
        return FALSE;
    }
  return TRUE;
}

static int
order (int degree)
{
  return degree + 1;
}

const BtMethod bt_offset_jacobi = {
  .job = BT_JOB_OFFSET,
  .name = "jacobi",
  .title = N_ ("Jacobi"),
  .summary = N_ (
      "Rational pieces along the true normal, from a fit of the speed that serves every distance."),
  .citation = "Cheng and Wang 2006",
  .flags = BT_METHOD_PROVES_BOUND | BT_METHOD_CROSSES_CUSPS | BT_METHOD_HAS_KINKS,
  .degrees = { 2, BT_MAX_SPEED_DEGREE, 1, 8 },
  .order = order,
  .continuity = bt_continuity_g0,
  .fit = fit_offset,
};
