/* Reads SVG: walks the scene as a renderer would, and makes a shape of what it would paint. */
#include <glib/gi18n.h>

#include "io/read/chain.h"
#include "io/read/joint.h"
#include "io/read/scan.h"
#include "io/read/svg-page.h"
#include "io/read/svg-scene.h"
#include "io/read/svg-shapes.h"

/* Files give a symbol's view box to fewer digits than its curves. A shape that sticks out by less
 * than this share of its own size isn't worth a word. */
#define CLIP_SLACK 1e-2

typedef struct
{
  BtIntake *intake;
  gboolean close_gaps;
  GArray *loose;          /* the open paths, as BtGroupedPath */
  GHashTable *fill_boxes; /* the BtBox of each element whose transform needs it */
  int n_painted, n_nodes;
} Painter;

/* What an element inherits. */
typedef struct
{
  BtAffine map;
  BtSvgMetrics metrics;
  BtBox clip;           /* round the nested viewports, in the drawing */
  BtFillRule fill_rule; /* BT_FILL_NESTING until one is set */
  gboolean invisible, transparent, unfilled, stroked, marked;
  BtBox *measure; /* if set, shapes only add to this box */
} State;

static gboolean paint (Painter *painter, const BtSvgElement *element, const BtSvgElement *use,
                       State state, GError **error);
static gboolean paint_content (Painter *painter, const BtSvgElement *element,
                               const BtSvgElement *use, State state, GError **error);

static void
note (Painter *painter, const State *state, BtNote kind, int count)
{
  if (!state->measure)
    painter->intake->report->counts[kind] += count;
}

static gboolean
has_effect (const BtSvgStyle *style, BtCssProperty property)
{
  return style->values[property] && !bt_svg_style_is (style, property, "none");
}

static void
inherit (State *state, const BtSvgStyle *style)
{
  const char *const *values = style->values, *opacity = values[BT_CSS_OPACITY];
  BtSvgMetrics of_parent = state->metrics;
  double number;

  if (values[BT_CSS_VISIBILITY])
    state->invisible = bt_svg_style_is (style, BT_CSS_VISIBILITY, "hidden")
                       || bt_svg_style_is (style, BT_CSS_VISIBILITY, "collapse");
  if (values[BT_CSS_FILL_RULE])
    state->fill_rule =
        bt_svg_style_is (style, BT_CSS_FILL_RULE, "evenodd") ? BT_FILL_EVEN_ODD : BT_FILL_NONZERO;
  if (values[BT_CSS_FILL])
    state->unfilled = !has_effect (style, BT_CSS_FILL);
  if (values[BT_CSS_STROKE])
    state->stroked = has_effect (style, BT_CSS_STROKE);
  if (opacity && bt_scan_number (&opacity, &number) && number <= 0)
    state->transparent = TRUE;
  for (BtCssProperty marker = BT_CSS_MARKER; marker <= BT_CSS_MARKER_END; marker++)
    state->marked |= has_effect (style, marker);

  /* A keyword such as "large" leaves the size as it is. */
  of_parent.viewport.x = of_parent.em;
  bt_svg_length ("font-size", values[BT_CSS_FONT_SIZE], &of_parent, BT_SVG_ACROSS,
                 &state->metrics.em, NULL);
}

/* The box of the element in its own user units. */
static const BtBox *
find_fill_box (Painter *painter, const BtSvgElement *element, State state, GError **error)
{
  BtBox *box = g_hash_table_lookup (painter->fill_boxes, element);

  if (box)
    return box;
  box = g_new (BtBox, 1);
  *box = bt_box_empty ();
  g_hash_table_insert (painter->fill_boxes, (gpointer) element, box);
  state.map = bt_affine_identity ();
  state.measure = box;
  return paint_content (painter, element, NULL, state, error) ? box : NULL;
}

