/* Makes paths of DXF's lines, arcs, ellipses and polylines. */
#include "io/read/dxf-curve.h"

#include "geom/builder.h"
#include "io/read/intake.h"
#include "io/read/joint.h"

/* A slope below this is noise from a 3D program: it shortens the projection by 5e-13. */
#define LEAST_SLOPE 1e-6

/* From the arbitrary axis algorithm of the DXF reference. */
#define NEAR_Z_AXIS (1.0 / 64)

/* Files round 2π to as few as six digits. In radians. */
#define FULL_TURN_SLOP 1e-5

typedef struct
{
  double x, y, z;
} Vec3;

static Vec3
cross (Vec3 a, Vec3 b)
{
  return (Vec3){ a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x };
}

/* The zero vector gives the z axis. */
static Vec3
unit (Vec3 a)
{
  double length = hypot (hypot (a.x, a.y), a.z);

  return length > 0 ? (Vec3){ a.x / length, a.y / length, a.z / length } : (Vec3){ 0, 0, 1 };
}

static Vec3
extrusion_of (const BtDxfRecord *record)
{
  BtVec lean = bt_dxf_point (record, 210);
  Vec3 normal = unit ((Vec3){ lean.x, lean.y, bt_dxf_number (record, 230, 1) });

  if (hypot (normal.x, normal.y) < LEAST_SLOPE)
    return (Vec3){ 0, 0, copysign (1, normal.z) };
  return normal;
}

BtDxfPlane
bt_dxf_plane (const BtDxfRecord *record, double elevation)
{
  Vec3 normal = extrusion_of (record);
  gboolean near_z = fabs (normal.x) < NEAR_Z_AXIS && fabs (normal.y) < NEAR_Z_AXIS;
  Vec3 x = unit (cross (near_z ? (Vec3){ 0, 1, 0 } : (Vec3){ 0, 0, 1 }, normal));
  Vec3 y = fabs (normal.z) < LEAST_SLOPE ? (Vec3){ 0, 0, 1 } : cross (normal, x);

  return (BtDxfPlane){
    .map = { x.x, x.y, y.x, y.y, elevation * normal.x, elevation * normal.y },
    .tilted = normal.x != 0 || normal.y != 0,
  };
}

static void
finish (BtBuilder *builder, gboolean closed, BtDxfPlane plane, BtDxfCurve *curve)
{
  g_autoptr (BtPath) path = bt_builder_finish (builder, closed);

  curve->flattened |= plane.tilted;
  if (path && bt_affine_determinant (plane.map) != 0)
    curve->path = bt_path_transform (path, plane.map);
}

GArray *
bt_dxf_vertices (const BtDxfRecord *record, int code)
{
  GArray *vertices = g_array_new (FALSE, FALSE, sizeof (BtDxfVertex));
  BtDxfVertex before_first, *vertex = &before_first;

  for (const BtDxfGroup *group = record->groups; group < record->groups + record->n_groups; group++)
    if (group->code == code)
      {
        g_array_append_vals (vertices, &(BtDxfVertex){ .point.x = group->number }, 1);
        vertex = &g_array_index (vertices, BtDxfVertex, vertices->len - 1);
      }
    else if (group->code == code + 10)
      vertex->point.y = group->number;
    else if (group->code == code + 20)
      vertex->z = group->number;
    else if (group->code == 42)
      vertex->bulge = group->number;
  return vertices;
}

static BtBox
box_of (GArray *vertices)
{
  BtBox box = bt_box_empty ();

  for (guint i = 0; i < vertices->len; i++)
    box = bt_box_add (box, g_array_index (vertices, BtDxfVertex, i).point);
  return box;
}

gboolean
bt_dxf_vertices_slope (GArray *vertices)
{
  const BtDxfVertex *v = (const BtDxfVertex *) vertices->data;
  double rise = 0, run = 0;

  for (guint i = 1; i < vertices->len; i++)
    {
      rise = fmax (rise, fabs (v[i].z - v[0].z));
      run = fmax (run, bt_vec_distance (v[i].point, v[0].point));
    }
  return rise > LEAST_SLOPE * run;
}

gboolean
bt_dxf_polyline (GArray *vertices, gboolean closed, BtDxfPlane plane, BtDxfCurve *curve,
                 GError **error)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  const BtDxfVertex *v = (const BtDxfVertex *) vertices->data;
  int n = vertices->len, n_segments = closed ? n : n - 1;
  double rounding = bt_rounding_distance (box_of (vertices));

  if (!bt_extent_check ((BtExtent){ .segments = n_segments }, error))
    return FALSE;
  for (int i = 0; i < n_segments; i++)
    {
      BtVec ends[] = { i == 0 ? v[0].point : bt_builder_current (builder), v[(i + 1) % n].point };
      BtSegment arc = { BT_SEGMENT_ARC, 1, 2, ends, .bulge = v[i].bulge };

      /* A vertex that is listed twice may have been computed twice. */
      if (bt_vec_distance (ends[0], ends[1]) <= rounding)
        bt_builder_set_end (builder, ends[1]);
      else if (bt_segment_check (&arc, error))
        bt_builder_add_span (builder, &(BtSpan){ 1, ends, NULL, v[i].bulge });
      else
        return FALSE;
    }
  curve->flattened = bt_dxf_vertices_slope (vertices);
  finish (builder, closed, plane, curve);
  return TRUE;
}

