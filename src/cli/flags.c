/* Parses flags with getopt_long(), which unlike GOption takes -d-5 and leaves bytes alone. */
#include "cli/flags.h"

#include <getopt.h>
#include <glib/gi18n.h>
#include <stdio.h>
#include <stdlib.h>

#include "approx/settings.h"
#include "doc/units.h"

#define HELP_COLUMN 28
#define HELP_WIDTH 80

/* getopt_long() returns this plus the index for a flag without a letter. */
#define FIRST_LONG_CODE 256

/* It returns this for an operand, as the letters start with a dash. */
#define OPERAND_CODE 1

typedef struct
{
  const BtFlag *flag;
  gpointer field;
  int code;
} Binding;

gboolean
bt_usage_error (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (
      error, g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, format, arguments));
  va_end (arguments);
  return FALSE;
}

/* Help */

void
bt_help_append_row (GString *help, const char *term, const char *description)
{
  g_auto (GStrv) words = g_strsplit (description, " ", -1);
  int column = 2 + g_utf8_strlen (term, -1);

  g_string_append_printf (help, "  %s", term);
  for (int i = 0; words[i]; i++)
    {
      int length = g_utf8_strlen (words[i], -1), gap;

      if (i == 0 ? column + 2 > HELP_COLUMN : column + 1 + length > HELP_WIDTH)
        {
          g_string_append_c (help, '\n');
          column = 0;
        }
      gap = MAX (HELP_COLUMN - column, 1);
      g_string_append_printf (help, "%*s%s", gap, "", words[i]);
      column += gap + length;
    }
  g_string_append_c (help, '\n');
}

static void
append_flag (GString *help, const BtFlag *flag)
{
  g_autoptr (GString) term = g_string_new (NULL);
  g_autofree char *names = flag->names ? g_strjoinv ("|", (char **) flag->names) : NULL;

  if (flag->letter)
    g_string_append_printf (term, "-%c, ", flag->letter);
  g_string_append_printf (term, "--%s", flag->name);
  if (flag->kind != BT_FLAG_SWITCH)
    g_string_append_printf (term, " %s", names ? names : flag->value_name);
  bt_help_append_row (help, term->str, _ (flag->help));
}

static void
print_help (const BtSubcommand *command, const BtFlagGroup *groups, const char *epilogue)
{
  g_autoptr (GString) help = g_string_new (NULL);

  g_string_append_printf (help, _ ("Usage: batten-cli %s %s [OPTION…]\n"), command->name,
                          command->operands);
  g_string_append_printf (help, "%s\n", _ (command->summary));
  for (const BtFlagGroup *group = groups; group->flags; group++)
    {
      if (group->title)
        g_string_append_printf (help, "\n%s\n", _ (group->title));
      for (const BtFlag *flag = group->flags; flag->name; flag++)
        append_flag (help, flag);
    }
  if (epilogue)
    g_string_append_printf (help, "\n%s", epilogue);
  g_string_append_printf (help, "\n%s\n\n%s\n  batten-cli %s\n",
                          _ ("Lengths are millimetres unless they carry a unit, as in 0.005in."),
                          _ ("Example:"), command->example);
  fputs (help->str, stdout);
}

/* Values */

static gboolean
parse_count (const char *text, int *count, GError **error)
{
  gint64 number;

  if (!g_ascii_string_to_signed (text, 10, 1, G_MAXINT, &number, NULL))
    return bt_usage_error (error, _ ("A whole number from 1 is expected, not “%s”"), text);
  *count = number;
  return TRUE;
}

static gboolean
parse_choice (const char *const *names, const char *text, int *index, GError **error)
{
  g_autofree char *lower = g_ascii_strdown (text, -1);
  g_autofree char *known = g_strjoinv (", ", (char **) names);

  *index = bt_name_index (names, lower);
  return *index >= 0 || bt_usage_error (error, _ ("“%s” isn’t one of: %s"), text, known);
}

static gboolean
check_positive (double number, const char *text, GError **error)
{
  return number > 0 || bt_usage_error (error, _ ("A value above 0 is expected, not “%s”"), text);
}

