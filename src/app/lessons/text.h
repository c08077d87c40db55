/* A lesson's texts as the reader sees them. */
#pragma once

#include "engine/results.h"

/* Borrowed. A text without a translation stays as it is. */
const char *bt_lesson_translate (const char *text);

/* Returns new Pango markup for the translated text, with each {name} that has a value replaced by
 * that, in bold if asked. All else is plain text. results may be NULL. */
char *bt_lesson_markup (const char *text, const BtDocument *document, const BtResults *results,
                        gboolean bold);
