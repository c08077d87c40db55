/* Draws scenes on a grid of 10 units. */
#include "approx/trim/random-scene.h"

#include "geom/arc.h"
#include "geom/builder.h"

#define CELL 10

const char *const scene_kind_names[] = { "boxes",        "discs",         "polygons",
                                         "arcs",         "grid-curves",   "free-curves",
                                         "shared-edges", "slight-corners" };
const char *const scene_style_names[] = { "round", "cornered", "one-side", "stroke",
                                          "cornered-stroke" };

static int
pick (GRand *rand, int count)
{
  return g_rand_int_range (rand, 0, count);
}

static BtVec
grid_point (GRand *rand)
{
  double x = CELL * pick (rand, 5);

  return bt_vec (x, CELL * pick (rand, 5));
}

static BtVec
other_grid_point (GRand *rand, BtVec not_this)
{
  BtVec point = grid_point (rand);

  return bt_vec_equal (point, not_this) ? other_grid_point (rand, not_this) : point;
}

static BtVec
free_point (GRand *rand)
{
  double x = g_rand_double_range (rand, 0, 4 * CELL);

  return bt_vec (x, g_rand_double_range (rand, 0, 4 * CELL));
}

static void
add_free_curve (BtBuilder *builder, GRand *rand)
{
  BtVec points[6] = { bt_builder_current (builder) };
  double weights[6] = { 1 };
  BtSpan span = { 2 + pick (rand, 4), points };

  for (int i = 1; i <= span.degree; i++)
    {
      points[i] = free_point (rand);
      weights[i] = exp (g_rand_double_range (rand, -2, 2));
    }
  span.weights = pick (rand, 3) == 0 ? weights : NULL;
  bt_builder_add_span (builder, &span);
}

static void
add_segment (BtBuilder *builder, SceneKind kind, GRand *rand)
{
  const double bulges[] = { 0, 1, -1, G_SQRT2 - 1, 1 - G_SQRT2, 0.5, -2 };
  BtVec start = bt_builder_current (builder), end = other_grid_point (rand, start);
  BtVec first = pick (rand, 4) ? grid_point (rand) : start;
  BtVec second = pick (rand, 4) ? grid_point (rand) : end;

  if (kind == SCENE_FREE_CURVES)
    add_free_curve (builder, rand);
  else if (kind == SCENE_ARCS)
    bt_builder_arc_to (builder, end, bulges[pick (rand, G_N_ELEMENTS (bulges))]);
  else if (kind == SCENE_POLYGONS)
    bt_builder_line_to (builder, end);
  else
    bt_builder_cubic_to (builder, first, second, end);
}

static BtPath *
chain_path (SceneKind kind, gboolean closed, GRand *rand)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  bt_builder_move_to (builder, grid_point (rand));
  for (int n = kind == SCENE_POLYGONS ? 2 + pick (rand, 7) : 1 + pick (rand, 3); n > 0; n--)
    add_segment (builder, kind, rand);
  return bt_builder_finish (builder, closed);
}

/* A wavy ring of lines or cubics, whose nodes are corners by anything from rounding to a degree. */
static BtPath *
kinked_path (gboolean closed, GRand *rand)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  double kink = pow (10, -1 - pick (rand, 12)), wave = g_rand_double (rand) * CELL;
  gboolean curved = g_rand_boolean (rand);
  BtVec start = { 2 * CELL + wave, 0 }, handle = { 0, CELL / 2.0 };
  int n = 8;

  bt_builder_move_to (builder, start);
  for (int i = 1; i <= n; i++)
    {
      BtVec from = bt_builder_current (builder), out = handle;
      BtVec to =
          i < n ? bt_vec_polar (2 * CELL + wave * (i % 2 ? -1 : 1), 2 * G_PI * i / n) : start;
      BtVec aside = bt_vec_polar (kink * CELL, g_rand_double_range (rand, 0, 2 * G_PI));

      handle = bt_vec_polar (CELL / 2.0, 2 * G_PI * i / n + G_PI_2);
      if (curved)
        bt_builder_cubic_to (builder, bt_vec_add (bt_vec_add (from, out), aside),
                             bt_vec_sub (to, handle), to);
      else
        {
          bt_builder_line_to (builder, bt_vec_add (bt_vec_lerp (from, to, 0.5), aside));
          bt_builder_line_to (builder, to);
        }
    }
  return bt_builder_finish (builder, closed);
}

