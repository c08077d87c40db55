/* The lessons that come with Batten. They are part of the program, so they are there whether or
 * not it is installed, and saving one always makes a new file. */
#pragma once

#include "doc/document.h"

int bt_library_count (void);

/* Returns a new document, at the first step of its lesson. */
BtDocument *bt_library_load (int index);

/* The index of the lesson with that one's title, or -1. */
int bt_library_find (const BtLesson *lesson);
