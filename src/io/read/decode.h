/* Text files as people save them. */
#pragma once

#include <glib.h>

/* Returns the text as a new UTF-8 string without a byte-order mark. UTF-16 and UTF-32 are known by
 * their mark or their zero bytes. What is neither that nor UTF-8 is taken as Windows-1252, and
 * *assumed, unless NULL, receives that static name. Binary data is an error. */
char *bt_decode_text (GBytes *bytes, const char **assumed, GError **error);
