/* What the plots cost: sampling a result on the worker, at first and after one shape has moved, and
 * drawing it on the main thread. All figures are CPU time. */
#include "engine/compute.h"
#include "engine/part-cache.h"
#include "render/plot/draw.h"
#include "render/plot/sheet.h"
#include "support/clock.h"
#include "support/letters.h"

#include <stdio.h>

/* The pane of a window that is 1400 by 900. */
#define WIDTH 1030
#define HEIGHT 230

#define DRAWINGS 50

static double
time_drawing (const BtPlot *plot)
{
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create (image);
  BtPalette palette = bt_palette (FALSE, 1);
  double least = HUGE_VAL;

  for (int i = 0; i < DRAWINGS; i++)
    {
      double start = bt_test_cpu_time ();

      bt_plot_draw (plot, NULL, cr, &palette, WIDTH, HEIGHT);
      least = fmin (least, bt_test_cpu_time () - start);
    }
  cairo_destroy (cr);
  cairo_surface_destroy (image);
  return least;
}

/* Prints the time, and returns the new sheet. */
static BtSheet *
time_sheet (BtDocument *document, BtPartCache *cache, BtSheetKind kind, const BtSheet *previous)
{
  g_autoptr (BtResults) results = bt_compute (document, NULL, cache);
  double start = bt_test_cpu_time ();
  BtSheet *sheet = bt_sheet_new (&(BtTopic){ document, results->outcomes[0] },
                                 &(BtSheetOptions){ kind }, previous, 0, NULL);

  printf ("%12.1f", bt_test_cpu_time () - start);
  return sheet;
}

static void
measure (int letters, BtSheetKind kind)
{
  g_autoptr (BtDocument) document = bt_test_letters (letters);
  g_autoptr (BtPartCache) cache = bt_part_cache_new ();
  g_autoptr (BtSheet) first = NULL;
  g_autoptr (BtSheet) second = NULL;

  bt_test_analyse (&document, bt_letter_settings (BT_JOB_ARCS), BT_SHOW_RESULT);
  printf ("%-10s%10d", bt_sheet_names[kind], letters * BT_LETTER_SEGMENTS);
  first = time_sheet (document, cache, kind, NULL);
  bt_test_move_shape (&document, 1, bt_vec (0.1, 0.1));
  second = time_sheet (document, cache, kind, first);
  printf ("%12.1f\n", time_drawing (second->plot));
}

int
main (void)
{
  static const int letters[] = { 1, 5, 20, 500, 5000 };

  printf ("%-10s%10s%12s%12s%12s\n", "plot", "segments", "first, ms", "edit, ms", "draw, ms");
  for (int kind = BT_SHEET_ERROR; kind <= BT_SHEET_CURVATURE; kind++)
    for (guint i = 0; i < G_N_ELEMENTS (letters); i++)
      measure (letters[i], kind);
  return 0;
}
