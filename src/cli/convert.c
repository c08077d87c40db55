/* The command convert, which writes its input in another format. */
#include <glib/gi18n.h>

#include "cli/input.h"
#include "cli/output.h"
#include "cli/request.h"
#include "io/write/writer.h"

/* The share of the tolerance for fitting a point list, if the file then needs some too. */
#define POINT_FIT_SHARE 0.75

static const BtFlag convert_flags[] = {
  { "tolerance", 't', BT_FLAG_POSITIVE_LENGTH, G_STRUCT_OFFSET (BtWriteOptions, tolerance),
    "LENGTH",
    N_ ("How far the output may be from the input, where its format can’t be exact (0.01)") },
  { 0 },
};

/* Without --fit-tolerance the points are the input, and their fit comes out of the tolerance. */
static BtDocument *
read_sharing_tolerance (BtInput *input, char *const *operands, BtDestination *destination,
                        GError **error)
{
  const BtWriter *writer = destination->format->writer;
  gboolean shares = isnan (input->options.tolerance), is_exact = !writer || !writer->reserve;
  double *tolerance = &destination->options.tolerance;
  BtDocument *document;

  if (shares)
    input->options.tolerance = is_exact ? *tolerance : POINT_FIT_SHARE * *tolerance;
  document = bt_input_read (input, operands, error);
  if (shares && !is_exact && input->format == bt_format_named ("points"))
    *tolerance -= input->options.tolerance;
  return document;
}

static gboolean
export_shapes (const BtDocument *document, const BtRequest *request,
               const BtDestination *destination, GError **error)
{
  g_autoptr (GArray) shapes = bt_input_shapes (document);
  BtSubject subject = { shapes->len, (const BtId *) shapes->data };
  BtContext context = bt_request_context (request, document);

  return bt_destination_write (destination, document, &subject, &context, error);
}

static gboolean
run_convert (const BtSubcommand *command, int argc, char **argv, GError **error)
{
  BtRequest request = bt_request_init ();
  g_auto (BtInput) input = BT_INPUT_INIT;
  BtDestination destination = bt_destination_init ();
  const BtFlagGroup groups[] = {
    { N_ ("Options:"), convert_flags, &destination.options },
    { NULL, bt_thread_flags, &request },
    { N_ ("Input, a file or - for standard input:"), bt_input_flags, &input },
    { N_ ("Output:"), bt_output_flags, &destination },
    { N_ ("DXF:"), bt_dxf_flags, &destination },
    { N_ ("G-code:"), bt_gcode_flags, &destination },
    { 0 },
  };
  g_autoptr (GPtrArray) operands = NULL;
  g_autoptr (BtDocument) document = NULL;

  input.options.tolerance = NAN;
  operands = bt_flags_parse (command, groups, NULL, argc, argv, error);
  if (!operands || !bt_destination_settle (&destination, error))
    return FALSE;
  document = read_sharing_tolerance (&input, (char **) operands->pdata, &destination, error);
  return document && export_shapes (document, &request, &destination, error);
}

const BtSubcommand bt_convert_command = {
  "convert",
  "INPUT",
  N_ ("Write curves in another format"),
  "convert part.svg -o part.dxf --dxf-version r12",
  run_convert,
};
