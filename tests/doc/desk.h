/* A document with a selection, to try edits on. Unless stated, these mean the first path of the
 * first shape, whose id is 1. */
#pragma once

#include "doc/change.h"
#include "doc/edit.h"
#include "doc/points.h"
#include "geom/hausdorff.h"
#include "io/read/path-data.h"

/* For the coordinates of these tests, which are up to 100. */
#define ROUNDING 1e-10

#define assert_near(point, want_x, want_y)                                                         \
  g_assert_cmpfloat (bt_vec_distance ((point), bt_vec ((want_x), (want_y))), <, ROUNDING)

/* Takes over the change. */
static inline void
desk_take (BtChange *desk, BtChange change)
{
  bt_change_clear (desk);
  *desk = change;
}

static inline void
desk_run (BtChange *desk, BtSelectionEdit edit)
{
  desk_take (desk, edit (desk->document, desk->selection));
}

/* Adds a shape of the paths, and selects all shapes. The desk may be zeroed. */
static inline void
desk_add_paths (BtChange *desk, BtPath *const *paths, int n_paths)
{
  g_autoptr (BtDocument) before = bt_document_new (desk->document);
  BtDocument *after = bt_edit_add_shape (before, &(BtShape){ .paths = paths, .n_paths = n_paths });

  desk_take (desk, (BtChange){ after, bt_selection_new_all (after) });
}

static inline void
desk_add (BtChange *desk, const char *path_data)
{
  g_autoptr (GPtrArray) paths = bt_path_data_parse (path_data, NULL);

  desk_add_paths (desk, (BtPath **) paths->pdata, paths->len);
}

static inline BtChange
desk_new (const char *path_data)
{
  BtChange desk = { 0 };

  desk_add (&desk, path_data);
  return desk;
}

/* Takes over the path. */
static inline BtChange
desk_new_for_path (BtPath *path)
{
  BtChange desk = { 0 };

  desk_add_paths (&desk, &path, 1);
  bt_path_unref (path);
  return desk;
}

static inline BtPath *
desk_path (const BtChange *desk)
{
  return desk->document->shapes[0]->paths[0];
}

static inline BtVec
desk_point (const BtChange *desk, int segment, int index)
{
  return desk_path (desk)->segments[segment].points[index];
}

static inline BtNodeKind
desk_kind (const BtChange *desk, int node)
{
  return bt_node_kind (desk->document->shapes[0], desk_path (desk), node);
}

static inline void
desk_select (BtChange *desk, const BtPointId *points, int n_points)
{
  desk_take (desk, (BtChange){ bt_document_ref (desk->document),
                               bt_selection_with_points (desk->selection, points, n_points) });
}

/* Selects just that point. */
static inline void
desk_pick (BtChange *desk, int segment, int index)
{
  desk_select (desk, &(BtPointId){ 1, 0, segment, index }, 1);
}

static inline void
desk_pick_too (BtChange *desk, int segment, int index)
{
  desk_take (desk, (BtChange){ bt_document_ref (desk->document),
                               bt_selection_toggle_point (desk->selection,
                                                          (BtPointId){ 1, 0, segment, index }) });
}

static inline double
path_distance (BtPath *a, BtPath *b, double precision)
{
  return bt_hausdorff (&a, 1, &b, 1, precision);
}

/* The farthest that points along one path are from another: quick, for curves that are the same. */
static inline double
sampled_distance (const BtPath *from, const BtPath *to)
{
  double farthest = 0, distance;

  for (int i = 0; i < from->n_spans; i++)
    for (int step = 0; step <= 5; step++)
      {
        bt_path_nearest (to, bt_span_point (&from->spans[i], step / 5.0), &distance);
        farthest = fmax (farthest, distance);
      }
  return farthest;
}

#define assert_same_curve(a, b, within)                                                            \
  g_assert_cmpfloat (fmax (sampled_distance ((a), (b)), sampled_distance ((b), (a))), <, (within))

/* The path has the very numbers of that path data. */
#define assert_path(path, path_data)                                                               \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autoptr (GPtrArray) expected = bt_path_data_parse ((path_data), NULL);                       \
    g_assert_true (bt_path_equal ((path), expected->pdata[0]));                                    \
  }                                                                                                \
  G_STMT_END
