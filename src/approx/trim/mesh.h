/* Strands as polygons that remember their curves. */
#pragma once

#include "approx/trim/gauge.h"
#include "approx/trim/strand.h"

/* A straight step between two vertices, which follows a stretch somewhere between t0 and t1. */
typedef struct
{
  int from, to;
  int strand, stretch;
  double t0, t1;
  gboolean touched; /* comes near a step other than its neighbours, or folds back on one of them */
  gboolean fresh;   /* has yet to be checked against the other touched steps */
} BtStep;

typedef struct
{
  const BtStrand *strands; /* the caller's */
  int n_strands;
  int n_stretches;
  BtPrecision precision;

  GArray *vertices; /* of BtVec */
  GArray *steps;    /* of BtStep, strand by strand and in their order */
  gboolean pruned;  /* buried steps are missing, so the polygons are open */
} BtMesh;

/* Returns a new mesh. Its polygons are coarse where the curves keep clear of one another, share a
 * vertex where they plainly cross, and are within a fraction of the radius of them anywhere else.
 * Given a gauge, it leaves out what is buried if the strands are crowded. */
BtMesh *bt_mesh_new (const BtStrand *strands, int n_strands, const BtPrecision *precision,
                     BtGauge *gauge, GError **error);
void bt_mesh_free (BtMesh *mesh);

/* The parameter at which a step's curve is level with a point of the step. */
double bt_mesh_locate (const BtMesh *mesh, const BtStep *step, BtVec point);

static inline BtVec
bt_mesh_vertex (const BtMesh *mesh, int vertex)
{
  return g_array_index (mesh->vertices, BtVec, vertex);
}

static inline const BtStep *
bt_mesh_step (const BtMesh *mesh, int step)
{
  return &g_array_index (mesh->steps, BtStep, step);
}

static inline const BtStretch *
bt_mesh_stretch (const BtMesh *mesh, const BtStep *step)
{
  return &mesh->strands[step->strand].track.stretches[step->stretch];
}

static inline BtBox
bt_mesh_step_box (const BtMesh *mesh, const BtStep *step)
{
  BtVec from = bt_mesh_vertex (mesh, step->from);

  return bt_box_add ((BtBox){ from, from }, bt_mesh_vertex (mesh, step->to));
}

static inline int
bt_mesh_add_vertex (BtMesh *mesh, BtVec point)
{
  g_array_append_val (mesh->vertices, point);
  return mesh->vertices->len - 1;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtMesh, bt_mesh_free)