static gboolean
read_lightweight_polyline (const BtDxfRecord *record, BtDxfCurve *curve, GError **error)
{
  g_autoptr (GArray) vertices = bt_dxf_vertices (record, 10);

  return bt_dxf_polyline (vertices, bt_dxf_integer (record, 70, 0) & BT_DXF_CLOSED,
                          bt_dxf_plane (record, bt_dxf_number (record, 38, 0)), curve, error);
}

/* A line is in world coordinates, whatever its extrusion. */
static gboolean
read_line (const BtDxfRecord *record, BtDxfCurve *curve, GError **error)
{
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (BtDxfVertex));

  for (int code = 10; code <= 11; code++)
    {
      BtDxfVertex end = { bt_dxf_point (record, code), bt_dxf_number (record, code + 20, 0) };

      g_array_append_val (vertices, end);
    }
  return bt_dxf_polyline (vertices, FALSE, (BtDxfPlane){ bt_affine_identity () }, curve, error);
}

/* Anticlockwise, in radians. Ends that are written alike give nothing, and ends that are a whole
 * turn apart give all of it. */
static double
sweep_between (double start, double end, double slop)
{
  double turns = round ((end - start) / (2 * G_PI));
  double sweep = fmod (end - start, 2 * G_PI);

  if (turns != 0 && fabs (end - start - turns * 2 * G_PI) <= slop)
    return 2 * G_PI;
  return sweep < 0 ? sweep + 2 * G_PI : sweep;
}

static void
make_ellipse (BtAffine frame, double start, double sweep, BtDxfPlane plane, BtDxfCurve *curve)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  if (sweep > 0 && bt_affine_determinant (frame) != 0)
    bt_builder_add_ellipse (builder, bt_vec (frame.x0, frame.y0), bt_vec (frame.xx, frame.yx),
                            bt_vec (frame.xy, frame.yy), fmod (start, 2 * G_PI), sweep);
  finish (builder, sweep == 2 * G_PI, plane, curve);
}

/* Also a circle, which has no angles. */
static gboolean
read_arc (const BtDxfRecord *record, BtDxfCurve *curve, GError **error)
{
  BtVec centre = bt_dxf_point (record, 10);
  double radius = fabs (bt_dxf_number (record, 40, 0));
  double start = bt_dxf_number (record, 50, 0) / 180 * G_PI;
  double end = bt_dxf_number (record, 51, 360) / 180 * G_PI;

  make_ellipse ((BtAffine){ radius, 0, 0, radius, centre.x, centre.y }, start,
                sweep_between (start, end, FULL_TURN_SLOP / 180 * G_PI),
                bt_dxf_plane (record, bt_dxf_number (record, 30, 0)), curve);
  return TRUE;
}

/* An ellipse is in world coordinates; its extrusion only says which way it runs. */
static gboolean
read_ellipse (const BtDxfRecord *record, BtDxfCurve *curve, GError **error)
{
  BtVec centre = bt_dxf_point (record, 10), major = bt_dxf_point (record, 11);
  Vec3 minor =
      cross (extrusion_of (record), (Vec3){ major.x, major.y, bt_dxf_number (record, 31, 0) });
  double ratio = bt_dxf_number (record, 40, 1);
  double start = bt_dxf_number (record, 41, 0), end = bt_dxf_number (record, 42, 2 * G_PI);

  /* Unlike an arc, an ellipse with equal ends is whole. */
  make_ellipse (
      (BtAffine){ major.x, major.y, ratio * minor.x, ratio * minor.y, centre.x, centre.y }, start,
      start == end ? 2 * G_PI : sweep_between (start, end, FULL_TURN_SLOP),
      (BtDxfPlane){ bt_affine_identity (), bt_dxf_plane (record, 0).tilted }, curve);
  return TRUE;
}

BtDxfCurveReader
bt_dxf_curve_reader (const BtDxfRecord *record)
{
  static const struct
  {
    const char *type;
    BtDxfCurveReader read;
  } readers[] = {
    { "LINE", read_line },       { "ARC", read_arc },
    { "CIRCLE", read_arc },      { "ELLIPSE", read_ellipse },
    { "SPLINE", bt_dxf_spline }, { "LWPOLYLINE", read_lightweight_polyline },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (readers); i++)
    if (bt_dxf_is (&record->type, readers[i].type))
      return readers[i].read;
  return NULL;
}
