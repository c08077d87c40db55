/* Where a command's curves come from: a file, standard input, path data or text. */
#pragma once

#include "cli/flags.h"
#include "io/format.h"

/* Start from BT_INPUT_INIT. */
typedef struct
{
  const char *path_data;
  const char *text, *font;
  double size;
  const char *unit;
  GPtrArray *layers;
  BtReadOptions options;

  const BtFormat *format; /* of the file, once it is read; else NULL */
} BtInput;

#define BT_INPUT_INIT                                                                              \
  {                                                                                                \
    .options = BT_READ_OPTIONS_INIT                                                                \
  }

/* For a BtInput. */
extern const BtFlag bt_input_flags[];

void bt_input_clear (BtInput *input);

/* Returns a new document, and tells standard error what was assumed and skipped. The operands are
 * ended by NULL; they and the flags must name exactly one input. */
BtDocument *bt_input_read (BtInput *input, char *const *operands, GError **error);

/* A new array of the BtId of every shape that isn't hidden: what a command works on. It tells
 * standard error of the others. */
GArray *bt_input_shapes (const BtDocument *document);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtInput, bt_input_clear)