static gboolean
parse_value (const BtFlag *flag, const char *text, gpointer field, GError **error)
{
  g_autofree char *valid = text ? g_utf8_make_valid (text, -1) : NULL;
  double *number = field;
  GPtrArray **list = field;

  switch (flag->kind)
    {
    case BT_FLAG_SWITCH:
      *(gboolean *) field = TRUE;
      break;
    case BT_FLAG_COUNT:
      return parse_count (valid, field, error);
    case BT_FLAG_NUMBER:
      return bt_number_parse (valid, number, error);
    case BT_FLAG_POSITIVE_NUMBER:
      return bt_number_parse (valid, number, error) && check_positive (*number, valid, error);
    case BT_FLAG_LENGTH:
      return bt_length_parse (valid, BT_UNIT_MM, number, error);
    case BT_FLAG_POSITIVE_LENGTH:
      return bt_length_parse (valid, BT_UNIT_MM, number, error)
             && check_positive (*number, valid, error);
    case BT_FLAG_CHOICE:
      return parse_choice (flag->names, valid, field, error);
    case BT_FLAG_TEXT:
      *(const char **) field = text;
      break;
    case BT_FLAG_LIST:
      if (!*list)
        *list = g_ptr_array_new_null_terminated (0, NULL, TRUE);
      g_ptr_array_add (*list, (gpointer) text);
      break;
    }
  return TRUE;
}

/* Parsing */

static const Binding *
find_binding (const GArray *bindings, int code)
{
  for (guint i = 0; i < bindings->len; i++)
    if (g_array_index (bindings, Binding, i).code == code)
      return &g_array_index (bindings, Binding, i);
  return NULL;
}

/* Fills the tables of getopt_long(), and returns the new array that maps its codes back. */
static GArray *
bind_flags (const BtFlagGroup *groups, GArray *options, GString *letters)
{
  GArray *bindings = g_array_new (FALSE, FALSE, sizeof (Binding));

  g_array_append_vals (options, &(struct option){ "help", no_argument, NULL, 'h' }, 1);
  for (const BtFlagGroup *group = groups; group->flags; group++)
    for (const BtFlag *flag = group->flags; flag->name; flag++)
      {
        gboolean has_value = flag->kind != BT_FLAG_SWITCH;
        int code = flag->letter ? flag->letter : FIRST_LONG_CODE + (int) bindings->len;
        Binding binding = { flag, G_STRUCT_MEMBER_P (group->fields, flag->offset), code };
        struct option option = { flag->name, has_value ? required_argument : no_argument, NULL,
                                 code };

        g_array_append_val (bindings, binding);
        g_array_append_val (options, option);
        if (flag->letter)
          g_string_append_printf (letters, "%c%s", flag->letter, has_value ? ":" : "");
      }
  return bindings;
}

/* Explains the '?' or ':' that getopt_long() has just returned. */
static gboolean
refuse_flag (const GArray *bindings, int code, char **argv, GError **error)
{
  const Binding *binding = find_binding (bindings, optopt);
  g_autofree char *word = g_utf8_make_valid (argv[optind - 1], -1);

  if (binding)
    return bt_usage_error (error,
                           code == ':' ? _ ("--%s needs a value") : _ ("--%s takes no value"),
                           binding->flag->name);
  if (g_ascii_isgraph (optopt))
    return bt_usage_error (error, _ ("This command has no option -%c"), optopt);
  return bt_usage_error (error, _ ("This command has no option %s"), word);
}

static gboolean
apply_flag (const GArray *bindings, int code, char **argv, GError **error)
{
  const Binding *binding = find_binding (bindings, code);
  g_autoptr (GError) failure = NULL;

  if (!binding)
    return refuse_flag (bindings, code, argv, error);
  return parse_value (binding->flag, optarg, binding->field, &failure)
         || bt_usage_error (error, "--%s: %s", binding->flag->name, failure->message);
}

GPtrArray *
bt_flags_parse (const BtSubcommand *command, const BtFlagGroup *groups, const char *epilogue,
                int argc, char **argv, GError **error)
{
  g_autoptr (GPtrArray) operands = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  g_autoptr (GArray) options = g_array_new (TRUE, TRUE, sizeof (struct option));
  g_autoptr (GString) letters = g_string_new ("-:h");
  g_autoptr (GArray) bindings = bind_flags (groups, options, letters);
  int code;

  optind = 0;
  while ((code = getopt_long (argc, argv, letters->str, (struct option *) options->data, NULL))
         != -1)
    if (code == OPERAND_CODE)
      g_ptr_array_add (operands, optarg);
    else if (code == 'h')
      {
        print_help (command, groups, epilogue);
        exit (EXIT_SUCCESS);
      }
    else if (!apply_flag (bindings, code, argv, error))
      return NULL;
  while (optind < argc)
    g_ptr_array_add (operands, argv[optind++]);
  return g_steal_pointer (&operands);
}
