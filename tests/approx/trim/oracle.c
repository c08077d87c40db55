/* Finds the region's boundary by sampling the sources and asking the fill rule on both sides, and
 * then compares distances from it with the tracks, on them and at points all over the scene. */
#include "approx/trim/oracle.h"

/* Shares of the tolerance: how far a track may be off, and how flat its polyline is. */
#define ALLOWED_SHARE 0.02
#define SAG_SHARE 0.25

/* With bevels or butt caps, a track may have lines that stand for an evolute. */
#define CORNERED_SHARE 0.12

/* How far beside a source its fill is asked for, as a share of the tolerance. It is well above the
 * width of the cracks that trimming closes. */
#define BESIDE_SHARE 0.01

/* Sampling can miss a speck of the boundary, so a fault only counts if it stays at each density. */
static const int densities[] = { 12, 300, 6000 };

#define NEIGHBOUR_STEP 0.02
#define N_PROBES 150
#define PROBES_PER_STRETCH 3

typedef struct
{
  const Scene *scene;
  gboolean closed, round;
  double distance, tolerance;
  GPtrArray *polylines; /* one for each track */
  GArray *boundary;     /* of BtVec */
  double spacing;       /* the most between two samples of a source */
  double beside;
} Oracle;

static BtVec
normal_at (const BtSpan *span, double t)
{
  return bt_vec_left (bt_span_tangent (span, t));
}

static gboolean
is_filled (const Scene *scene, BtVec point)
{
  for (guint i = 0; i < scene->sources->len; i++)
    {
      const BtSource *source = scene_source (scene, i);
      int winding = 0;

      for (guint k = 0; k < scene->sources->len; k++)
        if (scene_source (scene, k)->group == source->group)
          winding += bt_path_winding (scene_source (scene, k)->path, point);
      if (source->fill_rule == BT_FILL_NONZERO ? winding != 0 : winding % 2 != 0)
        return TRUE;
    }
  return FALSE;
}

static void
sample_span (Oracle *oracle, const BtSpan *span, int density)
{
  BtVec last = bt_span_start (span);

  for (int i = 0; i < density && !bt_span_is_point (span); i++)
    {
      double t = (i + G_SQRT2 - 1) / density;
      BtVec point = bt_span_point (span, t), normal = normal_at (span, t);

      oracle->spacing = MAX (oracle->spacing, bt_vec_distance (last, point));
      if (is_filled (oracle->scene, bt_vec_step (point, normal, oracle->beside))
          != is_filled (oracle->scene, bt_vec_step (point, normal, -oracle->beside)))
        g_array_append_val (oracle->boundary, point);
      last = point;
    }
  oracle->spacing = MAX (oracle->spacing, bt_vec_distance (last, bt_span_end (span)));

  /* Asking beside a curve misses the tip of a horn, where it is thinner than that. */
  if (!bt_span_is_line (span))
    oracle->spacing =
        MAX (oracle->spacing, 2 * sqrt (oracle->beside * bt_span_length (span, 0, 1)));
}

static void
sample_boundary (Oracle *oracle, int density)
{
  g_array_set_size (oracle->boundary, 0);
  oracle->spacing = 0;
  for (guint i = 0; i < oracle->scene->sources->len && oracle->closed; i++)
    {
      const BtPath *path = scene_source (oracle->scene, i)->path;

      for (int k = 0; k < path->n_spans; k++)
        sample_span (oracle, &path->spans[k], density);
    }
}

/* From the boundary, which may be nearer by up to the spacing; or from the open paths. */
static double
distance_from_sources (const Oracle *oracle, BtVec point)
{
  double least = HUGE_VAL, distance;

  for (guint i = 0; i < oracle->boundary->len; i++)
    least = MIN (least, bt_vec_distance (point, g_array_index (oracle->boundary, BtVec, i)));
  for (guint i = 0; i < oracle->scene->sources->len && !oracle->closed; i++)
    {
      bt_path_nearest (scene_source (oracle->scene, i)->path, point, &distance);
      least = MIN (least, distance);
    }
  return least;
}

