/* Gathers the true curves of a request. */
#include "approx/assembly.h"

#include <glib/gi18n.h>

#include "approx/method.h"
#include "approx/trim/region.h"
#include "geom/limits.h"

static void
truth_clear (gpointer data)
{
  BtTruth *truth = data;

  bt_arena_free (truth->arena);
  g_ptr_array_unref (truth->paths);
  g_array_unref (truth->tracks);
  g_array_unref (truth->passes);
  g_array_unref (truth->discarded);
}

void
bt_truth_unref (BtTruth *truth)
{
  g_atomic_rc_box_release_full (truth, truth_clear);
}

/* What is left of a path whose track is empty: the point that it is, or for an offset the centre
 * that it has shrunk to. A point has no side to offset to, so that stays empty. */
static BtTrack
collapsed (const BtPath *path, int source, gboolean offset, BtArena *arena)
{
  BtVec ends[] = { bt_path_start (path), bt_path_start (path) };
  BtStretch stretch = { .t1 = 1, .joint = BT_JOINT_CORNER, .source = source };

  for (int i = 0; offset && i < path->n_spans; i++)
    {
      const BtSpan *span = &path->spans[i];
      double curvature = bt_span_is_point (span) ? 0 : bt_span_curvature (span, 0.5);

      if (curvature != 0)
        {
          ends[0] = ends[1] = bt_vec_step (
              bt_span_point (span, 0.5), bt_vec_left (bt_span_tangent (span, 0.5)), 1 / curvature);
          offset = FALSE;
        }
    }
  stretch.span = (BtSpan){ 1, bt_arena_copy (arena, ends, sizeof ends) };
  return (BtTrack){ bt_arena_copy (arena, &stretch, sizeof stretch), offset ? 0 : 1, path->closed };
}

/* The tracks from `first` on are one for each source, or else none is empty. */
static void
settle_empty_tracks (BtTruth *truth, guint first, gboolean offset)
{
  guint kept = first;

  for (guint i = first; i < truth->tracks->len; i++)
    {
      BtTrack track = g_array_index (truth->tracks, BtTrack, i);

      if (track.n_stretches == 0)
        track = collapsed (truth->paths->pdata[i - first], i - first, offset, truth->arena);
      if (track.n_stretches > 0)
        g_array_index (truth->tracks, BtTrack, kept++) = track;
    }
  g_array_set_size (truth->tracks, kept);
}

static gboolean
offset_passes (BtTruth *truth, const BtSource *sources, int n_sources, const BtSettings *settings,
               const BtContext *context, GError **error)
{
  gint64 n_stretches = 0;

  for (int pass = 0; pass < settings->passes; pass++)
    {
      double distance = bt_settings_distance (settings, pass);
      guint first = truth->tracks->len;

      if (!bt_region_offset (sources, n_sources, settings, distance, context, truth->arena,
                             truth->tracks, context->keep_discarded ? truth->discarded : NULL,
                             error))
        return FALSE;
      if (settings->raw)
        settle_empty_tracks (truth, first, distance != 0);

      /* A pocket that is cleared stays so. */
      if (truth->tracks->len == first)
        break;
      for (guint i = first; i < truth->tracks->len; i++)
        {
          n_stretches += g_array_index (truth->tracks, BtTrack, i).n_stretches;
          g_array_append_val (truth->passes, pass);
        }
      if (n_stretches > BT_MAX_PIECES)
        return bt_fail (error, BT_ERROR_LIMIT,
                        _ ("The offset would have more than the limit of %d pieces"),
                        BT_MAX_PIECES);
    }
  return TRUE;
}

BtTruth *
bt_truth_new (const BtSource *sources, int n_sources, const BtSettings *settings,
              const BtContext *context, GError **error)
{
  g_autoptr (BtTruth) truth = g_atomic_rc_box_new (BtTruth);

  truth->arena = bt_arena_new ();
  truth->paths = bt_path_array_new ();
  truth->tracks = g_array_sized_new (FALSE, FALSE, sizeof (BtTrack), n_sources);
  truth->passes = g_array_new (FALSE, FALSE, sizeof (int));
  truth->discarded = g_array_new (FALSE, FALSE, sizeof (BtTrack));
  for (int i = 0; i < n_sources; i++)
    g_ptr_array_add (truth->paths, bt_path_ref (sources[i].path));

  if (settings->method->job == BT_JOB_OFFSET)
    return offset_passes (truth, sources, n_sources, settings, context, error)
               ? g_steal_pointer (&truth)
               : NULL;

  for (int i = 0; i < n_sources; i++)
    {
      BtTrack track = bt_trace (sources[i].path,
                                &(BtTraceOptions){ .tolerance = settings->tolerance, .source = i },
                                truth->arena);

      g_array_append_val (truth->tracks, track);
    }
  settle_empty_tracks (truth, 0, FALSE);
  return g_steal_pointer (&truth);
}