static gboolean
apply_transform (Painter *painter, const BtSvgElement *element, State *state, GError **error)
{
  const BtSvgStyle *style = &element->style;
  BtSvgMetrics metrics = state->metrics;
  BtVec corner = { 0, 0 }, origin = { 0, 0 };
  BtAffine map;

  if (!style->values[BT_CSS_TRANSFORM])
    return TRUE;
  if (bt_svg_style_is (style, BT_CSS_TRANSFORM_BOX, "fill-box"))
    {
      const BtBox *box = find_fill_box (painter, element, *state, error);

      if (!box || bt_box_is_empty (*box))
        return box != NULL;
      corner = box->min;
      metrics.viewport = bt_box_size (*box);
    }
  if (!bt_svg_transform (style->values[BT_CSS_TRANSFORM], &metrics, &map, error)
      || !bt_svg_transform_origin (style->values[BT_CSS_TRANSFORM_ORIGIN], &metrics, &origin,
                                   error))
    return bt_fail_at_line (error, element->node->line);
  state->map = bt_affine_then (bt_affine_about (map, bt_vec_add (corner, origin)), state->map);
  return TRUE;
}

static void
clip_to (State *state, BtVec size)
{
  BtVec corners[] = { { 0, 0 }, { size.x, 0 }, size, { 0, size.y } };
  BtBox box = bt_box_empty (), *clip = &state->clip;

  for (int i = 0; i < 4; i++)
    box = bt_box_add (box, bt_affine_point (state->map, corners[i]));
  *clip = (BtBox){ { fmax (clip->min.x, box.min.x), fmax (clip->min.y, box.min.y) },
                   { fmin (clip->max.x, box.max.x), fmin (clip->max.y, box.max.y) } };
}

/* Moves to the element's x and y. lengths has room for all properties. */
static gboolean
apply_position (const BtSvgElement *element, State *state, double *lengths, GError **error)
{
  if (!bt_svg_read_lengths (&element->style, BT_CSS_X, BT_CSS_HEIGHT, &state->metrics, lengths,
                            error))
    return FALSE;
  state->map = bt_affine_then (
      bt_affine_translation (bt_vec (lengths[BT_CSS_X], lengths[BT_CSS_Y])), state->map);
  return TRUE;
}

/* The use that refers to the element, if any, overrides its width and height. */
static gboolean
enter_viewport (const BtSvgElement *element, const BtSvgElement *use, State *state, GError **error)
{
  BtSvgMetrics *metrics = &state->metrics;
  double lengths[BT_N_CSS] = {
    [BT_CSS_WIDTH] = metrics->viewport.x, [BT_CSS_HEIGHT] = metrics->viewport.y
  };
  BtBox view_box;

  if (!apply_position (element, state, lengths, error)
      || (use
          && !bt_svg_read_lengths (&use->style, BT_CSS_WIDTH, BT_CSS_HEIGHT, metrics, lengths,
                                   error))
      || !bt_svg_view_box (bt_svg_attribute (element->node, "viewBox"), &view_box, error))
    return FALSE;

  metrics->viewport = bt_vec (fmax (lengths[BT_CSS_WIDTH], 0), fmax (lengths[BT_CSS_HEIGHT], 0));
  if (!bt_svg_style_is (&element->style, BT_CSS_OVERFLOW, "visible")
      && !bt_svg_style_is (&element->style, BT_CSS_OVERFLOW, "auto"))
    clip_to (state, metrics->viewport);
  if (!bt_box_is_empty (view_box))
    {
      const char *aspect = bt_svg_attribute (element->node, "preserveAspectRatio");

      state->map =
          bt_affine_then (bt_svg_fit_view_box (view_box, metrics->viewport, aspect), state->map);
      metrics->viewport = bt_box_size (view_box);
    }
  return TRUE;
}

static char *
name_of (const BtSvgNode *node)
{
  const BtSvgNode *child = node->first_child;
  const char *names[] = {
    bt_svg_attribute (node, "inkscape:label"),
    bt_svg_attribute (node, "data-name"),
    bt_svg_attribute (node, "serif:id"),
    child && bt_svg_is (child, "title") ? child->text : NULL,
    bt_svg_attribute (node, "id"),
  };

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    if (names[i] && *names[i])
      return g_strstrip (g_utf8_make_valid (names[i], strnlen (names[i], BT_MAX_NAME_BYTES)));
  return g_strdup (bt_svg_shape_kind (node));
}

