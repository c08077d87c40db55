/* Lets an edit and its results appear in one frame.
 *
 * GTK hands over the pointer's motion just before it paints. So results that take only a
 * millisecond would still miss that frame, and trail the curve by a whole one throughout a drag. */
#pragma once

#include "app/editor.h"

/* While the editor's results come quickly, puts off painting after each edit until they are there,
 * by a few milliseconds at most. The main loop runs on meanwhile. It ends with the editor. */
void bt_hold_frames_for (BtEditor *editor);
