/* The constructions agree with the curves that they are made on. */
#include "drawing.h"
#include "geom/bernstein.h"
#include "render/construct/constructions.h"
#include "render/construct/speed-study.h"

#define ROUNDS 40

#define assert_near(a, b, distance) g_assert_cmpfloat (bt_vec_distance (a, b), <=, distance)

static void
check_ladder_and_basis (const BtSite *site)
{
  double shares[BT_MAX_INPUT_DEGREE + 1], sum = 0;
  BtVec blend = { 0, 0 }, last_leg;
  BtSiteSpline at;
  BtLadder ladder;
  int n;

  bt_site_spline (site, &at);
  bt_ladder_build (&at, &ladder);
  n = ladder.degree;
  assert_near (ladder.rounds[n][0], bt_site_point (site), 1e-7);
  last_leg = bt_vec_sub (ladder.rounds[n - 1][1], ladder.rounds[n - 1][0]);
  g_assert_cmpfloat_with_epsilon (
      bt_vec_cross (last_leg, bt_span_tangent (bt_site_span (site), site->place.t)), 0, 1e-6);

  bt_rational_basis (&at.spline, at.interval, at.u, shares);
  for (int i = 0; i <= n; i++)
    {
      g_assert_cmpfloat (shares[i], >=, 0);
      sum += shares[i];
      blend = bt_vec_step (blend, at.spline.points[at.interval - n + i], shares[i]);
    }
  g_assert_cmpfloat_with_epsilon (sum, 1, 1e-12);
  assert_near (blend, bt_site_point (site), 1e-7);
}

static void
test_ladder_and_basis_give_the_point (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (int i = 0; i < ROUNDS * BT_N_KINDS; i++)
    {
      double parameter = g_rand_double (random);
      g_autoptr (BtDocument) document =
          drawing_of (bt_test_random_path (random, i % BT_N_KINDS), parameter, 0);
      BtSite site = site_of (document);

      check_ladder_and_basis (&site);
      g_assert_cmpfloat_with_epsilon (bt_site_parameter (site.path, site.place), parameter, 1e-15);
    }
}

static void
test_rounds_are_midpoints_halfway (void)
{
  g_autoptr (BtDocument) document =
      drawing_of (BT_TEST_BEZIER ({ 0, 0 }, { 0, 8 }, { 8, 8 }, { 16, 0 }), 0.5, 0);
  BtSite site = site_of (document);
  BtSiteSpline at;
  BtLadder ladder;

  bt_site_spline (&site, &at);
  bt_ladder_build (&at, &ladder);
  assert_near (ladder.rounds[1][0], bt_vec (0, 4), 0);
  assert_near (ladder.rounds[1][2], bt_vec (12, 4), 0);
  assert_near (ladder.rounds[2][0], bt_vec (2, 6), 0);
  assert_near (ladder.rounds[3][0], bt_vec (5, 6), 0);
}

static void
test_plotted_basis_is_bernstein (void)
{
  g_autoptr (BtDocument) document =
      drawing_of (BT_TEST_BEZIER ({ 0, 0 }, { 0, 8 }, { 8, 8 }, { 16, 0 }), 0.3, 0);
  BtSite site = site_of (document);
  g_autoptr (BtPlot) plot = bt_basis_plot_new (&site);

  g_assert_cmpuint (plot->series->len, ==, 4);
  for (int i = 0; i <= 3; i++)
    for (int k = 0; k < bt_plot_series (plot, i)->n_points; k++)
      {
        BtVec at = bt_plot_series (plot, i)->points[k];

        g_assert_cmpfloat_with_epsilon (
            at.y, bt_binomial (3, i) * pow (at.x, i) * pow (1 - at.x, 3 - i), 1e-14);
      }
}

