/* Keeps a widget in step with a model. */
#pragma once

#include <glib-object.h>

/* Calls update (watcher) now, and after each of the model's signals that are named, up to a NULL.
 * It ends when either object is disposed. */
void bt_watch (gpointer model, GCallback update, gpointer watcher, ...) G_GNUC_NULL_TERMINATED;
