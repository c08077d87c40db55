/* Writes SVG. */
#include "io/write/svg.h"

#include <float.h>

#include "geom/arc.h"
#include "io/number.h"

/* Digits are cheap here, so rounding takes no more of the tolerance than this. */
#define ROUNDING_SHARE 1e-4

/* An arc is given by its radius, which says less and less about it towards a half turn. Up to a
 * third of a turn, rounding moves a circular arc by less than this many steps. */
#define MAX_ARC_SWEEP (2 * G_PI / 3)
#define ARC_STEPS 4

/* Viewers lose a flatter arc in the rounding of its radius. The cubic that is written in its place
 * is off by 2/27 · bulge⁶ of the radius, which is below the noise. */
#define MIN_ARC_BULGE 1e-3

/* A hairline in millimetres, and thinner for a drawing that it would blot out. */
#define STROKE_WIDTH 0.1
#define MAX_RELATIVE_STROKE_WIDTH 0.005

typedef struct
{
  GString *text;
  int decimals; /* negative to write numbers exactly */
} Pen;

static void
put_number (Pen *pen, const char *before, double number)
{
  g_string_append (pen->text, before);
  if (pen->decimals < 0)
    bt_append_exact (pen->text, number == 0 ? 0 : number);
  else
    bt_append_fixed (pen->text, number, pen->decimals);
}

static void
put_point (Pen *pen, const char *before, BtVec point)
{
  put_number (pen, before, point.x);
  put_number (pen, " ", -point.y);
}

static void
put_polynomial (Pen *pen, const BtVec *points, int degree)
{
  static const char *const commands[] = { NULL, " L", " Q", " C" };

  for (int i = 1; i <= degree; i++)
    put_point (pen, i == 1 ? commands[degree] : " ", points[i]);
}

/* With y down, an arc that looks anticlockwise has the sweep flag 0. */
static void
put_arc_end (Pen *pen, gboolean anticlockwise, BtVec end)
{
  put_point (pen, anticlockwise ? " 0 0 " : " 0 1 ", end);
}

static void
put_flat_arc (Pen *pen, const BtSpan *arc)
{
  BtVec start = bt_span_start (arc), end = bt_span_end (arc);
  double handle = bt_vec_distance (start, end) * (1 + bt_square (arc->bulge)) / 3;
  BtVec points[] = { start, bt_vec_step (start, bt_span_tangent (arc, 0), handle),
                     bt_vec_step (end, bt_span_tangent (arc, 1), -handle), end };

  put_polynomial (pen, points, 3);
}

static void
put_arc (Pen *pen, const BtSpan *arc)
{
  int n_parts = ceil (fabs (bt_arc_sweep (arc)) / MAX_ARC_SWEEP);

  for (int i = 1; i <= n_parts; i++)
    {
      put_number (pen, " A", bt_arc_radius (arc));
      put_number (pen, " ", bt_arc_radius (arc));
      g_string_append (pen->text, " 0");
      put_arc_end (pen, arc->bulge > 0,
                   i == n_parts ? bt_span_end (arc) : bt_span_point (arc, (double) i / n_parts));
    }
}

static void
put_ellipse (Pen *pen, const BtSpan *conic, BtEllipse ellipse)
{
  const BtVec *p = conic->points;
  Pen exact = { pen->text, -1 };

  put_number (&exact, " A", ellipse.major);
  put_number (&exact, " ", ellipse.minor);
  put_number (&exact, " ", -ellipse.angle / G_PI * 180);
  put_arc_end (pen, bt_vec_cross (bt_vec_sub (p[1], p[0]), bt_vec_sub (p[2], p[1])) > 0, p[2]);
}

static void
put_span (Pen *pen, const BtSpan *span)
{
  BtEllipse ellipse;

  if (bt_span_ellipse (span, &ellipse))
    put_ellipse (pen, span, ellipse);
  else if (!bt_span_is_arc (span) || bt_span_is_point (span))
    put_polynomial (pen, span->points, span->degree);
  else if (fabs (span->bulge) < MIN_ARC_BULGE)
    put_flat_arc (pen, span);
  else
    put_arc (pen, span);
}

static void
put_path (Pen *pen, const BtPath *path, const char *before)
{
  gboolean closes_by_line =
      path->closed && path->n_spans > 1 && bt_span_is_line (&path->spans[path->n_spans - 1]);

  g_string_append (pen->text, before);
  put_point (pen, "M", bt_path_start (path));
  for (int i = 0; i < path->n_spans - closes_by_line; i++)
    put_span (pen, &path->spans[i]);
  if (path->closed)
    g_string_append (pen->text, " Z");
}

