/* A hash table of parts, with a queue in the order of their last use. */
#include "engine/part-cache.h"

/* How many pieces are kept beyond those in use. A piece takes some 400 bytes with its track, so
 * this is about 20 MB. */
#define SPARE_PIECES 50000

/* What an entry weighs besides its pieces, in pieces. */
#define ENTRY_WEIGHT 30

typedef struct
{
  BtPartKey key; /* owns its arrays and paths */
  BtPart *part;
  GError *failure;
  guint round; /* of its last use */
  GList link;
} Entry;

struct BtPartCache
{
  GHashTable *entries; /* BtPartKey to Entry */
  GQueue by_use;       /* the latest first */
  guint round;
  gsize spare_weight; /* of the entries that this round hasn't used */
  gsize used_weight;
};

/* Of the settings, only the ones that sliders sweep are worth hashing. */
static guint
key_hash (gconstpointer data)
{
  const BtPartKey *key = data;
  guint hash = g_direct_hash (key->settings.method);

  hash = 31 * hash + bt_number_hash (key->settings.tolerance);
  hash = 31 * hash + bt_number_hash (key->settings.distance);
  for (int i = 0; i < key->n_sources; i++)
    hash = 31 * hash + g_direct_hash (key->sources[i].path);
  return hash;
}

static gboolean
key_equal (gconstpointer first, gconstpointer second)
{
  const BtPartKey *a = first;
  const BtPartKey *b = second;

  if (a->n_sources != b->n_sources || a->keep_discarded != b->keep_discarded
      || !bt_settings_equal (&a->settings, &b->settings))
    return FALSE;

  for (int i = 0; i < a->n_sources; i++)
    if (a->sources[i].path != b->sources[i].path || a->shapes[i] != b->shapes[i]
        || a->sources[i].fill_rule != b->sources[i].fill_rule)
      return FALSE;
  return TRUE;
}

static gsize
entry_weight (const Entry *entry)
{
  return ENTRY_WEIGHT + entry->key.n_sources + (entry->part ? entry->part->result->pieces : 0);
}

static void
entry_free (gpointer data)
{
  Entry *entry = data;

  for (int i = 0; i < entry->key.n_sources; i++)
    bt_path_unref (entry->key.sources[i].path);
  g_free ((gpointer) entry->key.sources);
  g_free ((gpointer) entry->key.shapes);
  g_clear_pointer (&entry->part, bt_part_unref);
  g_clear_error (&entry->failure);
  g_free (entry);
}

BtPartCache *
bt_part_cache_new (void)
{
  BtPartCache *cache = g_new0 (BtPartCache, 1);

  cache->entries = g_hash_table_new_full (key_hash, key_equal, NULL, entry_free);
  return cache;
}

void
bt_part_cache_free (BtPartCache *cache)
{
  g_hash_table_unref (cache->entries);
  g_free (cache);
}

static void
mark_used (BtPartCache *cache, Entry *entry)
{
  entry->round = cache->round;
  cache->used_weight += entry_weight (entry);
  g_queue_push_head_link (&cache->by_use, &entry->link);
}

gboolean
bt_part_cache_lookup (BtPartCache *cache, const BtPartKey *key, BtPart **part, GError **failure)
{
  Entry *entry = g_hash_table_lookup (cache->entries, key);

  if (!entry)
    return FALSE;

  if (entry->round != cache->round)
    {
      g_queue_unlink (&cache->by_use, &entry->link);
      cache->spare_weight -= entry_weight (entry);
      mark_used (cache, entry);
    }
  if (entry->part)
    *part = bt_part_ref (entry->part);
  else
    *failure = g_error_copy (entry->failure);
  return TRUE;
}

void
bt_part_cache_store (BtPartCache *cache, const BtPartKey *key, BtPart *part, const GError *failure)
{
  Entry *entry;

  if (g_hash_table_contains (cache->entries, key))
    return;

  entry = g_new0 (Entry, 1);
  entry->key = *key;
  entry->key.sources = g_memdup2 (key->sources, key->n_sources * sizeof *key->sources);
  entry->key.shapes = g_memdup2 (key->shapes, key->n_sources * sizeof *key->shapes);
  for (int i = 0; i < key->n_sources; i++)
    bt_path_ref (key->sources[i].path);
  entry->part = part ? bt_part_ref (part) : NULL;
  entry->failure = part ? NULL : g_error_copy (failure);
  entry->link.data = entry;

  g_hash_table_insert (cache->entries, &entry->key, entry);
  mark_used (cache, entry);
}

void
bt_part_cache_end_round (BtPartCache *cache)
{
  while (cache->spare_weight > SPARE_PIECES)
    {
      Entry *oldest = g_queue_pop_tail_link (&cache->by_use)->data;

      cache->spare_weight -= entry_weight (oldest);
      g_hash_table_remove (cache->entries, &oldest->key);
    }
  cache->spare_weight += cache->used_weight;
  cache->used_weight = 0;
  cache->round++;
}
