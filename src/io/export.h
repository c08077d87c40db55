/* Shapes and results to the text of a file, with one budget for all that moves a curve on the way:
 * approximating, converting to what the format can hold, and rounding. May run on any thread. */
#pragma once

#include "approx/context.h"
#include "io/format.h"
#include "io/write/options.h"

/* What to export of a document. The arrays are borrowed, and the ids must be the document's. */
typedef struct
{
  int n_shapes;
  const BtId *shapes;
  int n_analyses; /* whose results are computed afresh */
  const BtId *analyses;
} BtSubject;

typedef struct
{
  GBytes *bytes;
  int n_paths;
  int n_open;   /* of those */
  int pieces;   /* in the file, each path counted once */
  double error; /* never below the distance between the file's curves and the true ones */
  BtBox bounds; /* in the drawing's coordinates; empty without paths */
} BtExport;

/* Returns a new export, or NULL with an error like those of bt_approximate(). The format must have
 * a writer. context may be NULL. */
BtExport *bt_export (const BtDocument *document, const BtSubject *subject, const BtFormat *format,
                     const BtWriteOptions *options, const BtContext *context, GError **error);
void bt_export_free (BtExport *export);

/* Returns a new reference to what belongs in a file of that name, which may be NULL: the bytes
 * themselves, or for the ending .svgz their compressed form. */
GBytes *bt_export_content (const BtExport *export, const char *filename);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtExport, bt_export_free)
