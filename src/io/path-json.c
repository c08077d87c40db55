/* Paths and their segments, to and from JSON. */
#include "io/path-json.h"

#include <glib/gi18n.h>

#include "geom/bspline.h"
#include "geom/builder.h"

/* The widest gap between segments that is taken for a rounding error, as a share of the largest
 * coordinate of the segment after it. Ten printed digits stay within it. */
#define MAX_RELATIVE_GAP 1e-9

/* More numbers in one list than a segment within the limits can have. */
#define MAX_LIST_LENGTH (BT_MAX_SEGMENTS + 2 * BT_MAX_INPUT_DEGREE + 1)

const char *const bt_fill_rule_names[] = { "nesting", "nonzero", "evenodd", NULL };

static const char *const segment_kind_names[] = { "bezier", "arc", "bspline", NULL };

struct BtPathReader
{
  BtJsonReader *json;
  BtBuilder *builder;
  int n_segments; /* in the file so far; each span of a B-spline counts */

  GArray *points, *weights, *knots; /* of the segment being read */
  BtSegmentKind last_kind;
};

/* The members of a segment besides its lists. What is absent is negative or NAN. */
typedef struct
{
  int kind, degree;
  double bulge;
} Members;

BtPathReader *
bt_path_reader_new (BtJsonReader *json)
{
  BtPathReader *reader = g_new0 (BtPathReader, 1);

  reader->json = json;
  reader->builder = bt_builder_new ();
  reader->points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  reader->weights = g_array_new (FALSE, FALSE, sizeof (double));
  reader->knots = g_array_new (FALSE, FALSE, sizeof (double));
  return reader;
}

void
bt_path_reader_free (BtPathReader *reader)
{
  bt_builder_free (reader->builder);
  g_array_unref (reader->points);
  g_array_unref (reader->weights);
  g_array_unref (reader->knots);
  g_free (reader);
}

static void
fail_too_many (BtJsonReader *json)
{
  bt_json_fail (json, bt_json_place (json), BT_ERROR_LIMIT,
                _ ("The file has more than the limit of 1,000,000 segments"));
}

BtVec
bt_json_point (BtJsonReader *json)
{
  gsize place = bt_json_place (json);
  double xy[2] = { 0, 0 };
  int n = 0;

  for (bt_json_enter_array (json); n <= 2 && bt_json_next_element (json); n++)
    if (n < 2)
      xy[n] = bt_json_number (json);
  if (n != 2)
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("A point must have two numbers, x and y"));
  return bt_vec (xy[0], xy[1]);
}

static void
read_points (BtJsonReader *json, GArray *points)
{
  g_array_set_size (points, 0);
  for (bt_json_enter_array (json); bt_json_next_element (json);)
    {
      BtVec point = bt_json_point (json);

      bt_json_blame (json, "points", points->len);
      g_array_append_val (points, point);
      if (points->len > MAX_LIST_LENGTH)
        fail_too_many (json);
    }
}

static void
read_numbers (BtJsonReader *json, const char *key, GArray *numbers)
{
  g_array_set_size (numbers, 0);
  for (bt_json_enter_array (json); bt_json_next_element (json);)
    {
      double number = bt_json_number (json);

      bt_json_blame (json, key, numbers->len);
      g_array_append_val (numbers, number);
      if (numbers->len > MAX_LIST_LENGTH)
        fail_too_many (json);
    }
}

static Members
read_members (BtPathReader *reader)
{
  BtJsonReader *json = reader->json;
  Members members = { -1, -1, NAN };

  g_array_set_size (reader->points, 0);
  g_array_set_size (reader->weights, 0);
  g_array_set_size (reader->knots, 0);
  for (bt_json_enter_object (json); bt_json_next_member (json);)
    if (bt_json_take_null (json))
      continue;
    else if (bt_json_key_is (json, "type"))
      members.kind = bt_json_choice (json, segment_kind_names);
    else if (bt_json_key_is (json, "points"))
      read_points (json, reader->points);
    else if (bt_json_key_is (json, "weights"))
      read_numbers (json, "weights", reader->weights);
    else if (bt_json_key_is (json, "knots"))
      read_numbers (json, "knots", reader->knots);
    else if (bt_json_key_is (json, "degree"))
      members.degree = bt_json_integer (json, 1, BT_MAX_SEGMENTS);
    else if (bt_json_key_is (json, "bulge"))
      members.bulge = bt_json_number (json);
    else
      bt_json_skip (json);
  return members;
}

