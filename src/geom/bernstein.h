/* Polynomials on [0, 1] in the Bernstein basis: degree n has the n + 1 coefficients c.
 * All arrays belong to the caller, and an output may be the same array as an input unless that is
 * ruled out. */
#pragma once

#include <glib.h>

double bt_binomial (int n, int k);

double bt_bernstein_eval (const double *c, int n, double t);

/* The n coefficients of the derivative. */
void bt_bernstein_derive (const double *c, int n, double *out);

/* The parts before and after t. Either output may be NULL. */
void bt_bernstein_split (const double *c, int n, double t, double *before, double *after);

/* The polynomial over [t0, t1], with t0 < t1, as one over [0, 1]. */
void bt_bernstein_restrict (const double *c, int n, double t0, double t1, double *out);

/* The product, of degree n + m. out must be an array of its own. */
void bt_bernstein_multiply (const double *a, int n, const double *b, int m, double *out);

/* The same in place: c needs room for the product. Returns its degree. */
int bt_bernstein_multiply_by (double *c, int n, const double *factor, int m);

/* x² + y², of degree 2n. out must be an array of its own. */
void bt_bernstein_norm (const double *x, const double *y, int n, double *out);

/* x·y' - y·x', of degree 2n - 2, for n >= 1. out must be an array of its own. */
void bt_bernstein_wronskian (const double *x, const double *y, int n, double *out);

/* The same polynomial with degree m >= n. out must be an array of its own. */
void bt_bernstein_elevate (const double *c, int n, int m, double *out);

/* The places in (0, 1) where the sign changes, ascending, however close they lie; returns their
 * count, at most n. A root that only touches zero is reported twice or not at all. */
int bt_bernstein_roots (const double *c, int n, double *roots);

/* The least and the greatest value on [0, 1]. */
void bt_bernstein_range (const double *c, int n, double *least, double *greatest);
