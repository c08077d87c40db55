/* The legend: a row for each result and each symbol in use, over a scale bar. */
#include "render/scene.h"

#include "approx/method.h"
#include "render/layer.h"
#include "render/plot/ticks.h"
#include "render/result-marks.h"
#include "render/shape-marks.h"
#include "render/whiskers.h"

#include <glib/gi18n.h>

/* Sizes in pixels. */
#define MARGIN 10.0
#define PADDING 5.0
#define ROW_HEIGHT 17.0
#define SAMPLE_WIDTH 22.0
#define SAMPLE_MARKER_RADIUS (1.5 * BT_JOINT_RADIUS)
#define GAP 7.0
#define LONGEST_BAR 110.0
#define BAR_TICK 3.0

/* The legend never covers more than this share of the view's height. */
#define MOST_HEIGHT 0.5

/* More than round numbers need, so that thousands are written out. */
#define DIGITS 6

typedef enum
{
  ROW_SCALE,
  ROW_RESULT,
  ROW_TRUTH,
  ROW_COMB,
  ROW_SYMBOL,
} RowKind;

typedef struct
{
  RowKind kind;
  BtLayer layer;
  BtSymbol symbol;
  double sample_width; /* in pixels of the view */
  PangoLayout *layout;
} Row;

static void
row_clear (gpointer data)
{
  g_object_unref (((Row *) data)->layout);
}

static void
add_row (GArray *rows, const BtPainter *painter, Row row, const char *text)
{
  row.layout = bt_painter_layout (painter, text);
  if (row.kind != ROW_SCALE)
    row.sample_width = SAMPLE_WIDTH * painter->palette.scale;
  g_array_append_val (rows, row);
}

static gboolean
shows_whiskers (const BtLayer *layer, const BtPainter *painter)
{
  for (int i = 0; (layer->show & BT_SHOW_WHISKERS) && layer->error > 0 && i < layer->n_results; i++)
    {
      const BtResult *result;

      if (bt_painter_box_pixels (painter, bt_layer_hull (layer, i)) < BT_SMALLEST_WHISKERED_PATH)
        continue;
      result = bt_layer_result (layer, i);
      for (int j = 0; j < result->n_paths; j++)
        if (bt_whiskers_fit (painter, result->paths[j].path))
          return TRUE;
    }
  return FALSE;
}

static gboolean
has_stale_results (const BtLayer *layer)
{
  for (int i = 0; i < layer->n_results; i++)
    if (bt_layer_is_stale (layer, i))
      return TRUE;
  return FALSE;
}

static char *
describe_layer (const BtLayer *layer, const BtPainter *painter)
{
  const BtMethod *method = layer->settings->method;
  const char *job = bt_job_title (method->job);
  g_autofree char *factor = NULL;

  if (layer->compared)
    return g_strdup_printf (
        /* Translators: the name of a method, and the size of its result */
        ngettext ("%s, %d piece", "%s, %d pieces", layer->compared->pieces), _ (method->title),
        layer->compared->pieces);
  if (has_stale_results (layer))
    /* Translators: a job such as “Offset”, and the name of a method */
    return g_strdup_printf (_ ("%s (%s), out of date"), job, _ (method->title));
  if (layer->outcome->n_paths == 0)
    /* Translators: a job such as “Offset”, and the name of a method */
    return g_strdup_printf (_ ("%s (%s), nothing is left"), job, _ (method->title));
  if (!shows_whiskers (layer, painter))
    /* Translators: a job such as “Offset”, and the name of a method */
    return g_strdup_printf (_ ("%s (%s)"), job, _ (method->title));

  factor = bt_plot_number (layer->magnification, DIGITS);
  /* Translators: a job such as “Offset”, the name of a method, and the whiskers' magnification */
  return g_strdup_printf (_ ("%s (%s), error × %s"), job, _ (method->title), factor);
}

