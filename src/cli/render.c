/* The command render: the canvas and the plots as a figure, or a plot's data as CSV. */
#include <glib/gi18n.h>

#include "approx/offsets/speed.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/request.h"
#include "doc/edit.h"
#include "doc/sources.h"
#include "doc/steps.h"
#include "engine/compute.h"
#include "render/plot/figure.h"
#include "render/plot/sheet.h"

/* The figure's formats come first, in their own order. */
#define FORMAT_CSV (BT_FIGURE_PNG + 1)
static const char *const format_names[] = { "pdf", "svg", "png", "csv", NULL };

#define CANVAS "canvas"

typedef struct
{
  const char *filename;
  int format, job; /* -1 until they are given */
  GPtrArray *show, *overlays, *constructions;
  BtOverlay shown;  /* what the constructions and the comb come to */
  double parameter; /* NAN until it is given */
  int speed_degree, step;
  int analysis, width, height;
  BtFigureStyle style;
  gboolean dark, grid, comb;
  BtSheetOptions sheet;
} Options;

/* What --show comes to. */
typedef struct
{
  gboolean canvas, given;
  int n_kinds;
  BtSheetKind kinds[BT_N_SHEETS];
} Parts;

#define FIELD(name) G_STRUCT_OFFSET (Options, name)

static const BtFlag figure_flags[] = {
  { "output", 'o', BT_FLAG_TEXT, FIELD (filename), "FIGURE",
    N_ ("A .pdf, .svg or .png file; a .csv file gets the data of one plot") },
  { "format", 0, BT_FLAG_CHOICE, FIELD (format), NULL, N_ ("The format, whatever the name ends in"),
    format_names },
  { "show", 0, BT_FLAG_LIST, FIELD (show), "PARTS",
    N_ ("Any of canvas, error, curvature, trade-off, loupe and convergence, with commas between "
        "(canvas,error,curvature)") },
  { "style", 0, BT_FLAG_CHOICE, FIELD (style), NULL,
    N_ ("The size of the figure and of its type (paper)"), bt_figure_style_names },
  { "width", 0, BT_FLAG_COUNT, FIELD (width), "PIXELS",
    N_ ("The width, at 96 pixels to the inch") },
  { "height", 0, BT_FLAG_COUNT, FIELD (height), "PIXELS", N_ ("The height, likewise") },
  { "dark", 0, BT_FLAG_SWITCH, FIELD (dark), NULL, N_ ("Light lines on a dark background") },
  { "grid", 0, BT_FLAG_SWITCH, FIELD (grid), NULL, N_ ("Draw the grid") },
  { "comb", 0, BT_FLAG_SWITCH, FIELD (comb), NULL, N_ ("Draw the shapes’ curvature comb") },
  { "construct", 0, BT_FLAG_LIST, FIELD (constructions), "NAMES",
    N_ ("Any of de_casteljau, basis, osculating_circle, evolute, convolution, speed, features and "
        "continuity, with commas between") },
  { "parameter", 0, BT_FLAG_NUMBER, FIELD (parameter), "T",
    N_ ("Where along each path they are made, from 0 to 1 (0.5)") },
  { "fit-degree", 0, BT_FLAG_COUNT, FIELD (speed_degree), "N",
    N_ ("The degree of the speed’s fit (4)") },
  { "lesson-step", 0, BT_FLAG_COUNT, FIELD (step), "N", N_ ("Which step of a lesson to draw") },
  { "source", 0, BT_FLAG_SWITCH, FIELD (sheet.of_source), NULL,
    N_ ("Plot the curvature of the shapes alone") },
  { "cost", 0, BT_FLAG_CHOICE, FIELD (sheet.cost), NULL,
    N_ ("What the trade-off plot counts (pieces)"), bt_cost_names },
  { "analysis", 0, BT_FLAG_COUNT, FIELD (analysis), "N",
    N_ ("Which of a document’s analyses to plot (1)") },
  { "overlay", 0, BT_FLAG_LIST, FIELD (overlays), "METHODS",
    N_ ("Other methods to draw over it, with commas between") },
  { 0 },
};

static const BtFlag job_flags[] = {
  { "job", 0, BT_FLAG_CHOICE, FIELD (job), NULL,
    N_ ("Draw this job in place of a document’s analyses; -d implies offset, and --radius circle"),
    bt_job_names },
  { 0 },
};

