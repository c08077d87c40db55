/* Parses style sheets and style attributes, and finds the declarations that win. */
#include "io/read/svg-style.h"

#include "io/read/scan.h"
#include "io/read/svg-selector.h"

const char *const bt_css_names[BT_N_CSS] = {
  [BT_CSS_DISPLAY] = "display",
  [BT_CSS_VISIBILITY] = "visibility",
  [BT_CSS_OPACITY] = "opacity",
  [BT_CSS_FILL] = "fill",
  [BT_CSS_FILL_RULE] = "fill-rule",
  [BT_CSS_STROKE] = "stroke",
  [BT_CSS_FONT_SIZE] = "font-size",
  [BT_CSS_TRANSFORM] = "transform",
  [BT_CSS_TRANSFORM_BOX] = "transform-box",
  [BT_CSS_TRANSFORM_ORIGIN] = "transform-origin",
  [BT_CSS_OVERFLOW] = "overflow",
  [BT_CSS_CLIP_PATH] = "clip-path",
  [BT_CSS_MASK] = "mask",
  [BT_CSS_MARKER] = "marker",
  [BT_CSS_MARKER_START] = "marker-start",
  [BT_CSS_MARKER_MID] = "marker-mid",
  [BT_CSS_MARKER_END] = "marker-end",
  [BT_CSS_X] = "x",
  [BT_CSS_Y] = "y",
  [BT_CSS_WIDTH] = "width",
  [BT_CSS_HEIGHT] = "height",
  [BT_CSS_CX] = "cx",
  [BT_CSS_CY] = "cy",
  [BT_CSS_R] = "r",
  [BT_CSS_RX] = "rx",
  [BT_CSS_RY] = "ry",
  [BT_CSS_D] = "d",
};

/* A declaration's rank is its importance, then its specificity, then its place in the file. */
#define RANK_IMPORTANT ((guint64) 1 << 63)
#define RANK_INLINE ((guint64) 1 << 62)
#define SPECIFICITY_SHIFT 32

typedef struct Declaration
{
  BtCssProperty property;
  const char *value;
  guint64 rank;
  const struct Declaration *next;
} Declaration;

typedef struct Rule
{
  const BtSelector *selector;
  const Declaration *declarations;
  const struct Rule *next;
} Rule;

struct BtSvgSheet
{
  BtIntake *intake;
  BtArena *arena;
  GHashTable *properties; /* one more than the BtCssProperty of each name */
  GHashTable *rules;      /* the list of rules for each selector key */
  guint32 n_declarations;
};

typedef struct
{
  BtSvgStyle style;
  guint64 ranks[BT_N_CSS];
} Cascade;

/* Returns a copy with spaces in place of comments. */
static char *
strip_comments (const char *text)
{
  char *copy = g_strdup (text);

  for (char *start = copy; (start = strstr (start, "/*"));)
    {
      const char *end = strstr (start + 2, "*/");
      gsize length = end ? (gsize) (end + 2 - start) : strlen (start);

      memset (start, ' ', length);
      start += length;
    }
  return copy;
}

/* Cuts the text at the first of the delimiters outside strings and brackets, and moves the cursor
 * past it. Returns the part before it; found, unless NULL, receives the delimiter or 0. */
static char *
cut_at (char **cursor, const char *delimiters, char *found)
{
  char *start = *cursor, *p = start, quote = '\0';

  for (int depth = 0; *p && (quote || depth > 0 || !strchr (delimiters, *p)); p++)
    if (*p == '\\' && p[1])
      p++;
    else if (quote)
      quote = *p == quote ? '\0' : quote;
    else if (*p == '"' || *p == '\'')
      quote = *p;
    else if (strchr ("([{", *p))
      depth++;
    else if (strchr (")]}", *p) && depth > 0)
      depth--;

  if (found)
    *found = *p;
  *cursor = *p ? p + 1 : p;
  *p = '\0';
  return g_strstrip (start);
}

static int
find_property (const BtSvgSheet *sheet, const char *name)
{
  return GPOINTER_TO_INT (g_hash_table_lookup (sheet->properties, name)) - 1;
}

/* Overwrites the text. */
static const Declaration *
parse_declarations (BtSvgSheet *sheet, char *text)
{
  const Declaration *list = NULL;

  while (*text)
    {
      char *rest = cut_at (&text, ";", NULL), *name = cut_at (&rest, ":", NULL), mark;

      for (char *p = name; *p; p++)
        *p = g_ascii_tolower (*p);

      int property = find_property (sheet, name);
      const char *value = cut_at (&rest, "!", &mark);

      if (property < 0 || !*value)
        continue;

      Declaration declaration = {
        .property = property,
        .value = bt_arena_copy (sheet->arena, value, strlen (value) + 1),
        .rank = (mark ? RANK_IMPORTANT : 0) | ++sheet->n_declarations,
        .next = list,
      };

      list = bt_arena_copy (sheet->arena, &declaration, sizeof declaration);
    }
  return list;
}

