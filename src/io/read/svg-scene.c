/* Resolves the styles and references of an SVG tree, and measures what it would expand to. */
#include "io/read/svg-scene.h"

#include <glib/gi18n.h>

#include "io/read/scan.h"
#include "io/read/svg-shapes.h"

struct BtSvgScene
{
  BtSvgTree *tree;
  BtIntake *intake;
  BtSvgSheet *sheet;
  BtSvgElement **elements; /* by the index of their node; NULL for those never reached */
  BtExtent parsed;         /* of each element once, which is what the scene holds in memory */
};

static BtSvgElement *resolve (BtSvgScene *scene, const BtSvgNode *node, int depth, GError **error);

static gboolean
is_container (const BtSvgNode *node)
{
  return g_strv_contains ((const char *const[]){ "g", "a", "switch", "svg", NULL }, node->name);
}

/* Definitions, descriptions and animation. */
static gboolean
draws_nothing (const BtSvgNode *node)
{
  static const char *const names[] = {
    "defs",
    "symbol",
    "clipPath",
    "mask",
    "marker",
    "pattern",
    "linearGradient",
    "radialGradient",
    "meshgradient",
    "solidColor",
    "hatch",
    "filter",
    "style",
    "script",
    "title",
    "desc",
    "metadata",
    "view",
    "cursor",
    "font",
    "font-face",
    "color-profile",
    "animate",
    "animateColor",
    "animateMotion",
    "animateTransform",
    "set",
    NULL,
  };

  return g_strv_contains (names, node->name);
}

static int
count_drawn (const BtSvgNode *node)
{
  int count = 0;

  if (!is_container (node))
    return !draws_nothing (node);
  for (const BtSvgNode *child = node->first_child; child; child = child->next)
    count += count_drawn (child);
  return count;
}

/* Illustrator puts its own data in a switch, behind an extension that only it has. The language
 * is fixed, so that a file is the same part on every machine. */
static gboolean
conditions_hold (const BtSvgNode *node)
{
  const char *languages = bt_svg_attribute (node, "systemLanguage");

  return !bt_svg_attribute (node, "requiredExtensions") && (!languages || strstr (languages, "en"));
}

static void
skip (BtSvgElement *element, BtNote note, int count)
{
  element->role = BT_SVG_SKIPPED;
  element->note = note;
  element->count = count;
  element->extent.items += count;
}

static gboolean
adopt (BtSvgScene *scene, BtSvgElement *element, const BtSvgNode *node, int depth, GError **error)
{
  BtSvgElement *child = resolve (scene, node, depth + 1, error);

  if (!child)
    return FALSE;
  element->children[element->n_children++] = child;
  bt_extent_add (&element->extent, child->extent, 1);
  return bt_extent_check (element->extent, error) || bt_fail_at_line (error, node->line);
}

static gboolean
resolve_children (BtSvgScene *scene, BtSvgElement *element, int depth, GError **error)
{
  const BtSvgNode *node = element->node;
  int room = 0;

  for (const BtSvgNode *child = node->first_child; child; child = child->next)
    room++;
  element->children = bt_arena_array (scene->tree->arena, BtSvgElement *, room);
  element->role =
      bt_svg_is (node, "svg") || bt_svg_is (node, "symbol") ? BT_SVG_VIEWPORT : BT_SVG_GROUP;

  for (const BtSvgNode *child = node->first_child; child; child = child->next)
    {
      if (draws_nothing (child) || (bt_svg_is (node, "switch") && !conditions_hold (child)))
        continue;
      if (!adopt (scene, element, child, depth, error))
        return FALSE;
      if (bt_svg_is (node, "switch"))
        break;
    }
  return TRUE;
}

static const BtSvgNode *
find_target (const BtSvgTree *tree, const BtSvgNode *use)
{
  const char *link = bt_svg_attribute (use, "href");

  link = link ? link : bt_svg_attribute (use, "xlink:href");
  if (!link)
    return NULL;
  bt_scan_space (&link);
  if (!bt_scan_word (&link, "#"))
    return NULL;

  const BtSvgNode *target = g_hash_table_lookup (tree->ids, link);
  g_autofree char *unescaped = target ? NULL : g_uri_unescape_string (link, NULL);

  return unescaped ? g_hash_table_lookup (tree->ids, g_strchomp (unescaped)) : target;
}