static void
clear_options (Options *options)
{
  g_clear_pointer (&options->show, g_ptr_array_unref);
  g_clear_pointer (&options->overlays, g_ptr_array_unref);
  g_clear_pointer (&options->constructions, g_ptr_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, clear_options)

/* A new list of the words in a flag that may be repeated, and may have commas. */
static GStrv
split_list (const GPtrArray *list)
{
  g_autofree char *joined = list ? g_strjoinv (",", (char **) list->pdata) : g_strdup ("");
  g_autofree char *valid = g_utf8_make_valid (joined, -1);
  GStrv words = g_strsplit (valid, ",", -1);

  for (int i = 0; words[i]; i++)
    g_strstrip (words[i]);
  return words;
}

static gboolean
choose_parts (const Options *options, Parts *parts, GError **error)
{
  g_auto (GStrv) names = split_list (options->show);
  guint seen = 0;

  *parts = (Parts){ .given = names[0] != NULL };
  if (!parts->given)
    *parts = options->format == FORMAT_CSV
                 ? (Parts){ FALSE, TRUE, 1, { BT_SHEET_ERROR } }
                 : (Parts){ TRUE, FALSE, 2, { BT_SHEET_ERROR, BT_SHEET_CURVATURE } };
  for (int i = 0; names[i]; i++)
    {
      int kind = bt_name_index (bt_sheet_names, names[i]);

      if (g_str_equal (names[i], CANVAS))
        parts->canvas = TRUE;
      else if (kind < 0)
        return bt_usage_error (error,
                               _ ("There is no part “%s”: choose from canvas, error, curvature, "
                                  "trade-off, loupe and convergence"),
                               names[i]);
      else if (!(seen & (1U << kind)))
        parts->kinds[parts->n_kinds++] = kind;
      seen |= kind < 0 ? 0 : 1U << kind;
    }
  if (options->format == FORMAT_CSV && (parts->canvas || parts->n_kinds != 1))
    return bt_usage_error (error, _ ("CSV holds the data of one plot: name just that with --show"));
  return TRUE;
}

static gboolean
is_side (int pixels)
{
  return pixels == 0 || (pixels >= BT_FIGURE_LEAST_SIDE && pixels <= BT_FIGURE_MOST_SIDE);
}

static gboolean
settle_output (Options *options, GError **error)
{
  if (!options->filename)
    return bt_usage_error (error, _ ("The figure’s name is missing: give -o"));
  if (options->format < 0)
    options->format = bt_ending_index (format_names, options->filename);
  if (options->format < 0)
    return bt_usage_error (error, _ ("The name of a figure must end in .pdf, .svg, .png or .csv"));
  if (!is_side (options->width) || !is_side (options->height))
    return bt_usage_error (error, _ ("The width and the height must be from %d to %d pixels"),
                           BT_FIGURE_LEAST_SIDE, BT_FIGURE_MOST_SIDE);
  return TRUE;
}

static gboolean
settle_job (Options *options, BtRequest *request, GError **error)
{
  const BtSettings *settings = &request->settings;

  if (options->job < 0 && !isnan (settings->distance))
    options->job = BT_JOB_OFFSET;
  if (options->job < 0 && !isnan (request->radius))
    options->job = BT_JOB_CIRCLE;
  if (options->job >= 0)
    return bt_request_settle (request, options->job, error);
  if (!isnan (settings->tolerance) || settings->pieces || settings->degree || request->method)
    return bt_usage_error (error, _ ("These settings need a job: give --job"));
  return TRUE;
}

static gboolean
settle_constructions (Options *options, GError **error)
{
  g_auto (GStrv) names = split_list (options->constructions);
  int degree = options->speed_degree;

  options->shown = options->comb ? BT_OVERLAY_COMB : 0;
  for (int i = 0; names[i]; i++)
    {
      int bit = bt_name_index (bt_overlay_names, g_strdelimit (names[i], "-", '_'));

      if (bit < 0)
        return bt_usage_error (error, _ ("There is no construction “%s”"), names[i]);
      options->shown |= 1U << bit;
    }
  if (options->parameter < 0 || options->parameter > 1)
    return bt_usage_error (error, _ ("The parameter must be from 0 to 1"));
  if (degree && (degree < BT_LEAST_SPEED_DEGREE || degree > BT_MAX_SPEED_DEGREE))
    return bt_usage_error (error, _ ("The degree of the fit must be from %d to %d"),
                           BT_LEAST_SPEED_DEGREE, BT_MAX_SPEED_DEGREE);
  return TRUE;
}

/* Replaces the document with itself at that step of its lesson, unless the step is 0. */
static gboolean
go_to_step (BtDocument **document, int step, GError **error)
{
  g_autoptr (BtDocument) before = NULL;

  if (step == 0)
    return TRUE;
  if (!(*document)->lesson)
    return bt_usage_error (error, _ ("The input is not a lesson"));
  if (step > (int) (*document)->lesson->steps->len)
    return bt_usage_error (error, _ ("The lesson has no step %d"), step);
  before = *document;
  *document = bt_edit_go_to_step (before, step - 1);
  return TRUE;
}

/* A new document with the job, if there is one, as its only analysis. */
static BtDocument *
apply_options (const BtDocument *input, const Options *options, const BtRequest *request)
{
  g_autoptr (GArray) shapes = bt_input_shapes (input);
  BtAnalysis analysis = { .settings = request->settings,
                          .n_shapes = shapes->len,
                          .shapes = (const BtId *) shapes->data,
                          .show = BT_SHOW_RESULT | BT_SHOW_JOINTS | BT_SHOW_WHISKERS
                                  | BT_SHOW_WORST_POINT };
  BtDocument model = *input;
  g_autoptr (BtDocument) bare = NULL;

  model.overlays.shown |= options->shown;
  if (!isnan (options->parameter))
    model.overlays.parameter = options->parameter;
  if (options->speed_degree)
    model.overlays.speed_degree = options->speed_degree;
  if (options->job >= 0)
    model.n_analyses = 0;
  bare = bt_document_new (&model);
  return options->job >= 0 && shapes->len > 0 ? bt_edit_add_analysis (bare, &analysis)
                                              : g_steal_pointer (&bare);
}

static gboolean
choose_outcome (const BtResults *results, int number, BtOutcome **outcome, GError **error)
{
  for (int i = 0; i < results->n_outcomes; i++)
    if (results->outcomes[i]->failure)
      {
        g_propagate_error (error, g_error_copy (results->outcomes[i]->failure));
        return FALSE;
      }
  if (number > results->n_outcomes)
    return bt_usage_error (
        error,
        ngettext ("The input has %d analysis", "The input has %d analyses", results->n_outcomes),
        results->n_outcomes);
  *outcome = results->n_outcomes > 0 ? results->outcomes[MAX (number - 1, 0)] : NULL;
  return TRUE;
}

/* Adds the results of the methods to overlay to the topic's comparison. */
static gboolean
add_overlays (const BtTopic *topic, const Options *options, const BtContext *context,
              GError **error)
{
  g_auto (GStrv) names = split_list (options->overlays);

  if (names[0] && !topic->outcome)
    return bt_usage_error (error, _ ("There is no analysis to overlay: give --job"));
  for (int i = 0; names[i]; i++)
    {
      const BtAnalysis *analysis = topic->outcome->analysis;
      const BtMethod *method = bt_method_find (analysis->settings.method->job, names[i], error);
      g_autoptr (GArray) sources = bt_analysis_sources (topic->document, analysis);
      BtSettings settings = bt_settings_with_method (&analysis->settings, method);
      BtResult *result = method ? bt_approximate ((const BtSource *) sources->data, sources->len,
                                                  &settings, context, error)
                                : NULL;

      if (!result)
        return FALSE;
      g_ptr_array_add (topic->comparison, result);
    }
  return TRUE;
}

/* A new array of BtPlot. A plot that can't be made is an error only if it was asked for by name. */
static GPtrArray *
make_plots (const BtTopic *topic, const Options *options, const Parts *parts,
            const BtContext *context, GError **error)
{
  g_autoptr (GPtrArray) plots = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_plot_unref);
  BtSheetOptions wanted = options->sheet;

  for (int i = 0; i < parts->n_kinds; i++)
    {
      g_autoptr (BtSheet) sheet = NULL;

      wanted.kind = parts->kinds[i];
      sheet = bt_sheet_new (topic, &wanted, NULL, HUGE_VAL, context);
      if (sheet->plot)
        g_ptr_array_add (plots, bt_plot_ref (sheet->plot));
      else if (parts->given)
        {
          g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, "%s: %s", bt_sheet_names[wanted.kind],
                       sheet->lack);
          return NULL;
        }
    }
  return g_steal_pointer (&plots);
}

