/* Offsets cluster by cluster, and tries a cluster again with another snapping radius if its result
 * doesn't pass the checks. docs/offsets.md describes the whole scheme. */
#include "approx/trim/region.h"

#include "approx/trim/cluster.h"
#include "approx/trim/offset.h"
#include "approx/trim/sides.h"
#include "geom/limits.h"

#include <float.h>

/* The snapping radius is the least of these shares: of the tolerance, which it comes out of; of the
 * cluster's size, so that a coarse tolerance loses no hairline; and of the smallest path's size. */
#define TOLERANCE_SHARE 1e-3
#define CLUSTER_SHARE 1e-6
#define PATH_SHARE 1e-2

/* The rounding in a point of an offset, as a share of the largest coordinate. */
#define NOISE_SHARE (4 * DBL_EPSILON)

/* Far below any tolerance, and far above the lengths whose powers underflow. */
#define LEAST_NOISE 1e-60

/* The least radius, in units of that rounding. */
#define LEAST_RADIUS 8

/* The share of the tolerance past which slack leaves the methods too little. */
#define MAX_SLACK_SHARE 0.25

/* Clusters are handed to the cores in batches of about this many spans. */
#define BATCH_SPANS 256

/* What is degenerate at one radius is plain at another. Every other attempt does
 * without pruning. */
static const double radius_factors[] = { 1, 0.31, 3.3, 0.09, 11 };

typedef struct
{
  int first_cluster, end_cluster;
  BtTrimming trimming;
  GError *error;
} Batch;

typedef struct
{
  const BtSource *sources;
  const BtClusters *clusters;
  Batch *batches;
} Work;

static double
extent_of (BtBox box)
{
  return MAX (bt_box_size (box).x, bt_box_size (box).y);
}

static void
set_precision (BtTrimming *trimming, const BtSource *sources, const int *members, int n_members,
               double factor)
{
  BtPrecision *precision = &trimming->precision;
  double radius = TOLERANCE_SHARE * trimming->settings->tolerance;
  BtBox all = bt_box_empty ();

  for (int i = 0; i < n_members; i++)
    {
      BtBox hull = sources[members[i]].path->hull;

      all = bt_box_union (all, hull);
      if (extent_of (hull) > 0)
        radius = MIN (radius, PATH_SHARE * extent_of (hull));
    }
  radius = MIN (radius, CLUSTER_SHARE * extent_of (all));
  precision->noise =
      MAX (NOISE_SHARE * (bt_box_reach (all) + fabs (trimming->distance)), LEAST_NOISE);
  precision->radius = MAX (factor * radius, LEAST_RADIUS * precision->noise * (1 + factor) / 2);
  precision->tolerance = MIN (trimming->settings->tolerance, precision->radius / TOLERANCE_SHARE);
}

static gboolean
check_slack (const BtTrimming *trimming, guint first, GError **error)
{
  for (guint i = first; i < trimming->tracks->len; i++)
    {
      const BtTrack *track = &g_array_index (trimming->tracks, BtTrack, i);

      if (!(track->slack <= MAX_SLACK_SHARE * trimming->settings->tolerance))
        return bt_trim_fail (bt_track_point (track, 0), error);
    }
  return TRUE;
}

static gboolean
attempt (const BtTrimming *trimming, const BtSource *sources, const int *members, int n_members,
         GError **error)
{
  g_autoptr (GArray) outlines = g_array_new (FALSE, FALSE, sizeof (BtOutline));
  guint first = trimming->tracks->len;

  if (!sources[members[0]].path->closed)
    for (int i = 0; i < n_members; i++)
      {
        BtOutline outline = { *sources[members[i]].path, members[i] };

        g_array_append_val (outlines, outline);
      }
  else if (!bt_find_boundary (sources, members, n_members, &trimming->precision, trimming->arena,
                              outlines, error))
    return FALSE;
  return bt_trim_offset (trimming, (BtOutline *) outlines->data, outlines->len, error)
         && check_slack (trimming, first, error);
}

