/* Walks round the filled faces, and covers each loop with as few runs as it can. */
#include "approx/trim/border.h"

#include "approx/trim/slivers.h"

/* A run may grow over this many steps that it shares with no other curve. Curves that are about a
 * radius apart snap together and part again by turns. */
#define MAX_LONE_STEPS 4

/* Of a vertex that two curves pass. */
#define CROSSING_DEGREE 4

typedef struct
{
  const BtGraph *graph;
  int *first_step; /* of each strand, and the number of steps */
  guint8 *walked;  /* for each step */
  GArray *darts;   /* of int: the current loop */
  GArray *runs;
} Walk;

/* Steps in a row of one strand, by their place in it, which counts on like a spot's index. */
typedef struct
{
  int strand;
  int first;
  int length;
  gboolean against;
} Row;

static int
n_steps_of (const Walk *walk, int strand)
{
  return walk->first_step[strand + 1] - walk->first_step[strand];
}

static int
step_at (const Walk *walk, int strand, int place)
{
  int n = n_steps_of (walk, strand);

  return walk->first_step[strand] + bt_wrap (place, n);
}

static int
dart_at (const Walk *walk, int position)
{
  return g_array_index (walk->darts, int, position % walk->darts->len);
}

static gboolean
is_border (const BtGraph *graph, int dart)
{
  return bt_graph_left (graph, dart)->filled && !bt_graph_left (graph, dart ^ 1)->filled;
}

static gboolean
is_alone (const BtGraph *graph, int step)
{
  return graph->next_member[graph->leader[step]] < 0;
}

static gboolean
is_stand_in (const BtMesh *mesh, const BtStep *step)
{
  return bt_mesh_stretch (mesh, step)->backward;
}

/* Of the steps of a bundle, the border follows one of the lowest rank. */
static int
rank_of (const BtMesh *mesh, int index)
{
  const BtStep *step = bt_mesh_step (mesh, index);

  return 2 * is_stand_in (mesh, step) + (step->stretch >= mesh->strands[step->strand].n_wanted);
}

static gboolean
may_follow (const BtGraph *graph, int dart, int step, gboolean against)
{
  const BtStep *own = bt_mesh_step (graph->mesh, step);

  if (graph->leader[step] != dart / 2
      || bt_graph_origin (graph, dart) != (against ? own->to : own->from))
    return FALSE;
  for (int other = dart / 2; other >= 0; other = graph->next_member[other])
    if (other != step && rank_of (graph->mesh, other) < rank_of (graph->mesh, step))
      return FALSE;
  return TRUE;
}

/* The row that stays with the loop for longest from a position on, up to `limit` darts. */
static Row
longest_row (const Walk *walk, int position, int limit)
{
  const BtGraph *graph = walk->graph;
  int dart = dart_at (walk, position);
  Row best = { 0 };

  for (int member = dart / 2; member >= 0 && best.length < limit;
       member = graph->next_member[member])
    {
      const BtStep *step = bt_mesh_step (graph->mesh, member);
      Row row = { step->strand, member - walk->first_step[step->strand], 0,
                  step->from != bt_graph_origin (graph, dart) };
      int way = row.against ? -1 : 1;

      while (row.length < limit
             && may_follow (graph, dart_at (walk, position + row.length),
                            step_at (walk, row.strand, row.first + way * row.length), row.against))
        row.length++;
      if (row.against)
        row.first -= row.length - 1;
      if (row.length > best.length)
        best = row;
    }
  return best;
}

/* The index of a step's stretch, in the lap that its place is in. */
static int
index_at (const Walk *walk, int strand, int place)
{
  const BtMesh *mesh = walk->graph->mesh;
  int step = step_at (walk, strand, place);
  int lap = (place - (step - walk->first_step[strand])) / n_steps_of (walk, strand);

  return bt_mesh_step (mesh, step)->stretch + lap * mesh->strands[strand].track.n_stretches;
}

/* The spot on a step's curve that is level with one end of the step. */
static BtSpot
locate (const Walk *walk, int strand, int place, gboolean high)
{
  const BtMesh *mesh = walk->graph->mesh;
  const BtStep *step = bt_mesh_step (mesh, step_at (walk, strand, place));
  BtSpot spot = { index_at (walk, strand, place), high ? step->t1 : step->t0 };

  if (step->touched)
    spot.t = bt_mesh_locate (mesh, step, bt_mesh_vertex (mesh, high ? step->to : step->from));
  return spot;
}

/* How far a run that ends with a step may grow: not to a vertex that more curves pass than its end,
 * nor between a curve and a stand-in. */
