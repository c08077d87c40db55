/* Reads the unit and the code page from a DXF header. */
#include "io/read/dxf-header.h"

#include "io/read/intake.h"

#define FIRST_UTF8_VERSION "AC1021" /* R2007 */
#define DEFAULT_ENCODING "CP1252"

#define US_SURVEY_FOOT (1200000.0 / 3937)

/* In millimetres, by the value of $INSUNITS. */
static const double units[] = {
  0,                     /* none */
  BT_MM_PER_INCH,        /* inch */
  304.8,                 /* foot */
  1609344,               /* mile */
  1,                     /* millimetre */
  10,                    /* centimetre */
  1000,                  /* metre */
  1e6,                   /* kilometre */
  BT_MM_PER_INCH * 1e-6, /* microinch */
  BT_MM_PER_INCH * 1e-3, /* mil */
  914.4,                 /* yard */
  1e-7,                  /* ångström */
  1e-6,                  /* nanometre */
  1e-3,                  /* micrometre */
  100,                   /* decimetre */
  1e4,                   /* decametre */
  1e5,                   /* hectometre */
  1e12,                  /* gigametre */
  1.495978707e14,        /* astronomical unit */
  9.4607304725808e18,    /* light year */
  3.0856775814914e19,    /* parsec */
  US_SURVEY_FOOT,
  US_SURVEY_FOOT / 12,
  US_SURVEY_FOOT * 3,
  US_SURVEY_FOOT * 5280,
};

static char *
find_text (const BtDxfRecord *variable, int code)
{
  const BtDxfGroup *group = bt_dxf_find (variable, code);

  return group ? g_ascii_strup (group->text, group->length) : g_strdup ("");
}

/* The variable's value as a record of its own, which is empty if the variable is missing. */
static BtDxfRecord
find_variable (const BtDxfRecord *section, const char *name)
{
  for (int i = 0; i + 1 < section->n_groups; i++)
    if (section->groups[i].code == 9 && bt_dxf_is (&section->groups[i], name))
      return (BtDxfRecord){ .groups = &section->groups[i + 1], .n_groups = 1 };
  return (BtDxfRecord){ 0 };
}

/* ANSI_1250 and DOS932 are code pages by number. iconv knows the rest, such as BIG5, by name. */
static void
set_encoding (BtDxfHeader *header, const char *code_page)
{
  if (g_str_has_prefix (code_page, "ANSI_") || g_str_has_prefix (code_page, "DOS"))
    g_snprintf (header->encoding, sizeof header->encoding, "CP%s",
                code_page + strcspn (code_page, "0123456789"));
  else
    g_strlcpy (header->encoding, code_page, sizeof header->encoding);
}

BtDxfHeader
bt_dxf_header_read (const BtDxfRecord *section)
{
  BtDxfRecord unit = find_variable (section, "$INSUNITS");
  BtDxfRecord version = find_variable (section, "$ACADVER");
  BtDxfRecord code_page = find_variable (section, "$DWGCODEPAGE");
  g_autofree char *version_name = find_text (&version, 1), *page_name = find_text (&code_page, 3);
  guint index = bt_dxf_integer (&unit, 70, 0);
  BtDxfHeader header = { .unit = index < G_N_ELEMENTS (units) ? units[index] : 0 };

  set_encoding (&header, strcmp (version_name, FIRST_UTF8_VERSION) >= 0 ? "UTF-8" : page_name);
  return header;
}

/* Many programs write UTF-8 whatever the header says. Text in a one-byte code page is hardly ever
 * valid UTF-8 by chance, but text in these can be. */
static gboolean
is_double_byte (const char *encoding)
{
  return g_strv_contains (
      (const char *const[]){ "CP932", "CP936", "CP949", "CP950", "BIG5", "GB2312", NULL },
      encoding);
}

static char *
convert (const BtDxfHeader *header, const char *name)
{
  gboolean is_utf8 = g_utf8_validate (name, -1, NULL);
  char *text = NULL;

  if (*header->encoding && (!is_utf8 || is_double_byte (header->encoding)))
    text = g_convert (name, -1, "UTF-8", header->encoding, NULL, NULL, NULL);
  if (!text && !is_utf8)
    text = g_convert (name, -1, "UTF-8", DEFAULT_ENCODING, NULL, NULL, NULL);

  g_autofree char *converted = text;

  return g_utf8_make_valid (converted ? converted : name, -1);
}

/* The character that \U+XXXX stands for, or 0. */
static gunichar
escaped_character (const char *text)
{
  gunichar character = 0;

  if (!g_str_has_prefix (text, "\\U+"))
    return 0;
  for (const char *p = text + 3; p < text + 7; p++)
    {
      if (!g_ascii_isxdigit (*p))
        return 0;
      character = 16 * character + g_ascii_xdigit_value (*p);
    }
  return g_unichar_validate (character) ? character : 0;
}

char *
bt_dxf_header_decode (const BtDxfHeader *header, const BtDxfGroup *name)
{
  g_autofree char *raw = g_strndup (name->text, name->length);
  g_autofree char *text = convert (header, raw);
  GString *decoded = g_string_new (NULL);

  for (const char *p = text; *p;)
    if (escaped_character (p))
      {
        g_string_append_unichar (decoded, escaped_character (p));
        p += strlen ("\\U+XXXX");
      }
    else
      g_string_append_c (decoded, *p++);
  return g_string_free (decoded, FALSE);
}
