/* Runs the fuzz targets on their seeds, without libFuzzer. A seed whose name starts with "refused"
 * must be refused, and any other accepted. */
#include "fuzz/targets.h"

static void
test_seeds (gconstpointer target)
{
  g_autofree char *folder = g_test_build_filename (G_TEST_DIST, "fuzz", "seeds", target, NULL);
  g_autoptr (GDir) seeds = g_dir_open (folder, 0, NULL);

  for (const char *name; (name = g_dir_read_name (seeds));)
    {
      g_autofree char *filename = g_build_filename (folder, name, NULL);
      g_autoptr (GMappedFile) file = g_mapped_file_new (filename, FALSE, NULL);
      g_autoptr (GBytes) input = g_mapped_file_get_bytes (file);

      g_test_message ("%s", name);
      g_assert_cmpint (fuzz (target, input), ==, !g_str_has_prefix (name, "refused"));
    }
}

int
main (int argc, char **argv)
{
  g_auto (GStrv) targets = g_strsplit (FUZZ_TARGETS, " ", -1);

  g_test_init (&argc, &argv, NULL);
  for (char **target = targets; *target; target++)
    {
      g_autofree char *path = g_strdup_printf ("/fuzz/%s/seeds-get-a-sound-answer", *target);

      g_test_add_data_func (path, *target, test_seeds);
    }
  return g_test_run ();
}
