/* Smooths the scatter out of a side's points, to learn where a fair curve runs and which way.
 *
 * The guide is a cubic smoothing spline on chord lengths, solved in Reinsch's form. Each point has
 * its own give, the inverse of its weight. Points that end up too far away lose some of it, and the
 * spline is solved again; without give a point is interpolated, so this always ends. */
#include "approx/arcs/points/side.h"

/* The width over which scatter is averaged: in tolerances, and for noisy points also in gaps. */
#define WIDTH_TOLERANCES 8.0
#define WIDTH_GAPS 3.0

/* Points are noisy if their mean roughness, in tolerances, lies between these. Below it they are
 * exact, and above it they are too far apart to tell. */
#define LEAST_ROUGHNESS 0.1
#define MOST_ROUGHNESS 4.0

/* How often short gaps are measured again, and the least in tolerances, at which the equations
 * lose twelve digits. */
#define GAP_PASSES 2
#define LEAST_GAP 0.01

/* How far the guide may pass from a point, as a share of its radius, and how far the point's foot
 * may be from its own parameter, in tolerances. */
#define GUIDE_SHARE 0.85
#define MAX_SLIDE 3.0

/* What is left of a stray point's give after a round, and the rounds until it has none. */
#define GIVE_DECAY 0.3
#define GENTLE_ROUNDS 16

/* Nodes by which a loop is continued at both ends, so that its seam sees no end condition. */
#define LOOP_OVERLAP 256

/* A gap of more than this many tolerances gets leads of its own: one, and one more for each
 * FILLER_TURN radians. Their radius is this share of the gap times its turn, a tenth of its sag, as
 * the points don't say more precisely where the curve runs. */
#define FILLER_GAP 4.0
#define FILLER_TURN 0.05
#define FILLER_PLAY (1.0 / 80)

typedef struct
{
  BtNode node;
  double gap; /* to the next knot, in tolerances, as are all parameters here */
  double give;
  double factor[3]; /* its row of the LDLᵀ factors: the pivot, and the two entries below */
  BtVec second;     /* the spline's second derivative */
  BtVec value;
  BtVec slope;
} Knot;

/* The entries of the second divided difference at an inner knot. */
static void
difference (const Knot *knot, double q[3])
{
  q[0] = 1 / knot[-1].gap;
  q[2] = 1 / knot[0].gap;
  q[1] = -q[0] - q[2];
}

/* Fills in and eliminates the pentadiagonal row of inner knot i. The second derivative is constant
 * on the first and the last gap, so that a round shape doesn't straighten at its ends. */
static void
eliminate (Knot *knots, int n, int i)
{
  Knot *k = &knots[i];
  double q[3], next[3] = { 0 };
  double *row = k->factor;

  difference (k, q);
  if (i + 2 < n)
    difference (k + 1, next);
  row[0] = k[-1].gap / (i == 1 ? 2 : 3) + k->gap / (i == n - 2 ? 2 : 3);
  for (int j = 0; j < 3; j++)
    row[0] += k[j - 1].give * bt_square (q[j]);
  row[1] = i + 2 < n ? k->gap / 6 + k->give * q[1] * next[0] + k[1].give * q[2] * next[1] : 0;
  row[2] = i + 3 < n ? k[1].give * q[2] * next[2] : 0;
  k->second = bt_vec_step (bt_vec_scale (bt_vec_sub (k[1].node.point, k->node.point), q[2]),
                           bt_vec_sub (k[-1].node.point, k->node.point), q[0]);

  for (int back = 1; back <= MIN (2, i - 1); back++)
    {
      const double *above = k[-back].factor;

      row[0] -= above[0] * bt_square (above[back]);
      row[1] -= back == 1 ? above[0] * above[1] * above[2] : 0;
      k->second = bt_vec_step (k->second, k[-back].second, -above[back]);
    }
  row[1] /= row[0];
  row[2] /= row[0];
}

static void
solve_seconds (Knot *knots, int n)
{
  knots[0].second = knots[n - 1].second = bt_vec (0, 0);
  for (int i = 1; i < n - 1; i++)
    eliminate (knots, n, i);
  for (int i = n - 2; i > 0; i--)
    {
      Knot *k = &knots[i];

      k->second = bt_vec_scale (k->second, 1 / k->factor[0]);
      for (int ahead = 1; ahead <= 2 && i + ahead < n; ahead++)
        k->second = bt_vec_step (k->second, k[ahead].second, -k->factor[ahead]);
    }
}

static BtVec
third_derivative (const Knot *knot)
{
  return bt_vec_scale (bt_vec_sub (knot[1].second, knot->second), 1 / knot->gap);
}

