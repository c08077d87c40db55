/* Writes the program round the moves: set-up, the beam or the spindle, depth and passes. */
#include "config.h"

#include "io/write/gcode.h"

#include <glib/gi18n.h>

#include "geom/limits.h"
#include "io/number.h"
#include "io/write/cut-order.h"
#include "io/write/gcode-moves.h"

/* The grid is this share of the tolerance, where the digits allow. */
#define GRID_SHARE 0.01

/* In millimetres. No grid is coarser unless the digits run out, so the radii of an arc agree far
 * better than grbl asks. */
#define COARSEST_GRID 3e-4

/* Heights, feeds and times. */
#define SETTING_DECIMALS 5

#define MAX_NAME_LENGTH 40

typedef struct
{
  GString *text;
  const BtWriteOptions *options;
  BtMover mover;
  BtVec shift; /* from the drawing's coordinates to the machine's */
  double feed; /* the last one written */
  int pieces;
} Program;

/* Coordinates */

static BtVec
origin_of (BtWorkOrigin origin, BtBox bounds)
{
  const BtVec origins[] = {
    [BT_ORIGIN_DRAWING] = { 0, 0 },
    [BT_ORIGIN_LOWER_LEFT] = bounds.min,
    [BT_ORIGIN_UPPER_LEFT] = { bounds.min.x, bounds.max.y },
    [BT_ORIGIN_CENTRE] = bt_box_centre (bounds),
  };

  return origins[bt_box_is_empty (bounds) ? BT_ORIGIN_DRAWING : origin];
}

static BtVec
shift_for (const BtWriteOptions *options, BtBox bounds)
{
  return bt_vec_sub (options->shift, origin_of (options->origin, bounds));
}

/* Negative if the coordinates are too large for any. */
static int
decimals_for (const BtWriteOptions *options, double tolerance, BtBox bounds)
{
  double unit = bt_unit_millimetres (options->unit);
  double step = fmin (GRID_SHARE * tolerance, COARSEST_GRID) / unit;
  BtVec shift = shift_for (options, bounds);
  BtBox shifted = { bt_vec_add (bounds.min, shift), bt_vec_add (bounds.max, shift) };

  /* A step that is a power of ten but for its last bits needs no further decimal. */
  return bt_gcode_decimals (bt_box_reach (shifted) / unit, ceil (-log10 (step) - 1e-9));
}

/* Where the digits run out, rounding gets less than arcs may need, and the few that need it become
 * lines. */
static double
gcode_reserve (const BtWriteOptions *options, double tolerance, BtBox bounds)
{
  double step =
      pow (10, -decimals_for (options, tolerance, bounds)) * bt_unit_millimetres (options->unit);

  return CLAMP (tolerance / 2, BT_GCODE_LINE_STEPS * step, BT_GCODE_ARC_STEPS * step)
         + 2 * bt_noise (bounds);
}

static BtVec
to_machine (const Program *program, BtVec point)
{
  return bt_vec_scale (bt_vec_add (point, program->shift), 1 / program->mover.unit);
}

/* Words */

static void
put_word (Program *program, char letter, double value, int decimals)
{
  g_string_append_c (program->text, ' ');
  g_string_append_c (program->text, letter);
  bt_append_fixed (program->text, value, bt_gcode_decimals (value, decimals));
}

static void
put_pair (Program *program, const char *letters, BtVec pair)
{
  put_word (program, letters[0], pair.x, program->mover.decimals);
  put_word (program, letters[1], pair.y, program->mover.decimals);
}

static void
put_line (Program *program, const char *line)
{
  g_string_append (program->text, line);
  g_string_append_c (program->text, '\n');
}

static void
put_command (Program *program, const char *command, char letter, double value)
{
  g_string_append (program->text, command);
  put_word (program, letter, value, SETTING_DECIMALS);
  put_line (program, "");
}

static void
end_with_feed (Program *program, double feed)
{
  if (feed != program->feed)
    put_word (program, 'F', feed / program->mover.unit, SETTING_DECIMALS);
  program->feed = feed;
  put_line (program, "");
}

/* Controllers act on some characters even in comments, and LinuxCNC on some first words. */
static void
put_path_comment (Program *program, int number, const char *name)
{
  g_autofree char *ascii = g_str_to_ascii (name, "C");

  g_strcanon (ascii, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS " .-", '_');
  g_string_append_printf (program->text, "(Path %d: %.*s)\n", number, MAX_NAME_LENGTH, ascii);
}

/* Cutting */

static gboolean
is_router (const Program *program)
{
  return program->options->machine == BT_MACHINE_ROUTER;
}

static void
put_moves (Program *program)
{
  const GArray *moves = program->mover.moves;

  for (guint i = 0; i < moves->len; i++)
    {
      BtMove move = g_array_index (moves, BtMove, i);

      g_string_append (program->text, move.turn == 0 ? "G1" : move.turn < 0 ? "G2" : "G3");
      put_pair (program, "XY", move.end);
      if (move.turn)
        put_pair (program, "IJ", move.to_centre);
      end_with_feed (program, program->options->feed);
    }
}

