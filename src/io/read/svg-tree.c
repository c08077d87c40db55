/* Builds the tree of an SVG file from libxml2's events.
 *
 * libxml2's own limits would refuse a long path or an embedded photograph, so they are off, and
 * ours apply: to the depth, to the count of elements, and to the text that entities expand to. */
#include "io/read/svg-tree.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>

#include "io/read/decode.h"
#include "io/read/svg-text.h"

/* Entities may expand to this many times the file's size, plus a fixed allowance. Old Illustrator
 * files, which keep every style in an entity, stay far below. */
#define ENTITY_GROWTH 10
#define ENTITY_ALLOWANCE (16 << 20)

/* What a reference costs besides its text, in bytes, so that empty ones run out too. */
#define ENTITY_OVERHEAD 256

/* Programs sign a file among its first few elements. */
#define SIGNED_NODES 2

#if LIBXML_VERSION >= 21200
typedef const xmlError XmlError;
#else
typedef xmlError XmlError;
#endif

typedef struct
{
  BtIntake *intake;
  BtSvgTree *tree;
  xmlParserCtxt *context; /* of the file; entities are parsed in contexts of their own */
  int length, skipped_lines;
  BtSvgNode *open, *last_closed;
  int depth, foreign_depth;
  GString *text;
  double entity_budget;
  GError *error;
} Loader;

static Loader *
loader_of (void *context)
{
  return ((xmlParserCtxt *) context)->_private;
}

static int
current_line (const Loader *loader)
{
  return loader->skipped_lines + xmlSAX2GetLineNumber (loader->context);
}

/* Keeps the first error, which it takes. */
static void
record (Loader *loader, GError *error)
{
  bt_fail_at_line (&error, current_line (loader));
  if (loader->error)
    g_error_free (error);
  else
    loader->error = error;
}

static const char *
keep (Loader *loader, const char *text, gsize length)
{
  char *copy = bt_arena_alloc (loader->tree->arena, length + 1);

  memcpy (copy, text, length);
  copy[length] = '\0';
  return copy;
}

static const char *
usual_prefix (const char *prefix, const char *uri)
{
  if (uri && strstr (uri, "/1999/xlink"))
    return "xlink";
  if (uri && strstr (uri, "/namespaces/inkscape"))
    return "inkscape";
  return prefix;
}

/* libxml2 gives the name, the prefix, the namespace, and the start and end of the value. */
static BtSvgAttribute
make_attribute (Loader *loader, const char *const *parts)
{
  const char *prefix = usual_prefix (parts[1], parts[2]);
  g_autofree char *qualified = prefix ? g_strconcat (prefix, ":", parts[0], NULL) : NULL;
  const char *name = qualified ? qualified : parts[0];

  return (BtSvgAttribute){ keep (loader, name, strlen (name)),
                           keep (loader, parts[3], parts[4] - parts[3]) };
}

static void
open_node (Loader *loader, const char *name, int n_attributes, const char *const *parts)
{
  BtSvgTree *tree = loader->tree;
  BtSvgNode *node = bt_arena_array (tree->arena, BtSvgNode, 1);
  BtSvgAttribute *attributes = bt_arena_array (tree->arena, BtSvgAttribute, n_attributes);

  for (int i = 0; i < n_attributes; i++)
    attributes[i] = make_attribute (loader, parts + 5 * i);
  *node = (BtSvgNode){
    .name = keep (loader, name, strlen (name)),
    .index = tree->n_nodes++,
    .line = current_line (loader),
    .n_attributes = n_attributes,
    .attributes = attributes,
    .parent = loader->open,
    .previous = loader->last_closed,
  };
  if (node->previous)
    node->previous->next = node;
  else if (node->parent)
    node->parent->first_child = node;
  else
    tree->root = node;
  loader->open = node;
  loader->last_closed = NULL;
  g_string_truncate (loader->text, 0);

  const char *id = bt_svg_attribute (node, "id");

  if (id && !g_hash_table_contains (tree->ids, id))
    g_hash_table_insert (tree->ids, (gpointer) id, node);
}

/* SVG that was cut out of a web page has no namespace. */
static gboolean
is_svg_namespace (const xmlChar *prefix, const xmlChar *uri)
{
  return uri ? strstr ((const char *) uri, "/2000/svg") != NULL : prefix == NULL;
}

