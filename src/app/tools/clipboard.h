/* Copying and pasting shapes. Other programs get and give SVG, also as plain text; between windows
 * of Batten every number stays as it is. */
#pragma once

#include "app/canvas/canvas.h"

/* Puts the selected shapes on the canvas's clipboard. */
void bt_clipboard_copy (BtEditor *editor, BtCanvas *canvas);

/* Adds and selects the clipboard's shapes once they are read, or says why it can't. Their middle
 * goes to the point, unless that is NULL. */
void bt_clipboard_paste (BtEditor *editor, BtCanvas *canvas, const BtVec *middle);
