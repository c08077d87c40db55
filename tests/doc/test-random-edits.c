/* Thousands of random edits with undo, redo, save and reload. Every document must be valid, and
 * come back from the history and from its file as it was. */
#include "doc/arrange.h"
#include "doc/corners.h"
#include "doc/desk.h"
#include "doc/figures.h"
#include "doc/history.h"
#include "doc/nodes.h"
#include "doc/segments.h"
#include "doc/structure.h"
#include "io/batten.h"
#include "support/curves.h"

#define N_SESSIONS 30
#define N_STEPS 200

/* A drawing with more control points is thinned, to keep the test quick. */
#define MAX_POINTS 200

static const BtSelectionEdit commands[] = {
  bt_edit_flip_horizontally, bt_edit_flip_vertically, bt_edit_turn_left,    bt_edit_turn_right,
  bt_edit_duplicate,         bt_edit_combine,         bt_edit_break_apart,  bt_edit_make_corner,
  bt_edit_make_smooth,       bt_edit_make_symmetric,  bt_edit_harmonise,    bt_edit_insert_nodes,
  bt_edit_delete_points,     bt_edit_delete_segments, bt_edit_break,        bt_edit_join,
  bt_edit_join_with_line,    bt_edit_reverse,         bt_edit_close,        bt_edit_make_lines,
  bt_edit_make_curves,       bt_edit_make_arcs,       bt_edit_raise_degree, bt_edit_to_beziers,
  bt_edit_make_periodic,     bt_edit_make_clamped,
};

static int
below (GRand *random, int count)
{
  return g_rand_int_range (random, 0, count);
}

/* Half are on a coarse grid, where points meet and line up. */
static BtVec
random_point (GRand *random)
{
  if (g_rand_boolean (random))
    return bt_vec (25 * below (random, 5), 25 * below (random, 5));
  return bt_vec (g_rand_double_range (random, 0, 100), g_rand_double_range (random, 0, 100));
}

static BtPointId
random_point_id (GRand *random, const BtDocument *document)
{
  const BtShape *shape = document->shapes[below (random, document->n_shapes)];
  BtPointId point = { shape->id, below (random, shape->n_paths) };
  const BtPath *path = shape->paths[point.path];
  int last = path->n_segments - 1;

  if (below (random, 4) == 0)
    point.segment = last, point.index = path->segments[last].n_points - 1;
  else
    {
      point.segment = below (random, path->n_segments);
      point.index =
          g_rand_boolean (random) ? 0 : below (random, path->segments[point.segment].n_points);
    }
  return bt_point_canonical (path, point);
}

static BtSelection *
random_selection (GRand *random, const BtDocument *document)
{
  BtPointId points[4];
  int count = 1 + below (random, G_N_ELEMENTS (points));
  g_autoptr (BtSelection) selection = NULL;

  for (int i = 0; i < count; i++)
    points[i] = random_point_id (random, document);
  selection = bt_selection_new (NULL, 0, points, count);
  return below (random, 4) == 0 ? bt_selection_with_points (selection, NULL, 0)
                                : bt_selection_ref (selection);
}

static BtChange
add_shape (GRand *random, const BtDocument *document)
{
  BtVec points[7];
  g_autoptr (BtPath) path = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (points); i++)
    points[i] = random_point (random);
  if (below (random, 3) == 0)
    path = bt_figure_bspline (points, 3 + below (random, 5), 1 + below (random, 5),
                              g_rand_boolean (random));
  else if (below (random, 4) == 0)
    path = bt_figure_rectangle (bt_box_add ((BtBox){ points[0], points[0] }, points[1]),
                                below (random, 10));
  if (!path)
    path = bt_test_random_path (random, below (random, BT_N_KINDS));
  return bt_edit_add_paths (document, &path, 1, "“Ä” <&>\\\n");
}

