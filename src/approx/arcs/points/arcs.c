/* Follows a side with arcs: its leads are the gates of a corridor. Where the search fails the side
 * is split at a pose of the guide, down to a biarc between neighbours. */
#include "approx/arcs/corridor.h"
#include "approx/arcs/points/side.h"

/* Gates are a little narrower than their discs, as the search's arcs graze them. */
#define GATE_SHARE 0.995

/* A split leaves at least this share of the leads on either side, which bounds the depth. */
#define LEAST_SPLIT (1.0 / 16)

/* How much longer than the guide its arcs may be. */
#define MAX_DETOUR 1.25

typedef struct
{
  const BtLead *leads;
  const BtGate *gates;
  BtCorridor *corridor;
  GArray *bows; /* BtBow, of the part being tried */
  BtBuilder *builder;
} Drawer;

static gboolean
touches (const BtBow *bow, const BtLead *lead)
{
  BtSpan arc = bt_bow_span (bow);

  return bt_vec_distance (bt_span_point (&arc, bt_arc_nearest (&arc, lead->target)), lead->target)
         <= lead->radius;
}

/* The first lead between two others that the bows miss when they take the leads in turn, or -1. */
static int
first_missed (const Drawer *drawer, int first, int last)
{
  guint bow = 0;

  for (int i = first + 1; i < last; i++)
    while (!touches (&g_array_index (drawer->bows, BtBow, bow), &drawer->leads[i]))
      if (++bow == drawer->bows->len)
        return i;
  return -1;
}

/* Sets the bows to a chain through the joints. Without joints that is one arc if one will do, and
 * else the biarc with equal chords. */
static gboolean
chain (Drawer *drawer, BtPose pose, const BtWaypoint *joints, int n_joints, BtPose end)
{
  BtBow bows[2];
  int n_bows = 2;

  g_array_set_size (drawer->bows, 0);
  for (int i = 0; i < n_joints - 1; i++)
    {
      bows[0] = bt_pose_advance (&pose, joints[i].point);
      g_array_append_val (drawer->bows, bows[0]);
    }

  if (bt_poses_share_arc (pose, end))
    {
      bows[0] = bt_pose_advance (&pose, end.point);
      n_bows = 1;
    }
  else if (!bt_biarc (pose, end, n_joints > 0 ? &joints[n_joints - 1].point : NULL, bows))
    return FALSE;
  g_array_append_vals (drawer->bows, bows, n_bows);
  return TRUE;
}

/* Whether bows make a detour between two leads, which touching the leads doesn't rule out. */
static gboolean
is_detour (const BtBow *bows, guint n_bows, const BtLead *first, const BtLead *last)
{
  double length = 0;
  double guide = first->radius;

  for (const BtLead *lead = first; lead < last; lead++)
    guide += bt_vec_distance (lead[0].pose.point, lead[1].pose.point);
  for (guint i = 0; i < n_bows; i++)
    {
      BtSpan arc = bt_bow_span (&bows[i]);

      length += bt_arc_length (&arc);
    }
  return !(length <= MAX_DETOUR * guide);
}

static gboolean
strays (const Drawer *drawer, int first, int last)
{
  return is_detour (&g_array_index (drawer->bows, BtBow, 0), drawer->bows->len,
                    &drawer->leads[first], &drawer->leads[last]);
}

/* Sets the bows between two leads. Returns -1, or the lead at which that failed. */
static int
find_bows (Drawer *drawer, int first, int last)
{
  BtPose start = drawer->leads[first].pose, end = drawer->leads[last].pose;
  const BtWaypoint *joints;
  int n_joints, stuck;

  if (chain (drawer, start, NULL, 0, end) && !strays (drawer, first, last)
      && first_missed (drawer, first, last) < 0)
    return -1;

  if (last == first + 1)
    {
      /* Tangents that point back the way they came: a kink is better than a wide loop. */
      BtBow line = { { start.point, end.point }, 0 };

      g_array_set_size (drawer->bows, 0);
      g_array_append_vals (drawer->bows, &line, !bt_vec_equal (start.point, end.point));
      return -1;
    }

  joints = bt_corridor_search (drawer->corridor, &drawer->gates[first], last - first + 1, start,
                               end, &n_joints, &stuck);
  if (!joints)
    return first + stuck;
  if (!chain (drawer, start, joints, n_joints, end) || strays (drawer, first, last))
    return last;
  return first_missed (drawer, first, last);
}

static void
draw_between (Drawer *drawer, int first, int last)
{
  int failed = find_bows (drawer, first, last);

  if (failed >= 0)
    {
      int margin = (int) ceil (LEAST_SPLIT * (last - first));
      int middle = CLAMP (failed, first + margin, last - margin);

      draw_between (drawer, first, middle);
      draw_between (drawer, middle, last);
      return;
    }

  for (guint i = 0; i < drawer->bows->len; i++)
    {
      const BtBow *bow = &g_array_index (drawer->bows, BtBow, i);

      bt_builder_arc_to (drawer->builder, bow->ends[1], bow->bulge);
    }
}

gboolean
bt_side_follows (const BtListSide *side, const BtBow *bow)
{
  BtSpan arc = bt_bow_span (bow);
  double length = bt_arc_length (&arc);
  double farthest = 0;

  for (int i = 0; i < side->n_leads; i++)
    {
      const BtLead *lead = &side->leads[i];
      double along = length * bt_arc_nearest (&arc, lead->target);

      if (!touches (bow, lead) || along < farthest - 2 * lead->radius)
        return FALSE;
      farthest = MAX (farthest, along);
    }
  return TRUE;
}

/* Draws a side with free ends as one arc, if one will do. */
static gboolean
draw_single (const BtListSide *side, BtBuilder *builder)
{
  BtBow bow = { { side->leads[0].target, side->leads[side->n_leads - 1].target }, 0 };

  if (!side->free_start || !side->free_end || bt_vec_equal (bow.ends[0], bow.ends[1]))
    return FALSE;

  bow.bulge =
      bt_bulge_through (bow.ends[0], side->leads[side->n_leads / 2].pose.point, bow.ends[1]);
  if (is_detour (&bow, 1, side->leads, &side->leads[side->n_leads - 1])
      || !bt_side_follows (side, &bow))
    return FALSE;
  bt_builder_arc_to (builder, bow.ends[1], bow.bulge);
  return TRUE;
}

void
bt_side_draw_arcs (const BtListSide *side, BtBuilder *builder)
{
  g_autofree BtGate *gates = g_new (BtGate, side->n_leads);
  g_autoptr (BtCorridor) corridor = bt_corridor_new ();
  g_autoptr (GArray) bows = g_array_new (FALSE, FALSE, sizeof (BtBow));
  Drawer drawer = { side->leads, gates, corridor, bows, builder };

  if (draw_single (side, builder))
    return;

  for (int i = 0; i < side->n_leads; i++)
    gates[i] = (BtGate){ side->leads[i].target, GATE_SHARE * side->leads[i].radius, i };
  draw_between (&drawer, 0, side->n_leads - 1);
}
