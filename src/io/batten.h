/* The .batten format: versioned JSON that holds all of a document. See docs/formats.md. */
#pragma once

#include "io/read/reader.h"

/* The version that is written, and the newest that is read. */
#define BT_BATTEN_VERSION 1

/* Returns the new text. Reading it gives the same document, ids included, number for number. */
GBytes *bt_batten_write (const BtDocument *document);

/* A BtReader, except that a document may be empty. */
BtDocument *bt_read_batten (GBytes *bytes, const BtReadOptions *options, BtReadReport *report,
                            GError **error);

gboolean bt_looks_like_batten (GBytes *bytes);