static const char *
missing_member (const BtPathReader *reader, Members members)
{
  if (members.kind < 0)
    return "type";
  if (!reader->points->len)
    return "points";
  if (members.kind == BT_SEGMENT_ARC && isnan (members.bulge))
    return "bulge";
  if (members.kind == BT_SEGMENT_BSPLINE && members.degree < 0)
    return "degree";
  return members.kind == BT_SEGMENT_BSPLINE && !reader->knots->len ? "knots" : NULL;
}

/* To ignore one of these would be to read another curve than the file means. */
static const char *
misplaced_member (const BtPathReader *reader, Members members)
{
  if (members.kind != BT_SEGMENT_ARC && fabs (members.bulge) > 0)
    return "bulge";
  if (members.kind != BT_SEGMENT_BSPLINE && reader->knots->len)
    return "knots";
  return members.kind == BT_SEGMENT_ARC && reader->weights->len ? "weights" : NULL;
}

static void
check_members (BtPathReader *reader, Members members, gsize place)
{
  const char *missing = missing_member (reader, members);
  const char *misplaced = misplaced_member (reader, members);
  int n_points = reader->points->len, n_weights = reader->weights->len;
  int n_knots = reader->knots->len;
  BtJsonReader *json = reader->json;

  if (missing)
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("The segment has no “%s”"), missing);
  else if (misplaced)
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("A segment of the type “%s” can’t have “%s”"),
                  segment_kind_names[members.kind], misplaced);
  else if (n_weights && n_weights != n_points)
    bt_json_fail (json, place, BT_ERROR_INVALID,
                  _ ("The number of weights is %d, but that of points is %d"), n_weights, n_points);
  else if (n_knots && n_knots != n_points + members.degree + 1)
    bt_json_fail (json, place, BT_ERROR_INVALID,
                  _ ("The number of knots is %d, but the degree and the points call for %d"),
                  n_knots, n_points + members.degree + 1);
  else if (members.kind == BT_SEGMENT_BEZIER && members.degree > 0
           && members.degree != n_points - 1)
    bt_json_fail (json, place, BT_ERROR_INVALID,
                  _ ("The degree is %d, but the number of points is %d"), members.degree, n_points);
}

/* A view of the reader's arrays. */
static BtSegment
segment_of (const BtPathReader *reader, Members members)
{
  int n_points = reader->points->len;
  const int degrees[] = {
    [BT_SEGMENT_BEZIER] = n_points - 1,
    [BT_SEGMENT_ARC] = 1,
    [BT_SEGMENT_BSPLINE] = members.degree,
  };

  return (BtSegment){
    .kind = members.kind,
    .degree = degrees[members.kind],
    .n_points = n_points,
    .points = (const BtVec *) reader->points->data,
    .weights = reader->weights->len ? (const double *) reader->weights->data : NULL,
    .knots = reader->knots->len ? (const double *) reader->knots->data : NULL,
    .bulge = members.kind == BT_SEGMENT_ARC ? members.bulge : 0,
  };
}

/* Refuses a gap before the segment, and mends one that is a rounding error. */
static void
join_segment (BtPathReader *reader, const BtSegment *segment, gsize place)
{
  gboolean is_spline = segment->kind == BT_SEGMENT_BSPLINE;
  BtVec end = bt_builder_current (reader->builder);
  BtVec start =
      is_spline ? bt_bspline_point (segment, segment->knots[segment->degree]) : segment->points[0];
  BtBox hull = bt_box_empty ();

  for (int i = 0; i < segment->n_points; i++)
    hull = bt_box_add (hull, segment->points[i]);
  if (bt_vec_distance (start, end) > MAX_RELATIVE_GAP * bt_box_reach (hull))
    bt_json_fail (reader->json, place, BT_ERROR_INVALID,
                  _ ("The segment starts at a distance of %g from the end of the one before it"),
                  bt_vec_distance (start, end));
  else if (!is_spline && reader->last_kind != BT_SEGMENT_BSPLINE)
    bt_builder_set_end (reader->builder, start);
}

