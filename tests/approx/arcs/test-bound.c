/* The proved bound of an arc is never below the true distance, and is tight where it says so. */
#include "approx/arcs/bound.h"

#include "approx/trace.h"
#include "support/curves.h"

#define SAMPLES 400

static double
to_span (const BtSpan *span, BtVec point)
{
  return bt_vec_distance (point, bt_span_point (span, bt_arc_nearest (span, point)));
}

/* The two-sided distance by brute force, and how far its polyline may be off. */
static double
sampled_distance (const BtBow *bow, const BtTrack *track, double u0, double u1, double *sag)
{
  BtSpan arc = bt_bow_span (bow);
  BtVec points[SAMPLES + 1];
  double greatest = 0;

  *sag = 0;
  for (int i = 0; i <= SAMPLES; i++)
    {
      points[i] = bt_track_point (track, u0 + (u1 - u0) * i / SAMPLES);
      greatest = MAX (greatest, to_span (&arc, points[i]));
      if (i > 1)
        *sag = MAX (*sag,
                    to_span (&(BtSpan){ 1, (BtVec[]){ points[i - 2], points[i] } }, points[i - 1]));
    }
  for (int k = 0; k <= 16; k++)
    {
      BtVec point = bt_span_point (&arc, k / 16.0);
      double least = HUGE_VAL;

      for (int i = 0; i < SAMPLES; i++)
        least = MIN (least, to_span (&(BtSpan){ 1, &points[i] }, point));
      greatest = MAX (greatest, least);
    }
  return greatest;
}

/* y = x² from −1 to 1 is farthest from the unit circle about (0, 1) at x² = 1/2, by 1 − √3 / 2. An
 * offset is as far from the concentric circle. */
static void
test_parabola_meets_its_formula (void)
{
  g_autoptr (BtPath) path = bt_test_bezier ((BtVec[]){ { -1, 1 }, { 0, -1 }, { 1, 1 } }, NULL, 3);
  g_autoptr (BtArena) arena = bt_arena_new ();

  for (int outward = 0; outward <= 2; outward++)
    {
      BtTrack track = bt_trace (path, &(BtTraceOptions){ -outward, 1e-6 }, arena);
      BtVec centre = { 0, 1 };
      BtVec way = bt_vec_unit (bt_vec_sub (bt_track_point (&track, 1), centre));
      BtBow bow = { { bt_vec_step (centre, bt_vec (-way.x, way.y), 1 + outward),
                      bt_vec_step (centre, way, 1 + outward) },
                    bt_bulge_of_sweep (2 * bt_vec_angle (bt_vec (0, -1), way)) };
      BtPiece piece = bt_bow_bound (&bow, &track, 0, 1);

      g_assert_cmpfloat_with_epsilon (piece.error, 1 - sqrt (3) / 2, 1e-14);
      g_assert_cmpfloat_with_epsilon (piece.bound, piece.error, 1e-12);
      g_assert_cmpfloat_with_epsilon (fabs (2 * piece.worst - 1), sqrt (0.5), 1e-9);
    }
}

/* Both lie on one circle, so only a two-sided bound can tell them apart. */
static void
test_other_parts_of_the_circle_are_far (void)
{
  g_autoptr (BtPath) quarter =
      bt_test_bezier ((BtVec[]){ { 1, 0 }, { 1, 1 }, { 0, 1 } }, (double[]){ 1, sqrt (0.5), 1 }, 3);
  g_autoptr (BtArena) arena = bt_arena_new ();
  BtTrack track = bt_trace (quarter, &(BtTraceOptions){ 0, 1e-6 }, arena);
  BtBow same = { { { 1, 0 }, { 0, 1 } }, bt_bulge_of_sweep (G_PI_2) };
  BtBow longer = { { { 1, 0 }, { -1, 0 } }, 1 };
  BtBow rest = { { { 1, 0 }, { 0, 1 } }, bt_bulge_of_sweep (-3 * G_PI_2) };

  g_assert_cmpfloat (bt_bow_bound (&same, &track, 0, 1).bound, <, 1e-13);
  g_assert_cmpfloat (bt_bow_bound (&longer, &track, 0, 1).bound, >=, sqrt (2));
  g_assert_cmpfloat (bt_bow_bound (&rest, &track, 0, 1).bound, >=, sqrt (2 + sqrt (2)));
}

static BtVec
random_point (GRand *rand, double size)
{
  double x = g_rand_double_range (rand, -size, size);

  return bt_vec (x, g_rand_double_range (rand, -size, size));
}

/* Arcs of every quality, from close fits to ones that have little to do with the curve. */
static void
test_bound_holds_for_any_arc (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  int rounds = g_test_thorough () ? 40000 : 600, n_tight = 0;

  for (int round = 0; round < rounds; round++)
    {
      g_autoptr (BtArena) arena = bt_arena_new ();
      g_autoptr (BtPath) path = NULL;
      BtVec points[8];
      double weights[8], sag, distance;
      double slop = round % 4 ? pow (10, g_rand_double_range (rand, -4, 0)) : 0;
      double u0 = g_rand_double (rand), u1 = u0 + (1 - u0) * g_rand_double (rand);
      BtTrack track;
      BtBow bow;
      BtPiece piece;

      for (int i = 0; i < 8; i++)
        {
          points[i] = random_point (rand, 1);
          weights[i] = exp (g_rand_double_range (rand, -1, 1));
        }
      path = bt_test_bezier (points, round % 3 ? NULL : weights, g_rand_int_range (rand, 3, 9));
      track = bt_trace (path, &(BtTraceOptions){ 0.2 * (round % 5 - 2), 1e-6 }, arena);
      bow.ends[0] = bt_vec_add (bt_track_point (&track, u0), random_point (rand, slop));
      bow.ends[1] = bt_vec_add (bt_track_point (&track, u1), random_point (rand, slop));
      bow.bulge =
          bt_bulge_through (bow.ends[0], bt_track_point (&track, (u0 + u1) / 2), bow.ends[1]);

      piece = bt_bow_bound (&bow, &track, u0, u1);
      distance = sampled_distance (&bow, &track, u0, u1, &sag);
      g_assert_cmpfloat (piece.bound, >=, distance - sag);
      if (!isnan (piece.error))
        {
          g_assert_cmpfloat_with_epsilon (piece.error, distance, sag + 0.01 * distance + 1e-12);
          n_tight++;
        }
    }
  g_assert_cmpint (n_tight, >, rounds / 5);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bound/parabola-meets-its-formula", test_parabola_meets_its_formula);
  g_test_add_func ("/bound/other-parts-of-the-circle-are-far",
                   test_other_parts_of_the_circle_are_far);
  g_test_add_func ("/bound/holds-for-any-arc", test_bound_holds_for_any_arc);
  return g_test_run ();
}
