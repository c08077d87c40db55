/* SVG as drawing programs write it. */
#include "geom/arc.h"
#include "io/read/reading.h"

/* User units are millimetres, and y is 100 less the file's. */
#define PAGE                                                                                       \
  "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "            \
  "width='100mm' height='100mm' viewBox='0 0 100 100'>"
#define SQUARE "<rect width='10' height='10'/>"

static Reading
read_page (const char *content)
{
  g_autofree char *text = g_strconcat (PAGE, content, "</svg>", NULL);

  return reading_of (bt_read_svg, text, -1, NULL);
}

/* The box is in the file's own coordinates. */
static void
assert_drawn_at (const char *content, double left, double top, double right, double bottom)
{
  g_auto (Reading) reading = read_page (content);

  g_test_message ("%s", content);
  assert_bounds (&reading, left, 100 - bottom, right, 100 - top);
}

static void
test_scale_follows_units_and_producer (void)
{
  static const struct
  {
    const char *comment, *root;
    double millimetres; /* of ten user units */
    BtScaleSource source;
  } cases[] = {
    { "", "width='2in' height='1in' viewBox='0 0 20 10'", 25.4, BT_SCALE_STATED },
    { "", "style='width: 6cm; height: 100%' viewBox='0 0 60 60'", 10, BT_SCALE_STATED },
    { "", "width='5cm' viewBox='0 0 100 40'", 5, BT_SCALE_STATED },
    { "", "height='72pt' viewBox='-5 -5 30 10'", 25.4, BT_SCALE_STATED },
    { "", "width='20mm' height='10mm' viewBox='0 0 20 20'", 5, BT_SCALE_STATED },
    { "", "width='50mm' height='50mm'", 254.0 / 96, BT_SCALE_ASSUMED },
    { "", "width='100%' height='100%' viewBox='0 0 30 30'", 254.0 / 96, BT_SCALE_ASSUMED },
    { "", "width='60px' height='60' viewBox='0 0 30 30'", 508.0 / 96, BT_SCALE_ASSUMED },
    { "", "", 254.0 / 96, BT_SCALE_ASSUMED },
    { "", "width='90' height='90' i:version='0.91 r13725'", 254.0 / 90, BT_SCALE_PRODUCER },
    { "", "width='9mm' height='9mm' i:version='0.48.4'", 254.0 / 90, BT_SCALE_PRODUCER },
    { "", "width='90' height='90' i:version='0.92.3'", 254.0 / 96, BT_SCALE_PRODUCER },
    { "Generator: Adobe Illustrator 27.0", "viewBox='0 0 30 30'", 254.0 / 72, BT_SCALE_PRODUCER },
    { "Generator: Adobe Illustrator 27.0", "width='30mm' viewBox='0 0 30 30'", 10,
      BT_SCALE_STATED },
    { "Generator: Adobe Illustrator 16.0", "i:version='1.3'", 254.0 / 96, BT_SCALE_PRODUCER },
    { "", "id='Layer_1' data-name='Layer 1' viewBox='0 0 30 30'", 254.0 / 72, BT_SCALE_PRODUCER },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strdup_printf (
          "<!-- %s --><svg xmlns:i='http://www.inkscape.org/namespaces/inkscape' %s>" SQUARE
          "</svg>",
          cases[i].comment, cases[i].root);
      g_auto (Reading) reading = reading_of (bt_read_svg, text, -1, NULL);

      g_test_message ("%s", text);
      g_assert_no_error (reading.error);
      assert_point (bt_box_size (reading.report.bounds), cases[i].millimetres,
                    cases[i].millimetres);
      g_assert_cmpint (reading.report.scale_source, ==, cases[i].source);
    }
}

static void
test_options_overrule_pixels_and_units (void)
{
  const char *pixels = "<svg viewBox='0 0 10 10'>" SQUARE "</svg>", *real = PAGE SQUARE "</svg>";
  g_auto (Reading) by_dpi = reading_of (bt_read_svg, pixels, -1, &(BtReadOptions){ .dpi = 254 });
  g_auto (Reading) stated = reading_of (bt_read_svg, real, -1, &(BtReadOptions){ .dpi = 254 });
  g_auto (Reading) by_unit = reading_of (bt_read_svg, real, -1, &(BtReadOptions){ .unit = 2 });

  assert_bounds (&by_dpi, 0, 0, 1, 1);
  assert_bounds (&stated, 0, 90, 10, 100);
  assert_bounds (&by_unit, 0, 180, 20, 200);
  g_assert_cmpint (by_dpi.report.scale_source, ==, BT_SCALE_CHOSEN);
}