static gboolean
resolve_use (BtSvgScene *scene, BtSvgElement *element, int depth, GError **error)
{
  const BtSvgNode *target = find_target (scene->tree, element->node);

  if (!target)
    {
      skip (element, BT_NOTE_REFERENCE, 1);
      return TRUE;
    }
  element->role = BT_SVG_USE;
  element->children = bt_arena_array (scene->tree->arena, BtSvgElement *, 1);
  return adopt (scene, element, target, depth, error);
}

/* A shape with lengths is outlined again wherever it is drawn; here, only to count segments. */
static gboolean
resolve_shape (BtSvgScene *scene, BtSvgElement *element, GError **error)
{
  BtSvgMetrics any = { .inch = 1, .em = 1, .viewport = { 1, 1 } };
  g_autoptr (GPtrArray) outline =
      bt_svg_shape_outline (element->node, &element->style, &any, error);

  if (!outline)
    return FALSE;
  element->role = BT_SVG_SHAPE;
  for (guint i = 0; i < outline->len; i++)
    element->extent.segments += ((BtPath *) outline->pdata[i])->n_segments;
  if (!bt_svg_shape_has_lengths (element->node))
    element->outline = g_steal_pointer (&outline);
  scene->parsed.segments += element->extent.segments;
  return bt_extent_check (scene->parsed, error);
}

static BtNote
note_for (const BtSvgNode *node)
{
  if (g_strv_contains ((const char *const[]){ "text", "flowRoot", "foreignObject", NULL },
                       node->name))
    return BT_NOTE_TEXT;
  return bt_svg_is (node, "image") ? BT_NOTE_IMAGE : BT_NOTE_UNKNOWN;
}

static gboolean
resolve_role (BtSvgScene *scene, BtSvgElement *element, int depth, GError **error)
{
  const BtSvgNode *node = element->node;
  gboolean displayed = !bt_svg_style_is (&element->style, BT_CSS_DISPLAY, "none");

  if (bt_svg_is (node, "symbol"))
    return resolve_children (scene, element, depth, error);
  if (!displayed || !conditions_hold (node))
    skip (element, BT_NOTE_HIDDEN, count_drawn (node));
  else if (is_container (node))
    return resolve_children (scene, element, depth, error);
  else if (bt_svg_is (node, "use"))
    return resolve_use (scene, element, depth, error);
  else if (bt_svg_shape_kind (node))
    return resolve_shape (scene, element, error) || bt_fail_at_line (error, node->line);
  else
    skip (element, note_for (node), 1);
  return TRUE;
}

static BtSvgElement *
resolve (BtSvgScene *scene, const BtSvgNode *node, int depth, GError **error)
{
  BtSvgElement *element = scene->elements[node->index];

  if (element && element->resolved)
    return element;
  if (element)
    bt_malformed (error, _ ("<%s> is part of a cycle: through <use> it refers to itself"),
                  node->name);
  if (element || !bt_extent_check ((BtExtent){ .depth = depth }, error)
      || !bt_intake_proceed (scene->intake, error))
    {
      bt_fail_at_line (error, node->line);
      return NULL;
    }

  element = scene->elements[node->index] = bt_arena_array (scene->tree->arena, BtSvgElement, 1);
  *element = (BtSvgElement){
    .node = node,
    .style = bt_svg_sheet_cascade (scene->sheet, node),
    .extent.items = 1,
  };
  element->resolved = resolve_role (scene, element, depth, error);
  return element->resolved ? element : NULL;
}

BtSvgScene *
bt_svg_scene_new (BtSvgTree *tree, BtIntake *intake, GError **error)
{
  g_autoptr (BtSvgScene) scene = g_new0 (BtSvgScene, 1);

  scene->tree = tree;
  scene->intake = intake;
  scene->sheet = bt_svg_sheet_new (tree, intake);
  scene->elements = g_new0 (BtSvgElement *, tree->n_nodes);
  return resolve (scene, tree->root, 0, error) ? g_steal_pointer (&scene) : NULL;
}

void
bt_svg_scene_free (BtSvgScene *scene)
{
  for (int i = 0; i < scene->tree->n_nodes; i++)
    if (scene->elements[i])
      g_clear_pointer (&scene->elements[i]->outline, g_ptr_array_unref);
  bt_svg_sheet_free (scene->sheet);
  g_free (scene->elements);
  g_free (scene);
}

const BtSvgElement *
bt_svg_scene_root (const BtSvgScene *scene)
{
  return scene->elements[scene->tree->root->index];
}
