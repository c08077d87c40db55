/* Polynomials in the Bernstein basis, and the isolation of their roots. */
#include "geom/bernstein.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "geom/limits.h"

/* Enough for bisection alone to reach the spacing of doubles. */
#define MAX_ROOT_STEPS 100

/* Products up to this degree, which are nearly all, take their binomials from a table. */
#define TABLED_DEGREE 64

double
bt_binomial (int n, int k)
{
  double value = 1;

  for (int i = 1; i <= MIN (k, n - k); i++)
    value = value * (n - i + 1) / i;
  return value;
}

double
bt_bernstein_eval (const double *c, int n, double t)
{
  int step = t > 0.5 ? -1 : 1;
  double near = t > 0.5 ? 1 - t : t;
  double power = 1;
  double sum;

  if (n > BT_MAX_DEGREE)
    {
      double *after = g_newa (double, n + 1);

      bt_bernstein_split (c, n, t, NULL, after);
      return after[0];
    }

  /* Horner's scheme from the nearer end, where the powers can't overflow. */
  c += t > 0.5 ? n : 0;
  sum = *c;
  for (int i = 1; i <= n; i++)
    {
      c += step;
      power *= near * (n - i + 1) / i;
      sum = sum * (1 - near) + power * *c;
    }
  return sum;
}

void
bt_bernstein_derive (const double *c, int n, double *out)
{
  for (int i = 0; i < n; i++)
    out[i] = n * (c[i + 1] - c[i]);
}

void
bt_bernstein_split (const double *c, int n, double t, double *before, double *after)
{
  double *row = after ? after : g_newa (double, n + 1);
  int nearer = t >= 0.5;

  row[n] = c[n];
  if (before)
    before[0] = c[0];
  for (int level = 1; level <= n; level++, c = row)
    {
      /* Stepping from the nearer end keeps equal neighbours equal, and a retracted handle
       * retracted. */
      for (int i = 0; i <= n - level; i++)
        row[i] = c[i + nearer] + (t - nearer) * (c[i + 1] - c[i]);
      if (before)
        before[level] = row[0];
    }
}

void
bt_bernstein_restrict (const double *c, int n, double t0, double t1, double *out)
{
  /* Cut first where more is left, so that the second cut doesn't divide by almost nothing. */
  if (t1 > 1 - t0)
    {
      bt_bernstein_split (c, n, t1, out, NULL);
      if (t0 != 0)
        bt_bernstein_split (out, n, t0 / t1, NULL, out);
    }
  else
    {
      bt_bernstein_split (c, n, t0, NULL, out);
      bt_bernstein_split (out, n, (t1 - t0) / (1 - t0), out, NULL);
    }
}

/* A coefficient of a product is a mean of a[i]·b[k - i] under hypergeometric weights. Building
 * those outward from the largest needs no binomials, so no degree overflows. */
static double
product_coefficient (const double *a, int n, const double *b, int m, int k)
{
  int first = MAX (0, k - m), last = MIN (n, k);
  int mode = CLAMP ((k + 1) * (n + 1) / (n + m + 2), first, last);
  double sum = a[mode] * b[k - mode];
  double total = 1, weight = 1;

  for (int i = mode + 1; i <= last; i++)
    {
      weight *= (double) ((n - i + 1) * (k - i + 1)) / (i * (m - k + i));
      sum += weight * (a[i] * b[k - i]);
      total += weight;
    }
  weight = 1;
  for (int i = mode - 1; i >= first; i--)
    {
      weight *= (double) ((i + 1) * (m - k + i + 1)) / ((n - i) * (k - i));
      sum += weight * (a[i] * b[k - i]);
      total += weight;
    }
  return sum / total;
}

/* Row n of Pascal's triangle, and after it the row's reciprocals. */
static const double *
binomials (int n)
{
  static double table[TABLED_DEGREE + 1][2 * (TABLED_DEGREE + 1)];
  static gsize filled;

  if (g_once_init_enter (&filled))
    {
      for (int row = 0; row <= TABLED_DEGREE; row++)
        for (int k = 0; k <= row; k++)
          {
            table[row][k] = bt_binomial (row, k);
            table[row][row + 1 + k] = 1 / table[row][k];
          }
      g_once_init_leave (&filled, 1);
    }
  return table[n];
}

void
bt_bernstein_multiply (const double *a, int n, const double *b, int m, double *out)
{
  const double *of_a, *of_b, *reciprocal;

  if (n + m > TABLED_DEGREE)
    {
      for (int k = 0; k <= n + m; k++)
        out[k] = product_coefficient (a, n, b, m, k);
      return;
    }

  of_a = binomials (n);
  of_b = binomials (m);
  reciprocal = binomials (n + m) + n + m + 1;
  for (int k = 0; k <= n + m; k++)
    {
      double sum = 0;

      for (int i = MAX (0, k - m); i <= MIN (n, k); i++)
        sum += of_a[i] * of_b[k - i] * (a[i] * b[k - i]);
      out[k] = sum * reciprocal[k];
    }
}