static BtSpot
find_fence (const Walk *walk, int strand, int place, gboolean high)
{
  const BtGraph *graph = walk->graph;
  const BtStep *last = bt_mesh_step (graph->mesh, step_at (walk, strand, place));
  int usual = MAX (CROSSING_DEGREE, graph->degree[high ? last->to : last->from]);
  int way = high ? 1 : -1, n_lone = 0;

  for (int i = 0; i < n_steps_of (walk, strand) && n_lone < MAX_LONE_STEPS; i++)
    {
      int next = step_at (walk, strand, place + way);
      const BtStep *step = bt_mesh_step (graph->mesh, next);

      if (is_stand_in (graph->mesh, step) != is_stand_in (graph->mesh, last))
        {
          step = bt_mesh_step (graph->mesh, step_at (walk, strand, place));
          return (BtSpot){ index_at (walk, strand, place), high ? step->t1 : step->t0 };
        }
      place += way;
      n_lone += is_alone (graph, next);
      if (graph->degree[high ? step->to : step->from] > usual)
        break;
    }
  return locate (walk, strand, place, high);
}

static void
add_run (Walk *walk, Row row)
{
  int last = row.first + row.length - 1;
  BtRun run = { .strand = &walk->graph->mesh->strands[row.strand],
                .against = row.against,
                .low = locate (walk, row.strand, row.first, FALSE),
                .high = locate (walk, row.strand, last, TRUE),
                .floor = find_fence (walk, row.strand, row.first, FALSE),
                .ceiling = find_fence (walk, row.strand, last, TRUE) };

  run.high = bt_spot_precedes (run.high, run.low) ? run.low : run.high;
  run.floor = bt_spot_precedes (run.low, run.floor) ? run.low : run.floor;
  run.ceiling = bt_spot_precedes (run.ceiling, run.high) ? run.high : run.ceiling;
  g_array_append_val (walk->runs, run);
}

static void
add_whole_run (Walk *walk, Row row)
{
  const BtStrand *strand = &walk->graph->mesh->strands[row.strand];
  int last = strand->track.n_stretches - 1;
  BtRun run = { .strand = strand,
                .against = row.against,
                .low = { 0, strand->track.stretches[0].t0 },
                .high = { last, strand->track.stretches[last].t1 } };

  g_array_append_val (walk->runs, run);
}

/* Returns whether the loop is one whole strand. */
static gboolean
find_runs (Walk *walk)
{
  int n = walk->darts->len;
  Row row = longest_row (walk, 0, n);
  int start = row.length;

  g_array_set_size (walk->runs, 0);
  if (row.length == n && n == n_steps_of (walk, row.strand))
    {
      add_whole_run (walk, row);
      return TRUE;
    }

  /* The loop was entered anywhere, but where that first row ends there has to be a cut. */
  for (int done = 0; done < n; done += row.length)
    {
      row = longest_row (walk, start + done, n - done);
      add_run (walk, row);
    }
  return FALSE;
}

/* Returns whether any of the darts is along a bundle of several steps. */
static gboolean
collect_darts (Walk *walk, int dart)
{
  gboolean merged = FALSE;

  g_array_set_size (walk->darts, 0);
  while (!walk->walked[dart / 2])
    {
      walk->walked[dart / 2] = TRUE;
      merged |= !is_alone (walk->graph, dart / 2);
      g_array_append_val (walk->darts, dart);
      dart ^= 1;
      do
        dart = walk->graph->clockwise[dart];
      while (!is_border (walk->graph, dart));
    }
  return merged;
}

void
bt_graph_walk_border (const BtGraph *graph, BtLoopVisit visit, gpointer data)
{
  const BtMesh *mesh = graph->mesh;
  int n_steps = mesh->steps->len;
  g_autofree int *first_step = g_new (int, mesh->n_strands + 1);
  g_autofree guint8 *walked = g_new0 (guint8, n_steps);
  g_autoptr (GArray) darts = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) runs = g_array_new (FALSE, FALSE, sizeof (BtRun));
  Walk walk = { graph, first_step, walked, darts, runs };

  for (int strand = 0, step = 0; strand <= mesh->n_strands; strand++)
    {
      while (step < n_steps && bt_mesh_step (mesh, step)->strand < strand)
        step++;
      first_step[strand] = step;
    }
  for (int dart = 0; dart < 2 * n_steps; dart++)
    if (graph->leader[dart / 2] == dart / 2 && !walked[dart / 2] && is_border (graph, dart))
      {
        gboolean merged = collect_darts (&walk, dart), whole;

        if (bt_graph_is_sliver (graph, darts))
          continue;
        whole = find_runs (&walk);
        visit ((BtRun *) runs->data, runs->len, whole, merged, data);
      }
}
