/* Overlays the sources themselves, and makes paths of the loops that bound their fill. */
#include "approx/trim/boundary.h"

#include "approx/trace.h"
#include "approx/trim/fill.h"
#include "approx/trim/link.h"

/* The span of a stretch, made to start at a point. A handle that lies on its start stays there. */
static BtSpan
span_from (const BtStretch *stretch, BtVec start, BtArena *arena)
{
  int n = stretch->span.degree + 1;
  BtVec *points = bt_arena_array (arena, BtVec, n);
  BtSpan span = bt_span_part (&stretch->span, stretch->t0, stretch->t1, points,
                              stretch->span.weights ? bt_arena_array (arena, double, n) : NULL);
  BtVec old = points[0];

  for (int i = 0; i < n - 1 && bt_vec_equal (points[i], old); i++)
    points[i] = start;
  return span;
}

static BtPath
path_of (const BtTrack *track, BtArena *arena)
{
  int n = track->n_stretches;
  BtSpan *spans = bt_arena_array (arena, BtSpan, n);
  const BtStretch *last = &track->stretches[n - 1];
  BtVec end = bt_stretch_point (last, last->t1);
  BtBox hull = bt_box_empty ();

  for (int i = 0; i < n; i++)
    {
      spans[i] = span_from (&track->stretches[i], end, arena);
      end = bt_span_end (&spans[i]);
      hull = bt_box_union (hull, bt_span_hull (&spans[i]));
    }
  return (BtPath){ .closed = TRUE, .n_spans = n, .spans = spans, .hull = hull };
}

static gboolean
add_outline (BtLoop *loop, const BtSource *sources, const BtPrecision *precision, BtArena *arena,
             GArray *outlines, GError **error)
{
  BtOutline outline = { .side = bt_loop_follow_strands (loop) ? -1 : 1, .slack = loop->slack };
  BtTrack track;

  outline.source = bt_loop_part_stretch (&loop->parts[0])->source;
  if (loop->whole)
    outline.path = *sources[outline.source].path;
  else
    {
      if (!bt_link_parts (loop->parts, loop->n_parts, TRUE, loop->slack, precision, arena, &track,
                          error))
        return FALSE;
      outline.path = path_of (&track, arena);
      outline.slack = track.slack;
    }
  g_array_append_val (outlines, outline);
  return TRUE;
}

gboolean
bt_find_boundary (const BtSource *sources, const int *members, int n_members,
                  const BtPrecision *precision, BtArena *arena, GArray *outlines, GError **error)
{
  g_autofree BtStrand *strands = g_new (BtStrand, n_members);
  g_autofree BtFillRule *rules = NULL;
  g_autoptr (BtStrandOverlay) overlay = NULL;

  for (int i = 0; i < n_members; i++)
    {
      BtTraceOptions options = { .tolerance = precision->tolerance, .source = members[i] };

      strands[i] = (BtStrand){ bt_trace (sources[members[i]].path, &options, arena), .weight = 1 };
    }
  rules = bt_fill_assign_keys (sources, members, strands, n_members);
  overlay =
      bt_strand_overlay_new (strands, n_members, bt_fill_by_rules, rules, precision, NULL, error);
  if (!overlay)
    return FALSE;

  for (guint i = 0; i < overlay->loops->len; i++)
    if (!add_outline (&g_array_index (overlay->loops, BtLoop, i), sources, precision, arena,
                      outlines, error))
      return FALSE;
  return TRUE;
}
