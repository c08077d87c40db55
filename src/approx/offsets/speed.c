/* Equation (9): δ less the line through its ends is projected on t(1 - t)·Jₖ(2t - 1), where Jₖ are
 * the Jacobi polynomials with both parameters 2. These are orthogonal and vanish at the ends. */
#include "approx/offsets/speed.h"

#include "geom/bernstein.h"

/* Gauss-Legendre nodes: four times the highest degree, for a δ that is barely resolved. */
#define N_NODES 128
#define N_BASIS (BT_MAX_SPEED_DEGREE - 1)

/* Newton's method doubles the digits of a node's first guess, which has four. */
#define NODE_STEPS 4

/* The bound is sharpened by halving, until it is within this of a value taken, or this deep. */
#define BOUND_SLACK 1.01
#define BOUND_HALVINGS 7

typedef struct
{
  double nodes[N_NODES];
  /* The weights that give each basis function's coefficient. */
  double projections[N_BASIS][N_NODES];
} Quadrature;

/* Legendre's polynomial of degree N_NODES at x, and its slope. */
static double
legendre (double x, double *slope)
{
  double value = 1, previous = 0;

  for (int k = 1; k <= N_NODES; k++)
    {
      double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;

      previous = value;
      value = next;
    }
  *slope = N_NODES * (x * value - previous) / (x * x - 1);
  return value;
}

static void
fill_node (Quadrature *quadrature, int i)
{
  double x = -cos (G_PI * (i + 0.75) / (N_NODES + 0.5)), slope, weight;
  double jacobi = 1, previous = 0;

  for (int step = 0; step < NODE_STEPS; step++)
    {
      double value = legendre (x, &slope);

      x -= value / slope;
    }
  legendre (x, &slope);
  weight = 1 / ((1 - x * x) * slope * slope);
  quadrature->nodes[i] = (1 + x) / 2;

  for (int k = 0; k < N_BASIS; k++)
    {
      double norm = (k + 1.0) * (k + 2) / ((2 * k + 5.0) * (k + 3) * (k + 4));
      double next =
          (k + 3) * ((2 * k + 5) * x * jacobi - (k + 2) * previous) / ((k + 1.0) * (k + 5));

      quadrature->projections[k][i] = weight * (1 - x * x) / 4 * jacobi / norm;
      previous = jacobi;
      jacobi = next;
    }
}

static const Quadrature *
quadrature_table (void)
{
  static Quadrature table;
  static gsize filled;

  if (g_once_init_enter (&filled))
    {
      for (int i = 0; i < N_NODES; i++)
        fill_node (&table, i);
      g_once_init_leave (&filled, 1);
    }
  return &table;
}

/* Adds g·t(1 - t)·Jₖ(2t - 1) to the coefficients of a polynomial of degree k + 2; see (7). */
static void
add_basis_function (double *c, int k, double g)
{
  for (int i = 0; i <= k; i++)
    c[i + 1] += ((k + i) % 2 ? -g : g) * bt_binomial (k + 2, i) * bt_binomial (k + 2, k - i)
                / bt_binomial (k + 2, i + 1);
}

/* |1 - δ/δ̃| from δ²/δ̃² - 1. */
static double
relative_error (double excess)
{
  return excess > -1 ? fabs (excess) / (1 + sqrt (1 + excess)) : HUGE_VAL;
}

/* A quotient with positive coefficients below lies between the quotients of its coefficients. The
 * paper looks at the largest only; the smallest matters as much. */
static double
bound_quotient (const double *excess, const double *square, int n, int halvings, double *taken)
{
  double bound = 0, *room;

  for (int i = 0; i <= n; i++)
    bound = fmax (bound, square[i] > 0 ? relative_error (excess[i] / square[i]) : HUGE_VAL);
  *taken = fmax (*taken, relative_error (excess[n] / square[n]));
  if (halvings == 0 || bound <= BOUND_SLACK * *taken)
    return bound;

  room = g_newa (double, 4 * (n + 1));
  bt_bernstein_split (excess, n, 0.5, room, room + 2 * (n + 1));
  bt_bernstein_split (square, n, 0.5, room + n + 1, room + 3 * (n + 1));
  bound = bound_quotient (room, room + n + 1, n, halvings - 1, taken);
  return fmax (bound,
               bound_quotient (room + 2 * (n + 1), room + 3 * (n + 1), n, halvings - 1, taken));
}

static double
bound_of (const BtSpan *heading, const BtSpeedFit *fit)
{
  int m = heading->degree, n = 2 * MAX (m, fit->degree);
  double *x = g_newa (double, m + 1), *y = g_newa (double, m + 1);
  double *plain = g_newa (double, n + 1), *excess = g_newa (double, n + 1),
         *square = g_newa (double, n + 1);
  double taken = 0;

  bt_span_coordinates (heading, bt_vec (0, 0), x, y);
  bt_bernstein_norm (x, y, m, plain);
  bt_bernstein_elevate (plain, 2 * m, n, excess);
  bt_bernstein_multiply (fit->coefficients, fit->degree, fit->coefficients, fit->degree, plain);
  bt_bernstein_elevate (plain, 2 * fit->degree, n, square);
  for (int i = 0; i <= n; i++)
    excess[i] -= square[i];
  return bound_quotient (excess, square, n, BOUND_HALVINGS, &taken);
}

BtSpeedFit
bt_speed_fit (const BtSpan *heading, int degree)
{
  const Quadrature *quadrature = quadrature_table ();
  double start = bt_vec_length (bt_span_start (heading)),
         end = bt_vec_length (bt_span_end (heading));
  double rest[N_NODES];
  BtSpeedFit fit = { degree, { start, end } };

  for (int i = 0; i < N_NODES; i++)
    {
      double t = quadrature->nodes[i];

      rest[i] = bt_vec_length (bt_span_point (heading, t)) - (start + t * (end - start));
    }
  for (int k = 0; k <= degree - 2; k++)
    {
      double g = 0;

      for (int i = 0; i < N_NODES; i++)
        g += quadrature->projections[k][i] * rest[i];
      bt_bernstein_multiply_by (fit.coefficients, k + 1, (double[]){ 1, 1 }, 1);
      add_basis_function (fit.coefficients, k, g);
    }
  fit.bound = bound_of (heading, &fit);
  return fit;
}