static void
add_rules (BtSvgSheet *sheet, char *selectors, char *block)
{
  const Declaration *declarations = parse_declarations (sheet, block);

  while (declarations && *selectors)
    {
      const BtSelector *selector = bt_selector_parse (cut_at (&selectors, ",", NULL), sheet->arena);

      if (!selector)
        {
          bt_intake_note (sheet->intake, BT_NOTE_STYLE);
          continue;
        }

      const char *key = bt_selector_key (selector);
      Rule rule = { selector, declarations, g_hash_table_lookup (sheet->rules, key) };

      g_hash_table_insert (sheet->rules, (gpointer) key,
                           bt_arena_copy (sheet->arena, &rule, sizeof rule));
    }
}

/* Conditions on the window or the colour scheme have no meaning here, and count as false. */
static gboolean
is_screen_media (const char *prelude)
{
  if (!bt_scan_word (&prelude, "@media"))
    return FALSE;
  return !strchr (prelude, '(') && !strstr (prelude, "not")
         && (strstr (prelude, "screen") || strstr (prelude, "all"));
}

/* Overwrites the text. */
static void
parse_rules (BtSvgSheet *sheet, char *text, gboolean nested)
{
  while (*text)
    {
      char delimiter;
      char *prelude = cut_at (&text, ";{", &delimiter);
      char *block = delimiter == '{' ? cut_at (&text, "}", NULL) : NULL;

      if (g_str_has_prefix (prelude, "@import"))
        bt_intake_note (sheet->intake, BT_NOTE_REFERENCE);
      else if (block && *prelude != '@')
        add_rules (sheet, prelude, block);
      else if (block && !nested && is_screen_media (prelude))
        parse_rules (sheet, block, TRUE);
    }
}

BtSvgSheet *
bt_svg_sheet_new (BtSvgTree *tree, BtIntake *intake)
{
  BtSvgSheet *sheet = g_new0 (BtSvgSheet, 1);

  sheet->intake = intake;
  sheet->arena = tree->arena;
  sheet->properties = g_hash_table_new (g_str_hash, g_str_equal);
  sheet->rules = g_hash_table_new (g_str_hash, g_str_equal);
  for (int i = 0; i < BT_N_CSS; i++)
    g_hash_table_insert (sheet->properties, (gpointer) bt_css_names[i], GINT_TO_POINTER (i + 1));

  for (guint i = 0; i < tree->sheets->len; i++)
    {
      const BtSvgNode *element = tree->sheets->pdata[i];
      g_autofree char *text = strip_comments (element->text);

      parse_rules (sheet, text, FALSE);
    }
  return sheet;
}

void
bt_svg_sheet_free (BtSvgSheet *sheet)
{
  g_hash_table_unref (sheet->properties);
  g_hash_table_unref (sheet->rules);
  g_free (sheet);
}

static void
apply_declarations (Cascade *cascade, const Declaration *list, guint64 rank)
{
  for (; list; list = list->next)
    if ((list->rank | rank) > cascade->ranks[list->property])
      {
        cascade->ranks[list->property] = list->rank | rank;
        cascade->style.values[list->property] = list->value;
      }
}

static void
apply_rules (Cascade *cascade, const BtSvgSheet *sheet, const BtSvgNode *node, const char *key)
{
  for (const Rule *rule = g_hash_table_lookup (sheet->rules, key); rule; rule = rule->next)
    if (bt_selector_matches (rule->selector, node))
      apply_declarations (cascade, rule->declarations,
                          (guint64) bt_selector_specificity (rule->selector) << SPECIFICITY_SHIFT);
}

static void
apply_sheet (Cascade *cascade, const BtSvgSheet *sheet, const BtSvgNode *node)
{
  const char *id = bt_svg_attribute (node, "id"), *classes = bt_svg_attribute (node, "class");
  g_auto (GStrv) names = g_strsplit_set (classes ? classes : "", " \t\r\n", -1);

  apply_rules (cascade, sheet, node, "");
  apply_rules (cascade, sheet, node, node->name);
  if (id)
    apply_rules (cascade, sheet, node, id);
  for (char **name = names; *name; name++)
    if (**name)
      apply_rules (cascade, sheet, node, *name);
}

BtSvgStyle
bt_svg_sheet_cascade (BtSvgSheet *sheet, const BtSvgNode *node)
{
  Cascade cascade = { 0 };
  const char *inline_style = bt_svg_attribute (node, "style");

  for (int i = 0; i < node->n_attributes; i++)
    {
      int property = find_property (sheet, node->attributes[i].name);

      if (property >= 0)
        cascade.style.values[property] = node->attributes[i].value;
    }
  if (g_hash_table_size (sheet->rules) > 0)
    apply_sheet (&cascade, sheet, node);
  if (inline_style)
    {
      g_autofree char *text = strip_comments (inline_style);

      apply_declarations (&cascade, parse_declarations (sheet, text), RANK_INLINE);
    }

  for (int i = 0; i < BT_N_CSS; i++)
    if (bt_svg_style_is (&cascade.style, i, "inherit")
        || bt_svg_style_is (&cascade.style, i, "unset") || bt_svg_style_is (&cascade.style, i, ""))
      cascade.style.values[i] = NULL;
  return cascade.style;
}

gboolean
bt_svg_style_is (const BtSvgStyle *style, BtCssProperty property, const char *keyword)
{
  const char *cursor = style->values[property];

  if (!cursor)
    return FALSE;
  bt_scan_space (&cursor);
  if (!bt_scan_word (&cursor, keyword))
    return FALSE;
  bt_scan_space (&cursor);
  return *cursor == '\0';
}