static gboolean
admit_element (Loader *loader, const char *name, GError **error)
{
  if (!loader->tree->root && strcmp (name, "svg") != 0)
    {
      g_autofree char *found = bt_excerpt (name, -1);

      return bt_malformed (error, _ ("this is not SVG: the first element is <%s>"), found);
    }
  return bt_extent_check ((BtExtent){ .items = loader->tree->n_nodes, .depth = loader->depth },
                          error)
         && bt_intake_proceed (loader->intake, error);
}

static double
share_parsed (const Loader *loader)
{
  const xmlParserInput *input = loader->context->input;

  return ((double) input->consumed + (double) (input->cur - input->base)) / loader->length;
}

static void
on_start (void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
          int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
          const xmlChar **attributes)
{
  Loader *loader = loader_of (context);
  gboolean is_root = !loader->tree->root;
  GError *error = NULL;

  if (!admit_element (loader, (const char *) name, &error))
    record (loader, error);
  if (loader->error)
    {
      xmlStopParser (context);
      return;
    }

  bt_intake_advance (loader->intake, BT_STAGE_PARSE, share_parsed (loader));
  loader->depth++;
  for (int i = 0; is_root && i < n_namespaces; i++)
    if (namespaces[2 * i + 1])
      g_string_append (loader->tree->remarks, (const char *) namespaces[2 * i + 1]);
  if (is_root || (loader->foreign_depth == 0 && is_svg_namespace (prefix, uri)))
    open_node (loader, (const char *) name, n_attributes, (const char *const *) attributes);
  else
    loader->foreign_depth++;
}

static gboolean
keeps_text (const Loader *loader)
{
  return loader->open && (bt_svg_is (loader->open, "style") || bt_svg_is (loader->open, "title"));
}

static void
on_end (void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  Loader *loader = loader_of (context);

  if (loader->error)
    return;
  loader->depth--;
  if (loader->foreign_depth > 0)
    {
      loader->foreign_depth--;
      return;
    }
  if (keeps_text (loader))
    loader->open->text = keep (loader, loader->text->str, loader->text->len);
  if (bt_svg_is (loader->open, "style"))
    g_ptr_array_add (loader->tree->sheets, loader->open);
  loader->last_closed = loader->open;
  loader->open = loader->open->parent;
}

static void
on_text (void *context, const xmlChar *text, int length)
{
  Loader *loader = loader_of (context);

  if (keeps_text (loader))
    g_string_append_len (loader->text, (const char *) text, length);
}

static void
on_comment (void *context, const xmlChar *text)
{
  BtSvgTree *tree = loader_of (context)->tree;

  if (tree->n_nodes <= SIGNED_NODES)
    g_string_append (tree->remarks, (const char *) text);
}

static void
on_instruction (void *context, const xmlChar *target, const xmlChar *data)
{
  if (xmlStrEqual (target, (const xmlChar *) "xml-stylesheet"))
    bt_intake_note (loader_of (context)->intake, BT_NOTE_REFERENCE);
}

/* An external entity is declared as an empty internal one, so libxml2 has nothing to open. */
static void
on_entity_declaration (void *context, const xmlChar *name, int type, const xmlChar *public_id,
                       const xmlChar *system_id, xmlChar *content)
{
  xmlChar nothing[] = "";

  if (type != XML_INTERNAL_GENERAL_ENTITY && type != XML_INTERNAL_PARAMETER_ENTITY)
    {
      bt_intake_note (loader_of (context)->intake, BT_NOTE_REFERENCE);
      type = type == XML_EXTERNAL_PARAMETER_ENTITY ? XML_INTERNAL_PARAMETER_ENTITY
                                                   : XML_INTERNAL_GENERAL_ENTITY;
      content = nothing;
    }
  xmlSAX2EntityDecl (context, name, type, NULL, NULL, content);
}

static xmlEntity *
charge_entity (void *context, xmlEntity *entity)
{
  Loader *loader = loader_of (context);

  if (!entity)
    bt_intake_note (loader->intake, BT_NOTE_REFERENCE);
  loader->entity_budget -= ENTITY_OVERHEAD + (entity ? entity->length : 0);
  if (loader->entity_budget < 0)
    record (loader,
            g_error_new (BT_ERROR, BT_ERROR_LIMIT,
                         _ ("entities expand past the limit of %d times the size of the file"),
                         ENTITY_GROWTH));
  if (!loader->error)
    return entity;
  xmlStopParser (context);
  return NULL;
}

