/* The table of file formats, and the one way to read any of them. A format is one row in format.c.
 * Everything here may run on any thread. */
#pragma once

#include "io/read/reader.h"

typedef struct BtWriter BtWriter;

typedef struct
{
  const char *name;           /* on the command line and in the preferences */
  const char *title;          /* untranslated */
  const char *const *endings; /* without the dot, the usual one first, ended by NULL */
  const char *mime_type;

  BtReader read;                          /* or NULL */
  gboolean (*looks_like) (GBytes *bytes); /* or NULL, if the content doesn't tell */
  const BtWriter *writer;                 /* for bt_export(); or NULL */
} BtFormat;

/* All formats, ended by NULL. */
const BtFormat *const *bt_formats (void);

/* Batten's own format, which is saved with bt_batten_write() rather than exported. */
const BtFormat *bt_format_native (void);

/* These return NULL if there is none. The ending may be in any case. */
const BtFormat *bt_format_named (const char *name);
const BtFormat *bt_format_of_filename (const char *filename);

/* Returns a new document. The content tells the format, and where it doesn't the ending of the
 * name does; *format, unless NULL, receives it. The name is for display, and starts every message.
 * options may be NULL for the defaults, and report too; else see BtReader. */
BtDocument *bt_read_bytes (GBytes *bytes, const char *name, const BtReadOptions *options,
                           BtReadReport *report, const BtFormat **format, GError **error);

/* The same after bt_file_load(). */
BtDocument *bt_read_file (GFile *file, const BtReadOptions *options, BtReadReport *report,
                          const BtFormat **format, GError **error);
