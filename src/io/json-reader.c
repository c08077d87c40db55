/* A pull parser for JSON (RFC 8259). */
#include "io/json-reader.h"

#include <glib/gi18n.h>
#include <math.h>

#include "approx/settings.h"
#include "io/read/decode.h"

/* The most characters of the input that a message quotes. */
#define MAX_QUOTED 24

#define NUMBER_CHARACTERS "0123456789+-.eE"
#define REPLACEMENT_CHARACTER 0xfffd

struct BtJsonReader
{
  char *text;
  const char *at;
  double length;
  int depth;
  gboolean at_first; /* of the innermost container's values */
  GString *key, *string;
  GCancellable *cancellable;
  BtProgress *progress;

  GError *error;
  gssize error_place; /* or -1 */
  GString *blame;
};

BtJsonReader *
bt_json_reader_new (GBytes *bytes, GCancellable *cancellable, BtProgress *progress)
{
  BtJsonReader *json = g_new0 (BtJsonReader, 1);

  json->text = bt_decode_text (bytes, NULL, &json->error);
  if (!json->text)
    json->text = g_strdup ("");
  json->at = json->text;
  json->length = (double) strlen (json->text);
  json->key = g_string_new (NULL);
  json->string = g_string_new (NULL);
  json->blame = g_string_new (NULL);
  json->cancellable = cancellable;
  json->progress = progress;
  json->error_place = -1;
  return json;
}

void
bt_json_reader_free (BtJsonReader *json)
{
  g_free (json->text);
  g_string_free (json->key, TRUE);
  g_string_free (json->string, TRUE);
  g_string_free (json->blame, TRUE);
  g_clear_error (&json->error);
  g_free (json);
}

void
bt_json_reader_rewind (BtJsonReader *json)
{
  json->at = json->text;
  json->depth = 0;
}

gboolean
bt_json_failed (const BtJsonReader *json)
{
  return json->error != NULL;
}

/* Spaces other than ASCII's come with text that was pasted from a web page. */
static void
skip_space (BtJsonReader *json)
{
  while (g_ascii_isspace (*json->at)
         || ((guchar) *json->at > 127 && g_unichar_isspace (g_utf8_get_char (json->at))))
    json->at = g_utf8_next_char (json->at);
}

gsize
bt_json_place (BtJsonReader *json)
{
  skip_space (json);
  return json->at - json->text;
}

void
bt_json_fail (BtJsonReader *json, gsize place, BtError code, const char *format, ...)
{
  va_list arguments;

  if (json->error)
    return;
  va_start (arguments, format);
  json->error = g_error_new_valist (BT_ERROR, code, format, arguments);
  va_end (arguments);
  json->error_place = place;
}

void
bt_json_blame (BtJsonReader *json, const char *key, int index)
{
  g_autofree char *step = NULL;

  if (!json->error)
    return;
  step = g_strdup_printf ("%s[%d]%s", key, index, json->blame->len ? "." : "");
  g_string_prepend (json->blame, step);
}

/* The word or the sign at the cursor, as a new string. */
static char *
quote_token (const BtJsonReader *json)
{
  const char *end = g_utf8_next_char (json->at);

  if (!strchr ("{}[]:,", *json->at))
    for (int i = 1; i < MAX_QUOTED && !strchr ("{}[]:,", *end) && !g_ascii_iscntrl (*end); i++)
      end = g_utf8_next_char (end);
  return g_ascii_iscntrl (*json->at) ? g_strdup_printf ("U+%04X", (guint) *json->at)
                                     : g_strchomp (g_strndup (json->at, end - json->at));
}

/* The message is a whole sentence that says what was expected. */
static void
fail_expecting (BtJsonReader *json, const char *message)
{
  gsize place = bt_json_place (json);
  g_autofree char *token = *json->at ? quote_token (json) : NULL;

  if (token)
    /* Translators: the first is a sentence like "A number is expected". */
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("%s, but there is “%s”"), message, token);
  else
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("The file ends too early"));
}

