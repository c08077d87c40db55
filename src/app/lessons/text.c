/* Translates a lesson's text and fills in its values. */
#include "app/lessons/text.h"

#include "app/lessons/values.h"

#include <glib/gi18n.h>

/* gettext would answer the empty text with the header of its catalogue. */
const char *
bt_lesson_translate (const char *text)
{
  return *text ? gettext (text) : text;
}

static void
append_plain (GString *markup, const char *text, gssize length)
{
  g_autofree char *escaped = g_markup_escape_text (text, length);

  g_string_append (markup, escaped);
}

char *
bt_lesson_markup (const char *text, const BtDocument *document, const BtResults *results,
                  gboolean bold)
{
  GString *markup = g_string_new (NULL);
  const char *rest = bt_lesson_translate (text);

  for (const char *open = strchr (rest, '{'); open; open = strchr (open + 1, '{'))
    {
      gsize length = strcspn (open + 1, "{}");
      g_autofree char *name = g_strndup (open + 1, length);
      g_autofree char *value =
          open[length + 1] == '}' ? bt_lesson_value (name, document, results) : NULL;

      if (!value)
        continue;
      append_plain (markup, rest, open - rest);
      g_string_append (markup, bold ? "<b>" : "");
      append_plain (markup, value, -1);
      g_string_append (markup, bold ? "</b>" : "");
      rest = open + length + 2;
    }
  append_plain (markup, rest, -1);
  return g_string_free (markup, FALSE);
}
