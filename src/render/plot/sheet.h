/* The one way to get any plot of an analysis, for the window, figures and the command line.
 *
 * A sheet is a plot, or the reason why there is none, with the work behind it, which the next sheet
 * of its kind uses again. It is immutable and reference-counted, and safe to share between threads.
 * Its fields are for reading. Making one can take long, so the window does it on a worker. */
#pragma once

#include "render/plot/along.h"
#include "render/plot/studies.h"

typedef enum
{
  BT_SHEET_ERROR,
  BT_SHEET_CURVATURE,
  BT_SHEET_TRADE_OFF,
  BT_SHEET_LOUPE,
  BT_SHEET_CONVERGENCE,
  BT_N_SHEETS,
} BtSheetKind;

/* Indexed by the enums and ended by NULL. */
extern const char *const bt_sheet_names[];
extern const char *const bt_cost_names[];

typedef struct
{
  BtSheetKind kind;
  gboolean of_source; /* the curvature of the shapes alone, as it is without an analysis */
  BtCloseUp close_up;
  BtCost cost;
} BtSheetOptions;

typedef struct
{
  BtPlot *plot;    /* or NULL */
  char *lack;      /* translated: why there is no plot; NULL if there is one or one may yet come */
  double progress; /* the share of the work that is done, exactly 1 at the end */

  BtCourse *course; /* the x axis of an error or curvature plot, else NULL */
  BtSweep *sweep;   /* of a trade-off plot, else NULL */
} BtSheet;

/* Returns a new sheet. Running other methods stops after about that many seconds: with 0 none is
 * run, and with HUGE_VAL the sheet is complete. previous and context may be NULL. */
BtSheet *bt_sheet_new (const BtTopic *topic, const BtSheetOptions *options, const BtSheet *previous,
                       double seconds, const BtContext *context);
BtSheet *bt_sheet_ref (BtSheet *sheet);
void bt_sheet_unref (BtSheet *sheet);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSheet, bt_sheet_unref)
