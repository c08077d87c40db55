/* The CPU time of what the tools do on the main thread, on drawings of 100,000 segments. */
#include "doc/arrange.h"
#include "doc/nodes.h"
#include "doc/snap.h"
#include "geom/builder.h"
#include "support/clock.h"
#include "support/letters.h"

#define N_SEGMENTS 100000
#define N_RUNS 5

/* In millimetres: the pointer's reach when the whole drawing is in view. */
#define REACH 10

typedef struct
{
  BtDocument *document;
  BtSelection *shapes, *node, *nodes; /* all shapes; with one node; with all */
  BtVec point;                        /* beside that node */
} Scene;

static void
hover (const Scene *scene)
{
  double within = REACH;
  BtPointId point;
  BtHit hit;

  bt_hit_point (scene->document, scene->shapes, scene->point, REACH, &point);
  bt_hit_curve (scene->document, NULL, scene->point, &within, &hit);
}

static void
snap (const Scene *scene)
{
  bt_snap (scene->document, &(BtSnapTargets){ 0, TRUE, TRUE, REACH }, scene->point);
}

static void
measure_all (const Scene *scene)
{
  bt_selection_bounds (scene->shapes, scene->document);
}

static void
move_node (const Scene *scene)
{
  BtChange change =
      bt_edit_move_points (scene->document, scene->node, bt_vec (0, 0), bt_vec (1, 1));

  bt_change_clear (&change);
}

static void
move_shapes (const Scene *scene)
{
  bt_document_unref (
      bt_edit_transform (scene->document, scene->shapes, bt_affine_translation (bt_vec (1, 1))));
}

static void
select_nodes (const Scene *scene)
{
  bt_selection_unref (bt_hit_points_in (scene->document, scene->shapes, bt_box_everything ()));
}

static void
move_nodes (const Scene *scene)
{
  BtChange change =
      bt_edit_move_points (scene->document, scene->nodes, bt_vec (0, 0), bt_vec (1, 1));

  bt_change_clear (&change);
}

static const struct
{
  const char *name;
  void (*run) (const Scene *scene);
} works[] = {
  { "hover", hover },
  { "snap", snap },
  { "measure all", measure_all },
  { "move a node", move_node },
  { "move all shapes", move_shapes },
  { "select all nodes", select_nodes },
  { "move all nodes", move_nodes },
};

static void
measure (const char *title, BtDocument *document)
{
  const BtShape *shape = document->shapes[document->n_shapes / 2];
  BtPointId node = { shape->id, shape->n_paths / 2, 1, 0 };
  g_autoptr (BtSelection) shapes = bt_selection_new_all (document);
  g_autoptr (BtSelection) one = bt_selection_new (NULL, 0, &node, 1);
  g_autoptr (BtSelection) nodes = bt_hit_points_in (document, shapes, bt_box_everything ());
  Scene scene = { document, shapes, one, nodes,
                  bt_vec_add (shape->paths[node.path]->segments[1].points[0], bt_vec (1, 1)) };

  g_print ("%s\n", title);
  for (gsize i = 0; i < G_N_ELEMENTS (works); i++)
    {
      double least = HUGE_VAL;

      for (int run = 0; run < N_RUNS; run++)
        {
          double start = bt_test_cpu_time ();

          works[i].run (&scene);
          least = fmin (least, bt_test_cpu_time () - start);
        }
      g_print ("  %-18s %7.2f ms\n", works[i].name, least);
    }
}

static BtPath *
spiral_new (void)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  bt_builder_move_to (builder, bt_vec (0, 0));
  for (int i = 0; i < 3 * N_SEGMENTS; i += 3)
    {
      BtVec points[3];

      for (int k = 0; k < 3; k++)
        points[k] = bt_vec_polar (2 * sqrt (i + k + 1), 2 * sqrt (i + k + 1));
      bt_builder_cubic_to (builder, points[0], points[1], points[2]);
    }
  return bt_builder_finish (builder, FALSE);
}

int
main (void)
{
  g_autoptr (BtDocument) letters = bt_test_letters (N_SEGMENTS / BT_LETTER_SEGMENTS);
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  g_autoptr (BtSelection) all = bt_selection_new_all (letters);
  g_autoptr (BtPath) spiral = spiral_new ();
  g_auto (BtChange) combined = bt_edit_combine (letters, all);
  g_auto (BtChange) single = bt_edit_add_paths (empty, &spiral, 1, NULL);

  measure ("5,000 shapes", letters);
  measure ("One shape of 10,000 paths", combined.document);
  measure ("One path", single.document);
  return 0;
}
