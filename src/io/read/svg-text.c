/* Gets the text out of an SVG file, compressed or not and in any encoding. */
#include "io/read/svg-text.h"

#include <glib/gi18n.h>

#include "io/read/decode.h"

#define CHUNK_BYTES 65536

static gboolean
is_compressed (GBytes *bytes)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);

  return size >= 2 && data[0] == 0x1f && data[1] == 0x8b;
}

/* Appends to out, or only measures if that is NULL. */
static gboolean
inflate (GBytes *bytes, GByteArray *out, BtIntake *intake, GError **error)
{
  g_autoptr (GZlibDecompressor) zlib = g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP);
  g_autofree guint8 *chunk = g_malloc (CHUNK_BYTES);
  gsize size, offset = 0, total = 0;
  const guint8 *data = g_bytes_get_data (bytes, &size);
  GConverterResult result = G_CONVERTER_CONVERTED;

  while (result != G_CONVERTER_FINISHED)
    {
      gsize n_read = 0, n_written = 0;

      result =
          g_converter_convert (G_CONVERTER (zlib), data + offset, size - offset, chunk, CHUNK_BYTES,
                               G_CONVERTER_INPUT_AT_END, &n_read, &n_written, NULL);
      if (result == G_CONVERTER_ERROR)
        return bt_malformed (error, _ ("Byte %lu: the compressed data is damaged or cut short"),
                             (gulong) offset);
      offset += n_read;
      total += n_written;
      if (total > BT_MAX_FILE_BYTES)
        return bt_fail (error, BT_ERROR_LIMIT,
                        _ ("The file unpacks to more than the limit of %d MB"),
                        (int) (BT_MAX_FILE_BYTES >> 20));
      if (!bt_intake_proceed (intake, error))
        return FALSE;
      if (out)
        g_byte_array_append (out, chunk, n_written);
    }
  return TRUE;
}

static GBytes *
unpack (GBytes *bytes, BtIntake *intake, GError **error)
{
  if (!is_compressed (bytes))
    return g_bytes_ref (bytes);

  g_autoptr (GByteArray) out = g_byte_array_new ();

  /* A dry run first, so that a file that unpacks to too much costs no memory. */
  if (!inflate (bytes, NULL, intake, error) || !inflate (bytes, out, intake, error))
    return NULL;
  return g_byte_array_free_to_bytes (g_steal_pointer (&out));
}

static char *
declared_encoding (GBytes *bytes)
{
  g_autofree char *start = bt_decode_start (bytes);
  g_autoptr (GRegex) declaration =
      g_regex_new ("^<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([\\w.:-]+)", 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  return g_regex_match (declaration, start, 0, &match) ? g_match_info_fetch (match, 1) : NULL;
}

char *
bt_svg_text (GBytes *bytes, BtIntake *intake, GError **error)
{
  g_autoptr (GBytes) plain = unpack (bytes, intake, error);
  g_autofree char *declared = plain ? declared_encoding (plain) : NULL;

  return plain ? bt_decode_declared (plain, declared, &intake->report->encoding, error) : NULL;
}

gboolean
bt_looks_like_svg (GBytes *bytes)
{
  g_autofree char *start = bt_decode_start (bytes);

  return is_compressed (bytes) || *start == '<';
}