static gboolean
trim_cluster (BtTrimming *trimming, const BtSource *sources, const int *members, int n_members,
              GError **error)
{
  guint n_tracks = trimming->tracks->len;
  guint n_discarded = trimming->discarded ? trimming->discarded->len : 0;
  g_autoptr (GError) failure = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (radius_factors); i++)
    {
      g_clear_error (&failure);
      set_precision (trimming, sources, members, n_members, radius_factors[i]);
      trimming->may_prune = i % 2 == 0;
      if (attempt (trimming, sources, members, n_members, &failure))
        return TRUE;
      if (!g_error_matches (failure, BT_ERROR, BT_ERROR_TOLERANCE))
        break;
      g_array_set_size (trimming->tracks, n_tracks);
      if (trimming->discarded)
        g_array_set_size (trimming->discarded, n_discarded);
    }
  g_propagate_error (error, g_steal_pointer (&failure));
  return FALSE;
}

static void
trim_batch (int index, gpointer data)
{
  const Work *work = data;
  const BtClusters *clusters = work->clusters;
  Batch *batch = &work->batches[index];

  for (int i = batch->first_cluster; i < batch->end_cluster && !batch->error; i++)
    trim_cluster (&batch->trimming, work->sources, clusters->members + clusters->first[i],
                  clusters->first[i + 1] - clusters->first[i], &batch->error);
}

/* Each batch gets an arena and arrays of its own, like those of `whole`. */
static GArray *
make_batches (const BtSource *sources, const BtClusters *clusters, const BtTrimming *whole)
{
  GArray *batches = g_array_new (FALSE, FALSE, sizeof (Batch));

  for (int next = 0; next < clusters->n_clusters;)
    {
      Batch batch = { .first_cluster = next, .trimming = *whole };

      for (int n_spans = 0; next < clusters->n_clusters && n_spans < BATCH_SPANS; next++)
        for (int i = clusters->first[next]; i < clusters->first[next + 1]; i++)
          n_spans += sources[clusters->members[i]].path->n_spans;
      batch.end_cluster = next;
      batch.trimming.arena = bt_arena_new ();
      batch.trimming.tracks = g_array_new (FALSE, FALSE, sizeof (BtTrack));
      if (whole->discarded)
        batch.trimming.discarded = g_array_new (FALSE, FALSE, sizeof (BtTrack));
      g_array_append_val (batches, batch);
    }
  return batches;
}

static void
move_tracks (GArray *from, GArray *to)
{
  if (from)
    {
      g_array_append_vals (to, from->data, from->len);
      g_array_unref (from);
    }
}

static gboolean
trim_all (const BtSource *sources, int n_sources, const BtTrimming *whole, const BtContext *context,
          GError **error)
{
  g_autoptr (BtClusters) clusters =
      bt_clusters_new (sources, n_sources, whole->settings, whole->distance);
  g_autoptr (GArray) batches = make_batches (sources, clusters, whole);
  Work work = { sources, clusters, (Batch *) batches->data };
  gboolean ok;

  bt_context_for_each (context, batches->len, trim_batch, &work);
  ok = !g_cancellable_set_error_if_cancelled (context->cancellable, error);
  for (guint i = 0; i < batches->len; i++)
    {
      Batch *batch = &work.batches[i];

      bt_arena_adopt (whole->arena, batch->trimming.arena);
      move_tracks (batch->trimming.tracks, whole->tracks);
      move_tracks (batch->trimming.discarded, whole->discarded);
      if (ok && batch->error)
        {
          g_propagate_error (error, g_steal_pointer (&batch->error));
          ok = FALSE;
        }
      g_clear_error (&batch->error);
    }
  return ok;
}

static void
trace_all (const BtSource *sources, int n_sources, const BtTrimming *whole)
{
  const BtSettings *settings = whole->settings;
  g_autofree int *sides = g_new (int, n_sources);

  bt_outward_sides (sources, n_sources, sides);
  for (int i = 0; i < n_sources; i++)
    {
      BtTraceOptions options = { .distance = sides[i] * whole->distance,
                                 .tolerance = settings->tolerance,
                                 .source = i,
                                 .join = settings->join,
                                 .miter_limit = settings->miter_limit,
                                 .both_sides = settings->both_sides,
                                 .cap = settings->cap };
      BtTrack track = bt_trace (sources[i].path, &options, whole->arena);

      g_array_append_val (whole->tracks, track);
    }
}

gboolean
bt_region_offset (const BtSource *sources, int n_sources, const BtSettings *settings,
                  double distance, const BtContext *context, BtArena *arena, GArray *tracks,
                  GArray *discarded, GError **error)
{
  BtTrimming whole = { settings, distance, { .cancellable = context->cancellable },
                       arena,    tracks,   discarded };

  if (!settings->raw)
    return trim_all (sources, n_sources, &whole, context, error);
  trace_all (sources, n_sources, &whole);
  return TRUE;
}
