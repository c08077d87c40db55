/* Moves along strands, and words the errors of trimming. */
#include "approx/trim/strand.h"

#include "geom/limits.h"

#include <glib/gi18n.h>

/* Enough for bisection alone to reach the last bit. */
#define MAX_SLIDE_STEPS 64

/* A slide doesn't pass a joint at which the strand has turned this far from the axis. Beyond it the
 * strand could come back, and be level with the target in quite another place. */
#define ALONG_COSINE 0.5

/* The most sections or steps. Each takes some 200 bytes, and a place where curves touch takes about
 * a hundred of them. */
#define BASE_ALLOWANCE 4000000
#define ALLOWANCE_PER_STRETCH 128
#define MOST_ALLOWANCE 30000000

/* Newton's method within a bracket. An end of the range is tried before it is bisected towards. */
double
bt_stretch_slide (const BtStretch *stretch, double t, double low, double high, BtVec target,
                  BtVec axis, double noise)
{
  gboolean tried_low = FALSE, tried_high = FALSE;

  for (int i = 0; i < MAX_SLIDE_STEPS; i++)
    {
      BtFrame frame = bt_stretch_frame (stretch, t);
      double ahead = bt_vec_dot (bt_vec_sub (target, frame.point), axis);
      double next = t + ahead / (frame.speed * bt_vec_dot (frame.tangent, axis));

      if (fabs (ahead) <= noise / 4)
        break;
      *(ahead > 0 ? &low : &high) = t;
      *(ahead > 0 ? &tried_low : &tried_high) = TRUE;
      if (!(next > low && next < high))
        next = !tried_high ? high : !tried_low ? low : (low + high) / 2;
      if (next == t)
        break;
      t = next;
    }
  return t;
}

static gboolean
runs_along (const BtStrand *strand, BtSpot spot, BtVec axis)
{
  BtFrame frame = bt_stretch_frame (bt_strand_stretch (strand, spot.index), spot.t);

  return bt_vec_dot (frame.tangent, axis) > ALONG_COSINE;
}

BtSpot
bt_strand_slide (const BtStrand *strand, BtSpot spot, BtSpot min, BtSpot max, BtVec target,
                 BtVec axis, double noise)
{
  for (int way = 0;;)
    {
      const BtStretch *stretch = bt_strand_stretch (strand, spot.index);
      double low = spot.index == min.index ? min.t : stretch->t0;
      double high = spot.index == max.index ? max.t : stretch->t1;
      double ahead;
      BtSpot next;

      spot.t = bt_stretch_slide (stretch, spot.t, low, high, target, axis, noise);
      if (spot.t > low && spot.t < high)
        return spot;

      ahead = bt_vec_dot (bt_vec_sub (target, bt_stretch_point (stretch, spot.t)), axis);
      if (ahead > noise && way >= 0 && spot.index < max.index)
        next = (BtSpot){ spot.index + 1, bt_strand_stretch (strand, spot.index + 1)->t0 };
      else if (ahead < -noise && way <= 0 && spot.index > min.index)
        next = (BtSpot){ spot.index - 1, bt_strand_stretch (strand, spot.index - 1)->t1 };
      else
        return spot;
      if (!runs_along (strand, spot, axis) || !runs_along (strand, next, axis))
        return spot;
      way = next.index - spot.index;
      spot = next;
    }
}

BtStretch
bt_exact_stretch (BtVec start, BtVec end, double bulge, int source, BtArena *arena)
{
  BtVec ends[] = { start, end };

  return (BtStretch){
    .span = { .degree = 1, .points = bt_arena_copy (arena, ends, sizeof ends), .bulge = bulge },
    .t1 = 1,
    .joint = BT_JOINT_CORNER,
    .role = BT_STRETCH_JOIN,
    .source = source,
  };
}

gboolean
bt_trim_fail (BtVec place, GError **error)
{
  return bt_fail (error, BT_ERROR_TOLERANCE,
                  _ ("The offset can’t be trimmed within the tolerance near x = %g, y = %g. "
                     "A slightly different distance or tolerance may help."),
                  place.x, place.y);
}

gboolean
bt_trim_may_continue (const BtPrecision *precision, gsize count, gsize n_stretches, GError **error)
{
  if (count <= MIN (BASE_ALLOWANCE + ALLOWANCE_PER_STRETCH * n_stretches, MOST_ALLOWANCE))
    return !g_cancellable_set_error_if_cancelled (precision->cancellable, error);

  return bt_fail (error, BT_ERROR_LIMIT,
                  _ ("The curves cross or coincide in too many places to trim their offset. "
                     "A larger tolerance or a smaller distance may help."));
}