/* Outlines for cutting have no fill, and their holes are often elements of their own, which only
 * nesting relates to the part. A rule that is spelled out still holds among subpaths. */
static BtFillRule
fill_rule_of (const State *state, int n_paths)
{
  if (state->unfilled)
    return n_paths > 1 ? state->fill_rule : BT_FILL_NESTING;
  return state->fill_rule == BT_FILL_NESTING ? BT_FILL_NONZERO : state->fill_rule;
}

static gboolean
is_clipped (const BtPath *path, BtBox clip)
{
  if (bt_box_encloses (clip, path->hull))
    return FALSE;

  BtBox bounds = bt_path_bounds (path);
  BtBox room = bt_box_grow (clip, CLIP_SLACK * bt_box_diagonal (bounds));

  return !bt_box_encloses (room, bounds);
}

/* Adds the path to those of its shape, unless it is kept back to be chained. */
static void
sort_path (Painter *painter, BtPath *path, GPtrArray *paths)
{
  const BtReadOptions *options = painter->intake->options;

  if (painter->close_gaps && bt_ends_meet (path, options->gap))
    {
      g_ptr_array_add (paths, bt_join (&path, 1, TRUE, painter->intake->report));
      return;
    }
  if (!path->closed)
    g_array_append_vals (painter->loose, &(BtGroupedPath){ bt_path_ref (path) }, 1);
  if (path->closed || !options->chain)
    g_ptr_array_add (paths, bt_path_ref (path));
}

static gboolean
add_shape (Painter *painter, const BtSvgNode *node, GPtrArray *outline, const State *state,
           GError **error)
{
  g_autoptr (GPtrArray) paths = bt_path_array_new ();
  g_autofree char *name = name_of (node);
  gboolean clipped = FALSE;

  for (guint i = 0; i < outline->len; i++)
    {
      g_autoptr (BtPath) path =
          bt_intake_place (painter->intake, outline->pdata[i], state->map, error);

      if (!path)
        return FALSE;
      clipped |= is_clipped (path, state->clip);
      sort_path (painter, path, paths);
    }
  note (painter, state, BT_NOTE_MARKER, state->marked);
  note (painter, state, BT_NOTE_CLIP, clipped);
  note (painter, state, BT_NOTE_UNPAINTED,
        state->transparent || (state->unfilled && !state->stroked));
  if (paths->len > 0)
    bt_intake_add_shape (painter->intake, name, paths, fill_rule_of (state, paths->len));
  return TRUE;
}

static void
measure_outline (GPtrArray *outline, const State *state)
{
  for (guint i = 0; i < outline->len; i++)
    {
      g_autoptr (BtPath) path = bt_path_transform (outline->pdata[i], state->map);

      *state->measure = bt_box_union (*state->measure, bt_path_bounds (path));
    }
}

static gboolean
paint_shape (Painter *painter, const BtSvgElement *element, const State *state, GError **error)
{
  g_autoptr (GPtrArray) outline =
      element->outline
          ? g_ptr_array_ref (element->outline)
          : bt_svg_shape_outline (element->node, &element->style, &state->metrics, error);

  if (!outline)
    return FALSE;
  if (state->measure)
    measure_outline (outline, state);
  else if (state->invisible)
    note (painter, state, BT_NOTE_HIDDEN, 1);
  else if (outline->len == 0 || bt_affine_determinant (state->map) == 0)
    note (painter, state, BT_NOTE_EMPTY, 1);
  else
    return add_shape (painter, element->node, outline, state, error);
  return TRUE;
}

/* What the element holds, inside its transform. */
static gboolean
paint_content (Painter *painter, const BtSvgElement *element, const BtSvgElement *use, State state,
               GError **error)
{
  gboolean valid = bt_intake_proceed (painter->intake, error);

  if (valid && element->role == BT_SVG_SHAPE)
    valid = paint_shape (painter, element, &state, error);
  else if (valid && element->role == BT_SVG_USE)
    valid = apply_position (element, &state, (double[BT_N_CSS]){ 0 }, error);
  else if (valid && element->role == BT_SVG_VIEWPORT && element->node->parent)
    valid = enter_viewport (element, use, &state, error);
  if (!valid)
    return bt_fail_at_line (error, element->node->line);

  for (int i = 0; i < element->n_children; i++)
    if (!paint (painter, element->children[i], element->role == BT_SVG_USE ? element : NULL, state,
                error))
      return FALSE;
  return TRUE;
}

