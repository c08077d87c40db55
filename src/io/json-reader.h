/* Reads JSON value by value. A tree, as json-glib builds one, would take many times the memory of a
 * large file before any limit could be checked, and wouldn't know the place of a bad value.
 *
 * The first error sticks: after it every call does nothing and returns zero, so loops end and the
 * caller need only ask once, with bt_json_reader_finish(). */
#pragma once

#include <gio/gio.h>

#include "geom/limits.h"
#include "io/read/progress.h"

typedef struct BtJsonReader BtJsonReader;

/* The bytes may be in any encoding that bt_decode_text() knows. cancellable and progress are
 * borrowed, and may be NULL. */
BtJsonReader *bt_json_reader_new (GBytes *bytes, GCancellable *cancellable, BtProgress *progress);
void bt_json_reader_free (BtJsonReader *json);

/* Goes back to the start of the text. An error stays. */
void bt_json_reader_rewind (BtJsonReader *json);

/* Checks that nothing follows the outermost value, and hands over the error if there was one. */
gboolean bt_json_reader_finish (BtJsonReader *json, GError **error);

gboolean bt_json_failed (const BtJsonReader *json);

/* Where the next value starts. */
gsize bt_json_place (BtJsonReader *json);

/* Fails with the line and column of a place. */
void bt_json_fail (BtJsonReader *json, gsize place, BtError code, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Puts a step like "paths[2]" before the location that the error will give, if there is one. */
void bt_json_blame (BtJsonReader *json, const char *key, int index);

/* After entering a container, call its `next` until that returns FALSE, and read or skip exactly
 * one value each time. */
void bt_json_enter_object (BtJsonReader *json);
gboolean bt_json_next_member (BtJsonReader *json);
void bt_json_enter_array (BtJsonReader *json);
gboolean bt_json_next_element (BtJsonReader *json);

/* Of the member that bt_json_next_member() has just found. Case is ignored, as to skip "Weights"
 * for an unknown member would be to read another curve. */
gboolean bt_json_key_is (const BtJsonReader *json, const char *key);

/* Finite. */
double bt_json_number (BtJsonReader *json);
int bt_json_integer (BtJsonReader *json, int least, int most);
gboolean bt_json_boolean (BtJsonReader *json);

/* Valid UTF-8, lent until the next string is read. Never NULL. */
const char *bt_json_string (BtJsonReader *json);

/* The index of a string in a list of names that is ended by NULL. */
int bt_json_choice (BtJsonReader *json, const char *const *names);

/* Reads the next value only if it is null. */
gboolean bt_json_take_null (BtJsonReader *json);
void bt_json_skip (BtJsonReader *json);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtJsonReader, bt_json_reader_free)
