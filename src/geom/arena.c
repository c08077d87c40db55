/* A bump allocator over a list of blocks. */
#include "geom/arena.h"

#include <string.h>

/* Blocks double between these sizes, so that a small result stays small. */
#define FIRST_BLOCK_BYTES ((gsize) 1024)
#define LARGEST_BLOCK_BYTES ((gsize) 1024 * 1024)

struct BtArena
{
  GSList *blocks;
  char *next;
  gsize room;
  gsize block_bytes;
};

BtArena *
bt_arena_new (void)
{
  BtArena *arena = g_new0 (BtArena, 1);

  arena->block_bytes = FIRST_BLOCK_BYTES;
  return arena;
}

void
bt_arena_free (BtArena *arena)
{
  g_slist_free_full (arena->blocks, g_free);
  g_free (arena);
}

gpointer
bt_arena_alloc (BtArena *arena, gsize size)
{
  gpointer memory;

  size = (size + sizeof (double) - 1) / sizeof (double) * sizeof (double);
  if (size > arena->room || !arena->next)
    {
      arena->room = MAX (size, arena->block_bytes);
      arena->next = g_malloc (arena->room);
      arena->blocks = g_slist_prepend (arena->blocks, arena->next);
      arena->block_bytes = MIN (2 * arena->block_bytes, LARGEST_BLOCK_BYTES);
    }
  memory = arena->next;
  arena->next += size;
  arena->room -= size;
  return memory;
}

gpointer
bt_arena_copy (BtArena *arena, gconstpointer data, gsize size)
{
  return size ? memcpy (bt_arena_alloc (arena, size), data, size) : NULL;
}

void
bt_arena_adopt (BtArena *arena, BtArena *other)
{
  arena->blocks = g_slist_concat (other->blocks, arena->blocks);
  g_free (other);
}
