/* Writes paths as DXF entities on layers. */
#include "io/write/dxf.h"

#include "geom/bspline.h"
#include "io/write/dxf-frame.h"

/* Cutters' programs give each layer settings of its own, and have room for about thirty. A drawing
 * of more shapes than this goes on one. */
#define MAX_LAYERS 30

/* R12 allows 31 bytes and R2000 255; this leaves room for a number. */
#define MAX_R12_NAME 26
#define MAX_R2000_NAME 240

/* A spline's counts are 16-bit integers. */
#define MAX_SPLINE_KNOTS G_MAXINT16

/* Joining rational spans rescales their weights, but never by more than this. */
#define MAX_WEIGHT_SCALE 1e3

#define POLYLINE_CLOSED 1
#define SPLINE_RATIONAL 4
#define SPLINE_PLANAR 8

typedef struct
{
  BtDxf dxf;
  gboolean exact; /* degrees and B-splines stay as they are */
  const char *layer;
  GArray *points, *weights, *knots; /* of the spline being joined */
} Writer;

/* Layers */

static char *
r12_name (const char *name)
{
  g_autofree char *ascii = g_str_to_ascii (name, "C");
  char *upper = g_ascii_strup (ascii, MIN (strlen (ascii), MAX_R12_NAME));

  return g_strcanon (upper, G_CSET_A_2_Z G_CSET_DIGITS "-", '_');
}

static char *
r2000_name (const char *name)
{
  GString *legal = g_string_new (NULL);

  for (const char *c = name; *c && legal->len < MAX_R2000_NAME; c = g_utf8_next_char (c))
    {
      gunichar character = g_utf8_get_char (c);

      if (g_unichar_iscntrl (character) || character > 0xffff || strchr ("<>/\\\":;?*|,=`^", *c))
        g_string_append_c (legal, '_');
      else if (character > 127)
        g_string_append_printf (legal, "\\U+%04X", character);
      else
        g_string_append_c (legal, *c);
    }
  return g_strstrip (g_string_free (legal, FALSE));
}

static gboolean
same_name (gconstpointer a, gconstpointer b)
{
  return g_ascii_strcasecmp (a, b) == 0;
}

/* Returns a new array with a distinct name for each layer, or just "0" if there are too many. */
static GPtrArray *
name_layers (const BtDrawing *drawing, BtDxfVersion version)
{
  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);

  for (int i = 0; drawing->n_layers <= MAX_LAYERS && i < drawing->n_layers; i++)
    {
      const char *wanted = drawing->layers[i].name;
      g_autofree char *legal = version == BT_DXF_R12 ? r12_name (wanted) : r2000_name (wanted);
      const char *stem = *legal ? legal : "0";
      char *name = g_strdup (stem);

      for (int n = 2; g_ptr_array_find_with_equal_func (names, name, same_name, NULL); n++)
        {
          g_free (name);
          name = g_strdup_printf ("%s_%d", stem, n);
        }
      g_ptr_array_add (names, name);
    }

  /* Every file must have this one. */
  if (!g_ptr_array_find_with_equal_func (names, "0", same_name, NULL))
    g_ptr_array_add (names, g_strdup ("0"));
  return names;
}

/* Polylines */

static void
put_vertex (Writer *writer, BtVec point, double bulge)
{
  BtDxf *dxf = &writer->dxf;

  if (dxf->version == BT_DXF_R12)
    {
      bt_dxf_open_entity (dxf, "VERTEX", writer->layer, NULL);
      bt_dxf_put_point_3d (dxf, 10, point);
    }
  else
    bt_dxf_put_point (dxf, 10, point);
  if (bulge != 0)
    bt_dxf_put_number (dxf, 42, bulge);
}