/* A set with a bit for each BtSymbol. */
static guint
symbols_of_layer (const BtLayer *layer)
{
  guint symbols = 0;

  if (layer->show & BT_SHOW_CONTROL_POLYGON)
    symbols |= 1U << BT_SYMBOL_CONTROL_POINT;
  if (layer->show & BT_SHOW_BEZIER_POINTS)
    symbols |= 1U << BT_SYMBOL_BEZIER_POINT;

  for (int i = 0; (layer->show & BT_SHOW_MARKS) && i < layer->n_results; i++)
    {
      const BtResult *result = bt_layer_result (layer, i);

      for (int j = 0; j < result->n_marks; j++)
        symbols |= 1U << result->marks[j].kind;
    }
  return symbols;
}

static guint
symbols_of_shapes (const BtScene *scene)
{
  const BtDocument *document = scene->document;
  guint symbols = 0;

  if (document->overlays.shown & BT_OVERLAY_FEATURES)
    symbols |= 1U << BT_SYMBOL_INFLECTION | 1U << BT_SYMBOL_EXTREME;

  for (int i = 0; scene->open_ends && i < document->n_shapes; i++)
    for (int j = 0; !document->shapes[i]->hidden && j < document->shapes[i]->n_paths; j++)
      if (bt_path_has_open_end (document->shapes[i]->paths[j], scene->open_ends))
        return symbols | 1U << BT_SYMBOL_OPEN_END;
  return symbols;
}

static void
add_scene_rows (GArray *rows, const BtScene *scene, const BtPainter *painter)
{
  guint symbols = symbols_of_shapes (scene);
  gboolean truth = FALSE;

  for (int i = 0; i < bt_scene_n_layers (scene); i++)
    {
      BtLayer layer = bt_scene_layer (scene, painter, i);
      g_autofree char *text = NULL;

      if (layer.n_results == 0)
        continue;
      text = describe_layer (&layer, painter);
      add_row (rows, painter, (Row){ ROW_RESULT, layer }, text);
      symbols |= symbols_of_layer (&layer);
      truth = truth || bt_layer_shows_truth (&layer, painter, layer.error);
    }

  if (truth)
    add_row (rows, painter, (Row){ ROW_TRUTH }, _ ("True offset"));
  if ((scene->document->overlays.shown & BT_OVERLAY_COMB) && scene->document->n_shapes > 0)
    add_row (rows, painter, (Row){ ROW_COMB }, _ ("Curvature"));
  for (BtSymbol symbol = 0; symbol < BT_N_SYMBOLS; symbol++)
    if (symbols & 1U << symbol)
      add_row (rows, painter, (Row){ ROW_SYMBOL, .symbol = symbol }, bt_symbol_title (symbol));
}

static void
add_scale_row (GArray *rows, const BtPainter *painter, BtUnit unit)
{
  double size = bt_unit_millimetres (unit);
  double length = size * bt_round_down_nicely (LONGEST_BAR / bt_painter_pixels (painter, size));
  g_autofree char *number = bt_plot_number (length / size, DIGITS);
  g_autofree char *text = g_strconcat (number, " ", bt_unit_names[unit], NULL);

  add_row (rows, painter, (Row){ ROW_SCALE, .sample_width = length * painter->view.scale }, text);
}

static void
add_upright (cairo_t *cr, double x, double top, double bottom)
{
  cairo_move_to (cr, x, top);
  cairo_line_to (cr, x, bottom);
}

static void
draw_comb_sample (const BtPainter *painter, BtVec left, double width)
{
  static const double teeth[] = { 0.3, 0.75, 1, 0.75, 0.3 };
  int count = G_N_ELEMENTS (teeth);
  double height = ROW_HEIGHT / 2 * painter->palette.scale;
  double base = left.y + height / 2;

  for (int i = 0; i < count; i++)
    cairo_line_to (painter->cr, left.x + width * i / (count - 1), base - height * teeth[i]);
  for (int i = 0; i < count; i++)
    add_upright (painter->cr, left.x + width * i / (count - 1), base - height * teeth[i], base);
  bt_painter_stroke (painter, painter->palette.comb, BT_LINE_HAIR, BT_DASH_SOLID);
}

