/* The forecast of a result's size never refuses what would fit, and sees what wouldn't. */
#include "approx/forecast.h"
#include "geom/limits.h"
#include "support/curves.h"

#define N_CURVES 260

static void
source_clear (gpointer source)
{
  bt_path_unref (((BtSource *) source)->path);
}

/* All but every `stride`th of the random cubics are shrunk to a speck. */
static GArray *
random_sources (int count, int stride)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (stride);
  GArray *sources = g_array_new (FALSE, FALSE, sizeof (BtSource));

  g_array_set_clear_func (sources, source_clear);
  for (int i = 0; i < count; i++)
    {
      g_autoptr (BtPath) cubic = bt_test_random_path (random, BT_KIND_CUBIC);
      double scale = i % stride == 0 ? 1 : 1e-4;
      BtSource source = { bt_path_transform (cubic, bt_affine_scaling (scale, scale)) };

      g_array_append_val (sources, source);
    }
  return sources;
}

/* The forecast, as a share of the real count, which is a little more than is of interest. */
static double
share_foreseen (BtSettings settings, int stride)
{
  g_autoptr (GArray) all = random_sources (N_CURVES, stride);
  const BtSource *sources = (const BtSource *) all->data;
  BtContext context = { 0 };
  g_autoptr (BtTruth) truth = bt_truth_new (sources, all->len, &settings, &context, NULL);
  g_autoptr (BtResult) result = bt_approximate (sources, all->len, &settings, NULL, NULL);

  g_assert_cmpfloat (bt_forecast_pieces (truth, &settings, BT_MAX_PIECES, &context), ==, 0);
  return bt_forecast_pieces (truth, &settings, 0.9 * result->pieces, &context) / result->pieces;
}

static void
test_it_is_a_little_below_the_count (void)
{
  double share = share_foreseen (bt_test_settings (BT_JOB_ARCS, NULL, 1e-3), 1);

  g_assert_cmpfloat (share, >, 0.6);
  g_assert_cmpfloat (share, <, 1);
}

static void
test_a_lavish_method_is_foreseen_too (void)
{
  double share = share_foreseen (bt_test_settings (BT_JOB_ARCS, "polygon", 5e-5), 1);

  g_assert_cmpfloat (share, >, 0.5);
  g_assert_cmpfloat (share, <, 1);
}

static void
test_a_few_large_curves_do_not_mislead_it (void)
{
  for (int stride = 8; stride <= N_CURVES; stride *= 4)
    g_assert_cmpfloat (share_foreseen (bt_test_settings (BT_JOB_QUADS, NULL, 1e-3), stride), <, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/forecast/it-is-a-little-below-the-count", test_it_is_a_little_below_the_count);
  g_test_add_func ("/forecast/a-lavish-method-is-foreseen-too",
                   test_a_lavish_method_is_foreseen_too);
  g_test_add_func ("/forecast/a-few-large-curves-do-not-mislead-it",
                   test_a_few_large_curves_do_not_mislead_it);
  return g_test_run ();
}
