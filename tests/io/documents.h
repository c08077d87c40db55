/* Documents for the tests of the formats, and the way out to a file and back. */
#pragma once

#include "io/export.h"

/* Returns a new document with one shape of the SVG path data, whose id is 1. */
BtDocument *bt_test_document (const char *path_data);

/* Returns a new document of the text, which must be readable. */
BtDocument *bt_test_read (const char *text);

/* Reading the text must fail with that code, and with a message that matches the glob pattern. */
void bt_test_refuse (const char *text, const char *name, int code, const char *pattern);

/* Returns a new export of the document's first analysis, or of its shapes if it has none. */
BtExport *bt_test_try_export (const BtDocument *document, const char *format,
                              const BtWriteOptions *options, GError **error);

/* The same, which must succeed. options may be NULL for the defaults. */
BtExport *bt_test_export (const BtDocument *document, const char *format,
                          const BtWriteOptions *options);

/* Returns the bytes as a new string. */
char *bt_test_text (GBytes *bytes);

/* Returns a new array of the paths that the export reads back as; for G-code, its cuts in order. */
GPtrArray *bt_test_read_back (const BtExport *export, const char *format);
