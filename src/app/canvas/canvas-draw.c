/* A frame of the canvas: the kept picture of the curves, and the sprites over it. */
#include "app/canvas/canvas-private.h"

#include "app/canvas/hover.h"
#include "app/canvas/ruler.h"
#include "app/theme.h"

#include <adwaita.h>

#define FOCUS_WIDTH 2
#define FOCUS_OPACITY 0.5

/* In pixels: a presentation looks like a window this wide, magnified to fill the screen. */
#define PRESENTATION_WIDTH 680.0

static double
palette_scale (BtCanvas *self)
{
  GtkRoot *window = gtk_widget_get_root (GTK_WIDGET (self));

  if (!window || !bt_editor_get_presenting (self->editor))
    return 1;
  return CLAMP (gtk_widget_get_width (GTK_WIDGET (window)) / PRESENTATION_WIDTH, 1,
                BT_PRESENTATION_SCALE);
}

BtPalette
bt_canvas_palette (BtCanvas *self)
{
  return bt_theme_palette (palette_scale (self));
}

double
bt_canvas_pixel (BtCanvas *self)
{
  return palette_scale (self) / self->view.scale;
}

int
bt_canvas_inset (BtCanvas *self)
{
  return self->show_rulers && !bt_editor_get_presenting (self->editor) ? BT_RULER_WIDTH : 0;
}

void
bt_canvas_redraw (BtCanvas *self, BtSpriteId first, BtSpriteId last)
{
  for (BtSpriteId id = first; id <= last; id++)
    bt_sprite_clear (&self->sprites[id]);
  self->needs_frame = TRUE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
bt_canvas_redraw_all (BtCanvas *self)
{
  bt_canvas_redraw (self, 0, BT_N_SPRITES - 1);
}

void
bt_canvas_redraw_tool (BtCanvas *self)
{
  bt_canvas_redraw (self, BT_SPRITE_TOOL, BT_SPRITE_TOOL);
}

gboolean
bt_canvas_is_settled (BtCanvas *self)
{
  return !self->needs_frame && bt_backing_is_settled (self->backing);
}

static void
draw_notes (const BtPainter *painter, gpointer self)
{
  BtScene scene = bt_canvas_get_scene (self);

  bt_scene_draw_notes (&scene, painter);
}

static void
draw_tool (const BtPainter *painter, gpointer self)
{
  bt_canvas_tell_tool (BT_CANVAS (self), draw, painter);
}

/* A plot that is hovered shows its own values, so the readout is only for the canvas's pointer. */
static void
draw_hover (const BtPainter *painter, gpointer data)
{
  BtCanvas *self = data;
  const BtHover *hover = bt_editor_get_hover (self->editor);

  if (hover)
    bt_hover_draw (painter, hover, self->show_readout && self->pointer_inside, self->ruler_unit);
}

static void
draw_legend (const BtPainter *painter, gpointer self)
{
  BtScene scene = bt_canvas_get_scene (self);

  bt_scene_draw_legend (&scene, painter);
}

static void
draw_top_ruler (const BtPainter *painter, gpointer self)
{
  bt_ruler_draw (painter, BT_CANVAS (self)->ruler_unit, FALSE);
}

static void
draw_left_ruler (const BtPainter *painter, gpointer self)
{
  bt_ruler_draw (painter, BT_CANVAS (self)->ruler_unit, TRUE);
}

static void
append_sprites (BtCanvas *self, GtkSnapshot *snapshot, const BtScreen *screen)
{
  int width = screen->view.width;
  int height = screen->view.height;
  int inset = bt_canvas_inset (self);
  cairo_rectangle_int_t inside = { inset, inset, width - inset, height - inset };
  const struct
  {
    BtSpriteDraw draw;
    cairo_rectangle_int_t area;
  } sprites[BT_N_SPRITES] = {
    [BT_SPRITE_NOTES] = { draw_notes, inside },
    [BT_SPRITE_TOOL] = { draw_tool, inside },
    [BT_SPRITE_HOVER] = { draw_hover, inside },
    [BT_SPRITE_LEGEND] = { draw_legend, inside },
    [BT_SPRITE_TOP_RULER] = { draw_top_ruler, { 0, 0, width, inset } },
    [BT_SPRITE_LEFT_RULER] = { draw_left_ruler, { 0, inset, inset, height - inset } },
  };

  for (int i = 0; i < BT_N_SPRITES; i++)
    bt_sprite_snapshot (&self->sprites[i], snapshot, screen, sprites[i].area, sprites[i].draw,
                        self);
}

static void
append_bar (GtkSnapshot *snapshot, BtColour colour, double x, double y, double width, double height)
{
  gtk_snapshot_append_color (snapshot,
                             &(GdkRGBA){ colour.red, colour.green, colour.blue, colour.alpha },
                             &GRAPHENE_RECT_INIT (x, y, width, height));
}

static void
append_ruler_marks (BtCanvas *self, GtkSnapshot *snapshot, BtColour colour)
{
  int inset = bt_canvas_inset (self);

  if (inset == 0 || !self->pointer_inside || self->position.x < inset || self->position.y < inset)
    return;
  append_bar (snapshot, colour, floor (self->position.x), 0, 1, inset);
  append_bar (snapshot, colour, 0, floor (self->position.y), inset, 1);
}

static void
append_focus (const BtView *view, GtkSnapshot *snapshot, BtColour colour)
{
  double side = view->height - 2 * FOCUS_WIDTH;

  append_bar (snapshot, colour, 0, 0, view->width, FOCUS_WIDTH);
  append_bar (snapshot, colour, 0, view->height - FOCUS_WIDTH, view->width, FOCUS_WIDTH);
  append_bar (snapshot, colour, 0, FOCUS_WIDTH, FOCUS_WIDTH, side);
  append_bar (snapshot, colour, view->width - FOCUS_WIDTH, FOCUS_WIDTH, FOCUS_WIDTH, side);
}

void
bt_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  BtCanvas *self = BT_CANVAS (widget);
  BtScreen screen = bt_screen_of (widget);
  BtScene scene = bt_canvas_get_scene (self);

  screen.view = self->view;
  screen.palette = bt_canvas_palette (self);
  if (screen.view.width < 1 || screen.view.height < 1)
    return;

  self->needs_frame = FALSE;
  bt_backing_snapshot (self->backing, snapshot, &scene, &screen);
  append_sprites (self, snapshot, &screen);
  append_ruler_marks (self, snapshot, screen.palette.accent);
  if (self->shows_focus)
    append_focus (&screen.view, snapshot, bt_colour_fade (screen.palette.accent, FOCUS_OPACITY));
}
