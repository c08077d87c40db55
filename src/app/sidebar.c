/* The sidebar: stacks its panels, and keeps one card for each analysis. */
#include "app/sidebar.h"

#include "app/analysis-card.h"
#include "app/overlay-panel.h"
#include "app/shape-list.h"
#include "app/tools/selection-panel.h"
#include "app/watch.h"

struct _BtSidebar
{
  GtkBox parent_instance;

  GtkScrolledWindow *scroller;
  GtkBox *panels;
  GtkWidget *no_analyses;
  GtkBox *cards;

  BtEditor *editor;
};

G_DEFINE_FINAL_TYPE (BtSidebar, bt_sidebar, GTK_TYPE_BOX)

/* Runs each frame until the card has been laid out. */
static gboolean
scroll_to_card (GtkWidget *card, GdkFrameClock *clock, gpointer data)
{
  BtSidebar *self = data;
  GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment (self->scroller);
  graphene_rect_t box;

  if (gtk_widget_get_mapped (card) && gtk_widget_get_height (card) == 0)
    return G_SOURCE_CONTINUE;

  /* The gap at its side is left above and below it too. */
  if (gtk_widget_compute_bounds (card, GTK_WIDGET (self->scroller), &box))
    {
      double top = gtk_adjustment_get_value (scroll) + (double) box.origin.y;
      double gap = box.origin.x;

      gtk_adjustment_clamp_page (scroll, top - gap, top + (double) box.size.height + gap);
    }
  return G_SOURCE_REMOVE;
}

static BtId
id_of (GtkWidget *card)
{
  return bt_analysis_card_get_id (BT_ANALYSIS_CARD (card));
}

static void
remove_old_cards (BtSidebar *self, const BtDocument *document)
{
  GtkWidget *next = gtk_widget_get_first_child (GTK_WIDGET (self->cards));

  while (next)
    {
      GtkWidget *card = next;

      next = gtk_widget_get_next_sibling (card);
      if (!bt_document_analysis (document, id_of (card)))
        gtk_box_remove (self->cards, card);
    }
}

/* The card of that analysis among this one and those after it, or NULL. */
static GtkWidget *
find_card (GtkWidget *card, BtId id)
{
  while (card && id_of (card) != id)
    card = gtk_widget_get_next_sibling (card);
  return card;
}

static void
update_cards (BtSidebar *self)
{
  const BtDocument *document = bt_editor_get_document (self->editor);
  gboolean by_an_edit = bt_editor_get_undo_label (self->editor) != NULL;
  GtkWidget *previous = NULL;

  remove_old_cards (self, document);
  for (int i = 0; i < document->n_analyses; i++)
    {
      GtkWidget *expected = previous ? gtk_widget_get_next_sibling (previous)
                                     : gtk_widget_get_first_child (GTK_WIDGET (self->cards));
      GtkWidget *card = find_card (expected, document->analyses[i]->id);

      if (!card)
        {
          card = bt_analysis_card_new (self->editor, document->analyses[i]->id);
          gtk_box_insert_child_after (self->cards, card, previous);
          if (by_an_edit)
            gtk_widget_add_tick_callback (card, scroll_to_card, self, NULL);
        }
      else if (card != expected)
        gtk_box_reorder_child_after (self->cards, card, previous);
      previous = card;
    }

  gtk_widget_set_visible (self->no_analyses, document->n_analyses == 0);
  gtk_widget_set_visible (GTK_WIDGET (self->cards), document->n_analyses > 0);
}

GtkWidget *
bt_sidebar_new (BtEditor *editor)
{
  BtSidebar *self = g_object_new (BT_TYPE_SIDEBAR, NULL);

  self->editor = editor;
  gtk_box_prepend (self->panels, bt_selection_panel_new (editor));
  gtk_box_prepend (self->panels, bt_shape_list_new (editor));
  gtk_box_append (GTK_BOX (self), bt_overlay_panel_new (editor));
  bt_watch (editor, G_CALLBACK (update_cards), self, "document-changed", NULL);
  return GTK_WIDGET (self);
}

static void
bt_sidebar_class_init (BtSidebarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/sidebar.ui");
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, scroller);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, panels);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, no_analyses);
  gtk_widget_class_bind_template_child (widget_class, BtSidebar, cards);
}

static void
bt_sidebar_init (BtSidebar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