/* The distance from the tracks, and whether they go round the point an odd number of times. */
static double
distance_from_tracks (const Oracle *oracle, BtVec point, gboolean *inside)
{
  double least = HUGE_VAL;

  *inside = FALSE;
  for (guint i = 0; i < oracle->polylines->len; i++)
    {
      const GArray *line = oracle->polylines->pdata[i];

      for (guint k = scene_track (oracle->scene, i)->closed ? 0 : 1; k < line->len; k++)
        {
          BtVec a = bt_vec_sub (g_array_index (line, BtVec, k ? k - 1 : line->len - 1), point);
          BtVec b = bt_vec_sub (g_array_index (line, BtVec, k), point), way = bt_vec_sub (b, a);
          double t = -bt_vec_dot (a, way) / bt_vec_dot (way, way);
          BtVec foot = bt_vec_lerp (a, b, t > 0 ? MIN (t, 1) : 0);

          least = MIN (least, bt_vec_dot (foot, foot));
          *inside ^= (a.y > 0) != (b.y > 0) && (bt_vec_cross (a, b) > 0) == (b.y > 0);
        }
    }
  return sqrt (least);
}

static char *
fault_at (const char *what, BtVec point)
{
  return g_strdup_printf ("%s at (%.12g, %.12g)", what, point.x, point.y);
}

static char *
check_point_of_track (const Oracle *oracle, BtVec point)
{
  double off = distance_from_sources (oracle, point) - fabs (oracle->distance);
  double allowed = ALLOWED_SHARE * oracle->tolerance;

  if (oracle->round && off < -allowed)
    return fault_at ("too near", point);
  if (oracle->round && off > allowed + oracle->spacing)
    return fault_at ("too far", point);
  return NULL;
}

static char *
check_track (const Oracle *oracle, const BtTrack *track)
{
  char *fault = NULL;

  if (!track->closed && (oracle->closed || oracle->scene->settings.both_sides))
    return fault_at ("an open track", bt_track_point (track, 0));
  if (track->slack > (oracle->round ? ALLOWED_SHARE : CORNERED_SHARE) * oracle->tolerance)
    return fault_at ("much slack", bt_track_point (track, 0));

  for (int i = 0; i < track->n_stretches && !fault; i++)
    {
      const BtStretch *stretch = &track->stretches[i];
      int end = i == 0 ? track->n_stretches : i;
      BtVec start = bt_stretch_point (stretch, stretch->t0);

      if ((i > 0 || track->closed)
          && bt_vec_distance (bt_track_frame (track, end, TRUE).point, start)
                 > track->slack + 1e-14 * bt_vec_length (start))
        return fault_at ("a gap", start);
      if (!(stretch->t0 < stretch->t1))
        return fault_at ("an empty stretch", start);
      for (int k = 0; k < PROBES_PER_STRETCH && !fault; k++)
        fault = check_point_of_track (oracle,
                                      bt_track_point (track, i + (double) k / PROBES_PER_STRETCH));
    }
  return fault;
}

static gboolean
is_in_fan (BtVec point, const BtVec *rim, int n)
{
  for (int i = 1; i < n; i++)
    {
      double turn = bt_vec_cross (rim[i - 1], rim[i]);

      if (fabs (turn) > 1e-9 * bt_vec_dot (rim[i], rim[i])
          && turn * bt_vec_cross (rim[i - 1], point) >= 0
          && turn * bt_vec_cross (point, rim[i]) >= 0
          && turn * bt_vec_cross (bt_vec_sub (rim[i], rim[i - 1]), bt_vec_sub (point, rim[i])) >= 0)
        return TRUE;
    }
  return FALSE;
}

/* The point is given from the corner. */
static gboolean
is_in_join (const BtSettings *settings, BtVec point, BtVec in, BtVec out)
{
  double turn = bt_vec_angle (in, out), side = -copysign (settings->distance, turn);
  BtVec a = bt_vec_scale (bt_vec_left (in), side), b = bt_vec_scale (bt_vec_left (out), side);
  BtVec tip = bt_vec_step (a, in, fabs (side * tan (turn / 2)));

  if (settings->join == BT_JOIN_ROUND)
    return bt_vec_length (point) < fabs (side) && bt_vec_dot (point, in) >= 0
           && bt_vec_dot (point, out) <= 0;
  if (settings->join == BT_JOIN_MITER && bt_vec_length (tip) <= settings->miter_limit * fabs (side))
    return is_in_fan (point, (BtVec[]){ a, tip, b }, 3);
  return is_in_fan (point, (BtVec[]){ a, b }, 2);
}

