/* Pairs the ends of loose strands. Where more than two meet, it prefers in turn: strands that can
 * be part of a closed outline, strands of one group, the narrowest gap, and the least turn. */
#include "io/read/pairing.h"

#include "geom/box-tree.h"
#include "io/read/joint.h"

/* A search that meets more ends than this starts again in a smaller area, so that a gap far wider
 * than the segments doesn't make the work quadratic. */
#define MAX_VISITS 48
#define SHRINK 8

typedef struct
{
  const BtGroupedPath *strands;
  BtEnd *ends;
  int n_ends;
  double gap;
  gboolean *dangling; /* for each strand */
} Pairing;

typedef struct
{
  const Pairing *pairing;
  int end;
  double radius;
  int n_visits;
} Search;

typedef struct
{
  int a, b;
  int rank;
  double width, turn;
} Link;

static double
width (const Pairing *pairing, int a, int b)
{
  return bt_vec_distance (pairing->ends[a].point, pairing->ends[b].point);
}

static double
rounding_at (const Pairing *pairing, int end)
{
  return bt_rounding_distance (pairing->strands[end / 2].path->hull);
}

static void
insert_neighbour (const Pairing *pairing, int end, int neighbour)
{
  BtEnd *self = &pairing->ends[end];
  double distance = width (pairing, end, neighbour);
  int i = self->n_neighbours;

  for (; i > 0 && width (pairing, end, self->neighbours[i - 1]) > distance; i--)
    if (i < BT_MAX_NEIGHBOURS)
      self->neighbours[i] = self->neighbours[i - 1];
  if (i < BT_MAX_NEIGHBOURS)
    self->neighbours[i] = neighbour;
  self->n_neighbours = MIN (self->n_neighbours + 1, BT_MAX_NEIGHBOURS);
}

static gboolean
visit_end (int other, gpointer data)
{
  Search *search = data;
  const Pairing *pairing = search->pairing;
  const BtPath *path = pairing->strands[other / 2].path;

  if (other != search->end && !path->closed && width (pairing, search->end, other) <= search->radius
      && (other != (search->end ^ 1) || bt_ends_meet (path, pairing->gap)))
    insert_neighbour (pairing, search->end, other);
  return ++search->n_visits < MAX_VISITS;
}

static void
find_neighbours (const Pairing *pairing, const BtBoxTree *tree, int end)
{
  BtEnd *self = &pairing->ends[end];
  double least = rounding_at (pairing, end), radius = fmax (pairing->gap, least);

  while (TRUE)
    {
      Search search = { pairing, end, radius };
      BtBox area = bt_box_grow ((BtBox){ self->point, self->point }, radius);

      self->n_neighbours = 0;
      if (bt_box_tree_search (tree, area, visit_end, &search) || radius <= least)
        return;
      radius = fmax (radius / SHRINK, least);
    }
}

static gboolean
leads_nowhere (const Pairing *pairing, int end)
{
  const BtEnd *self = &pairing->ends[end];

  for (int i = 0; i < self->n_neighbours; i++)
    if (!pairing->dangling[self->neighbours[i] / 2])
      return FALSE;
  return TRUE;
}

/* Peels off strands with a free end, and then those that only led to them. A centre line that
 * touches an outline at a corner must not lead the chain astray. */
static void
find_dangling (const Pairing *pairing)
{
  g_autoptr (GArray) pending = g_array_sized_new (FALSE, FALSE, sizeof (int), pairing->n_ends);

  for (int end = 0; end < pairing->n_ends; end++)
    g_array_append_val (pending, end);
  for (guint i = 0; i < pending->len; i++)
    {
      int end = g_array_index (pending, int, i);
      const BtEnd *far = &pairing->ends[end ^ 1];

      if (pairing->dangling[end / 2] || !leads_nowhere (pairing, end))
        continue;
      pairing->dangling[end / 2] = TRUE;
      g_array_append_vals (pending, far->neighbours, far->n_neighbours);
    }
}

