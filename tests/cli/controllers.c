/* What LinuxCNC's rs274 and grbl's rules make of Batten's G-code. */
#include "cli/harness.h"
#include "cli/part.h"
#include "cli/suites.h"

#define MM_PER_INCH 25.4

/* A move that LinuxCNC would make, in millimetres. */
typedef struct
{
  BtVec from, to, centre;
  double height; /* at its end */
  int turn;      /* 1 anticlockwise, -1 clockwise, 0 straight */
  gboolean rapid;
} Move;

static Move
parse_move (const char *call, BtVec from, double unit)
{
  const char *const *values = find_all ("(-?[\\d.]+)", call);
  gboolean is_arc = g_str_has_prefix (call, "ARC_FEED");
  Move move = { .from = from, .rapid = g_str_has_prefix (call, "STRAIGHT_TRAVERSE") };

  g_assert_cmpint (count (values), >=, 6);
  move.to = bt_vec (unit * number (values[0]), unit * number (values[1]));
  move.height = unit * number (values[is_arc ? 5 : 2]);
  if (is_arc)
    {
      move.centre = bt_vec (unit * number (values[2]), unit * number (values[3]));
      move.turn = (int) number (values[4]);
    }
  return move;
}

/* Returns a new array of Move. */
static GArray *
interpret (const char *name)
{
  const char *pattern = "((?:USE_LENGTH_UNITS|STRAIGHT_TRAVERSE|STRAIGHT_FEED|ARC_FEED)\\(.*)";
  GArray *moves = g_array_new (FALSE, FALSE, sizeof (Move));
  Move move = { 0 };
  double unit = 1;

  for (const char *const *call = find_all (pattern, run ("rs274 -g %s", name).out); *call; call++)
    if (g_str_has_prefix (*call, "USE_LENGTH_UNITS"))
      unit = strstr (*call, "INCH") ? MM_PER_INCH : 1;
    else
      {
        move = parse_move (*call, move.to, unit);
        g_array_append_val (moves, move);
      }
  g_assert_cmpuint (moves->len, >, 0);
  return moves;
}

/* Ends that coincide make a full circle, and radii that differ a spiral. */
static BtVec
point_on_arc (const Move *move, double t)
{
  BtVec from = bt_vec_sub (move->from, move->centre), to = bt_vec_sub (move->to, move->centre);
  double sweep = move->turn * atan2 (bt_vec_cross (from, to), bt_vec_dot (from, to));
  double angle = atan2 (from.y, from.x) + t * move->turn * (sweep > 0 ? sweep : sweep + 2 * G_PI);
  double radius = (1 - t) * bt_vec_length (from) + t * bt_vec_length (to);

  return bt_vec_add (move->centre, bt_vec_polar (radius, angle));
}

static void
add_move (GArray *chords, const Move *move)
{
  if (move->turn == 0)
    chords_add_line (chords, move->from, move->to);
  else
    for (int i = 0; i < CHORDS_PER_PIECE; i++)
      chords_add (chords, point_on_arc (move, (double) i / CHORDS_PER_PIECE),
                  point_on_arc (move, (i + 1.0) / CHORDS_PER_PIECE));
}

static const GArray *
cuts (const char *name)
{
  g_autoptr (GArray) moves = interpret (name);
  GArray *chords = chords_new ();

  for (guint i = 0; i < moves->len; i++)
    if (!g_array_index (moves, Move, i).rapid)
      add_move (chords, &g_array_index (moves, Move, i));
  return chords;
}

/* grbl 1.1, which computes in single precision */

static float
word (const char *block, char letter)
{
  return (float) number (find (format ("%c([-.\\d]+)", letter), block));
}

static void
assert_grbl_reads (const char *block)
{
  g_assert_cmpuint (strlen (block), <, 80);
  g_assert_true (g_regex_match_simple ("^([GMXYZIJFSP]-?\\d+(\\.\\d+)?)*$", block, 0, 0));
  g_assert_false (g_regex_match_simple ("(\\d\\.?){9}", block, 0, 0));
}

/* i and j lead from the start to the centre, and u and v from there to the end. */
static void
assert_grbl_follows_arc (float i, float j, float u, float v, gboolean anticlockwise)
{
  float sweep = atan2f (j * u - i * v, -i * u - j * v) * (anticlockwise ? 1.0F : -1.0F);

  g_assert_true (fabsf (hypotf (u, v) - hypotf (i, j)) <= 0.005F);
  g_assert_true (sweep > 1e-3F || sweep < -3.1F);
  g_assert_true (hypotf (i, j) > 0.00127F && hypotf (i, j) <= 5001);
}

