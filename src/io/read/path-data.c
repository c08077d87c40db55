/* Parses SVG path data (SVG 2, chapter 9). */
#include "io/read/path-data.h"

#include <glib/gi18n.h>

#include "geom/arc.h"
#include "geom/builder.h"
#include "io/read/decode.h"
#include "io/read/intake.h"
#include "io/read/scan.h"

/* Relative coordinates of seven or eight digits add up to an end that misses the start. A closing
 * line shorter than this share of the subpath's size is such a miss, and would be two corners. */
#define CLOSING_MISS 1e-6

/* A chord this close to the diameter, as a share of its square, is the diameter. The square root
 * in the arc's height would blow the rounding error up to 1e-8. */
#define DIAMETER_ROUNDING 1e-13

#define MAX_ARGUMENTS 7

typedef struct
{
  const char *cursor;
  BtBuilder *builder;
  GPtrArray *paths;
  int n_segments; /* in paths */

  BtVec start, current;
  BtBox box;          /* of the subpath's nodes and handles */
  BtVec control;      /* the last one, which S and T mirror */
  int control_degree; /* of the segment that it belongs to, or 0 */
} Parser;

/* One letter for each: an x, a y, another number, or a flag. NULL for what is no command. */
static const char *
arguments_of (char command)
{
  switch (g_ascii_toupper (command))
    {
    case 'M':
    case 'L':
    case 'T':
      return "xy";
    case 'H':
      return "x";
    case 'V':
      return "y";
    case 'Q':
    case 'S':
      return "xyxy";
    case 'C':
      return "xyxyxy";
    case 'A':
      return "nnnffxy";
    case 'Z':
      return "";
    default:
      return NULL;
    }
}

static void
move_to (Parser *parser, BtVec point)
{
  parser->start = parser->current = point;
  parser->box = bt_box_add (bt_box_empty (), point);
  bt_builder_move_to (parser->builder, point);
}

static void
finish_subpath (Parser *parser, gboolean closed)
{
  double size = bt_box_diagonal (parser->box);

  if (bt_builder_n_segments (parser->builder) == 0)
    return;
  if (closed && bt_vec_distance (parser->current, parser->start) <= CLOSING_MISS * size)
    bt_builder_set_end (parser->builder, parser->start);

  BtPath *path = bt_builder_finish (parser->builder, closed);

  parser->n_segments += path->n_segments;
  g_ptr_array_add (parser->paths, path);
}

/* From the current point, which it puts in points[0]. */
static void
add_bezier (Parser *parser, BtVec *points, int degree)
{
  BtSpan span = { .degree = degree, .points = points };

  points[0] = parser->current;
  if (!bt_span_is_point (&span))
    bt_builder_add_span (parser->builder, &span);
  for (int i = 1; i <= degree; i++)
    parser->box = bt_box_add (parser->box, points[i]);
  parser->current = points[degree];
  parser->control = points[degree - 1];
  parser->control_degree = degree;
}

static void
add_line (Parser *parser, BtVec end)
{
  add_bezier (parser, (BtVec[2]){ [1] = end }, 1);
}

static BtVec
mirrored_control (const Parser *parser, int degree)
{
  return parser->control_degree == degree ? bt_vec_lerp (parser->control, parser->current, 2)
                                          : parser->current;
}

/* An arc of the unit circle's plane, mapped to the ellipse's. */
static void
add_mapped_arc (Parser *parser, const BtSpan *arc, BtAffine map)
{
  BtConic conics[BT_MAX_ARC_CONICS];
  int n_conics = bt_arc_to_conics (arc, conics);

  for (int i = 0; i < n_conics; i++)
    {
      for (int k = 0; k < 3; k++)
        conics[i].points[k] = bt_affine_point (map, conics[i].points[k]);
      conics[i].points[0] = bt_builder_current (parser->builder);
      bt_builder_add_span (parser->builder, &(BtSpan){ 2, conics[i].points, conics[i].weights });
    }
}

/* More than a half turn is made two arcs, since the ends of a nearly full circle hardly fix it. */
static void
add_circular_arc (Parser *parser, BtVec end, double bulge)
{
  if (fabs (bulge) > 1)
    {
      BtVec chord = bt_vec_sub (end, parser->current);
      BtVec middle = bt_vec_lerp (parser->current, end, 0.5);

      middle = bt_vec_step (middle, bt_vec_left (chord), -bulge / 2);
      bulge /= 1 + hypot (1, bulge);
      bt_builder_arc_to (parser->builder, middle, bulge);
      parser->box = bt_box_add (parser->box, middle);
    }
  bt_builder_arc_to (parser->builder, end, bulge);
}

/* The arguments are rx, ry, the rotation, the large-arc flag, the sweep flag, x and y. Working
 * from the chord, not from a centre, keeps flat arcs exact. */
static gboolean
add_arc (Parser *parser, const double *a, GError **error)
{
  BtVec radii = { fabs (a[0]), fabs (a[1]) }, end = { a[5], a[6] };
  double rotation = a[2] * G_PI / 180;
  BtVec chord = bt_vec_in_frame (bt_vec_sub (end, parser->current), bt_vec_polar (1, rotation));

  if (radii.x == 0 || radii.y == 0 || bt_vec_equal (end, parser->current))
    {
      add_line (parser, end);
      return TRUE;
    }

  BtVec unit_ends[2] = { { 0, 0 }, { chord.x / radii.x, chord.y / radii.y } };
  double sine = hypot (unit_ends[1].x, unit_ends[1].y) / 2; /* of half the sweep */
  double cosine_squared = (1 - sine) * (1 + sine);
  double bulge = cosine_squared > DIAMETER_ROUNDING ? sine / (1 + sqrt (cosine_squared)) : 1;

  bulge = (a[3] != 0 ? 1 / bulge : bulge) * (a[4] != 0 ? 1 : -1);
  if (!bt_segment_check (&(BtSegment){ BT_SEGMENT_ARC, 1, 2, unit_ends, .bulge = bulge }, error))
    return FALSE;

  if (radii.x == radii.y || bulge == 0)
    add_circular_arc (parser, end, bulge);
  else
    {
      BtAffine map =
          bt_affine_then (bt_affine_scaling (radii.x, radii.y), bt_affine_rotation (rotation));

      add_mapped_arc (parser, &(BtSpan){ 1, unit_ends, NULL, bulge },
                      bt_affine_then (map, bt_affine_translation (parser->current)));
      bt_builder_set_end (parser->builder, end);
    }
  parser->current = end;
  parser->box = bt_box_add (parser->box, end);
  parser->control_degree = 0;
  return TRUE;
}

