/* JSON text, written as it goes. */
#include "io/json-writer.h"

#include <math.h>

#include "io/number.h"

#define INDENT "  "

static void
start_line (BtJsonWriter *json)
{
  g_string_append_c (json->text, '\n');
  for (int i = 0; i < json->depth; i++)
    g_string_append (json->text, INDENT);
}

static void
append_quoted (GString *text, const char *string)
{
  g_string_append_c (text, '"');
  for (const char *c = string; *c; c++)
    if (*c == '"' || *c == '\\')
      g_string_append_printf (text, "\\%c", *c);
    else if (g_ascii_iscntrl (*c))
      g_string_append_printf (text, "\\u%04x", (guint) *c);
    else
      g_string_append_c (text, *c);
  g_string_append_c (text, '"');
}

static void
start_value (BtJsonWriter *json, const char *key)
{
  if (json->has_value)
    g_string_append (json->text, json->inline_depth ? ", " : ",");
  if (json->depth > 0 && !json->inline_depth)
    start_line (json);
  if (key)
    {
      append_quoted (json->text, key);
      g_string_append (json->text, ": ");
    }
  json->has_value = TRUE;
}

static void
open_container (BtJsonWriter *json, const char *key, BtJsonLayout layout, char bracket)
{
  start_value (json, key);
  g_string_append_c (json->text, bracket);
  json->depth++;
  json->has_value = FALSE;
  if (layout == BT_JSON_INLINE && !json->inline_depth)
    json->inline_depth = json->depth;
}

static void
close_container (BtJsonWriter *json, char bracket)
{
  json->depth--;
  if (json->has_value && !json->inline_depth)
    start_line (json);
  if (json->depth < json->inline_depth)
    json->inline_depth = 0;
  g_string_append_c (json->text, bracket);
  json->has_value = TRUE;
  if (json->depth == 0)
    g_string_append_c (json->text, '\n');
}

void
bt_json_open_object (BtJsonWriter *json, const char *key, BtJsonLayout layout)
{
  open_container (json, key, layout, '{');
}

void
bt_json_open_array (BtJsonWriter *json, const char *key, BtJsonLayout layout)
{
  open_container (json, key, layout, '[');
}

void
bt_json_close_object (BtJsonWriter *json)
{
  close_container (json, '}');
}

void
bt_json_close_array (BtJsonWriter *json)
{
  close_container (json, ']');
}

void
bt_json_put_integer (BtJsonWriter *json, const char *key, gint64 value)
{
  start_value (json, key);
  g_string_append_printf (json->text, "%" G_GINT64_FORMAT, value);
}

void
bt_json_put_boolean (BtJsonWriter *json, const char *key, gboolean value)
{
  start_value (json, key);
  g_string_append (json->text, value ? "true" : "false");
}

void
bt_json_put_number (BtJsonWriter *json, const char *key, double value)
{
  start_value (json, key);
  if (isfinite (value))
    bt_append_exact (json->text, value);
  else
    g_string_append (json->text, "null");
}

void
bt_json_put_string (BtJsonWriter *json, const char *key, const char *value)
{
  start_value (json, key);
  if (value)
    append_quoted (json->text, value);
  else
    g_string_append (json->text, "null");
}
