/* Numbers and words in text, whatever the locale. Each function moves the cursor past what it
 * takes, and leaves it if it returns FALSE. */
#pragma once

#include <glib.h>

void bt_scan_space (const char **cursor);

/* White space with at most one comma in it. */
void bt_scan_separator (const char **cursor);

/* The word in any case. */
gboolean bt_scan_word (const char **cursor, const char *word);

/* A decimal number, which ends where no more can belong to it: "1.5.5-2" is three, and "1em" is
 * one with a unit. It is infinite if too large. */
gboolean bt_scan_number (const char **cursor, double *number);