static xmlEntity *
on_entity (void *context, const xmlChar *name)
{
  return charge_entity (context, xmlSAX2GetEntity (context, name));
}

static xmlEntity *
on_parameter_entity (void *context, const xmlChar *name)
{
  return charge_entity (context, xmlSAX2GetParameterEntity (context, name));
}

static void
on_error (void *context, XmlError *problem)
{
  Loader *loader = loader_of (context);

  if (problem->level != XML_ERR_FATAL || loader->error)
    return;

  g_autofree char *message = g_utf8_make_valid (problem->message ? problem->message : "", -1);
  const xmlParserInput *input = loader->context->input;
  GError *error = NULL;

  g_strchomp (g_strdelimit (message, "\n", ' '));
  if (problem->code == XML_ERR_DOCUMENT_EMPTY)
    bt_malformed (&error, _ ("this is not SVG: it doesn’t start with an element"));
  else if (problem->code == XML_ERR_ENTITY_LOOP)
    bt_fail (&error, BT_ERROR_LIMIT,
             _ ("entities refer to themselves, or multiply past the limit"));
  else if (input && input->cur >= input->end)
    bt_malformed (&error, _ ("the file is cut short (%s)"), message);
  else
    bt_malformed (&error, _ ("the XML is malformed (%s)"), message);
  record (loader, error);
}

static const xmlSAXHandler handler = {
  .initialized = XML_SAX2_MAGIC,
  .startDocument = xmlSAX2StartDocument,
  .internalSubset = xmlSAX2InternalSubset,
  .entityDecl = on_entity_declaration,
  .getEntity = on_entity,
  .getParameterEntity = on_parameter_entity,
  .startElementNs = on_start,
  .endElementNs = on_end,
  .characters = on_text,
  .cdataBlock = on_text,
  .comment = on_comment,
  .processingInstruction = on_instruction,
  .serror = on_error,
};

static void
load (Loader *loader, const char *text)
{
  static gsize initialised;

  if (g_once_init_enter (&initialised))
    {
      xmlInitParser ();
      g_once_init_leave (&initialised, TRUE);
    }

  /* XML allows nothing before its declaration, but templates and editors put blank lines there. */
  for (; g_ascii_isspace (*text); text++)
    loader->skipped_lines += *text == '\n';

  loader->length = strlen (text);
  loader->entity_budget =
      MIN (ENTITY_ALLOWANCE + (double) ENTITY_GROWTH * loader->length, BT_MAX_FILE_BYTES);
  loader->context = xmlNewParserCtxt ();
  loader->context->_private = loader;
  *loader->context->sax = handler;
  xmlFreeDoc (xmlCtxtReadMemory (loader->context, text, loader->length, NULL, "UTF-8",
                                 XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_HUGE
                                     | XML_PARSE_IGNORE_ENC));
  if (!loader->error && (!loader->tree->root || loader->open))
    bt_malformed (&loader->error, _ ("The file holds no complete SVG element"));
  xmlFreeParserCtxt (loader->context);
}

BtSvgTree *
bt_svg_tree_parse (GBytes *bytes, BtIntake *intake, GError **error)
{
  g_autofree char *text = bt_svg_text (bytes, intake, error);

  if (!text)
    return NULL;

  g_autoptr (BtSvgTree) tree = g_new0 (BtSvgTree, 1);
  g_autoptr (GString) element_text = g_string_new (NULL);
  Loader loader = { .intake = intake, .tree = tree, .text = element_text };

  tree->sheets = g_ptr_array_new ();
  tree->ids = g_hash_table_new (g_str_hash, g_str_equal);
  tree->remarks = g_string_new (NULL);
  tree->arena = bt_arena_new ();
  load (&loader, text);
  if (!loader.error)
    return g_steal_pointer (&tree);
  g_propagate_error (error, loader.error);
  return NULL;
}

void
bt_svg_tree_free (BtSvgTree *tree)
{
  g_ptr_array_unref (tree->sheets);
  g_hash_table_unref (tree->ids);
  g_string_free (tree->remarks, TRUE);
  bt_arena_free (tree->arena);
  g_free (tree);
}

const char *
bt_svg_attribute (const BtSvgNode *node, const char *name)
{
  for (int i = 0; i < node->n_attributes; i++)
    if (strcmp (node->attributes[i].name, name) == 0)
      return node->attributes[i].value;
  return NULL;
}
