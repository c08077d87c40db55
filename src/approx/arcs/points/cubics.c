/* Follows a side with cubics, each as long as it can be. A cubic starts and ends in poses of the
 * guide, and its handles are fitted to the points themselves by Gauss-Newton steps. */
#include "approx/arcs/points/side.h"

/* A point may slide along the curve almost freely, which converges far faster than holding its
 * parameter. The weight of sliding starts at the first figure and falls by the second each step. */
#define FIRST_DRAG 0.1
#define DRAG_DECAY 0.2
#define FIT_STEPS 10

/* A fit goes on for this many steps even if it is within the tolerance, to settle in the middle. */
#define LEAST_STEPS 3

/* Enough to average out scatter. A cubic with more leads is fitted to some, and checked on all. */
#define MAX_FITTED_LEADS 256

/* Newton steps from a point's last parameter to its foot. */
#define FOOT_STEPS 2

/* Handles stay between these shares of the cubic's length. Outside, it hooks or loops. */
#define LEAST_HANDLE 0.04
#define MOST_HANDLE 1.0

/* The search for the longest cubic stops at this share of its leads. */
#define LENGTH_PRECISION (1.0 / 64)

/* A last cubic shorter than this share of the one before is evened out with it. */
#define LEAST_REST 0.4

/* The handles' moves along and across the tangent, at the start and at the end. */
#define N_UNKNOWNS 4

/* The equations are damped by this share of the drag, so that they are never singular. */
#define DAMPING_SHARE 0.01

typedef struct
{
  int first, last; /* leads */
  BtVec points[4];
} Cubic;

typedef struct
{
  const BtListSide *side;
  double *t; /* for each lead */
} Fitter;

/* The normal equations, with their right side as the last column. */
typedef double System[N_UNKNOWNS][N_UNKNOWNS + 1];

static Cubic
cubic_between (const BtListSide *side, int first, int last, double handle)
{
  BtPose start = side->leads[first].pose, end = side->leads[last].pose;

  return (Cubic){ first,
                  last,
                  { start.point, bt_vec_step (start.point, start.tangent, handle),
                    bt_vec_step (end.point, end.tangent, -handle), end.point } };
}

/* Moves t to the foot of a lead's target, and sets the tangent there and the way to the target.
 * Returns whether the curve touches the disc, going the same way as the guide. */
static gboolean
touches (const BtSpan *span, const BtLead *lead, double *t, BtVec *tangent, BtVec *miss)
{
  BtJet jet = bt_span_jet (span, *t);

  for (int i = 0; i < FOOT_STEPS; i++)
    {
      double step = bt_vec_dot (bt_vec_sub (lead->target, jet.point), jet.velocity)
                    / bt_vec_dot (jet.velocity, jet.velocity);

      *t = bt_clamp (*t + step, 0, 1);
      jet = bt_span_jet (span, *t);
    }
  *tangent = bt_vec_unit (jet.velocity);
  *miss = bt_vec_sub (lead->target, jet.point);
  return bt_vec_length (*miss) <= lead->radius && bt_vec_dot (*tangent, lead->pose.tangent) > 0;
}

/* Adds the wish that the curve at t move by miss, as seen in one direction. */
static void
add_equation (System system, const BtVec axes[N_UNKNOWNS], double t, BtVec direction, BtVec miss,
              double weight)
{
  double row[N_UNKNOWNS + 1];

  for (int i = 0; i < N_UNKNOWNS; i++)
    row[i] = 3 * t * (1 - t) * (i < 2 ? 1 - t : t) * bt_vec_dot (axes[i], direction);
  row[N_UNKNOWNS] = bt_vec_dot (miss, direction);
  for (int i = 0; i < N_UNKNOWNS; i++)
    for (int j = 0; j <= N_UNKNOWNS; j++)
      system[i][j] += weight * row[i] * row[j];
}

/* Leaves the solution in the last column. The damping holds what the points don't determine. */
static void
solve (System system, double damping)
{
  for (int i = 0; i < N_UNKNOWNS; i++)
    {
      double pivot = system[i][i] + damping;

      for (int j = i; j <= N_UNKNOWNS; j++)
        system[i][j] /= pivot;
      for (int k = 0; k < N_UNKNOWNS; k++)
        for (int j = N_UNKNOWNS; k != i && j > i; j--)
          system[k][j] -= system[k][i] * system[i][j];
    }
}

/* Sets up the next step from the leads at a stride, and returns whether the cubic touches their
 * discs as it is. */
static gboolean
assess (Fitter *fitter, const Cubic *cubic, int stride, const BtVec axes[N_UNKNOWNS], double drag,
        System system)
{
  BtSpan span = { .degree = 3, .points = cubic->points };
  double finest = fitter->side->leads[cubic->first].radius;
  gboolean fits = TRUE;

  for (int i = cubic->first + stride; i < cubic->last; i += stride)
    {
      const BtLead *lead = &fitter->side->leads[i];
      BtVec tangent, miss;
      double weight = bt_square (finest / lead->radius);

      fits &= touches (&span, lead, &fitter->t[i], &tangent, &miss);
      add_equation (system, axes, fitter->t[i], bt_vec_left (tangent), miss, weight);
      add_equation (system, axes, fitter->t[i], tangent, miss, weight * drag);
    }
  return fits;
}