/* That of y = x² is (-4x³, 1/2 + 3x²). */
static void
test_evolute_of_a_parabola (void)
{
  g_autoptr (BtPath) path = BT_TEST_BEZIER ({ -1, 1 }, { 0, -1 }, { 1, 1 });

  for (int i = 0; i <= 10; i++)
    {
      double x = i / 5.0 - 1;

      assert_near (bt_span_centre (path->spans, i / 10.0), bt_vec (-4 * x * x * x, 0.5 + 3 * x * x),
                   1e-12);
    }
}

static void
test_distance_is_outward_either_way_round (void)
{
  for (int reversed = 0; reversed < 2; reversed++)
    {
      g_autoptr (BtPath) circle = bt_circle_path (10, 2 * G_PI);
      g_autoptr (BtDocument) plain =
          drawing_of (reversed ? bt_path_reverse (circle) : bt_path_ref (circle), 0.3, 0);
      BtAnalysis offset = { 0, bt_settings_default (BT_JOB_OFFSET), 1, &plain->shapes[0]->id };
      g_autoptr (BtDocument) document = bt_edit_add_analysis (plain, &offset);
      BtSite site = site_of (document);
      BtVec tip = bt_span_beside (bt_site_span (&site), site.place.t, bt_site_distance (&site));

      g_assert_cmpfloat_with_epsilon (bt_vec_length (tip), 10 + offset.settings.distance, 1e-12);
    }
}

/* Cheng and Wang 2006, Table 1, at the distance 0.5. */
static void
test_misfit_matches_the_paper (void)
{
  static const BtVec points[] = { { -3, -2 }, { -1.5, 2.5 }, { 1, -2.5 }, { 2.5, 2.25 } };
  static const double weights[] = { 0.1, 0.2, 0.3, 0.1 };
  static const BtVec table[] = { { 5, 0.0570653 }, { 10, 0.00351808 }, { 20, 1.02314e-4 } };
  g_autoptr (BtDocument) plain = drawing_of (bt_test_bezier (points, weights, 4), 0.5, 0);

  for (guint i = 0; i < G_N_ELEMENTS (table); i++)
    {
      g_autoptr (BtDocument) document =
          bt_edit_set_overlays (plain, (BtOverlays){ .speed_degree = (int) table[i].x });
      BtSite site = site_of (document);
      BtSpeedStudy study;

      g_assert_true (bt_speed_study_init (&study, &site));
      g_assert_cmpfloat_with_epsilon (0.5 * bt_speed_study_error (&study) / table[i].y, 1, 1e-3);
    }
}

/* The speed of a line or an arc is a polynomial. */
static void
test_lines_and_arcs_fit_exactly (void)
{
  BtPath *paths[] = { BT_TEST_BEZIER ({ 0, 0 }, { 3, 4 }), bt_circle_path (5, 2) };

  for (guint i = 0; i < G_N_ELEMENTS (paths); i++)
    {
      g_autoptr (BtDocument) document = drawing_of (paths[i], 0.3, 0);
      BtSite site = site_of (document);
      BtSpeedStudy study;

      g_assert_true (bt_speed_study_init (&study, &site));
      g_assert_cmpfloat (bt_speed_study_error (&study), <, 1e-12);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/site/ladder-and-basis-give-the-point", test_ladder_and_basis_give_the_point);
  g_test_add_func ("/site/rounds-are-midpoints-halfway", test_rounds_are_midpoints_halfway);
  g_test_add_func ("/site/plotted-basis-is-bernstein", test_plotted_basis_is_bernstein);
  g_test_add_func ("/site/evolute-of-a-parabola", test_evolute_of_a_parabola);
  g_test_add_func ("/site/distance-is-outward-either-way-round",
                   test_distance_is_outward_either_way_round);
  g_test_add_func ("/site/misfit-matches-the-paper", test_misfit_matches_the_paper);
  g_test_add_func ("/site/lines-and-arcs-fit-exactly", test_lines_and_arcs_fit_exactly);
  return g_test_run ();
}
