/* A loose path of a drawing, and the group, such as a layer, that it is in. */
#pragma once

#include "geom/path.h"

typedef struct
{
  BtPath *path;
  int group;
} BtStrand;

static inline void
bt_strand_clear (BtStrand *strand)
{
  g_clear_pointer (&strand->path, bt_path_unref);
}

/* An array of BtStrand that owns their paths. */
static inline GArray *
bt_strand_array_new (void)
{
  GArray *strands = g_array_new (FALSE, FALSE, sizeof (BtStrand));

  g_array_set_clear_func (strands, (GDestroyNotify) bt_strand_clear);
  return strands;
}