static void
approach (Program *program, BtVec start)
{
  g_string_append (program->text, "G0");
  put_pair (program, "XY", start);
  put_line (program, "");
  if (!is_router (program))
    put_command (program, program->options->dynamic_power ? "M4" : "M3", 'S',
                 program->options->power);
}

static void
plunge (Program *program, double depth)
{
  g_string_append (program->text, "G1");
  put_word (program, 'Z', -depth / program->mover.unit, SETTING_DECIMALS);
  end_with_feed (program, program->options->plunge_feed);
}

/* Makes it safe to travel. */
static void
withdraw (Program *program)
{
  if (is_router (program))
    put_command (program, "G0", 'Z', program->options->safe_height / program->mover.unit);
  else
    put_line (program, "M5");
}

static void
put_passes (Program *program, BtVec start)
{
  const BtWriteOptions *options = program->options;
  gboolean comes_back = bt_vec_equal (start, program->mover.position);

  for (int pass = 1; pass <= options->cuts; pass++)
    {
      if (pass == 1 || !comes_back)
        approach (program, start);
      if (is_router (program))
        plunge (program, options->depth * pass / options->cuts);
      put_moves (program);
      if (pass == options->cuts || !comes_back)
        withdraw (program);
    }
}

/* Fills the mover's moves, and *start with the point of the grid at which they begin. */
static gboolean
plan_moves (Program *program, BtCut cut, BtVec *start)
{
  const BtPath *path = cut.path;
  BtMover *mover = &program->mover;

  g_array_set_size (mover->moves, 0);
  bt_mover_start (mover,
                  to_machine (program, cut.reversed ? bt_path_end (path) : bt_path_start (path)));
  *start = mover->position;
  for (int i = 0; i < path->n_spans; i++)
    {
      const BtSpan *span = &path->spans[cut.reversed ? path->n_spans - 1 - i : i];
      BtVec ends[] = { to_machine (program, span->points[cut.reversed ? 1 : 0]),
                       to_machine (program, span->points[cut.reversed ? 0 : 1]) };

      if (!bt_mover_follow (mover,
                            &(BtSpan){ 1, ends, NULL, cut.reversed ? -span->bulge : span->bulge }))
        return FALSE;
    }

  /* A path smaller than the grid is still a dot. */
  if (!mover->moves->len)
    g_array_append_vals (mover->moves, &(BtMove){ *start }, 1);
  program->pieces += mover->moves->len;
  return program->pieces <= BT_MAX_PIECES / program->options->cuts;
}

/* G61 keeps LinuxCNC from rounding corners beyond the tolerance, and is how grbl always moves. */
static void
open_program (Program *program)
{
  const BtWriteOptions *options = program->options;

  put_line (program, "(Written by Batten " BT_VERSION ")");
  put_line (program, options->unit == BT_UNIT_INCH ? "G20" : "G21");
  put_line (program, "G17 G90 G94 G61");
  withdraw (program);
  if (!is_router (program))
    return;
  put_command (program, "M3", 'S', options->spindle_speed);
  if (options->spin_up > 0)
    put_command (program, "G4", 'P', options->spin_up);
}

static gboolean
put_cuts (Program *program, const BtDrawing *drawing)
{
  g_autoptr (GArray) cuts = bt_cut_order (drawing, program->options->direction);

  for (guint i = 0; i < cuts->len; i++)
    {
      BtCut cut = g_array_index (cuts, BtCut, i);
      BtVec start;

      if (!plan_moves (program, cut, &start))
        return FALSE;
      put_path_comment (program, i + 1, cut.layer->name);
      put_passes (program, start);
    }
  return TRUE;
}

static gboolean
write_gcode (const BtDrawing *drawing, const BtWriteOptions *options, BtOutput *output,
             GError **error)
{
  g_autoptr (GArray) moves = g_array_new (FALSE, FALSE, sizeof (BtMove));
  double unit = bt_unit_millimetres (options->unit), noise = bt_noise (drawing->bounds);
  int decimals = decimals_for (options, drawing->tolerance, drawing->bounds);
  Program program = {
    .text = output->text,
    .options = options,
    .mover = { unit, decimals, (drawing->slack - 2 * noise) / unit, moves },
    .shift = shift_for (options, drawing->bounds),
  };

  if (decimals < 0 || program.mover.slack <= pow (10, -decimals))
    return bt_fail (error, BT_ERROR_TOLERANCE,
                    _ ("The coordinates are too large for the eight digits of G-code"));
  open_program (&program);
  if (!put_cuts (&program, drawing))
    return bt_fail (error, BT_ERROR_LIMIT,
                    _ ("The program would have more than the limit of 5,000,000 moves"));
  if (is_router (&program))
    put_line (&program, "M5");
  put_line (&program, "M2");

  output->pieces = program.pieces;
  output->rounding = program.mover.deviation * unit + noise;
  return TRUE;
}

static BtRepertoire
gcode_repertoire (const BtWriteOptions *options)
{
  return BT_REPERTOIRE_ARCS;
}

const BtWriter bt_gcode_writer = { gcode_repertoire, gcode_reserve, write_gcode };
