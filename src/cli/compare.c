/* The command compare: every method of a job on one input, as a table. */
#include <glib/gi18n.h>

#include "cli/input.h"
#include "cli/output.h"
#include "cli/request.h"
#include "doc/sources.h"
#include "io/json-writer.h"
#include "render/plot/figure.h"
#include "render/plot/table.h"

typedef enum
{
  TABLE_TEXT,
  TABLE_CSV,
  TABLE_JSON,
} TableFormat;

static const char *const format_names[] = { "text", "csv", "json", NULL };

typedef struct
{
  const char *filename;
  int format; /* -1 until it is given */
} Output;

static const BtFlag output_flags[] = {
  { "output", 'o', BT_FLAG_TEXT, G_STRUCT_OFFSET (Output, filename), "FILE",
    N_ ("Write the table to this file, as CSV or JSON if its name ends so") },
  { "format", 0, BT_FLAG_CHOICE, G_STRUCT_OFFSET (Output, format), NULL,
    N_ ("The form of the table (text)"), format_names },
  { 0 },
};

static TableFormat
format_of (const Output *output)
{
  if (output->format >= 0)
    return output->format;
  return output->filename ? MAX (bt_ending_index (format_names, output->filename), TABLE_TEXT)
                          : TABLE_TEXT;
}

static void
put_trial (BtJsonWriter *json, const BtTrial *trial)
{
  bt_json_open_object (json, NULL, BT_JSON_INLINE);
  bt_json_put_string (json, "method", trial->settings.method->name);
  if (trial->refusal)
    bt_json_put_string (json, "refusal", trial->refusal);
  else
    {
      bt_json_put_integer (json, "pieces", trial->pieces);
      bt_json_put_number (json, "degree", trial->degree > 0 ? trial->degree : (double) NAN);
      bt_json_put_integer (json, "control_points", trial->control_points);
      bt_json_put_integer (json, "numbers", trial->numbers);
      bt_json_put_string (json, "continuity", bt_trial_continuity (trial));
      bt_json_put_number (json, "error", trial->error);
      bt_json_put_number (json, "bound", trial->bound);
      bt_json_put_number (json, "seconds", trial->seconds);
    }
  bt_json_close_object (json);
}

static char *
table_to_json (const GArray *trials, const BtSettings *settings)
{
  BtJsonWriter json = { .text = g_string_new (NULL) };

  bt_json_open_object (&json, NULL, BT_JSON_BLOCK);
  bt_json_put_string (&json, "job", bt_job_names[settings->method->job]);
  bt_json_put_number (&json, "tolerance", settings->pieces ? (double) NAN : settings->tolerance);
  if (settings->method->job == BT_JOB_OFFSET)
    bt_json_put_number (&json, "distance", settings->distance);
  bt_json_open_array (&json, "methods", BT_JSON_BLOCK);
  for (guint i = 0; i < trials->len; i++)
    put_trial (&json, &g_array_index (trials, BtTrial, i));
  bt_json_close_array (&json);
  bt_json_close_object (&json);
  return g_string_free (json.text, FALSE);
}

/* A table in which every method refuses is a failure. */
static gboolean
check_trials (const GArray *trials, GError **error)
{
  for (guint i = 0; i < trials->len; i++)
    if (!g_array_index (trials, BtTrial, i).refusal)
      return TRUE;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_FAILED,
                       g_array_index (trials, BtTrial, 0).refusal);
  return FALSE;
}

static gboolean
write_table (const BtDocument *document, const BtRequest *request, const Output *output,
             GError **error)
{
  g_autoptr (GArray) shapes = bt_input_shapes (document);
  BtAnalysis analysis = { .n_shapes = shapes->len, .shapes = (const BtId *) shapes->data };
  g_autoptr (GArray) sources = bt_analysis_sources (document, &analysis);
  BtContext context = bt_request_context (request, document);
  g_autoptr (GArray) trials = bt_compare (sources, &request->settings, &context);
  g_autoptr (GBytes) bytes = NULL;
  char *text;

  if (!check_trials (trials, error))
    return FALSE;
  if (format_of (output) == TABLE_JSON)
    text = table_to_json (trials, &request->settings);
  else if (format_of (output) == TABLE_CSV)
    text = bt_table_to_csv (trials);
  else
    text = bt_table_to_text (trials, BT_UNIT_MM);
  bytes = g_bytes_new_take (text, strlen (text));
  if (!bt_deliver (output->filename, bytes, error))
    return FALSE;
  if (output->filename && !g_str_equal (output->filename, "-"))
    {
      g_autofree char *name = g_filename_display_name (output->filename);

      printf (ngettext ("%s: %u method\n", "%s: %u methods\n", trials->len), name, trials->len);
    }
  return TRUE;
}

/* --degree alone is meant for the first method that has a choice of them. */
static void
aim_degree (BtRequest *request, BtJob job)
{
  for (const BtMethod *const *method = bt_methods (); *method; method++)
    if (!request->method && request->settings.degree && (*method)->job == job
        && (*method)->degrees.most > 0)
      request->method = (*method)->name;
}

static gboolean
run_compare (const BtSubcommand *command, int argc, char **argv, GError **error)
{
  static const BtFlag method_flags[] = {
    { "method", 'm', BT_FLAG_TEXT, G_STRUCT_OFFSET (BtRequest, method), "METHOD",
      N_ ("The method that --degree is for (the first that has a choice)") },
    { 0 },
  };
  BtRequest request = bt_request_init ();
  g_auto (BtInput) input = BT_INPUT_INIT;
  Output output = { NULL, -1 };
  const BtFlagGroup groups[] = {
    { N_ ("Options:"), bt_accuracy_flags, &request },
    { NULL, method_flags, &request },
    { NULL, bt_thread_flags, &request },
    { N_ ("For the job offset:"), bt_offset_flags, &request },
    { N_ ("For the job circle, in place of an input:"), bt_circle_flags, &request },
    { N_ ("Input, a file or - for standard input:"), bt_input_flags, &input },
    { N_ ("Output:"), output_flags, &output },
    { 0 },
  };
  g_autoptr (GPtrArray) operands = bt_flags_parse (command, groups, NULL, argc, argv, error);
  g_autoptr (BtDocument) document = NULL;
  int job;

  if (!operands)
    return FALSE;
  job = operands->len > 0 ? bt_name_index (bt_job_names, g_ptr_array_index (operands, 0)) : -1;
  if (job < 0)
    return bt_usage_error (error, _ ("Name the job first: offset, arcs, quads or circle"));
  aim_degree (&request, job);
  if (!bt_request_settle (&request, job, error))
    return FALSE;

  if (job == BT_JOB_CIRCLE && operands->len == 1 && !input.path_data && !input.text)
    document = bt_request_circle (&request, error);
  else
    document = bt_input_read (&input, (char **) operands->pdata + 1, error);
  return document && write_table (document, &request, &output, error);
}

const BtSubcommand bt_compare_command = {
  "compare",
  "JOB INPUT -t TOLERANCE",
  N_ ("Run every method of a job, and print a table"),
  "compare offset letter.svg -d 2 -t 0.01 --format csv",
  run_compare,
};
