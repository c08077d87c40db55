/* Rounds lines and arcs, checks each arc as it will stand in the file, and writes lines in place of
 * one that fails. */
#include "io/write/gcode-moves.h"

#include "geom/arc.h"
#include "geom/limits.h"

/* grbl's own rules: by how many millimetres an arc's radii may differ, and the sweep in radians at
 * which it takes an arc for a full circle. It allows large arcs more, which goes unused. */
#define GRBL_RADIUS_MISMATCH 0.005f
#define GRBL_FULL_CIRCLE_SWEEP 5e-7f

/* In millimetres. LinuxCNC refuses a radius below 0.00127. Single precision leaves a radius of five
 * metres half a micrometre. */
#define MIN_RADIUS 0.01
#define MAX_RADIUS 5000

/* The ends of an arc must not swap places when the controller adds its work offset in single
 * precision, which moves them by a ten-thousandth of a millimetre a metre from home. */
#define MIN_CHORD 0.01
#define MIN_CHORD_STEPS 16
#define MIN_SWEEP 2e-3

/* A half turn, with room for the rounding of a bulge of 1. */
#define MAX_SWEEP (G_PI * (1 + 1e-9))

/* How well the controller's sweep must agree with ours, as a share of it. */
#define SWEEP_AGREEMENT 0.25

int
bt_gcode_decimals (double number, int decimals)
{
  int whole_digits = fabs (number) < 1 ? 1 : 1 + (int) log10 (fabs (number));

  return MIN (decimals, BT_GCODE_DIGITS - whole_digits);
}

static double
round_number (double number, int decimals)
{
  double scale = pow (10, bt_gcode_decimals (number, decimals));

  return round (number * scale) / scale;
}

static BtVec
round_point (const BtMover *mover, BtVec point)
{
  return bt_vec (round_number (point.x, mover->decimals), round_number (point.y, mover->decimals));
}

double
bt_grbl_sweep (BtVec start, BtMove move, double unit)
{
  float scale = unit;
  float i = (float) move.to_centre.x * scale, j = (float) move.to_centre.y * scale;
  float x = (float) move.end.x * scale - ((float) start.x * scale + i);
  float y = (float) move.end.y * scale - ((float) start.y * scale + j);
  float sweep = atan2f (j * x - i * y, -i * x - j * y);

  if (!(fabsf (hypotf (x, y) - hypotf (i, j)) <= GRBL_RADIUS_MISMATCH))
    return NAN;
  return sweep * move.turn <= GRBL_FULL_CIRCLE_SWEEP ? (double) sweep + move.turn * 2 * G_PI
                                                     : (double) sweep;
}

void
bt_mover_start (BtMover *mover, BtVec point)
{
  mover->position = round_point (mover, point);
  mover->deviation = fmax (mover->deviation, bt_vec_distance (mover->position, point));
}

static void
add_move (BtMover *mover, BtMove move, double deviation)
{
  if (!bt_vec_equal (move.end, mover->position))
    g_array_append_val (mover->moves, move);
  mover->position = move.end;
  mover->deviation = fmax (mover->deviation, deviation);
}

/* The line stands for a curve from start to end that strays from its chord by the sagitta. */
static void
add_line (BtMover *mover, BtVec start, BtVec end, double sagitta)
{
  BtMove move = { round_point (mover, end) };
  double shift = fmax (bt_vec_distance (mover->position, start), bt_vec_distance (move.end, end));

  add_move (mover, move, shift + sagitta);
}

static double
grid_step (const BtMover *mover)
{
  return pow (10, -mover->decimals);
}

static double
sagitta_of (const BtSpan *arc)
{
  return fabs (arc->bulge) * bt_vec_distance (bt_span_start (arc), bt_span_end (arc)) / 2;
}

static gboolean
add_chords (BtMover *mover, const BtSpan *arc)
{
  double allowed = mover->slack - grid_step (mover);
  double radius = bt_arc_radius (arc), sweep = fabs (bt_arc_sweep (arc));
  double count = ceil (sweep / (4 * asin (fmin (sqrt (allowed / (2 * radius)), 1))));
  double sagitta = 2 * radius * bt_square (sin (sweep / (4 * count)));
  BtVec start = bt_span_start (arc);

  if (!(mover->moves->len + count <= BT_MAX_PIECES))
    return FALSE;
  for (int i = 1; i <= count; i++)
    {
      BtVec end = i == count ? bt_span_end (arc) : bt_span_point (arc, i / count);

      add_line (mover, start, end, sagitta);
      start = end;
    }
  return TRUE;
}

/* Whether an arc between two points of the grid is far from all that controllers get wrong. */
static gboolean
is_sturdy (const BtMover *mover, const BtSpan *arc)
{
  double chord = bt_vec_distance (bt_span_start (arc), bt_span_end (arc));
  double radius = bt_arc_radius (arc) * mover->unit;

  return chord * mover->unit >= MIN_CHORD && chord >= MIN_CHORD_STEPS * grid_step (mover)
         && radius >= MIN_RADIUS && radius <= MAX_RADIUS && fabs (bt_arc_sweep (arc)) >= MIN_SWEEP;
}

/* The centre is that of the arc between the rounded ends, so only its own rounding is left to make
 * the radii differ. */
static gboolean
try_arc (BtMover *mover, const BtSpan *arc)
{
  BtVec start = mover->position, end = round_point (mover, bt_span_end (arc)), to_centre;
  BtSpan rounded = { .degree = 1, .points = (const BtVec[]){ start, end }, .bulge = arc->bulge };
  double sweep = bt_arc_sweep (arc), end_shift, centre_shift, radius, mismatch, deviation;
  BtMove move = { end, sweep > 0 ? 1 : -1 };

  if (!is_sturdy (mover, &rounded))
    return FALSE;
  to_centre = bt_vec_sub (bt_arc_centre (&rounded), start);
  move.to_centre = round_point (mover, to_centre);
  if (!(fabs (bt_grbl_sweep (start, move, mover->unit) / sweep - 1) < SWEEP_AGREEMENT))
    return FALSE;

  end_shift =
      fmax (bt_vec_distance (start, bt_span_start (arc)), bt_vec_distance (end, bt_span_end (arc)));
  centre_shift = bt_vec_distance (move.to_centre, to_centre);
  radius = bt_vec_length (move.to_centre);
  mismatch = fabs (bt_vec_distance (bt_vec_add (start, move.to_centre), end) - radius);
  deviation = end_shift / cos (sweep / 4)
              + centre_shift * (2 * fabs (sin (sweep / 2)) + centre_shift / radius) + mismatch;
  if (deviation > mover->slack)
    return FALSE;
  add_move (mover, move, deviation);
  return TRUE;
}

gboolean
bt_mover_follow (BtMover *mover, const BtSpan *span)
{
  BtVec first[2], second[2];
  BtSpan halves[2];

  if (sagitta_of (span) <= grid_step (mover))
    {
      add_line (mover, bt_span_start (span), bt_span_end (span), sagitta_of (span));
      return TRUE;
    }
  if (fabs (bt_arc_sweep (span)) <= MAX_SWEEP)
    return try_arc (mover, span) || add_chords (mover, span);

  halves[0] = bt_span_part (span, 0, 0.5, first, NULL);
  halves[1] = bt_span_part (span, 0.5, 1, second, NULL);
  return bt_mover_follow (mover, &halves[0]) && bt_mover_follow (mover, &halves[1]);
}
