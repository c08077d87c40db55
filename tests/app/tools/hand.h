/* The pointer on the canvas of one window, in the drawing's coordinates. */
#pragma once

#include "app/drawings.h"
#include "app/harness.h"
#include "doc/desk.h"

/* Four pixels a millimetre round (50, 20), so whole millimetres are hit exactly. */
#define HAND_SCALE 4

static BtWindow *window;

static inline BtEditor *
editor (void)
{
  return bt_window_get_editor (window);
}

static inline BtCanvas *
canvas (void)
{
  return bt_window_get_canvas (window);
}

/* Shows the document, which it takes over, or an empty one. All tests share the window. */
static inline void
begin (BtDocument *document)
{
  g_autoptr (BtDocument) shown = document ? document : bt_document_new (NULL);
  BtView view;

  if (!window)
    window = bt_gui_open (NULL);
  bt_editor_set_tool (editor (), "select");
  bt_editor_load (editor (), shown);
  gtk_widget_grab_focus (GTK_WIDGET (canvas ()));

  view = *bt_canvas_get_view (canvas ());
  view.scale = HAND_SCALE;
  view.centre = bt_vec (50 + fmod (view.width / 2, 1) / HAND_SCALE,
                        20 - fmod (view.height / 2, 1) / HAND_SCALE);
  bt_canvas_set_view (canvas (), &view);
}

static inline BtVec
at (double x, double y)
{
  return bt_view_position (bt_canvas_get_view (canvas ()), bt_vec (x, y));
}

static inline void
click (double x, double y)
{
  bt_gui_click_at (canvas (), at (x, y));
}

static inline void
drag (double x0, double y0, double x1, double y1)
{
  bt_gui_drag (canvas (), at (x0, y0), at (x1, y1));
}

/* Runs the statement while a modifier is held. */
#define holding(modifier, statement)                                                               \
  G_STMT_START                                                                                     \
  {                                                                                                \
    bt_gui_xdotool ("keydown " modifier);                                                          \
    statement;                                                                                     \
    bt_gui_xdotool ("keyup " modifier);                                                            \
  }                                                                                                \
  G_STMT_END

static inline int
n_shapes (void)
{
  return bt_gui_document (window)->n_shapes;
}

/* The first path of the top shape. */
static inline BtPath *
top_path (void)
{
  g_assert_cmpint (n_shapes (), >, 0);
  return bt_gui_document (window)->shapes[n_shapes () - 1]->paths[0];
}
