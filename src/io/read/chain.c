/* Follows paired ends from strand to strand, and joins what it passes into outlines. A route is a
 * list of the ends at which it enters its strands. */
#include "io/read/chain.h"

#include "geom/box-tree.h"
#include "io/read/duplicates.h"
#include "io/read/joint.h"
#include "io/read/pairing.h"

#define NOT_ON_ROUTE (-1)

/* Open ends nearer than this share of the drawing's size were probably meant to meet. */
#define NEAR_MISS_SHARE 0.01

typedef struct
{
  const BtGroupedPath *strands;
  const BtEnd *ends;
  gboolean *visited; /* for each strand */
  int *positions;    /* of each end in the route */
  int *route;
  int length;
  GArray *outlines;
  BtReadReport *report;
} Chainer;

static int
group_at (const Chainer *chainer, int position)
{
  return chainer->strands[chainer->route[position] / 2].group;
}

static int
earliest_position (const Chainer *chainer, int from, int to)
{
  int earliest = from;

  for (int i = from; i < to; i++)
    if (chainer->route[i] < chainer->route[earliest])
      earliest = i;
  return earliest;
}

/* The route's strands from `from` up to `to`. A closed outline also starts at its earliest. */
static void
add_outline (Chainer *chainer, int from, int to, gboolean closed)
{
  g_autoptr (GPtrArray) pieces = bt_path_array_new ();
  int n = to - from, earliest = earliest_position (chainer, from, to);
  int backwards = chainer->route[earliest] % 2;
  int first = closed ? earliest - from : backwards ? n - 1 : 0;

  for (int i = 0; i < n; i++)
    {
      int entry = chainer->route[from + (first + (backwards ? n - i : i)) % n] ^ backwards;
      BtPath *path = chainer->strands[entry / 2].path;

      g_ptr_array_add (pieces, entry % 2 ? bt_path_reverse (path) : bt_path_ref (path));
    }

  BtGroupedPath outline = { bt_join ((BtPath **) pieces->pdata, n, closed, chainer->report),
                            group_at (chainer, earliest) };

  g_array_append_val (chainer->outlines, outline);
}

static void
cut_route (Chainer *chainer, int length)
{
  while (chainer->length > length)
    chainer->positions[chainer->route[--chainer->length]] = NOT_ON_ROUTE;
}

/* Where the route, about to leave by that end, has been before; or NOT_ON_ROUTE. Coming back counts
 * only if it is as close as going on, which keeps short strands from making loops of themselves. */
static int
find_return (const Chainer *chainer, int exit)
{
  const BtEnd *end = &chainer->ends[exit];
  double onward;

  if (end->partner == BT_NO_END)
    return NOT_ON_ROUTE;
  onward = bt_vec_distance (end->point, chainer->ends[end->partner].point)
           + bt_rounding_distance (chainer->strands[exit / 2].path->hull);

  for (int i = 0; i < end->n_neighbours; i++)
    if (chainer->positions[end->neighbours[i]] != NOT_ON_ROUTE
        && bt_vec_distance (end->point, chainer->ends[end->neighbours[i]].point) <= onward)
      return chainer->positions[end->neighbours[i]];
  return chainer->positions[end->partner];
}

/* The entry of the first strand in the chain of this one. */
static int
find_head (const Chainer *chainer, int strand)
{
  int entry = 2 * strand;

  while (chainer->ends[entry].partner != BT_NO_END && chainer->ends[entry].partner / 2 != strand)
    entry = chainer->ends[entry].partner ^ 1;
  return entry;
}

/* Takes off a closed outline whenever the route comes back to itself, so that two that touch at a
 * corner stay two. */
static void
follow (Chainer *chainer, int entry)
{
  for (; entry != BT_NO_END && !chainer->visited[entry / 2];
       entry = chainer->ends[entry ^ 1].partner)
    {
      chainer->visited[entry / 2] = TRUE;
      chainer->positions[entry] = chainer->length;
      chainer->route[chainer->length++] = entry;

      int loop = find_return (chainer, entry ^ 1);

      if (loop != NOT_ON_ROUTE)
        {
          add_outline (chainer, loop, chainer->length, TRUE);
          cut_route (chainer, loop);
        }
    }

  for (int from = 0, to = 1; to <= chainer->length; to++)
    if (to == chainer->length || group_at (chainer, to) != group_at (chainer, from))
      {
        add_outline (chainer, from, to, FALSE);
        from = to;
      }
  cut_route (chainer, 0);
}

