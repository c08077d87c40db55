/* Builds scenes and runs the offset on them. */
#include "approx/trim/scene.h"

#include "geom/arc.h"
#include "geom/builder.h"

Scene *
scene_new (double distance)
{
  Scene *scene = g_new0 (Scene, 1);

  scene->sources = g_array_new (FALSE, FALSE, sizeof (BtSource));
  scene->settings = (BtSettings){ .tolerance = 0.01, .distance = distance, .miter_limit = 4 };
  scene->arena = bt_arena_new ();
  scene->tracks = g_array_new (FALSE, FALSE, sizeof (BtTrack));
  scene->discarded = g_array_new (FALSE, FALSE, sizeof (BtTrack));
  return scene;
}

void
scene_free (Scene *scene)
{
  for (guint i = 0; i < scene->sources->len; i++)
    bt_path_unref (scene_source (scene, i)->path);
  g_array_unref (scene->sources);
  g_array_unref (scene->tracks);
  g_array_unref (scene->discarded);
  bt_arena_free (scene->arena);
  g_free (scene);
}

void
scene_add (Scene *scene, BtPath *path, int group, BtFillRule rule)
{
  BtSource source = { path, group, rule };

  g_array_append_val (scene->sources, source);
}

void
scene_transform (Scene *scene, BtAffine map)
{
  double scale = sqrt (bt_affine_determinant (map));

  for (guint i = 0; i < scene->sources->len; i++)
    {
      g_autoptr (BtPath) old = scene_source (scene, i)->path;

      scene_source (scene, i)->path = bt_path_transform (old, map);
    }
  scene->settings.distance *= scale;
  scene->settings.tolerance *= scale;
}

void
scene_reverse (Scene *scene)
{
  for (guint i = 0; i < scene->sources->len; i++)
    {
      g_autoptr (BtPath) old = scene_source (scene, i)->path;

      scene_source (scene, i)->path = bt_path_reverse (old);
    }
  if (!scene_source (scene, 0)->path->closed)
    scene->settings.distance *= -1;
}

gboolean
scene_offset (Scene *scene, GError **error)
{
  bt_arena_free (scene->arena);
  scene->arena = bt_arena_new ();
  g_array_set_size (scene->tracks, 0);
  g_array_set_size (scene->discarded, 0);
  return bt_region_offset ((BtSource *) scene->sources->data, scene->sources->len, &scene->settings,
                           scene->settings.distance, &scene->context, scene->arena, scene->tracks,
                           scene->context.keep_discarded ? scene->discarded : NULL, error);
}

BtPath *
polyline_path (const BtVec *points, int n_points, gboolean closed)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  bt_builder_move_to (builder, points[0]);
  for (int i = 1; i < n_points; i++)
    bt_builder_line_to (builder, points[i]);
  return bt_builder_finish (builder, closed);
}

BtPath *
box_path (double x0, double y0, double x1, double y1)
{
  return polyline_path ((BtVec[]){ { x0, y0 }, { x1, y0 }, { x1, y1 }, { x0, y1 } }, 4, TRUE);
}

BtPath *
rounded_box_path (double x0, double y0, double x1, double y1, double radius)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  BtVec corners[] = { { x1, y0 }, { x1, y1 }, { x0, y1 }, { x0, y0 } };
  BtVec way = { 1, 0 };

  bt_builder_move_to (builder, bt_vec (x0 + radius, y0));
  for (int i = 0; i < 4; i++)
    {
      bt_builder_line_to (builder, bt_vec_step (corners[i], way, -radius));
      way = bt_vec_left (way);
      bt_builder_arc_to (builder, bt_vec_step (corners[i], way, radius),
                         bt_bulge_of_sweep (G_PI_2));
    }
  return bt_builder_finish (builder, TRUE);
}

BtPath *
disc_path (double x, double y, double radius)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  bt_builder_move_to (builder, bt_vec (x + radius, y));
  bt_builder_arc_to (builder, bt_vec (x - radius, y), 1);
  bt_builder_arc_to (builder, bt_vec (x + radius, y), 1);
  return bt_builder_finish (builder, TRUE);
}

BtPath *
regular_polygon_path (int n_sides, double radius)
{
  g_autofree BtVec *points = g_new (BtVec, n_sides);

  for (int i = 0; i < n_sides; i++)
    points[i] = bt_vec_polar (radius, 2 * G_PI * i / n_sides);
  return polyline_path (points, n_sides, TRUE);
}

static void
flatten (const BtStretch *stretch, double t0, double t1, double sag, int least_depth,
         GArray *points)
{
  BtVec start = bt_stretch_point (stretch, t0), end = bt_stretch_point (stretch, t1);
  double t = (t0 + t1) / 2;
  BtVec bend = bt_vec_sub (bt_stretch_point (stretch, t), bt_vec_lerp (start, end, 0.5));

  if (t0 < t && t < t1 && (least_depth > 0 || bt_vec_length (bend) > sag))
    {
      flatten (stretch, t0, t, sag, least_depth - 1, points);
      flatten (stretch, t, t1, sag, least_depth - 1, points);
    }
  else
    g_array_append_val (points, end);
}

GArray *
track_polyline (const BtTrack *track, double sag)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  BtVec start = bt_track_point (track, 0);

  g_array_append_val (points, start);
  for (int i = 0; i < track->n_stretches; i++)
    {
      const BtStretch *stretch = &track->stretches[i];

      flatten (stretch, stretch->t0, stretch->t1, sag, bt_stretch_is_exact (stretch) ? 1 : 3,
               points);
    }
  return points;
}
