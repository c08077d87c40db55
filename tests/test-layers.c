/* Holds the include rules of docs/architecture.md. */
#include <glib.h>

typedef struct
{
  const char *folder;
  const char *layers;    /* those that it may include, besides itself */
  const char *libraries; /* likewise, by the start of a header's name */
} Rule;

#define C_AND_GLIB "glib errno fcntl float getopt limits locale math std string sys/ time unistd"

static const Rule rules[] = {
  { "geom", "", C_AND_GLIB },
  { "approx", "geom", C_AND_GLIB " gio/" },
  { "doc", "geom approx", C_AND_GLIB " gio/" },
  { "engine", "geom approx doc", C_AND_GLIB " gio/" },
  { "io", "geom approx doc", C_AND_GLIB " gio/ libxml/ pango/ hb" },
  { "render", "geom approx doc engine", C_AND_GLIB " gio/ cairo pango/" },
  { "cli", "geom approx doc engine io render", C_AND_GLIB " gio/ cairo" },
  { "app", "geom approx doc engine io render", C_AND_GLIB " gio/ cairo pango/ gdk/ gtk/ adwaita" },
};

static gboolean
is_allowed (const Rule *rule, const char *header, gboolean is_ours)
{
  g_autofree char *own = g_strjoin (" ", rule->folder, *rule->layers ? rule->layers : NULL, NULL);
  g_auto (GStrv) allowed = g_strsplit (is_ours ? own : rule->libraries, " ", -1);

  for (char **start = allowed; *start; start++)
    if (g_str_has_prefix (header, *start) && (!is_ours || header[strlen (*start)] == '/'))
      return TRUE;
  return is_ours && g_str_equal (header, "config.h");
}

/* Returns the number of includes seen. */
static int
check_file (const Rule *rule, const char *path)
{
  g_autoptr (GRegex) include =
      g_regex_new ("^\\s*#\\s*include\\s*([\"<])([^\">]+)", G_REGEX_MULTILINE, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *text = NULL;
  int count = 0;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  for (g_regex_match (include, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL), count++)
    {
      g_autofree char *bracket = g_match_info_fetch (match, 1);
      g_autofree char *header = g_match_info_fetch (match, 2);

      if (strstr (header, "..") || !is_allowed (rule, header, *bracket == '"'))
        g_test_fail_printf ("%s must not include %s", path, header);
    }
  return count;
}

static int
check_folder (const Rule *rule, const char *folder)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *name;
  int count = 0;

  g_assert_nonnull (dir);
  while ((name = g_dir_read_name (dir)))
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      if (g_file_test (path, G_FILE_TEST_IS_DIR))
        count += check_folder (rule, path);
      else if (g_str_has_suffix (name, ".c") || g_str_has_suffix (name, ".h"))
        count += check_file (rule, path);
    }
  return count;
}

static void
test_layer (gconstpointer data)
{
  const Rule *rule = data;

  g_assert_cmpint (
      check_folder (rule, g_test_get_filename (G_TEST_DIST, "..", "src", rule->folder, NULL)), >,
      0);
}

static void
test_rules_refuse (void)
{
  g_assert_false (is_allowed (&rules[0], "approx/fit.h", TRUE));
  g_assert_false (is_allowed (&rules[5], "gtk/gtk.h", FALSE));
  g_assert_false (is_allowed (&rules[7], "cli/command.h", TRUE));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/layers/rules-refuse-what-they-should", test_rules_refuse);
  for (guint i = 0; i < G_N_ELEMENTS (rules); i++)
    {
      g_autofree char *path = g_strdup_printf ("/layers/%s-keeps-to-its-includes", rules[i].folder);

      g_test_add_data_func (path, &rules[i], test_layer);
    }
  return g_test_run ();
}
