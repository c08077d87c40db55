/* Sets text as outlines. Pango splits it into runs of one script and direction, and HarfBuzz shapes
 * and draws those in the font's own units, where nothing is hinted or rounded. */
#include "io/read/lettering.h"

#include <glib/gi18n.h>
#include <pango/pangocairo.h>

#include "geom/builder.h"
#include "io/read/decode.h"
#include "io/read/font.h"
#include "io/read/intake.h"

#if !HB_VERSION_ATLEAST(7, 0, 0)
#define hb_font_draw_glyph hb_font_get_glyph_shape
#endif

#define TAB_AS_SPACES "    "

typedef struct
{
  hb_font_t *font;
  const char *font_name;
  PangoContext *context;
  hb_draw_funcs_t *pen;
  double scale;  /* millimetres per font unit */
  BtVec origin;  /* of the glyph being drawn, in font units */
  BtVec advance; /* where the next glyph goes */
  BtBuilder *builder;
  GPtrArray *paths;
  BtExtent extent;
} Setter;

static BtVec
place (const Setter *setter, float x, float y)
{
  return bt_vec_scale (bt_vec_add (setter->origin, bt_vec ((double) x, (double) y)), setter->scale);
}

/* From the current point, which it puts in points[0]. */
static void
add_bezier (Setter *setter, BtVec *points, int degree)
{
  BtSpan span = { .degree = degree, .points = points };

  points[0] = bt_builder_current (setter->builder);
  if (!bt_span_is_point (&span))
    bt_builder_add_span (setter->builder, &span);
}

static void
on_move (hb_draw_funcs_t *pen, void *data, hb_draw_state_t *state, float x, float y, void *unused)
{
  Setter *setter = data;

  bt_builder_move_to (setter->builder, place (setter, x, y));
}

static void
on_line (hb_draw_funcs_t *pen, void *setter, hb_draw_state_t *state, float x, float y, void *unused)
{
  add_bezier (setter, (BtVec[]){ [1] = place (setter, x, y) }, 1);
}

static void
on_quadratic (hb_draw_funcs_t *pen, void *setter, hb_draw_state_t *state, float x1, float y1,
              float x, float y, void *unused)
{
  add_bezier (setter, (BtVec[]){ [1] = place (setter, x1, y1), place (setter, x, y) }, 2);
}

static void
on_cubic (hb_draw_funcs_t *pen, void *setter, hb_draw_state_t *state, float x1, float y1, float x2,
          float y2, float x, float y, void *unused)
{
  BtVec points[] = { [1] = place (setter, x1, y1), place (setter, x2, y2), place (setter, x, y) };

  add_bezier (setter, points, 3);
}

static void
on_close (hb_draw_funcs_t *pen, void *data, hb_draw_state_t *state, void *unused)
{
  Setter *setter = data;
  BtPath *path = bt_builder_finish (setter->builder, TRUE);

  if (!path)
    return;
  setter->extent.segments += path->n_segments;
  g_ptr_array_add (setter->paths, path);
}

static hb_draw_funcs_t *
pen_new (void)
{
  hb_draw_funcs_t *pen = hb_draw_funcs_create ();

  hb_draw_funcs_set_move_to_func (pen, on_move, NULL, NULL);
  hb_draw_funcs_set_line_to_func (pen, on_line, NULL, NULL);
  hb_draw_funcs_set_quadratic_to_func (pen, on_quadratic, NULL, NULL);
  hb_draw_funcs_set_cubic_to_func (pen, on_cubic, NULL, NULL);
  hb_draw_funcs_set_close_path_func (pen, on_close, NULL, NULL);
  return pen;
}

static gboolean
refuse_character (const Setter *setter, const char *cluster, GError **error)
{
  gunichar character = g_utf8_get_char (cluster);
  g_autofree char *shown = bt_excerpt (cluster, g_utf8_next_char (cluster) - cluster);

  return bt_malformed (error, _ ("The font “%s” has no outline for the character “%s” (U+%04X)"),
                       setter->font_name, shown, character);
}

/* A glyph that takes room but draws nothing is a bitmap, as an emoji is. */
static gboolean
draw_glyph (Setter *setter, hb_codepoint_t glyph, const hb_glyph_position_t *position)
{
  guint n_before = setter->paths->len;
  hb_glyph_extents_t ink = { 0 };

  setter->origin = bt_vec_add (setter->advance, bt_vec (position->x_offset, position->y_offset));
  setter->advance.x += position->x_advance;
  hb_font_draw_glyph (setter->font, glyph, setter->pen, setter);
  hb_font_get_glyph_extents (setter->font, glyph, &ink);
  return glyph != 0 && (setter->paths->len > n_before || ink.width == 0);
}

