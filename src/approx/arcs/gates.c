/* Places gates along a run, a fixed number for each arc that theory expects there.
 *
 * On a length L where curvature changes at the rate κ′, an arc of the best smooth spline errs by
 * κ′L³ / 72√3, and the angles between the chord and the two end tangents differ by κ′L² / 6. So
 * those angles tell how many arcs a cell of the run needs, without any derivative of curvature. */
#include "approx/arcs/gates.h"

/* Between gates an arc strays by up to 4.5 / GATES_PER_ARC² of the tolerance more than at them. The
 * gates' radius, a share of the tolerance, leaves room for that. */
#define GATES_PER_ARC 32
#define GATE_SHARE 0.994

/* A cell has evenly spaced gates. It is halved while it needs more arcs than this. */
#define MAX_CELL_ARCS 0.8
#define LEAST_CELL_GATES 4

/* Ends a leg of very many tiny stretches while its search still takes only milliseconds. */
#define MAX_GATES 65536

/* 72√3 / 6 */
#define SKEW_PER_ERROR 20.78

/* What is left of a gate's radius each time it is tightened. */
#define TIGHTENING 0.99

typedef struct
{
  GArray *gates;
  const BtTrack *run;
  double tolerance;
  double arcs_left;
} Placer;

typedef struct
{
  BtPose pose;
  double u;
} Post;

static Post
post_at (const BtTrack *run, double u, gboolean ending)
{
  BtFrame frame = bt_track_frame (run, u, ending);

  return (Post){ { frame.point, frame.tangent }, u };
}

static double
arcs_needed (const Placer *placer, BtPose a, BtPose b)
{
  double skew = bt_vec_cross (bt_vec_add (a.tangent, b.tangent), bt_vec_sub (b.point, a.point));

  return cbrt (fabs (skew) / (SKEW_PER_ERROR * placer->tolerance));
}

static void
add_gates (Placer *placer, double u0, Post end, int count)
{
  int first = (int) placer->gates->len;
  double radius = GATE_SHARE * placer->tolerance;
  BtGate *gates;

  g_array_set_size (placer->gates, first + count);
  gates = &g_array_index (placer->gates, BtGate, first);
  for (int i = 1; i < count; i++)
    {
      double u = u0 + (end.u - u0) * i / count;

      gates[i - 1] = (BtGate){ bt_track_point (placer->run, u), radius, u };
    }
  gates[count - 1] = (BtGate){ end.pose.point, radius, end.u };
}

static void
place_cell (Placer *placer, Post start, Post end)
{
  Post middle;
  double arcs;

  if (placer->arcs_left <= 0)
    return;

  middle = post_at (placer->run, (start.u + end.u) / 2, FALSE);
  arcs =
      arcs_needed (placer, start.pose, middle.pose) + arcs_needed (placer, middle.pose, end.pose);
  if (arcs > MAX_CELL_ARCS && middle.u > start.u && middle.u < end.u)
    {
      place_cell (placer, start, middle);
      place_cell (placer, middle, end);
      return;
    }

  arcs = fmin (arcs, MAX_CELL_ARCS);
  add_gates (placer, start.u, end, MAX ((int) ceil (arcs * GATES_PER_ARC), LEAST_CELL_GATES));
  placer->arcs_left -= arcs;
}

/* At a joint each side takes the other's tangent, so that a slight kink draws gates from both. */
static void
place_stretch (Placer *placer, GArray *stops, double u0, double u1)
{
  Post start = post_at (placer->run, u0, u0 > 0);

  g_array_set_size (stops, 0);
  bt_track_stops (placer->run, u0, u1, stops);
  for (guint i = 0; i < stops->len; i++)
    {
      double u = g_array_index (stops, double, i);
      Post end = post_at (placer->run, u, u == placer->run->n_stretches);

      place_cell (placer, start, end);
      start = end;
    }
}

double
bt_gates_place (GArray *gates, GArray *stops, const BtTrack *run, double u0, double u1,
                double tolerance, double max_arcs)
{
  Placer placer = { gates, run, tolerance, max_arcs };

  g_array_set_size (gates, 0);
  add_gates (&placer, u0, post_at (run, u0, FALSE), 1);
  for (int i = (int) u0; i < u1 && placer.arcs_left > 0 && gates->len < MAX_GATES; i++)
    place_stretch (&placer, stops, MAX (u0, i), MIN (u1, i + 1));
  return g_array_index (gates, BtGate, gates->len - 1).u;
}

int
bt_gates_find (const GArray *gates, double u)
{
  int low = 0, high = (int) gates->len;

  while (high - low > 1)
    {
      int middle = (low + high) / 2;

      *(g_array_index (gates, BtGate, middle).u <= u ? &low : &high) = middle;
    }
  return low;
}

void
bt_gates_tighten (GArray *gates, const BtTrack *run, double u0, double u1)
{
  int first = MAX (bt_gates_find (gates, u0) - 1, 0);
  int last = MIN (bt_gates_find (gates, u1) + 2, (int) gates->len - 1);
  int added = last - first;
  int n_after = (int) gates->len - last;
  BtGate *gate;

  g_array_set_size (gates, gates->len + added);
  gate = &g_array_index (gates, BtGate, first);
  memmove (&gate[2 * added], &gate[added], n_after * sizeof *gate);
  for (int i = added - 1; i >= 0; i--)
    {
      double u = (gate[i].u + gate[2 * i + 2].u) / 2;

      gate[2 * i] = gate[i];
      gate[2 * i].radius *= TIGHTENING;
      gate[2 * i + 1] = (BtGate){ bt_track_point (run, u), gate[2 * i].radius, u };
    }
}
