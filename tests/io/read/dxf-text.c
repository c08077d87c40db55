/* DXF for tests. */
#include "io/read/dxf-text.h"

char *
dxf_text (const char *words, const char *line_end)
{
  GString *text = g_string_new (NULL);

  for (const char *p = words + strspn (words, " "); *p; p += strspn (p, " "))
    {
      gsize length = strcspn (p, " ");

      g_string_append (g_string_append_len (text, p, length), line_end);
      p += length;
    }
  return g_string_free (text, FALSE);
}

Reading
read_dxf (const char *words, const BtReadOptions *options)
{
  g_autofree char *text = dxf_text (words, "\n");

  return reading_of (bt_read_dxf, text, -1, options);
}

Reading
read_entities (const char *words)
{
  g_autofree char *file = g_strdup_printf (ENTITIES ("%s"), words);

  return read_dxf (file, NULL);
}
