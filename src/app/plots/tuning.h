/* The edits that plots make to the active analysis. Without one they do nothing. */
#pragma once

#include "app/editor.h"
#include "render/plot/topic.h"

/* What the plots show now. It borrows from the editor. */
BtTopic bt_tuning_topic (BtEditor *editor);

/* The active analysis, borrowed, or NULL. */
const BtAnalysis *bt_tuning_analysis (BtEditor *editor);

/* Tolerances are in the document's unit, and end a budget of pieces. This one is a live edit,
 * rounded to two digits, which bt_tuning_end_drag() commits or cancels. */
void bt_tuning_drag_tolerance (BtEditor *editor, double tolerance);
void bt_tuning_end_drag (BtEditor *editor, gboolean kept);

/* Goes to the next round tolerance up or down. */
void bt_tuning_step_tolerance (BtEditor *editor, int direction);

/* A tolerance of 0 leaves that, or the budget, as it is. */
void bt_tuning_take (BtEditor *editor, const BtMethod *method, double tolerance);

/* 0 goes back to the tolerance. */
void bt_tuning_set_budget (BtEditor *editor, int pieces);
