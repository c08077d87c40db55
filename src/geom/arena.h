/* Memory for many small arrays that are freed together. */
#pragma once

#include <glib.h>

typedef struct BtArena BtArena;

BtArena *bt_arena_new (void);
void bt_arena_free (BtArena *arena);

/* Not cleared. Aligned for doubles and pointers. */
gpointer bt_arena_alloc (BtArena *arena, gsize size);
gpointer bt_arena_copy (BtArena *arena, gconstpointer data, gsize size);

/* Takes over the memory of another arena, and frees that one. */
void bt_arena_adopt (BtArena *arena, BtArena *other);

#define bt_arena_array(arena, type, n)                                                             \
  ((type *) bt_arena_alloc ((arena), sizeof (type) * (gsize) (n)))

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtArena, bt_arena_free)