/* XML 1.0 has no way to write most control characters, nor U+FFFE and U+FFFF. */
static void
put_title (GString *text, const char *name)
{
  g_autoptr (GString) legal = g_string_new (NULL);
  g_autofree char *escaped = NULL;

  for (const char *c = name; *c; c = g_utf8_next_char (c))
    {
      gunichar character = g_utf8_get_char (c);
      gboolean is_legal =
          !g_unichar_iscntrl (character) && character != 0xfffe && character != 0xffff;

      g_string_append_unichar (legal, is_legal ? character : ' ');
    }
  escaped = g_markup_escape_text (legal->str, legal->len);
  g_string_append_printf (text, "      <title>%s</title>\n", escaped);
}

static void
put_layer (Pen *pen, const BtExportLayer *layer)
{
  static const char *const attributes[] = {
    [BT_FILL_NESTING] = "",
    [BT_FILL_NONZERO] = " fill-rule=\"nonzero\"",
    [BT_FILL_EVEN_ODD] = " fill-rule=\"evenodd\"",
  };

  g_string_append_printf (pen->text, "    <path%s d=\"", attributes[layer->fill_rule]);
  for (guint i = 0; i < layer->paths->len; i++)
    put_path (pen, layer->paths->pdata[i], i == 0 ? "" : "\n        ");
  g_string_append (pen->text, "\">\n");
  put_title (pen->text, layer->name);
  g_string_append (pen->text, "    </path>\n");
}

static double
stroke_width (BtBox bounds)
{
  double extent = bt_box_is_empty (bounds) ? 0 : bt_box_diagonal (bounds);

  return extent > 0 ? fmin (STROKE_WIDTH, MAX_RELATIVE_STROKE_WIDTH * extent) : STROKE_WIDTH;
}

/* Leaves room for the stroke, and has edges with few digits, which rounding doesn't move. */
static BtBox
page_round (BtBox content, double stroke)
{
  double scale = pow (10, -floor (log10 (stroke)));
  BtBox page = bt_box_grow (content, stroke / 2);

  return (BtBox){ { floor (page.min.x * scale) / scale, floor (page.min.y * scale) / scale },
                  { ceil (page.max.x * scale) / scale, ceil (page.max.y * scale) / scale } };
}

/* The origin attribute tells Batten to keep the coordinates, wherever the page is. */
static void
open_page (Pen *pen, BtBox bounds)
{
  BtBox content = bt_box_is_empty (bounds) ? (BtBox){ 0 } : bounds;
  double stroke = stroke_width (bounds);
  BtBox page = page_round (content, stroke);
  BtVec size = bt_box_size (page);

  g_string_append (pen->text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  g_string_append (pen->text,
                   "<svg xmlns=\"http://www.w3.org/2000/svg\" data-batten-origin=\"user\"");
  put_number (pen, "\n     width=\"", size.x);
  put_number (pen, "mm\" height=\"", size.y);
  put_point (pen, "mm\" viewBox=\"", bt_vec (page.min.x, page.max.y));
  put_number (pen, " ", size.x);
  put_number (pen, " ", size.y);
  put_number (pen,
              "\">\n  <g fill=\"none\" stroke=\"#000\" stroke-linejoin=\"round\" stroke-width=\"",
              stroke);
  g_string_append (pen->text, "\">\n");
}

/* By how many steps of the last decimal rounding may move a curve. */
static double
rounding_steps (const BtDrawing *drawing)
{
  double aspect = 1;
  BtEllipse ellipse;

  for (int i = 0; i < drawing->n_layers; i++)
    for (guint j = 0; j < drawing->layers[i].paths->len; j++)
      {
        const BtPath *path = drawing->layers[i].paths->pdata[j];

        for (int k = 0; k < path->n_spans; k++)
          if (bt_span_ellipse (&path->spans[k], &ellipse))
            aspect = fmax (aspect, ellipse.major / ellipse.minor);
      }
  return ARC_STEPS * aspect;
}

static gboolean
write_svg (const BtDrawing *drawing, const BtWriteOptions *options, BtOutput *output,
           GError **error)
{
  double noise = bt_noise (drawing->bounds);
  double steps = rounding_steps (drawing);

  /* A drawing that is smaller than the tolerance still keeps its shape. */
  double scale = fmin (drawing->tolerance, stroke_width (drawing->bounds));
  double step = fmin (ROUNDING_SHARE * scale, drawing->slack - noise) / steps;
  Pen pen = { output->text, -1 };

  if (step > noise && step > DBL_EPSILON)
    pen.decimals = fmax (ceil (-log10 (step)), 0);
  open_page (&pen, drawing->bounds);
  for (int i = 0; i < drawing->n_layers; i++)
    if (drawing->layers[i].paths->len)
      put_layer (&pen, &drawing->layers[i]);
  g_string_append (pen.text, "  </g>\n</svg>\n");

  output->rounding = noise + (pen.decimals < 0 ? 0 : steps * pow (10, -pen.decimals));
  return TRUE;
}

static BtRepertoire
svg_repertoire (const BtWriteOptions *options)
{
  return BT_REPERTOIRE_ELLIPSES;
}

const BtWriter bt_svg_writer = { svg_repertoire, bt_reserve_for_noise, write_svg };
