/* Chooses what a figure shows, and has it drawn on a worker for the preview and for the file. */
#include "app/plots/figure-dialog.h"

#include "app/errand.h"
#include "app/plots/saving.h"
#include "app/plots/tuning.h"
#include "geom/limits.h"
#include "render/plot/figure.h"

#include <glib/gi18n.h>

/* The preview's longer side in pixels: enough to be sharp in a large dialog on a HiDPI screen. */
#define PREVIEW_SIDE 1280.0

/* In the order of the template's list. */
typedef enum
{
  DRAWING_WHOLE,
  DRAWING_AS_SEEN,
  DRAWING_NONE,
} Drawing;

struct _BtFigureDialog
{
  AdwWindow parent_instance;

  GtkPicture *preview;
  GtkLabel *remark;
  GtkWidget *export;
  GtkDropDown *drawing, *style, *format;
  GtkCheckButton *dark, *plots[BT_N_SHEETS];

  BtEditor *editor;
  BtCanvas *canvas;
  BtPlotPage *pages[BT_N_SHEETS];
  BtSheet *sheets[BT_N_SHEETS]; /* from the last preview */
  BtErrand *errand;
};

/* All that a figure is made from, with references. */
typedef struct
{
  BtTopic topic;
  BtResults *results;
  BtView view;
  gboolean grid;

  Drawing drawing;
  BtFigureStyle style;
  gboolean dark;
  struct
  {
    gboolean wanted, zoomed;
    BtBox range;
    BtSheetOptions options;
    BtSheet *sheet; /* an earlier one at first, or NULL */
  } plots[BT_N_SHEETS];

  /* What compose() makes of it. */
  BtScene scene;
  BtFigurePlot panels[BT_N_SHEETS];
  const char *lack;
  GdkTexture *preview;
} Job;

G_DEFINE_FINAL_TYPE (BtFigureDialog, bt_figure_dialog, ADW_TYPE_WINDOW)

static Job *
job_new (BtFigureDialog *self)
{
  BtTopic topic = bt_tuning_topic (self->editor);
  BtResults *results = bt_editor_get_results (self->editor);
  Job *job = g_new0 (Job, 1);

  job->topic = bt_topic_hold (&topic);
  job->results = results ? bt_results_ref (results) : NULL;
  job->view = *bt_canvas_get_view (self->canvas);
  job->grid = bt_canvas_get_scene (self->canvas).grid;
  job->drawing = gtk_drop_down_get_selected (self->drawing);
  job->style = gtk_drop_down_get_selected (self->style);
  job->dark = gtk_check_button_get_active (self->dark);
  for (int kind = 0; kind < BT_N_SHEETS; kind++)
    {
      BtPlotView *view = bt_plot_page_get_view (self->pages[kind]);
      BtSheet *sheet =
          self->sheets[kind] ? self->sheets[kind] : bt_plot_page_get_sheet (self->pages[kind]);

      job->plots[kind].wanted = gtk_check_button_get_active (self->plots[kind]);
      job->plots[kind].options = *bt_plot_page_get_options (self->pages[kind]);
      job->plots[kind].sheet = sheet ? bt_sheet_ref (sheet) : NULL;
      job->plots[kind].zoomed = bt_plot_view_get_zoomed (view) && bt_plot_view_get_plot (view);
      if (job->plots[kind].zoomed)
        job->plots[kind].range = bt_plot_view_get_range (view);
    }
  return job;
}

static void
free_job (gpointer data)
{
  g_autofree Job *job = data;

  bt_topic_release (&job->topic);
  g_clear_pointer (&job->results, bt_results_unref);
  for (int kind = 0; kind < BT_N_SHEETS; kind++)
    g_clear_pointer (&job->plots[kind].sheet, bt_sheet_unref);
  g_clear_object (&job->preview);
}

/* The figure borrows from the job. */
static BtFigure
compose (Job *job, GCancellable *cancellable)
{
  BtFigure figure = { .plots = job->panels, .style = job->style, .dark = job->dark };

  job->scene =
      (BtScene){ job->topic.document,     job->results,
                 job->topic.comparison,   job->topic.selection,
                 .plain_selection = TRUE, .grid = job->grid && job->drawing == DRAWING_AS_SEEN,
                 .mark_stale = TRUE };
  figure.scene = job->drawing == DRAWING_NONE ? NULL : &job->scene;
  figure.view = job->drawing == DRAWING_AS_SEEN ? &job->view : NULL;
  for (int kind = 0; kind < BT_N_SHEETS; kind++)
    if (job->plots[kind].wanted)
      {
        g_autoptr (BtSheet) previous = job->plots[kind].sheet;
        BtSheet *sheet =
            bt_sheet_new (&job->topic, &job->plots[kind].options, previous, HUGE_VAL,
                          &(BtContext){ .cancellable = cancellable, .parallel = TRUE });

        job->plots[kind].sheet = sheet;
        if (sheet->plot)
          job->panels[figure.n_plots++] =
              (BtFigurePlot){ sheet->plot,
                              job->plots[kind].zoomed ? &job->plots[kind].range : NULL };
        else
          job->lack = sheet->lack;
      }
  return figure;
}

