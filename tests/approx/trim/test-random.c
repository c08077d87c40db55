/* Seeded scenes against brute force. With -m thorough it runs a few hundred times as many. */
#include "approx/trim/oracle.h"
#include "approx/trim/random-scene.h"

#define QUICK_SEEDS 8
#define THOROUGH_SEEDS 2000

static void
assert_right (Scene *scene, const char *name, guint32 seed)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *fault = scene_offset (scene, &error) ? oracle_find_fault (scene) : NULL;

  if (error || fault)
    g_test_fail_printf ("%s, seed %u: %s", name, seed, error ? error->message : fault);
}

static guint32
n_seeds (void)
{
  return g_test_thorough () ? THOROUGH_SEEDS : QUICK_SEEDS;
}

static void
test_kind (gconstpointer kind)
{
  for (guint32 seed = 0; seed < n_seeds (); seed++)
    for (SceneStyle style = 0; style < N_SCENE_STYLES; style++)
      {
        g_autoptr (Scene) scene = random_scene (GPOINTER_TO_INT (kind), style, seed);

        assert_right (scene, scene_style_names[style], seed);
      }
}

static void
test_crowds (void)
{
  for (guint32 seed = 0; seed < n_seeds (); seed++)
    {
      g_autoptr (Scene) scene = random_crowd (seed);

      assert_right (scene, "crowd", seed);
    }
}

static void
test_stars (void)
{
  for (guint32 seed = 0; seed < N_SCENE_STYLES * n_seeds (); seed++)
    {
      g_autoptr (Scene) scene = random_star (seed);

      assert_right (scene, "star", seed);
    }
}

/* Seeds that found a fault which the quick ones miss. */
static void
test_hard_seeds (void)
{
  const struct
  {
    SceneKind kind;
    SceneStyle style;
    guint32 seed;
  } cases[] = {
    { SCENE_GRID_CURVES, STYLE_STROKE, 21 }, /* a cusp that is inner both ways */
    { SCENE_SHARED_EDGES, STYLE_ROUND, 46 }, /* a vertex on the edge of a cell */
    { SCENE_ARCS, STYLE_STROKE, 67 },        /* a hole of two arcs that nearly touch */
    { SCENE_DISCS, STYLE_ROUND, 70 },        /* a horn that goes on as a shared edge */
    { SCENE_DISCS, STYLE_ROUND, 1186 },      /* a shared edge that snapping parts */
    { SCENE_DISCS, STYLE_ROUND, 7650 },      /* two tips, and between them an arc that collapses */
    { SCENE_POLYGONS, STYLE_CORNERED_STROKE, 1595 }, /* an inner corner next to a bevel */
  };
  g_autoptr (Scene) horns = random_crowd (5471); /* two folded tips in a row */

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Scene) scene = random_scene (cases[i].kind, cases[i].style, cases[i].seed);

      assert_right (scene, scene_kind_names[cases[i].kind], cases[i].seed);
    }
  assert_right (horns, "crowd", 5471);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (int kind = 0; kind < N_SCENE_KINDS; kind++)
    {
      g_autofree char *path =
          g_strconcat ("/trim/agrees-with-brute-force/", scene_kind_names[kind], NULL);

      g_test_add_data_func (path, GINT_TO_POINTER (kind), test_kind);
    }
  g_test_add_func ("/trim/agrees-with-brute-force/crowds", test_crowds);
  g_test_add_func ("/trim/agrees-with-brute-force/stars", test_stars);
  g_test_add_func ("/trim/agrees-with-brute-force/hard-seeds", test_hard_seeds);
  return g_test_run ();
}