static BtDocument *
change_settings (GRand *random, const BtDocument *document, const BtSelection *selection)
{
  BtAnalysis analysis = { .settings = bt_settings_default (below (random, BT_N_JOBS)),
                          .shapes = selection->shapes,
                          .n_shapes = selection->n_shapes,
                          .show = below (random, BT_SHOW_PIECE_BOUNDS) };
  BtShape shape = *bt_document_shape (document, selection->shapes[0]);

  analysis.settings.tolerance = g_rand_double_range (random, 1e-4, 1);
  analysis.id =
      document->n_analyses ? document->analyses[below (random, document->n_analyses)]->id : 0;
  shape.locked = below (random, 4) == 0;
  shape.hidden = below (random, 4) == 0;
  shape.fill_rule = below (random, 3);
  switch (below (random, 6))
    {
    case 0:
      return bt_edit_add_analysis (document, &analysis);
    case 1:
      return bt_edit_replace_analysis (document, &analysis);
    case 2:
      return bt_edit_remove_analysis (document, analysis.id);
    case 3:
      return bt_edit_set_unit (document, below (random, 3));
    case 4:
      return bt_edit_set_overlays (
          document, (BtOverlays){ below (random, 8), 2, 0.5, g_rand_double (random), 3 });
    default:
      return bt_edit_replace_shape (document, &shape);
    }
}

static BtChange
change_knots (GRand *random, const BtDocument *document, const BtSelection *selection)
{
  BtPointId first;
  const BtSegment *spline = bt_selection_spline (selection, document, &first);
  int knot = spline ? below (random, bt_segment_n_knots (spline)) : 0;
  double u = spline ? spline->knots[knot] + (below (random, 5) - 2) * g_rand_double (random) : 0;

  if (below (random, 3) == 0)
    return bt_edit_insert_knot (document, selection, u);
  return g_rand_boolean (random) ? bt_edit_remove_knot (document, selection, knot)
                                 : bt_edit_move_knot (document, selection, knot, u);
}

static int
count_points (const BtDocument *document)
{
  int count = 0;

  for (int i = 0; i < document->n_shapes; i++)
    for (int j = 0; j < document->shapes[i]->n_paths; j++)
      count += bt_path_n_control_points (document->shapes[i]->paths[j]);
  return count;
}

static BtChange
random_edit (GRand *random, const BtDocument *document, const BtSelection *selection)
{
  BtPointId point = random_point_id (random, document);
  BtHit hit = { point.shape,
                point.path,
                { below (random, bt_point_path (document, point)->n_spans),
                  below (random, 9) / 8.0 } };
  BtVec to = random_point (random);
  double number = g_rand_double_range (random, 0.2, 3);

  if (count_points (document) > MAX_POINTS)
    return (BtChange){ bt_edit_remove_shapes (document, &point.shape, 1),
                       bt_selection_new_empty () };
  switch (below (random, 25))
    {
    case 0:
      return add_shape (random, document);
    case 1:
    case 2:
      return bt_edit_move_points (document, selection, bt_point_position (document, point), to);
    case 3:
      return bt_edit_bend (document, selection, hit, to);
    case 4:
      return bt_edit_insert_node (document, selection, hit);
    case 5:
      return bt_edit_pull_handle (document, selection, point, to);
    case 6:
      return g_rand_boolean (random) ? bt_edit_set_weight (document, selection, number)
                                     : bt_edit_set_radius (document, selection, 30 * number);
    case 7:
      return (BtChange){ bt_edit_transform (
                             document, selection,
                             bt_affine_then (bt_turning (number), bt_affine_scaling (1, 0.7))),
                         bt_selection_with_points (selection, NULL, 0) };
    case 8:
      return (BtChange){ change_settings (random, document, selection),
                         bt_selection_prune (selection, document) };
    case 9:
    case 10:
      return change_knots (random, document, selection);
    case 11:
      return bt_edit_round_corners (document, selection, 10 * number);
    default:
      return commands[below (random, G_N_ELEMENTS (commands))](document, selection);
    }
}

