/* A share that threads have in common. */
#include "io/read/progress.h"

/* Finer than any progress bar is wide. */
#define STEPS 1000

struct BtProgress
{
  int steps;
};

BtProgress *
bt_progress_new (void)
{
  return g_atomic_rc_box_new0 (BtProgress);
}

BtProgress *
bt_progress_ref (BtProgress *progress)
{
  return g_atomic_rc_box_acquire (progress);
}

void
bt_progress_unref (BtProgress *progress)
{
  g_atomic_rc_box_release (progress);
}

void
bt_progress_set (BtProgress *progress, double done)
{
  if (progress)
    g_atomic_int_set (&progress->steps, done > 0 ? (int) (MIN (done, 1) * STEPS) : 0);
}

double
bt_progress_get (const BtProgress *progress)
{
  return (double) g_atomic_int_get (&progress->steps) / STEPS;
}
