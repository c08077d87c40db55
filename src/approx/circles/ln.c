/* Linear-normal circle approximants of any even degree 2m (Ahn and Hoffmann 2014).
 *
 * The curve whose normal at s is (1, s) and whose support function there is h(s) is
 * p(s) = (h - s·h', h'). The circle has h = √(1 + s²); the approximant has that function's Taylor
 * polynomial in s² about tan²α. With σ = s·cos α and z = σ² - sin²α, h = g(z) / cos α, where g is
 * the series of √(1 + z) up to z^m. */
#include <float.h>
#include <glib/gi18n.h>

#include "approx/circles/scheme.h"
#include "geom/bernstein.h"

/* Above this sin²α the series' tail converges slowly, and subtracting its head cancels little. */
#define WIDE_ARC 0.8

/* binom (1/2, k) from binom (1/2, k - 1). */
static double
next_coefficient (double previous, int k)
{
  return previous * (1.5 - k) / k;
}

/* h(0) - 1, the distance at the middle: sec α times the tail of the series. */
static double
ln_error (double half_angle, int degree)
{
  double z = -bt_square (sin (half_angle)), term = 1, head = 1, tail = 0;
  int k = 1;

  for (; k <= degree / 2; k++)
    {
      term = next_coefficient (term, k) * z;
      head += term;
    }
  if (-z > WIDE_ARC)
    return head / cos (half_angle) - 1;
  do
    {
      term = next_coefficient (term, k++) * z;
      tail -= term;
    }
  while (-term > DBL_EPSILON * tail);
  return tail / cos (half_angle);
}

/* The polynomial with the coefficients c[0..m] at z, in Bernstein form of degree 2m. */
static void
compose (const double *c, int m, const double z[3], double *out)
{
  out[0] = c[m];
  for (int k = m - 1, degree = 0; k >= 0; k--)
    {
      degree = bt_bernstein_multiply_by (out, degree, z, 2);
      for (int i = 0; i <= degree; i++)
        out[i] += c[k];
    }
}

static BtElement
ln_element (double half_angle, int degree)
{
  double sine = sin (half_angle), sigma[] = { -sine, sine }, z[] = { 0, -2 * sine * sine, 0 };
  double series[BT_MAX_ELEMENT_DEGREE + 1] = { 1 }, slopes[BT_MAX_ELEMENT_DEGREE + 1] = { 0 };
  double g[BT_MAX_ELEMENT_DEGREE + 1], y[BT_MAX_ELEMENT_DEGREE + 1],
      sigma_y[BT_MAX_ELEMENT_DEGREE + 1];
  BtElement element = { degree };

  for (int k = 1; k <= degree / 2; k++)
    {
      series[k] = next_coefficient (series[k - 1], k);
      slopes[k - 1] = 2 * k * series[k];
    }
  compose (series, degree / 2, z, g);

  /* y = 2σ·g'(z), and x = (g - σ·y) / cos α. */
  compose (slopes, degree / 2 - 1, z, y);
  bt_bernstein_multiply_by (y, degree - 2, sigma, 1);
  bt_bernstein_multiply (y, degree - 1, sigma, 1, sigma_y);
  bt_bernstein_multiply_by (y, degree - 1, (double[]){ 1, 1 }, 1);
  for (int i = 0; i <= degree; i++)
    element.points[i] = bt_vec ((g[i] - sigma_y[i]) / cos (half_angle), y[i]);
  element.points[0].x = element.points[degree].x = cos (half_angle);
  return element;
}

const BtScheme bt_scheme_ln = { 1, FALSE, ln_error, ln_element };

int
bt_ln_order (int degree)
{
  return degree + 2;
}

const char *
bt_ln_continuity (int degree)
{
  static const char *const contacts[BT_MAX_ELEMENT_DEGREE / 2] = { "G¹", "G²", "G³", "G⁴", "G⁵",
                                                                   "G⁶", "G⁷", "G⁸", "G⁹", "G¹⁰" };

  return contacts[degree / 2 - 1];
}

static gboolean
fit_circle (BtFit *fit, const BtTrack *run, GError **error)
{
  return bt_circle_fit (&bt_scheme_ln, fit, run, error);
}

const BtMethod bt_circle_ln = {
  .job = BT_JOB_CIRCLE,
  .name = "ln",
  .title = N_ ("Linear-normal"),
  .summary = N_ (
      "Polynomials of even degree whose normal is linear, with ever closer contact at the ends."),
  .citation = "Ahn and Hoffmann 2014",
  .flags = BT_METHOD_PROVES_BOUND | BT_METHOD_FITS_ARCS,
  .degrees = { 2, BT_MAX_ELEMENT_DEGREE, 2, 4 },
  .order = bt_ln_order,
  .continuity = bt_ln_continuity,
  .fit = fit_circle,
};
