/* The faces of a planar mesh, and their winding numbers.
 *
 * Steps with the same two ends form a bundle, which its first step leads. A dart is a way along a
 * leader: 2 · step runs with it, and 2 · step + 1 against it. A face is one cycle of darts that
 * have it on their left, so a face of the plane with islands in it counts as several. */
#pragma once

#include "approx/trim/mesh.h"

/* How often the strands of one key wind round a face. */
typedef struct
{
  int key;
  int count;
} BtWinding;

typedef struct
{
  int dart;          /* one of its cycle */
  int first_winding; /* in the graph's windings */
  int n_windings;    /* those that aren't zero, by ascending key */
  gboolean filled;   /* for the caller to set */
} BtFace;

typedef struct
{
  const BtMesh *mesh; /* the caller's */

  int *leader;      /* of each step */
  int *next_member; /* the next step of the bundle, or -1 */
  int *clockwise;   /* the next dart round a dart's origin */
  int *face;        /* on the left of each dart */
  int *degree;      /* how many steps start or end at each vertex */

  GArray *faces;    /* of BtFace */
  GArray *windings; /* of BtWinding */
} BtGraph;

/* Returns the new graph of a snapped mesh. That of a pruned mesh has no windings. */
BtGraph *bt_graph_new (const BtMesh *mesh);
void bt_graph_free (BtGraph *graph);

static inline int
bt_graph_origin (const BtGraph *graph, int dart)
{
  const BtStep *step = bt_mesh_step (graph->mesh, dart / 2);

  return dart % 2 ? step->to : step->from;
}

static inline int
bt_graph_next_in_face (const BtGraph *graph, int dart)
{
  return graph->clockwise[dart ^ 1];
}

/* How a step's strand changes the winding number, from a dart's right to its left. The step is in
 * the dart's bundle. */
static inline int
bt_graph_rise (const BtGraph *graph, int dart, int member)
{
  const BtStep *step = bt_mesh_step (graph->mesh, member);
  int weight = graph->mesh->strands[step->strand].weight;

  return step->from == bt_graph_origin (graph, dart) ? weight : -weight;
}

static inline BtFace *
bt_graph_face (const BtGraph *graph, int face)
{
  return &g_array_index (graph->faces, BtFace, face);
}

static inline BtFace *
bt_graph_left (const BtGraph *graph, int dart)
{
  return bt_graph_face (graph, graph->face[dart]);
}

static inline BtWinding
bt_graph_winding (const BtGraph *graph, const BtFace *face, int index)
{
  return g_array_index (graph->windings, BtWinding, face->first_winding + index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtGraph, bt_graph_free)