/* Returns the number of arcs. */
static int
assert_grbl_agrees (const char *name)
{
  const char *text = read_file (name);
  float unit = strstr (text, "G20") ? (float) MM_PER_INCH : 1, x = 0, y = 0;
  int n_arcs = 0;

  g_assert_true (g_str_is_ascii (text));
  g_assert_null (strpbrk (text, "?!~%"));
  for (const char *const *block = find_all ("(.+)", replace ("\\(.*?\\)| ", "", text)); *block;
       block++)
    {
      assert_grbl_reads (*block);
      if (!strchr (*block, 'X'))
        continue;

      float end_x = word (*block, 'X') * unit, end_y = word (*block, 'Y') * unit;

      if (word (*block, 'G') >= 2)
        {
          float i = word (*block, 'I') * unit, j = word (*block, 'J') * unit;

          assert_grbl_follows_arc (i, j, end_x - (x + i), end_y - (y + j), word (*block, 'G') == 3);
          n_arcs++;
        }
      x = end_x;
      y = end_y;
    }
  return n_arcs;
}

static void
test_linuxcnc_cuts_the_true_offset (void)
{
  /* rs274 prints four decimals. */
  static const struct
  {
    const char *options;
    double noise;
  } units[] = { { "--output-unit mm", 2e-4 }, { "--output-unit in", 5e-3 } };

  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    {
      double error = export_part ("part.ngc", units[i].options);
      const GArray *chords = cuts ("part.ngc");

      assert_true_offset (chords, error + units[i].noise);
      g_assert_cmpint (assert_grbl_agrees ("part.ngc"), ==, chords->len / CHORDS_PER_PIECE);

      /* The hole comes first. */
      g_assert_cmpfloat_with_epsilon (
          bt_vec_distance (g_array_index (chords, Chord, 0).from, PART_CENTRE),
          HOLE_RADIUS - PART_OFFSET, PART_TOLERANCE);
    }
}

static void
test_a_router_travels_only_at_the_safe_height (void)
{
  double error = export_part ("part.nc", "--machine router --depth 3 --cuts 3 --safe-height 7 "
                                         "--direction climb");
  g_autoptr (GArray) array = interpret ("part.nc");
  const Move *moves = (const Move *) array->data, *last = &moves[array->len - 1];

  g_assert_true (moves->rapid && bt_vec_equal (moves->to, bt_vec (0, 0)));
  g_assert_cmpfloat (last->height, ==, 7);
  for (const Move *move = moves; move <= last; move++)
    g_assert_true (!move->rapid || move->height == 7);
  for (int depth = 1; depth <= 3; depth++)
    {
      GArray *level = chords_new ();

      for (const Move *move = moves; move <= last; move++)
        if (move->turn != 0 && move->height == -depth)
          add_move (level, move);
      assert_true_offset (level, error);
    }
}

/* Writes arcs from specks to nearly straight ones and nearly full circles. Returns their length. */
static double
write_random_arcs (const char *name)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) paths = g_string_new (NULL);
  double length = 0;

  for (int i = 0; i < 300; i++)
    {
      double x = g_rand_double_range (random, -900, 900);
      double y = g_rand_double_range (random, -900, 900);
      double chord = pow (10, g_rand_double_range (random, -5, 2));
      double bulge = pow (10, g_rand_double_range (random, -8, log10 (200 / chord)));
      BtVec step = bt_vec_polar (chord, g_rand_double_range (random, 0, 2 * G_PI));

      g_string_append_printf (paths,
                              "%s{\"segments\": [{\"type\": \"arc\", \"bulge\": %.17g, "
                              "\"points\": [[%.17g, %.17g], [%.17g, %.17g]]}]}",
                              i > 0 ? "," : "", g_rand_boolean (random) ? bulge : -bulge, x, y,
                              x + step.x, y + step.y);
      length += chord * (1 + bulge * bulge) * atan (bulge) / bulge;
    }
  write_file (name, format ("{\"paths\": [%s]}", paths->str));
  return length;
}

static void
test_no_arc_of_any_size_can_be_misread (void)
{
  double length = write_random_arcs ("arcs.json"), cut = 0;
  const GArray *chords;

  cli ("convert arcs.json -o inches.nc --output-unit in");
  cli ("convert arcs.json -o arcs.nc");
  g_assert_cmpint (assert_grbl_agrees ("inches.nc"), >, 100);
  g_assert_cmpint (assert_grbl_agrees ("arcs.nc"), >, 100);

  /* No arc runs away or is skipped. */
  chords = cuts ("arcs.nc");
  for (guint i = 0; i < chords->len; i++)
    cut += bt_vec_distance (g_array_index (chords, Chord, i).from,
                            g_array_index (chords, Chord, i).to);
  g_assert_cmpfloat_with_epsilon (cut / length, 1, 2e-4);
}

void
add_controller_tests (void)
{
  add_test ("/controllers/linuxcnc-cuts-the-true-offset", test_linuxcnc_cuts_the_true_offset);
  add_test ("/controllers/a-router-travels-only-at-the-safe-height",
            test_a_router_travels_only_at_the_safe_height);
  add_test ("/controllers/no-arc-of-any-size-can-be-misread",
            test_no_arc_of_any_size_can_be_misread);
}
