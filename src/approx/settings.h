/* What to compute, and from what. Plain values that belong to the caller. */
#pragma once

#include "geom/path.h"

typedef struct BtMethod BtMethod;

typedef enum
{
  BT_JOB_OFFSET,
  BT_JOB_ARCS,
  BT_JOB_QUADS,
  BT_JOB_CIRCLE, /* replaces the circular arcs of its input, and passes the rest through */
  BT_N_JOBS,
} BtJob;

typedef enum
{
  BT_JOIN_ROUND,
  BT_JOIN_MITER,
  BT_JOIN_BEVEL,
} BtJoin;

typedef enum
{
  BT_CAP_ROUND,
  BT_CAP_BUTT,
  BT_CAP_SQUARE,
} BtCap;

typedef struct
{
  const BtMethod *method; /* which also says the job */
  double tolerance;
  int pieces; /* if not 0, fixes the count, and the tolerance is ignored */
  int degree; /* for methods that have a choice; 0 for the method's default */

  /* Offsets only. */
  double distance; /* left of an open path, outward from a closed one */
  gboolean raw;    /* keep loops and cusps */
  BtJoin join;
  double miter_limit;  /* mitre length over distance, past which a join is bevelled */
  gboolean both_sides; /* go all round open paths */
  BtCap cap;
  int passes;  /* how many offsets, at least 1 */
  double step; /* the gap between passes, away from the source; 0 means |distance| */
} BtSettings;

/* An input path. Closed paths of one group bound a region by their fill rule, and the regions of
 * the groups are united. All paths with BT_FILL_NESTING nest with each other, whatever
 * their group. */
typedef struct
{
  BtPath *path;
  int group;
  BtFillRule fill_rule;
} BtSource;

/* The defaults of a job: its first method, tolerance 0.01, distance 1, trimmed, round. */
BtSettings bt_settings_default (BtJob job);

gboolean bt_settings_equal (const BtSettings *a, const BtSettings *b);

/* The distance of a pass, counted from 0. Zero for the other jobs. */
double bt_settings_distance (const BtSettings *settings, int pass);

/* Fails with BT_ERROR_SETTING and the range for a value outside it. */
gboolean bt_settings_check (const BtSettings *settings, GError **error);

/* The names on the command line and in files, indexed by the enums and ended by NULL. */
extern const char *const bt_job_names[];
extern const char *const bt_join_names[];
extern const char *const bt_cap_names[];

/* The index of a name in such a list, or -1. */
int bt_name_index (const char *const *names, const char *name);

/* Translated. */
const char *bt_job_title (BtJob job);