/* The slope at one end of the gap after a knot: 0 for its start, 1 for its end. */
static BtVec
slope_in_gap (const Knot *knot, int end)
{
  BtVec mean = bt_vec_scale (bt_vec_sub (knot[1].value, knot->value), 1 / knot->gap);

  return bt_vec_step (mean, bt_vec_step (knot[1 - end].second, knot[end].second, 2),
                      (end ? 1 : -1) * knot->gap / 6);
}

static void
solve (Knot *knots, int n)
{
  solve_seconds (knots, n);
  knots[0].value = knots[0].node.point;
  knots[n - 1].value = knots[n - 1].node.point;
  for (int i = 1; i < n - 1; i++)
    knots[i].value =
        bt_vec_step (knots[i].node.point,
                     bt_vec_sub (third_derivative (&knots[i]), third_derivative (&knots[i - 1])),
                     -knots[i].give);

  knots[0].second = knots[1].second;
  knots[n - 1].second = knots[n - 2].second;
  for (int i = 0; i < n - 1; i++)
    knots[i].slope = slope_in_gap (&knots[i], 0);
  knots[n - 1].slope = slope_in_gap (&knots[n - 2], 1);
}

/* The mean distance of a point from where the curvatures at its two neighbours would put it. */
static double
roughness (const Knot *knots, int n)
{
  double sum = 0, curvature[3] = { 0 };

  for (int i = 1; i < n - 1; i++)
    {
      const Knot *k = &knots[i];

      curvature[i % 3] = 2
                         * bt_vec_angle (bt_vec_sub (k->node.point, k[-1].node.point),
                                         bt_vec_sub (k[1].node.point, k->node.point))
                         / (k[-1].gap + k->gap);
      if (i >= 3)
        sum += fabs (curvature[i % 3] - 2 * curvature[(i - 1) % 3] + curvature[(i - 2) % 3])
               * k[-2].gap * k[-1].gap / 2;
    }
  return n > 4 ? sum / (n - 4) : 0;
}

static void
set_gives (Knot *knots, int n, int overlap, gboolean noisy)
{

  for (int i = 1; i < n - 1; i++)
    {
      double gap = (knots[i - 1].gap + knots[i].gap) / 2;
      double width = MAX (WIDTH_TOLERANCES, noisy ? WIDTH_GAPS * gap : 0);

      knots[i].give = bt_square (bt_square (width)) / gap;
    }
  knots[overlap].give = knots[n - 1 - overlap].give = 0;
}

static double
smoothed_gap (const Knot *knot, double tolerance)
{
  double chord = fmin (bt_vec_distance (knot[0].value, knot[1].value),
                       bt_vec_distance (knot[0].node.point, knot[1].node.point));

  return fmax (chord / tolerance, LEAST_GAP);
}

/* Sets the gaps and the first gives. Scatter makes the chords of dense points far too long, so they
 * are measured again on the smoothed points. */
static void
parametrise (Knot *knots, int n, int overlap, double tolerance)
{
  double rough;
  gboolean noisy;

  for (int i = 0; i < n - 1; i++)
    knots[i].gap = bt_vec_distance (knots[i].node.point, knots[i + 1].node.point) / tolerance;
  rough = roughness (knots, n);
  noisy = rough > LEAST_ROUGHNESS && rough < MOST_ROUGHNESS;
  set_gives (knots, n, overlap, noisy);

  for (int pass = 0; pass < GAP_PASSES; pass++)
    {
      solve (knots, n);
      for (int i = 0; i < n - 1; i++)
        if (knots[i].gap < MAX_SLIDE)
          knots[i].gap = smoothed_gap (&knots[i], tolerance);
      set_gives (knots, n, overlap, noisy);
    }
}

/* A spline that loses give follows its points farther, and would overshoot on gaps too short. */
static void
widen_gaps (Knot *knots, int n, double tolerance)
{
  for (int i = 0; i < n - 1; i++)
    knots[i].gap = fmax (knots[i].gap, smoothed_gap (&knots[i], tolerance));
}

/* Where the spline stands still it has no direction of its own. */
static BtVec
tangent_at (const Knot *knots, int i)
{
  int from = MAX (i - 1, 0);

  if (bt_vec_length (knots[i].slope) > 0)
    return bt_vec_unit (knots[i].slope);
  return bt_vec_unit (bt_vec_sub (knots[from + 1].node.point, knots[from].node.point));
}

/* A knot's lead, slid along the tangent to the foot of its point, but not past the side's ends. */
static BtLead
lead_of (const Knot *knots, int i, double s, double length, double tolerance)
{
  const Knot *k = &knots[i];
  BtVec tangent = tangent_at (knots, i);
  double slide = bt_vec_dot (tangent, bt_vec_sub (k->node.point, k->value)) / tolerance;

  slide = CLAMP (slide, -MIN (MAX_SLIDE, s / 2), MIN (MAX_SLIDE, (length - s) / 2));
  return (BtLead){ k->node.point,
                   k->node.radius,
                   { bt_vec_step (k->value, tangent, slide * tolerance), tangent },
                   s + slide };
}

