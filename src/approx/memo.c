/* Two generations of a hash table: when the new one is full the old one goes, and what is looked
 * up moves to the new one. That keeps what is in use without tracking each use. */
#include "approx/memo.h"

#define GENERATION_BYTES ((gsize) 8 * 1024 * 1024)

struct BtMemo
{
  GMutex lock;
  GHashTable *recent, *older;
  gsize recent_bytes;
  gsize n_stored;
};

static GHashTable *
generation_new (void)
{
  return g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref,
                                (GDestroyNotify) g_bytes_unref);
}

BtMemo *
bt_memo_new (void)
{
  BtMemo *memo = g_new0 (BtMemo, 1);

  g_mutex_init (&memo->lock);
  memo->recent = generation_new ();
  memo->older = generation_new ();
  return memo;
}

void
bt_memo_free (BtMemo *memo)
{
  g_hash_table_unref (memo->recent);
  g_hash_table_unref (memo->older);
  g_mutex_clear (&memo->lock);
  g_free (memo);
}

static void
keep (BtMemo *memo, GBytes *key, GBytes *value)
{
  g_hash_table_replace (memo->recent, g_bytes_ref (key), g_bytes_ref (value));
  memo->recent_bytes += g_bytes_get_size (key) + g_bytes_get_size (value);
  if (memo->recent_bytes <= GENERATION_BYTES)
    return;
  g_hash_table_unref (memo->older);
  memo->older = memo->recent;
  memo->recent = generation_new ();
  memo->recent_bytes = 0;
}

GBytes *
bt_memo_lookup (BtMemo *memo, GBytes *key)
{
  GBytes *value;

  g_mutex_lock (&memo->lock);
  value = g_hash_table_lookup (memo->recent, key);
  if (!value && (value = g_hash_table_lookup (memo->older, key)))
    keep (memo, key, value);
  if (value)
    g_bytes_ref (value);
  g_mutex_unlock (&memo->lock);
  return value;
}

void
bt_memo_store (BtMemo *memo, GBytes *key, GBytes *value)
{
  g_mutex_lock (&memo->lock);
  keep (memo, key, value);
  memo->n_stored++;
  g_mutex_unlock (&memo->lock);
}

gsize
bt_memo_n_stored (BtMemo *memo)
{
  gsize count;

  g_mutex_lock (&memo->lock);
  count = memo->n_stored;
  g_mutex_unlock (&memo->lock);
  return count;
}
