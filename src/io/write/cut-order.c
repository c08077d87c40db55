/* Finds how the paths nest, and walks that tree from the inside out. */
#include "io/write/cut-order.h"

#include "approx/method.h"
#include "geom/box-tree.h"

typedef struct Node Node;

struct Node
{
  const BtPath *path;
  const BtExportLayer *layer;
  int pass;    /* of an offset that has several */
  double area; /* signed; 0 for an open path */
  BtBox bounds;
  Node *parent, *first_child, *next_sibling;
};

typedef struct
{
  Node *nodes;
  const Node *inner;
  double margin;
  GPtrArray *candidates;
} Search;

static GArray *
list_nodes (const BtDrawing *drawing)
{
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (Node));

  for (const BtExportLayer *layer = drawing->layers; layer < drawing->layers + drawing->n_layers;
       layer++)
    for (guint i = 0; i < layer->paths->len; i++)
      {
        const BtPath *path = layer->paths->pdata[i];
        Node node = { path, layer, layer->result ? layer->result->paths[i].pass : 0,
                      path->closed ? bt_path_area (path) : 0, bt_path_bounds (path) };

        g_array_append_val (nodes, node);
      }
  return nodes;
}

static gboolean
consider (int index, gpointer data)
{
  Search *search = data;
  Node *outer = &search->nodes[index];
  BtBox room = bt_box_grow (outer->bounds, search->margin);

  if (fabs (outer->area) > fabs (search->inner->area)
      && bt_box_encloses (room, search->inner->bounds))
    g_ptr_array_add (search->candidates, outer);
  return TRUE;
}

static int
compare_areas (gconstpointer a, gconstpointer b)
{
  double first = fabs ((*(Node *const *) a)->area), second = fabs ((*(Node *const *) b)->area);

  return bt_ascending (first, second);
}

/* Two of three points decide, as one may lie where the paths touch. They are at odd shares of the
 * path, since drawings touch at corners and in the middle of sides. */
static gboolean
encloses (const BtPath *outer, const BtPath *inner)
{
  static const double shares[] = { 0.137, 0.471, 0.803 };
  int inside = 0, outside = 0;

  for (int i = 0; inside < 2 && outside < 2; i++)
    {
      double span, t = modf (shares[i] * inner->n_spans, &span);

      if (bt_path_winding (outer, bt_span_point (&inner->spans[(int) span], t)) != 0)
        inside++;
      else
        outside++;
    }
  return inside > outside;
}

/* Gives each node the smallest closed path round it as its parent, or else the root. */
static void
find_parents (Node *nodes, int n_nodes, double margin, Node *root)
{
  g_autofree BtBox *boxes = g_new (BtBox, n_nodes);
  g_autoptr (GPtrArray) candidates = g_ptr_array_new ();
  g_autoptr (BtBoxTree) tree = NULL;

  for (int i = 0; i < n_nodes; i++)
    boxes[i] = nodes[i].bounds;
  tree = bt_box_tree_new (boxes, n_nodes);
  for (Node *node = nodes; node < nodes + n_nodes; node++)
    {
      BtVec centre = bt_box_centre (node->bounds);

      g_ptr_array_set_size (candidates, 0);
      bt_box_tree_search (tree, (BtBox){ centre, centre }, consider,
                          &(Search){ nodes, node, margin, candidates });
      g_ptr_array_sort (candidates, compare_areas);
      node->parent = root;
      for (guint i = 0; i < candidates->len && node->parent == root; i++)
        if (encloses (((Node *) candidates->pdata[i])->path, node->path))
          node->parent = candidates->pdata[i];
    }
}

/* Puts the closed nodes, or the open ones, in front of their parents' children. */
static void
link_children (Node *nodes, int n_nodes, gboolean closed)
{
  for (int i = n_nodes - 1; i >= 0; i--)
    if (!nodes[i].path->closed == !closed)
      {
        nodes[i].next_sibling = nodes[i].parent->first_child;
        nodes[i].parent->first_child = &nodes[i];
      }
}

/* Whether the material that is kept lies outside the path. The rings of a pocket, and a result and
 * its source, lie inside each other without making holes. An inward offset cuts the region away. */
static gboolean
is_hole (const Node *node)
{
  const BtResult *result = node->layer->result;
  gboolean hole =
      result && result->settings.method->job == BT_JOB_OFFSET && result->settings.distance < 0;

  for (const Node *outer = node->parent; outer->path; outer = outer->parent)
    if (outer->layer->result == result && outer->pass == node->pass)
      hole = !hole;
  return hole;
}

static gboolean
must_reverse (const Node *node, BtDirection direction)
{
  gboolean anticlockwise = direction == BT_DIRECTION_ANTICLOCKWISE;

  if (direction == BT_DIRECTION_KEEP || !node->path->closed)
    return FALSE;
  if (direction == BT_DIRECTION_CLIMB || direction == BT_DIRECTION_CONVENTIONAL)
    anticlockwise = is_hole (node) == (direction == BT_DIRECTION_CLIMB);
  return anticlockwise != (node->area > 0);
}

static const Node *
innermost (const Node *node)
{
  while (node->first_child)
    node = node->first_child;
  return node;
}

GArray *
bt_cut_order (const BtDrawing *drawing, BtDirection direction)
{
  g_autoptr (GArray) array = list_nodes (drawing);
  Node *nodes = (Node *) array->data, root = { 0 };
  GArray *cuts = g_array_new (FALSE, FALSE, sizeof (BtCut));

  if (!array->len)
    return cuts;
  find_parents (nodes, array->len, 2 * drawing->tolerance, &root);
  link_children (nodes, array->len, TRUE);
  link_children (nodes, array->len, FALSE);
  for (const Node *node = innermost (&root); node != &root;
       node = node->next_sibling ? innermost (node->next_sibling) : node->parent)
    {
      BtCut cut = { node->path, node->layer, must_reverse (node, direction) };

      g_array_append_val (cuts, cut);
    }
  return cuts;
}