/* Follows the first spans of a path, cut in other places or not, and then goes its own way. */
static BtPath *
follower_path (const BtPath *path, gboolean closed, GRand *rand)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  double cut = g_rand_boolean (rand) ? g_rand_double_range (rand, 0.2, 0.8) : 1;

  for (int i = 0, n = 1 + pick (rand, path->n_spans); i < n; i++)
    {
      bt_builder_add_part (builder, &path->spans[i], 0, cut);
      if (cut < 1)
        bt_builder_add_part (builder, &path->spans[i], cut, 1);
    }
  if (g_rand_boolean (rand))
    add_segment (builder, SCENE_GRID_CURVES, rand);
  return bt_builder_finish (builder, closed);
}

static BtPath *
grid_shape (SceneKind kind, gboolean closed, GRand *rand)
{
  BtVec corner = grid_point (rand);
  double width = CELL * (1 + pick (rand, 3)), height = CELL * (1 + pick (rand, 3));
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autoptr (BtPath) path = NULL;

  if (kind == SCENE_BOXES)
    path = box_path (corner.x, corner.y, corner.x + width, corner.y + height);
  else if (g_rand_boolean (rand))
    path = disc_path (corner.x, corner.y, width / 2);
  else
    path = rounded_box_path (corner.x, corner.y, corner.x + width, corner.y + height, CELL / 2.0);
  for (int i = closed ? 0 : pick (rand, 2); i < path->n_spans; i++)
    bt_builder_add_span (builder, &path->spans[i]);
  return bt_builder_finish (builder, closed);
}

static BtPath *
random_path (const Scene *scene, SceneKind kind, gboolean closed, GRand *rand)
{
  if (kind == SCENE_BOXES || kind == SCENE_DISCS)
    return grid_shape (kind, closed, rand);
  if (kind == SCENE_SLIGHT_CORNERS)
    return kinked_path (closed, rand);
  if (kind == SCENE_SHARED_EDGES && scene->sources->len > 0)
    return follower_path (scene_source (scene, 0)->path, closed, rand);
  return chain_path (kind, closed, rand);
}

static double
random_distance (GRand *rand)
{
  const double exact[] = { 0, 2.5, 5, 5, 10, 15, 5 * G_SQRT2 };
  double distance = exact[pick (rand, G_N_ELEMENTS (exact))];

  switch (pick (rand, 6))
    {
    case 0:
      distance = pow (10, g_rand_double_range (rand, -4, 3));
      break;
    case 1:
      distance = g_rand_double_range (rand, 0, CELL);
      break;
    case 2: /* a miss by about the snapping radius */
      distance += g_rand_double_range (rand, -3e-5, 3e-5);
      break;
    default:
      break;
    }
  return g_rand_boolean (rand) ? distance : -distance;
}

static void
disguise (Scene *scene, GRand *rand)
{
  double scale = pow (10, g_rand_double_range (rand, -9, 9));

  if (g_rand_boolean (rand))
    scene_transform (scene, bt_affine_rotation (g_rand_double_range (rand, 0, 2 * G_PI)));
  if (g_rand_boolean (rand))
    scene_transform (scene, bt_affine_translation (bt_vec (5e6, -3e5)));
  if (g_rand_boolean (rand))
    scene_transform (scene, bt_affine_scaling (scale, scale));
  if (g_rand_boolean (rand))
    scene_reverse (scene);
}

static int
count_paths (SceneKind kind, SceneStyle style, GRand *rand)
{
  if (style == STYLE_ONE_SIDE || style == STYLE_CORNERED_STROKE || kind == SCENE_SLIGHT_CORNERS)
    return 1;
  return (kind == SCENE_SHARED_EDGES) + 1 + pick (rand, kind <= SCENE_DISCS ? 6 : 2);
}

