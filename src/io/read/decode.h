/* Text files as people save them. */
#pragma once

#include <glib.h>

#define BT_UTF8_MARK "\xef\xbb\xbf"

/* Returns the text as a new UTF-8 string without a byte-order mark. UTF-16 and UTF-32 are known by
 * their mark or their zero bytes. What is neither that nor UTF-8 is taken as Windows-1252, and
 * *assumed, unless NULL, receives that static name. Binary data is an error. */
char *bt_decode_text (GBytes *bytes, const char **assumed, GError **error);

/* The same for a file that names its encoding, which may be NULL. A byte-order mark overrules the
 * name, since editors change the one and not the other. */
char *bt_decode_declared (GBytes *bytes, const char *declared, const char **assumed,
                          GError **error);

/* Whether the text is in UTF-16 or UTF-32. */
gboolean bt_text_is_wide (GBytes *bytes);

/* A new string of the file's first ASCII characters, whatever its encoding, without the white space
 * before them. It is for telling formats apart. */
char *bt_decode_start (GBytes *bytes);

/* A new string to show in a message: the text, of that length or -1, made valid and short. */
char *bt_excerpt (const char *text, gssize length);
