/* The empty states of the pane. */
#include "app/plots/notice.h"

#include <glib/gi18n.h>

struct _BtNotice
{
  AdwBin parent_instance;

  GtkLabel *label;
  GtkWidget *buttons;
};

G_DEFINE_FINAL_TYPE (BtNotice, bt_notice, ADW_TYPE_BIN)

void
bt_notice_explain (BtNotice *self, BtEditor *editor, const char *reason)
{
  const BtDocument *document = bt_editor_get_document (editor);
  gboolean needs_analysis = document->n_shapes > 0 && document->n_analyses == 0;

  if (document->n_shapes == 0)
    reason = _ ("Draw a curve or open a file to see its plots.");
  else if (needs_analysis)
    reason = _ ("Add an analysis to see how closely it follows the curve.");
  gtk_label_set_text (self->label, reason ? reason : _ ("Measuring…"));
  gtk_widget_set_visible (self->buttons, needs_analysis);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
}

static void
bt_notice_class_init (BtNoticeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/plots/notice.ui");
  gtk_widget_class_bind_template_child (widget_class, BtNotice, label);
  gtk_widget_class_bind_template_child (widget_class, BtNotice, buttons);
}

static void
bt_notice_init (BtNotice *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
