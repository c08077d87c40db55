/* Runs programs as a script would, and reads what they give without any of Batten's readers.
 * Whatever these functions return belongs to the running test, and is freed at its end. */
#pragma once

#include <json-glib/json-glib.h>

#define WAVE "--path 'M0 0C30 60 70-40 100 20'"

typedef struct
{
  const char *out, *err;
} Said;

/* Calls g_test_init(), and puts the programs of this build first on the PATH. */
void harness_init (int *argc, char ***argv);

/* The test runs in an empty folder of its own. */
void add_test (const char *name, void (*test) (void));

/* Hands memory over to the test. */
char *keep (char *text);
#define format(...) keep (g_strdup_printf (__VA_ARGS__))

/* Asserts the exit status of a command, whose words are quoted as for a shell. */
Said run_command (int status, const char *input, const char *command);
#define run(...) run_command (0, "", format (__VA_ARGS__))
#define cli(...) run ("batten-cli " __VA_ARGS__)
#define cli_with_input(input, ...) run_command (0, (input), format ("batten-cli " __VA_ARGS__))

typedef struct
{
  int status;
  const char *cause, *arguments;
} Refusal;

/* Each must give its status, name its cause on standard error, and print nothing else. */
void assert_refusals (const Refusal *refusals, gsize n_refusals);

/* The absolute name of a file of the project, as it is and as a word of a command. */
const char *project_file (const char *name);
const char *quoted_project_file (const char *name);

const char *read_file (const char *name);
void write_file (const char *name, const char *text);

/* The first group of each match, ended by NULL. ^ and $ match at every line. */
const char *const *find_all (const char *pattern, const char *text);

/* The first of those, which must exist. */
const char *find (const char *pattern, const char *text);

const char *replace (const char *pattern, const char *replacement, const char *text);
int count (const char *const *strings);

/* All of the text must be the number. */
double number (const char *text);

JsonObject *parse_json (const char *text);
#define report(...) parse_json (cli (__VA_ARGS__).out)

/* Of the array that is the member of that name. */
int json_count (JsonObject *object, const char *name);
JsonObject *json_item (JsonObject *object, const char *name, int index);

/* The member must be a number. */
double json_number (JsonObject *object, const char *name);

void assert_same_member (JsonObject *a, JsonObject *b, const char *name);
void assert_holds (const char *text, const char *part);
