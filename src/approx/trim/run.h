/* An unbroken range of one strand, and how two of them are made to meet. */
#pragma once

#include "approx/trim/strand.h"

typedef struct
{
  const BtStrand *strand;
  gboolean against; /* is travelled from high to low */
  BtSpot low, high;
  BtSpot floor, ceiling; /* how far it may grow before a third curve has a say */
} BtRun;

/* Moves the end of one run and the start of the next, which lie about a radius apart, to where
 * their curves cross or touch. Where they do neither, it leaves them no farther apart. */
void bt_run_meet (BtRun *before, BtRun *after, const BtPrecision *precision);
