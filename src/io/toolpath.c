/* An interpreter for the part of G-code that Batten writes. */
#include "io/toolpath.h"

#include <glib/gi18n.h>

#include "doc/units.h"
#include "geom/arc.h"
#include "geom/limits.h"
#include "io/write/gcode-moves.h"

/* As in grbl, without spaces and comments. */
#define MAX_BLOCK_LENGTH 79

#define N_LETTERS 26
#define SECONDS_PER_MINUTE 60

enum
{
  NO_MOTION = -1,
  CODE_RAPID,
  CODE_LINE,
  CODE_CLOCKWISE,
  CODE_ANTICLOCKWISE,
  CODE_DWELL,
  CODE_INCHES = 20,
  CODE_MILLIMETRES,
};

/* Lengths are in the file's unit. */
typedef struct
{
  BtToolpath *toolpath;
  double unit, feed;
  int motion;
  BtVec position;
  double z;
  double words[N_LETTERS]; /* of the block; NAN where absent */
} Machine;

static double
word_or (const Machine *machine, char letter, double absent)
{
  return isnan (machine->words[letter - 'A']) ? absent : machine->words[letter - 'A'];
}

/* Copies a line without its spaces and comments, in upper case. */
static gboolean
strip_line (const char *line, gsize length, char *block, GError **error)
{
  gboolean in_comment = FALSE;
  int n = 0;

  for (gsize i = 0; i < length; i++)
    if (line[i] == '(' || in_comment)
      in_comment = line[i] != ')';
    else if (!g_ascii_isspace (line[i]))
      {
        if (n == MAX_BLOCK_LENGTH)
          return bt_fail (error, BT_ERROR_INVALID, _ ("The line is too long"));
        block[n++] = g_ascii_isgraph (line[i]) ? g_ascii_toupper (line[i]) : '?';
      }
  block[n] = '\0';
  return !in_comment || bt_fail (error, BT_ERROR_INVALID, _ ("A comment isn’t closed"));
}

static gboolean
take_word (Machine *machine, char letter, double value)
{
  if (letter == 'M')
    return value == 2 || value == 3 || value == 4 || value == 5;
  if (letter != 'G')
    {
      if (!strchr ("FIJPSXYZ", letter) || !isnan (machine->words[letter - 'A']))
        return FALSE;
      machine->words[letter - 'A'] = value;
    }
  else if (value == CODE_RAPID || value == CODE_LINE || value == CODE_CLOCKWISE
           || value == CODE_ANTICLOCKWISE)
    machine->motion = value;
  else if (value == CODE_INCHES || value == CODE_MILLIMETRES)
    machine->unit = bt_unit_millimetres (value == CODE_INCHES ? BT_UNIT_INCH : BT_UNIT_MM);
  else
    return value == CODE_DWELL || value == 17 || value == 61 || value == 90 || value == 94;
  return TRUE;
}

static gboolean
parse_block (Machine *machine, const char *block, GError **error)
{
  for (int i = 0; i < N_LETTERS; i++)
    machine->words[i] = NAN;
  while (*block)
    {
      char digits[MAX_BLOCK_LENGTH + 1], *end;
      gsize length = strspn (block + 1, "+-." G_CSET_DIGITS);
      double value;

      g_strlcpy (digits, block + 1, length + 1);
      value = g_ascii_strtod (digits, &end);
      if (!length || *end || fabs (value) >= pow (10, BT_GCODE_DIGITS)
          || !take_word (machine, *block, value))
        return bt_fail (error, BT_ERROR_INVALID, _ ("“%c%s” isn’t expected here"), *block, digits);
      block += 1 + length;
    }
  return TRUE;
}

