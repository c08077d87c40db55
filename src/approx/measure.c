/* Samples both curves closely enough to see every lobe of the error, finds each sample's nearest
 * point on the other curve, and climbs every peak. A foot that isn't quite the nearest can only
 * make the error larger. */
#include "approx/measure.h"

#include <float.h>

#include "geom/maximize.h"

/* A span of degree n leaves an error of up to about n + 2 lobes. The very high degrees come from
 * products, which add no lobes. */
#define SAMPLES_PER_LOBE 4
#define MAX_LOBES 40

/* The fewest samples on a tame interval of the track. */
#define SAMPLES_PER_STOP 3

/* A span's samples are refined until neighbours differ in direction by less than this sine, and
 * the two halves of a step in length by less than this ratio, down to this share of its size. */
#define MAX_TURN 0.4
#define MAX_IMBALANCE 8
#define LEAST_STEP 1e-10

/* With four samples a lobe, a peak is less than this much above the best of them. */
#define PEAK_HEADROOM 1.5

/* A smooth peak found to this share of its bracket has its height to 1e-8. */
#define PEAK_PRECISION 1e-4

/* A foot this share of the distance off gives the distance to 1e-8. */
#define FOOT_PRECISION 1e-4

/* The share of a parameter within which rounding blurs where the curve is. */
#define RESOLUTION (32 * DBL_EPSILON)

/* Enough for bisection alone to reach the spacing of doubles. */
#define MAX_FOOT_STEPS 60

typedef struct
{
  double at;
  BtFrame frame;
  double sag;      /* how far the curve can be from the chord that ends here */
  double distance; /* from the other curve */
} Sample;

/* A part of a track, or a span. */
typedef struct
{
  const BtTrack *track;
  const BtSpan *span;
  GArray *samples;
  double noise;
} Curve;

typedef struct
{
  double at, distance;
} Foot;

static Sample *
samples_of (const Curve *curve)
{
  return (Sample *) curve->samples->data;
}

static BtFrame
frame_at (const Curve *curve, double at, gboolean ending)
{
  BtJet jet;
  double speed;

  if (curve->track)
    return bt_track_frame (curve->track, at, ending);
  jet = bt_span_jet (curve->span, at);
  speed = bt_vec_length (jet.velocity);
  return (BtFrame){ jet.point,
                    speed > 0 ? bt_vec_scale (jet.velocity, 1 / speed)
                              : bt_span_tangent (curve->span, at),
                    speed };
}

static void
add_sample (Curve *curve, double at, BtFrame frame)
{
  Sample sample = { at, frame };

  if (curve->samples->len > 0)
    {
      const BtFrame *before = &samples_of (curve)[curve->samples->len - 1].frame;
      BtVec chord = bt_vec_sub (frame.point, before->point);

      sample.sag = (fabs (bt_vec_cross (chord, before->tangent))
                    + fabs (bt_vec_cross (chord, frame.tangent)))
                   / 2;
    }
  g_array_append_val (curve->samples, sample);
}

static void
sample_track (Curve *curve, double u0, double u1, int least)
{
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (double));
  double from = u0;

  add_sample (curve, u0, frame_at (curve, u0, FALSE));
  bt_track_stops (curve->track, u0, u1, stops);
  for (guint i = 0; i < stops->len; i++)
    {
      double to = g_array_index (stops, double, i);
      int count = (int) ceil (least * fmax ((to - from) / (u1 - u0), 1.0 / stops->len));

      count = MAX (count, SAMPLES_PER_STOP);
      for (int k = 1; k <= count; k++)
        {
          double u = k < count ? from + (to - from) * k / count : to;

          add_sample (curve, u, frame_at (curve, u, TRUE));
        }
      from = to;
    }
}

static gboolean
are_alike (const BtFrame *a, const BtFrame *b)
{
  return bt_vec_dot (a->tangent, b->tangent) > 0
         && fabs (bt_vec_cross (a->tangent, b->tangent)) < MAX_TURN;
}

/* Adds the samples after the last one up to `to`, at least two. */
static void
sample_span_to (Curve *curve, double to, BtFrame end, double least_step)
{
  Sample last = samples_of (curve)[curve->samples->len - 1];
  double at = (last.at + to) / 2;
  BtFrame middle = frame_at (curve, at, FALSE);
  double first = bt_vec_distance (last.frame.point, middle.point),
         second = bt_vec_distance (middle.point, end.point);
  gboolean even = MAX (first, second) <= MAX_IMBALANCE * MIN (first, second)
                  && are_alike (&last.frame, &middle) && are_alike (&middle, &end);

  if (even || !(first + second > least_step)
      || to - last.at <= 4 * DBL_EPSILON * fmax (to, DBL_EPSILON))
    {
      add_sample (curve, at, middle);
      add_sample (curve, to, end);
      return;
    }
  sample_span_to (curve, at, middle, least_step);
  sample_span_to (curve, to, end, least_step);
}

static void
sample_span (Curve *curve, int least, double size)
{
  int steps = least / 2;

  add_sample (curve, 0, frame_at (curve, 0, FALSE));
  for (int i = 1; i <= steps; i++)
    sample_span_to (curve, (double) i / steps, frame_at (curve, (double) i / steps, TRUE),
                    LEAST_STEP * size + 4 * curve->noise);
}

/* The squared distance from the chord that ends at a sample, and the share of it at the foot. */
static inline double
from_chord (const Sample *end, BtVec point, double *share)
{
  BtVec chord = bt_vec_sub (end->frame.point, end[-1].frame.point);
  BtVec arm = bt_vec_sub (point, end[-1].frame.point);
  double along = bt_vec_dot (arm, chord), length = bt_vec_dot (chord, chord);

  *share = along <= 0 ? 0 : along >= length ? 1 : along / length;
  arm = bt_vec_step (arm, chord, -*share);
  return bt_vec_dot (arm, arm);
}