/* Pointing out of the strand. */
static BtVec
direction_at (const Pairing *pairing, int end)
{
  const BtPath *path = pairing->strands[end / 2].path;

  return end % 2 ? bt_span_tangent (&path->spans[path->n_spans - 1], 1)
                 : bt_vec_scale (bt_span_tangent (&path->spans[0], 0), -1);
}

static gboolean
has_neighbour (const BtEnd *end, int neighbour)
{
  for (int i = 0; i < end->n_neighbours; i++)
    if (end->neighbours[i] == neighbour)
      return TRUE;
  return FALSE;
}

static void
propose_link (const Pairing *pairing, int a, int b, GArray *links)
{
  gboolean dangles = pairing->dangling[a / 2] || pairing->dangling[b / 2];
  gboolean crosses = pairing->strands[a / 2].group != pairing->strands[b / 2].group;
  Link link = {
    .a = a,
    .b = b,
    .rank = 2 * dangles + crosses,
    .width = width (pairing, a, b) > rounding_at (pairing, a) ? width (pairing, a, b) : 0,
    .turn = bt_vec_dot (direction_at (pairing, a), direction_at (pairing, b)),
  };

  if (!(dangles && crosses))
    g_array_append_val (links, link);
}

static int
compare_links (gconstpointer first, gconstpointer second)
{
  const Link *a = first, *b = second;

  if (a->rank != b->rank)
    return a->rank - b->rank;
  if (a->width != b->width)
    return a->width < b->width ? -1 : 1;
  return bt_ascending (a->turn, b->turn);
}

static void
link_ends (const Pairing *pairing)
{
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (Link));
  BtEnd *ends = pairing->ends;

  for (int a = 0; a < pairing->n_ends; a++)
    for (int i = 0; i < ends[a].n_neighbours; i++)
      if (a < ends[a].neighbours[i] || !has_neighbour (&ends[ends[a].neighbours[i]], a))
        propose_link (pairing, a, ends[a].neighbours[i], links);
  g_array_sort (links, compare_links);

  for (guint i = 0; i < links->len; i++)
    {
      const Link *link = &g_array_index (links, Link, i);

      if (ends[link->a].partner == BT_NO_END && ends[link->b].partner == BT_NO_END)
        {
          ends[link->a].partner = link->b;
          ends[link->b].partner = link->a;
        }
    }
}

static BtBoxTree *
index_ends (const Pairing *pairing)
{
  g_autofree BtBox *boxes = g_new (BtBox, pairing->n_ends);

  for (int end = 0; end < pairing->n_ends; end++)
    {
      const BtPath *path = pairing->strands[end / 2].path;
      BtVec point = end % 2 ? bt_path_end (path) : bt_path_start (path);

      pairing->ends[end] = (BtEnd){ .point = point, .partner = BT_NO_END };
      boxes[end] = (BtBox){ point, point };
    }
  return bt_box_tree_new (boxes, pairing->n_ends);
}

BtEnd *
bt_pair_ends (GArray *strands, BtIntake *intake)
{
  g_autofree gboolean *dangling = g_new0 (gboolean, strands->len);
  Pairing pairing = {
    .strands = (const BtGroupedPath *) strands->data,
    .ends = g_new (BtEnd, 2 * strands->len),
    .n_ends = 2 * strands->len,
    .gap = intake->options->gap,
    .dangling = dangling,
  };
  g_autoptr (BtBoxTree) tree = index_ends (&pairing);

  for (int end = 0; end < pairing.n_ends && !bt_intake_is_cancelled (intake); end++)
    {
      bt_intake_advance (intake, BT_STAGE_JOIN, (double) end / pairing.n_ends);
      if (!pairing.strands[end / 2].path->closed)
        find_neighbours (&pairing, tree, end);
    }
  find_dangling (&pairing);
  link_ends (&pairing);
  return pairing.ends;
}