static void
read_segment (BtPathReader *reader)
{
  BtJsonReader *json = reader->json;
  gsize place = bt_json_place (json);
  Members members = read_members (reader);
  g_autoptr (GError) error = NULL;
  BtSegment segment;

  check_members (reader, members, place);
  if (bt_json_failed (json))
    return;
  segment = segment_of (reader, members);
  if (!bt_segment_check (&segment, &error))
    {
      bt_json_fail (json, place, error->code, "%s", error->message);
      return;
    }
  reader->n_segments += segment.n_points - segment.degree;
  if (reader->n_segments > BT_MAX_SEGMENTS)
    fail_too_many (json);
  if (bt_builder_n_segments (reader->builder) > 0)
    join_segment (reader, &segment, place);
  bt_builder_add_segment (reader->builder, &segment);
  reader->last_kind = segment.kind;
}

static void
read_segments (BtPathReader *reader)
{
  bt_json_enter_array (reader->json);
  for (int i = 0; bt_json_next_element (reader->json); i++)
    {
      read_segment (reader);
      bt_json_blame (reader->json, "segments", i);
    }
}

BtPath *
bt_path_reader_read (BtPathReader *reader, BtPathGroup *group)
{
  BtJsonReader *json = reader->json;
  gsize place = bt_json_place (json);
  gboolean closed = FALSE;

  for (bt_json_enter_object (json); bt_json_next_member (json);)
    if (bt_json_take_null (json))
      continue;
    else if (bt_json_key_is (json, "segments"))
      read_segments (reader);
    else if (bt_json_key_is (json, "closed"))
      closed = bt_json_boolean (json);
    else if (group && bt_json_key_is (json, "shape"))
      group->shape = bt_json_integer (json, 0, G_MAXINT);
    else if (group && bt_json_key_is (json, "fill_rule"))
      group->fill_rule = bt_json_choice (json, bt_fill_rule_names);
    else
      bt_json_skip (json);
  if (bt_builder_n_segments (reader->builder) == 0)
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("The path has no segments"));
  return bt_json_failed (json) ? NULL : bt_builder_finish (reader->builder, closed);
}

/* Writing */

static void
put_numbers (BtJsonWriter *json, const char *key, const double *numbers, int count)
{
  bt_json_open_array (json, key, BT_JSON_INLINE);
  for (int i = 0; i < count; i++)
    bt_json_put_number (json, NULL, numbers[i]);
  bt_json_close_array (json);
}

void
bt_json_put_point (BtJsonWriter *json, const char *key, BtVec point)
{
  put_numbers (json, key, (const double[]){ point.x, point.y }, 2);
}

static void
put_segment (BtJsonWriter *json, const BtSegment *segment)
{
  bt_json_open_object (json, NULL, BT_JSON_INLINE);
  bt_json_put_string (json, "type", segment_kind_names[segment->kind]);
  if (segment->kind == BT_SEGMENT_BSPLINE)
    bt_json_put_integer (json, "degree", segment->degree);
  bt_json_open_array (json, "points", BT_JSON_INLINE);
  for (int i = 0; i < segment->n_points; i++)
    bt_json_put_point (json, NULL, segment->points[i]);
  bt_json_close_array (json);
  if (segment->weights)
    put_numbers (json, "weights", segment->weights, segment->n_points);
  if (segment->knots)
    put_numbers (json, "knots", segment->knots, bt_segment_n_knots (segment));
  if (segment->kind == BT_SEGMENT_ARC)
    bt_json_put_number (json, "bulge", segment->bulge);
  bt_json_close_object (json);
}

void
bt_json_open_path (BtJsonWriter *json, const BtPath *path)
{
  bt_json_open_object (json, NULL, BT_JSON_BLOCK);
  bt_json_put_boolean (json, "closed", path->closed);
}

void
bt_json_close_path (BtJsonWriter *json, const BtPath *path)
{
  bt_json_open_array (json, "segments", BT_JSON_BLOCK);
  for (int i = 0; i < path->n_segments; i++)
    put_segment (json, &path->segments[i]);
  bt_json_close_array (json);
  bt_json_close_object (json);
}
