/* Checks a list of points, thins it, and fits it side by side; see points/side.h. */
#include "approx/arcs/points.h"

#include "approx/arcs/points/side.h"
#include "geom/limits.h"

#include <glib/gi18n.h>

/* Points closer than this share of the tolerance are one node, so that no gap is
 * vanishingly small. */
#define THINNING 0.1

/* A tolerance beyond this share of the points' extent would let a loop collapse. */
#define MAX_RELATIVE_TOLERANCE 0.25

static gboolean
check_points (const BtVec *points, int n_points, double tolerance, BtBox *box, GError **error)
{
  *box = bt_box_empty ();
  for (int i = 0; i < n_points; i++)
    {
      if (!(fabs (points[i].x) <= BT_MAX_COORDINATE && fabs (points[i].y) <= BT_MAX_COORDINATE))
        return bt_fail (error, BT_ERROR_INVALID,
                        _ ("Point %d is not a pair of finite numbers up to %g"), i + 1,
                        BT_MAX_COORDINATE);
      *box = bt_box_add (*box, points[i]);
    }

  if (n_points < 2 || bt_box_diagonal (*box) == 0)
    return bt_fail (error, BT_ERROR_INVALID, _ ("A curve needs at least two different points"));
  if (!(tolerance > 0 && isfinite (tolerance)))
    return bt_fail (error, BT_ERROR_SETTING, _ ("The tolerance must be a positive number"));
  if (tolerance < BT_MIN_RELATIVE_TOLERANCE * bt_box_reach (*box))
    return bt_fail (error, BT_ERROR_LIMIT,
                    _ ("The tolerance %g is below the limit of %g of the largest coordinate"),
                    tolerance, BT_MIN_RELATIVE_TOLERANCE);
  return TRUE;
}

/* Lets a node stand for another too, if that is close. */
static gboolean
absorb (BtNode *node, BtNode other, double tolerance)
{
  double distance = bt_vec_distance (node->point, other.point);

  if (distance > THINNING * tolerance)
    return FALSE;
  node->radius = MIN (node->radius, other.radius - distance);
  return TRUE;
}

/* Returns a new array of BtNode that starts at the first point and ends at the last, which for a
 * closed list is the first again. */
static GArray *
thin (const BtVec *points, int n_points, gboolean closed, double tolerance)
{
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (BtNode));
  BtNode last = { points[closed ? 0 : n_points - 1], tolerance };

  for (int i = 0; i < n_points; i++)
    {
      BtNode node = { points[i], tolerance };

      if (i == 0 || !absorb (&g_array_index (nodes, BtNode, nodes->len - 1), node, tolerance))
        g_array_append_val (nodes, node);
    }
  while (nodes->len > 1 && absorb (&last, g_array_index (nodes, BtNode, nodes->len - 1), tolerance))
    g_array_set_size (nodes, nodes->len - 1);
  return g_array_append_val (nodes, last);
}

/* Whether a line in that direction suits the end of a side. */
static gboolean
allows (BtBreak end, BtVec direction)
{
  return bt_vec_length (end.tangent) == 0 || bt_vec_distance (end.tangent, direction) <= BT_NO_KINK;
}

static void
draw_side (const GArray *leads, BtBreak start, BtBreak end, gboolean loop, BtPointsForm form,
           BtBuilder *builder)
{
  BtListSide side = { &g_array_index (leads, BtLead, 0), (int) leads->len,
                      !loop && bt_vec_length (start.tangent) == 0,
                      !loop && bt_vec_length (end.tangent) == 0 };
  BtBow line = { { side.leads[0].target, side.leads[side.n_leads - 1].target }, 0 };
  BtVec direction = bt_vec_unit (bt_vec_sub (line.ends[1], line.ends[0]));

  if (bt_vec_length (direction) > 0 && allows (start, direction) && allows (end, direction)
      && bt_side_follows (&side, &line))
    bt_builder_line_to (builder, line.ends[1]);
  else if (form == BT_POINTS_ARCS)
    bt_side_draw_arcs (&side, builder);
  else
    bt_side_draw_cubics (&side, builder);
}

/* Returns a new array of BtBreak with both ends of every side, and says whether the list is one
 * smooth loop. */
static GArray *
find_breaks (const BtNode *nodes, int n_nodes, gboolean closed, double tolerance, gboolean *loop)
{
  GArray *breaks = bt_nodes_breaks (nodes, n_nodes, closed, tolerance);
  BtBreak seam = { .node = 0 };

  *loop = breaks->len == 0;
  if (!closed)
    return breaks;

  if (*loop)
    g_array_append_val (breaks, seam);
  seam = g_array_index (breaks, BtBreak, 0);
  seam.node += n_nodes;
  return g_array_append_val (breaks, seam);
}

BtPath *
bt_fit_points (const BtVec *points, int n_points, gboolean closed, BtPointsForm form,
               double tolerance, GError **error)
{
  g_autoptr (GArray) thinned = NULL;
  g_autoptr (GArray) breaks = NULL;
  g_autoptr (BtBuilder) builder = NULL;
  const BtNode *nodes;
  const BtBreak *ends;
  int n_nodes;
  gboolean loop;
  BtBox box;

  if (!check_points (points, n_points, tolerance, &box, error))
    return NULL;

  tolerance = MIN (tolerance, MAX_RELATIVE_TOLERANCE * bt_box_diagonal (box));
  thinned = thin (points, n_points, closed, tolerance);
  nodes = &g_array_index (thinned, BtNode, 0);
  n_nodes = (int) thinned->len - (closed ? 1 : 0);
  breaks = find_breaks (nodes, n_nodes, closed, tolerance, &loop);
  ends = &g_array_index (breaks, BtBreak, 0);

  builder = bt_builder_new ();
  bt_builder_move_to (builder, nodes[ends[0].node].point);
  for (guint i = 0; i + 1 < breaks->len; i++)
    {
      g_autoptr (GArray) leads =
          bt_nodes_guide (nodes, n_nodes, ends[i], ends[i + 1], loop, tolerance);

      draw_side (leads, ends[i], ends[i + 1], loop, form, builder);
    }
  return bt_builder_finish (builder, closed);
}
