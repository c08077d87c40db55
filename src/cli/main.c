/* batten-cli: the table of commands, the help that lists them, and the exit status. */
#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>

#include "cli/flags.h"
#include "geom/limits.h"

#define EXIT_USAGE 2

static const BtSubcommand *const commands[] = {
  &bt_offset_command,  &bt_arcs_command,    &bt_quads_command,  &bt_circle_command,
  &bt_convert_command, &bt_compare_command, &bt_render_command,
};

static const BtSubcommand *
find_command (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (commands[i]->name, name))
      return commands[i];
  return NULL;
}

static void
print_overview (FILE *stream)
{
  fprintf (stream, "%s\n%s\n\n%s\n", _ ("Usage: batten-cli COMMAND [INPUT] [OPTION…]"),
           _ ("Offset, convert and compare curves, never beyond a tolerance."), _ ("Commands:"));
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    fprintf (stream, "  %-12s%s\n", commands[i]->name, _ (commands[i]->summary));
  fprintf (stream, "\n%s\n  %-12s%s\n  %-12s%s\n\n%s\n", _ ("Options:"), "-h, --help",
           _ ("Show this help, or after a command its own"), "--version", _ ("Show the version"),
           _ ("Examples:"));
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    fprintf (stream, "  batten-cli %s\n", commands[i]->example);
  fprintf (stream, "\n%s\n",
           _ ("The exit status is 0 on success, 1 for input that can’t be processed,\n"
              "and 2 for wrong usage."));
}

static int
run_command (const BtSubcommand *command, int argc, char **argv)
{
  g_autoptr (GError) error = NULL;

  if (command->run (command, argc, argv, &error))
    return EXIT_SUCCESS;
  fprintf (stderr, "batten-cli: %s\n", error->message);
  if (error->domain != G_OPTION_ERROR && !g_error_matches (error, BT_ERROR, BT_ERROR_SETTING))
    return EXIT_FAILURE;
  fprintf (stderr, _ ("See “batten-cli %s --help”.\n"), command->name);
  return EXIT_USAGE;
}

static int
run_without_command (const char *word)
{
  g_autofree char *valid = g_utf8_make_valid (word, -1);

  if (g_strv_contains ((const char *const[]){ "--help", "-h", "help", NULL }, word))
    print_overview (stdout);
  else if (g_str_equal (word, "--version"))
    printf ("batten-cli %s\n", BT_VERSION);
  else
    {
      fprintf (stderr, _ ("batten-cli: There is no command “%s”\nSee “batten-cli --help”.\n"),
               valid);
      return EXIT_USAGE;
    }
  return EXIT_SUCCESS;
}

int
main (int argc, char **argv)
{
  const BtSubcommand *command;

  /* Messages are translated, but scripts read the numbers in them. */
  setlocale (LC_ALL, "");
  setlocale (LC_NUMERIC, "C");
  bindtextdomain (GETTEXT_PACKAGE, BT_LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);

  /* Files are named by their paths, so there is no need to look for a session bus. */
  g_setenv ("GIO_USE_VFS", "local", TRUE);

  if (argc < 2)
    {
      print_overview (stderr);
      return EXIT_USAGE;
    }
  command = find_command (argv[1]);
  return command ? run_command (command, argc - 1, argv + 1) : run_without_command (argv[1]);
}
