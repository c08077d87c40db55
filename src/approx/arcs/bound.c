/* Bounds the distance between an arc and a source curve or its offset, by the roots of polynomials.
 *
 * Where to look. Let b be the source, h its heading, and o = b + d·n the track, whose tangent is
 * parallel to h. The distance of o from a centre c is extreme only at the ends of a stretch and
 * where (o − c)·h = 0. As n·h = 0, that is (b − c)·h = 0: the offset is farthest from a circle just
 * where its source is farthest from the concentric one, and the condition is a polynomial. Likewise
 * o is extreme in a direction v only where v·h = 0. Bernstein subdivision isolates all sign changes
 * of these, so the track's values there are its true extremes, not samples.
 *
 * Track to arc. The extremes confine the track to a ring of half-width e about the arc's circle of
 * radius R, and to at most s beyond the normals at the arc's ends. Between the normals the distance
 * to the arc is radial, at most e. If e + s < R, a track that starts within R of the arc's start
 * can't get round the back of the circle, and by the law of cosines a point beyond a normal is
 * within √(e² + 2s²R / (R − e)) of that end.
 *
 * Arc to track. The track is connected and avoids the centre, so it crosses every radius between
 * those of its ends, within e of the arc. Any other point of the arc is nearer to an end of the
 * track than the arc's own end is.
 *
 * An arc no larger than its error, as at a sharp tip, is bounded about its middle instead. */
#include "approx/arcs/bound.h"

#include "approx/heading.h"
#include "geom/bernstein.h"
#include "geom/limits.h"

#include <float.h>

#define MAX_POINTS (BT_MAX_INPUT_DEGREE + 1)
#define MAX_PRODUCT (MAX_POINTS + BT_MAX_HEADING)

/* What rounding can add to a distance, in units of the last place of the coordinates: a constant
 * for the circle, and a share for each level of de Casteljau's algorithm. */
#define ROUNDING_ULPS 16
#define ROUNDING_ULPS_PER_DEGREE 2

/* Half a turn, give or take rounding. */
#define MAX_RING_BULGE (1 + 1e-12)

/* With the overshoot below this share of the ring's half-width, the radial error is the whole error
 * to four digits. */
#define SLIGHT_OVERSHOOT 0.01

/* A stretch between two parameters, in Bernstein form. */
typedef struct
{
  const BtStretch *stretch;
  double u0, u1, t0, t1;
  BtSpan source;
  int heading_degree;
  double heading_x[BT_MAX_HEADING], heading_y[BT_MAX_HEADING];
  BtVec points[MAX_POINTS];
  double weights[MAX_POINTS];
} Part;

/* What the extremes of a track say about an arc. */
typedef struct
{
  BtPose start, end;
  double curvature;
  BtVec middle;

  double radial, worst; /* the ring's half-width, and the u that sets it */
  double overshoot;
  double nearest, farthest; /* from the middle */
  double rounding;
} Survey;

static void
part_init (Part *part, const BtTrack *run, double u0, double u1)
{
  BtVec points[BT_MAX_HEADING];
  BtSpan heading;

  part->u0 = u0;
  part->u1 = u1;
  part->stretch = bt_track_locate (run, u0, FALSE, &part->t0);
  bt_track_locate (run, u1, TRUE, &part->t1);
  part->source =
      bt_span_part (&part->stretch->span, part->t0, part->t1, part->points, part->weights);

  heading = bt_span_part (&part->stretch->heading, part->t0, part->t1, points, NULL);
  part->heading_degree = heading.degree;
  for (int i = 0; i <= heading.degree; i++)
    {
      part->heading_x[i] = heading.points[i].x;
      part->heading_y[i] = heading.points[i].y;
    }
}

/* Records the track's point at a share of the part. */
static void
survey_point (Survey *survey, const Part *part, double share)
{
  BtVec point = bt_stretch_point (part->stretch, (1 - share) * part->t0 + share * part->t1);
  BtVec offset = bt_vec_sub (point, survey->start.point);
  BtVec left = bt_vec_left (survey->start.tangent);
  double power = 2 * bt_vec_dot (left, offset) - survey->curvature * bt_vec_dot (offset, offset);
  double radial =
      fabs (power) / (1 + bt_vec_length (bt_vec_step (left, offset, -survey->curvature)));
  double before = -bt_vec_dot (survey->start.tangent, offset);
  double after = bt_vec_dot (survey->end.tangent, bt_vec_sub (point, survey->end.point));
  double from_middle = bt_vec_distance (point, survey->middle);

  if (!(radial <= survey->radial))
    {
      survey->radial = isnan (radial) ? HUGE_VAL : radial;
      survey->worst = (1 - share) * part->u0 + share * part->u1;
    }
  survey->overshoot = MAX (survey->overshoot, MAX (before, after));
  survey->nearest = MIN (survey->nearest, from_middle);
  survey->farthest = MAX (survey->farthest, from_middle);
}

static void
survey_roots (Survey *survey, const Part *part, const double *polynomial, int degree)
{
  double roots[MAX_PRODUCT];
  int n_roots = bt_bernstein_roots (polynomial, degree, roots);

  for (int i = 0; i < n_roots; i++)
    survey_point (survey, part, roots[i]);
}

/* Records the extremes in a direction. */
static void
survey_along (Survey *survey, const Part *part, BtVec direction)
{
  double slope[BT_MAX_HEADING];

  for (int i = 0; i <= part->heading_degree; i++)
    slope[i] = direction.x * part->heading_x[i] + direction.y * part->heading_y[i];
  survey_roots (survey, part, slope, part->heading_degree);
}

