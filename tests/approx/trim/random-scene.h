/* Seeded scenes of the kinds that break trimming: on a coarse grid, edges coincide and touch, many
 * cross in a point, and slots and fillets are exactly as wide as the distance. */
#pragma once

#include "approx/trim/scene.h"

typedef enum
{
  SCENE_BOXES,
  SCENE_DISCS, /* and rounded boxes */
  SCENE_POLYGONS,
  SCENE_ARCS,
  SCENE_GRID_CURVES, /* with cusps and retracted handles */
  SCENE_FREE_CURVES, /* of several degrees, some of them rational */
  SCENE_SHARED_EDGES,
  SCENE_SLIGHT_CORNERS,
  N_SCENE_KINDS,
} SceneKind;

typedef enum
{
  STYLE_ROUND,
  STYLE_CORNERED, /* closed, with mitres or bevels */
  STYLE_ONE_SIDE,
  STYLE_STROKE,
  STYLE_CORNERED_STROKE,
  N_SCENE_STYLES,
} SceneStyle;

extern const char *const scene_kind_names[N_SCENE_KINDS];
extern const char *const scene_style_names[N_SCENE_STYLES];

/* A new scene. Half of them are then scaled, turned, moved or reversed. */
Scene *random_scene (SceneKind kind, SceneStyle style, guint32 seed);

/* A new scene of many small shapes or one ragged outline, offset by far more than their detail. */
Scene *random_crowd (guint32 seed);

/* A new scene of one simple polygon with mitres or bevels. */
Scene *random_star (guint32 seed);
