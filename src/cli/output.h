/* Where a command's curves go: to a file, or to standard output. */
#pragma once

#include "cli/flags.h"
#include "io/export.h"

/* Start from bt_destination_init(). */
typedef struct
{
  const char *filename, *format_name;
  BtWriteOptions options;

  const BtFormat *format; /* set by bt_destination_settle() */
} BtDestination;

/* All for a BtDestination. */
extern const BtFlag bt_output_flags[];
extern const BtFlag bt_dxf_flags[];
extern const BtFlag bt_gcode_flags[];

BtDestination bt_destination_init (void);

/* Finds the format and checks the options, before any work is done. Errors are wrong usage. */
gboolean bt_destination_settle (BtDestination *destination, GError **error);

/* Exports the subject, and prints a summary if that goes to a file. The native format takes the
 * whole document. */
gboolean bt_destination_write (const BtDestination *destination, const BtDocument *document,
                               const BtSubject *subject, const BtContext *context, GError **error);

/* Saves the bytes atomically, or prints them for a filename that is NULL or "-". */
gboolean bt_deliver (const char *filename, GBytes *bytes, GError **error);
