/* Evaluating the true curve. */
#include "approx/track.h"

#include "approx/heading.h"
#include "geom/arc.h"

BtVec
bt_stretch_point (const BtStretch *stretch, double t)
{
  BtVec point = bt_span_point (&stretch->span, t);

  if (stretch->distance == 0)
    return point;
  return bt_vec_step (point, bt_vec_left (bt_vec_unit (bt_span_point (&stretch->heading, t))),
                      stretch->distance);
}

BtFrame
bt_stretch_frame (const BtStretch *stretch, double t)
{
  BtJet jet = bt_span_jet (&stretch->span, t);
  BtFrame frame = { jet.point, { 0 }, bt_vec_length (jet.velocity) };
  BtJet heading;
  double inverse;

  if (bt_stretch_is_exact (stretch))
    {
      frame.tangent = bt_vec_unit (jet.velocity);
      frame.turn_rate = bt_span_is_arc (&stretch->span) ? bt_arc_sweep (&stretch->span) : 0;
      return frame;
    }

  heading = bt_span_jet (&stretch->heading, t);
  inverse = 1 / bt_vec_length (heading.point);
  frame.tangent = bt_vec_scale (heading.point, inverse);
  frame.turn_rate = bt_vec_cross (frame.tangent, heading.velocity) * inverse;
  frame.point = bt_vec_step (jet.point, bt_vec_left (frame.tangent), stretch->distance);
  frame.speed = fabs (frame.speed - stretch->distance * frame.turn_rate);
  if (stretch->backward)
    frame.tangent = bt_vec_scale (frame.tangent, -1);
  return frame;
}

static void
append_stop (const BtHeading *interval, gboolean still, gpointer stops)
{
  g_array_append_vals (stops, &interval->t1, 1);
}

void
bt_stretch_stops (const BtStretch *stretch, double t0, double t1, GArray *stops)
{
  int count;

  if (!bt_stretch_is_exact (stretch))
    {
      bt_heading_cut (&stretch->heading, &stretch->span, t0, t1, FALSE, append_stop, stops);
      return;
    }

  count = (int) ceil (fabs (bt_arc_sweep (&stretch->span)) * (t1 - t0) / G_PI_4);
  for (int i = 1; i < count; i++)
    g_array_append_vals (stops, &(double){ t0 + (t1 - t0) * i / count }, 1);
  g_array_append_val (stops, t1);
}

const BtStretch *
bt_track_locate (const BtTrack *track, double u, gboolean ending, double *t)
{
  int index = (int) u;
  const BtStretch *stretch;
  double share;

  index -= ending && index == u;
  index = CLAMP (index, 0, track->n_stretches - 1);
  stretch = &track->stretches[index];
  share = u - index;
  *t = share == 1 ? stretch->t1 : stretch->t0 + share * (stretch->t1 - stretch->t0);
  return stretch;
}

BtVec
bt_track_point (const BtTrack *track, double u)
{
  double t;
  const BtStretch *stretch = bt_track_locate (track, u, FALSE, &t);

  return bt_stretch_point (stretch, t);
}

BtFrame
bt_track_frame (const BtTrack *track, double u, gboolean ending)
{
  double t;
  const BtStretch *stretch = bt_track_locate (track, u, ending, &t);
  BtFrame frame = bt_stretch_frame (stretch, t);

  frame.speed *= stretch->t1 - stretch->t0;
  frame.turn_rate *= stretch->t1 - stretch->t0;
  return frame;
}

void
bt_track_stops (const BtTrack *track, double u0, double u1, GArray *stops)
{
  double from = u0;

  while (from < u1)
    {
      double to = fmin (floor (from) + 1, u1), t0, t1, last = from;
      const BtStretch *stretch = bt_track_locate (track, from, FALSE, &t0);
      guint first = stops->len, kept = first;

      bt_track_locate (track, to, TRUE, &t1);
      if (t1 > t0)
        bt_stretch_stops (stretch, t0, t1, stops);

      /* u is coarser than t, so neighbours may fall together. */
      for (guint i = first; i + 1 < stops->len; i++)
        {
          double u =
              floor (from)
              + (g_array_index (stops, double, i) - stretch->t0) / (stretch->t1 - stretch->t0);

          if (u > last && u < to)
            g_array_index (stops, double, kept++) = last = u;
        }
      g_array_set_size (stops, kept);
      g_array_append_val (stops, to);
      from = to;
    }
}

gboolean
bt_stretch_is_within (const BtStretch *stretch, BtVec centre, double radius)
{
  g_autoptr (GArray) stops = NULL;
  double from = stretch->t0;

  if (bt_vec_distance (bt_stretch_point (stretch, stretch->t1), centre) > radius
      || bt_vec_distance (bt_stretch_point (stretch, from), centre) > radius)
    return FALSE;

  stops = g_array_new (FALSE, FALSE, sizeof (double));
  bt_stretch_stops (stretch, stretch->t0, stretch->t1, stops);
  for (guint i = 0; i < stops->len; i++)
    {
      double to = g_array_index (stops, double, i);

      if (bt_vec_distance (bt_stretch_point (stretch, (from + to) / 2), centre) > radius
          || bt_vec_distance (bt_stretch_point (stretch, to), centre) > radius)
        return FALSE;
      from = to;
    }
  return TRUE;
}
