/* The commands offset, arcs, quads and circle, which differ only in their flags. Each attaches one
 * analysis to its input, as the editor would, and exports the result. */
#include <glib/gi18n.h>

#include "cli/input.h"
#include "cli/output.h"
#include "cli/request.h"
#include "doc/edit.h"

static const BtFlag no_flags[] = { { 0 } };

static gboolean
export_result (const BtDocument *input, const BtRequest *request, const BtDestination *destination,
               GError **error)
{
  g_autoptr (GArray) shapes = bt_input_shapes (input);
  BtAnalysis analysis = { .settings = request->settings,
                          .n_shapes = shapes->len,
                          .shapes = (const BtId *) shapes->data,
                          .show = BT_SHOW_RESULT | BT_SHOW_JOINTS };
  g_autoptr (BtDocument) document = bt_edit_add_analysis (input, &analysis);
  BtContext context = bt_request_context (request, input);

  /* An empty input has an empty result, but a drawing can't have an analysis of nothing. */
  return bt_destination_write (
      destination, shapes->len || destination->format->writer ? document : input,
      &(BtSubject){ .n_analyses = 1, .analyses = &input->next_id }, &context, error);
}

static BtDocument *
make_circle (const BtRequest *request, const GPtrArray *operands, GError **error)
{
  if (!operands->len)
    return bt_request_circle (request, error);
  bt_usage_error (error, _ ("This command takes no input: give --radius and --angle"));
  return NULL;
}

static gboolean
run_job (const BtSubcommand *command, int argc, char **argv, GError **error)
{
  BtJob job = bt_name_index (bt_job_names, command->name);
  gboolean is_circle = job == BT_JOB_CIRCLE;
  BtRequest request = bt_request_init ();
  g_auto (BtInput) input = BT_INPUT_INIT;
  BtDestination destination = bt_destination_init ();
  const BtFlagGroup groups[] = {
    { N_ ("Options:"), is_circle ? bt_circle_flags : no_flags, &request },
    { NULL, job == BT_JOB_OFFSET ? bt_offset_flags : no_flags, &request },
    { NULL, bt_accuracy_flags, &request },
    { NULL, bt_method_flags, &request },
    { NULL, bt_thread_flags, &request },
    { is_circle ? NULL : N_ ("Input, a file or - for standard input:"),
      is_circle ? no_flags : bt_input_flags, &input },
    { N_ ("Output:"), bt_output_flags, &destination },
    { N_ ("DXF:"), bt_dxf_flags, &destination },
    { N_ ("G-code:"), bt_gcode_flags, &destination },
    { 0 },
  };
  g_autofree char *methods = bt_describe_methods (job);
  g_autoptr (GPtrArray) operands = bt_flags_parse (command, groups, methods, argc, argv, error);
  g_autoptr (BtDocument) document = NULL;

  if (!operands || !bt_request_settle (&request, job, error)
      || !bt_destination_settle (&destination, error))
    return FALSE;
  document = is_circle ? make_circle (&request, operands, error)
                       : bt_input_read (&input, (char **) operands->pdata, error);
  return document && export_result (document, &request, &destination, error);
}

const BtSubcommand bt_offset_command = {
  "offset",
  "INPUT -d DISTANCE -t TOLERANCE",
  N_ ("Offset curves, outward or to the left"),
  "offset part.dxf -d 0.1 -t 0.01 -o part.gcode",
  run_job,
};

const BtSubcommand bt_arcs_command = {
  "arcs",
  "INPUT -t TOLERANCE",
  N_ ("Turn curves into lines and circular arcs"),
  "arcs logo.svg -t 0.02 -o logo.dxf",
  run_job,
};

const BtSubcommand bt_quads_command = {
  "quads",
  "INPUT -t TOLERANCE",
  N_ ("Turn curves into quadratic splines"),
  "quads --text S --size 1000 -t 0.5 -o s.svg",
  run_job,
};

const BtSubcommand bt_circle_command = {
  "circle",
  "--radius R --angle DEGREES -t TOLERANCE",
  N_ ("Approximate a circle or an arc by polynomials"),
  "circle --radius 1 --angle 90 -t 1e-6 -m ln --degree 4",
  run_job,
};
