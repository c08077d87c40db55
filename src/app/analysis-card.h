/* One analysis in the sidebar: its name, its figures and its commands. The card of the active
 * analysis is open, and shows the settings too. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_ANALYSIS_CARD (bt_analysis_card_get_type ())
G_DECLARE_FINAL_TYPE (BtAnalysisCard, bt_analysis_card, BT, ANALYSIS_CARD, GtkBox)

GtkWidget *bt_analysis_card_new (BtEditor *editor, BtId analysis);
BtId bt_analysis_card_get_id (BtAnalysisCard *self);
