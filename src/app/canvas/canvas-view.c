/* Navigation: fitting, panning and zooming, with their actions and keys. */
#include "app/canvas/canvas-private.h"

#define ZOOM_STEP G_SQRT2

/* Sizes in pixels. */
#define REVEAL_MARGIN 40.0
#define KEY_PAN 40.0
#define ZOOM_GRIP 4.0

/* Sizes in millimetres. */
#define EMPTY_SHEET ((BtBox){ { 0, 0 }, { 200, 120 } })
#define LEAST_WORLD 1000.0

/* The view can't be zoomed out beyond this many times the drawing's coordinates. */
#define WIDEST_VIEW 100.0

static void
change_view (BtCanvas *self, BtView view)
{
  gboolean zoomed = view.scale != self->view.scale;

  if (bt_view_equal (&view, &self->view))
    return;

  self->view = view;
  bt_canvas_redraw_all (self);
  if (zoomed)
    g_object_notify (G_OBJECT (self), "zoom");
  g_signal_emit_by_name (self, "view-changed");
  bt_canvas_follow_pointer (self);
}

/* The view of that size which has what is framed in the middle of the room beside the rulers. */
static BtView
framed_view (BtCanvas *self, double width, double height)
{
  BtScene scene = bt_canvas_get_scene (self);
  BtPalette palette = bt_canvas_palette (self);
  double inset = bt_canvas_inset (self);
  BtView view;

  if (self->framing == BT_FRAMING_BOX)
    view = bt_view_fit (self->frame, width - inset, height - inset, REVEAL_MARGIN * palette.scale);
  else if (scene.document->n_shapes == 0)
    view = bt_view_fit (EMPTY_SHEET, width - inset, height - inset, REVEAL_MARGIN);
  else
    view = bt_scene_fit (&scene, &palette, width - inset, height - inset);

  view.width = width;
  view.height = height;
  return bt_view_pan (&view, bt_vec (inset / 2, inset / 2));
}

void
bt_canvas_resize (BtCanvas *self, int width, int height)
{
  BtView view = { self->view.centre, self->view.scale, width, height };

  change_view (self, self->framing == BT_FRAMING_CENTRE ? view : framed_view (self, width, height));
}

const BtView *
bt_canvas_get_view (BtCanvas *self)
{
  return &self->view;
}

void
bt_canvas_set_view (BtCanvas *self, const BtView *view)
{
  self->framing = BT_FRAMING_CENTRE;
  change_view (self, (BtView){ view->centre, view->scale, self->view.width, self->view.height });
}

void
bt_canvas_fit (BtCanvas *self)
{
  self->framing = BT_FRAMING_DRAWING;
  bt_canvas_resize (self, self->view.width, self->view.height);
}

/* A box without a size is only brought to the middle. */
void
bt_canvas_reveal (BtCanvas *self, const BtBox *box)
{
  if (bt_box_is_empty (*box))
    return;
  if (bt_vec_equal (box->min, box->max))
    {
      bt_canvas_set_view (self, &(BtView){ box->min, self->view.scale });
      return;
    }
  self->framing = BT_FRAMING_BOX;
  self->frame = *box;
  bt_canvas_resize (self, self->view.width, self->view.height);
}

/* By whole pixels, so that the kept picture can be moved as it is. */
void
bt_canvas_pan (BtCanvas *self, BtVec by)
{
  BtVec wanted = bt_vec_add (self->unpanned, by);
  BtVec whole = { round (wanted.x), round (wanted.y) };
  BtView view = bt_view_pan (&self->view, whole);

  self->unpanned = bt_vec_sub (wanted, whole);
  bt_canvas_set_view (self, &view);
}

static double
least_scale (BtCanvas *self)
{
  const BtDocument *document = bt_editor_get_document (self->editor);
  double world = LEAST_WORLD;

  for (int i = 0; i < document->n_shapes; i++)
    world = fmax (world, bt_box_reach (document->shapes[i]->hull));
  return self->view.width / (WIDEST_VIEW * world);
}

