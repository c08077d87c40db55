/* Finds the encoding of a text file and converts it to UTF-8. */
#include "io/read/decode.h"

#include <glib/gi18n.h>

#include "geom/limits.h"

/* What Western editions of Windows and Excel save. */
#define LEGACY_ENCODING "Windows-1252"

/* Enough to get past the comments with which programs open their files. */
#define START_BYTES 4096

#define EXCERPT_CHARACTERS 40

static const char *
wide_encoding (GBytes *bytes)
{
  gsize size;
  const guint8 *b = g_bytes_get_data (bytes, &size);

  if (size < 4)
    return NULL;
  if (b[0] && !b[2] && !b[3] && (!b[1] || (b[0] == 0xff && b[1] == 0xfe)))
    return "UTF-32LE";
  if (!b[0] && !b[1] && b[3] && (!b[2] || (b[2] == 0xfe && b[3] == 0xff)))
    return "UTF-32BE";
  if ((b[0] == 0xff && b[1] == 0xfe) || (b[0] && !b[1] && b[2] && !b[3]))
    return "UTF-16LE";
  if ((b[0] == 0xfe && b[1] == 0xff) || (!b[0] && b[1] && !b[2] && b[3]))
    return "UTF-16BE";
  return NULL;
}

gboolean
bt_text_is_wide (GBytes *bytes)
{
  return wide_encoding (bytes) != NULL;
}

static char *
refuse_binary (gsize offset, GError **error)
{
  bt_fail (error, BT_ERROR_INVALID, _ ("Byte %lu: the file holds binary data, not text"),
           (gulong) offset + 1);
  return NULL;
}

static char *
convert (const char *data, gsize size, const char *encoding, GError **error)
{
  g_autoptr (GError) cause = NULL;
  gsize n_read = 0, n_written = 0;
  g_autofree char *text = g_convert (data, size, "UTF-8", encoding, &n_read, &n_written, &cause);

  if (g_error_matches (cause, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION))
    bt_fail (error, BT_ERROR_INVALID, _ ("The encoding “%s” is unknown"), encoding);
  else if (!text || n_read < size || !g_utf8_validate_len (text, n_written, NULL))
    bt_fail (error, BT_ERROR_INVALID, _ ("Byte %lu: this is not text in %s"),
             (gulong) MIN (n_read + 1, size), encoding);
  else
    return g_steal_pointer (&text);
  return NULL;
}

static char *
decode_narrow (const char *data, gsize size, const char *declared, const char **assumed,
               GError **error)
{
  const char *zero = memchr (data, 0, size);

  if (zero)
    return refuse_binary (zero - data, error);

  /* A name that could be read as ASCII can't be right about UTF-16. */
  if (declared && g_ascii_strncasecmp (declared, "UTF", 3) != 0
      && !(size >= 3 && memcmp (data, BT_UTF8_MARK, 3) == 0))
    return convert (data, size, declared, error);
  if (g_utf8_validate_len (data, size, NULL))
    return g_strndup (data, size);

  if (assumed)
    *assumed = LEGACY_ENCODING;

  /* Other code pages use the five bytes that this one leaves out. Latin-1 takes any byte. */
  char *text = convert (data, size, LEGACY_ENCODING, NULL);

  return text ? text : convert (data, size, "ISO-8859-1", error);
}

char *
bt_decode_declared (GBytes *bytes, const char *declared, const char **assumed, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  const char *wide = wide_encoding (bytes);

  /* Padding, and the end-of-file mark of DOS. */
  while (!wide && size > 0 && (data[size - 1] == '\0' || data[size - 1] == '\x1a'))
    size--;
  if (size == 0)
    return g_strdup ("");

  char *text = wide ? convert (data, size, wide, error)
                    : decode_narrow (data, size, declared, assumed, error);
  const char *start = text;

  while (start && strncmp (start, BT_UTF8_MARK, 3) == 0)
    start += 3;
  if (start != text)
    memmove (text, start, strlen (start) + 1);
  return text;
}

char *
bt_decode_text (GBytes *bytes, const char **assumed, GError **error)
{
  return bt_decode_declared (bytes, NULL, assumed, error);
}

char *
bt_decode_start (GBytes *bytes)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);
  GString *start = g_string_new (NULL);

  for (gsize i = 0; i < MIN (size, START_BYTES); i++)
    if (data[i] > 0 && data[i] < 0x80)
      g_string_append_c (start, data[i]);
  return g_strchug (g_string_free (start, FALSE));
}

char *
bt_excerpt (const char *text, gssize length)
{
  gsize size = length < 0 ? strlen (text) : (gsize) length;
  g_autofree char *valid = g_utf8_make_valid (text, MIN (size, 4 * EXCERPT_CHARACTERS + 4));
  GString *excerpt = g_string_new (NULL);
  const char *p = valid;

  for (int i = 0; *p && i < EXCERPT_CHARACTERS; i++, p = g_utf8_next_char (p))
    g_string_append_unichar (excerpt,
                             g_unichar_iscntrl (g_utf8_get_char (p)) ? ' ' : g_utf8_get_char (p));
  if (*p)
    g_string_append (excerpt, "…");
  return g_string_free (excerpt, FALSE);
}
