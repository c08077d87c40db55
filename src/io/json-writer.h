/* Writes JSON for people to read too: commas, quoting and indentation. */
#pragma once

#include <glib.h>

typedef enum
{
  BT_JSON_BLOCK,  /* each member on a line of its own */
  BT_JSON_INLINE, /* on one line, with all that it holds */
} BtJsonLayout;

/* Start from { .text = … }. The text is the caller's. */
typedef struct
{
  GString *text;
  int depth;
  int inline_depth;   /* that of the outermost inline container, or 0 */
  gboolean has_value; /* in the innermost container */
} BtJsonWriter;

/* Each takes the key of the member, or NULL inside an array and at the top. */
void bt_json_open_object (BtJsonWriter *json, const char *key, BtJsonLayout layout);
void bt_json_open_array (BtJsonWriter *json, const char *key, BtJsonLayout layout);
void bt_json_put_integer (BtJsonWriter *json, const char *key, gint64 value);
void bt_json_put_boolean (BtJsonWriter *json, const char *key, gboolean value);

/* Exactly. One that isn't finite becomes null. */
void bt_json_put_number (BtJsonWriter *json, const char *key, double value);

/* Valid UTF-8, or NULL for null. */
void bt_json_put_string (BtJsonWriter *json, const char *key, const char *value);

/* Closing the outermost container ends the line. */
void bt_json_close_object (BtJsonWriter *json);
void bt_json_close_array (BtJsonWriter *json);
