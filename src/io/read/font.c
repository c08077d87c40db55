/* Loads a font from a file or by name. Pango always answers with some font, so this checks that it
 * is the one asked for. */
#include "io/read/font.h"

#include <glib/gi18n.h>
#include <pango/pangocairo.h>

#include "io/read/intake.h"
#include "io/read/scan.h"

/* Weights step by 100. Fonts for Windows claim 250 for any weight below that. */
#define WEIGHT_STEP 100
#define LEAST_CLAIMED_WEIGHT 250

/* As a percentage. */
#define NORMAL_WIDTH 100

/* Any size will do to pick a face, in points. */
#define LOOKUP_SIZE 12

static gboolean
names_a_file (const char *name)
{
  return strchr (name, G_DIR_SEPARATOR)
         || g_regex_match_simple ("\\.([ot]t[fc]|woff2?|pf[ab])$", name, G_REGEX_CASELESS, 0);
}

static hb_font_t *
load_file (const char *path, GError **error)
{
  hb_blob_t *blob =
      g_file_test (path, G_FILE_TEST_IS_REGULAR) ? hb_blob_create_from_file_or_fail (path) : NULL;

  if (!blob)
    {
      bt_malformed (error, _ ("The font file “%s” is missing or can’t be read"), path);
      return NULL;
    }

  hb_face_t *face = hb_face_create (blob, 0);
  hb_font_t *font = hb_face_get_glyph_count (face) > 0 ? hb_font_create (face) : NULL;

  if (!font)
    bt_malformed (error, _ ("“%s” is not a TrueType or OpenType font"), path);
  hb_face_destroy (face);
  hb_blob_destroy (blob);
  return font;
}

/* The family with the longest name that the text starts with. Left to
 * itself, Pango would take the end of "Times New Roman" or "Arial Black" for a style. */
static PangoFontFamily *
find_family (PangoFontMap *map, const char *text)
{
  g_autofree PangoFontFamily **families = NULL;
  PangoFontFamily *found = NULL;
  gsize longest = 0;
  int n_families;

  pango_font_map_list_families (map, &families, &n_families);
  for (int i = 0; i < n_families; i++)
    {
      const char *name = pango_font_family_get_name (families[i]);
      gsize length = strlen (name);

      if (length > longest && g_ascii_strncasecmp (text, name, length) == 0
          && strchr (" ,", text[length]))
        {
          found = families[i];
          longest = length;
        }
    }
  return found;
}

/* By the name that the font gives a face, such as "Extra Bold", or else by Pango's words. */
static PangoFontDescription *
describe_style (PangoFontFamily *family, const char *style)
{
  g_autofree PangoFontFace **faces = NULL;
  int n_faces;

  pango_font_family_list_faces (family, &faces, &n_faces);
  for (int i = 0; i < n_faces; i++)
    if (g_ascii_strcasecmp (pango_font_face_get_face_name (faces[i]), style) == 0)
      return pango_font_face_describe (faces[i]);

  g_autoptr (PangoFontDescription) description = pango_font_description_from_string (style);

  if (pango_font_description_get_family (description))
    return NULL;
  pango_font_description_set_family (description, pango_font_family_get_name (family));
  return g_steal_pointer (&description);
}

/* NULL unless the name is an installed family and a style. */
static PangoFontDescription *
describe (PangoFontMap *map, const char *name)
{
  const char *style = name;
  PangoFontFamily *family =
      find_family (map, bt_scan_word (&style, "sans-serif") ? BT_DEFAULT_FONT : name);

  if (!family)
    return NULL;
  if (style == name)
    style += strlen (pango_font_family_get_name (family));

  PangoFontDescription *description = describe_style (family, style + strspn (style, " ,"));

  if (description)
    pango_font_description_set_size (description, LOOKUP_SIZE * PANGO_SCALE);
  return description;
}

/* The same face and variation, without Pango's size and hinting. */
static hb_font_t *
unscale (PangoFont *font)
{
  hb_font_t *scaled = pango_font_get_hb_font (font);
  hb_font_t *unscaled = hb_font_create (hb_font_get_face (scaled));
  guint n_axes;
  const int *coordinates = hb_font_get_var_coords_normalized (scaled, &n_axes);

  if (n_axes > 0)
    hb_font_set_var_coords_normalized (unscaled, coordinates, n_axes);
  return unscaled;
}

static int
compare (double a, double b)
{
  return (a > b) - (a < b);
}

/* A family may have no regular face, so only what was asked for beyond that must be there. */
static gboolean
has_style (hb_font_t *font, const PangoFontDescription *description)
{
  PangoWeight weight = pango_font_description_get_weight (description);
  PangoStretch stretch = pango_font_description_get_stretch (description);
  double real_weight = (double) hb_style_get_value (font, HB_STYLE_TAG_WEIGHT);
  double real_width = (double) hb_style_get_value (font, HB_STYLE_TAG_WIDTH);
  gboolean slanted = hb_style_get_value (font, HB_STYLE_TAG_ITALIC) != 0
                     || hb_style_get_value (font, HB_STYLE_TAG_SLANT_ANGLE) != 0;

  return (weight == PANGO_WEIGHT_NORMAL
          || fabs (fmax (weight, LEAST_CLAIMED_WEIGHT) - fmax (real_weight, LEAST_CLAIMED_WEIGHT))
                 < WEIGHT_STEP)
         && (stretch == PANGO_STRETCH_NORMAL
             || compare (stretch, PANGO_STRETCH_NORMAL) == compare (real_width, NORMAL_WIDTH))
         && (pango_font_description_get_style (description) == PANGO_STYLE_NORMAL || slanted);
}

static hb_font_t *
load_closest (PangoFontMap *map, const PangoFontDescription *description)
{
  PangoContext *context = pango_font_map_create_context (map);
  PangoFont *match = pango_context_load_font (context, description);
  hb_font_t *font = match ? unscale (match) : NULL;

  g_clear_object (&match);
  g_object_unref (context);
  return font;
}

static hb_font_t *
load_installed (const char *name, GError **error)
{
  PangoFontMap *map = pango_cairo_font_map_get_default ();
  g_autoptr (PangoFontDescription) description = describe (map, name);
  hb_font_t *font = description ? load_closest (map, description) : NULL;

  if (!font)
    {
      bt_malformed (error, _ ("No font named “%s” is installed"), name);
      return NULL;
    }
  if (has_style (font, description))
    return font;
  bt_malformed (error, _ ("The font family “%s” is installed, but not in the style of “%s”"),
                pango_font_description_get_family (description), name);
  hb_font_destroy (font);
  return NULL;
}

hb_font_t *
bt_font_load (const char *name, GError **error)
{
  return names_a_file (name) ? load_file (name, error) : load_installed (name, error);
}
