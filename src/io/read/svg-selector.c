/* Parses CSS selectors and matches them against elements. */
#include "io/read/svg-selector.h"

#include "io/read/scan.h"

/* Far more than any style sheet has. It keeps the three counts of a specificity apart. */
#define MAX_TESTS 64
#define TYPE_WEIGHT 1
#define CLASS_WEIGHT (TYPE_WEIGHT * (MAX_TESTS + 1))
#define ID_WEIGHT (CLASS_WEIGHT * (MAX_TESTS + 1))

typedef enum
{
  TEST_ANY,
  TEST_TYPE,
  TEST_ATTRIBUTE,
  TEST_ROOT,
  TEST_FIRST_CHILD,
  TEST_LAST_CHILD,
  TEST_NEVER, /* a state such as :hover */

  /* These move on to another element. */
  TEST_ANCESTOR,
  TEST_PARENT,
  TEST_PREVIOUS,
} TestKind;

/* A list of tests from right to left, the order in which they are tried. */
struct BtSelector
{
  TestKind kind;
  gboolean negated;
  const char *name, *value;
  char comparison; /* the character before an attribute's "=", or '=', or 0 for presence */
  int weight;
  const BtSelector *next;
};

static gboolean
is_name_character (char c)
{
  return g_ascii_isalnum (c) || c == '-' || c == '_' || c == '\\' || (guchar) c >= 0x80;
}

/* A name, or a string if it is in quotes. NULL if there is neither. */
static const char *
scan_name (const char **cursor, BtArena *arena)
{
  g_autoptr (GString) name = g_string_new (NULL);
  const char *p = *cursor;
  char quote = *p == '"' || *p == '\'' ? *p++ : '\0';

  for (; *p && (quote ? *p != quote : is_name_character (*p)); p++)
    {
      p += *p == '\\' && p[1];
      g_string_append_c (name, *p);
    }
  if (quote ? *p++ != quote : name->len == 0)
    return NULL;
  *cursor = p;
  return bt_arena_copy (arena, name->str, name->len + 1);
}

static gboolean
scan_attribute_test (const char **cursor, BtArena *arena, BtSelector *test)
{
  *test = (BtSelector){ .kind = TEST_ATTRIBUTE, .weight = CLASS_WEIGHT };
  bt_scan_space (cursor);
  test->name = scan_name (cursor, arena);
  bt_scan_space (cursor);
  if (**cursor && strchr ("~^$*", **cursor) && (*cursor)[1] == '=')
    test->comparison = *(*cursor)++;
  if (bt_scan_word (cursor, "="))
    {
      test->comparison = test->comparison ? test->comparison : '=';
      bt_scan_space (cursor);
      test->value = scan_name (cursor, arena);
      bt_scan_space (cursor);
    }
  return test->name && (test->value || !test->comparison) && bt_scan_word (cursor, "]");
}

static gboolean
scan_pseudo_class (const char **cursor, BtSelector *test)
{
  static const struct
  {
    const char *name;
    TestKind kind;
  } classes[] = {
    { "root", TEST_ROOT },
    { "first-child", TEST_FIRST_CHILD },
    { "last-child", TEST_LAST_CHILD },
    { "hover", TEST_NEVER },
    { "active", TEST_NEVER },
    { "focus", TEST_NEVER },
    { "target", TEST_NEVER },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (classes); i++)
    if (bt_scan_word (cursor, classes[i].name))
      {
        *test = (BtSelector){ .kind = classes[i].kind, .weight = CLASS_WEIGHT };
        return !is_name_character (**cursor);
      }
  return FALSE;
}

static gboolean
scan_simple_test (const char **cursor, BtArena *arena, BtSelector *test)
{
  if (bt_scan_word (cursor, "["))
    return scan_attribute_test (cursor, arena, test);
  if (bt_scan_word (cursor, ":"))
    return scan_pseudo_class (cursor, test);

  if (bt_scan_word (cursor, "*"))
    *test = (BtSelector){ .kind = TEST_ANY, .value = "" };
  else if (bt_scan_word (cursor, "."))
    *test = (BtSelector){ TEST_ATTRIBUTE, FALSE, "class", scan_name (cursor, arena), '~',
                          CLASS_WEIGHT };
  else if (bt_scan_word (cursor, "#"))
    *test = (BtSelector){ TEST_ATTRIBUTE, FALSE, "id", scan_name (cursor, arena), '=', ID_WEIGHT };
  else
    *test = (BtSelector){ TEST_TYPE, .value = scan_name (cursor, arena), .weight = TYPE_WEIGHT };
  return test->value != NULL;
}