static gboolean
paint (Painter *painter, const BtSvgElement *element, const BtSvgElement *use, State state,
       GError **error)
{
  if (element->role == BT_SVG_SKIPPED)
    {
      note (painter, &state, element->note, element->count);
      return TRUE;
    }
  if (!state.measure)
    bt_intake_advance (painter->intake, BT_STAGE_PLACE,
                       (double) ++painter->n_painted / painter->n_nodes);
  inherit (&state, &element->style);
  note (painter, &state, BT_NOTE_CLIP,
        has_effect (&element->style, BT_CSS_CLIP_PATH)
            || has_effect (&element->style, BT_CSS_MASK));
  return apply_transform (painter, element, &state, error)
         && paint_content (painter, element, use, state, error);
}

static void
add_chained (GArray *loose, BtIntake *intake)
{
  g_autoptr (GArray) outlines = bt_chain (loose, intake);
  g_autoptr (GPtrArray) paths = g_ptr_array_new ();

  for (guint i = 0; i < outlines->len; i++)
    g_ptr_array_add (paths, g_array_index (outlines, BtGroupedPath, i).path);
  if (paths->len > 0)
    bt_intake_add_shape (intake, _ ("Outlines"), paths, BT_FILL_NESTING);
}

/* SVG that was converted from CAD has its outlines in pieces, which look whole but don't
 * offset so. */
static void
count_chainable (GArray *loose, BtIntake *intake)
{
  g_auto (BtReadReport) unheard = { 0 };
  g_autoptr (GArray) outlines =
      bt_chain (loose, &(BtIntake){ .options = intake->options, .report = &unheard });

  for (guint i = 0; i < outlines->len; i++)
    intake->report->counts[BT_NOTE_LOOSE] +=
        g_array_index (outlines, BtGroupedPath, i).path->closed;
}

static gboolean
paint_page (const BtSvgTree *tree, const BtSvgElement *root, BtIntake *intake, GError **error)
{
  BtSvgPage page;

  if (!bt_svg_page_init (&page, tree, &root->style, intake, error))
    return bt_fail_at_line (error, tree->root->line);

  g_autoptr (GHashTable) fill_boxes = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autoptr (GArray) loose = bt_grouped_path_array_new ();

  /* Minifiers and CAD programs leave the Z off an outline. Batten writes it where it is meant. */
  Painter painter = {
    .intake = intake,
    .close_gaps = !page.own,
    .loose = loose,
    .fill_boxes = fill_boxes,
    .n_nodes = tree->n_nodes,
  };
  State state = {
    .map = page.map,
    .metrics = page.metrics,
    .clip = { { -HUGE_VAL, -HUGE_VAL }, { HUGE_VAL, HUGE_VAL } },
    .fill_rule = BT_FILL_NESTING,
  };

  if (!paint (&painter, root, NULL, state, error))
    return FALSE;
  if (intake->options->chain)
    add_chained (loose, intake);
  else if (!page.own)
    count_chainable (loose, intake);
  return TRUE;
}

BtDocument *
bt_read_svg (GBytes *bytes, const BtReadOptions *options, BtReadReport *report, GError **error)
{
  g_auto (BtIntake) intake = { 0 };

  if (!bt_intake_init (&intake, bytes, options, report, error))
    return NULL;

  g_autoptr (BtSvgTree) tree = bt_svg_tree_parse (bytes, &intake, error);
  g_autoptr (BtSvgScene) scene = tree ? bt_svg_scene_new (tree, &intake, error) : NULL;

  if (!scene || !paint_page (tree, bt_svg_scene_root (scene), &intake, error))
    return NULL;
  return bt_intake_finish (&intake, error);
}
