/* The table of formats, and the choice of a reader. */
#include "io/format.h"

#include <glib/gi18n.h>

#include "geom/limits.h"
#include "io/batten.h"
#include "io/curve-json.h"
#include "io/file.h"
#include "io/write/dxf.h"
#include "io/write/gcode.h"
#include "io/write/svg.h"

#define ENDINGS(...) ((const char *const[]){ __VA_ARGS__, NULL })

static const BtFormat batten = {
  .name = "batten",
  .title = N_ ("Batten drawing"),
  .endings = ENDINGS ("batten"),
  .mime_type = "application/x-batten",
  .read = bt_read_batten,
  .looks_like = bt_looks_like_batten,
};

static const BtFormat svg = {
  .name = "svg",
  .title = N_ ("SVG"),
  .endings = ENDINGS ("svg", "svgz"),
  .mime_type = "image/svg+xml",
  .read = bt_read_svg,
  .looks_like = bt_looks_like_svg,
  .writer = &bt_svg_writer,
};

static const BtFormat dxf = {
  .name = "dxf",
  .title = N_ ("DXF"),
  .endings = ENDINGS ("dxf"),
  .mime_type = "image/vnd.dxf",
  .read = bt_read_dxf,
  .looks_like = bt_looks_like_dxf,
  .writer = &bt_dxf_writer,
};

static const BtFormat gcode = {
  .name = "gcode",
  .title = N_ ("G-code"),
  .endings = ENDINGS ("gcode", "nc", "ngc"),
  .mime_type = "text/x.gcode",
  .writer = &bt_gcode_writer,
};

static const BtFormat curve_json = {
  .name = "json",
  .title = N_ ("Curve JSON"),
  .endings = ENDINGS ("json"),
  .mime_type = "application/json",
  .read = bt_read_curve_json,
  .looks_like = bt_looks_like_json,
  .writer = &bt_curve_json_writer,
};

static const BtFormat points = {
  .name = "points",
  .title = N_ ("Point list"),
  .endings = ENDINGS ("csv", "tsv", "txt", "dat", "xy", "pts"),
  .mime_type = "text/csv",
  .read = bt_read_points,
};

/* Content is tried in this order, so a document comes before other JSON. */
static const BtFormat *const formats[] = {
  &batten, &svg, &dxf, &gcode, &curve_json, &points, NULL
};

const BtFormat *const *
bt_formats (void)
{
  return formats;
}

const BtFormat *
bt_format_native (void)
{
  return &batten;
}

const BtFormat *
bt_format_named (const char *name)
{
  for (int i = 0; formats[i]; i++)
    if (g_str_equal (formats[i]->name, name))
      return formats[i];
  return NULL;
}

const BtFormat *
bt_format_of_filename (const char *filename)
{
  const char *dot = strrchr (filename, '.');

  for (int i = 0; dot && formats[i]; i++)
    for (const char *const *ending = formats[i]->endings; *ending; ending++)
      if (g_ascii_strcasecmp (dot + 1, *ending) == 0)
        return formats[i];
  return NULL;
}

static const BtFormat *
identify (GBytes *bytes, const char *name)
{
  for (int i = 0; formats[i]; i++)
    if (formats[i]->looks_like && formats[i]->looks_like (bytes))
      return formats[i];
  return bt_format_of_filename (name);
}

/* A point list is the one format that has no mark of its own. */
static BtDocument *
read_unknown (GBytes *bytes, const BtReadOptions *options, BtReadReport *report, GError **error)
{
  g_autoptr (GError) failure = NULL;
  BtDocument *document = points.read (bytes, options, report, &failure);

  if (g_error_matches (failure, BT_ERROR, BT_ERROR_INVALID))
    bt_fail (error, BT_ERROR_INVALID,
             _ ("This is no Batten drawing, SVG, DXF or curve JSON. As a point list: %s"),
             failure->message);
  else if (failure)
    g_propagate_error (error, g_steal_pointer (&failure));
  return document;
}

/* What people most often try to open instead. Illustrator's own files are PDF or PostScript. */
static const char *
name_foreign_format (GBytes *bytes)
{
  static const struct
  {
    const char *signature, *name;
  } foreign[] = {
    { "%PDF-", "PDF" },   { "%!PS", "PostScript" },   { "\xc5\xd0\xd3\xc6", "EPS" },
    { "\x89PNG", "PNG" }, { "\xff\xd8\xff", "JPEG" }, { "PK\3\4", "ZIP" },
  };
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  for (gsize i = 0; i < G_N_ELEMENTS (foreign); i++)
    if (size >= strlen (foreign[i].signature)
        && memcmp (data, foreign[i].signature, strlen (foreign[i].signature)) == 0)
      return foreign[i].name;
  return NULL;
}

static BtDocument *
read_as (const BtFormat *format, GBytes *bytes, const BtReadOptions *options, BtReadReport *report,
         GError **error)
{
  const char *foreign = name_foreign_format (bytes);

  if (g_bytes_get_size (bytes) == 0)
    bt_fail (error, BT_ERROR_INVALID, _ ("The file is empty"));
  else if (foreign)
    bt_fail (
        error, BT_ERROR_INVALID,
        _ ("Byte 1: the content is %s, which Batten doesn’t open; it takes curves as SVG or DXF"),
        foreign);
  else if (!format)
    return read_unknown (bytes, options, report, error);
  else if (!format->read)
    bt_fail (error, BT_ERROR_INVALID, _ ("Batten writes %s, but doesn’t open it"),
             _ (format->title));
  else
    return format->read (bytes, options, report, error);
  return NULL;
}

BtDocument *
bt_read_bytes (GBytes *bytes, const char *name, const BtReadOptions *options, BtReadReport *report,
               const BtFormat **format, GError **error)
{
  static const BtReadOptions defaults = BT_READ_OPTIONS_INIT;
  g_auto (BtReadReport) unwanted = { 0 };
  const BtFormat *found = identify (bytes, name);
  BtDocument *document =
      read_as (found, bytes, options ? options : &defaults, report ? report : &unwanted, error);

  if (format)
    *format = found ? found : &points;
  if (!document)
    g_prefix_error (error, "%s: ", name);
  return document;
}

BtDocument *
bt_read_file (GFile *file, const BtReadOptions *options, BtReadReport *report,
              const BtFormat **format, GError **error)
{
  g_autofree char *name = bt_file_display_name (file);
  g_autoptr (GBytes) bytes = bt_file_load (file, options ? options->cancellable : NULL, error);

  return bytes ? bt_read_bytes (bytes, name, options, report, format, error) : NULL;
}
