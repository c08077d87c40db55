/* The text tool. A click sets the start of the baseline; the text is typed elsewhere, into an
 * entry, so that every input method works. The font and its size are preferences.
 *
 * Signals, without arguments:
 *   placed     a click has set the place, and typing can start
 *   finished   the text has become a shape or was given up, and is empty again */
#pragma once

#include "app/tools/edit-tool.h"

G_DECLARE_FINAL_TYPE (BtTextTool, bt_text_tool, BT, TEXT_TOOL, BtEditTool)

/* Shows the text's outlines. Without a click before it, they start in the middle of the view. */
void bt_text_tool_set_text (BtTextTool *self, const char *text);

/* Makes a shape of the text. If it can't, it says why and keeps the text. */
void bt_text_tool_finish (BtTextTool *self);
void bt_text_tool_give_up (BtTextTool *self);
