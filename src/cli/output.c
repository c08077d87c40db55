/* Writes the output of a command. */
#include "cli/output.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

#include "io/batten.h"
#include "io/file.h"
#include "render/error-text.h"

/* Significant digits in the summary. */
#define ERROR_DIGITS 3
#define SIZE_DIGITS 6

#define FIELD(name) G_STRUCT_OFFSET (BtDestination, name)

static const char *const file_unit_names[] = { [BT_UNIT_MM] = "mm", [BT_UNIT_INCH] = "in", NULL };

const BtFlag bt_output_flags[] = {
  { "output", 'o', BT_FLAG_TEXT, FIELD (filename), "FILE",
    N_ ("Write a file: .svg, .dxf, .gcode, .nc, .ngc, .json or .batten (curve JSON on standard "
        "output)") },
  { "format", 0, BT_FLAG_TEXT, FIELD (format_name), "FORMAT",
    N_ ("The format, whatever the ending: svg, dxf, gcode, json or batten") },
  { "output-unit", 0, BT_FLAG_CHOICE, FIELD (options.unit), NULL,
    N_ ("The unit of a DXF or G-code file (mm)"), file_unit_names },
  { 0 },
};

const BtFlag bt_dxf_flags[] = {
  { "dxf-version", 0, BT_FLAG_CHOICE, FIELD (options.dxf_version), NULL,
    N_ ("R12 has only lines and arcs (r2000)"), bt_dxf_version_names },
  { "dxf-curves", 0, BT_FLAG_CHOICE, FIELD (options.dxf_curves), NULL,
    N_ ("Write curves as cubic splines, as arcs, or as exact NURBS (splines)"),
    bt_dxf_curves_names },
  { 0 },
};

const BtFlag bt_gcode_flags[] = {
  { "machine", 0, BT_FLAG_CHOICE, FIELD (options.machine), NULL,
    N_ ("A router also moves in Z (laser)"), bt_machine_names },
  { "feed", 0, BT_FLAG_POSITIVE_LENGTH, FIELD (options.feed), "LENGTH",
    N_ ("The cutting speed, per minute (600)") },
  { "cuts", 0, BT_FLAG_COUNT, FIELD (options.cuts), "N",
    N_ ("Passes over each path; a router goes deeper each time (1)") },
  { "direction", 0, BT_FLAG_CHOICE, FIELD (options.direction), NULL,
    N_ ("Of closed paths; climb is clockwise round outlines and anticlockwise in holes (keep)"),
    bt_direction_names },
  { "origin", 0, BT_FLAG_CHOICE, FIELD (options.origin), NULL,
    N_ ("The point that becomes X0 Y0 (drawing)"), bt_origin_names },
  { "shift-x", 0, BT_FLAG_LENGTH, FIELD (options.shift.x), "LENGTH",
    N_ ("Then add this to X (0)") },
  { "shift-y", 0, BT_FLAG_LENGTH, FIELD (options.shift.y), "LENGTH",
    N_ ("Then add this to Y (0)") },
  { "power", 0, BT_FLAG_NUMBER, FIELD (options.power), "S",
    N_ ("Laser: the power, as an S word (1000)") },
  { "dynamic-power", 0, BT_FLAG_SWITCH, FIELD (options.dynamic_power), NULL,
    N_ ("Laser: M4 in place of M3, so that grbl dims the beam as it slows down") },
  { "spindle", 0, BT_FLAG_POSITIVE_NUMBER, FIELD (options.spindle_speed), "RPM",
    N_ ("Router: the spindle speed (10000)") },
  { "spin-up", 0, BT_FLAG_NUMBER, FIELD (options.spin_up), "SECONDS",
    N_ ("Router: the wait for the spindle (2)") },
  { "depth", 0, BT_FLAG_POSITIVE_LENGTH, FIELD (options.depth), "LENGTH",
    N_ ("Router: the full depth below Z0 (1)") },
  { "safe-height", 0, BT_FLAG_POSITIVE_LENGTH, FIELD (options.safe_height), "LENGTH",
    N_ ("Router: the height of rapid moves above Z0 (5)") },
  { "plunge-feed", 0, BT_FLAG_POSITIVE_LENGTH, FIELD (options.plunge_feed), "LENGTH",
    N_ ("Router: the speed downward, per minute (150)") },
  { 0 },
};

BtDestination
bt_destination_init (void)
{
  return (BtDestination){ .options = bt_write_options_default () };
}

static gboolean
is_standard_output (const char *filename)
{
  return !filename || g_str_equal (filename, "-");
}

static gboolean
is_writable (const BtFormat *format)
{
  return format && (format->writer || format == bt_format_native ());
}

static gboolean
refuse_format (const char *wanted, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);
  g_autofree char *name = g_filename_display_name (wanted);

  for (const BtFormat *const *format = bt_formats (); *format; format++)
    if (is_writable (*format))
      g_string_append_printf (known, "%s%s", known->len ? ", " : "", (*format)->name);
  return bt_usage_error (error, _ ("“%s” names no format that Batten writes; those are: %s"), name,
                         known->str);
}

