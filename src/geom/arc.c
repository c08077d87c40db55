/* Circular arcs in the bulge form. */
#include "geom/arc.h"

/* Keeps an arc that is a quarter turn up to rounding in one conic. */
#define SWEEP_SLOP 1e-9

static double
sinc (double x)
{
  return x == 0 ? 1 : sin (x) / x;
}

static BtVec
chord_of (const BtSpan *arc)
{
  return bt_vec_sub (arc->points[1], arc->points[0]);
}

/* The cosine and sine of half the sweep, which is the angle from the start tangent to the chord. */
static BtVec
half_turn (double bulge)
{
  return bt_vec_scale (bt_vec (1 - bulge * bulge, 2 * bulge), 1 / (1 + bulge * bulge));
}

double
bt_arc_curvature (const BtSpan *arc)
{
  return arc->bulge == 0 ? 0 : 2 * half_turn (arc->bulge).y / bt_vec_length (chord_of (arc));
}

double
bt_arc_radius (const BtSpan *arc)
{
  return 1 / fabs (bt_arc_curvature (arc));
}

BtVec
bt_arc_centre (const BtSpan *arc)
{
  return bt_vec_step (bt_vec_lerp (arc->points[0], arc->points[1], 0.5),
                      bt_vec_left (chord_of (arc)), (1 / arc->bulge - arc->bulge) / 4);
}

/* The length of an arc over that of its chord. */
static double
stretch_of (double bulge)
{
  return bulge == 0 ? 1 : 2 * atan (bulge) / half_turn (bulge).y;
}

double
bt_arc_length (const BtSpan *arc)
{
  return bt_vec_length (chord_of (arc)) * stretch_of (arc->bulge);
}

BtJet
bt_arc_jet (const BtSpan *arc, double t)
{
  /* Going from the nearer end makes both ends exact. */
  int end = t > 0.5;
  double half = 2 * atan (arc->bulge), s = t - end;
  BtVec to_end = half_turn (end ? arc->bulge : -arc->bulge);
  BtVec velocity = bt_vec_rotate (bt_vec_scale (chord_of (arc), stretch_of (arc->bulge)), to_end);
  BtVec turn = bt_vec_polar (1, half * s);
  BtVec along_chord = bt_vec_rotate (velocity, turn);
  BtJet jet;

  jet.point = bt_vec_step (arc->points[end], along_chord, s * sinc (half * s));
  jet.velocity = bt_vec_rotate (along_chord, turn);
  jet.acceleration = bt_vec_scale (bt_vec_left (jet.velocity), 2 * half);
  return jet;
}

double
bt_arc_nearest (const BtSpan *arc, BtVec point)
{
  BtVec chord = chord_of (arc);
  double length = bt_vec_length (chord);
  double curvature, t;
  BtVec local;

  if (length == 0)
    return 0;

  /* Seen from the arc's middle, where the tangent is along the chord. */
  local = bt_vec_in_frame (bt_vec_sub (point, arc->points[0]), bt_vec_scale (chord, 1 / length));
  local = bt_vec_add (local, bt_vec (-length / 2, arc->bulge * length / 2));
  curvature = bt_arc_curvature (arc);
  if (curvature == 0)
    t = 0.5 + local.x / length;
  else
    t = 0.5 + atan2 (curvature * local.x, 1 - curvature * local.y) / bt_arc_sweep (arc);
  return CLAMP (t, 0, 1);
}

double
bt_bulge_from_tangent (BtVec start, BtVec tangent, BtVec end)
{
  return tan (bt_vec_angle (tangent, bt_vec_sub (end, start)) / 2);
}

double
bt_bulge_through (BtVec start, BtVec middle, BtVec end)
{
  return tan (bt_vec_angle (bt_vec_sub (middle, start), bt_vec_sub (end, middle)) / 2);
}

int
bt_arc_to_conics (const BtSpan *arc, BtConic conics[BT_MAX_ARC_CONICS])
{
  double sweep = bt_arc_sweep (arc);
  int count = CLAMP ((int) ceil (fabs (sweep) / G_PI_2 - SWEEP_SLOP), 1, BT_MAX_ARC_CONICS);
  double half = sweep / count / 2;

  for (int i = 0; i < count; i++)
    {
      BtVec start = bt_arc_jet (arc, (double) i / count).point;
      BtVec end = bt_arc_jet (arc, (double) (i + 1) / count).point;
      BtVec apex = bt_vec_step (bt_vec_lerp (start, end, 0.5),
                                bt_vec_left (bt_vec_sub (end, start)), -tan (half) / 2);

      conics[i] = (BtConic){ { start, apex, end }, { 1, cos (half), 1 } };
    }
  return count;
}
