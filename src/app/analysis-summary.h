/* What an analysis comes to, in figures: pieces, control points, measured error and bound. In their
 * place it says why there is no result, or that an offset leaves nothing. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_ANALYSIS_SUMMARY (bt_analysis_summary_get_type ())
G_DECLARE_FINAL_TYPE (BtAnalysisSummary, bt_analysis_summary, BT, ANALYSIS_SUMMARY, GtkBox)

GtkWidget *bt_analysis_summary_new (BtEditor *editor, BtId analysis);