/* Whoever gives a depth for a laser has forgotten the machine, and would get a job without Z. */
static gboolean
check_machine (const BtWriteOptions *options, GError **error)
{
  BtWriteOptions usual = bt_write_options_default ();

  if (options->machine == BT_MACHINE_ROUTER)
    return (options->power == usual.power && !options->dynamic_power)
           || bt_usage_error (error, _ ("--power and --dynamic-power are for a laser"));
  return (options->depth == usual.depth && options->safe_height == usual.safe_height
          && options->spindle_speed == usual.spindle_speed && options->spin_up == usual.spin_up
          && options->plunge_feed == usual.plunge_feed)
         || bt_usage_error (error, _ ("The options of a router need --machine router"));
}

static gboolean
is_changed (const BtDestination *destination, const BtFlag *flag)
{
  BtDestination usual = bt_destination_init ();

  if (flag->kind == BT_FLAG_SWITCH || flag->kind == BT_FLAG_COUNT || flag->kind == BT_FLAG_CHOICE)
    return G_STRUCT_MEMBER (int, destination, flag->offset)
           != G_STRUCT_MEMBER (int, &usual, flag->offset);
  return G_STRUCT_MEMBER (double, destination, flag->offset)
         != G_STRUCT_MEMBER (double, &usual, flag->offset);
}

static gboolean
is_format (const BtDestination *destination, const char *name)
{
  return g_str_equal (destination->format->name, name);
}

/* An option that the format would ignore means that the wrong file is about to be written. */
static gboolean
check_unused (const BtDestination *destination, const BtFlag *flags, GError **error)
{
  for (const BtFlag *flag = flags; flag->name; flag++)
    if (flag->kind != BT_FLAG_TEXT && is_changed (destination, flag))
      return bt_usage_error (error, _ ("--%s does nothing in the format %s"), flag->name,
                             destination->format->name);
  return TRUE;
}

static gboolean
check_format_options (const BtDestination *destination, GError **error)
{
  gboolean is_dxf = is_format (destination, "dxf"), is_gcode = is_format (destination, "gcode");

  return (is_dxf || check_unused (destination, bt_dxf_flags, error))
         && (is_gcode || check_unused (destination, bt_gcode_flags, error))
         && (is_dxf || is_gcode || check_unused (destination, bt_output_flags, error));
}

gboolean
bt_destination_settle (BtDestination *destination, GError **error)
{
  const char *name = destination->format_name;

  if (!name && is_standard_output (destination->filename))
    name = "json";
  destination->format =
      name ? bt_format_named (name) : bt_format_of_filename (destination->filename);
  if (!is_writable (destination->format))
    return refuse_format (name ? name : destination->filename, error);
  return bt_write_options_check (&destination->options, error)
         && check_format_options (destination, error)
         && check_machine (&destination->options, error);
}

gboolean
bt_deliver (const char *filename, GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autoptr (GFile) file = is_standard_output (filename) ? NULL : g_file_new_for_path (filename);

  if (file)
    return bt_file_save (file, bytes, NULL, error);
  if (fwrite (data, 1, size, stdout) == size && fflush (stdout) == 0)
    return TRUE;
  g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("Can’t write to standard output: %s"),
               g_strerror (errno));
  return FALSE;
}

static void
print_summary (const char *filename, const BtExport *export)
{
  g_autofree char *name = g_filename_display_name (filename);
  g_autofree char *paths =
      g_strdup_printf (ngettext ("%d path", "%d paths", export->n_paths), export->n_paths);
  g_autofree char *pieces =
      g_strdup_printf (ngettext ("%d piece", "%d pieces", export->pieces), export->pieces);
  g_autofree char *error =
      bt_length_format (bt_error_round_up (export->error), BT_UNIT_MM, ERROR_DIGITS);
  BtVec size = export->n_paths ? bt_box_size (export->bounds) : bt_vec (0, 0);

  /* Translators: a file's name, "3 paths", "14 pieces", its size and its error. */
  printf (_ ("%s: %s, %s, %.*g × %.*g mm, error %s\n"), name, paths, pieces, SIZE_DIGITS, size.x,
          SIZE_DIGITS, size.y, error);
}

static gboolean
save_document (const char *filename, const BtDocument *document, GError **error)
{
  g_autoptr (GBytes) bytes = bt_batten_write (document);
  g_autofree char *name = is_standard_output (filename) ? NULL : g_filename_display_name (filename);

  if (!bt_deliver (filename, bytes, error))
    return FALSE;
  if (name)
    printf (ngettext ("%s: a drawing of %d shape\n", "%s: a drawing of %d shapes\n",
                      document->n_shapes),
            name, document->n_shapes);
  return TRUE;
}

gboolean
bt_destination_write (const BtDestination *destination, const BtDocument *document,
                      const BtSubject *subject, const BtContext *context, GError **error)
{
  g_autoptr (BtExport) export = NULL;
  g_autoptr (GBytes) content = NULL;

  if (!destination->format->writer)
    return save_document (destination->filename, document, error);
  export =
      bt_export (document, subject, destination->format, &destination->options, context, error);
  if (!export)
    return FALSE;
  content = bt_export_content (export, destination->filename);
  if (!bt_deliver (destination->filename, content, error))
    return FALSE;
  if (export->n_paths == 0 && subject->n_analyses > 0)
    fprintf (stderr, "batten-cli: %s\n", _ ("Nothing is left: the result is empty"));
  if (!is_standard_output (destination->filename))
    print_summary (destination->filename, export);
  return TRUE;
}