static void
draw_line_sample (const BtPainter *painter, const Row *row, BtVec left)
{
  cairo_t *cr = painter->cr;
  double scale = painter->palette.scale;
  double right = left.x + row->sample_width;

  cairo_move_to (cr, left.x, left.y);
  cairo_line_to (cr, right, left.y);
  if (row->kind == ROW_SCALE)
    {
      add_upright (cr, left.x, left.y - BAR_TICK * scale, left.y + BAR_TICK * scale);
      add_upright (cr, right, left.y - BAR_TICK * scale, left.y + BAR_TICK * scale);
    }
  if (row->kind != ROW_RESULT)
    {
      bt_painter_stroke (painter, painter->palette.muted, BT_LINE_THIN, BT_DASH_SOLID);
      return;
    }

  bt_layer_stroke (&row->layer, painter);
  bt_cairo_marker (cr, row->layer.series.marker, (left.x + right) / 2, left.y,
                   SAMPLE_MARKER_RADIUS * scale);
  bt_cairo_set_colour (cr, row->layer.series.colour);
  cairo_fill (cr);
}

/* `left` is the position of the middle of the row's left edge. */
static void
draw_row (const BtPainter *painter, const Row *row, BtVec left)
{
  const BtPalette *palette = &painter->palette;
  BtVec middle = bt_vec (left.x + row->sample_width / 2, left.y);
  int height;

  if (row->kind == ROW_SYMBOL)
    bt_symbol_draw (painter, row->symbol, bt_view_point (&painter->view, middle),
                    row->symbol == BT_SYMBOL_OPEN_END ? palette->warning : palette->ink);
  else if (row->kind == ROW_COMB)
    draw_comb_sample (painter, left, row->sample_width);
  else
    draw_line_sample (painter, row, left);

  pango_layout_get_pixel_size (row->layout, NULL, &height);
  cairo_move_to (painter->cr, round (left.x + row->sample_width + GAP * palette->scale),
                 round (left.y - height / 2.0));
  bt_cairo_set_colour (painter->cr, palette->muted);
  pango_cairo_show_layout (painter->cr, row->layout);
  cairo_new_path (painter->cr);
}

static double
widest_row (const GArray *rows)
{
  double widest = 0;

  for (guint i = 0; i < rows->len; i++)
    {
      const Row *row = &g_array_index (rows, Row, i);
      int width;

      pango_layout_get_pixel_size (row->layout, &width, NULL);
      widest = fmax (widest, row->sample_width + width);
    }
  return widest;
}

/* Returns the new rows, and sets the positions that they cover. */
static GArray *
lay_out (const BtScene *scene, const BtPainter *painter, BtBox *box)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (Row));
  double scale = painter->palette.scale;
  guint room = fmax (0, MOST_HEIGHT * painter->view.height / (ROW_HEIGHT * scale));

  g_array_set_clear_func (rows, row_clear);
  add_scene_rows (rows, scene, painter);
  g_array_set_size (rows, MIN (rows->len, room));
  add_scale_row (rows, painter, scene->document->unit);

  box->min.x = round (painter->area.min.x + (MARGIN + PADDING) * scale);
  box->max.x = box->min.x + widest_row (rows) + GAP * scale;
  box->max.y = round (painter->view.height - (MARGIN + PADDING) * scale);
  box->min.y = box->max.y - rows->len * ROW_HEIGHT * scale;
  return rows;
}

BtBox
bt_scene_legend_area (const BtScene *scene, const BtView *view, const BtPalette *palette)
{
  cairo_surface_t *nowhere = cairo_recording_surface_create (CAIRO_CONTENT_COLOR_ALPHA, NULL);
  cairo_t *cr = cairo_create (nowhere);
  BtPainter painter = bt_painter (cr, view, palette);
  BtBox box;

  g_array_unref (lay_out (scene, &painter, &box));
  cairo_destroy (cr);
  cairo_surface_destroy (nowhere);
  return bt_box_grow (box, PADDING * palette->scale);
}

void
bt_scene_draw_legend (const BtScene *scene, const BtPainter *painter)
{
  double scale = painter->palette.scale;
  BtBox box;
  g_autoptr (GArray) rows = lay_out (scene, painter, &box);

  bt_painter_patch (painter, bt_box_grow (box, PADDING * scale));
  for (guint i = 0; i < rows->len; i++)
    draw_row (painter, &g_array_index (rows, Row, i),
              bt_vec (box.min.x + 0.5, floor (box.min.y + (i + 0.5) * ROW_HEIGHT * scale) + 0.5));
}
