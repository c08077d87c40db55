/* Subprocesses, scratch folders, patterns and JSON for the tests of the command line. */
#include "cli/harness.h"

#include <glib/gstdio.h>

void
harness_init (int *argc, char ***argv)
{
  g_test_init (argc, argv, NULL);

  const char *built = g_test_get_dir (G_TEST_BUILT);
  g_autofree char *path =
      g_strdup_printf ("%s/../src/cli:%s/../src/app:%s", built, built, g_getenv ("PATH"));

  g_setenv ("PATH", path, TRUE);
}

static void
enter_folder (gpointer fixture, gconstpointer data)
{
  char **folder = fixture;

  *folder = g_dir_make_tmp ("batten-XXXXXX", NULL);
  g_assert_no_errno (g_chdir (*folder));
}

static void
remove_folder (gpointer fixture, gconstpointer data)
{
  g_autofree char *folder = *(char **) fixture;
  g_autoptr (GDir) files = g_dir_open (".", 0, NULL);

  for (const char *name; (name = g_dir_read_name (files));)
    g_assert_no_errno (g_remove (name));
  g_assert_no_errno (g_chdir (".."));
  g_assert_no_errno (g_rmdir (folder));
}

static void
call (gpointer fixture, gconstpointer test)
{
  ((void (*) (void)) test) ();
}

void
add_test (const char *name, void (*test) (void))
{
  g_test_add_vtable (name, sizeof (char *), (gconstpointer) test, enter_folder, call,
                     remove_folder);
}

char *
keep (char *text)
{
  g_test_queue_free (text);
  return text;
}

/* Programs */

Said
run_command (int status, const char *input, const char *command)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process = NULL;
  g_auto (GStrv) words = NULL;
  char *out = NULL, *err = NULL;

  g_test_message ("%s", command);
  g_assert_true (g_shell_parse_argv (command, NULL, &words, NULL));
  process = g_subprocess_newv ((const char *const *) words,
                               G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE
                                   | G_SUBPROCESS_FLAGS_STDERR_PIPE,
                               &error);
  g_assert_no_error (error);
  g_subprocess_communicate_utf8 (process, input, NULL, &out, &err, &error);
  g_assert_no_error (error);

  /* A sanitizer's exit status is that of bad input. */
  if (!g_subprocess_get_if_exited (process) || g_subprocess_get_exit_status (process) != status
      || strstr (err, "Sanitizer") || strstr (err, "runtime error"))
    g_error ("“%s” didn’t end cleanly with status %d: %s", command, status, err);
  return (Said){ keep (out), keep (err) };
}

void
assert_refusals (const Refusal *refusals, gsize n_refusals)
{
  for (const Refusal *each = refusals; each < refusals + n_refusals; each++)
    {
      Said said = run_command (each->status, "", format ("batten-cli %s", each->arguments));

      assert_holds (said.err, each->cause);
      g_assert_cmpstr (said.out, ==, "");
    }
}

/* Files */

const char *
project_file (const char *name)
{
  return g_test_get_filename (G_TEST_DIST, "..", name, NULL);
}

const char *
quoted_project_file (const char *name)
{
  return keep (g_shell_quote (project_file (name)));
}

const char *
read_file (const char *name)
{
  char *text;

  g_assert_true (g_file_get_contents (name, &text, NULL, NULL));
  return keep (text);
}

void
write_file (const char *name, const char *text)
{
  g_assert_true (g_file_set_contents (name, text, -1, NULL));
}

/* Text */

const char *const *
find_all (const char *pattern, const char *text)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_autoptr (GMatchInfo) match = NULL;
  char **found;

  for (g_regex_match (regex, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_autofree char *group = g_match_info_fetch (match, 1);

      g_strv_builder_add (builder, group);
    }
  found = g_strv_builder_end (builder);
  g_test_queue_destroy ((GDestroyNotify) g_strfreev, (gpointer) found);
  return (const char *const *) found;
}

const char *
find (const char *pattern, const char *text)
{
  const char *first = find_all (pattern, text)[0];

  if (!first)
    g_error ("Nothing matches “%s” in “%s”", pattern, text);
  return first;
}

const char *
replace (const char *pattern, const char *replacement, const char *text)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, 0, 0, NULL);

  return keep (g_regex_replace_literal (regex, text, -1, 0, replacement, 0, NULL));
}

int
count (const char *const *strings)
{
  return (int) g_strv_length ((char **) strings);
}

double
number (const char *text)
{
  char *end;
  double value = g_ascii_strtod (text, &end);

  if (end == text || *end)
    g_error ("“%s” is no number", text);
  return value;
}

void
assert_holds (const char *text, const char *part)
{
  if (!strstr (text, part))
    g_error ("“%s” is missing from “%s”", part, text);
}

/* JSON */

JsonObject *
parse_json (const char *text)
{
  g_autoptr (GError) error = NULL;
  JsonNode *root = json_from_string (text, &error);

  g_assert_no_error (error);
  g_test_queue_destroy ((GDestroyNotify) json_node_unref, root);
  return json_node_get_object (root);
}

int
json_count (JsonObject *object, const char *name)
{
  return (int) json_array_get_length (json_object_get_array_member (object, name));
}

JsonObject *
json_item (JsonObject *object, const char *name, int index)
{
  return json_array_get_object_element (json_object_get_array_member (object, name), index);
}

double
json_number (JsonObject *object, const char *name)
{
  JsonNode *node = json_object_get_member (object, name);
  GType type = json_node_get_value_type (node);

  g_assert_true (type == G_TYPE_DOUBLE || type == G_TYPE_INT64);
  return json_node_get_double (node);
}

void
assert_same_member (JsonObject *a, JsonObject *b, const char *name)
{
  g_assert_true (
      json_node_equal (json_object_get_member (a, name), json_object_get_member (b, name)));
}