static gboolean
scan_test (const char **cursor, BtArena *arena, BtSelector *test)
{
  const char *start = *cursor;

  bt_scan_space (cursor);
  if (bt_scan_word (cursor, ">"))
    *test = (BtSelector){ .kind = TEST_PARENT };
  else if (bt_scan_word (cursor, "+"))
    *test = (BtSelector){ .kind = TEST_PREVIOUS };
  else if (*cursor > start)
    *test = (BtSelector){ .kind = TEST_ANCESTOR };
  else if (bt_scan_word (cursor, ":not("))
    {
      gboolean valid = scan_simple_test (cursor, arena, test);

      test->negated = TRUE;
      return valid && bt_scan_word (cursor, ")");
    }
  else
    return scan_simple_test (cursor, arena, test);
  bt_scan_space (cursor);
  return **cursor != '\0';
}

const BtSelector *
bt_selector_parse (const char *text, BtArena *arena)
{
  g_autofree char *stripped = g_strstrip (g_strdup (text));
  const char *cursor = stripped;
  const BtSelector *selector = NULL;

  for (int n_tests = 0; *cursor; n_tests++)
    {
      BtSelector test = { 0 };

      if (n_tests == MAX_TESTS || !scan_test (&cursor, arena, &test))
        return NULL;
      test.next = selector;
      selector = bt_arena_copy (arena, &test, sizeof test);
    }
  return selector;
}

int
bt_selector_specificity (const BtSelector *selector)
{
  return selector ? selector->weight + bt_selector_specificity (selector->next) : 0;
}

const char *
bt_selector_key (const BtSelector *selector)
{
  for (const BtSelector *test = selector; test && test->kind < TEST_ANCESTOR; test = test->next)
    if (!test->negated
        && (test->kind == TEST_TYPE || test->weight == ID_WEIGHT
            || (test->comparison == '~' && strcmp (test->name, "class") == 0)))
      return test->value;
  return "";
}

static gboolean
has_word (const char *list, const char *word)
{
  gsize length = strlen (word);

  for (const char *p = list; length > 0 && (p = strstr (p, word)); p++)
    if ((p == list || g_ascii_isspace (p[-1])) && (!p[length] || g_ascii_isspace (p[length])))
      return TRUE;
  return FALSE;
}

static gboolean
attribute_passes (const BtSelector *test, const char *value)
{
  switch (test->comparison)
    {
    case '=':
      return strcmp (value, test->value) == 0;
    case '~':
      return has_word (value, test->value);
    case '^':
      return g_str_has_prefix (value, test->value);
    case '$':
      return g_str_has_suffix (value, test->value);
    case '*':
      return strstr (value, test->value) != NULL;
    default:
      return TRUE;
    }
}

static gboolean
passes (const BtSelector *test, const BtSvgNode *node)
{
  const char *value;

  switch (test->kind)
    {
    case TEST_TYPE:
      return bt_svg_is (node, test->value);
    case TEST_ATTRIBUTE:
      value = bt_svg_attribute (node, test->name);
      return value && attribute_passes (test, value);
    case TEST_ROOT:
      return !node->parent;
    case TEST_FIRST_CHILD:
      return !node->previous;
    case TEST_LAST_CHILD:
      return !node->next;
    default:
      return test->kind == TEST_ANY;
    }
}

/* Once a search has run out of ancestors, no search that starts higher can succeed. Saying so in
 * *exhausted keeps the backtracking from growing exponentially. */
static gboolean
match (const BtSelector *test, const BtSvgNode *node, gboolean *exhausted)
{
  for (; test && node; test = test->next)
    if (test->kind == TEST_ANCESTOR)
      {
        for (node = node->parent; node && !*exhausted; node = node->parent)
          if (match (test->next, node, exhausted))
            return TRUE;
        *exhausted = TRUE;
        return FALSE;
      }
    else if (test->kind == TEST_PARENT)
      node = node->parent;
    else if (test->kind == TEST_PREVIOUS)
      node = node->previous;
    else if (passes (test, node) == test->negated)
      return FALSE;
  return node != NULL;
}

gboolean
bt_selector_matches (const BtSelector *selector, const BtSvgNode *node)
{
  gboolean exhausted = FALSE;

  return match (selector, node, &exhausted);
}