static void
test_own_files_keep_their_origin (void)
{
  g_auto (Reading) reading =
      reading_of (bt_read_svg,
                  "<svg data-batten-origin='user' width='9mm' height='9mm' viewBox='20 -39 9 9'>"
                  "<path d='M21-31h5v-5L21-31'/></svg>",
                  -1, NULL);

  assert_bounds (&reading, 21, 31, 26, 36);
  g_assert_false (reading_path (&reading, 0)->closed);
}

static void
test_basic_shapes_are_exact (void)
{
  static const struct
  {
    const char *element;
    double area;
    int n_segments;
  } cases[] = {
    { "<rect x='1' y='2' width='30' height='20'/>", 600, 4 },
    { "<rect width='30' height='20' ry='4'/>", 600 - (4 - G_PI) * 16, 8 },
    { "<rect width='30' height='20' rx='4' ry='0'/>", 600, 4 },
    { "<rect width='30' height='20' rx='4' ry='99'/>", 600 - (4 - G_PI) * 40, 6 },
    { "<rect width='50%' height='1em' font-size='4'/>", 200, 4 },
    { "<circle cx='5' r='0.125in'/>", 144 * G_PI, 2 },
    { "<circle style='r: 3px'/>", 9 * G_PI, 2 },
    { "<ellipse rx='6' ry='2'/>", 12 * G_PI, 4 },
    { "<circle r='2' transform='scale(3 1)'/>", 12 * G_PI, 4 },
    { "<polygon points='0,0 4,0\n4-3'/>", 6, 3 },
    { "<path style='d: path(\"M0 0h4v3z\")'/>", 6, 3 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (Reading) reading = read_page (cases[i].element);
      const BtPath *path = reading_path (&reading, 0);

      g_test_message ("%s", cases[i].element);
      g_assert_true (path->closed);
      g_assert_cmpint (path->n_segments, ==, cases[i].n_segments);
      g_assert_cmpfloat_with_epsilon (fabs (bt_path_area (path)), cases[i].area, 1e-7);
    }
  assert_drawn_at ("<line x1='1' y1='2' x2='30%' y2='4'/>", 1, 2, 30, 4);
  assert_drawn_at ("<polyline points='1 2 3 9 5 4'/>", 1, 2, 5, 9);
}

static void
test_turned_circle_stays_arcs (void)
{
  g_auto (Reading) reading = read_page ("<circle r='2' transform='rotate(33) scale(-3 3)'/>");

  g_assert_cmpfloat_with_epsilon (bt_arc_radius (&reading_path (&reading, 0)->spans[0]), 6, EXACT);
}

static void
test_transforms_apply_from_the_inside_out (void)
{
  assert_drawn_at ("<g transform='translate(5)scale(2,3)'>" SQUARE "</g>", 5, 0, 25, 30);
  assert_drawn_at ("<g transform='rotate(90 10 10)'>" SQUARE "</g>", 10, 0, 20, 10);
  assert_drawn_at ("<g transform='skewX(45)'>" SQUARE "</g>", 0, 0, 20, 10);
  assert_drawn_at ("<g transform='matrix(0 1 2 0 3 4), skewY(45)'>" SQUARE "</g>", 3, 4, 43, 14);
  assert_drawn_at (
      "<g transform='scale(9)' style='transform: translateY(10%) rotate(.25turn)'>" SQUARE "</g>",
      -10, 10, 0, 20);
  assert_drawn_at ("<g transform='scale(.5)' transform-origin='center'>" SQUARE "</g>", 25, 25, 30,
                   30);
  assert_drawn_at ("<g transform='scale(3)' style='transform-box: fill-box; transform-origin: 50% "
                   "bottom'>" SQUARE "</g>",
                   -10, -20, 20, 10);
}

static void
test_references_and_viewports_place_their_content (void)
{
  assert_drawn_at ("<use xlink:href='#a' x='5' transform='scale(2)'/><defs><g id='a'>" SQUARE
                   "</g></defs>",
                   10, 0, 30, 20);
  assert_drawn_at ("<symbol id='ä' viewBox='0 0 10 10'>" SQUARE
                   "</symbol><use href='#%C3%A4' y='5' width='60' height='20'/>",
                   20, 5, 40, 25);
  assert_drawn_at ("<svg x='10' width='60' height='20' viewBox='0 0 10 10' "
                   "preserveAspectRatio='xMaxYMin'>" SQUARE "</svg>",
                   50, 0, 70, 20);
  assert_drawn_at (
      "<svg width='60' height='20' viewBox='0 0 10 10' preserveAspectRatio='none'>" SQUARE "</svg>",
      0, 0, 60, 20);
  assert_drawn_at (
      "<svg width='40' height='20' viewBox='0 0 10 10' preserveAspectRatio='xMidYMid slice'>" SQUARE
      "</svg>",
      0, -10, 40, 30);
  assert_drawn_at ("<svg width='40' height='20'><rect width='50%' height='50%'/></svg>", 0, 0, 20,
                   10);
  assert_drawn_at ("<g display='none'><g id='a'>" SQUARE "</g></g><use href='#a' x='20'/>", 20, 0,
                   30, 10);
  assert_drawn_at ("<switch><foreignObject requiredExtensions='x'/>" SQUARE
                   "<circle r='50'/></switch>",
                   0, 0, 10, 10);
}

static void
test_cascade_decides_what_is_hidden (void)
{
  static const struct
  {
    const char *sheet, *attributes;
    gboolean hidden;
  } cases[] = {
    { "", "visibility='hidden'", TRUE },
    { "", "display='none' style='DISPLAY : inline'", FALSE },
    { "/* } */ .b, .c { fill: url('a;b'); display: none }", "class='a c' display='inline'", TRUE },
    { ".c { display: none } .c { display: block }", "class='c'", FALSE },
    { "#it { display: none } circle.c { display: block }", "class='c'", TRUE },
    { "circle { display: none !important }", "style='display: inline'", TRUE },
    { "#it { display: none }", "style='display: inline'", FALSE },
    { "svg .outer circle { display: none }", "", TRUE },
    { ".outer > circle { display: none }", "", FALSE },
    { "g > rect + circle:last-child { display: none }", "", TRUE },
    { "circle:not([r='5']) { display: none }", "", FALSE },
    { ".outer { visibility: hidden } rect { visibility: visible }", "", TRUE },
    { "@media print { circle { display: none } } circle:hover { display: none }", "", FALSE },
    { "@font-face { src: url(a) } @media screen { [id^=i] { display: none } }", "", TRUE },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *content =
          g_strdup_printf ("<g class='outer'><g>" SQUARE
                           "<circle id='it' r='5' %s/></g></g><style><![CDATA[%s]]></style>",
                           cases[i].attributes, cases[i].sheet);
      g_auto (Reading) reading = read_page (content);

      g_test_message ("%s", content);
      g_assert_cmpint (reading_n_paths (&reading), ==, 2 - cases[i].hidden);
      g_assert_cmpint (reading.report.counts[BT_NOTE_HIDDEN], ==, cases[i].hidden);
    }
}

static void
test_shapes_get_names_and_fill_rules (void)
{
  g_auto (Reading) reading = read_page (
      "<rect id='plate' width='9' height='9'/>"
      "<g fill-rule='evenodd'><circle id='c1' r='1'><title>Nut &amp; bolt</title></circle></g>"
      "<circle r='2' fill='none' stroke='red'/>");
  BtShape *const *shapes = reading.document->shapes;

  g_assert_cmpstr (shapes[0]->name, ==, "plate");
  g_assert_cmpstr (shapes[1]->name, ==, "Nut & bolt");
  g_assert_cmpstr (shapes[2]->name, ==, "Circle");
  g_assert_cmpint (shapes[0]->fill_rule, ==, BT_FILL_NONZERO);
  g_assert_cmpint (shapes[1]->fill_rule, ==, BT_FILL_EVEN_ODD);
  g_assert_cmpint (shapes[2]->fill_rule, ==, BT_FILL_NESTING);
}

static void
test_outline_without_z_closes_within_the_gap (void)
{
  g_auto (Reading) reading = read_page ("<path d='M0 0h9v9L.002 0M20 0h9v9L20.1 0'/>");

  g_assert_true (reading_path (&reading, 0)->closed);
  g_assert_cmpint (reading_path (&reading, 0)->n_segments, ==, 3);
  g_assert_false (reading_path (&reading, 1)->closed);
  g_assert_cmpint (reading.report.counts[BT_NOTE_GAP], ==, 1);
}

static void
test_loose_pieces_are_chained_on_request (void)
{
  const char *text = PAGE "<path d='M0 0h9M9 9V0'/><circle r='1'/><line x1='9' y1='9'/>"
                          "<line x2='9'/><line x1='20' x2='30'/></svg>";
  g_auto (Reading) as_drawn = reading_of (bt_read_svg, text, -1, NULL);
  g_auto (Reading) chained = reading_of (bt_read_svg, text, -1, &(BtReadOptions){ .chain = TRUE });

  g_assert_cmpint (reading_n_paths (&as_drawn), ==, 6);
  g_assert_cmpint (as_drawn.report.counts[BT_NOTE_LOOSE], ==, 1);
  g_assert_cmpint (reading_n_paths (&chained), ==, 3);
  g_assert_cmpfloat_with_epsilon (fabs (bt_path_area (reading_path (&chained, 1))), 40.5, EXACT);
  g_assert_cmpint (chained.report.counts[BT_NOTE_DUPLICATE], ==, 1);
  g_assert_cmpint (chained.report.open_ends->len, ==, 2);
}

static void
test_what_is_left_out_is_counted (void)
{
  g_auto (Reading) reading = read_page (
      "<style>@import 'a.css'; a ~ b { display: none }</style>"
      "<defs>" SQUARE "</defs><clipPath id='c'>" SQUARE "</clipPath><mask>" SQUARE "</mask>"
      "<x:view xmlns:x='urn:x'>" SQUARE "</x:view>"
      "<text>a<tspan>b</tspan></text><flowRoot/><image href='a.png'/><video/><circle r='0'/>"
      "<use href='other.svg#a'/><use href='#nothing'/>"
      "<g style='display:none'>" SQUARE "<g display='inline'>" SQUARE "</g></g>"
      "<path d='M0 0h5' clip-path='url(#c)' marker-end='url(#m)' fill='none'/>"
      "<svg width='5' height='5'>" SQUARE "</svg>");
  const int expected[BT_N_NOTES] = {
    [BT_NOTE_TEXT] = 2,      [BT_NOTE_IMAGE] = 1,     [BT_NOTE_UNKNOWN] = 1, [BT_NOTE_EMPTY] = 1,
    [BT_NOTE_REFERENCE] = 3, [BT_NOTE_HIDDEN] = 2,    [BT_NOTE_CLIP] = 2,    [BT_NOTE_MARKER] = 1,
    [BT_NOTE_STYLE] = 1,     [BT_NOTE_UNPAINTED] = 1,
  };

  g_assert_cmpint (reading_n_paths (&reading), ==, 2);
  for (int note = 0; note < BT_N_NOTES; note++)
    g_assert_cmpint (reading.report.counts[note], ==, expected[note]);
}

static void
test_bad_values_are_refused_by_line (void)
{
  static const char *const cases[][2] = {
    { PAGE "\n\n<path d='M0 0L1 x'/></svg>", "Line 3: Character 8" },
    { PAGE "\n<rect width='1,5' height='2'/></svg>", "Line 2: “1,5”*width" },
    { PAGE "\n<polygon points='0 0 1 1 2'/></svg>", "Line 2: *points" },
    { PAGE "\n<g transform='rotate(1 2)'>" SQUARE "</g></svg>", "Line 2: *transform" },
    { "<svg viewBox='0 0 1'/>", "Line 1: *viewBox" },
    { PAGE "<text>Only text</text></svg>", "no curves*1 text" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_refused (bt_read_svg, cases[i][0], BT_ERROR_INVALID, cases[i][1]);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/svg/scale-follows-units-and-producer", test_scale_follows_units_and_producer);
  g_test_add_func ("/svg/options-overrule-pixels-and-units",
                   test_options_overrule_pixels_and_units);
  g_test_add_func ("/svg/own-files-keep-their-origin", test_own_files_keep_their_origin);
  g_test_add_func ("/svg/basic-shapes-are-exact", test_basic_shapes_are_exact);
  g_test_add_func ("/svg/turned-circle-stays-arcs", test_turned_circle_stays_arcs);
  g_test_add_func ("/svg/transforms-apply-from-the-inside-out",
                   test_transforms_apply_from_the_inside_out);
  g_test_add_func ("/svg/references-and-viewports-place-their-content",
                   test_references_and_viewports_place_their_content);
  g_test_add_func ("/svg/cascade-decides-what-is-hidden", test_cascade_decides_what_is_hidden);
  g_test_add_func ("/svg/shapes-get-names-and-fill-rules", test_shapes_get_names_and_fill_rules);
  g_test_add_func ("/svg/outline-without-z-closes-within-the-gap",
                   test_outline_without_z_closes_within_the_gap);
  g_test_add_func ("/svg/loose-pieces-are-chained-on-request",
                   test_loose_pieces_are_chained_on_request);
  g_test_add_func ("/svg/what-is-left-out-is-counted", test_what_is_left_out_is_counted);
  g_test_add_func ("/svg/bad-values-are-refused-by-line", test_bad_values_are_refused_by_line);
  return g_test_run ();
}