/* How far rounding blurs a parameter; on a short stretch, t is coarser than u. */
static double
blur_at (const Curve *curve, double at)
{
  const BtStretch *stretch;
  double t;

  if (!curve->track)
    return RESOLUTION * at;
  stretch = bt_track_locate (curve->track, at, TRUE, &t);
  return RESOLUTION * fmax (at, fabs (t) / (stretch->t1 - stretch->t0));
}

/* Improves the foot on the step that ends at a sample, by Gauss-Newton steps inside a bracket. */
static void
descend (const Curve *curve, const Sample *end, double share, BtVec point, Foot *foot)
{
  double low = end[-1].at, high = end->at;
  double at = share == 1 ? high : low + share * (high - low), last_step = HUGE_VAL;
  double blur = blur_at (curve, high);

  for (int i = 0; i < MAX_FOOT_STEPS; i++)
    {
      BtFrame frame = frame_at (curve, at, at > end[-1].at);
      BtVec arm = bt_vec_sub (point, frame.point);
      double ahead = bt_vec_dot (arm, frame.tangent), distance = bt_vec_length (arm);
      double next = at + ahead / frame.speed;

      /* Round a near-cusp, neighbouring parameters are far apart; the foot lies between them. */
      if (fabs (ahead) <= blur * frame.speed)
        {
          distance = fabs (bt_vec_cross (arm, frame.tangent));
          ahead = 0;
        }
      if (distance < foot->distance)
        *foot = (Foot){ at, distance };
      *(ahead > 0 ? &low : &high) = at;
      if (!(fabs (ahead) > FOOT_PRECISION * distance + curve->noise / 4) || low >= high)
        return;

      /* The ends are worth one try each, as the foot may lie beyond them. */
      next = CLAMP (next, end[-1].at, end->at);
      if (!(next >= low && next <= high && fabs (next - at) < last_step / 2))
        next = (low + high) / 2;
      if (next == at)
        return;
      last_step = fabs (next - at);
      at = next;
    }
}

static Foot
foot_on (const Curve *curve, BtVec point)
{
  const Sample *samples = samples_of (curve);
  Foot foot = { samples[0].at, bt_vec_distance (point, samples[0].frame.point) };
  double least = HUGE_VAL, nearest_share = 0, share;
  guint nearest = 0;

  for (guint i = 1; i < curve->samples->len; i++)
    {
      double away = from_chord (&samples[i], point, &share);

      if (away < least)
        {
          least = away;
          nearest = i;
          nearest_share = share;
        }
    }
  if (nearest == 0)
    return foot;

  descend (curve, &samples[nearest], nearest_share, point, &foot);
  for (guint i = 1; i < curve->samples->len; i++)
    if (i != nearest
        && from_chord (&samples[i], point, &share) < bt_square (foot.distance + samples[i].sag))
      descend (curve, &samples[i], share, point, &foot);
  return foot;
}

static double
distance_at (double at, gpointer data)
{
  const Curve *pair = data;

  return foot_on (&pair[1], frame_at (&pair[0], at, TRUE).point).distance;
}

static BtPeak
peak_of (const Sample *sample)
{
  return (BtPeak){ sample->at, sample->distance };
}

/* The point of one curve that is farthest from the other. */
static BtPeak
farthest (Curve from, Curve to)
{
  Curve pair[] = { from, to };
  Sample *samples = samples_of (&from);
  int last = from.samples->len - 1;
  BtPeak worst = { samples[0].at, 0 };

  for (int i = 0; i <= last; i++)
    {
      samples[i].distance = foot_on (&to, samples[i].frame.point).distance;
      if (isnan (samples[i].distance))
        return (BtPeak){ samples[i].at, HUGE_VAL };
      if (samples[i].distance > worst.value)
        worst = peak_of (&samples[i]);
    }

  for (int i = 0; i <= last && worst.value > from.noise; i++)
    {
      BtPeak before = peak_of (&samples[MAX (i - 1, 0)]),
             after = peak_of (&samples[MIN (i + 1, last)]);
      BtPeak peak = peak_of (&samples[i]);

      if (peak.value < before.value || peak.value < after.value
          || PEAK_HEADROOM * peak.value < worst.value)
        continue;
      peak = bt_maximize (distance_at, pair, before, peak, after, PEAK_PRECISION);
      if (peak.value > worst.value)
        worst = peak;
    }
  return worst;
}

BtPiece
bt_measure (const BtTrack *track, double u0, double u1, const BtSpan *span)
{
  int least = SAMPLES_PER_LOBE * MIN (span->degree + 2, MAX_LOBES);
  g_autoptr (GArray) on_track = g_array_sized_new (FALSE, FALSE, sizeof (Sample), 2 * least);
  g_autoptr (GArray) on_span = g_array_sized_new (FALSE, FALSE, sizeof (Sample), 2 * least);
  Curve truth = { track, NULL, on_track }, piece = { NULL, span, on_span };
  BtBox box = bt_box_empty ();
  BtPeak there, back;

  sample_track (&truth, u0, u1, least);
  for (guint i = 0; i < on_track->len; i++)
    box = bt_box_add (box, samples_of (&truth)[i].frame.point);
  truth.noise = piece.noise =
      4 * DBL_EPSILON * (bt_box_reach (box) + fabs (track->stretches[0].distance));
  sample_span (&piece, least, bt_box_diagonal (box));

  there = farthest (truth, piece);
  back = farthest (piece, truth);
  if (back.value > there.value)
    there = (BtPeak){ foot_on (&truth, bt_span_point (span, back.x)).at, back.value };
  return (BtPiece){ u0, u1, there.value, there.x, NAN };
}