/* The point is given in the frame of the direction in which the path ends. */
static gboolean
is_in_cap (const BtSettings *settings, BtVec point)
{
  double size =
      settings->cap == BT_CAP_ROUND ? bt_vec_length (point) : MAX (point.x, fabs (point.y));

  return settings->cap != BT_CAP_BUTT && point.x >= 0 && size < fabs (settings->distance);
}

/* A polyline sweeps a rectangle for each side, a wedge for each corner, and two caps. */
static gboolean
is_in_stroke (const BtSettings *settings, const BtPath *path, BtVec point)
{
  for (int i = 0; i < path->n_spans; i++)
    {
      const BtSpan *span = &path->spans[i];
      BtVec way = bt_span_tangent (span, 0), from_end = bt_vec_sub (point, bt_span_end (span));
      BtVec head = bt_vec_in_frame (bt_vec_sub (bt_span_start (span), point), way);
      BtVec tail = bt_vec_in_frame (from_end, way);

      if ((head.x <= 0 && tail.x <= 0 && fabs (tail.y) < fabs (settings->distance))
          || (i == 0 && is_in_cap (settings, head))
          || (i + 1 < path->n_spans
                  ? is_in_join (settings, from_end, way, bt_span_tangent (span + 1, 0))
                  : is_in_cap (settings, tail)))
        return TRUE;
    }
  return FALSE;
}

/* A simple polygon sweeps the rectangles and wedges on one side. */
static gboolean
is_in_rim (const BtSettings *settings, const BtPath *path, BtVec point)
{
  double left = bt_path_area (path) > 0 ? -settings->distance : settings->distance;

  for (int i = 0; i < path->n_spans; i++)
    {
      const BtSpan *span = &path->spans[i];
      BtVec way = bt_span_tangent (span, 0), from_end = bt_vec_sub (point, bt_span_end (span));
      BtVec next = bt_span_tangent (&path->spans[(i + 1) % path->n_spans], 0);
      BtVec tail = bt_vec_in_frame (from_end, way);

      if ((tail.x <= 0 && -tail.x <= bt_span_length (span, 0, 1) && tail.y / left >= 0
           && tail.y / left < 1)
          || (bt_vec_cross (way, next) * left < 0 && is_in_join (settings, from_end, way, next)))
        return TRUE;
    }
  return FALSE;
}

static gboolean
is_polyline (const BtPath *path)
{
  for (int i = 0; i < path->n_spans; i++)
    if (!bt_span_is_line (&path->spans[i]) || bt_span_is_point (&path->spans[i]))
      return FALSE;
  return TRUE;
}

/* Whether the point is swept for sure (1), for sure not (-1), or too close to call (0). */
static int
judge_sweep (const Oracle *oracle, BtVec point)
{
  const BtSettings *settings = &oracle->scene->settings;
  const BtPath *path = scene_source (oracle->scene, 0)->path;
  double reach = fabs (oracle->distance), distance = distance_from_sources (oracle, point);

  if (oracle->round)
    return (distance < reach) - (distance - oracle->spacing > reach);
  if (oracle->scene->sources->len == 1 && is_polyline (path) && !path->closed)
    return is_in_stroke (settings, path, point) ? 1 : -1;
  if (scene_source (oracle->scene, 0)->fill_rule == BT_FILL_NESTING && path->closed)
    return is_in_rim (settings, path, point) ? 1 : -1;
  if (distance - oracle->spacing
      > reach * (settings->join == BT_JOIN_MITER ? settings->miter_limit : G_SQRT2))
    return -1;
  if (!oracle->closed)
    {
      BtPlace foot = bt_path_nearest (path, point, &distance);
      BtJet jet = bt_span_jet (&path->spans[foot.span], foot.t);
      gboolean at_cusp = bt_vec_length (jet.velocity) < 0.01 * bt_vec_length (jet.acceleration);

      return distance < reach && foot.t > 0.01 && foot.t < 0.99 && !at_cusp;
    }
  return is_filled (oracle->scene, point) == (oracle->distance > 0);
}