static void
locate_error (BtJsonReader *json)
{
  const char *place = json->text + json->error_place, *line_start = json->text;
  int line = 1, column;

  for (const char *c = json->text; c < place; c++)
    if (*c == '\n' || (*c == '\r' && c[1] != '\n'))
      {
        line++;
        line_start = c + 1;
      }
  column = 1 + g_utf8_pointer_to_offset (line_start, place);
  if (json->blame->len)
    g_prefix_error (&json->error, _ ("Line %d, column %d, in %s: "), line, column,
                    json->blame->str);
  else
    g_prefix_error (&json->error, _ ("Line %d, column %d: "), line, column);
}

gboolean
bt_json_reader_finish (BtJsonReader *json, GError **error)
{
  skip_space (json);
  if (!json->error && *json->at)
    fail_expecting (json, _ ("The end of the file is expected"));
  if (!json->error)
    return TRUE;
  if (json->error_place >= 0)
    locate_error (json);
  g_propagate_error (error, g_steal_pointer (&json->error));
  return FALSE;
}

static gboolean
take_sign (BtJsonReader *json, char sign)
{
  skip_space (json);
  if (json->error || *json->at != sign)
    return FALSE;
  json->at++;
  return TRUE;
}

static gboolean
take_word (BtJsonReader *json, const char *word)
{
  skip_space (json);
  if (json->error || strncmp (json->at, word, strlen (word)) != 0)
    return FALSE;
  json->at += strlen (word);
  return TRUE;
}

/* Strings */

/* The code unit of an escape like \u00e9, or -1. */
static int
code_unit (const char *escape)
{
  int unit = 0;

  if (escape[0] != '\\' || escape[1] != 'u')
    return -1;
  for (int i = 2; i < 6; i++)
    {
      if (!g_ascii_isxdigit (escape[i]))
        return -1;
      unit = 16 * unit + g_ascii_xdigit_value (escape[i]);
    }
  return unit;
}

static gunichar
read_unicode_escape (BtJsonReader *json)
{
  int high = code_unit (json->at), low = code_unit (json->at + 6);

  json->at += 6;
  if (high >= 0xd800 && high < 0xdc00 && low >= 0xdc00 && low < 0xe000)
    {
      json->at += 6;
      return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
    }
  return high && g_unichar_validate (high) ? (gunichar) high : REPLACEMENT_CHARACTER;
}

static void
read_escape (BtJsonReader *json, GString *string)
{
  static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
  const char *letter = json->at[1] ? strchr (letters, json->at[1]) : NULL;

  if (letter)
    {
      g_string_append_c (string, meanings[letter - letters]);
      json->at += 2;
    }
  else if (code_unit (json->at) >= 0)
    g_string_append_unichar (string, read_unicode_escape (json));
  else
    fail_expecting (json, _ ("An escape like \\n or \\u00e9 is expected"));
}

static void
read_string (BtJsonReader *json, GString *string)
{
  g_string_truncate (string, 0);
  if (!take_sign (json, '"'))
    fail_expecting (json, _ ("Text in straight double quotes is expected"));
  while (!json->error && *json->at != '"')
    if (*json->at == '\\')
      read_escape (json, string);
    else if (!*json->at)
      fail_expecting (json, NULL);
    else if (*json->at == '\n' || *json->at == '\r')
      bt_json_fail (json, json->at - json->text, BT_ERROR_INVALID,
                    _ ("A closing quote is missing"));
    else
      g_string_append_c (string, *json->at++);
  take_sign (json, '"');
}

const char *
bt_json_string (BtJsonReader *json)
{
  read_string (json, json->string);
  return json->error ? "" : json->string->str;
}

int
bt_json_choice (BtJsonReader *json, const char *const *names)
{
  gsize place = bt_json_place (json);
  const char *name = bt_json_string (json);
  int index = bt_name_index (names, name);

  if (index < 0)
    {
      g_autofree char *known = g_strjoinv (", ", (char **) names);
      g_autofree char *start =
          g_utf8_substring (name, 0, MIN (g_utf8_strlen (name, -1), MAX_QUOTED));

      bt_json_fail (json, place, BT_ERROR_INVALID, _ ("“%s” isn’t one of: %s"), start, known);
    }
  return MAX (index, 0);
}