static gboolean
set_run (Setter *setter, const char *line, const PangoItem *run, GError **error)
{
  hb_buffer_t *buffer = hb_buffer_create ();
  gboolean valid = TRUE;
  guint n_glyphs;

  hb_buffer_add_utf8 (buffer, line, -1, run->offset, run->length);
  hb_buffer_set_cluster_level (buffer, HB_BUFFER_CLUSTER_LEVEL_CHARACTERS);
  hb_buffer_set_direction (buffer, run->analysis.level % 2 ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
  hb_buffer_guess_segment_properties (buffer);
  hb_shape (setter->font, buffer, NULL, 0);

  const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos (buffer, &n_glyphs);
  const hb_glyph_position_t *positions = hb_buffer_get_glyph_positions (buffer, NULL);

  for (guint i = 0; valid && i < n_glyphs; i++)
    valid = (draw_glyph (setter, glyphs[i].codepoint, &positions[i])
             || refuse_character (setter, line + glyphs[i].cluster, error))
            && bt_extent_check (setter->extent, error);
  hb_buffer_destroy (buffer);
  return valid;
}

/* That of the first letter, as Unicode has it. */
static PangoDirection
base_direction (const char *line)
{
  for (const char *p = line; *p; p = g_utf8_next_char (p))
    if (g_unichar_isalpha (g_utf8_get_char (p)))
      {
        hb_script_t script =
            hb_unicode_script (hb_unicode_funcs_get_default (), g_utf8_get_char (p));

        if (hb_script_get_horizontal_direction (script) == HB_DIRECTION_RTL)
          return PANGO_DIRECTION_RTL;
        break;
      }
  return PANGO_DIRECTION_LTR;
}

static gboolean
set_line (Setter *setter, const char *line, GError **error)
{
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  gboolean valid = TRUE;

  /* Or Pango would also split the line where it changes fonts. */
  pango_attr_list_insert (attributes, pango_attr_fallback_new (FALSE));

  GList *runs = pango_itemize_with_base_dir (setter->context, base_direction (line), line, 0,
                                             strlen (line), attributes, NULL);
  g_autoptr (GList) left_to_right = pango_reorder_items (runs);

  for (GList *run = left_to_right; valid && run; run = run->next)
    valid = set_run (setter, line, run->data, error);
  g_list_free_full (runs, (GDestroyNotify) pango_item_free);
  return valid;
}

static char **
split_lines (const char *text)
{
  g_autoptr (GString) plain = g_string_new (text);

  g_string_replace (plain, "\t", TAB_AS_SPACES, 0);
  return g_regex_split_simple ("\\R", plain->str, 0, 0);
}

static gboolean
set_text (Setter *setter, const char *text, GError **error)
{
  g_auto (GStrv) lines = split_lines (text);
  hb_font_extents_t metrics;

  hb_font_get_extents_for_direction (setter->font, HB_DIRECTION_LTR, &metrics);
  for (int i = 0; lines[i]; i++)
    {
      setter->advance =
          bt_vec (0, -i * ((double) metrics.ascender - metrics.descender + metrics.line_gap));
      if (!set_line (setter, lines[i], error))
        return FALSE;
    }
  if (setter->paths->len == 0)
    return bt_malformed (error, _ ("The text has no visible characters"));
  return TRUE;
}

static gboolean
check_request (const char *text, double size, GError **error)
{
  if (!g_utf8_validate (text, -1, NULL))
    return bt_malformed (error, _ ("The text is not valid UTF-8"));
  if (size > 0 && size < sqrt (BT_MAX_COORDINATE))
    return TRUE;
  return bt_fail (error, BT_ERROR_SETTING,
                  _ ("The size of the text must be above zero and below %g mm"),
                  sqrt (BT_MAX_COORDINATE));
}

BtShape *
bt_lettering_new (const char *text, const char *font, double size, GError **error)
{
  const char *font_name = font && *font ? font : BT_DEFAULT_FONT;
  hb_font_t *loaded = check_request (text, size, error) ? bt_font_load (font_name, error) : NULL;

  if (!loaded)
    return NULL;

  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autoptr (GPtrArray) paths = bt_path_array_new ();
  g_autofree char *name = g_strstrip (bt_excerpt (text, -1));
  Setter setter = {
    .font = loaded,
    .font_name = font_name,
    .context = pango_font_map_create_context (pango_cairo_font_map_get_default ()),
    .pen = pen_new (),
    .scale = size / hb_face_get_upem (hb_font_get_face (loaded)),
    .builder = builder,
    .paths = paths,
  };
  gboolean valid = set_text (&setter, text, error);

  hb_draw_funcs_destroy (setter.pen);
  g_object_unref (setter.context);
  hb_font_destroy (loaded);
  if (!valid)
    return NULL;
  return bt_shape_new (&(BtShape){ .name = name,
                                   .n_paths = paths->len,
                                   .paths = (BtPath **) paths->pdata,
                                   .fill_rule = BT_FILL_NONZERO });
}