Scene *
random_scene (SceneKind kind, SceneStyle style, guint32 seed)
{
  g_autoptr (GRand) rand =
      g_rand_new_with_seed ((seed * N_SCENE_KINDS + kind) * N_SCENE_STYLES + style);
  Scene *scene = scene_new (random_distance (rand));
  BtFillRule rule = g_rand_boolean (rand) ? BT_FILL_NONZERO : BT_FILL_EVEN_ODD;
  int n_groups = 1 + pick (rand, 3);

  for (int n = count_paths (kind, style, rand); n > 0; n--)
    {
      g_autoptr (BtPath) path = random_path (scene, kind, style <= STYLE_CORNERED, rand);
      BtPath *turned = g_rand_boolean (rand) ? bt_path_reverse (path) : bt_path_ref (path);

      scene_add (scene, turned, pick (rand, n_groups), rule);
    }
  scene->settings.both_sides = style >= STYLE_STROKE;
  scene->settings.miter_limit = 3;
  if (style == STYLE_CORNERED)
    scene->settings.join = g_rand_boolean (rand) ? BT_JOIN_MITER : BT_JOIN_BEVEL;
  if (style == STYLE_CORNERED_STROKE)
    {
      scene->settings.join = pick (rand, 3);
      scene->settings.cap = pick (rand, 3);
    }
  if (style >= STYLE_STROKE && fabs (scene->settings.distance) < scene->settings.tolerance)
    scene->settings.distance = 1;
  if (g_rand_boolean (rand))
    disguise (scene, rand);
  return scene;
}

static BtPath *
ragged_path (gboolean closed, GRand *rand)
{
  BtVec points[150];
  double roughness = pow (10, g_rand_double_range (rand, -3, 0)) * CELL;
  int n = G_N_ELEMENTS (points), n_lobes = pick (rand, 6);

  for (int i = 0; i < n; i++)
    {
      double angle = 2 * G_PI * i / n;
      double radius = CELL * (4 + sin (n_lobes * angle)) + roughness * g_rand_double (rand);

      points[i] = bt_vec_polar (radius, angle);
    }
  return polyline_path (points, n, closed);
}

Scene *
random_crowd (guint32 seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  Scene *scene = scene_new (CELL * (1 + pick (rand, 6)) / 2.0);
  gboolean closed = pick (rand, 4) > 0;

  if (g_rand_boolean (rand))
    {
      scene_add (scene, ragged_path (closed, rand), 0, BT_FILL_NONZERO);
      scene->settings.distance *= g_rand_boolean (rand) ? 1 : -1;
    }
  else
    {
      for (int i = 0; i < 16; i++)
        {
          g_autoptr (BtPath) path =
              random_path (scene, pick (rand, SCENE_SHARED_EDGES), closed, rand);
          BtAffine map = { 0.25, 0, 0, 0.25, 2 * CELL * pick (rand, 6) };

          map.y0 = 2 * CELL * pick (rand, 6);
          scene_add (scene, bt_path_transform (path, map), i, BT_FILL_NONZERO);
        }
      scene->settings.both_sides = !closed;
    }
  if (g_rand_boolean (rand))
    disguise (scene, rand);
  return scene;
}

Scene *
random_star (guint32 seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  Scene *scene = scene_new (g_rand_double_range (rand, -CELL, 4 * CELL));
  BtVec points[20];
  int n = 5 + pick (rand, G_N_ELEMENTS (points) - 4);

  for (int i = 0; i < n; i++)
    {
      double angle = 2 * G_PI * (i + g_rand_double (rand)) / n;

      points[i] = bt_vec_polar (g_rand_double_range (rand, CELL, 4 * CELL), angle);
    }
  scene_add (scene, polyline_path (points, n, TRUE), 0, BT_FILL_NESTING);
  scene->settings.join = g_rand_boolean (rand) ? BT_JOIN_MITER : BT_JOIN_BEVEL;
  scene->settings.miter_limit = g_rand_boolean (rand) ? 2 : 100;
  if (g_rand_boolean (rand))
    disguise (scene, rand);
  return scene;
}
