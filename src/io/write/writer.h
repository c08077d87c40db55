/* What stands between bt_export() and a format. A writer says which curves it can hold and how much
 * of the tolerance its rounding needs, and then gets a drawing that fits both. */
#pragma once

#include <float.h>

#include "approx/result.h"
#include "io/write/options.h"
#include "io/write/repertoire.h"

/* A shape or a result. All of it is lent to the writer. */
typedef struct
{
  const char *name; /* the user's text */
  GPtrArray *paths; /* of BtPath, within the writer's repertoire */
  BtFillRule fill_rule;
  BtResult *result; /* that the paths stand for one by one; NULL for a shape */
  double tolerance;
  double error; /* so far */
} BtExportLayer;

typedef struct
{
  int n_layers;
  const BtExportLayer *layers;
  BtBox bounds;     /* tight; empty without paths */
  double tolerance; /* the least of any layer */
  double slack;     /* how far the writer may move the curves: at least what it asked for */
} BtDrawing;

typedef struct
{
  GString *text;
  int pieces;      /* preset to the number of spans, for a writer that makes other pieces of them */
  double rounding; /* how far the writer has moved the curves, at most */
} BtOutput;

typedef struct BtWriter
{
  /* NULL if the format holds every curve. */
  BtRepertoire (*repertoire) (const BtWriteOptions *options);

  /* The slack that a drawing of about those bounds needs. NULL if numbers are written exactly. */
  double (*reserve) (const BtWriteOptions *options, double tolerance, BtBox bounds);

  gboolean (*write) (const BtDrawing *drawing, const BtWriteOptions *options, BtOutput *output,
                     GError **error);
} BtWriter;

/* What arithmetic in doubles may cost a writer, as in changing the unit or raising a degree. */
static inline double
bt_noise (BtBox bounds)
{
  return 16 * DBL_EPSILON * bt_box_reach (bounds);
}

/* The reserve of a format with enough digits: too little to cost a piece, unless noise
 * needs more. */
static inline double
bt_reserve_for_noise (const BtWriteOptions *options, double tolerance, BtBox bounds)
{
  return fmax (1e-6 * tolerance, 2 * bt_noise (bounds));
}