/* Records the extremes of the distance from the centre origin + normal / curvature, which may be at
 * infinity. */
static void
survey_about (Survey *survey, const Part *part, BtVec origin, BtVec normal, double curvature)
{
  int degree = part->source.degree;
  double x[MAX_POINTS], y[MAX_POINTS];
  double slope[MAX_PRODUCT], slope_y[MAX_PRODUCT];

  for (int i = 0; i <= degree; i++)
    {
      BtVec inward = bt_vec_step (normal, bt_vec_sub (part->source.points[i], origin), -curvature);
      double weight = part->source.weights ? part->source.weights[i] : 1;

      x[i] = weight * inward.x;
      y[i] = weight * inward.y;
    }
  bt_bernstein_multiply (x, degree, part->heading_x, part->heading_degree, slope);
  bt_bernstein_multiply (y, degree, part->heading_y, part->heading_degree, slope_y);
  for (int i = 0; i <= degree + part->heading_degree; i++)
    slope[i] += slope_y[i];
  survey_roots (survey, part, slope, degree + part->heading_degree);
}

double
bt_stretch_rounding (const BtStretch *stretch)
{
  double reach = bt_box_reach (bt_span_hull (&stretch->span)) + fabs (stretch->distance);

  return (ROUNDING_ULPS + ROUNDING_ULPS_PER_DEGREE * stretch->span.degree) * DBL_EPSILON * reach;
}

static void
survey_ring (Survey *survey, const Part *part)
{
  survey->rounding = fmax (survey->rounding, bt_stretch_rounding (part->stretch));
  survey_point (survey, part, 0);
  survey_point (survey, part, 1);
  survey_about (survey, part, survey->start.point, bt_vec_left (survey->start.tangent),
                survey->curvature);
  survey_along (survey, part, survey->start.tangent);
  survey_along (survey, part, survey->end.tangent);
}

static void
survey_middle (Survey *survey, const Part *part)
{
  survey_about (survey, part, survey->middle, bt_vec (0, 0), 1);
}

static void
survey_parts (Survey *survey, const BtTrack *run, double u0, double u1,
              void (*visit) (Survey *, const Part *))
{
  for (int i = (int) u0; i < u1; i++)
    {
      Part part;

      part_init (&part, run, MAX (u0, i), MIN (u1, i + 1));
      visit (survey, &part);
    }
}

static Survey
survey_new (const BtBow *bow, double u0)
{
  BtVec chord = bt_vec_sub (bow->ends[1], bow->ends[0]);
  double length = bt_vec_length (chord);
  double square = bt_square (bow->bulge);
  BtVec half_turn = { (1 - square) / (1 + square), 2 * bow->bulge / (1 + square) };
  BtVec direction = bt_vec_scale (chord, 1 / length);

  return (Survey){
    .start = { bow->ends[0], bt_vec_in_frame (direction, half_turn) },
    .end = { bow->ends[1], bt_vec_rotate (direction, half_turn) },
    .curvature = 2 * half_turn.y / length,
    .middle = bt_vec_step (bt_vec_lerp (bow->ends[0], bow->ends[1], 0.5), bt_vec_left (chord),
                           -bow->bulge / 2),
    .worst = u0,
    .nearest = HUGE_VAL,
  };
}

/* Infinite where the ring proves nothing. gaps is the greater distance between matching ends. */
static double
ring_bound (const Survey *survey, const BtBow *bow, double gaps)
{
  double bend = fabs (survey->curvature);

  if (fabs (bow->bulge) > MAX_RING_BULGE
      || !(MAX (survey->radial + survey->overshoot, gaps) * bend < 1))
    return HUGE_VAL;
  return fmax (gaps, sqrt (bt_square (survey->radial)
                           + 2 * bt_square (survey->overshoot) / (1 - survey->radial * bend)));
}

BtPiece
bt_bow_bound (const BtBow *bow, const BtTrack *run, double u0, double u1)
{
  BtPiece piece = { .u0 = u0, .u1 = u1, .error = NAN, .worst = u0, .bound = HUGE_VAL };
  Survey survey;
  double t, gaps, half_size;
  const BtStretch *last = bt_track_locate (run, u1, TRUE, &t);

  if (bt_vec_equal (bow->ends[0], bow->ends[1]) || !isfinite (bow->bulge) || !(u0 < u1))
    return piece;

  survey = survey_new (bow, u0);
  survey_parts (&survey, run, u0, u1, survey_ring);
  gaps = MAX (bt_vec_distance (bow->ends[0], bt_track_point (run, u0)),
              bt_vec_distance (bow->ends[1], bt_stretch_point (last, t)));
  piece.bound = ring_bound (&survey, bow, gaps);
  piece.worst = survey.worst;
  if (piece.bound <= survey.radial * (1 + bt_square (SLIGHT_OVERSHOOT)) + survey.rounding)
    piece.error = survey.radial;

  /* No point of the arc is farther from its middle than its ends are. */
  half_size = bt_vec_distance (survey.middle, bow->ends[0]);
  if (half_size < piece.bound)
    {
      survey_parts (&survey, run, u0, u1, survey_middle);
      piece.bound = MIN (piece.bound, MAX (survey.farthest, survey.nearest + half_size));
    }
  piece.bound += survey.rounding;
  return piece;
}
