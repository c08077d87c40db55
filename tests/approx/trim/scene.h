/* Paths, settings and their trimmed offset, for the tests of trimming. */
#pragma once

#include "approx/trim/region.h"

typedef struct
{
  GArray *sources; /* of BtSource; the scene owns their paths */
  BtSettings settings;
  BtContext context;

  /* Set by scene_offset(). */
  BtArena *arena;
  GArray *tracks, *discarded;
} Scene;

/* An empty scene with round joins and the tolerance 0.01. */
Scene *scene_new (double distance);
void scene_free (Scene *scene);

/* Takes over the path. */
void scene_add (Scene *scene, BtPath *path, int group, BtFillRule rule);

/* Maps the paths by a similarity, and scales the distance and the tolerance with them. */
void scene_transform (Scene *scene, BtAffine map);

/* Turns all paths round, and keeps the side to which open ones are offset. */
void scene_reverse (Scene *scene);

gboolean scene_offset (Scene *scene, GError **error);

static inline BtSource *
scene_source (const Scene *scene, int index)
{
  return &g_array_index (scene->sources, BtSource, index);
}

static inline const BtTrack *
scene_track (const Scene *scene, int index)
{
  return &g_array_index (scene->tracks, BtTrack, index);
}

/* These return new paths. Boxes and discs run anticlockwise. */
BtPath *polyline_path (const BtVec *points, int n_points, gboolean closed);
BtPath *box_path (double x0, double y0, double x1, double y1);
BtPath *rounded_box_path (double x0, double y0, double x1, double y1, double radius);
BtPath *disc_path (double x, double y, double radius);
BtPath *regular_polygon_path (int n_sides, double radius);

/* A new array of BtVec along a track, with chords that stray by about `sag` at most. */
GArray *track_polyline (const BtTrack *track, double sag);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Scene, scene_free)