static GBytes *
draw (const BtScene *scene, const GPtrArray *plots, const Options *options, GError **error)
{
  BtFigurePlot panels[BT_N_SHEETS] = { 0 };
  BtFigure figure = { scene,
                      NULL,
                      plots->len,
                      panels,
                      options->style,
                      options->dark,
                      { options->width, options->height } };
  char *csv;

  for (guint i = 0; i < plots->len; i++)
    panels[i].plot = g_ptr_array_index (plots, i);
  if (options->format != FORMAT_CSV)
    return bt_figure_render (&figure, options->format, error);
  csv = bt_plot_to_csv (panels[0].plot);
  return g_bytes_new_take (csv, strlen (csv));
}

static void
print_summary (const char *filename, const Parts *parts, int n_plots)
{
  g_autofree char *name = g_filename_display_name (filename);

  if (g_str_equal (filename, "-"))
    return;
  if (n_plots == 0)
    printf (_ ("%s: the drawing\n"), name);
  else if (parts->canvas)
    printf (ngettext ("%s: the drawing and %d plot\n", "%s: the drawing and %d plots\n", n_plots),
            name, n_plots);
  else
    printf (ngettext ("%s: %d plot\n", "%s: %d plots\n", n_plots), name, n_plots);
}

static gboolean
render (BtDocument *document, const Options *options, const Parts *parts, const BtContext *context,
        GError **error)
{
  g_autoptr (BtResults) results = bt_compute (document, context, NULL);
  g_autoptr (GPtrArray) comparison =
      g_ptr_array_new_with_free_func ((GDestroyNotify) bt_result_unref);
  BtTopic topic = { .document = document, .comparison = comparison };
  BtScene scene = { document, results, comparison, .grid = options->grid };
  g_autoptr (GPtrArray) plots = NULL;
  g_autoptr (GBytes) bytes = NULL;

  if (choose_outcome (results, options->analysis, &topic.outcome, error)
      && add_overlays (&topic, options, context, error))
    plots = make_plots (&topic, options, parts, context, error);
  if (plots)
    bytes = draw (parts->canvas ? &scene : NULL, plots, options, error);
  if (!bytes || !bt_deliver (options->filename, bytes, error))
    return FALSE;
  print_summary (options->filename, parts, plots->len);
  return TRUE;
}