static void
assert_valid_path (const BtPath *path)
{
  double slop = 1e-9 * bt_box_reach (path->hull);

  for (int i = 0; i < path->n_segments; i++)
    {
      g_autoptr (GError) error = NULL;

      bt_segment_check (&path->segments[i], &error);
      g_assert_no_error (error);
    }
  for (int i = path->closed ? 0 : 1; i < path->n_spans; i++)
    g_assert_cmpfloat (
        bt_vec_distance (bt_span_end (&path->spans[(i + path->n_spans - 1) % path->n_spans]),
                         bt_span_start (&path->spans[i])),
        <=, slop);
}

static void
assert_valid (const BtChange *change)
{
  const BtDocument *document = change->document;
  g_autoptr (BtSelection) existing = bt_selection_prune (change->selection, document);

  g_assert_true (bt_selection_equal (existing, change->selection));
  for (int i = 0; i < document->n_shapes; i++)
    {
      g_assert_cmpint (document->shapes[i]->n_paths, >, 0);
      g_assert_cmpint (bt_document_shape_index (document, document->shapes[i]->id), ==, i);
      for (int j = 0; j < document->shapes[i]->n_paths; j++)
        assert_valid_path (document->shapes[i]->paths[j]);
    }
  for (int i = 0; i < document->n_analyses; i++)
    for (int j = 0; j < document->analyses[i]->n_shapes; j++)
      g_assert_nonnull (bt_document_shape (document, document->analyses[i]->shapes[j]));
}

static BtDocument *
save_and_reload (const BtDocument *document)
{
  g_autoptr (GBytes) file = bt_batten_write (document);
  g_auto (BtReadReport) report = { 0 };
  g_autoptr (GError) error = NULL;
  BtDocument *read = bt_read_batten (file, &(BtReadOptions) BT_READ_OPTIONS_INIT, &report, &error);

  g_assert_no_error (error);
  g_assert_true (bt_document_equal (read, document));
  return read;
}

/* The past holds each step as its file gave it back, which shares nothing with the history. */
static void
edit_once (GRand *random, BtHistory *history, GPtrArray *past, guint *now)
{
  const BtDocument *document =
      below (random, 10) == 0 ? past->pdata[*now] : bt_history_document (history);
  g_auto (BtChange) change = { 0 };

  if (document->n_shapes < 2)
    change = add_shape (random, document);
  else
    {
      g_autoptr (BtSelection) selection =
          bt_history_selection (history)->n_shapes > 0 && below (random, 3) == 0
              ? bt_selection_ref (bt_history_selection (history))
              : random_selection (random, document);

      change = random_edit (random, document, selection);
    }
  assert_valid (&change);
  bt_history_push (history, change.document, change.selection, "Edit", NULL);
  if (bt_document_equal (change.document, past->pdata[*now]))
    return;
  g_ptr_array_set_size (past, ++*now);
  g_ptr_array_add (past, save_and_reload (change.document));
}

static void
run_session (guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GPtrArray) past = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_document_unref);
  g_autoptr (BtHistory) history = NULL;
  guint now = 0;

  g_ptr_array_add (past, bt_document_new (NULL));
  history = bt_history_new (past->pdata[0]);
  for (int step = 0; step < N_STEPS; step++)
    {
      int choice = below (random, 10);

      if (choice < 2)
        now -= bt_history_undo (history);
      else if (choice == 2)
        now += bt_history_redo (history);
      else
        edit_once (random, history, past, &now);
      g_assert_true (bt_document_equal (bt_history_document (history), past->pdata[now]));
    }

  while (bt_history_undo (history))
    g_assert_true (bt_document_equal (bt_history_document (history), past->pdata[--now]));
  g_assert_cmpuint (now, ==, 0);
  while (bt_history_redo (history))
    g_assert_true (bt_document_equal (bt_history_document (history), past->pdata[++now]));
  g_assert_cmpuint (now, ==, past->len - 1);
}

static void
test_documents_come_back_the_same (void)
{
  for (int seed = 0; seed < (g_test_thorough () ? 30 : 1) * N_SESSIONS; seed++)
    run_session (seed);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/random-edits/documents-come-back-the-same", test_documents_come_back_the_same);
  return g_test_run ();
}
