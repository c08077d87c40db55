/* Splits text and binary DXF into groups and records. */
#include "io/read/dxf-record.h"

#include <glib/gi18n.h>

#include "io/read/decode.h"
#include "io/read/intake.h"
#include "io/read/scan.h"

/* With its terminating zero. */
#define BINARY_SENTINEL "AutoCAD Binary DXF\r\n\x1a"

#define CODE_APPLICATION_BRACE 102
#define CODE_COMMENT 999
#define CODE_ESCAPE 255 /* R12's one-byte codes: a two-byte code follows */
#define MAX_CODE 1071

/* A vertex or a control point takes at most this many groups. */
#define MAX_GROUPS (6 * BT_MAX_SEGMENTS)

#define MAX_NUMBER_LENGTH 400 /* the largest double, written out */

typedef enum
{
  VALUE_STRING,
  VALUE_BYTE = 1,
  VALUE_INT16 = 2,
  VALUE_INT32 = 4,
  VALUE_INT64 = 8,
  VALUE_DOUBLE,
  VALUE_CHUNK,
} ValueType;

struct BtDxfStream
{
  GBytes *bytes;
  const char *start, *cursor, *end;
  gboolean binary, short_codes;
  int line;
  BtDxfGroup next_type;
  GArray *groups;
};

