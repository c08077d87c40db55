/* Samples of the error along a result path. */
#include "engine/profile.h"

/* Newton's method gets to the nearest point in two or three steps from a fair guess. */
#define NEWTON_STEPS 8
#define NEWTON_SETTLED 1e-9 /* in t, and the distance is quadratic in that */

/* No sample can be farther from its piece than the piece's error; this allows for its rounding. */
#define ERROR_MARGIN 1.001

/* The parameter of the span's point that is nearest, which is known to be within `error`. */
static double
nearest_parameter (const BtSpan *span, BtVec point, double t, double error)
{
  for (int i = 0; i < NEWTON_STEPS && span->degree > 1; i++)
    {
      BtJet jet = bt_span_jet (span, t);
      BtVec gap = bt_vec_sub (jet.point, point);
      double slope = bt_vec_dot (jet.velocity, jet.velocity) + bt_vec_dot (gap, jet.acceleration);
      double previous = t;

      if (slope <= 0)
        break;
      t = bt_clamp (t - bt_vec_dot (gap, jet.velocity) / slope, 0, 1);
      if (fabs (t - previous) > NEWTON_SETTLED)
        continue;
      if (bt_vec_length (gap) <= ERROR_MARGIN * error)
        return t;
      break;
    }
  return bt_span_nearest (span, point, NULL);
}

BtSample
bt_sample_at (const BtResultPath *path, int piece, double u)
{
  const BtPiece *range = &path->pieces[piece];
  const BtSpan *span = &path->path->spans[piece];
  BtFrame frame = bt_track_frame (&path->track, u, u >= range->u1);
  double share = range->u1 > range->u0 ? (u - range->u0) / (range->u1 - range->u0) : 0;
  BtSample sample = { .piece = piece, .u = u, .point = frame.point, .tangent = frame.tangent };
  BtVec gap;

  sample.t = nearest_parameter (span, frame.point, share, range->error);
  sample.result_point = bt_span_point (span, sample.t);
  gap = bt_vec_sub (sample.result_point, frame.point);
  sample.error = copysign (bt_vec_length (gap), bt_vec_cross (frame.tangent, gap));
  sample.curvature = frame.turn_rate == 0 ? 0 : frame.turn_rate / frame.speed;
  sample.result_curvature = bt_span_curvature (span, sample.t);
  return sample;
}

BtSample
bt_sample_worst (const BtResult *result)
{
  const BtResultPath *path = &result->paths[result->worst_path];

  return bt_sample_at (path, result->worst_piece, path->pieces[result->worst_piece].worst);
}

/* Three-point Gauss quadrature of the speed, within one tame interval. */
static double
track_length (const BtTrack *track, double u0, double u1)
{
  double middle = (u0 + u1) / 2;
  double node = sqrt (0.6) * (u1 - u0) / 2;

  return (u1 - u0) / 18
         * (5 * bt_track_frame (track, middle - node, FALSE).speed
            + 8 * bt_track_frame (track, middle, FALSE).speed
            + 5 * bt_track_frame (track, middle + node, FALSE).speed);
}

/* Sets places to the ascending u after u0 at which to sample a piece: about `wanted` of them. */
static void
choose_places (const BtTrack *track, const BtPiece *piece, double wanted, GArray *places)
{
  double from = piece->u0;
  guint n_stops;

  g_array_set_size (places, 0);
  if (piece->u1 > piece->u0)
    bt_track_stops (track, piece->u0, piece->u1, places);
  else
    g_array_append_val (places, piece->u1);

  n_stops = places->len;
  for (guint i = 0; i < n_stops; i++)
    {
      double to = g_array_index (places, double, i);
      int steps = ceil (wanted / n_stops);

      for (int j = 1; j < steps; j++)
        {
          double u = from + (to - from) * j / steps;

          g_array_append_val (places, u);
        }
      from = to;
    }
  if (piece->worst > piece->u0 && piece->worst < piece->u1)
    g_array_append_val (places, piece->worst);
  g_array_sort (places, bt_compare_doubles);
}

static double
polygon_length (const BtSpan *span)
{
  double length = 0;

  for (int i = 0; i < span->degree; i++)
    length += bt_vec_distance (span->points[i], span->points[i + 1]);
  return length;
}

static void
add_sample (BtProfile *profile, GArray *samples, BtSample sample)
{
  sample.length = profile->length;
  g_array_append_val (samples, sample);
}

BtProfile *
bt_profile_new (const BtResultPath *path, int wanted)
{
  BtProfile *profile = g_new0 (BtProfile, 1);
  GArray *samples = g_array_sized_new (FALSE, FALSE, sizeof (BtSample), wanted);
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (double));
  int n_pieces = path->path->n_spans;
  double extent = DBL_MIN;

  for (int i = 0; i < n_pieces; i++)
    extent += polygon_length (&path->path->spans[i]);

  for (int i = 0; i < n_pieces; i++)
    {
      /* Half by count and half by length, so that short and long pieces both show their shape. */
      double share = (1.0 / n_pieces + polygon_length (&path->path->spans[i]) / extent) / 2;
      double u = path->pieces[i].u0;

      choose_places (&path->track, &path->pieces[i], share * wanted, places);
      add_sample (profile, samples, bt_sample_at (path, i, u));
      for (guint j = 0; j < places->len; j++)
        {
          double next = g_array_index (places, double, j);

          profile->length += track_length (&path->track, u, next);
          u = next;
          add_sample (profile, samples, bt_sample_at (path, i, u));
        }
    }

  profile->n_samples = samples->len;
  profile->samples = (BtSample *) g_array_free (samples, FALSE);
  return profile;
}

void
bt_profile_free (BtProfile *profile)
{
  g_free (profile->samples);
  g_free (profile);
}