/* Containers */

static void
enter (BtJsonReader *json, char bracket, const char *expectation)
{
  if (!take_sign (json, bracket))
    fail_expecting (json, _ (expectation));
  else if (++json->depth > BT_MAX_NESTING)
    bt_json_fail (json, bt_json_place (json), BT_ERROR_LIMIT,
                  _ ("The nesting is deeper than the limit of %d"), BT_MAX_NESTING);
  json->at_first = TRUE;
}

static gboolean
next (BtJsonReader *json, char bracket)
{
  gboolean at_first = json->at_first;

  json->at_first = FALSE;
  if (json->error || g_cancellable_set_error_if_cancelled (json->cancellable, &json->error))
    return FALSE;
  bt_progress_set (json->progress, (double) (json->at - json->text) / json->length);
  if (take_sign (json, bracket))
    {
      json->depth--;
      return FALSE;
    }
  if (!at_first && !take_sign (json, ','))
    fail_expecting (json, _ ("A comma or a closing bracket is expected"));
  return !json->error;
}

void
bt_json_enter_object (BtJsonReader *json)
{
  enter (json, '{', N_ ("An object in curly brackets is expected"));
}

void
bt_json_enter_array (BtJsonReader *json)
{
  enter (json, '[', N_ ("A list in square brackets is expected"));
}

gboolean
bt_json_next_member (BtJsonReader *json)
{
  if (!next (json, '}'))
    return FALSE;
  read_string (json, json->key);
  if (!take_sign (json, ':'))
    fail_expecting (json, _ ("A colon is expected"));
  return !json->error;
}

gboolean
bt_json_next_element (BtJsonReader *json)
{
  return next (json, ']');
}

gboolean
bt_json_key_is (const BtJsonReader *json, const char *key)
{
  return g_ascii_strcasecmp (json->key->str, key) == 0;
}

/* Numbers and words */

/* Also takes the NaN and Infinity that some programs write, so that they are refused by name. */
static double
read_any_number (BtJsonReader *json)
{
  char *end;
  double number;

  skip_space (json);
  number = g_ascii_strtod (json->at, &end);
  if (end == json->at
      || (isfinite (number) && json->at + strspn (json->at, NUMBER_CHARACTERS) != end))
    fail_expecting (json, _ ("A number is expected"));
  if (json->error)
    return 0;
  json->at = end;
  return number;
}

double
bt_json_number (BtJsonReader *json)
{
  gsize place = bt_json_place (json);
  double number = read_any_number (json);

  if (isfinite (number))
    return number;
  bt_json_fail (json, place, BT_ERROR_INVALID, _ ("“%.*s” isn’t a finite number"),
                (int) MIN (json->at - json->text - place, MAX_QUOTED), json->text + place);
  return 0;
}

int
bt_json_integer (BtJsonReader *json, int least, int most)
{
  gsize place = bt_json_place (json);
  double number = bt_json_number (json);

  if (number != floor (number) || number < least || number > most)
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("A whole number from %d to %d is expected"),
                  least, most);
  return json->error ? 0 : (int) number;
}

gboolean
bt_json_boolean (BtJsonReader *json)
{
  if (take_word (json, "true"))
    return TRUE;
  if (!take_word (json, "false"))
    fail_expecting (json, _ ("Either true or false is expected"));
  return FALSE;
}

gboolean
bt_json_take_null (BtJsonReader *json)
{
  return take_word (json, "null");
}

void
bt_json_skip (BtJsonReader *json)
{
  skip_space (json);
  if (*json->at == '{')
    for (bt_json_enter_object (json); bt_json_next_member (json);)
      bt_json_skip (json);
  else if (*json->at == '[')
    for (bt_json_enter_array (json); bt_json_next_element (json);)
      bt_json_skip (json);
  else if (*json->at == '"')
    bt_json_string (json);
  else if (!take_word (json, "true") && !take_word (json, "false") && !take_word (json, "null"))
    read_any_number (json);
}
