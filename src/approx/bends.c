/* Inflections and turning angles, from a stretch's heading. */
#include "approx/bends.h"

#include "approx/heading.h"
#include "geom/bernstein.h"

/* Rounding moves an inflection off an end, or makes a pair of a flat point. A bend that turns less
 * than this is such a sliver. */
#define SLIVER_TURN 1e-12

BtVec
bt_stretch_direction (const BtStretch *stretch, double t)
{
  return bt_vec_unit (bt_span_point (&stretch->heading, t));
}

double
bt_track_place (const BtTrack *track, int index, double t)
{
  const BtStretch *stretch = &track->stretches[index];

  return index + (t - stretch->t0) / (stretch->t1 - stretch->t0);
}

static double
turn_of (const BtHeading *interval)
{
  int n = interval->degree;

  return bt_vec_angle (bt_vec (interval->x[0], interval->y[0]),
                       bt_vec (interval->x[n], interval->y[n]));
}

static void
add_turn (const BtHeading *interval, gboolean still, gpointer data)
{
  *(double *) data += turn_of (interval);
}

BtBend
bt_bend_between (const BtStretch *stretch, double t0, double t1)
{
  BtBend bend = { t0, t1, 0 };

  bt_heading_cut (&stretch->heading, &stretch->span, t0, t1, FALSE, add_turn, &bend.turn);
  return bend;
}

/* Where heading × heading' changes sign, as shares of the stretch. */
static int
find_inflections (const BtStretch *stretch, double *shares)
{
  double x[BT_MAX_HEADING], y[BT_MAX_HEADING], turning[2 * BT_MAX_HEADING];
  int n = stretch->heading.degree;

  if (n < 2)
    return 0;
  bt_span_coordinates (&stretch->heading, bt_vec (0, 0), x, y);
  bt_bernstein_restrict (x, n, stretch->t0, stretch->t1, x);
  bt_bernstein_restrict (y, n, stretch->t0, stretch->t1, y);
  bt_bernstein_wronskian (x, y, n, turning);
  return bt_bernstein_roots (turning, 2 * n - 2, shares);
}

GArray *
bt_stretch_bends (const BtStretch *stretch)
{
  GArray *bends = g_array_new (FALSE, FALSE, sizeof (BtBend));
  double shares[2 * BT_MAX_HEADING], from = stretch->t0;
  int count = find_inflections (stretch, shares);

  for (int i = 0; i <= count; i++)
    {
      double to = i < count ? stretch->t0 + shares[i] * (stretch->t1 - stretch->t0) : stretch->t1;
      BtBend *last = bends->len ? &g_array_index (bends, BtBend, bends->len - 1) : NULL;
      BtBend bend = to > from ? bt_bend_between (stretch, from, to) : (BtBend){ from, to, 0 };

      if (last
          && (fabs (bend.turn) < SLIVER_TURN || fabs (last->turn) < SLIVER_TURN
              || bend.turn * last->turn > 0))
        *last = (BtBend){ last->t0, to, last->turn + bend.turn };
      else
        g_array_append_val (bends, bend);
      from = to;
    }
  return bends;
}

typedef struct
{
  double left; /* of the turn sought */
  double t;    /* NAN until found */
} Seek;

static void
seek_turn (const BtHeading *interval, gboolean still, gpointer data)
{
  Seek *seek = data;
  double across[BT_MAX_HEADING], roots[BT_MAX_HEADING], turn = turn_of (interval), share;
  BtVec sought;

  if (!isnan (seek->t))
    return;
  if (fabs (turn) < fabs (seek->left))
    {
      seek->left -= turn;
      return;
    }

  sought = bt_vec_rotate (bt_vec (interval->x[0], interval->y[0]), bt_vec_polar (1, seek->left));
  for (int i = 0; i <= interval->degree; i++)
    across[i] = bt_vec_cross (sought, bt_vec (interval->x[i], interval->y[i]));
  /* Rounding can hide a root at an end of the interval. */
  share = bt_bernstein_roots (across, interval->degree, roots) ? roots[0] : seek->left / turn;
  seek->t = interval->t0 + share * (interval->t1 - interval->t0);
}

BtBend
bt_bend_take (const BtStretch *stretch, BtBend *bend, double share)
{
  BtBend start = { bend->t0, bend->t1, share * bend->turn };
  Seek seek = { start.turn, NAN };

  if (share < 1)
    {
      bt_heading_cut (&stretch->heading, &stretch->span, bend->t0, bend->t1, FALSE, seek_turn,
                      &seek);
      start.t1 = seek.t > bend->t0 && seek.t < bend->t1 ? seek.t
                                                        : bend->t0 + share * (bend->t1 - bend->t0);
    }
  bend->t0 = start.t1;
  bend->turn -= start.turn;
  return start;
}
