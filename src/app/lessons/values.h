/* The live values that a lesson's text can name; docs/lessons.md lists them. */
#pragma once

#include "engine/results.h"

/* Stands for a value that there isn't, as when its shape is deleted or its analysis has failed. */
#define BT_NO_VALUE "—"

/* Returns a new string for a name such as "radius", "error:3" or "order:3:4", or NULL if no value
 * has that name. The numbers are ids of analyses. results may be NULL. */
char *bt_lesson_value (const char *name, const BtDocument *document, const BtResults *results);
