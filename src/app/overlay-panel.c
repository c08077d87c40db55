/* The controls for the document's overlays. */
#include "app/overlay-panel.h"

#include "app/slider.h"
#include "app/watch.h"
#include "approx/offsets/speed.h"
#include "doc/edit.h"

#include <glib/gi18n.h>

/* A comb scaled further than this either way is a line or fills the canvas. */
#define MAX_COMB_SCALE 1e4

/* From a few teeth in all to more than one a pixel. */
#define MAX_COMB_DENSITY 10.0

static const struct
{
  const char *action;
  BtOverlay flag;
} switches[] = {
  { "comb", BT_OVERLAY_COMB },
  { "features", BT_OVERLAY_FEATURES },
  { "continuity", BT_OVERLAY_CONTINUITY },
  { "de-casteljau", BT_OVERLAY_DE_CASTELJAU },
  { "basis", BT_OVERLAY_BASIS },
  { "osculating-circle", BT_OVERLAY_OSCULATING_CIRCLE },
  { "evolute", BT_OVERLAY_EVOLUTE },
  { "convolution", BT_OVERLAY_CONVOLUTION },
  { "speed", BT_OVERLAY_SPEED },
};

struct _BtOverlayPanel
{
  GtkBox parent_instance;

  GtkWidget *comb_sliders;
  BtSlider *comb_scale;
  BtSlider *comb_density;
  BtSlider *parameter;
  BtSlider *speed_degree;

  BtEditor *editor;
  GActionMap *actions; /* owned by the widget */
};

G_DEFINE_FINAL_TYPE (BtOverlayPanel, bt_overlay_panel, GTK_TYPE_BOX)

static void
update (BtOverlayPanel *self)
{
  const BtDocument *document = bt_editor_get_document (self->editor);

  for (gsize i = 0; i < G_N_ELEMENTS (switches); i++)
    {
      GAction *action = g_action_map_lookup_action (self->actions, switches[i].action);
      gboolean shown = (document->overlays.shown & switches[i].flag) != 0;

      g_simple_action_set_state (G_SIMPLE_ACTION (action), g_variant_new_boolean (shown));
    }

  gtk_widget_set_sensitive (self->comb_sliders, bt_document_shows_comb (document));
  bt_slider_set_value (self->comb_scale, document->overlays.comb_scale);
  bt_slider_set_value (self->comb_density, document->overlays.comb_density);
  gtk_widget_set_sensitive (GTK_WIDGET (self->parameter),
                            (document->overlays.shown & BT_OVERLAY_SLIDING) != 0);
  gtk_widget_set_sensitive (GTK_WIDGET (self->speed_degree),
                            (document->overlays.shown & BT_OVERLAY_SPEED) != 0);
  bt_slider_set_value (self->parameter, document->overlays.parameter);
  bt_slider_set_value (self->speed_degree, document->overlays.speed_degree);
}

static void
on_switched (BtOverlayPanel *self, GVariant *parameter, GAction *action)
{
  BtOverlays overlays = bt_editor_get_document (self->editor)->overlays;
  g_autoptr (BtDocument) document = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (switches); i++)
    if (g_str_equal (g_action_get_name (action), switches[i].action))
      overlays.shown ^= switches[i].flag;

  document = bt_edit_set_overlays (bt_editor_get_document (self->editor), overlays);
  bt_editor_apply (self->editor, document, _ ("Change What Is Shown"));
}

static void
on_edited (BtOverlayPanel *self, double value, BtSlider *slider)
{
  BtOverlays overlays = bt_editor_get_document (self->editor)->overlays;
  g_autoptr (BtDocument) document = NULL;

  overlays.comb_scale = bt_slider_get_value (self->comb_scale);
  overlays.comb_density = bt_slider_get_value (self->comb_density);
  overlays.parameter = bt_slider_get_value (self->parameter);
  overlays.speed_degree = (int) bt_slider_get_value (self->speed_degree);
  document = bt_edit_set_overlays (bt_editor_get_document (self->editor), overlays);
  if (bt_slider_is_dragging (slider))
    bt_editor_preview (self->editor, document);
  else
    bt_editor_apply_merged (self->editor, document, _ ("Adjust Overlay"));
}

static void
on_released (BtOverlayPanel *self)
{
  bt_editor_commit (self->editor, _ ("Adjust Overlay"));
}

GtkWidget *
bt_overlay_panel_new (BtEditor *editor)
{
  BtOverlayPanel *self = g_object_new (BT_TYPE_OVERLAY_PANEL, NULL);

  self->editor = editor;
  bt_watch (editor, G_CALLBACK (update), self, "document-changed", NULL);
  return GTK_WIDGET (self);
}

static void
bt_overlay_panel_class_init (BtOverlayPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (BT_TYPE_SLIDER);
  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/overlay-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, BtOverlayPanel, comb_sliders);
  gtk_widget_class_bind_template_child (widget_class, BtOverlayPanel, comb_scale);
  gtk_widget_class_bind_template_child (widget_class, BtOverlayPanel, comb_density);
  gtk_widget_class_bind_template_child (widget_class, BtOverlayPanel, parameter);
  gtk_widget_class_bind_template_child (widget_class, BtOverlayPanel, speed_degree);
  gtk_widget_class_bind_template_callback (widget_class, on_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_released);
}

static void
bt_overlay_panel_init (BtOverlayPanel *self)
{
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();

  self->actions = G_ACTION_MAP (actions);
  for (gsize i = 0; i < G_N_ELEMENTS (switches); i++)
    {
      g_autoptr (GSimpleAction) action =
          g_simple_action_new_stateful (switches[i].action, NULL, g_variant_new_boolean (FALSE));

      g_signal_connect_swapped (action, "activate", G_CALLBACK (on_switched), self);
      g_action_map_add_action (self->actions, G_ACTION (action));
    }
  gtk_widget_insert_action_group (GTK_WIDGET (self), "overlay", G_ACTION_GROUP (actions));

  gtk_widget_init_template (GTK_WIDGET (self));
  bt_number_entry_set_range (bt_slider_get_entry (self->comb_scale), 1 / MAX_COMB_SCALE,
                             MAX_COMB_SCALE);
  bt_number_entry_set_range (bt_slider_get_entry (self->comb_density), 1 / MAX_COMB_DENSITY,
                             MAX_COMB_DENSITY);
  bt_number_entry_set_range (bt_slider_get_entry (self->parameter), 0, 1);
  bt_number_entry_set_range (bt_slider_get_entry (self->speed_degree), BT_LEAST_SPEED_DEGREE,
                             BT_MAX_SPEED_DEGREE);
}
