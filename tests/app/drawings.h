/* Small documents for the tests of the window, and short ways to look into them. */
#pragma once

#include "app/window.h"

/* SVG path data in millimetres: a square of side 40, and an S of one cubic. */
#define BT_SQUARE "M0 0H40V40H0Z"
#define BT_WAVE "M0 0C30 60 70-40 100 20"

/* Returns a new document with one shape, whose id is 1. */
BtDocument *bt_drawing_new (const char *path_data);

/* The same with an analysis of that shape at the job's default settings. Its id is 2. */
BtDocument *bt_drawing_new_analysed (const char *path_data, BtJob job);

/* bt_gui_open() on such a document. */
BtWindow *bt_gui_open_analysed (const char *path_data, BtJob job);

/* Borrowed from the window's editor. The outcome is waited for. */
BtDocument *bt_gui_document (BtWindow *window);
const BtOutcome *bt_gui_outcome (BtWindow *window, int index);