static gboolean
find_bulge (const Machine *machine, BtVec end, double *bulge, GError **error)
{
  BtMove move = { end, machine->motion == CODE_CLOCKWISE ? -1 : 1,
                  bt_vec (word_or (machine, 'I', 0), word_or (machine, 'J', 0)) };
  BtVec centre = bt_vec_add (machine->position, move.to_centre);
  double sweep = bt_vec_angle (bt_vec_sub (machine->position, centre), bt_vec_sub (end, centre));
  double seen = bt_grbl_sweep (machine->position, move, machine->unit);

  if (sweep * move.turn < 0)
    sweep += move.turn * 2 * G_PI;
  if (isnan (seen))
    return bt_fail (error, BT_ERROR_INVALID,
                    _ ("The ends of the arc aren’t equally far from its centre"));
  if (fabs (seen - sweep) > G_PI || fabs (sweep) >= 2 * G_PI)
    return bt_fail (error, BT_ERROR_INVALID, _ ("The arc could be taken for a full circle"));
  *bulge = bt_bulge_of_sweep (sweep);
  return TRUE;
}

static void
record (Machine *machine, const BtToolMove *move, double z)
{
  BtToolpath *toolpath = machine->toolpath;
  BtSpan span = bt_tool_move_span (move);
  double length = bt_span_length (&span, 0, 1);

  if (length > 0)
    g_array_append_vals (toolpath->moves, move, 1);
  toolpath->depth = fmax (toolpath->depth, -z * machine->unit);
  if (move->rapid)
    {
      toolpath->rapid_length += length;
      return;
    }
  toolpath->n_arcs += bt_span_is_arc (&span);
  toolpath->cut_length += length;
  toolpath->seconds +=
      hypot (length / machine->unit, z - machine->z) / machine->feed * SECONDS_PER_MINUTE;
  toolpath->bounds = bt_box_union (toolpath->bounds, bt_span_bounds (&span));
}

static gboolean
run_block (Machine *machine, GError **error)
{
  BtVec end = { word_or (machine, 'X', machine->position.x),
                word_or (machine, 'Y', machine->position.y) };
  double z = word_or (machine, 'Z', machine->z);
  BtToolMove move = { { bt_vec_scale (machine->position, machine->unit),
                        bt_vec_scale (end, machine->unit) },
                      .rapid = machine->motion == CODE_RAPID };

  machine->feed = word_or (machine, 'F', machine->feed);
  machine->toolpath->seconds += fmax (word_or (machine, 'P', 0), 0);
  if (isnan (word_or (machine, 'X', word_or (machine, 'Y', word_or (machine, 'Z', NAN)))))
    return TRUE;
  if (machine->motion == NO_MOTION)
    return bt_fail (error, BT_ERROR_INVALID, _ ("The move has no G0, G1, G2 or G3"));
  if (!move.rapid && machine->feed <= 0)
    return bt_fail (error, BT_ERROR_INVALID, _ ("The move has no feed"));
  if (machine->motion >= CODE_CLOCKWISE && !find_bulge (machine, end, &move.bulge, error))
    return FALSE;
  record (machine, &move, z);
  machine->position = end;
  machine->z = z;
  return TRUE;
}

BtToolpath *
bt_toolpath_read (GBytes *gcode, GError **error)
{
  g_autoptr (BtToolpath) toolpath = g_new0 (BtToolpath, 1);
  Machine machine = { toolpath, .unit = 1, .motion = NO_MOTION };
  gsize size;
  const char *text = g_bytes_get_data (gcode, &size);

  toolpath->moves = g_array_new (FALSE, FALSE, sizeof (BtToolMove));
  toolpath->bounds = bt_box_empty ();
  for (gsize done = 0, length; done < size; done += length + 1)
    {
      const char *end = memchr (text + done, '\n', size - done);
      char block[MAX_BLOCK_LENGTH + 1];

      length = end ? (gsize) (end - text) - done : size - done;
      toolpath->n_lines++;
      if (!strip_line (text + done, length, block, error) || !parse_block (&machine, block, error)
          || !run_block (&machine, error))
        {
          g_prefix_error (error, _ ("Line %d: "), toolpath->n_lines);
          return NULL;
        }
    }
  return g_steal_pointer (&toolpath);
}

void
bt_toolpath_free (BtToolpath *toolpath)
{
  g_array_unref (toolpath->moves);
  g_free (toolpath);
}
