/* Reads the input of a command. */
#include "cli/input.h"

#include <gio/gunixinputstream.h>
#include <glib/gi18n.h>
#include <stdio.h>
#include <unistd.h>

#include "doc/edit.h"
#include "geom/limits.h"
#include "io/file.h"
#include "io/read/lettering.h"
#include "io/read/path-data.h"

/* The em, in millimetres. */
#define DEFAULT_TEXT_SIZE 100

#define FIELD(name) G_STRUCT_OFFSET (BtInput, name)

const BtFlag bt_input_flags[] = {
  { "path", 0, BT_FLAG_TEXT, FIELD (path_data), "DATA",
    N_ ("SVG path data in place of a file, taken as it is: no unit, no flip") },
  { "text", 0, BT_FLAG_TEXT, FIELD (text), "TEXT",
    N_ ("The outlines of a text in place of a file") },
  { "font", 0, BT_FLAG_TEXT, FIELD (font), "FONT",
    N_ ("For --text: an installed font like “DejaVu Sans Bold”, or a font file") },
  { "size", 0, BT_FLAG_POSITIVE_LENGTH, FIELD (size), "LENGTH", N_ ("For --text: the em (100)") },
  { "dpi", 0, BT_FLAG_POSITIVE_NUMBER, FIELD (options.dpi), "NUMBER",
    N_ ("SVG: pixels per inch (by the program that wrote the file)") },
  { "unit", 0, BT_FLAG_TEXT, FIELD (unit), "UNIT",
    N_ ("The unit of the file’s numbers, whatever it says: mm, cm, m, in, pt, px or a length") },
  { "chain", 0, BT_FLAG_SWITCH, FIELD (options.chain), NULL,
    N_ ("SVG: join loose strokes into outlines, as for DXF") },
  { "gap", 0, BT_FLAG_LENGTH, FIELD (options.gap), "LENGTH",
    N_ ("DXF and --chain: join ends that are this close (0.01)") },
  { "layer", 0, BT_FLAG_LIST, FIELD (layers), "NAME",
    N_ ("DXF: read only this layer; may be repeated") },
  { "fit", 0, BT_FLAG_CHOICE, FIELD (options.fit), NULL,
    N_ ("Point lists: the curve through the points (spline)"), bt_point_fit_names },
  { "fit-tolerance", 0, BT_FLAG_POSITIVE_LENGTH, FIELD (options.tolerance), "LENGTH",
    N_ ("Point lists: how far that curve may pass from a point (0.01)") },
  { 0 },
};

void
bt_input_clear (BtInput *input)
{
  g_clear_pointer (&input->layers, g_ptr_array_unref);
}

static BtDocument *
document_of (const BtShape *shape)
{
  g_autoptr (BtDocument) empty = bt_document_new (NULL);

  return bt_edit_add_shape (empty, shape);
}

static BtDocument *
read_path_data (const char *data, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (data, -1);
  g_autoptr (GPtrArray) paths = bt_path_data_parse (valid, error);

  if (paths && paths->len)
    return document_of (
        &(BtShape){ .name = _ ("Path"), .n_paths = paths->len, .paths = (BtPath **) paths->pdata });
  if (paths)
    bt_fail (error, BT_ERROR_INVALID, _ ("The data draws nothing"));
  g_prefix_error (error, "--path: ");
  return NULL;
}

static BtDocument *
read_text (const BtInput *input, GError **error)
{
  g_autofree char *text = g_utf8_validate (input->text, -1, NULL)
                              ? g_strdup (input->text)
                              : g_locale_to_utf8 (input->text, -1, NULL, NULL, error);
  double size = input->size > 0 ? input->size : DEFAULT_TEXT_SIZE;
  g_autoptr (BtShape) shape = text ? bt_lettering_new (text, input->font, size, error) : NULL;

  return shape ? document_of (shape) : NULL;
}

static gboolean
parse_unit (const char *text, double *millimetres, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree char *one = g_strconcat ("1", valid, NULL);
  const char *length = strspn (valid, "+-*/.,0123456789") > 0 ? valid : one;

  return (bt_length_parse (length, BT_UNIT_MM, millimetres, NULL) && *millimetres > 0)
         || bt_usage_error (error, _ ("--unit: “%s” is neither a unit nor a length above 0"),
                            valid);
}

