/* The true offset of the part, and the distance from it by brute force. */
#include "cli/part.h"

#include "cli/harness.h"

#define PART                                                                                       \
  "--path 'M70 30A20 12 0 0 1 30 30A20 12 0 0 1 70 30ZM54 30A4 4 0 0 1 46 30A4 4 0 0 1 54 30Z'"
#define HALF_WIDTH 20
#define HALF_HEIGHT 12

#define CHORDS_PER_TURN 2000

/* The most that chords in place of curves add to a distance. */
#define SAMPLING_ERROR (PART_TOLERANCE / 50)

GArray *
chords_new (void)
{
  GArray *chords = g_array_new (FALSE, FALSE, sizeof (Chord));

  g_test_queue_destroy ((GDestroyNotify) g_array_unref, chords);
  return chords;
}

void
chords_add (GArray *chords, BtVec from, BtVec to)
{
  g_array_append_vals (chords, &(Chord){ from, to }, 1);
}

void
chords_add_line (GArray *chords, BtVec from, BtVec to)
{
  for (int i = 0; i < CHORDS_PER_PIECE; i++)
    chords_add (chords, bt_vec_lerp (from, to, (double) i / CHORDS_PER_PIECE),
                bt_vec_lerp (from, to, (i + 1.0) / CHORDS_PER_PIECE));
}

double
export_part (const char *name, const char *options)
{
  Said said =
      cli ("offset " PART " -d %g -t %g -o %s %s", PART_OFFSET, PART_TOLERANCE, name, options);
  double error = number (find ("error (\\S+) mm$", said.out));

  g_assert_cmpfloat (error, <=, PART_TOLERANCE);
  return error;
}

static BtVec
round_the_outline (double angle)
{
  BtVec point = { HALF_WIDTH * cos (angle), HALF_HEIGHT * sin (angle) };
  BtVec normal = { HALF_HEIGHT * cos (angle), HALF_WIDTH * sin (angle) };

  return bt_vec_step (bt_vec_add (PART_CENTRE, point), bt_vec_unit (normal), PART_OFFSET);
}

static BtVec
round_the_hole (double angle)
{
  return bt_vec_add (PART_CENTRE, bt_vec_polar (HOLE_RADIUS - PART_OFFSET, angle));
}

static void
add_turn (GArray *chords, BtVec (*curve) (double angle))
{
  double step = 2 * G_PI / CHORDS_PER_TURN;

  for (int i = 0; i < CHORDS_PER_TURN; i++)
    chords_add (chords, curve (i * step), curve ((i + 1) * step));
}

static double
distance_to_chord (BtVec point, Chord chord)
{
  BtVec step = bt_vec_sub (chord.to, chord.from);
  double along =
      bt_vec_dot (bt_vec_sub (point, chord.from), step) / fmax (bt_vec_dot (step, step), DBL_MIN);

  return bt_vec_distance (point, bt_vec_step (chord.from, step, CLAMP (along, 0, 1)));
}

/* Returns the index of a chord within reach, trying them outward from a guess. */
static guint
find_near (BtVec point, const GArray *chords, double reach, guint guess)
{
  for (guint i = 0; i <= chords->len; i++)
    {
      guint index = (guess + (i % 2 ? chords->len - (i + 1) / 2 : i / 2)) % chords->len;

      if (distance_to_chord (point, g_array_index (chords, Chord, index)) <= reach)
        return index;
    }
  g_error ("(%g, %g) is more than %g from the other curve", point.x, point.y, reach);
}

static void
assert_near (const GArray *chords, const GArray *others, double reach)
{
  guint guess = 0;

  g_assert_cmpuint (others->len, >, 0);
  for (guint i = 0; i < chords->len; i++)
    {
      guess = find_near (g_array_index (chords, Chord, i).from, others, reach, guess);
      guess = find_near (g_array_index (chords, Chord, i).to, others, reach, guess);
    }
}

void
assert_true_offset (const GArray *chords, double error)
{
  GArray *truth = chords_new ();

  add_turn (truth, round_the_outline);
  add_turn (truth, round_the_hole);
  assert_near (chords, truth, error + SAMPLING_ERROR);
  assert_near (truth, chords, error + SAMPLING_ERROR);
}