static gboolean
run_render (const BtSubcommand *command, int argc, char **argv, GError **error)
{
  BtRequest request = bt_request_init ();
  g_auto (BtInput) input = BT_INPUT_INIT;
  g_auto (Options) options = { .format = -1, .job = -1, .parameter = NAN };
  const BtFlagGroup groups[] = {
    { N_ ("Figure:"), figure_flags, &options },
    { N_ ("Job:"), job_flags, &options },
    { NULL, bt_accuracy_flags, &request },
    { NULL, bt_method_flags, &request },
    { NULL, bt_thread_flags, &request },
    { N_ ("For the job offset:"), bt_offset_flags, &request },
    { N_ ("For the job circle, in place of an input:"), bt_circle_flags, &request },
    { N_ ("Input, a file or - for standard input:"), bt_input_flags, &input },
    { 0 },
  };
  g_autoptr (GPtrArray) operands = bt_flags_parse (
      command, groups, _ ("The help of each job lists its methods.\n"), argc, argv, error);
  g_autoptr (BtDocument) read = NULL;
  g_autoptr (BtDocument) document = NULL;
  BtContext context;
  Parts parts;

  if (!operands || !settle_output (&options, error) || !choose_parts (&options, &parts, error)
      || !settle_constructions (&options, error) || !settle_job (&options, &request, error))
    return FALSE;
  if (!isnan (request.radius) && operands->len == 0)
    read = bt_request_circle (&request, error);
  else
    read = bt_input_read (&input, (char **) operands->pdata, error);
  if (!read || !go_to_step (&read, options.step, error))
    return FALSE;

  document = apply_options (read, &options, &request);
  context = bt_request_context (&request, document);
  context.keep_discarded = TRUE;
  return render (document, &options, &parts, &context, error);
}

const BtSubcommand bt_render_command = {
  "render",
  "INPUT -o FIGURE",
  N_ ("Draw curves, results and plots as PDF, SVG or PNG"),
  "render logo.svg --job arcs -t 0.02 --show canvas,error -o logo.pdf",
  run_render,
};
