/* Settings that suit the size of a drawing, for a new analysis and for the ends of its sliders. */
#pragma once

#include "doc/selection.h"

/* Returns a new analysis of the selected shapes, or of all visible ones if none is selected, for
 * bt_edit_add_analysis(). Fails with BT_ERROR_SETTING if there is nothing that the job
 * applies to. */
BtAnalysis *bt_propose_analysis (const BtDocument *document, const BtSelection *selection,
                                 BtJob job, GError **error);

/* Round values in the document's unit, which change only when the shapes change much. */
typedef struct
{
  double distance; /* to either side */
  double least_tolerance, most_tolerance;
  int pieces;
} BtSliderEnds;

BtSliderEnds bt_propose_slider_ends (const BtDocument *document, const BtAnalysis *analysis);