void
bt_canvas_zoom_about (BtCanvas *self, BtVec position, double factor)
{
  BtView view;

  if (factor < 1)
    factor = bt_clamp (factor, least_scale (self) / self->view.scale, 1);
  view = bt_view_zoom (&self->view, position, factor);
  bt_canvas_set_view (self, &view);
}

/* No hand can point at a curve to a millionth of a pixel, so a zoom holds on to one that
 * is near. */
static BtVec
zoom_anchor (BtCanvas *self)
{
  const BtHover *hover = bt_editor_get_hover (self->editor);
  BtVec on_curve;

  if (!self->pointer_inside)
    return bt_vec (self->view.width / 2, self->view.height / 2);
  if (!hover)
    return self->position;

  on_curve = bt_view_position (&self->view, hover->point);
  return bt_vec_distance (on_curve, self->position) <= ZOOM_GRIP ? on_curve : self->position;
}

void
bt_canvas_zoom (BtCanvas *self, double factor)
{
  bt_canvas_zoom_about (self, zoom_anchor (self), factor);
}

static void
zoom_in (BtCanvas *self)
{
  bt_canvas_zoom (self, ZOOM_STEP);
}

static void
zoom_out (BtCanvas *self)
{
  bt_canvas_zoom (self, 1 / ZOOM_STEP);
}

static void
zoom_to_true_size (BtCanvas *self)
{
  bt_canvas_set_view (self, &(BtView){ self->view.centre, BT_TRUE_SCALE });
}

static void
zoom_to_selection (BtCanvas *self)
{
  const BtDocument *document = bt_editor_get_document (self->editor);
  const BtSelection *selection = bt_editor_get_selection (self->editor);
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < selection->n_shapes; i++)
    bounds = bt_shape_extend_bounds (bt_document_shape (document, selection->shapes[i]), bounds);

  if (bt_box_is_empty (bounds))
    bt_canvas_fit (self);
  else
    bt_canvas_reveal (self, &bounds);
}

/* The digits are Inkscape's. */
static const struct
{
  const char *action;
  void (*run) (BtCanvas *self);
  guint keys[3];
} commands[] = {
  { "zoom-in", zoom_in, { GDK_KEY_plus, GDK_KEY_equal, GDK_KEY_KP_Add } },
  { "zoom-out", zoom_out, { GDK_KEY_minus, GDK_KEY_KP_Subtract } },
  { "zoom-true-size", zoom_to_true_size, { GDK_KEY_1, GDK_KEY_KP_1 } },
  { "zoom-selection", zoom_to_selection, { GDK_KEY_3, GDK_KEY_KP_3 } },
  { "zoom-fit", bt_canvas_fit, { GDK_KEY_4, GDK_KEY_KP_4, GDK_KEY_0 } },
};

void
bt_canvas_install_actions (BtCanvas *self, GActionMap *window)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (commands[i].action, NULL);

      g_signal_connect_object (action, "activate", G_CALLBACK (commands[i].run), self,
                               G_CONNECT_SWAPPED);
      g_action_map_add_action (window, G_ACTION (action));
    }
}

gboolean
bt_canvas_navigate (BtCanvas *self, const BtKey *key)
{
  BtVec way = { (key->keyval == GDK_KEY_Left) - (key->keyval == GDK_KEY_Right),
                (key->keyval == GDK_KEY_Up) - (key->keyval == GDK_KEY_Down) };

  if (key->modifiers & GDK_ALT_MASK)
    return FALSE;
  if (way.x != 0 || way.y != 0)
    {
      bt_canvas_pan (self, bt_vec_scale (way, KEY_PAN));
      return TRUE;
    }
  if (key->modifiers & GDK_CONTROL_MASK)
    return FALSE;

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    for (guint j = 0; j < G_N_ELEMENTS (commands[i].keys) && commands[i].keys[j]; j++)
      if (commands[i].keys[j] == key->keyval)
        {
          commands[i].run (self);
          return TRUE;
        }
  return FALSE;
}