static void
put_polyline (Writer *writer, const BtSpan *spans, int n_spans, gboolean closed)
{
  BtDxf *dxf = &writer->dxf;

  if (dxf->version == BT_DXF_R12)
    {
      bt_dxf_open_entity (dxf, "POLYLINE", writer->layer, NULL);
      bt_dxf_put_integer (dxf, 66, 1);
      bt_dxf_put_point_3d (dxf, 10, bt_vec (0, 0));
    }
  else
    {
      bt_dxf_open_entity (dxf, "LWPOLYLINE", writer->layer, "AcDbPolyline");
      bt_dxf_put_integer (dxf, 90, closed ? n_spans : n_spans + 1);
    }
  bt_dxf_put_integer (dxf, 70, closed ? POLYLINE_CLOSED : 0);
  for (int i = 0; i < n_spans; i++)
    put_vertex (writer, bt_span_start (&spans[i]), spans[i].bulge);
  if (!closed)
    put_vertex (writer, bt_span_end (&spans[n_spans - 1]), 0);
  if (dxf->version == BT_DXF_R12)
    bt_dxf_open_entity (dxf, "SEQEND", writer->layer, NULL);
}

/* Splines. They are always clamped and never flagged as closed, which some readers take to mean
 * that the first points are to be repeated. */

static void
put_spline (Writer *writer, const BtSegment *spline)
{
  BtDxf *dxf = &writer->dxf;

  bt_dxf_open_entity (dxf, "SPLINE", writer->layer, "AcDbSpline");
  bt_dxf_put_number (dxf, 210, 0);
  bt_dxf_put_number (dxf, 220, 0);
  bt_dxf_put_number (dxf, 230, 1);
  bt_dxf_put_integer (dxf, 70, SPLINE_PLANAR | (spline->weights ? SPLINE_RATIONAL : 0));
  bt_dxf_put_integer (dxf, 71, spline->degree);
  bt_dxf_put_integer (dxf, 72, bt_segment_n_knots (spline));
  bt_dxf_put_integer (dxf, 73, spline->n_points);
  bt_dxf_put_integer (dxf, 74, 0);
  for (int i = 0; i < bt_segment_n_knots (spline); i++)
    bt_dxf_put_number (dxf, 40, spline->knots[i]);
  for (int i = 0; spline->weights && i < spline->n_points; i++)
    bt_dxf_put_number (dxf, 41, spline->weights[i]);
  for (int i = 0; i < spline->n_points; i++)
    bt_dxf_put_point_3d (dxf, 10, spline->points[i]);
}

/* 1 for what goes into a polyline. */
static int
degree_in_file (const Writer *writer, const BtSpan *span)
{
  return span->degree == 2 && !writer->exact ? 3 : span->degree;
}

/* Point i of the span with the degree that the file gives it. */
static BtVec
point_in_file (const BtSpan *span, int degree, int i)
{
  if (degree == span->degree)
    return span->points[i];
  if (i == 0 || i == degree)
    return i == 0 ? bt_span_start (span) : bt_span_end (span);
  return bt_vec_lerp (span->points[i], span->points[i - 1], (double) i / degree);
}

static void
append_repeated (GArray *numbers, double number, int count)
{
  for (int i = 0; i < count; i++)
    g_array_append_val (numbers, number);
}

/* Adds a span to the spline being joined, unless its counts or its weights would get out
 * of hand. */
static gboolean
join_span (Writer *writer, const BtSpan *span, int degree, int index)
{
  gboolean is_rational = !bt_span_is_polynomial (span);
  double joint = index ? g_array_index (writer->weights, double, writer->weights->len - 1) : 1;
  int first = index ? 1 : 0;

  if (joint > MAX_WEIGHT_SCALE || joint < 1 / MAX_WEIGHT_SCALE
      || writer->knots->len + 2 * degree + 1 > MAX_SPLINE_KNOTS)
    return FALSE;
  for (int i = first; i <= degree; i++)
    {
      BtVec point = point_in_file (span, degree, i);

      g_array_append_val (writer->points, point);
      append_repeated (writer->weights,
                       is_rational ? joint * span->weights[i] / span->weights[0] : joint, 1);
    }
  append_repeated (writer->knots, index, degree + 1 - first);
  return TRUE;
}

