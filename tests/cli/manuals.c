/* The manual pages, docs/cli.md and the completion say what --help says. */
#include "cli/harness.h"
#include "cli/suites.h"

static const char *const jobs[] = { "offset", "arcs", "quads", "circle", NULL };

static const char *
manual (const char *program)
{
  return replace ("\\\\-", "-", read_file (project_file (format ("data/%s.1", program))));
}

static const char *
guide (void)
{
  return read_file (project_file ("docs/cli.md"));
}

static const char *
help (const char *command)
{
  return cli ("%s --help", command).out;
}

/* The first word of each row under a heading of the help. */
static const char *const *
terms (const char *heading, const char *command)
{
  const char *section = find (format ("^%s.*\n((?:.+\n)+)", heading), help (command));

  return find_all ("^  ([a-z]\\S*)", section);
}

static const char *
join (const char *separator, const char *const *words)
{
  return keep (g_strjoinv (separator, (char **) words));
}

static void
assert_flags_within (const char *text, const char *other)
{
  const char *pattern = "(--[a-z][-a-z]*)";
  const char *const *flags = find_all (pattern, text), *const *others = find_all (pattern, other);

  g_assert_cmpint (count (flags), >, 0);
  for (; *flags; flags++)
    if (!g_strv_contains (others, *flags))
      g_error ("%s is missing from “%.60s…”", *flags, other);
}

static void
assert_same_flags (const char *a, const char *b)
{
  assert_flags_within (a, b);
  assert_flags_within (b, a);
}

/* What bash offers for the last of the words, parted by spaces. */
static const char *
complete (const char *program, const char *words)
{
  const char *script = quoted_project_file (format ("data/%s.bash", program));
  Said said = run ("bash -c '. \"$0\"; COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); _%s; "
                   "printf %%s \"${COMPREPLY[*]}\"' %s %s %s",
                   replace ("-", "_", program), script, program, words);

  return said.out;
}

static void
test_the_manual_pages_are_valid (void)
{
  static const char *const pages[] = { "data/batten.1", "data/batten-cli.1" };

  for (gsize i = 0; i < G_N_ELEMENTS (pages); i++)
    g_assert_cmpstr (run ("groff -man -Tutf8 -ww -z %s", quoted_project_file (pages[i])).err, ==,
                     "");
}

static void
test_every_flag_is_documented_and_no_other (void)
{
  const char *all = help ("");

  for (const char *const *command = terms ("Commands", ""); *command; command++)
    all = format ("%s%s", all, help (*command));
  assert_same_flags (manual ("batten-cli"), all);
  assert_same_flags (format ("%s --version", guide ()), all);
}

static void
test_every_command_and_method_is_documented (void)
{
  const char *page = manual ("batten-cli");

  for (const char *const *command = terms ("Commands", ""); *command; command++)
    {
      assert_holds (page, format ("\n.B %s\n", *command));
      assert_holds (guide (), format ("| `%s ", *command));
    }
  for (const char *const *job = jobs; *job; job++)
    {
      const char *const *methods = terms ("Methods", *job);

      assert_holds (page, format ("Methods: %s.", join (", ", methods)));
      assert_holds (guide (), format ("| `%s` |", join ("`, `", methods)));
    }
}

static void
test_the_editors_options_are_documented (void)
{
  const char *known = run ("batten --help").out;

  assert_same_flags (manual ("batten"), known);
  assert_same_flags (complete ("batten", "--"), known);
}

static void
test_the_examples_run (void)
{
  const char *const *examples = find_all ("(.+)", find ("^```sh\n([^`]*)```", guide ()));

  g_assert_cmpint (count (examples), >=, count (terms ("Commands", "")));
  for (; *examples; examples++)
    g_assert_cmpstr (run ("%s", *examples).out, !=, "");
}

static void
test_completion_offers_what_the_help_lists (void)
{
  const char *program = "batten-cli";

  g_assert_cmpstr (complete (program, "''"), ==,
                   format ("%s --help --version", join (" ", terms ("Commands", ""))));
  assert_same_flags (complete (program, "offset --"), format ("%s --help", help ("offset")));
  assert_same_flags (complete (program, "render --"), format ("%s --help", help ("render")));
  g_assert_cmpstr (complete (program, "compare arcs -m ''"), ==,
                   join (" ", terms ("Methods", "arcs")));
  g_assert_cmpstr (complete (program, "compare ''"), ==, join (" ", jobs));
  g_assert_cmpstr (complete (program, "offset --join = m"), ==, "miter");
  g_assert_cmpstr (complete (program, "offset -d -"), ==, "");
  g_assert_cmpstr (complete (program, "offset --raw ''"), ==, "");
}

void
add_manual_tests (void)
{
  add_test ("/manuals/the-manual-pages-are-valid", test_the_manual_pages_are_valid);
  add_test ("/manuals/every-flag-is-documented-and-no-other",
            test_every_flag_is_documented_and_no_other);
  add_test ("/manuals/every-command-and-method-is-documented",
            test_every_command_and_method_is_documented);
  add_test ("/manuals/the-editors-options-are-documented", test_the_editors_options_are_documented);
  add_test ("/manuals/the-examples-run", test_the_examples_run);
  add_test ("/manuals/completion-offers-what-the-help-lists",
            test_completion_offers_what_the_help_lists);
}
