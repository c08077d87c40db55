/* A scheme approximates the unit arc from -α to α by one element of Bézier parts, with an error in
 * closed form. Circle methods repeat the element; linear-normal offsets convolve with it. */
#pragma once

#include "approx/fit.h"

#define BT_MAX_ELEMENT_DEGREE 20

typedef struct
{
  int degree;                              /* of each part */
  BtVec points[BT_MAX_ELEMENT_DEGREE + 1]; /* of all parts, which share their ends */
  double middle_weight;                    /* of a conic; 0 for a polynomial */
} BtElement;

typedef struct
{
  int n_parts;              /* each turns by an equal angle */
  gboolean takes_half_turn; /* α may be π/2, and not only less */
  double (*error) (double half_angle, int degree);
  BtElement (*element) (double half_angle, int degree);
} BtScheme;

/* These two have linear normals. */
extern const BtScheme bt_scheme_ln;
extern const BtScheme bt_scheme_quadratic_biarc;

/* The fewest equal elements that keep a tolerance on the unit circle. It may be vast. */
double bt_scheme_count (const BtScheme *scheme, int degree, double sweep, double tolerance);

/* A run of arcs on one circle. */
typedef struct
{
  const BtTrack *run;
  BtVec centre;
  BtVec arm; /* from the centre to the start */
  double radius, sweep;
} BtCircleRun;

BtCircleRun bt_circle_run (const BtTrack *run);

/* The number of elements that the fit asks for, by count or by tolerance; 0 after an error. */
int bt_circle_count (const BtScheme *scheme, BtFit *fit, const BtCircleRun *circle, GError **error);

/* Puts a point given for the unit arc about the x axis on the circle, with that axis at a share of
 * the sweep. */
BtVec bt_circle_place (const BtCircleRun *circle, double share, BtVec point);

/* Measures a span that stands for the circle between two shares of its sweep. */
BtPiece bt_circle_piece (const BtCircleRun *circle, double from, double to, const BtSpan *span,
                         double unit_error);

/* A circle method's fit(), for a scheme. */
gboolean bt_circle_fit (const BtScheme *scheme, BtFit *fit, const BtTrack *run, GError **error);

/* 1 - cos α, without cancellation. */
static inline double
bt_sag (double half_angle)
{
  return 2 * bt_square (sin (half_angle / 2));
}

/* What theory says of the linear-normal scheme, for its circle and offset methods alike. */
int bt_ln_order (int degree);
const char *bt_ln_continuity (int degree);