/* The arguments are absolute. */
static gboolean
run_command (Parser *parser, char command, const double *a, GError **error)
{
  BtVec first = { a[0], a[1] }, second = { a[2], a[3] }, third = { a[4], a[5] };

  switch (command)
    {
    case 'M':
    case 'Z':
      finish_subpath (parser, command == 'Z');
      move_to (parser, command == 'Z' ? parser->start : first);
      parser->control_degree = 0;
      break;
    case 'L':
      add_line (parser, first);
      break;
    case 'H':
      add_line (parser, bt_vec (a[0], parser->current.y));
      break;
    case 'V':
      add_line (parser, bt_vec (parser->current.x, a[0]));
      break;
    case 'Q':
      add_bezier (parser, (BtVec[]){ [1] = first, second }, 2);
      break;
    case 'T':
      add_bezier (parser, (BtVec[]){ [1] = mirrored_control (parser, 2), first }, 2);
      break;
    case 'C':
      add_bezier (parser, (BtVec[]){ [1] = first, second, third }, 3);
      break;
    case 'S':
      add_bezier (parser, (BtVec[]){ [1] = mirrored_control (parser, 3), first, second }, 3);
      break;
    default:
      return add_arc (parser, a, error);
    }
  return TRUE;
}

static gboolean
refuse_argument (const Parser *parser, char command, char kind, GError **error)
{
  g_autofree char *found = bt_excerpt (parser->cursor, -1);

  if (*found == '\0')
    return bt_malformed (error, _ ("the data ends inside the command “%c”"), command);
  if (kind == 'f')
    return bt_malformed (error, _ ("an arc’s flag must be 0 or 1, not “%s”"), found);
  return bt_malformed (error, _ ("the command “%c” needs a number, not “%s”"), command, found);
}

static gboolean
read_arguments (Parser *parser, char command, double *arguments, GError **error)
{
  const char *kinds = arguments_of (command);
  BtVec origin = g_ascii_islower (command) ? parser->current : bt_vec (0, 0);

  for (int i = 0; kinds[i]; i++)
    {
      if (kinds[i] == 'f' && (*parser->cursor == '0' || *parser->cursor == '1'))
        arguments[i] = *parser->cursor++ - '0';
      else if (kinds[i] == 'f' || !bt_scan_number (&parser->cursor, &arguments[i]))
        return refuse_argument (parser, command, kinds[i], error);

      arguments[i] += kinds[i] == 'x' ? origin.x : kinds[i] == 'y' ? origin.y : 0;
      if (!bt_coordinates_check (bt_vec (arguments[i], 0), error))
        return FALSE;
      bt_scan_separator (&parser->cursor);
    }
  return TRUE;
}

/* Numbers without a letter repeat the last command; after a move they are lines. */
static gboolean
read_command (Parser *parser, char *command, GError **error)
{
  char letter = *parser->cursor;

  if (*command == '\0' && g_ascii_toupper (letter) != 'M')
    return bt_malformed (error, _ ("a path must start with the command “M”"));
  if (arguments_of (letter))
    {
      *command = letter;
      parser->cursor++;
      bt_scan_separator (&parser->cursor);
    }
  else if (!strchr ("+-.0123456789", letter) || g_ascii_toupper (*command) == 'Z')
    {
      g_autofree char *found = bt_excerpt (parser->cursor, -1);

      return bt_malformed (error, _ ("a command was expected, not “%s”"), found);
    }
  else if (g_ascii_toupper (*command) == 'M')
    *command = *command == 'M' ? 'L' : 'l';
  return TRUE;
}

static gboolean
parse (Parser *parser, GError **error)
{
  char command = '\0';

  for (bt_scan_space (&parser->cursor); *parser->cursor;)
    {
      double arguments[MAX_ARGUMENTS] = { 0 };

      if (!read_command (parser, &command, error)
          || !read_arguments (parser, command, arguments, error)
          || !run_command (parser, g_ascii_toupper (command), arguments, error))
        return FALSE;

      int n_segments = parser->n_segments + bt_builder_n_segments (parser->builder);

      if (!bt_extent_check ((BtExtent){ .segments = n_segments }, error))
        return FALSE;
    }
  finish_subpath (parser, FALSE);

  /* Mirrored handles and arcs reach beyond the numbers given. */
  for (guint i = 0; i < parser->paths->len; i++)
    if (!bt_segments_check (parser->paths->pdata[i], error))
      return FALSE;
  return TRUE;
}

GPtrArray *
bt_path_data_parse (const char *data, GError **error)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autoptr (GPtrArray) paths = bt_path_array_new ();
  Parser parser = { .cursor = data, .builder = builder, .paths = paths };

  if (parse (&parser, error))
    return g_steal_pointer (&paths);
  g_prefix_error (error, _ ("Character %ld of the path data: "), (long) (parser.cursor - data) + 1);
  return NULL;
}
