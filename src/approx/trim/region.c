/* Traces the offset of each source. */
#include "approx/trim/region.h"

#include "approx/trim/sides.h"

gboolean
bt_region_offset (const BtSource *sources, int n_sources, const BtSettings *settings,
                  double distance, const BtContext *context, BtArena *arena, GArray *tracks,
                  GArray *discarded, GError **error)
{
  g_autofree int *sides = g_new (int, n_sources);

  bt_outward_sides (sources, n_sources, sides);
  for (int i = 0; i < n_sources; i++)
    {
      BtTraceOptions options = { sides[i] * distance, settings->tolerance,   i,
                                 settings->join,      settings->miter_limit, settings->both_sides,
                                 settings->cap };
      BtTrack track = bt_trace (sources[i].path, &options, arena);

      g_array_append_val (tracks, track);
    }
  return TRUE;
}
