/* Sees a result that is far too large coming, before the time and memory are spent on it. */
#pragma once

#include "approx/assembly.h"

/* A count that the pieces of the result all but surely exceed, judged from a sample. It is 0
 * without any work if they can't come near to `of_interest`. */
double bt_forecast_pieces (const BtTruth *truth, const BtSettings *settings, double of_interest,
                           const BtContext *context);