static char *
check_region_at (const Oracle *oracle, BtVec point)
{
  gboolean inside, expected, growing = !oracle->closed || oracle->distance > 0;
  int swept = judge_sweep (oracle, point);

  if (swept == 0 || distance_from_tracks (oracle, point, &inside) < oracle->tolerance)
    return NULL;
  expected = swept > 0 ? growing : oracle->closed && is_filled (oracle->scene, point);
  return inside == expected ? NULL
                            : fault_at (inside ? "wrongly inside" : "wrongly outside", point);
}

/* A point of the raw offset belongs to the result if it would at a greater distance too. So must
 * its neighbours, as rounding hides where one curve leaves another that it hugs. */
static char *
check_side_at (const Oracle *oracle, const BtSpan *span, double t)
{
  double beyond = oracle->distance + copysign (oracle->tolerance, oracle->distance);
  BtVec point = bt_vec_step (bt_span_point (span, t), normal_at (span, t), oracle->distance);
  gboolean inside;

  for (int i = -1; i <= 1; i++)
    {
      double near = CLAMP (t + i * NEIGHBOUR_STEP, 0, 1);
      BtVec outer = bt_vec_step (bt_span_point (span, near), normal_at (span, near), beyond);

      if (distance_from_sources (oracle, outer) < fabs (beyond) - 1e-6 * oracle->tolerance)
        return NULL;
    }
  if (distance_from_tracks (oracle, point, &inside) > oracle->tolerance)
    return fault_at ("a missing part", point);
  return NULL;
}

/* Half of the probes lie close to the raw offset, where a fault is likeliest. */
static char *
check_probe (const Oracle *oracle, GRand *rand)
{
  const Scene *scene = oracle->scene;
  const BtPath *path = scene_source (scene, g_rand_int_range (rand, 0, scene->sources->len))->path;
  const BtSpan *span = &path->spans[g_rand_int_range (rand, 0, path->n_spans)];
  double t = g_rand_double (rand), reach = fabs (oracle->distance);
  BtVec foot = bt_span_point (span, t), normal = normal_at (span, t);

  if (bt_span_is_point (span))
    return NULL;
  if (!oracle->closed && !scene->settings.both_sides)
    return check_side_at (oracle, span, t);
  if (g_rand_boolean (rand))
    reach = g_rand_double (rand) * (2 * reach + bt_vec_length (bt_box_size (path->hull)) / 4);
  else
    reach += g_rand_double_range (rand, -4, 4) * oracle->tolerance;
  if (g_rand_int_range (rand, 0, 3) == 0)
    return check_region_at (oracle,
                            bt_vec_add (bt_span_start (span), bt_vec_polar (reach, 2 * G_PI * t)));
  return check_region_at (oracle,
                          bt_vec_step (foot, normal, g_rand_boolean (rand) ? reach : -reach));
}

static char *
check_all (const Oracle *oracle)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  char *fault = NULL;

  for (guint i = 0; i < oracle->scene->tracks->len && !fault; i++)
    fault = check_track (oracle, scene_track (oracle->scene, i));
  for (int i = 0; i < N_PROBES && !fault; i++)
    fault = check_probe (oracle, rand);
  return fault;
}

char *
oracle_find_fault (const Scene *scene)
{
  const BtSettings *settings = &scene->settings;
  g_autoptr (GPtrArray) polylines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GArray) boundary = g_array_new (FALSE, FALSE, sizeof (BtVec));
  Oracle oracle = { .scene = scene,
                    .closed = scene_source (scene, 0)->path->closed,
                    .round = settings->join == BT_JOIN_ROUND && settings->cap == BT_CAP_ROUND,
                    .distance = settings->distance,
                    .tolerance = settings->tolerance,
                    .polylines = polylines,
                    .boundary = boundary,
                    .beside = BESIDE_SHARE * settings->tolerance };
  char *fault = NULL;

  for (guint i = 0; i < scene->tracks->len; i++)
    g_ptr_array_add (polylines,
                     track_polyline (scene_track (scene, i), SAG_SHARE * settings->tolerance));
  for (guint i = 0; i < (oracle.closed ? G_N_ELEMENTS (densities) : 1) && (i == 0 || fault); i++)
    {
      g_free (fault);
      sample_boundary (&oracle, densities[i]);
      fault = check_all (&oracle);
    }
  return fault;
}