/* Writes as many of the spans as go into one spline, and returns their number. */
static int
put_joined (Writer *writer, const BtSpan *spans, int n_spans)
{
  int degree = degree_in_file (writer, &spans[0]), n = 0;
  gboolean is_rational = FALSE;

  g_array_set_size (writer->points, 0);
  g_array_set_size (writer->weights, 0);
  g_array_set_size (writer->knots, 0);
  while (n < n_spans && degree_in_file (writer, &spans[n]) == degree
         && join_span (writer, &spans[n], degree, n))
    is_rational |= !bt_span_is_polynomial (&spans[n++]);
  append_repeated (writer->knots, n, degree + 1);
  put_spline (writer, &(BtSegment){
                          .kind = BT_SEGMENT_BSPLINE,
                          .degree = degree,
                          .n_points = writer->points->len,
                          .points = (const BtVec *) writer->points->data,
                          .weights = is_rational ? (const double *) writer->weights->data : NULL,
                          .knots = (const double *) writer->knots->data,
                      });
  return n;
}

/* Paths */

static void
put_spans (Writer *writer, const BtSpan *spans, int n_spans, gboolean closed)
{
  for (int done = 0, n; done < n_spans; done += n)
    {
      for (n = 0; done + n < n_spans && spans[done + n].degree == 1;)
        n++;
      if (n > 0)
        put_polyline (writer, spans + done, n, closed && n == n_spans && n > 1);
      else
        n = put_joined (writer, spans + done, n_spans - done);
    }
}

static gboolean
keeps_its_knots (const Writer *writer, const BtSegment *segment)
{
  return writer->exact && segment->kind == BT_SEGMENT_BSPLINE && segment->degree > 1
         && bt_bspline_is_clamped (segment) && bt_segment_n_knots (segment) <= MAX_SPLINE_KNOTS;
}

static void
put_path (Writer *writer, const BtPath *path)
{
  int done = 0;

  for (int i = 0; i < path->n_segments; i++)
    if (keeps_its_knots (writer, &path->segments[i]))
      {
        put_spans (writer, path->spans + done, path->first_span[i] - done, FALSE);
        put_spline (writer, &path->segments[i]);
        done = path->first_span[i + 1];
      }
  put_spans (writer, path->spans + done, path->n_spans - done, path->closed && done == 0);
}

static gboolean
write_dxf (const BtDrawing *drawing, const BtWriteOptions *options, BtOutput *output,
           GError **error)
{
  g_autoptr (GPtrArray) names = name_layers (drawing, options->dxf_version);
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  g_autoptr (GArray) weights = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) knots = g_array_new (FALSE, FALSE, sizeof (double));
  Writer writer = { bt_dxf_init (output->text, options),
                    options->dxf_curves == BT_DXF_NURBS,
                    "0",
                    points,
                    weights,
                    knots };

  bt_dxf_open_entities (&writer.dxf, names);
  for (int i = 0; i < drawing->n_layers; i++)
    {
      const GPtrArray *paths = drawing->layers[i].paths;

      if (drawing->n_layers <= MAX_LAYERS)
        writer.layer = names->pdata[i];
      for (guint j = 0; j < paths->len; j++)
        put_path (&writer, paths->pdata[j]);
    }
  bt_dxf_finish (&writer.dxf, drawing->bounds);
  output->rounding = bt_noise (drawing->bounds);
  return TRUE;
}

static BtRepertoire
dxf_repertoire (const BtWriteOptions *options)
{
  if (options->dxf_version == BT_DXF_R12 || options->dxf_curves == BT_DXF_ARCS)
    return BT_REPERTOIRE_ARCS;
  return options->dxf_curves == BT_DXF_NURBS ? BT_REPERTOIRE_ALL : BT_REPERTOIRE_CUBICS;
}

const BtWriter bt_dxf_writer = { dxf_repertoire, bt_reserve_for_noise, write_dxf };
