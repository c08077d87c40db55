/* Batches of points on a stretch. */
#include "approx/offsets/lanes.h"

#include "geom/limits.h"

/* Horner's scheme for a Bézier curve of degree n about an origin. */
static inline void
evaluate (const BtVec *points, const double *weights, int n, BtVec origin, const double *restrict t,
          BtLanes *restrict out)
{
  double power[BT_LANES], w[BT_LANES], binomial = 1;

  BT_FOR_LANES (i)
    {
      out->x[i] = out->y[i] = w[i] = 0;
      power[i] = 1;
    }
#pragma GCC unroll 4
  for (int k = 0; k <= n; k++)
    {
      double weight = weights ? binomial * weights[k] : binomial;
      BtVec term = bt_vec_scale (bt_vec_sub (points[k], origin), weight);

      BT_FOR_LANES (i)
        {
          out->x[i] = out->x[i] * (1 - t[i]) + power[i] * term.x;
          out->y[i] = out->y[i] * (1 - t[i]) + power[i] * term.y;
          w[i] = w[i] * (1 - t[i]) + power[i] * weight;
          power[i] *= t[i];
        }
      binomial = binomial * (n - k) / (k + 1);
    }
  if (weights)
    BT_FOR_LANES (i)
      {
        out->x[i] /= w[i];
        out->y[i] /= w[i];
      }
}

static inline void
offset (const BtStretch *stretch, const double *weights, int degree, int heading_degree,
        const double *restrict t, BtVec origin, BtLanes *restrict points)
{
  BtLanes heading;

  evaluate (stretch->span.points, weights, degree, origin, t, points);
  evaluate (stretch->heading.points, NULL, heading_degree, bt_vec (0, 0), t, &heading);
  BT_FOR_LANES (i)
    {
      double scale =
          stretch->distance / sqrt (heading.x[i] * heading.x[i] + heading.y[i] * heading.y[i]);

      points->x[i] -= scale * heading.y[i];
      points->y[i] += scale * heading.x[i];
    }
}

BT_VECTORISED static void
on_stretch (const BtStretch *stretch, int index, const double *restrict u, BtVec origin,
            BtLanes *restrict points)
{
  double t[BT_LANES];

  BT_FOR_LANES (i)
    t[i] = stretch->t0 + (u[i] - index) * (stretch->t1 - stretch->t0);

  /* Constant degrees let the compiler unroll the usual case. */
  if (stretch->span.degree == 3 && stretch->heading.degree == 2 && !stretch->span.weights)
    offset (stretch, NULL, 3, 2, t, origin, points);
  else
    offset (stretch, stretch->span.weights, stretch->span.degree, stretch->heading.degree, t,
            origin, points);
}

void
bt_lanes_points (const BtTrack *run, const double u[BT_LANES], BtVec origin, BtLanes *points)
{
  int index = MIN ((int) u[0], run->n_stretches - 1);

  if (u[BT_LANES - 1] <= index + 1 && run->stretches[index].span.degree <= BT_MAX_INPUT_DEGREE)
    {
      on_stretch (&run->stretches[index], index, u, origin, points);
      return;
    }
  for (int i = 0; i < BT_LANES; i++)
    {
      BtVec point = bt_vec_sub (bt_track_point (run, u[i]), origin);

      points->x[i] = point.x;
      points->y[i] = point.y;
    }
}