/* Whether the cubic also touches the discs that a stride passes over. */
static gboolean
touches_rest (const Fitter *fitter, const Cubic *cubic, int stride)
{
  BtSpan span = { .degree = 3, .points = cubic->points };
  BtVec tangent, miss;
  double t = 0;

  for (int i = cubic->first + 1; i < cubic->last; i++)
    if ((i - cubic->first) % stride == 0)
      t = fitter->t[i];
    else if (!touches (&span, &fitter->side->leads[i], &t, &tangent, &miss))
      return FALSE;
  return TRUE;
}

/* Moves the handle at one end, whose two axes and unknowns start at i. */
static void
move_handle (BtVec *handle, BtVec end, const BtVec *axes, System system, int i, double length)
{
  BtVec arm = bt_vec_sub (*handle, end);
  double along = bt_vec_dot (arm, axes[i]) + system[i][N_UNKNOWNS];
  double across = bt_vec_dot (arm, axes[i + 1]) + system[i + 1][N_UNKNOWNS];

  along = bt_clamp (along, LEAST_HANDLE * length, MOST_HANDLE * length);
  across = bt_clamp (across, -along, along);
  *handle = bt_vec_step (bt_vec_step (end, axes[i], along), axes[i + 1], across);
}

/* Starts each lead's parameter at its share of the length, which is returned. */
static double
spread_parameters (Fitter *fitter, int first, int last)
{
  const BtLead *leads = fitter->side->leads;
  double length = 0;

  for (int i = first + 1; i <= last; i++)
    fitter->t[i] = length += bt_vec_distance (leads[i - 1].pose.point, leads[i].pose.point);
  for (int i = first + 1; i <= last; i++)
    fitter->t[i] /= length;
  return length;
}

/* Sets the cubic only if one is found that touches all discs between two leads. */
static gboolean
fit_cubic (Fitter *fitter, int first, int last, Cubic *found)
{
  const BtListSide *side = fitter->side;
  BtVec forth = side->leads[first].pose.tangent;
  BtVec back = bt_vec_scale (side->leads[last].pose.tangent, -1);
  BtVec axes[N_UNKNOWNS] = {
    forth, bt_vec_scale (bt_vec_left (forth), first == 0 && side->free_start), back,
    bt_vec_scale (bt_vec_left (back), last == side->n_leads - 1 && side->free_end)
  };
  double length = spread_parameters (fitter, first, last);
  Cubic cubic = cubic_between (side, first, last, length / 3);
  int stride = 1 + (last - first) / MAX_FITTED_LEADS;
  double drag = FIRST_DRAG;
  gboolean fits = FALSE;

  for (int step = 0; step <= FIT_STEPS && !(fits && step > LEAST_STEPS); step++)
    {
      System system = { { 0 } };

      if (assess (fitter, &cubic, stride, axes, drag, system)
          && touches_rest (fitter, &cubic, stride))
        {
          fits = TRUE;
          *found = cubic;
        }
      solve (system, DAMPING_SHARE * drag);
      move_handle (&cubic.points[1], cubic.points[0], axes, system, 0, length);
      move_handle (&cubic.points[2], cubic.points[3], axes, system, 2, length);
      drag *= DRAG_DECAY;
    }
  return fits;
}

/* A cubic to the next lead has no disc to miss. One failure is forgiven while the length doubles,
 * as a single lead's pose may be at fault. */
static Cubic
longest_cubic (Fitter *fitter, int first)
{
  const BtListSide *side = fitter->side;
  int final = side->n_leads - 1;
  Cubic best =
      cubic_between (side, first, first + 1,
                     bt_round_handle (side->leads[first].pose, side->leads[first + 1].pose));
  int too_far = final + 1;

  for (int last = first + 1, failures = 0; last < final && failures < 2;)
    {
      last = MIN (2 * last - first, final);
      failures = fit_cubic (fitter, first, last, &best) ? 0 : failures + 1;
      too_far = failures == 0 ? final + 1 : MIN (too_far, last);
    }
  while (too_far - best.last > 1 + LENGTH_PRECISION * (best.last - first))
    {
      int last = (best.last + too_far) / 2;

      if (!fit_cubic (fitter, first, last, &best))
        too_far = last;
    }
  return best;
}

static void
even_out (Fitter *fitter, Cubic *a, Cubic *b)
{
  const BtLead *leads = fitter->side->leads;
  double start = leads[a->first].s, joint = leads[a->last].s, end = leads[b->last].s;
  int middle = a->last;
  Cubic before, after;

  if (end - joint >= LEAST_REST * (joint - start))
    return;

  while (middle > a->first + 1 && leads[middle - 1].s >= (start + end) / 2)
    middle--;
  if (fit_cubic (fitter, a->first, middle, &before) && fit_cubic (fitter, middle, b->last, &after))
    {
      *a = before;
      *b = after;
    }
}

static void
draw (const Cubic *cubic, BtBuilder *builder)
{
  if (!bt_vec_equal (cubic->points[0], cubic->points[1]))
    bt_builder_cubic_to (builder, cubic->points[1], cubic->points[2], cubic->points[3]);
}

void
bt_side_draw_cubics (const BtListSide *side, BtBuilder *builder)
{
  g_autofree double *t = g_new (double, side->n_leads);
  Fitter fitter = { side, t };
  Cubic cubic = longest_cubic (&fitter, 0);

  while (cubic.last < side->n_leads - 1)
    {
      Cubic next = longest_cubic (&fitter, cubic.last);

      if (next.last == side->n_leads - 1)
        even_out (&fitter, &cubic, &next);
      draw (&cubic, builder);
      cubic = next;
    }
  draw (&cubic, builder);
}