static GdkTexture *
texture_of_figure (const BtFigure *figure)
{
  BtVec size = bt_figure_size (figure);
  cairo_surface_t *image = bt_figure_image (figure, PREVIEW_SIDE / fmax (size.x, size.y));
  int width = cairo_image_surface_get_width (image),
      height = cairo_image_surface_get_height (image);
  gsize stride = cairo_image_surface_get_stride (image);
  g_autoptr (GBytes) pixels =
      g_bytes_new_with_free_func (cairo_image_surface_get_data (image), height * stride,
                                  (GDestroyNotify) cairo_surface_destroy, image);

  return gdk_memory_texture_new (width, height, GDK_MEMORY_DEFAULT, pixels, stride);
}

static void
draw_preview (gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  BtFigure figure = compose (job, cancellable);

  if ((figure.scene || figure.n_plots > 0) && !g_cancellable_is_cancelled (cancellable))
    job->preview = texture_of_figure (&figure);
}

static void
show_preview (gpointer data, gpointer owner)
{
  BtFigureDialog *self = owner;
  Job *job = data;
  const char *nothing = job->preview ? "" : _ ("Choose the drawing or a plot.");

  for (int kind = 0; kind < BT_N_SHEETS; kind++)
    {
      g_clear_pointer (&self->sheets[kind], bt_sheet_unref);
      self->sheets[kind] = g_steal_pointer (&job->plots[kind].sheet);
    }
  gtk_picture_set_paintable (self->preview, GDK_PAINTABLE (job->preview));
  gtk_label_set_text (self->remark, job->lack ? job->lack : nothing);
  gtk_widget_set_sensitive (self->export, job->preview != NULL);
}

static const BtErrandKind errand_kind = { NULL, draw_preview, show_preview, free_job };

static void
update_preview (BtFigureDialog *self)
{
  if (!self->errand)
    return;
  gtk_label_set_text (self->remark, _ ("Drawing…"));
  bt_errand_cancel (self->errand);
  bt_errand_submit (self->errand, job_new (self));
}

static GBytes *
make_file (gpointer job, GFile *file, GError **error)
{
  g_autofree char *name = g_file_get_basename (file);
  int format = bt_ending_index (bt_figure_format_names, name);
  BtFigure figure;

  if (format < 0)
    {
      bt_fail (error, BT_ERROR_SETTING, _ ("The name of a figure must end in .pdf, .svg or .png."));
      return NULL;
    }
  figure = compose (job, NULL);
  return bt_figure_render (&figure, format, error);
}

static void
on_export (BtFigureDialog *self)
{
  /* Translators: the name of a file, without its ending. */
  g_autofree char *name = g_strconcat (
      _ ("figure"), ".", bt_figure_format_names[gtk_drop_down_get_selected (self->format)], NULL);

  bt_saving_start (
      GTK_WINDOW (self),
      &(BtSaving){
          _ ("Export Figure"), name, self->editor, { make_file, job_new (self), free_job }, TRUE });
}

void
bt_figure_dialog_present (BtEditor *editor, BtCanvas *canvas, BtPlotPage *const pages[BT_N_SHEETS])
{
  BtFigureDialog *self = g_object_new (BT_TYPE_FIGURE_DIALOG, "transient-for",
                                       gtk_widget_get_root (GTK_WIDGET (canvas)), NULL);

  self->editor = g_object_ref (editor);
  self->canvas = canvas;
  for (int kind = 0; kind < BT_N_SHEETS; kind++)
    {
      self->pages[kind] = pages[kind];
      gtk_check_button_set_active (
          self->plots[kind], gtk_widget_get_mapped (GTK_WIDGET (pages[kind]))
                                 && bt_plot_view_get_plot (bt_plot_page_get_view (pages[kind])));
    }
  self->errand = bt_errand_new (&errand_kind, self);
  g_signal_connect_object (editor, "results-changed", G_CALLBACK (update_preview), self,
                           G_CONNECT_SWAPPED);
  update_preview (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (self->export);
}

static void
bt_figure_dialog_dispose (GObject *object)
{
  BtFigureDialog *self = BT_FIGURE_DIALOG (object);

  g_clear_pointer (&self->errand, bt_errand_free);
  g_clear_object (&self->editor);
  for (int kind = 0; kind < BT_N_SHEETS; kind++)
    g_clear_pointer (&self->sheets[kind], bt_sheet_unref);
  G_OBJECT_CLASS (bt_figure_dialog_parent_class)->dispose (object);
}

static void
bt_figure_dialog_class_init (BtFigureDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_figure_dialog_dispose;
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/plots/figure-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, BtFigureDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, BtFigureDialog, remark);
  gtk_widget_class_bind_template_child (widget_class, BtFigureDialog, export);
  gtk_widget_class_bind_template_child (widget_class, BtFigureDialog, drawing);
  gtk_widget_class_bind_template_child (widget_class, BtFigureDialog, style);
  gtk_widget_class_bind_template_child (widget_class, BtFigureDialog, format);
  gtk_widget_class_bind_template_child (widget_class, BtFigureDialog, dark);
  for (int kind = 0; kind < BT_N_SHEETS; kind++)
    gtk_widget_class_bind_template_child_full (widget_class, bt_sheet_names[kind], FALSE,
                                               G_STRUCT_OFFSET (BtFigureDialog, plots)
                                                   + kind * sizeof (GtkCheckButton *));
  gtk_widget_class_bind_template_callback (widget_class, update_preview);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
}

static void
bt_figure_dialog_init (BtFigureDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