static ValueType
value_type (int code)
{
  static const struct
  {
    int first, last;
    ValueType type;
  } ranges[] = {
    { 10, 59, VALUE_DOUBLE },    { 60, 79, VALUE_INT16 },      { 90, 99, VALUE_INT32 },
    { 110, 149, VALUE_DOUBLE },  { 160, 169, VALUE_INT64 },    { 170, 179, VALUE_INT16 },
    { 210, 239, VALUE_DOUBLE },  { 270, 289, VALUE_INT16 },    { 290, 299, VALUE_BYTE },
    { 310, 319, VALUE_CHUNK },   { 370, 389, VALUE_INT16 },    { 400, 409, VALUE_INT16 },
    { 420, 429, VALUE_INT32 },   { 440, 459, VALUE_INT32 },    { 460, 469, VALUE_DOUBLE },
    { 1004, 1004, VALUE_CHUNK }, { 1010, 1059, VALUE_DOUBLE }, { 1060, 1070, VALUE_INT16 },
    { 1071, 1071, VALUE_INT32 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (ranges) && code >= ranges[i].first; i++)
    if (code <= ranges[i].last)
      return ranges[i].type;
  return VALUE_STRING;
}

static gboolean
bears_on_geometry (int code)
{
  return code < 80 || (code >= 210 && code <= 239);
}

gboolean
bt_dxf_stream_fail_at (const BtDxfStream *stream, int place, GError **error)
{
  if (!stream->binary)
    return bt_fail_at_line (error, place);
  g_prefix_error (error, _ ("Byte %d: "), place);
  return FALSE;
}

static int
current_place (const BtDxfStream *stream)
{
  return stream->binary ? (int) (stream->cursor - stream->start) : stream->line;
}

static gboolean
refuse_cut (const BtDxfStream *stream, GError **error)
{
  bt_malformed (error, _ ("the file is cut short"));
  return bt_dxf_stream_fail_at (stream, current_place (stream), error);
}

static gboolean
refuse_code (const BtDxfStream *stream, const char *found, GError **error)
{
  bt_malformed (error, _ ("a DXF group code was expected, not “%s”"), found);
  return bt_dxf_stream_fail_at (stream, current_place (stream), error);
}

/* Lines end in LF, CR and LF, or CR; or in two CRs and LF where line ends were converted twice. */
static gboolean
read_line (BtDxfStream *stream, BtDxfGroup *line)
{
  const char *start = stream->cursor, *stop = start;

  if (start == stream->end)
    return FALSE;
  while (stop < stream->end && *stop != '\n' && *stop != '\r')
    stop++;

  const char *feed = stop;

  while (feed < stream->end && feed < stop + 2 && *feed == '\r')
    feed++;
  stream->cursor = feed < stream->end && *feed == '\n' ? feed + 1 : stop + (stop < stream->end);

  while (start < stop && g_ascii_isspace (*start))
    start++;
  while (start < stop && (g_ascii_isspace (stop[-1]) || stop[-1] == '\x1a' || stop[-1] == '\0'))
    stop--;
  *line = (BtDxfGroup){ .text = start, .length = stop - start, .place = ++stream->line };
  return TRUE;
}

/* Programs that format by the locale write a decimal comma. */
static double
parse_number (const BtDxfGroup *line)
{
  char text[MAX_NUMBER_LENGTH + 1];
  const char *cursor = text;
  double number;

  if (line->length > MAX_NUMBER_LENGTH)
    return (double) NAN;
  for (int i = 0; i < line->length; i++)
    text[i] = line->text[i] == ',' ? '.' : line->text[i];
  text[line->length] = '\0';
  return bt_scan_number (&cursor, &number) && *cursor == '\0' ? number : (double) NAN;
}

static BtDxfGroup
end_of_data (const BtDxfStream *stream)
{
  return (BtDxfGroup){ .text = "", .place = current_place (stream) };
}

static gboolean
read_text_group (BtDxfStream *stream, BtDxfGroup *group, GError **error)
{
  BtDxfGroup line = { 0 };

  while (line.length == 0)
    if (!read_line (stream, &line))
      {
        *group = end_of_data (stream);
        return TRUE;
      }

  double code = parse_number (&line);

  if (!(code >= 0 && code <= MAX_CODE) || code != floor (code))
    {
      g_autofree char *found = bt_excerpt (line.text, line.length);

      return refuse_code (stream, found, error);
    }
  if (!read_line (stream, group))
    return refuse_cut (stream, error);
  group->code = code;
  group->number = code >= 10 && bears_on_geometry (code) ? parse_number (group) : (double) NAN;
  return TRUE;
}

/* Little-endian. */
static gboolean
read_bits (BtDxfStream *stream, int n_bytes, guint64 *bits)
{
  if (stream->end - stream->cursor < n_bytes)
    return FALSE;
  *bits = 0;
  for (int i = 0; i < n_bytes; i++)
    *bits |= (guint64) (guint8) *stream->cursor++ << (8 * i);
  return TRUE;
}

static gboolean
read_binary_value (BtDxfStream *stream, BtDxfGroup *group)
{
  ValueType type = value_type (group->code);
  gsize left = stream->end - stream->cursor;
  guint64 bits;

  if (type == VALUE_STRING || type == VALUE_CHUNK)
    {
      gsize length = type == VALUE_STRING || left == 0 ? strnlen (stream->cursor, left)
                                                       : (guint8) *stream->cursor;

      group->text = stream->cursor;
      group->length = length;
      stream->cursor += MIN (length + 1, left);
      return length < left;
    }
  if (!read_bits (stream, type == VALUE_DOUBLE ? (int) sizeof (double) : (int) type, &bits))
    return FALSE;
  if (type == VALUE_DOUBLE)
    memcpy (&group->number, &bits, sizeof (double));
  else
    group->number = type == VALUE_INT16 ? (gint16) bits : (gint32) bits;
  return TRUE;
}

static gboolean
read_binary_group (BtDxfStream *stream, BtDxfGroup *group, GError **error)
{
  guint64 code;

  *group = end_of_data (stream);
  if (stream->cursor == stream->end)
    return TRUE;
  if (!read_bits (stream, stream->short_codes ? 1 : 2, &code)
      || (stream->short_codes && code == CODE_ESCAPE && !read_bits (stream, 2, &code)))
    return refuse_cut (stream, error);
  if (code > MAX_CODE)
    {
      g_autofree char *found = g_strdup_printf ("%d", (int) code);

      return refuse_code (stream, found, error);
    }
  *group = (BtDxfGroup){ .code = code, .number = (double) NAN, .place = current_place (stream) };
  return read_binary_value (stream, group) || refuse_cut (stream, error);
}

gboolean
bt_dxf_stream_next (BtDxfStream *stream, BtDxfRecord *record, GError **error)
{
  gboolean in_braces = FALSE;

  *record = (BtDxfRecord){ .type = stream->next_type };
  g_array_set_size (stream->groups, 0);

  /* Whatever follows the end is not ours to judge. */
  for (BtDxfGroup *group = &stream->next_type; !bt_dxf_is (&record->type, "EOF");)
    {
      if (!(stream->binary ? read_binary_group : read_text_group) (stream, group, error))
        return FALSE;
      if (group->code == 0)
        break;
      if (group->code == CODE_APPLICATION_BRACE)
        in_braces = group->length > 0 && group->text[0] == '{';
      record->cut = stream->groups->len == MAX_GROUPS;
      if (!in_braces && !record->cut && bears_on_geometry (group->code))
        g_array_append_val (stream->groups, *group);
    }
  record->groups = (const BtDxfGroup *) stream->groups->data;
  record->n_groups = stream->groups->len;
  return TRUE;
}

static gboolean
starts_with (GBytes *bytes, const char *prefix, gsize length)
{
  return g_bytes_get_size (bytes) >= length
         && memcmp (g_bytes_get_data (bytes, NULL), prefix, length) == 0;
}

static gboolean
is_dwg (GBytes *bytes)
{
  return starts_with (bytes, "AC10", 4);
}

/* DWG counts, so that the reader can say what it is. */
gboolean
bt_looks_like_dxf (GBytes *bytes)
{
  g_autofree char *start = bt_decode_start (bytes);

  return starts_with (bytes, BINARY_SENTINEL, sizeof BINARY_SENTINEL) || is_dwg (bytes)
         || g_regex_match_simple ("^(999[ \\t]*\\R.*\\R\\s*)*0+\\s+SECTION", start, 0, 0);
}

/* An editor may have saved it as UTF-16. Other encodings only bear on names, which are decoded
 * one by one. */
static GBytes *
narrow (GBytes *bytes, GError **error)
{
  if (!bt_text_is_wide (bytes))
    return g_bytes_ref (bytes);

  char *text = bt_decode_text (bytes, NULL, error);

  return text ? g_bytes_new_take (text, strlen (text)) : NULL;
}

static void
find_start (BtDxfStream *stream)
{
  gsize size;

  stream->start = stream->cursor = g_bytes_get_data (stream->bytes, &size);
  stream->end = stream->start + size;
  stream->binary = starts_with (stream->bytes, BINARY_SENTINEL, sizeof BINARY_SENTINEL);
  if (stream->binary)
    {
      stream->cursor += sizeof BINARY_SENTINEL;

      /* The first code is 0 or 999, and in R12 a letter or the 999 follows its first byte. */
      stream->short_codes = stream->end - stream->cursor > 1 && stream->cursor[1] != 0
                            && stream->cursor[1] != CODE_COMMENT >> 8;
    }
  else if (starts_with (stream->bytes, BT_UTF8_MARK, strlen (BT_UTF8_MARK)))
    stream->cursor += strlen (BT_UTF8_MARK);
}

static gboolean
open_first_section (BtDxfStream *stream, GError **error)
{
  BtDxfRecord comments;

  if (is_dwg (stream->bytes))
    return bt_malformed (error,
                         _ ("This is a DWG file; save it as DXF in the program that made it"));
  if (!bt_dxf_stream_next (stream, &comments, error))
    return FALSE;
  if (bt_dxf_is (&stream->next_type, "SECTION"))
    return TRUE;
  bt_malformed (error, _ ("this is not a whole DXF file: it doesn’t start with a section"));
  return bt_dxf_stream_fail_at (stream, stream->next_type.place, error);
}

BtDxfStream *
bt_dxf_stream_new (GBytes *bytes, GError **error)
{
  g_autoptr (BtDxfStream) stream = g_new0 (BtDxfStream, 1);

  stream->groups = g_array_new (FALSE, FALSE, sizeof (BtDxfGroup));
  stream->bytes = narrow (bytes, error);
  if (!stream->bytes)
    return NULL;
  find_start (stream);
  return open_first_section (stream, error) ? g_steal_pointer (&stream) : NULL;
}

void
bt_dxf_stream_free (BtDxfStream *stream)
{
  g_bytes_unref (stream->bytes);
  g_array_unref (stream->groups);
  g_free (stream);
}

double
bt_dxf_stream_share (const BtDxfStream *stream)
{
  return (double) (stream->cursor - stream->start) / (double) (stream->end - stream->start);
}

gboolean
bt_dxf_is (const BtDxfGroup *group, const char *text)
{
  return group && group->text && (gsize) group->length == strlen (text)
         && g_ascii_strncasecmp (group->text, text, group->length) == 0;
}

const BtDxfGroup *
bt_dxf_find (const BtDxfRecord *record, int code)
{
  for (int i = 0; i < record->n_groups; i++)
    if (record->groups[i].code == code)
      return &record->groups[i];
  return NULL;
}

double
bt_dxf_number (const BtDxfRecord *record, int code, double fallback)
{
  const BtDxfGroup *group = bt_dxf_find (record, code);

  return group && isfinite (group->number) ? group->number : fallback;
}

int
bt_dxf_integer (const BtDxfRecord *record, int code, int fallback)
{
  double number = bt_dxf_number (record, code, fallback);

  return CLAMP (number, G_MININT, G_MAXINT);
}

BtVec
bt_dxf_point (const BtDxfRecord *record, int code)
{
  return bt_vec (bt_dxf_number (record, code, 0), bt_dxf_number (record, code + 10, 0));
}

gboolean
bt_dxf_check_numbers (const BtDxfStream *stream, const BtDxfRecord *record, GError **error)
{
  if (record->cut && !bt_extent_check ((BtExtent){ .segments = MAX_GROUPS }, error))
    return bt_dxf_stream_fail_at (stream, record->type.place, error);

  for (const BtDxfGroup *group = record->groups; group < record->groups + record->n_groups; group++)
    {
      if (group->code < 10 || fabs (group->number) <= BT_MAX_COORDINATE)
        continue;

      g_autofree char *found = group->text ? bt_excerpt (group->text, group->length)
                                           : g_strdup_printf ("%g", group->number);

      if (isfinite (group->number))
        bt_coordinates_check (bt_vec (group->number, 0), error);
      else
        bt_malformed (error, _ ("group %d must be a finite number, not “%s”"), group->code, found);
      return bt_dxf_stream_fail_at (stream, group->place, error);
    }
  return TRUE;
}
