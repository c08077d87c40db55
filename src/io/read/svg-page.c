/* Finds the true size of an SVG drawing, from its root and the program that wrote it. */
#include "io/read/svg-page.h"

#include "io/read/scan.h"

#define CSS_DPI 96
#define OLD_INKSCAPE_DPI 90
#define LAST_OLD_INKSCAPE 0.91
#define ILLUSTRATOR_DPI 72

/* CSS's "medium", in pixels. */
#define DEFAULT_FONT_SIZE 16

/* What browsers give a drawing that has no size, in pixels. Only percentages depend on it. */
#define DEFAULT_VIEWPORT ((BtVec){ 300, 150 })

typedef struct
{
  const char *name; /* NULL if it is unknown or follows CSS */
  double dpi;
} Producer;

/* Illustrator's Export As writes no comment. It names the root after the first layer, and keeps
 * names with a space in data-name. */
static gboolean
has_illustrator_layer (const BtSvgNode *root)
{
  static const char *const first_layers[] = {
    "Layer_1", "Ebene_1",    "Calque_1", "Capa_1",    "Livello_1",
    "Laag_1",  "Camada_1",   "Lager_1",  "Warstwa_1", "Vrstva_1",
    "Слой_1",  "レイヤー_1", "图层_1",   "Layer_2",   NULL,
  };
  const char *id = bt_svg_attribute (root, "id");
  gboolean named = bt_svg_attribute (root, "data-name") != NULL;

  for (const BtSvgNode *child = root->first_child; child && !named; child = child->next)
    named = bt_svg_attribute (child, "data-name") != NULL;
  return named && id && g_strv_contains (first_layers, id);
}

/* Inkscape comes first, since it keeps the marks of the program whose file it opened. */
static Producer
find_producer (const BtSvgTree *tree)
{
  const char *inkscape = bt_svg_attribute (tree->root, "inkscape:version");
  const char *remarks = tree->remarks->str;
  double version;

  if (inkscape && bt_scan_number (&inkscape, &version))
    return version <= LAST_OLD_INKSCAPE ? (Producer){ "Inkscape ≤ 0.91", OLD_INKSCAPE_DPI }
                                        : (Producer){ "Inkscape", CSS_DPI };
  if (strstr (remarks, "Adobe Illustrator") || strstr (remarks, "AdobeIllustrator")
      || has_illustrator_layer (tree->root))
    return (Producer){ "Adobe Illustrator", ILLUSTRATOR_DPI };
  return (Producer){ NULL, CSS_DPI };
}

/* A style that sizes the drawing for a web page says nothing of its true size. */
static const char *
side_of (const BtSvgNode *root, const BtSvgStyle *style, BtCssProperty side)
{
  return bt_svg_real_unit (style->values[side]) > 0 ? style->values[side]
                                                    : bt_svg_attribute (root, bt_css_names[side]);
}

/* In pixels; a side that is missing or relative to the window is 0. */
static gboolean
read_size (const char *width, const char *height, double dpi, BtVec *size, GError **error)
{
  BtSvgMetrics metrics = { .inch = dpi, .em = DEFAULT_FONT_SIZE };

  *size = bt_vec (0, 0);
  if (!bt_svg_length ("width", width, &metrics, BT_SVG_ACROSS, &size->x, error)
      || !bt_svg_length ("height", height, &metrics, BT_SVG_DOWN, &size->y, error))
    return FALSE;
  if (size->x < 0 || size->y < 0)
    return size->x < 0 ? bt_svg_refuse_value ("width", width, error)
                       : bt_svg_refuse_value ("height", height, error);
  return TRUE;
}

static BtVec
complete_size (BtVec size, BtVec view_size)
{
  if (size.x > 0 && size.y > 0)
    return size;
  if (size.x > 0)
    return bt_vec (size.x, size.x * view_size.y / view_size.x);
  if (size.y > 0)
    return bt_vec (size.y * view_size.x / view_size.y, size.y);
  return view_size;
}

/* Given the unit that the file states or 0, sets the source of the scale, and returns the pixels
 * per inch. */
static double
choose_scale (const BtSvgTree *tree, double unit, BtIntake *intake)
{
  const BtReadOptions *options = intake->options;
  BtReadReport *report = intake->report;
  Producer producer = find_producer (tree);

  if (options->unit > 0 || unit > 0)
    {
      bt_intake_choose_unit (intake, unit);
      return producer.dpi;
    }
  report->scale_source = options->dpi > 0 ? BT_SCALE_CHOSEN
                         : producer.name  ? BT_SCALE_PRODUCER
                                          : BT_SCALE_ASSUMED;
  report->producer = producer.name;
  report->dpi = options->dpi > 0 ? options->dpi : producer.dpi;
  return report->dpi;
}

gboolean
bt_svg_page_init (BtSvgPage *page, const BtSvgTree *tree, const BtSvgStyle *style, BtIntake *intake,
                  GError **error)
{
  const BtSvgNode *root = tree->root;
  const char *width = side_of (root, style, BT_CSS_WIDTH),
             *height = side_of (root, style, BT_CSS_HEIGHT);
  BtBox view_box;
  BtVec size;

  if (!bt_svg_view_box (bt_svg_attribute (root, "viewBox"), &view_box, error))
    return FALSE;

  /* Real units fix the scale only with a view box: without one, the coordinates are
   * still pixels. */
  gboolean has_view_box = !bt_box_is_empty (view_box);
  double stated = has_view_box ? fmax (bt_svg_real_unit (width), bt_svg_real_unit (height)) : 0;
  double dpi = choose_scale (tree, stated, intake), unit = intake->options->unit;

  if (!read_size (width, height, dpi, &size, error))
    return FALSE;

  BtVec viewport = has_view_box ? bt_box_size (view_box) : size;
  double pixel = BT_MM_PER_INCH / dpi;

  size = unit > 0       ? bt_vec_scale (viewport, unit)
         : has_view_box ? bt_vec_scale (complete_size (size, viewport), pixel)
                        : bt_vec_scale (size, pixel);
  pixel = unit > 0 ? unit : pixel;

  page->map = has_view_box ? bt_svg_fit_view_box (view_box, size,
                                                  bt_svg_attribute (root, "preserveAspectRatio"))
                           : bt_affine_scaling (pixel, pixel);
  page->map = bt_affine_then (page->map, (BtAffine){ 1, 0, 0, -1, 0, size.y });
  page->own = bt_svg_attribute (root, "data-batten-origin") != NULL;
  if (page->own)
    page->map.x0 = page->map.y0 = 0;
  page->metrics = (BtSvgMetrics){
    .inch = dpi,
    .em = DEFAULT_FONT_SIZE,
    .viewport = viewport.x > 0 && viewport.y > 0 ? viewport : DEFAULT_VIEWPORT,
  };
  return TRUE;
}
