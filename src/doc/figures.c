/* Paths from what the user clicks and drags. */
#include "doc/figures.h"

#include "doc/knots.h"
#include "doc/refine.h"
#include "geom/arc.h"
#include "geom/builder.h"

/* A side that is left over between two rounded corners, below this share of the radius, is none. */
#define ROUNDING 1e-12

BtPath *
bt_figure_pen (const BtPenNode *nodes, int n_nodes, gboolean closed)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  if (n_nodes < 2)
    return NULL;
  bt_builder_move_to (builder, nodes[0].at);
  for (int i = 1; i < n_nodes + closed; i++)
    {
      const BtPenNode *from = &nodes[i - 1], *to = &nodes[i % n_nodes];

      if (!bt_vec_equal (from->out, from->at) || !bt_vec_equal (to->in, to->at))
        bt_builder_cubic_to (builder, from->out, to->in, to->at);
      else if (!bt_vec_equal (from->at, to->at))
        bt_builder_line_to (builder, to->at);
    }
  return bt_builder_finish (builder, closed);
}

BtPath *
bt_figure_rectangle (BtBox box, double radius)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  BtVec corners[] = { { box.max.x, box.min.y }, box.max, { box.min.x, box.max.y }, box.min };
  BtVec size = bt_box_size (box);
  BtVec along = { 1, 0 };

  if (!(size.x > 0 && size.y > 0))
    return NULL;
  radius = fmin (radius, fmin (size.x, size.y) / 2);
  bt_builder_move_to (builder, bt_vec_step (box.min, along, radius));
  for (gsize i = 0; i < G_N_ELEMENTS (corners); i++)
    {
      if ((i % 2 ? size.y : size.x) - 2 * radius > ROUNDING * radius)
        bt_builder_line_to (builder, bt_vec_step (corners[i], along, -radius));
      along = bt_vec_left (along);
      if (radius > 0)
        bt_builder_arc_to (builder, bt_vec_step (corners[i], along, radius),
                           bt_bulge_of_sweep (G_PI / 2));
    }
  return bt_builder_finish (builder, TRUE);
}

static BtPath *
ellipse (BtVec centre, BtVec radii)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  if (!(radii.x > 0 && radii.y > 0))
    return NULL;
  bt_builder_add_ellipse (builder, centre, bt_vec (radii.x, 0), bt_vec (0, radii.y), 0, 2 * G_PI);
  return bt_builder_finish (builder, TRUE);
}

BtPath *
bt_figure_ellipse (BtBox box)
{
  return ellipse (bt_box_centre (box), bt_vec_scale (bt_box_size (box), 0.5));
}

BtPath *
bt_figure_circle (BtVec centre, double radius)
{
  return ellipse (centre, bt_vec (radius, radius));
}

BtPath *
bt_figure_arc (BtVec start, BtVec middle, BtVec end)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  gboolean straight = bt_vec_cross (bt_vec_sub (middle, start), bt_vec_sub (end, start)) == 0;

  if (bt_vec_equal (start, end))
    return NULL;
  bt_builder_move_to (builder, start);
  if (straight)
    bt_builder_line_to (builder, end);
  else
    bt_builder_arc_to (builder, end, bt_bulge_through (start, middle, end));
  return bt_builder_finish (builder, FALSE);
}

BtPath *
bt_figure_bezier (const BtVec *points, int n_points, gboolean closed)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autofree BtVec *polygon = g_new (BtVec, n_points + 1);

  if (n_points < 2)
    return NULL;
  closed = closed && n_points >= BT_LEAST_PERIOD;
  for (int i = 0; i <= n_points; i++)
    polygon[i] = points[i % n_points];
  bt_builder_add_span (builder, &(BtSpan){ n_points - 1 + closed, polygon });
  return bt_builder_finish (builder, closed);
}

BtPath *
bt_figure_bspline (const BtVec *points, int n_points, int degree, gboolean closed)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autoptr (BtArena) arena = bt_arena_new ();
  BtSegment spline;

  if (n_points < 2)
    return NULL;
  closed = closed && n_points >= BT_LEAST_PERIOD;
  spline = bt_spline_uniform (arena, points, NULL, n_points, degree, closed);
  bt_builder_add_segment (builder, &spline);
  return bt_builder_finish (builder, closed);
}
