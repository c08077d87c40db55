/* Reads a file of any format without blocking the window. */
#pragma once

#include "app/origin.h"
#include "io/format.h"

/* A file that has been read. It owns its fields. */
typedef struct
{
  BtOrigin origin;
  GBytes *bytes; /* the content, to read again with other options */
  const BtFormat *format;
  BtDocument *document;
  BtReadReport report;
} BtReading;

/* The callback's source object is the owner. A cancellation is answered at once. The
 * reading keeps a reference to the progress. */
void bt_reading_start (GFile *file, gpointer owner, GCancellable *cancellable, BtProgress *progress,
                       GAsyncReadyCallback callback, gpointer data);

/* Returns the new reading. An error names the file and the cause. */
BtReading *bt_reading_finish (GAsyncResult *result, GError **error);
void bt_reading_free (BtReading *reading);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtReading, bt_reading_free)
