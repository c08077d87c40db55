/* A strand: a path of a drawing, and the group, such as a layer, that it is in. */
#pragma once

#include "geom/path.h"

typedef struct
{
  BtPath *path;
  int group;
} BtGroupedPath;

static inline void
bt_grouped_path_clear (BtGroupedPath *strand)
{
  g_clear_pointer (&strand->path, bt_path_unref);
}

/* An array of BtGroupedPath that owns their paths. */
static inline GArray *
bt_grouped_path_array_new (void)
{
  GArray *strands = g_array_new (FALSE, FALSE, sizeof (BtGroupedPath));

  g_array_set_clear_func (strands, (GDestroyNotify) bt_grouped_path_clear);
  return strands;
}