static GArray *
join_strands (GArray *strands, BtIntake *intake)
{
  int n = strands->len;
  g_autofree BtEnd *ends = bt_pair_ends (strands, intake);
  g_autofree gboolean *visited = g_new0 (gboolean, n);
  g_autofree int *positions = g_new (int, 2 * n), *route = g_new (int, n);
  Chainer chainer = {
    .strands = (const BtGroupedPath *) strands->data,
    .ends = ends,
    .visited = visited,
    .positions = positions,
    .route = route,
    .outlines = bt_grouped_path_array_new (),
    .report = intake->report,
  };

  for (int end = 0; end < 2 * n; end++)
    positions[end] = NOT_ON_ROUTE;
  for (int i = 0; i < n && !bt_intake_is_cancelled (intake); i++)
    if (chainer.strands[i].path->closed)
      {
        BtGroupedPath whole = { bt_path_ref (chainer.strands[i].path), chainer.strands[i].group };

        g_array_append_val (chainer.outlines, whole);
      }
    else if (!visited[i])
      follow (&chainer, find_head (&chainer, i));
  return chainer.outlines;
}

static void
note_open_ends (const BtPath *path, BtReadReport *report)
{
  BtVec ends[] = { bt_path_start (path), bt_path_end (path) };

  if (path->closed)
    return;
  if (!report->open_ends)
    report->open_ends = g_array_new (FALSE, FALSE, sizeof (BtVec));
  g_array_append_vals (report->open_ends, ends, 2);
}

typedef struct
{
  const BtVec *points;
  int from;
} Miss;

static double
measure_miss (int index, gpointer data)
{
  const Miss *miss = data;

  return index == miss->from ? HUGE_VAL
                             : bt_vec_distance (miss->points[miss->from], miss->points[index]);
}

/* Finds the gap that the user may want instead. */
static void
note_near_misses (const GArray *outlines, BtIntake *intake)
{
  BtReadReport *report = intake->report;
  int n = report->open_ends->len;
  const BtVec *points = (const BtVec *) report->open_ends->data;
  g_autofree BtBox *boxes = g_new (BtBox, n);
  g_autoptr (BtBoxTree) tree = NULL;
  BtBox hull = bt_box_empty ();

  for (guint i = 0; i < outlines->len; i++)
    hull = bt_box_union (hull, g_array_index (outlines, BtGroupedPath, i).path->hull);
  for (int i = 0; i < n; i++)
    boxes[i] = (BtBox){ points[i], points[i] };
  tree = bt_box_tree_new (boxes, n);
  for (int i = 0; i < n && !bt_intake_is_cancelled (intake); i++)
    {
      double miss = NEAR_MISS_SHARE * bt_vec_distance (hull.min, hull.max);

      if (bt_box_tree_nearest (tree, points[i], measure_miss, &(Miss){ points, i }, &miss) >= 0
          && miss > intake->options->gap)
        {
          report->n_near_ends++;
          report->near_gap = fmax (report->near_gap, miss);
        }
    }
}

/* An edge that two groups share belongs to an outline in each, so only whole outlines are compared
 * across groups. That also finds a polyline that lies on its own exploded copy. */
GArray *
bt_chain (GArray *strands, BtIntake *intake)
{
  bt_drop_duplicates (strands, FALSE, intake);

  GArray *outlines = join_strands (strands, intake);

  bt_drop_duplicates (outlines, TRUE, intake);
  for (guint i = 0; i < outlines->len; i++)
    note_open_ends (g_array_index (outlines, BtGroupedPath, i).path, intake->report);
  if (intake->report->open_ends)
    note_near_misses (outlines, intake);
  return outlines;
}