/* Sets the leads of the knots from first on, and takes give from those that stray. Returns whether
 * none did. */
static gboolean
take_leads (Knot *knots, int first, GArray *leads, double decay, double tolerance)
{
  int last = first + (int) leads->len - 1;
  double s = 0, length = 0;
  gboolean all_near = TRUE;

  for (int i = first; i < last; i++)
    length += knots[i].gap;
  for (int i = first; i <= last; i++)
    {
      BtLead lead = lead_of (knots, i, s, length, tolerance);

      g_array_index (leads, BtLead, i - first) = lead;
      s += knots[i].gap;
      if (knots[i].give > 0
          && !(bt_vec_distance (lead.pose.point, lead.target) <= GUIDE_SHARE * lead.radius))
        {
          all_near = FALSE;
          knots[i].give *= decay;
        }
    }
  return all_near;
}

static int
compare_leads (gconstpointer a, gconstpointer b)
{
  return bt_ascending (((const BtLead *) a)->s, ((const BtLead *) b)->s);
}

/* Between the chord and both tangents together. */
static double
turn_between (BtPose start, BtPose end)
{
  BtVec chord = bt_vec_sub (end.point, start.point);

  return fabs (bt_vec_angle (start.tangent, chord)) + fabs (bt_vec_angle (chord, end.tangent));
}

double
bt_round_handle (BtPose start, BtPose end)
{
  double turn = MIN (turn_between (start, end), G_PI);

  return bt_vec_distance (start.point, end.point) / (3 * bt_square (cos (turn / 4)));
}

static void
fill_gap (GArray *leads, const BtLead *a, const BtLead *b, double tolerance)
{
  double gap = bt_vec_distance (a->pose.point, b->pose.point);
  double turn = turn_between (a->pose, b->pose);
  double handle = bt_round_handle (a->pose, b->pose);
  BtVec points[4] = { a->pose.point, bt_vec_step (a->pose.point, a->pose.tangent, handle),
                      bt_vec_step (b->pose.point, b->pose.tangent, -handle), b->pose.point };
  BtSpan cubic = { .degree = 3, .points = points };
  int count = gap > FILLER_GAP * tolerance ? 1 + (int) (turn / FILLER_TURN) : 0;

  for (int i = 1; i <= count; i++)
    {
      double t = (double) i / (count + 1);
      BtPose pose = { bt_span_point (&cubic, t), bt_span_tangent (&cubic, t) };
      BtLead lead = { pose.point, MAX (tolerance, FILLER_PLAY * gap * turn), pose,
                      a->s + t * (b->s - a->s) };

      g_array_append_val (leads, lead);
    }
}

static GArray *
with_fillers (const GArray *leads, double tolerance)
{
  GArray *all = g_array_sized_new (FALSE, FALSE, sizeof (BtLead), leads->len);

  for (guint i = 0; i < leads->len; i++)
    {
      const BtLead *lead = &g_array_index (leads, BtLead, i);

      if (i > 0)
        fill_gap (all, lead - 1, lead, tolerance);
      g_array_append_vals (all, lead, 1);
    }
  return all;
}

GArray *
bt_nodes_guide (const BtNode *nodes, int n_nodes, BtBreak start, BtBreak end, gboolean loop,
                double tolerance)
{
  int overlap = loop ? LOOP_OVERLAP : 0;
  int count = end.node - start.node + 1;
  int n = count + 2 * overlap;
  g_autofree Knot *knots = g_new0 (Knot, n);
  g_autoptr (GArray) leads = g_array_new (FALSE, FALSE, sizeof (BtLead));
  BtLead *first, *last;
  gboolean settled = FALSE;

  for (int i = 0; i < n; i++)
    knots[i].node = nodes[bt_wrap (start.node - overlap + i, n_nodes)];
  parametrise (knots, n, overlap, tolerance);

  g_array_set_size (leads, count);
  for (int round = 0; !settled; round++)
    {
      solve (knots, n);
      settled =
          take_leads (knots, overlap, leads, round < GENTLE_ROUNDS ? GIVE_DECAY : 0, tolerance);
      widen_gaps (knots, n, tolerance);
    }
  g_array_sort (leads, compare_leads);

  first = &g_array_index (leads, BtLead, 0);
  last = first + count - 1;
  if (bt_vec_length (start.tangent) > 0)
    first->pose.tangent = start.tangent;
  if (loop || bt_vec_length (end.tangent) > 0)
    last->pose.tangent = loop ? first->pose.tangent : end.tangent;
  return with_fillers (leads, tolerance);
}