int
bt_bernstein_multiply_by (double *c, int n, const double *factor, int m)
{
  double *product = g_newa (double, n + m + 1);

  bt_bernstein_multiply (c, n, factor, m, product);
  memcpy (c, product, (n + m + 1) * sizeof *c);
  return n + m;
}

void
bt_bernstein_norm (const double *x, const double *y, int n, double *out)
{
  double *second = g_newa (double, 2 * n + 1);

  bt_bernstein_multiply (x, n, x, n, out);
  bt_bernstein_multiply (y, n, y, n, second);
  for (int i = 0; i <= 2 * n; i++)
    out[i] += second[i];
}

void
bt_bernstein_wronskian (const double *x, const double *y, int n, double *out)
{
  double *second = g_newa (double, 2 * n - 1);

  /* One step of de Casteljau's scheme gives the value and the derivative from the same
   * two parts. */
  bt_bernstein_multiply (x, n - 1, y + 1, n - 1, out);
  bt_bernstein_multiply (y, n - 1, x + 1, n - 1, second);
  for (int i = 0; i <= 2 * n - 2; i++)
    out[i] = n * (out[i] - second[i]);
}

void
bt_bernstein_elevate (const double *c, int n, int m, double *out)
{
  double *one = g_newa (double, m - n + 1);

  for (int i = 0; i <= m - n; i++)
    one[i] = 1;
  bt_bernstein_multiply (c, n, one, m - n, out);
}

/* The signs of a polynomial's coefficients, zeros aside. */
typedef struct
{
  int changes;
  int first, last; /* the signs just inside the two ends; 0 for the zero polynomial */
  int change_at;   /* the index after the last change */
} Signs;

static Signs
signs_of (const double *c, int n)
{
  Signs signs = { 0 };

  for (int i = 0; i <= n; i++)
    {
      int sign = (c[i] > 0) - (c[i] < 0);

      if (sign == 0 || sign == signs.last)
        continue;
      if (signs.last == 0)
        signs.first = sign;
      else
        signs.changes++;
      signs.last = sign;
      signs.change_at = i;
    }
  return signs;
}

/* Newton's method inside a bracket, from where the control polygon crosses zero. */
static double
single_root (const double *c, int n, Signs signs)
{
  double *slope = g_newa (double, n);
  int i = signs.change_at;
  double t = (i - c[i] / (c[i] - c[i - 1])) / n;
  double low = 0, high = 1;

  bt_bernstein_derive (c, n, slope);
  for (int step = 0; step < MAX_ROOT_STEPS; step++)
    {
      double value = bt_bernstein_eval (c, n, t);
      double next;

      if (value == 0)
        break;
      *(value * signs.first > 0 ? &low : &high) = t;
      next = t - value / bt_bernstein_eval (slope, n - 1, t);
      if (fabs (next - t) <= 4 * DBL_EPSILON * t || high - low <= 4 * DBL_EPSILON * t)
        break;
      t = next > low && next < high ? next : (low + high) / 2;
    }
  return t;
}

/* Halves [t0, t1] until each part has at most one change of sign, which by Descartes' rule is then
 * one root. Halving never adds changes, so there are at most n roots. */
static int
isolate (const double *c, int n, double t0, double t1, double *roots)
{
  Signs signs = signs_of (c, n);
  double middle = (t0 + t1) / 2;
  double *before, *after;
  int count;

  if (signs.changes == 0)
    return 0;
  if (signs.changes == 1)
    {
      roots[0] = t0 + (t1 - t0) * single_root (c, n, signs);
      return roots[0] > 0 && roots[0] < 1;
    }
  if (t1 - t0 <= DBL_EPSILON)
    {
      roots[0] = middle;
      return signs.first != signs.last && middle < 1;
    }

  before = g_newa (double, n + 1);
  after = g_newa (double, n + 1);
  bt_bernstein_split (c, n, 0.5, before, after);
  count = isolate (before, n, t0, middle, roots);
  if (after[0] == 0 && signs_of (before, n).last * signs_of (after, n).first < 0)
    roots[count++] = middle;
  return count + isolate (after, n, middle, t1, roots + count);
}

int
bt_bernstein_roots (const double *c, int n, double *roots)
{
  return isolate (c, n, 0, 1, roots);
}

void
bt_bernstein_range (const double *c, int n, double *least, double *greatest)
{
  double *slope = g_newa (double, n + 1);
  double *turns = g_newa (double, n + 1);
  int n_turns;

  *least = MIN (c[0], c[n]);
  *greatest = MAX (c[0], c[n]);
  bt_bernstein_derive (c, n, slope);
  n_turns = bt_bernstein_roots (slope, n - 1, turns);
  for (int i = 0; i < n_turns; i++)
    {
      double value = bt_bernstein_eval (c, n, turns[i]);

      *least = MIN (*least, value);
      *greatest = MAX (*greatest, value);
    }
}
