/* From strands to loops: flatten, snap, fill the faces, walk their border, refine its cuts. */
#include "approx/trim/overlay.h"

#include "approx/trim/border.h"
#include "approx/trim/slivers.h"
#include "approx/trim/snap.h"

/* In radii: a part that stays this near the end of the one before it isn't worth a piece. A
 * stand-in may show for somewhat longer, where it crosses a curve that snapping has moved. */
#define SLIVER_REACH 2
#define STAND_IN_REACH 5

typedef struct
{
  BtStrandOverlay *overlay;
  const BtPrecision *precision;
  int first_part; /* of the current loop */
  BtVec end;      /* of its last part */
} Collector;

static gboolean
is_sliver (const BtLoopPart *part, BtVec centre, double radius)
{
  BtStretch stretch = *bt_loop_part_stretch (part);

  stretch.t0 = part->t0;
  stretch.t1 = part->t1;
  return part->t0 >= part->t1
         || bt_stretch_is_within (&stretch, centre,
                                  radius * (stretch.backward ? STAND_IN_REACH : SLIVER_REACH));
}

static void
add_parts (Collector *collector, const BtRun *run)
{
  GArray *parts = collector->overlay->parts;

  for (int i = 0; i <= run->high.index - run->low.index; i++)
    {
      int index = run->against ? run->high.index - i : run->low.index + i;
      const BtStretch *stretch = bt_strand_stretch (run->strand, index);
      BtLoopPart part = { run->strand, bt_strand_wrap (run->strand, index),
                          index == run->low.index ? run->low.t : stretch->t0,
                          index == run->high.index ? run->high.t : stretch->t1, run->against };

      if ((int) parts->len == collector->first_part && i == 0)
        collector->end = bt_loop_part_start (&part);
      if (is_sliver (&part, collector->end, collector->precision->radius))
        continue;
      collector->end = bt_loop_part_end (&part);
      g_array_append_val (parts, part);
    }
}

static void
add_loop (BtRun *runs, int n_runs, gboolean whole, gboolean merged, gpointer data)
{
  Collector *collector = data;
  BtLoop loop = { .slack = merged ? collector->precision->radius : 0 };

  for (int i = 0; i < n_runs && !whole; i++)
    bt_run_meet (&runs[i], &runs[(i + 1) % n_runs], collector->precision);

  collector->first_part = collector->overlay->parts->len;
  for (int i = 0; i < n_runs; i++)
    add_parts (collector, &runs[i]);
  loop.n_parts = collector->overlay->parts->len - collector->first_part;
  loop.whole = whole && loop.n_parts == runs[0].strand->track.n_stretches;
  if (loop.n_parts > 0)
    g_array_append_val (collector->overlay->loops, loop);
}

static BtStrandOverlay *
collect (const BtGraph *graph)
{
  BtStrandOverlay *overlay = g_new (BtStrandOverlay, 1);
  Collector collector = { overlay, &graph->mesh->precision };
  int first = 0;

  overlay->parts = g_array_new (FALSE, FALSE, sizeof (BtLoopPart));
  overlay->loops = g_array_new (FALSE, FALSE, sizeof (BtLoop));
  bt_graph_walk_border (graph, add_loop, &collector);
  for (guint i = 0; i < overlay->loops->len; i++)
    {
      BtLoop *loop = &g_array_index (overlay->loops, BtLoop, i);

      loop->parts = &g_array_index (overlay->parts, BtLoopPart, first);
      first += loop->n_parts;
    }
  return overlay;
}

BtStrandOverlay *
bt_strand_overlay_new (const BtStrand *strands, int n_strands, BtFill fill, gconstpointer data,
                       const BtPrecision *precision, BtGauge *gauge, GError **error)
{
  g_autoptr (BtMesh) mesh = bt_mesh_new (strands, n_strands, precision, gauge, error);
  g_autoptr (BtGraph) graph = NULL;

  if (!mesh || !bt_mesh_snap (mesh, error))
    return NULL;
  graph = bt_graph_new (mesh);
  fill (graph, data);
  bt_graph_absorb_slivers (graph);
  return collect (graph);
}

void
bt_strand_overlay_free (BtStrandOverlay *overlay)
{
  g_array_unref (overlay->parts);
  g_array_unref (overlay->loops);
  g_free (overlay);
}
