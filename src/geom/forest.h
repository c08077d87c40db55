/* Disjoint sets of indices, in an array of the caller's that starts with parent[i] = i.
 * The root of a set is its least index. */
#pragma once

#include <glib.h>

static inline int
bt_forest_root (int *parent, int index)
{
  while (parent[index] != index)
    {
      parent[index] = parent[parent[index]];
      index = parent[index];
    }
  return index;
}

static inline void
bt_forest_unite (int *parent, int first, int second)
{
  int a = bt_forest_root (parent, first), b = bt_forest_root (parent, second);

  parent[MAX (a, b)] = MIN (a, b);
}
