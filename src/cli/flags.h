/* Command-line flags as tables, from which come both the parsing and the help. */
#pragma once

#include "cli/command.h"

/* What a flag takes, and the type of its field. */
typedef enum
{
  BT_FLAG_SWITCH,          /* nothing; gboolean */
  BT_FLAG_COUNT,           /* a whole number from 1; int */
  BT_FLAG_NUMBER,          /* double */
  BT_FLAG_POSITIVE_NUMBER, /* double */
  BT_FLAG_LENGTH,          /* with an optional unit; double, in millimetres */
  BT_FLAG_POSITIVE_LENGTH, /* likewise */
  BT_FLAG_CHOICE,          /* one of its names; an enum or an int */
  BT_FLAG_TEXT,            /* const char *, borrowed from argv */
  BT_FLAG_LIST,            /* text, repeatable; a new GPtrArray * of such, ended by NULL */
} BtFlagKind;

typedef struct
{
  const char *name; /* without the dashes */
  char letter;      /* or 0 */
  BtFlagKind kind;
  gsize offset;           /* of its field */
  const char *value_name; /* for the help; NULL for a switch or a choice */
  const char *help;       /* untranslated */
  const char *const *names;
} BtFlag;

typedef struct
{
  const char *title;   /* untranslated; NULL to go on under the one before */
  const BtFlag *flags; /* ended by a zeroed one */
  gpointer fields;     /* the struct that the offsets are in */
} BtFlagGroup;

/* Sets the fields of the flags given, and returns the operands: a new array of strings borrowed
 * from argv, ended by NULL. For --help it prints the help, followed by the epilogue unless that is
 * NULL, and exits. The groups end with a zeroed one. */
GPtrArray *bt_flags_parse (const BtSubcommand *command, const BtFlagGroup *groups,
                           const char *epilogue, int argc, char **argv, GError **error);

/* Sets an error of wrong usage, and returns FALSE. */
gboolean bt_usage_error (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Appends a row of the help: a term, and beside it a description wrapped to the terminal. */
void bt_help_append_row (GString *help, const char *term, const char *description);
