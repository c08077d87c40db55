/* The table of methods, which the sidebar, the command line, the comparison and the property
 * tests all read. A method is one file that defines a BtMethod, and one row in method.c. */
#pragma once

#include "approx/settings.h"
#include "approx/track.h"

typedef struct BtFit BtFit;

typedef enum
{
  BT_METHOD_PROVES_BOUND = 1 << 0,  /* every piece carries a proved bound */
  BT_METHOD_CROSSES_CUSPS = 1 << 1, /* its runs aren't cut at BT_JOINT_CUSP */
  BT_METHOD_FITS_ARCS = 1 << 2,     /* arcs are fitted too, instead of passing through */
  BT_METHOD_HAS_KINKS = 1 << 3,     /* its pieces don't share tangents */
} BtMethodFlags;

/* The choice behind --degree. All zero for a method that has none. */
typedef struct
{
  int least, most, step, preferred;
} BtDegreeRange;

struct BtMethod
{
  BtJob job;
  const char *name;     /* on the command line and in files */
  const char *title;    /* untranslated, like the summary */
  const char *summary;  /* one sentence on what it is good for */
  const char *citation; /* author and year, or NULL */
  BtMethodFlags flags;
  BtDegreeRange degrees;

  /* What theory says for a degree: the power of the piece size with which the error falls, and
   * the continuity between pieces, such as "G²". An exact method has the order 0. */
  int (*order) (int degree);
  const char *(*continuity) (int degree);

  /* Approximates a run from its start to its end; see fit.h. */
  gboolean (*fit) (BtFit *fit, const BtTrack *run, GError **error);
};

/* All methods, ended by NULL. The first of each job is its default. */
const BtMethod *const *bt_methods (void);

/* A NULL name gives the job's default. Fails with BT_ERROR_SETTING and the names there are. */
const BtMethod *bt_method_find (BtJob job, const char *name, GError **error);

/* The degree that settings ask for, with the default filled in. */
int bt_method_degree (const BtMethod *method, int degree);