static gboolean
complete_options (BtInput *input, GError **error)
{
  if (input->layers)
    input->options.layers = (const char *const *) input->layers->pdata;
  if (input->options.gap < 0)
    return bt_usage_error (error, _ ("--gap can’t be negative"));
  return !input->unit || parse_unit (input->unit, &input->options.unit, error);
}

static GBytes *
load (const char *filename, const char *name, GError **error)
{
  g_autoptr (GInputStream) stream = NULL;
  g_autoptr (GFile) file = NULL;

  if (g_str_equal (filename, "-"))
    {
      stream = g_unix_input_stream_new (STDIN_FILENO, FALSE);
      return bt_stream_load (stream, name, NULL, error);
    }
  file = g_file_new_for_path (filename);
  return bt_file_load (file, NULL, error);
}

static void
print_report (const char *name, const BtReadReport *report)
{
  g_auto (GStrv) sentences = bt_read_report_describe (report);

  for (int i = 0; sentences[i]; i++)
    fprintf (stderr, "%s: %s\n", name, sentences[i]);
}

/* To read every layer where one was asked for would cut what shouldn't be. */
static gboolean
check_layers (const BtInput *input, GError **error)
{
  return !input->layers || input->format == bt_format_named ("dxf")
         || bt_usage_error (error, _ ("--layer goes with a DXF file"));
}

static BtDocument *
read_file (BtInput *input, const char *filename, GError **error)
{
  g_autofree char *name = g_str_equal (filename, "-") ? g_strdup (_ ("standard input"))
                                                      : g_filename_display_name (filename);
  g_autoptr (GBytes) bytes = load (filename, name, error);
  g_auto (BtReadReport) report = { 0 };
  g_autoptr (BtDocument) document =
      bytes ? bt_read_bytes (bytes, name, &input->options, &report, &input->format, error) : NULL;

  if (!document || !check_layers (input, error))
    return NULL;
  if (report.scale_source != BT_SCALE_NATIVE)
    print_report (name, &report);
  else if (input->unit || input->options.dpi > 0)
    fprintf (stderr, _ ("%s: This format is always in millimetres, so it isn’t scaled.\n"), name);
  if (report.scale_source != BT_SCALE_NATIVE && input->options.dpi > 0 && report.dpi == 0)
    fprintf (stderr, _ ("%s: The size doesn’t depend on pixels, so --dpi has no effect.\n"), name);
  return g_steal_pointer (&document);
}

static gboolean
check_sources (const BtInput *input, char *const *operands, GError **error)
{
  int n_inputs = g_strv_length ((char **) operands) + !!input->path_data + !!input->text;

  if (n_inputs == 0)
    return bt_usage_error (error, _ ("There is no input: give a file, -, --path or --text"));
  if (n_inputs > 1)
    return bt_usage_error (error, _ ("There is more than one input"));
  if (!input->text && (input->font || input->size > 0))
    return bt_usage_error (error, _ ("--font and --size go with --text"));
  if (!operands[0] && (input->unit || input->options.dpi > 0))
    return bt_usage_error (error, _ ("--unit and --dpi go with a file"));
  return operands[0] || check_layers (input, error);
}

BtDocument *
bt_input_read (BtInput *input, char *const *operands, GError **error)
{
  if (!check_sources (input, operands, error) || !complete_options (input, error))
    return NULL;
  if (input->path_data)
    return read_path_data (input->path_data, error);
  if (input->text)
    return read_text (input, error);
  return read_file (input, operands[0], error);
}

GArray *
bt_input_shapes (const BtDocument *document)
{
  GArray *ids = g_array_new (FALSE, FALSE, sizeof (BtId));
  int n_hidden;

  for (int i = 0; i < document->n_shapes; i++)
    if (!document->shapes[i]->hidden)
      g_array_append_val (ids, document->shapes[i]->id);
  n_hidden = document->n_shapes - ids->len;
  if (n_hidden > 0)
    fprintf (stderr,
             ngettext ("batten-cli: Left out %d hidden shape.\n",
                       "batten-cli: Left out %d hidden shapes.\n", n_hidden),
             n_hidden);
  return ids;
}
