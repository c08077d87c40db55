/* How far a reading has come. One thread sets it while another looks. It is reference-counted, as a
 * cancelled reading may outlive whoever looked. */
#pragma once

#include <glib.h>

typedef struct BtProgress BtProgress;

/* Starts at 0. */
BtProgress *bt_progress_new (void);
BtProgress *bt_progress_ref (BtProgress *progress);
void bt_progress_unref (BtProgress *progress);

/* The share done, clamped to [0, 1]. Does nothing for NULL. */
void bt_progress_set (BtProgress *progress, double done);
double bt_progress_get (const BtProgress *progress);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtProgress, bt_progress_unref)
